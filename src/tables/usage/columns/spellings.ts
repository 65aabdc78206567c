import { UNSEEN } from "./codes";

/** A column remembers this many spellings. Past that it reads each new one afresh, and memory stays flat. */
export const MOST_SPELLINGS = 1 << 16;
const LONGEST_SPELLING = 128;
const MIX = 0x9e3779b1 | 0;
/** An entry is its length in bytes, its code, and then its bytes in words of four. */
const HEAD = 2;

/** The last word of a field, which overlaps the one before it unless the length divides by four. */
function lastWord(bytes: DataView, start: number, end: number): number {
  if (end - start >= 4) return bytes.getInt32(end - 4, true);
  let word = 0;
  for (let at = start; at < end; at++) word = (word << 8) | bytes.getUint8(at);
  return word;
}

function hashOf(bytes: DataView, start: number, end: number, last: number): number {
  let hash = last;
  for (let at = start; at + 4 < end; at += 4)
    hash = (Math.imul(hash ^ (hash >>> 15), MIX) + bytes.getInt32(at, true)) | 0;
  return Math.imul(hash ^ (hash >>> 15), MIX);
}

/** A map from a field's bytes to the code that its column gave them. A look-up allocates nothing. */
export class Spellings {
  /** Each slot holds the place of an entry, or 0. */
  private slots = new Int32Array(256);
  private shift = 24;
  private entries = new Int32Array(1024);
  private used = 1;
  private readonly hashes: number[] = [];

  get(bytes: DataView, start: number, end: number): number {
    const { slots, entries } = this;
    const last = lastWord(bytes, start, end);
    for (let slot = hashOf(bytes, start, end, last) >>> this.shift; ; slot = (slot + 1) & (slots.length - 1)) {
      const entry = slots[slot] as number;
      if (entry === 0) return UNSEEN;
      if (entries[entry] !== end - start) continue;
      let word = entry + HEAD;
      let at = start;
      for (; at + 4 < end && entries[word] === bytes.getInt32(at, true); at += 4) word++;
      if (at + 4 >= end && entries[word] === last) return entries[entry + 1] as number;
    }
  }

  set(bytes: DataView, start: number, end: number, code: number): void {
    if (this.hashes.length >= MOST_SPELLINGS || end - start > LONGEST_SPELLING) return;
    const last = lastWord(bytes, start, end);
    const entry = [end - start, code];
    for (let at = start; at + 4 < end; at += 4) entry.push(bytes.getInt32(at, true));
    entry.push(last);
    if (this.used + entry.length > this.entries.length) {
      const larger = new Int32Array(2 * this.entries.length);
      larger.set(this.entries);
      this.entries = larger;
    }
    const hash = hashOf(bytes, start, end, last);
    this.entries.set(entry, this.used);
    this.place(hash, this.used);
    this.used += entry.length;
    if (this.hashes.push(hash) * 4 > this.slots.length) this.spread();
  }

  private place(hash: number, entry: number): void {
    let slot = hash >>> this.shift;
    while (this.slots[slot] !== 0) slot = (slot + 1) & (this.slots.length - 1);
    this.slots[slot] = entry;
  }

  private spread(): void {
    this.slots = new Int32Array(2 * this.slots.length);
    this.shift--;
    let entry = 1;
    for (const hash of this.hashes) {
      this.place(hash, entry);
      entry += HEAD + Math.max(1, Math.ceil((this.entries[entry] as number) / 4));
    }
  }
}
