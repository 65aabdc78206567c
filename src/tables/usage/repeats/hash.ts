import type { Cell } from "../../../values/cell";
import type { Row } from "../row";

const NUMBER = new DataView(new ArrayBuffer(8));

/** The two halves of a 64-bit hash of the last field or row that it was given. */
export class Hash {
  high = 0;
  low = 0;

  /** One filled field, alike in a cell and in text. */
  ofField(row: Row, index: number): void {
    this.high = this.low = 0;
    if (row.cells) this.mixText(String(row.cell(index)).trim());
    else for (let at = row.start(index), end = row.end(index); at < end; at++) this.mix(row.bytes.getUint8(at));
  }

  ofRow(row: Row): void {
    this.high = this.low = 0;
    if (row.cells) this.mixCells(row.cells);
    else this.mixLine(row.bytes, row.start(0), row.end(row.width - 1));
  }

  private mix(word: number): void {
    this.high = Math.imul(this.high ^ (this.high >>> 15) ^ word, 0x9e3779b1);
    this.low = Math.imul((this.low ^ (this.low >>> 13)) + word + 1, 0x5bd1e995);
  }

  private mixText(text: string): void {
    for (let at = 0; at < text.length; at++) this.mix(text.charCodeAt(at));
  }

  private mixCells(cells: readonly Cell[]): void {
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (!cell) continue;
      this.mix(~index);
      if (typeof cell !== "number") {
        this.mixText(String(cell));
        continue;
      }
      NUMBER.setFloat64(0, cell);
      this.mix(NUMBER.getInt32(0));
      this.mix(NUMBER.getInt32(4));
    }
  }

  /** The splitter leaves room to read four bytes past a line's end. */
  private mixLine(bytes: DataView, start: number, end: number): void {
    for (let at = start; at < end; at += 4) this.mix(bytes.getInt32(at, true) << (8 * Math.max(4 - end + at, 0)));
  }
}
