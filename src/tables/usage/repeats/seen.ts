import type { Cell } from "../../../values/cell";
import type { Row } from "../row";
import { DUPLICATE_WINDOW } from "../limits";

const SLOT_BITS = 18;
/** A slot is the two halves of a 64-bit hash, and the place where it was met. */
const SLOT = 3;
const NUMBER = new DataView(new ArrayBuffer(8));

function slotOf(table: Int32Array, high: number, low: number): number {
  let slot = high >>> (32 - SLOT_BITS);
  while (table[slot * SLOT + 2] !== 0 && (table[slot * SLOT] !== high || table[slot * SLOT + 1] !== low)) {
    slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
  }
  return slot * SLOT;
}

/** Remembers rows by some of their fields. It keeps hashes in two tables, and empties the older when the newer is full. */
export class Seen {
  private newer = new Int32Array(SLOT << SLOT_BITS);
  private older: Int32Array<ArrayBuffer> | undefined;
  private held = 0;
  private high = 0;
  private low = 0;

  /** Notes one filled field at a place above 0, alike in a cell and in text. Returns where it was last met, or 0. */
  noteField(row: Row, index: number, place: number): number {
    this.high = this.low = 0;
    if (row.cells) this.mixText(String(row.cell(index)).trim());
    else for (let at = row.start(index), end = row.end(index); at < end; at++) this.mix(row.bytes.getUint8(at));
    return this.record(place);
  }

  /** The same for a whole row. */
  noteRow(row: Row, place: number): number {
    this.high = this.low = 0;
    if (row.cells) this.mixCells(row.cells);
    else this.mixLine(row.bytes, row.start(0), row.end(row.width - 1));
    return this.record(place);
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

  private record(place: number): number {
    const { newer, older, low } = this;
    const high = Math.imul(this.high ^ (this.high >>> 16), 0x85ebca6b);
    const at = slotOf(newer, high, low);
    const earlier = newer[at + 2] || (older?.[slotOf(older, high, low) + 2] ?? 0);
    newer[at] = high;
    newer[at + 1] = low;
    newer[at + 2] = place;
    if (++this.held === DUPLICATE_WINDOW) {
      this.held = 0;
      this.newer = older?.fill(0) ?? new Int32Array(newer.length);
      this.older = newer;
    }
    return earlier;
  }
}
