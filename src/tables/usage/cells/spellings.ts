import { UNSEEN } from "./codes";

/** A column remembers this many spellings. Past that it reads each new one again, and memory stays flat. */
export const MOST_SPELLINGS = 1 << 16;
const FEW = 2048;
const LONGEST_SPELLING = 256;
/** A slot holds a spelling's length, four words of its bytes, its code, and the place of any bytes that those leave out. */
enum Slot {
  Code = 5,
  Middle,
  Hash,
  Size,
}
/** The four words hold the first twelve bytes and the last four. They overlap in a shorter spelling. */
enum Inline {
  First = 12,
  All = 16,
}

/** One to three bytes as a word. */
function shortWord(bytes: DataView, start: number, end: number): number {
  return bytes.getUint8(start) | (bytes.getUint8((start + end) >> 1) << 8) | (bytes.getUint8(end - 1) << 16);
}

function middleHash(bytes: DataView, start: number, end: number): number {
  let hash = 0;
  for (let at = start + Inline.First; at < end - 4; at += 4)
    hash = Math.imul(hash ^ (hash >>> 15) ^ bytes.getInt32(at, true), 0x9e3779b1);
  return hash;
}

/** A map from a field's bytes, of which there is at least one, to the code that its column gave them. */
export class Spellings {
  private slots = new Int32Array(64 * Slot.Size);
  private shift = 26;
  private count = 0;
  private readonly middles: number[] = [];
  /** The slot that the last spelling which was not found would fill. */
  private readonly missed = new Int32Array(Slot.Size);

  /** A hit allocates nothing, and for up to sixteen bytes runs no loop over them. */
  get(bytes: DataView, start: number, end: number): number {
    const { slots } = this;
    const length = end - start;
    const tail = end - 4;
    const last = length < 4 ? shortWord(bytes, start, end) : bytes.getInt32(tail, true);
    const first = length > 4 ? bytes.getInt32(start, true) : 0;
    const second = length > 8 ? bytes.getInt32(start + 4, true) : 0;
    const third = length > 12 ? bytes.getInt32(start + 8, true) : 0;
    let hash =
      Math.imul(last, 0x85ebca6b) ^
      Math.imul(first, 0xc2b2ae35) ^
      Math.imul(second ^ (third << 5) ^ (third >>> 27), 0x27d4eb2f);
    if (length > Inline.All) hash ^= middleHash(bytes, start, end);
    hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
    for (let at = (hash >>> this.shift) * Slot.Size; slots[at] !== 0; at = (at + Slot.Size) & (slots.length - 1)) {
      const isSame =
        slots[at + 4] === last &&
        slots[at + 1] === first &&
        slots[at + 2] === second &&
        slots[at + 3] === third &&
        slots[at] === length;
      if (isSame && (length <= Inline.All || this.hasMiddle(slots[at + Slot.Middle] as number, bytes, start, end))) {
        return slots[at + Slot.Code] as number;
      }
    }
    this.missed.set([length, first, second, third, last, 0, this.middles.length, hash]);
    return UNSEEN;
  }

  set(bytes: DataView, start: number, end: number, code: number): void {
    if (this.count >= MOST_SPELLINGS || end - start > LONGEST_SPELLING || this.get(bytes, start, end) !== UNSEEN)
      return;
    for (let at = start + Inline.First; at < end - 4; at += 4) this.middles.push(bytes.getInt32(at, true));
    this.missed[Slot.Code] = code;
    this.place(this.missed);
    // A search that goes past its first slot costs a mispredicted branch, so a small table is kept sparse.
    if (++this.count * (this.count < FEW ? 8 : 2) * Slot.Size > this.slots.length) this.spread();
  }

  private hasMiddle(place: number, bytes: DataView, start: number, end: number): boolean {
    for (let at = start + Inline.First, word = place; at < end - 4; at += 4) {
      if (this.middles[word++] !== bytes.getInt32(at, true)) return false;
    }
    return true;
  }

  private place(slot: Int32Array): void {
    let at = ((slot[Slot.Hash] as number) >>> this.shift) * Slot.Size;
    while (this.slots[at] !== 0) at = (at + Slot.Size) & (this.slots.length - 1);
    this.slots.set(slot, at);
  }

  private spread(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    this.shift--;
    for (let at = 0; at < old.length; at += Slot.Size) if (old[at] !== 0) this.place(old.subarray(at, at + Slot.Size));
  }
}
