import type { Cell } from "../../values/cell";
import { MOST_COLUMNS } from "./limits";

const NO_BYTES = new DataView(new ArrayBuffer(0));

/**
 * The row being read: either cells, or fields within a text file's bytes. One object serves a whole table, and a
 * field becomes a string only when it is spelled in a way that its column has not met, so reading allocates nothing.
 */
export class Row {
  /** Counted from the first line of the file or range. */
  number = 0;
  /** Where its line starts, among all the bytes that its splitter was given. */
  offset = 0;
  width = 0;
  /** `undefined` for a row of bytes. */
  cells: readonly Cell[] | undefined = undefined;
  bytes: DataView = NO_BYTES;
  /** Field `i` runs from `bounds[2 * i]` up to `bounds[2 * i + 1]`. */
  readonly bounds: Int32Array;
  /** Why the line could not be split into fields with certainty, or `""`. */
  fault = "";

  constructor(
    private readonly decode?: (bytes: DataView, start: number, end: number) => string,
    mostFields = MOST_COLUMNS,
  ) {
    this.bounds = new Int32Array(2 * mostFields);
  }

  hold(cells: readonly Cell[], number: number): this {
    this.cells = cells;
    this.width = cells.length;
    this.number = number;
    return this;
  }

  start(index: number): number {
    return this.bounds[2 * index] as number;
  }

  /** A field that the line lacks ends before it starts. */
  end(index: number): number {
    return index < this.width ? (this.bounds[2 * index + 1] as number) : 0;
  }

  cell(index: number): Cell {
    if (index < 0 || index >= this.width) return null;
    if (!this.cells) return this.decode?.(this.bytes, this.start(index), this.end(index)) ?? null;
    const cell = this.cells[index] ?? null;
    // Excel hands over an error or a linked value as an object.
    return typeof cell === "object" && cell !== null ? "#VALUE!" : cell;
  }

  allCells(): Cell[] {
    return Array.from({ length: this.width }, (_, index) => this.cell(index));
  }

  /** The same row, to be read when this one has moved on. Until then no field becomes a string. */
  copy(): Row {
    const { decode, bytes, width } = this;
    const copy = new Row(decode, width);
    if (this.cells || !decode) return copy.hold(this.allCells(), this.number);
    const start = this.start(0);
    copy.bytes = new DataView(bytes.buffer.slice(bytes.byteOffset + start, bytes.byteOffset + this.end(width - 1)));
    copy.bounds.set(this.bounds.subarray(0, 2 * width).map((bound) => bound - start));
    copy.width = width;
    copy.number = this.number;
    return copy;
  }
}

/** What a message needs of a row. */
export type RowPlace = Pick<Row, "number" | "cell">;

const LONGEST_SCANNED = 64;
const scratch = new Uint8Array(LONGEST_SCANNED);

/** Where `copyAscii` puts its text, so that a cell's text and a file's bytes go through the same scanners. */
export const ASCII = new DataView(scratch.buffer);

/** False for text that is long or not ASCII, which is left to the general parsers. */
export function copyAscii(text: string): boolean {
  if (text.length > LONGEST_SCANNED) return false;
  let seen = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    scratch[at] = code;
    seen |= code;
  }
  return seen < 0x80;
}
