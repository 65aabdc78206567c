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

/** A sum moves into a bigint here, before any one amount could take it past a safe integer. */
const CARRY_AT = 2 ** 52;
const FIRST_CAPACITY = 1024;

function doubled(words: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * words.length);
  larger.set(words);
  return larger;
}

/** One exact sum for each group. */
export class Sums {
  private quick = new Float64Array(FIRST_CAPACITY);
  private readonly carried = new Map<number, bigint>();

  add(group: number, amount: number): void {
    const total = (this.quick[group] as number) + amount;
    this.quick[group] = total;
    if (total < CARRY_AT) return;
    this.carried.set(group, this.total(group));
    this.quick[group] = 0;
  }

  total(group: number): bigint {
    const quick = BigInt(this.quick[group] as number);
    return this.carried.size === 0 ? quick : quick + (this.carried.get(group) ?? 0n);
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

const DAY_BITS = 4;
const DAYS = 1 << DAY_BITS;
const KEY_WORDS = 6;
const MIX = 0x9e3779b1 | 0;

function hashOf(span: number, customer: number, endOffice: number, territory: number, miles: number, kind: number) {
  let hash = Math.imul((span << 7) ^ kind, MIX);
  hash = Math.imul(hash ^ (hash >>> 15) ^ customer ^ (territory << 20), MIX);
  return Math.imul(hash ^ (hash >>> 15) ^ endOffice ^ (miles << 16), MIX);
}

/**
 * Exact sums by key, in typed arrays, so that adding to one allocates nothing. Groups are numbered from 0. The groups
 * of sixteen days in a row share one page and its key, which keeps the keys few enough to stay in the processor's cache.
 */
export class Groups {
  count = 0;
  readonly ticks = new Sums();
  readonly queries = new Sums();
  rows = new Int32Array(FIRST_CAPACITY);
  /** Originating calls to a toll-free number, which stand for queries where the table gives none. */
  tollFreeCalls = new Int32Array(FIRST_CAPACITY);
  /** Each group's place in `members`. */
  private places = new Int32Array(FIRST_CAPACITY);

  private pages = 0;
  private keys = new Int32Array(FIRST_CAPACITY * KEY_WORDS);
  /** For each day of each page, its group's number plus 1, or 0. */
  private members = new Int32Array(FIRST_CAPACITY * DAYS);
  /** Each slot holds a page's number plus 1, or 0. */
  private slots = new Int32Array(FIRST_CAPACITY * 4);
  private shift = Math.clz32(this.slots.length) + 1;

  find(date: number, customer: number, endOffice: number, territory: number, miles: number, kind: number): number {
    const { slots, keys } = this;
    const span = date >> DAY_BITS;
    let slot = hashOf(span, customer, endOffice, territory, miles, kind) >>> this.shift;
    let page = (slots[slot] as number) - 1;
    while (page >= 0) {
      const at = page * KEY_WORDS;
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
    const place = page * DAYS + (date & (DAYS - 1));
    return ((this.members[place] as number) || this.openGroup(place)) - 1;
  }

  key(group: number): GroupKey {
    const place = this.places[group] as number;
    return this.pageKey(place >> DAY_BITS, place & (DAYS - 1));
  }

  private pageKey(page: number, day: number): GroupKey {
    const { keys } = this;
    const at = page * KEY_WORDS;
    return {
      date: (keys[at] as number) * DAYS + day,
      customer: keys[at + 1] as number,
      endOffice: keys[at + 2] as number,
      territory: keys[at + 3] as number,
      miles: keys[at + 4] as number,
      kind: keys[at + 5] as number,
    };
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
    this.rows = doubled(this.rows);
    this.tollFreeCalls = doubled(this.tollFreeCalls);
    this.ticks.grow();
    this.queries.grow();
  }

  private openPage(slot: number, key: number[]): number {
    const page = this.pages++;
    this.keys.set(key, page * KEY_WORDS);
    this.slots[slot] = page + 1;
    if (this.pages * KEY_WORDS === this.keys.length) this.growPages();
    return page;
  }

  private growPages(): void {
    this.keys = doubled(this.keys);
    this.members = doubled(this.members);
    this.slots = new Int32Array(2 * this.slots.length);
    this.shift--;
    for (let page = 0; page < this.pages; page++) {
      const { date, customer, endOffice, territory, miles, kind } = this.pageKey(page, 0);
      let slot = hashOf(date >> DAY_BITS, customer, endOffice, territory, miles, kind) >>> this.shift;
      while (this.slots[slot] !== 0) slot = (slot + 1) & (this.slots.length - 1);
      this.slots[slot] = page + 1;
    }
  }
}
