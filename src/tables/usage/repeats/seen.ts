import type { Row } from "../row";
import { DUPLICATE_WINDOW } from "../limits";

const SLOT_BITS = 18;
/** A slot is the two halves of a 64-bit hash, and the place where it was met. */
const SLOT = 3;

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

  /** Notes the fields from `first` to `last` at a place above 0. Returns where they were last met, or 0. */
  note(row: Row, first: number, last: number, place: number): number {
    let high = 0x811c9dc5 | 0;
    let low = 0;
    let filled = 0;
    for (let index = first; index <= last; index++) {
      const text = row.cells ? String(row.cell(index) || "").trim() : undefined;
      const start = text === undefined ? row.start(index) : 0;
      const end = text === undefined ? row.end(index) : text.length;
      if (end <= start) continue;
      filled++;
      low = Math.imul(low ^ index, 0x5bd1e995) + end - start;
      for (let at = start; at < end; at++) {
        const code = text === undefined ? row.bytes.getUint8(at) : text.charCodeAt(at);
        high = Math.imul(high ^ code, 0x01000193);
        low = Math.imul((low ^ (low >>> 13)) + code, 0x5bd1e995);
      }
    }
    return filled === 0 ? 0 : this.record(Math.imul(high ^ (high >>> 16), 0x85ebca6b), low, place);
  }

  /** The same for a whole row. A line of text is taken four bytes at a time. */
  noteRow(row: Row, place: number): number {
    if (row.cells) return this.note(row, 0, row.width - 1, place);
    const { bytes } = row;
    const end = row.end(row.width - 1);
    let high = 0;
    let low = 0;
    for (let at = row.start(0); at < end; at += 4) {
      // The splitter leaves room to read past a line's end.
      const word = bytes.getInt32(at, true) << (8 * Math.max(4 - end + at, 0));
      high = Math.imul(high ^ (high >>> 15) ^ word, 0x9e3779b1);
      low = Math.imul((low ^ (low >>> 13)) + word, 0x5bd1e995);
    }
    return this.record(Math.imul(high ^ (high >>> 16), 0x85ebca6b), low, place);
  }

  private record(high: number, low: number, place: number): number {
    const { newer, older } = this;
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
