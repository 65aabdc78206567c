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

/** Remembers rows by their hashes. It keeps them in two tables, and empties the older when the newer is full. */
export class Seen {
  private newer = new Int32Array(SLOT << SLOT_BITS);
  private older: Int32Array<ArrayBuffer> | undefined;
  private held = 0;

  /** Notes a hash at a place above 0. Returns where it was last met, or 0. */
  note(unmixed: number, low: number, place: number): number {
    const { newer, older } = this;
    const high = Math.imul(unmixed ^ (unmixed >>> 16), 0x85ebca6b);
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
