import { MOST_COLUMNS } from "../../../tables/usage/limits";
import { Row } from "../../../tables/usage/row";
import { badInput } from "../../../values/errors";
import { counted } from "../../../values/text";
import { LONGEST_LINE_BYTES, MOST_LINES, sizeText } from "../limits";
import { CR, EVERY_BYTE, HIGH_BITS, LF, PADDING, PAST_CR, PLAIN, QUOTE, SPACE, UNFINISHED } from "./bytes";
import { fieldText } from "./decode";

export interface RowSink {
  /** The row and its bytes are used again for the next one. */
  add(row: Row): void;
}

/** What the splitter met that the user should be told of. */
export interface Doubts {
  /** The first field that was read as Windows-1252. */
  guessedText?: string;
  /** A last line that has no line end, and fewer fields than the lines before it. */
  shortLastLine?: number;
}

/** How far a splitter got in a piece of a file, and what it needed to know of the lines above. */
export interface Stretch {
  /** The bytes and the lines of its whole rows. */
  bytes: number;
  lines: number;
  /** The width that it ended with, if it met a row that has one. */
  width: number | undefined;
  /** The width that it started with, if it judged a quote by that. */
  assumedWidth: number | undefined;
}

const STRAY_QUOTE = 'The row has a quote (") that opens a field and is never closed. Delete it, or close it.';

/**
 * Splits CSV bytes into rows without making strings, which is most of a CSV library's time. It follows RFC 4180, with
 * any separator and any line end. A stray quote spoils its own line and never swallows the lines after it.
 */
export class Splitter {
  private bytes: Uint8Array = new Uint8Array(PADDING);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private isLast = false;
  private line = 1;
  /** The bytes of the rows so far. */
  private passed = 0;
  /** Line ends within the quoted fields of the row being split. */
  private innerLines = 0;
  /** The count of fields in the last row that had more than two. */
  private ownWidth = 0;
  private assumedWidth: number | undefined;
  private readonly onGuess = (text: string) => void (this.doubts.guessedText ??= text);
  private readonly row = new Row((view, start, end) => fieldText(view, start, end, this.onGuess));

  /** For a piece of a file, `doubts` and `widthAbove` are those of the lines above it. */
  constructor(
    readonly separator: number,
    private readonly sink: RowSink,
    readonly doubts: Doubts = {},
    private readonly widthAbove = 0,
  ) {}

  get width(): number {
    return this.ownWidth || this.widthAbove;
  }

  get isBetweenRows(): boolean {
    return this.length === 0;
  }

  get stretch(): Stretch {
    const { passed, line, ownWidth, assumedWidth } = this;
    return { bytes: passed, lines: line - 1, width: ownWidth || undefined, assumedWidth };
  }

  /** Goes on as if it had split the rows that another splitter did. */
  pass({ bytes, lines, width = this.ownWidth }: Stretch): void {
    this.passed += bytes;
    this.line += lines;
    this.ownWidth = width;
    this.checkLines();
  }

  push(chunk: Uint8Array): void {
    const length = this.length + chunk.length;
    if (length + PADDING > this.bytes.length) {
      const larger = new Uint8Array(2 * length + PADDING);
      larger.set(this.bytes.subarray(0, this.length));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    this.bytes.set(chunk, this.length);
    this.length = length;
    this.split();
  }

  end(): void {
    this.isLast = true;
    this.split();
  }

  /** Splits a block's whole rows where they lie, and is then spent. It writes in the `PADDING` after the block. */
  splitInPlace({ buffer, byteOffset, length }: Uint8Array): void {
    this.bytes = new Uint8Array(buffer, byteOffset, length + PADDING);
    this.view = new DataView(buffer, byteOffset, length + PADDING);
    this.length = length;
    this.splitRows();
  }

  private split(): void {
    const { bytes, length } = this;
    const start = this.splitRows();
    bytes.copyWithin(0, start, length);
    this.length = Math.max(length - start, 0);
    if (this.length > 2 * LONGEST_LINE_BYTES) throw this.tooLong();
    this.checkLines();
  }

  /** Returns where the first row starts that is not whole. */
  private splitRows(): number {
    const { bytes, length, row, sink } = this;
    bytes[length] = LF;
    row.bytes = this.view;
    let start = 0;
    while (start < length) {
      const next = this.splitRow(start);
      if (next === UNFINISHED) break;
      if (next - start > LONGEST_LINE_BYTES) throw this.tooLong();
      row.number = this.line;
      row.offset = this.passed + start;
      this.line += 1 + this.innerLines;
      if (next > length && row.width > 1 && row.width < this.width && bytes[length - 1] !== CR)
        this.doubts.shortLastLine = row.number;
      if (row.width > 2) this.ownWidth = row.width;
      sink.add(row);
      start = next;
    }
    this.passed += start;
    return start;
  }

  private checkLines(): void {
    if (this.line > MOST_LINES) throw badInput(`The file has more than ${counted(MOST_LINES, "line")}. Split it.`);
  }

  /** Fills the row, and returns where the next one starts. */
  private splitRow(from: number): number {
    const { bytes, view, separator, row } = this;
    const { bounds } = row;
    const separators = Math.imul(separator, EVERY_BYTE);
    row.fault = "";
    this.innerLines = 0;
    let at = from;
    let byte = 0;
    let filled = 0;
    do {
      if (filled === 2 * MOST_COLUMNS) throw this.tooWide();
      let word = view.getInt32(at, true);
      const after = (word & 0xff) <= QUOTE ? this.quotedField(at, filled) : PLAIN;
      if (after === UNFINISHED) return UNFINISHED;
      if (after === PLAIN) {
        bounds[filled] = at;
        for (; ; word = view.getInt32(at, true)) {
          // Marks, in four bytes at once, the first that is the separator or is as low as a line end.
          const others = word ^ separators;
          const marks = (((others - EVERY_BYTE) & ~others) | ((word - PAST_CR) & ~word)) & HIGH_BITS;
          if (marks === 0) {
            at += 4;
            continue;
          }
          const shift = 24 - Math.clz32(marks & -marks);
          at += shift >> 3;
          byte = (word >> shift) & 0xff;
          if (byte === separator || byte === LF || byte === CR) break;
          at++;
        }
        bounds[filled + 1] = at;
      } else {
        at = after;
        byte = bytes[at] as number;
      }
      filled += 2;
      at++;
    } while (byte === separator);
    // A carriage return at the very end may yet be followed by its line feed.
    if (!this.isLast && at + (byte === CR ? 1 : 0) > this.length) return UNFINISHED;
    row.width = filled >> 1;
    return byte === CR && bytes[at] === LF ? at + 1 : at;
  }

  /** Puts a quoted field's bounds at `filled`, and returns the place of the separator or line end after it. */
  private quotedField(start: number, filled: number): number {
    const { bytes, length, separator, row } = this;
    let open = start;
    while (bytes[open] === SPACE) open++;
    if (bytes[open] !== QUOTE) return PLAIN;

    const limit = Math.min(length, open + LONGEST_LINE_BYTES);
    let lines = 0;
    let separators = 0;
    let onFirstLine = 0;
    let kept = 0;
    let close = open + 1;
    for (; close < limit; close++) {
      const byte = bytes[close];
      if (byte === QUOTE) {
        if (bytes[close + 1] !== QUOTE) break;
        kept = 1;
        close++;
      } else if (byte === separator) separators++;
      else if (byte === LF || (byte === CR && bytes[close + 1] !== LF)) {
        if (lines++ === 0) onFirstLine = separators;
      }
    }
    if (close >= length && !this.isLast) return UNFINISHED;
    let after = close + 1;
    while (after < length && bytes[after] === SPACE) after++;
    const next = bytes[after];
    const isClosed = close < limit && (next === separator || next === LF || next === CR);
    if (lines > 0 && this.ownWidth === 0) this.assumedWidth = this.widthAbove;
    // A field with a row's worth of separators, whose later lines reach this column again, is whole rows.
    const holdsRows =
      lines > 0 && this.width > 0 && separators >= this.width - 1 && separators - onFirstLine >= filled >> 1;
    if (!isClosed || holdsRows) {
      if (lines > 0 || close >= limit) row.fault = STRAY_QUOTE;
      return PLAIN;
    }
    row.bounds[filled] = open + 1 - kept;
    row.bounds[filled + 1] = close + kept;
    this.innerLines += lines;
    return after;
  }

  private tooLong(): Error {
    return badInput(
      `Line ${this.line} is longer than ${sizeText(LONGEST_LINE_BYTES)}. Give a table with one row on each line.`,
    );
  }

  private tooWide(): Error {
    return badInput(
      `Line ${this.line} has more than ${counted(MOST_COLUMNS, "column")}. Give a table with one row on each line.`,
    );
  }
}
