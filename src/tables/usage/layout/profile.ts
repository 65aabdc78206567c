// What a column's values show it to be, from a bounded sample of rows.
import { cellText, type Grid } from "../../../values/cell";
import { parseDateText, parseMonthText } from "../../../values/date-text";
import { parseDurationText } from "../../../values/duration-text";
import { parseNumberText } from "../../../values/number-text";
import { isRealNumber, placeOf } from "../../../values/phone";
import { isNever, parseClock } from "../cells/moments";

export type Test = (text: string) => boolean;

/** The filled cells of one column in a sample. */
export class Profile {
  readonly values: string[];
  readonly distinct: string[];
  /** True when some cell holds 0, which `values` leaves out as a blank. */
  readonly hasZero: boolean;

  constructor(rows: Grid, index: number) {
    this.values = rows.flatMap((row) => (isNever(row[index] ?? null) ? [] : cellText(row[index])));
    this.hasZero = rows.some((row) => row[index] === 0 || row[index] === "0");
    this.distinct = [...new Set(this.values)];
  }

  count(test: Test): number {
    const passing = new Set(this.distinct.filter(test));
    return this.values.filter((text) => passing.has(text)).length;
  }

  /** True when there are values, and at least this share of them pass. */
  is(test: Test, share = 0.9): boolean {
    const needed = Math.max(Math.ceil(share * this.values.length), 1);
    let passed = 0;
    let left = this.values.length;
    for (const text of this.values) {
      if (test(text) && ++passed >= needed) return true;
      if (passed + --left < needed) break;
    }
    return false;
  }
}

/** Gives each column's profile, made when it is first asked for. */
export function profiles(rows: Grid): (index: number) => Profile {
  const made: Profile[] = [];
  return (index) => (made[index] ??= new Profile(rows, index));
}

export const HALF = 0.5;

const dateIn = (text: string) => parseDateText(text) ?? parseDateText(text, "day first");

/** A bare number is a date only as a serial from 2009 to 2039, or as a Unix time. */
const isSerial: Test = (text) => /^(4\d|50)\d{3}([.,]\d+)?$/.test(text);
const isUnixTime: Test = (text) => /^1[2-9]\d{8}(\d{3}|\.\d+)?$/.test(text);

export const isDay: Test = (text) => isSerial(text) || isUnixTime(text) || dateIn(text) !== undefined;
export const isDayOrMonth: Test = (text) => isDay(text) || parseMonthText(text) !== undefined;
export const isClock: Test = (text) => parseClock(text) !== undefined;
/** True for a date with its time of day. */
export const isTimed: Test = (text) =>
  isUnixTime(text) || (isSerial(text) ? text.length > 5 : dateIn(text)?.timed === true);

export const isPhone: Test = (text) => isRealNumber(placeOf(text));
/** Any long id may end in ten digits that could be a phone number, so only a header vouches for a tech prefix. */
export const isPlainPhone: Test = (text) => isPhone(text) && !/^(?!101|011)\d{13,}$/.test(text) && !/\.\d$/.test(text);

/** The number in a text, or the seconds in a clock reading. */
export function amountIn(text: string): number | undefined {
  return (parseDurationText(text) ?? parseNumberText(text) ?? parseNumberText(text, ","))?.toNumber();
}

/** True for a figure that could be a length of time, as a phone number or a code such as 0288 could not. */
export const isAmount: Test = (text) => amountIn(text) !== undefined && !/^(\+|\d{10}|0\d+$|\$)/.test(text);

export const isClli: Test = (text) => /^[A-Z]{3}[A-Z ][A-Z]{2}[A-Z\d]{2}(DS|CG|MG|RS|\d\d)[A-Z\d]$/.test(text);
