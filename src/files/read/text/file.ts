import { isEmiRecord, recordLength } from "../../../tables/usage/emi";
import { OPENING_ROWS } from "../../../tables/usage/limits";
import type { Grid } from "../../../values/cell";
import { badInput, TariffError } from "../../../values/errors";
import { peek, type Chunks } from "../chunks";
import { LONGEST_LINE_BYTES } from "../limits";
import { narrowText } from "./decode";
import { Splitter, type Doubts, type RowSink } from "./splitter";

export interface TextFile {
  separator: string;
  /** The first rows. */
  opening: Grid;
  /** Its text, from the first byte. It can be read once, either here or by `read`. */
  chunks: AsyncIterable<Uint8Array>;
  /** Gives every row to `sink`, from the first, until `isDone`. */
  read(sink: RowSink, isDone?: () => boolean): Promise<Doubts>;
}

const SEPARATORS = [",", ";", "\t", "|"];
const HEAD_BYTES = 128 * 1024;
const STEP_BYTES = 4096;
/** Commas also stand in numbers, dates and names, so they say less than the other separators. */
const COMMA_WEIGHT = 0.6;
const HEADER_WEIGHT = 3;

interface Trial {
  separator: string;
  opening: Grid;
  /** A limit that the rows passed, perhaps only because this is the wrong separator. */
  refusal?: TariffError;
}

function trial(head: Uint8Array, separator: string): Trial {
  const rows: Grid = [];
  const splitter = new Splitter(separator.charCodeAt(0), { add: (row) => rows.push(row.allCells()) });
  try {
    let at = 0;
    for (; at < head.length && rows.length < OPENING_ROWS; at += STEP_BYTES)
      splitter.push(head.subarray(at, at + STEP_BYTES));
    if (at >= head.length) splitter.end();
  } catch (error) {
    if (!(error instanceof TariffError)) throw error;
    return { separator, opening: rows, refusal: error };
  }
  return { separator, opening: rows.slice(0, OPENING_ROWS) };
}

/** How well a separator fits: by how often it splits, and above all by whether it yields a header of plain words. */
function fitOf(separator: string, rows: Grid): number {
  if (rows[0]?.join(separator).toLowerCase() === `sep=${separator}`) return Infinity;
  const widths = rows.map((row) => row.length).filter((width) => width > 1);
  const usualWidth = widths.sort((a, b) => a - b)[widths.length >> 1] ?? 0;
  const isWord = (cell: unknown) => !/\d\d|^\s*\d+\s*$|[;|\t"]/.test(String(cell));
  const hasHeader = rows.some((row) => row.length >= usualWidth && row.every(isWord));
  const splits = widths.reduce((count, width) => count + Math.min(width, usualWidth) - 1, 0);
  return splits * (separator === "," ? COMMA_WEIGHT : 1) * (hasHeader ? HEADER_WEIGHT : 1);
}

/** A mainframe's file has records of one length, with nothing between them. */
async function* withLineEnds(chunks: Chunks, length: number): AsyncGenerator<Uint8Array> {
  let left = length;
  for await (const chunk of chunks) {
    const lines = new Uint8Array(chunk.length + Math.ceil(chunk.length / length) + 1);
    let filled = 0;
    for (const byte of chunk) {
      lines[filled++] = byte;
      if (--left === 0) [lines[filled++], left] = [0x0a, length];
    }
    yield lines.subarray(0, filled);
  }
}

/** Finds a text file's encoding and separator from its first bytes. */
export async function openText(stored: Chunks): Promise<TextFile> {
  let { head, chunks } = await peek(narrowText(await peek(stored, STEP_BYTES)), HEAD_BYTES);
  const start = String.fromCharCode(...head.subarray(0, STEP_BYTES));
  if (/^\s*<(\?xml|!doctype|html|table)/i.test(start)) {
    throw badInput(
      "This is a web page or XML, whatever its name ends in. Open it in a spreadsheet, and save it as .xlsx or CSV.",
    );
  }
  const length = isEmiRecord(start) && !/[\r\n]./.test(start) ? recordLength(start) : undefined;
  if (length) ({ head, chunks } = await peek(withLineEnds(chunks, length), HEAD_BYTES));
  // Enough of a very long first line to show that it is too long.
  if (!head.includes(0x0a) && !head.includes(0x0d)) ({ head, chunks } = await peek(chunks, LONGEST_LINE_BYTES + 2));
  const trials = SEPARATORS.filter((one) => one === "," || head.includes(one.charCodeAt(0)))
    .map((one) => trial(head, one))
    .map((tried) => ({ ...tried, fit: fitOf(tried.separator, tried.opening) }));
  const { separator, opening, fit, refusal } = trials.reduce((best, tried) => (tried.fit > best.fit ? tried : best));
  const blocking = fit > 0 ? refusal : trials.find((tried) => tried.refusal)?.refusal;
  if (blocking) throw blocking;

  async function read(sink: RowSink, isDone?: () => boolean): Promise<Doubts> {
    const splitter = new Splitter(separator.charCodeAt(0), sink);
    for await (const chunk of chunks) {
      splitter.push(chunk);
      if (isDone?.()) return splitter.doubts;
    }
    splitter.end();
    return splitter.doubts;
  }
  return { separator, opening, chunks, read };
}
