// The SQL twin of the row loop in tables/usage/calls.ts: which rows are skipped or rejected, and why.
import type { SKIPS } from "../tables/usage/calls";
import { LONGEST_NAME } from "../tables/usage/limits";
import { CURES, RECIPROCAL_REASON } from "../tables/usage/reasons";
import type { Tariff } from "../tariffs/schema";
import { SECONDS_PER_DAY } from "../values/calendar";
import { nameKey } from "../values/cell";
import { mostDigits } from "./amounts";
import { cellOf, isError, LOST_DIGITS, textOf } from "./cells";
import type { Dialect } from "./dialects";
import { ENDS, ORIGINATING } from "./kinds";
import type { QueryOptions, SqlColumn } from "./options";
import { DAMAGED } from "./places";
import { cases, plainWords } from "./syntax";
import { isMarked, isUnknownWord, WORD_MATTERS } from "./words";

/** One way in which a row is left out. The first whose condition holds decides. */
export interface Fate {
  /** For a row that is skipped, this is the reason too. */
  name: string;
  when: string;
  /** Why the row is rejected, and the cure. It has no double quote, since engines write that to CSV in several ways. */
  reason?: string;
  /** The field of which the reason shows one value, in place of `EXAMPLE`. */
  example?: string;
}

export const EXAMPLE = "{}";

const skip = (name: (typeof SKIPS)[number], when: string): Fate => ({ name, when });

/** A column as messages name it: `Seconds`, or `Seconds (billsec)`. */
function titleOf({ columns }: QueryOptions, column: SqlColumn): string {
  const name = columns[column] ?? column;
  return nameKey(name) === nameKey(column) ? column : `${column} (${plainWords(name)})`;
}

/** Nothing for a column that the table lacks. */
function fault(options: QueryOptions, kind: string, column: SqlColumn, when: string, rest: string): Fate[] {
  if (options.columns[column] === undefined) return [];
  const reason = `${titleOf(options, column)} ${rest}`;
  return [{ name: `${kind} ${column}`, when, reason, ...(rest.includes(EXAMPLE) ? { example: cellOf(column) } : {}) }];
}

const unreadable = (options: QueryOptions, column: SqlColumn, when: string, cure = CURES[column]) =>
  fault(options, "bad", column, when, `has a value that the query cannot read, such as ${EXAMPLE}. ${cure}`);

function lostDigits(options: QueryOptions, column: SqlColumn, when = "TRUE"): Fate[] {
  const rest = `has lost digits in a floating-point column, as in ${EXAMPLE}. Load it again from its source, as text or BIGINT.`;
  return fault(options, "lost", column, `${when} AND ${textOf(column)} = ${LOST_DIGITS}`, rest);
}

function ofDate(sql: Dialect, options: QueryOptions): Fate[] {
  const { columns, dateOrder } = options;
  const isUndated = "date_text = '' AND is_unanswered AND (lacks_time OR given_seconds = 0)";
  const needsOrder = `has dates that do not start with the year, such as ${EXAMPLE}. Add the setting Date order.`;
  const isDayRead = "date_clock IS NULL AND date_iso <> date_alone";
  return [
    ...(columns.Status === undefined ? [] : [skip("an unanswered call", isUndated)]),
    ...fault(options, "missing", "Date", "date_text = ''", `is missing. ${CURES.Date}`),
    ...lostDigits(options, "Date"),
    ...(dateOrder
      ? []
      : fault(options, "unordered", "Date", sql.matches("date_text", "^[0-9]{1,2}[-/.][0-9]{1,2}[-/.]"), needsOrder)),
    ...unreadable(options, "Time", isDayRead, "Give a date that exists, and a time such as 14:05:00."),
    ...unreadable(options, "Date", "usage_day IS NULL", "Give a DATE, a TIMESTAMP, or a date such as 2023-07-01."),
  ];
}

function ofTotalsRow(sql: Dialect, { columns }: QueryOptions): Fate[] {
  const texts = ENDS.filter((end) => columns[end] !== undefined).map(textOf);
  const when = sql.matches(`lower(${texts.join(" || ")})`, "^[^0-9]*total[^0-9]*$");
  const reason = "The row says Total in place of a phone number. Leave rows of totals out in a view.";
  return texts.length > 0 ? [{ name: "total", when, reason }] : [];
}

function ofMarks({ columns, rulings }: QueryOptions): Fate[] {
  const ruling = rulings["Local calls"];
  // A row that is to be billed whatever its marks needs all its words.
  const unknown = WORD_MATTERS.filter((matter) => ruling === "bill" && columns[matter] !== undefined);
  const marked = (mark: Parameters<typeof isMarked>[0]) =>
    [isMarked(mark), ...unknown.map((matter) => `NOT (${isUnknownWord(matter)})`)].join(" AND ");
  return [
    skip("a text message", marked("message")),
    ...(ruling === "skip" ? [] : [{ name: "reciprocal", when: marked("reciprocal"), reason: RECIPROCAL_REASON }]),
    ...(ruling === "bill" ? [] : [skip("a local call", marked("local"))]),
  ];
}

function daysInMonth(sql: Dialect): string {
  const isIn = (pattern: string) => sql.matches(`CAST(usage_day AS ${sql.textType})`, pattern);
  return cases(
    [
      [isIn("^..([02468][048]|[13579][26])-02"), "29"],
      [isIn("^....-02"), "28"],
      [isIn("^....-(0[469]|11)"), "30"],
    ],
    "31",
  );
}

const markCure = ({ decimalMark }: QueryOptions) =>
  decimalMark ? "" : " For numbers with commas, add the setting Decimal mark.";

function ofTime(sql: Dialect, options: QueryOptions): Fate[] {
  const { columns, timing, rulings } = options;
  const isSpan = timing.column === "End time";
  const mayLack = isSpan && columns.Status === undefined ? "TRUE" : "is_unanswered";
  const isMissing = `lacks_time AND ${columns.Queries === undefined ? "TRUE" : "queries = 0"} AND NOT ${mayLack}`;
  const cure = isSpan
    ? `${CURES["End time"]} Each needs its date.`
    : `Give a number from 0 up to ${mostDigits(timing.unit)} whole digits, or a time such as 0:03:25.${markCure(options)}`;
  const outlasts = `is_long AND given_seconds > ${SECONDS_PER_DAY} * ${daysInMonth(sql)}`;
  const tooLong = `makes a call last longer than its month, as ${EXAMPLE} does. Fix the time, or check its unit.`;
  const missing = "is missing. Give it, or name a Status column that marks such calls as not answered.";
  return [
    ...fault(options, "missing", isSpan ? "Answer time" : timing.column, isMissing, missing),
    ...unreadable(options, timing.column, "given_seconds IS NULL AND NOT lacks_time", cure),
    ...(rulings["Long calls"] === "skip"
      ? [skip("a call longer than a day", "is_long")]
      : fault(options, "long", timing.column, outlasts, tooLong)),
  ];
}

function ofLabels(sql: Dialect, options: QueryOptions): Fate[] {
  const isBadName = (text: string) => `length(${text}) > ${LONGEST_NAME} OR ${isError(sql, text)}`;
  return [
    ...unreadable(options, "Queries", "queries IS NULL", `${CURES.Queries}${markCure(options)}`),
    ...(["Customer", "End office", "Territory"] as const).flatMap((column) => [
      ...lostDigits(options, column),
      ...unreadable(options, column, isBadName(textOf(column))),
    ]),
    ...unreadable(options, "Miles", "miles IS NULL", `${CURES.Miles}${markCure(options)}`),
    ...WORD_MATTERS.flatMap((matter) => unreadable(options, matter, isUnknownWord(matter))),
    {
      name: "no direction",
      when: "direction IS NULL",
      reason: "The row gives no direction. Write originating or terminating, or add the setting Direction.",
    },
  ];
}

function ofNumbers({ state }: Tariff, options: QueryOptions): Fate[] {
  const decidesTraffic = `${ORIGINATING}${options.columns.Queries === undefined ? "" : " AND given_traffic IS NULL"}`;
  const damaged = (end: (typeof ENDS)[number], matters: string) => {
    const when = `${end.toLowerCase()}_place = ${DAMAGED} AND (${matters})`;
    const rest = `has a number whose last digits were cut off, such as ${EXAMPLE}. Load it again from its source, as text or BIGINT.`;
    return [...lostDigits(options, end, when), ...fault(options, "damaged", end, when, rest)];
  };
  const unplaced = `has something other than a phone number, such as ${EXAMPLE}, and Unplaced numbers is reject. ${CURES.Called}`;
  return [
    ...damaged("Called", `by_numbers OR ${decidesTraffic}`),
    ...damaged("Calling", "by_numbers"),
    {
      name: "elsewhere",
      when: "jurisdiction IS NULL",
      reason: `Calling and Called are both in one other state or country, such as ${EXAMPLE}, so another tariff governs the call, not one for ${plainWords(state)}. Bill it under that tariff, or give its Jurisdiction.`,
      example: "called_place",
    },
    ...(options.rulings["Unplaced numbers"] === "reject" ? ENDS : []).flatMap((end) =>
      fault(options, "unplaced", end, `unplaced_end = '${end}'`, unplaced),
    ),
  ];
}

/** True for a terminating call that has time and was not answered. */
export const IS_UNANSWERED_WITH_TIME = "is_unanswered AND direction = 'terminating' AND given_seconds > 0";

/** In the reader's order, so that a row with two faults has the same fate in both. */
export function fatesOf(sql: Dialect, tariff: Tariff, options: QueryOptions): Fate[] {
  const skipsUnanswered = options.rulings["Unanswered calls"] === "skip";
  return [
    ...ofDate(sql, options),
    ...ofTotalsRow(sql, options),
    ...ofMarks(options),
    ...ofTime(sql, options),
    ...ofLabels(sql, options),
    ...ofNumbers(tariff, options),
    ...(skipsUnanswered ? [skip("an unanswered call", IS_UNANSWERED_WITH_TIME)] : []),
  ];
}
