import { badInput, type TariffError } from "../../values/errors";
import { counted } from "../../values/text";
import { MOST_GROUPS } from "./limits";

/** What sets a group apart, as the columns' codes. */
export interface GroupKey {
  date: number;
  customer: number;
  endOffice: number;
  territory: number;
  miles: number;
  /** Direction, traffic, jurisdiction and route, in one number. */
  kind: number;
}

export const TICKS = 0;
export const QUERIES = 1;
export const ROWS = 2;
/** Originating calls to a toll-free number, which stand for queries where the table gives none. */
export const TOLL_FREE_CALLS = 3;
type Sum = typeof TICKS | typeof QUERIES | typeof ROWS | typeof TOLL_FREE_CALLS;

/** A group fills one cache line: six words of key, two spare, and four sums. */
const WORDS = 16;
const DOUBLES = 8;
const FIRST_SUM = 4;
/** A sum moves into a bigint here, before any one amount could take it past a safe integer. */
const CARRY_AT = 2 ** 52;
const MIX = 0x9e3779b1 | 0;

function hashOf(date: number, customer: number, endOffice: number, territory: number, miles: number, kind: number) {
  let hash = Math.imul((date << 7) ^ kind, MIX);
  hash = Math.imul(hash ^ (hash >>> 15) ^ customer ^ (territory << 20), MIX);
  return Math.imul(hash ^ (hash >>> 15) ^ endOffice ^ (miles << 16), MIX);
}

export function tooManyGroups(): TariffError {
  return badInput(
    `The usage has more than ${counted(MOST_GROUPS, "different total")} by day, customer and end office. Check that the Customer and End office columns hold what they should, or bill it in parts.`,
  );
}

/** Exact sums by key, in typed arrays, so that adding to one allocates nothing. Groups are numbered from 0. */
export class Groups {
  count = 0;
  private words = new Int32Array(256 * WORDS);
  private sums = new Float64Array(this.words.buffer);
  /** Each slot holds a group's number plus 1, or 0. */
  private slots = new Int32Array(1024);
  private shift = 22;
  private readonly carried = new Map<number, bigint>();

  find(date: number, customer: number, endOffice: number, territory: number, miles: number, kind: number): number {
    const { slots, words } = this;
    let slot = hashOf(date, customer, endOffice, territory, miles, kind) >>> this.shift;
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const group = (slots[slot] as number) - 1;
      const at = group * WORDS;
      const isSame =
        words[at] === date &&
        words[at + 1] === customer &&
        words[at + 2] === endOffice &&
        words[at + 3] === territory &&
        words[at + 4] === miles &&
        words[at + 5] === kind;
      if (isSame) return group;
    }
    return this.open(slot, [date, customer, endOffice, territory, miles, kind]);
  }

  add(group: number, sum: Sum, amount: number): void {
    const at = group * DOUBLES + FIRST_SUM + sum;
    const total = (this.sums[at] as number) + amount;
    this.sums[at] = total;
    if (total >= CARRY_AT) this.carry(at);
  }

  key(group: number): GroupKey {
    const word = (offset: number) => this.words[group * WORDS + offset] as number;
    return { date: word(0), customer: word(1), endOffice: word(2), territory: word(3), miles: word(4), kind: word(5) };
  }

  total(group: number, sum: Sum): bigint {
    return this.totalAt(group * DOUBLES + FIRST_SUM + sum);
  }

  private totalAt(at: number): bigint {
    return BigInt(this.sums[at] as number) + (this.carried.get(at) ?? 0n);
  }

  private carry(at: number): void {
    this.carried.set(at, this.totalAt(at));
    this.sums[at] = 0;
  }

  private open(slot: number, key: number[]): number {
    if (this.count === MOST_GROUPS) throw tooManyGroups();
    const group = this.count++;
    this.words.set(key, group * WORDS);
    this.slots[slot] = group + 1;
    if (this.count * WORDS === this.words.length) this.grow();
    return group;
  }

  private grow(): void {
    const words = new Int32Array(2 * this.words.length);
    words.set(this.words);
    this.words = words;
    this.sums = new Float64Array(words.buffer);
    this.slots = new Int32Array(2 * this.slots.length);
    this.shift--;
    for (let group = 0; group < this.count; group++) {
      const { date, customer, endOffice, territory, miles, kind } = this.key(group);
      let slot = hashOf(date, customer, endOffice, territory, miles, kind) >>> this.shift;
      while (this.slots[slot] !== 0) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = group + 1;
    }
  }
}
