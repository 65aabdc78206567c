import { badInput, type TariffError } from "../../values/errors";
import { counted } from "../../values/text";
import { MOST_GROUPS } from "./limits";

/** What sets a group apart, as the columns' codes. */
interface GroupKey {
  date: number;
  customer: number;
  endOffice: number;
  territory: number;
  miles: number;
  /** Direction, traffic, jurisdiction and route, in one number. */
  kind: number;
}

/** Gives our code for each of those that a piece's reader gave out. */
export type Recoding = Record<Exclude<keyof GroupKey, "kind">, (code: number) => number>;

interface GroupsData {
  /** The words of each new group's key. */
  keys: Int32Array;
  quick: Float64Array;
  carried: Map<number, bigint>;
}

/** A sum moves into a bigint here, before any one amount could take it past a safe integer. */
const CARRY_AT = 2 ** 52;
const FIRST_CAPACITY = 1024;

function doubled(words: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * words.length);
  larger.set(words);
  return larger;
}

/** What is summed for each group. Toll-free calls are the originating ones, which stand for queries where none are given. */
export enum Sum {
  Ticks,
  Queries,
  Rows,
  TollFreeCalls,
  Count,
}

/** Each group's exact sums. They stand side by side, so that a row touches one line of the processor's cache. */
class Sums {
  quick = new Float64Array(FIRST_CAPACITY * Sum.Count);
  carried = new Map<number, bigint>();

  add(group: number, sum: Sum, amount: number): void {
    const at = group * Sum.Count + sum;
    const total = (this.quick[at] as number) + amount;
    this.quick[at] = total;
    if (total < CARRY_AT) return;
    this.carried.set(at, this.total(group, sum));
    this.quick[at] = 0;
  }

  /** For a sum of ones, which never grows large enough to be carried. */
  count(group: number, sum: Sum): number {
    return this.quick[group * Sum.Count + sum] as number;
  }

  total(group: number, sum: Sum): bigint {
    const quick = BigInt(this.count(group, sum));
    return this.carried.size === 0 ? quick : quick + (this.carried.get(group * Sum.Count + sum) ?? 0n);
  }

  grow(): void {
    const larger = new Float64Array(2 * this.quick.length);
    larger.set(this.quick);
    this.quick = larger;
  }
}

export function tooManyGroups(): TariffError {
  return badInput(
    `The usage has more than ${counted(MOST_GROUPS, "different total")} by day, customer and end office. Check that the Customer and End office columns hold what they should, or bill it in parts.`,
  );
}

enum Page {
  DayBits = 4,
  Days = 16,
  KeyWords = 6,
}

function hashOf(span: number, customer: number, endOffice: number, territory: number, miles: number, kind: number) {
  let hash = Math.imul((span << 9) ^ kind, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ customer ^ (territory << 20), 0x9e3779b1);
  return Math.imul(hash ^ (hash >>> 15) ^ endOffice ^ (miles << 16), 0x9e3779b1);
}

function keyAt(keys: Int32Array, place: number): GroupKey {
  const at = (place >> Page.DayBits) * Page.KeyWords;
  return {
    date: (keys[at] as number) * Page.Days + (place & (Page.Days - 1)),
    customer: keys[at + 1] as number,
    endOffice: keys[at + 2] as number,
    territory: keys[at + 3] as number,
    miles: keys[at + 4] as number,
    kind: keys[at + 5] as number,
  };
}

/**
 * Exact sums by key, in typed arrays, so that adding to one allocates nothing. Groups are numbered from 0. The groups
 * of sixteen days in a row share one page and its key, which keeps the keys few enough to stay in the processor's cache.
 */
export class Groups {
  count = 0;
  readonly sums = new Sums();
  /** Each group's place in `members`. */
  private places = new Int32Array(FIRST_CAPACITY);
  private released = 0;

  private pages = 0;
  private keys = new Int32Array(FIRST_CAPACITY * Page.KeyWords);
  /** For each day of each page, its group's number plus 1, or 0. */
  private members = new Int32Array(FIRST_CAPACITY * Page.Days);
  /** Each slot holds a page's number plus 1, or 0. */
  private slots = new Int32Array(FIRST_CAPACITY * 4);
  private shift = Math.clz32(this.slots.length) + 1;

  find(date: number, customer: number, endOffice: number, territory: number, miles: number, kind: number): number {
    const { slots, keys } = this;
    const span = date >> Page.DayBits;
    let slot = hashOf(span, customer, endOffice, territory, miles, kind) >>> this.shift;
    let page = (slots[slot] as number) - 1;
    while (page >= 0) {
      const at = page * Page.KeyWords;
      const isSame =
        keys[at] === span &&
        keys[at + 1] === customer &&
        keys[at + 2] === endOffice &&
        keys[at + 3] === territory &&
        keys[at + 4] === miles &&
        keys[at + 5] === kind;
      if (isSame) break;
      slot = (slot + 1) & (slots.length - 1);
      page = (slots[slot] as number) - 1;
    }
    if (page < 0) page = this.openPage(slot, [span, customer, endOffice, territory, miles, kind]);
    const place = page * Page.Days + (date & (Page.Days - 1));
    return ((this.members[place] as number) || this.openGroup(place)) - 1;
  }

  /** Hands over the sums, in `room` if they fit there, and the keys that it has not handed over before. The groups stay, at zero. */
  release(room: Float64Array): GroupsData {
    const { count, released, sums } = this;
    const keys = new Int32Array((count - released) * Page.KeyWords);
    for (let group = released; group < count; group++) {
      const { date, customer, endOffice, territory, miles, kind } = this.key(group);
      keys.set([date, customer, endOffice, territory, miles, kind], (group - released) * Page.KeyWords);
    }
    const used = sums.quick.subarray(0, count * Sum.Count);
    const quick = used.length <= room.length ? room.subarray(0, used.length) : new Float64Array(used.length);
    const data = { keys, quick, carried: sums.carried };
    quick.set(used);
    used.fill(0);
    sums.carried = new Map();
    this.released = count;
    return data;
  }

  /** Adds what a piece's reader released. `ours` has our number for each of that reader's groups, and gains the new ones. */
  join({ keys, quick, carried }: GroupsData, recode: Recoding, ours: number[]): void {
    const { sums } = this;
    for (let at = 0; at < keys.length; at += Page.KeyWords) {
      const word = (place: number) => keys[at + place] as number;
      const [date, customer, endOffice] = [recode.date(word(0)), recode.customer(word(1)), recode.endOffice(word(2))];
      ours.push(this.find(date, customer, endOffice, recode.territory(word(3)), recode.miles(word(4)), word(5)));
    }
    for (let theirs = 0; theirs < ours.length; theirs++) {
      const at = theirs * Sum.Count;
      if (quick[at + Sum.Rows] === 0) continue;
      for (let sum = 0; sum < Sum.Count; sum++) sums.add(ours[theirs] as number, sum, quick[at + sum] as number);
    }
    for (const [theirs, amount] of carried) {
      const at = (ours[Math.floor(theirs / Sum.Count)] as number) * Sum.Count + (theirs % Sum.Count);
      sums.carried.set(at, (sums.carried.get(at) ?? 0n) + amount);
    }
  }

  key(group: number): GroupKey {
    return keyAt(this.keys, this.places[group] as number);
  }

  private openGroup(place: number): number {
    if (this.count === MOST_GROUPS) throw tooManyGroups();
    this.places[this.count++] = place;
    this.members[place] = this.count;
    if (this.count === this.places.length) this.growGroups();
    return this.count;
  }

  private growGroups(): void {
    this.places = doubled(this.places);
    this.sums.grow();
  }

  private openPage(slot: number, key: number[]): number {
    const page = this.pages++;
    this.keys.set(key, page * Page.KeyWords);
    this.slots[slot] = page + 1;
    if (this.pages * Page.KeyWords === this.keys.length) this.growPages();
    return page;
  }

  private growPages(): void {
    this.keys = doubled(this.keys);
    this.members = doubled(this.members);
    this.slots = new Int32Array(2 * this.slots.length);
    this.shift--;
    for (let page = 0; page < this.pages; page++) {
      const { date, customer, endOffice, territory, miles, kind } = keyAt(this.keys, page * Page.Days);
      let slot = hashOf(date >> Page.DayBits, customer, endOffice, territory, miles, kind) >>> this.shift;
      while (this.slots[slot] !== 0) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = page + 1;
    }
  }
}
