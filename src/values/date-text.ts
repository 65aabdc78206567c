import { calendarDate, dayOf, MONTH_NAMES, type Day } from "./calendar";
import { quote, type Cell } from "./cell";
import { badInput } from "./errors";

/** Which number comes first in a date such as 7/1/2023. */
export const DATE_ORDERS = ["month first", "day first", "year first"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export interface DateText {
  day: Day;
  /** Whole seconds since midnight; 0 when the text has no time. */
  seconds: number;
  /** True when the text has a time, even if it is midnight. */
  timed?: boolean;
  /** Minutes east of UTC, when the text gives an offset. */
  offset?: number;
}

const LONGEST_DATE = 80;
const MONTHS = MONTH_NAMES.map((name) => name.toLowerCase());
const ZONE_HOURS = new Map(
  Object.entries({ z: 0, ut: 0, utc: 0, gmt: 0, ast: -4, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6 }).concat(
    Object.entries({ pst: -8, pdt: -7, akst: -9, akdt: -8, hst: -10 }),
  ),
);

/** The usual case, which needs none of the other patterns. */
const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const WEEKDAY = /^(sun|mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?)(day)?\.?,? /;
const CLOCK = String.raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)? ?(?<half>[ap]\.?m\.?)?`;
const ZONE = String.raw`(?: ?(?<zone>[a-z]{1,4}))?(?: ?(?<sign>[+−-])(?<hours>\d\d?)(?::?(?<minutes>\d\d))?)?`;
/** The year follows the time in `Mon Dec 15 11:38:34 2003`. */
const TIMED = new RegExp(
  String.raw`^(?<date>.+?(?!:)|.+?\d{4}(?=:))(?:,? at |,? |t|_|:)${CLOCK}${ZONE}(?: \([a-z ]+\))?(?<year> \d{4})?$`,
);
const COMPACT = /^((?:19|20)\d{6})[t _-]?(\d\d)(\d\d)(?:(\d\d)(?:\.\d+)?)?(z|[+-]\d{4})?$/;
/** Oracle writes `01-JUL-23 10.15.30.000000 PM`, and Db2 `2023-07-01-22.15.30.000000`. */
const DOTTED_CLOCK = /^([^:]{8,}?)[ -](\d\d?)\.(\d\d)\.(\d\d(?:\.\d+)?(?: [ap]m)?)$/;
const TIME_FIRST = /^(\d\d?:\d\d:\d\d(?: [a-z]{2,4})?) (\d{4}-\d\d-\d\d)$/;

/** Windows puts unseen marks of direction into the dates that it shows, and copying keeps them. */
function tidy(text: string): string {
  return text
    .replace(/[\u200b\u200e\u200f]/g, "")
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ");
}

/** Two digits are read as Excel reads them: 00 to 29 are this century. */
function fullYear(digits = ""): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 30 ? 2000 : 1900);
}

function monthNumber(name = ""): number {
  return MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

function parseDay(text: string, order: DateOrder): Day | undefined {
  const iso = /^(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)$/.exec(text) ?? /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text);
  if (iso) return dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const numeric = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text);
  if (numeric) {
    if (order === "year first") {
      const isYearFirst = numeric[1]?.length === 2 && numeric[4]?.length === 2;
      return isYearFirst ? dayOf(fullYear(numeric[1]), Number(numeric[3]), Number(numeric[4])) : undefined;
    }
    const [month, day] = order === "month first" ? [numeric[1], numeric[3]] : [numeric[3], numeric[1]];
    return dayOf(fullYear(numeric[4]), Number(month), Number(day));
  }
  const plain = text.replace(WEEKDAY, "").replace(/(\d)(?:st|nd|rd|th)\b(?: of)?/, "$1");
  const named = (
    /^(?<month>[a-z]{3,9})[-/. ]+(?<day>\d\d?)[-/., ]+(?<year>\d{4}|\d\d)$/.exec(plain) ??
    /^(?<day>\d\d?)[-/. ]*(?<month>[a-z]{3,9})[-/., ]*(?<year>\d{4}|\d\d)$/.exec(plain) ??
    /^(?<year>\d{4})[-/. ]+(?<month>[a-z]{3,9})[-/. ]+(?<day>\d\d?)$/.exec(plain)
  )?.groups;
  if (named) return dayOf(fullYear(named.year), monthNumber(named.month), Number(named.day));
  return plain === text ? undefined : parseDay(plain, order);
}

type Parts = Partial<Record<string, string>>;

function secondsOf({ hour, minute, second = "0", half }: Parts): number | undefined {
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  const hours = half ? (Number(hour) % 12) + (half.startsWith("p") ? 12 : 0) : Number(hour);
  return hours * 3600 + Number(minute) * 60 + Number(second);
}

function offsetOf({ zone, sign, hours, minutes = "0" }: Parts): number | undefined {
  const named = zone === undefined ? 0 : ZONE_HOURS.get(zone);
  if (named === undefined) return undefined;
  if (!sign) return named * 60;
  if (named !== 0 || Number(hours) > 14 || Number(minutes) > 59) return undefined;
  const size = Number(hours) * 60 + Number(minutes);
  return sign === "+" ? size : 0 - size;
}

/** Reads a date, with or without a time. `undefined` when the text is no date, or an impossible one. */
export function parseDateText(text: string, order: DateOrder = "month first"): DateText | undefined {
  if (text.length > LONGEST_DATE) return undefined;
  const plain = ISO_DAY.test(text) ? dayOf(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8)) : undefined;
  if (plain !== undefined) return { day: plain, seconds: 0 };
  const tidied = tidy(text)
    .replace(DOTTED_CLOCK, "$1 $2:$3:$4")
    .replace(TIME_FIRST, "$2 $1")
    .replace(
      COMPACT,
      (_, date, hour, minute, second = "00", zone = "") => `${date} ${hour}:${minute}:${second}${zone}`,
    );
  const parts = TIMED.exec(tidied)?.groups;
  const day = parseDay(parts ? `${parts.date}${parts.year ?? ""}` : tidied, order);
  if (day === undefined) return undefined;
  if (!parts) return { day, seconds: 0 };
  const seconds = secondsOf(parts);
  if (seconds === undefined) return undefined;
  if (!parts.zone && !parts.sign) return { day, seconds, timed: true };
  const offset = offsetOf(parts);
  return offset === undefined ? undefined : { day, seconds, timed: true, offset };
}

/** The first day of a month that is named alone: `2023-07`, `7/2023`, `July 2023`, `Jul-23`, `202307`. */
export function parseMonthText(text: string): Day | undefined {
  const tidied = tidy(text);
  const parts = (
    /^(?<year>\d{4})[-/](?<number>\d\d?)$/.exec(tidied) ??
    /^(?<year>20(?:1[3-9]|[2-9]\d))[.m]?(?<number>\d\d)$/.exec(tidied) ??
    /^(?<number>\d\d?)[-/.](?<year>(?:19|20)\d\d)$/.exec(tidied) ??
    /^(?<name>[a-z]{3,9})[-/., ]*(?<year>\d{4})$/.exec(tidied) ??
    /^(?<name>[a-z]{3,9})(?:-| ?')(?<year>\d\d)$/.exec(tidied) ??
    /^(?<year>\d{4})[-/ ](?<name>[a-z]{3,9})$/.exec(tidied)
  )?.groups;
  return parts && dayOf(fullYear(parts.year), parts.name ? monthNumber(parts.name) : Number(parts.number), 1);
}

/** No call that a filing here prices is older than the first year, and their filed rates start in the second. */
const EARLIEST_YEAR = 2013;
const RECENT_YEAR = 2021;

/** Chooses between the two readings of dates such as 23-07-01: by which years are likely, and which are fewer. */
export function dayOrYearFirst(dayFirst: readonly Day[], yearFirst: readonly Day[]) {
  const [days = [], years = []] = [dayFirst, yearFirst].map((all) => [
    ...new Set(all.map((day) => calendarDate(day).year)),
  ]);
  const vote = (least: number) => Number(Math.min(...years) >= least) - Number(Math.min(...days) >= least);
  const lead = vote(EARLIEST_YEAR) || vote(RECENT_YEAR) + Math.sign(days.length - years.length);
  return { order: lead > 0 ? ("year first" as const) : ("day first" as const), isSure: lead !== 0 };
}

interface DateOrderDecision {
  order: DateOrder;
  /** A date that reads either way, when nothing settled the order and US order was taken. */
  assumedFor?: string;
  /** A date that may start with its day or its year, when neither is the likelier. */
  doubtedFor?: string;
}

/** Decides the order for a whole column. Throws when some of its dates need one order and some the other. */
export function decideDateOrder(cells: Iterable<Cell | undefined>): DateOrderDecision {
  let monthFirst: string | undefined;
  let dayFirst: string | undefined;
  let either: string | undefined;
  const numeric: string[] = [];
  for (const cell of cells) {
    if (typeof cell !== "string") continue;
    const us = parseDateText(cell, "month first")?.day;
    const other = parseDateText(cell, "day first")?.day;
    if (us === other) continue;
    numeric.push(cell);
    if (other === undefined) monthFirst ??= cell;
    else if (us === undefined) dayFirst ??= cell;
    else either ??= cell;
  }
  if (monthFirst && dayFirst) {
    throw badInput(
      `${quote(monthFirst)} has the month first and ${quote(dayFirst)} the day. Write every date one way, such as 2023-07-01.`,
    );
  }
  if (!dayFirst) return monthFirst || !either ? { order: "month first" } : { order: "month first", assumedFor: either };
  const daysIn = (order: DateOrder) => numeric.flatMap((text) => parseDateText(text, order)?.day ?? []);
  if (daysIn("year first").length < numeric.length) return { order: "day first" };
  const { order, isSure } = dayOrYearFirst(daysIn("day first"), daysIn("year first"));
  return isSure ? { order } : { order, doubtedFor: dayFirst };
}
