import { cellText, quote } from "../../values/cell";
import { counted } from "../../values/text";
import { DUPLICATE_WINDOW } from "./limits";
import type { Row } from "./row";

const SLOT_BITS = 18;
/** A slot is the two halves of an id's 64-bit hash, and its row. */
const SLOT = 3;
const MOST_EXAMPLES = 3;

function slotOf(table: Int32Array, high: number, low: number): number {
  let slot = high >>> (32 - SLOT_BITS);
  while (table[slot * SLOT + 2] !== 0 && (table[slot * SLOT] !== high || table[slot * SLOT + 1] !== low)) {
    slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
  }
  return slot * SLOT;
}

/** Looks for call ids that repeat. It keeps hashes in two tables, and empties the older when the newer holds a window. */
export class Duplicates {
  private newer = new Int32Array(SLOT << SLOT_BITS);
  private older = new Int32Array(SLOT << SLOT_BITS);
  private held = 0;
  private count = 0;
  private readonly examples: string[] = [];

  constructor(private readonly index: number) {}

  check(row: Row): void {
    const text = row.cells ? cellText(row.cell(this.index)) : undefined;
    const start = text === undefined ? row.start(this.index) : 0;
    const end = text === undefined ? row.end(this.index) : text.length;
    if (end <= start) return;
    let high = 0x811c9dc5 | 0;
    let low = end - start;
    for (let at = start; at < end; at++) {
      const code = text === undefined ? row.bytes.getUint8(at) : text.charCodeAt(at);
      high = Math.imul(high ^ code, 0x01000193);
      low = Math.imul((low ^ (low >>> 13)) + code, 0x5bd1e995);
    }
    this.record(row, Math.imul(high ^ (high >>> 16), 0x85ebca6b), low);
  }

  private record(row: Row, high: number, low: number): void {
    const { newer, older } = this;
    const at = slotOf(newer, high, low);
    const earlier = (newer[at + 2] || older[slotOf(older, high, low) + 2]) as number;
    if (earlier !== 0 && row.number - earlier <= DUPLICATE_WINDOW && this.count++ < MOST_EXAMPLES) {
      this.examples.push(`${quote(row.cell(this.index))} in rows ${earlier} and ${row.number}`);
    }
    newer[at] = high;
    newer[at + 1] = low;
    newer[at + 2] = row.number;
    if (++this.held < DUPLICATE_WINDOW) return;
    this.held = 0;
    this.newer = older.fill(0);
    this.older = newer;
  }

  warning(): string[] {
    if (this.count === 0) return [];
    return [
      `Possible duplicate calls: ${counted(this.count, "row repeats", "rows repeat")} a call id from the ${counted(DUPLICATE_WINDOW, "row")} before, such as ${this.examples.join("; ")}. All are billed, so delete any that are the same call.`,
    ];
  }
}
