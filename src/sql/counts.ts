// The SQL twin of tables/usage/counts.ts and singles.ts: how many calls each total stands for.
import { headerWords } from "../tables/header";
import { SINGLE_CALLS } from "../tables/usage/limits";
import { SECONDS_PER_DAY } from "../values/calendar";
import { count } from "./amounts";
import { textOf } from "./cells";
import type { Dialect } from "./dialects";
import type { QueryOptions } from "./options";
import { cases, type Fields } from "./syntax";

/** Summed over the table, it is 0 or more when the test holds for half the rows that have time. */
const vote = (test: string) => `CASE WHEN seconds = 0 THEN 0 WHEN ${test} THEN 1 ELSE -1 END`;

/** What each row adds to its total's count, which is NULL when not known, and what it shows of the table. */
export function countFields(sql: Dialect, { columns, timing }: QueryOptions): Fields {
  const none = ["seconds = 0", "0"] as const;
  if (columns.Calls !== undefined) return { calls: cases([none], `NULLIF(${count(sql, textOf("Calls"))}, 0)`) };
  const isWhole = (end: "Calling" | "Called") =>
    columns[end] === undefined
      ? "FALSE"
      : `${end.toLowerCase()}_place IS NOT NULL AND length(${textOf(end)}) > ${SINGLE_CALLS.exchangeLength}`;
  const isOdd = "mod(date_clock, 300) <> 0 AND mod(date_clock, 3600) <> 3599";
  return {
    calls: cases([none, [`queries <= 1 AND (seconds <= ${SECONDS_PER_DAY} OR has_numbers)`, "1"]]),
    has_calling: vote(isWhole("Calling")),
    has_called: vote(isWhole("Called")),
    has_exchange: vote("has_numbers"),
    has_moment: vote(timing.column === "End time" ? "TRUE" : isOdd),
    is_usual: vote(`seconds <= ${SINGLE_CALLS.usualSeconds}`),
    is_not_long: vote(`seconds <= ${SINGLE_CALLS.longSeconds}`),
    bare_seconds: `CASE WHEN has_numbers THEN 0 ELSE seconds END`,
  };
}

/** True when the whole table is plainly one of single calls. The windows run over the totals, not over the rows. */
function isOfSingleCalls({ columns, timing }: QueryOptions): string {
  const most = (field: string) => `SUM(SUM(t.${field})) OVER () >= 0`;
  const [calling, called, moment] = ["has_calling", "has_called", "has_moment"].map(most);
  const overTotals = (sum: string, value: string) => `${sum}(CASE WHEN SUM(t.seconds) > 0 THEN ${value} END) OVER ()`;
  const repeats = `(${overTotals("MAX", "COUNT(*)")} > 1 OR ${overTotals("SUM", "1")} < ${SINGLE_CALLS.leastTotals})`;
  const isBare = `NOT (${most("has_exchange")}) AND MAX(MAX(t.bare_seconds)) OVER () <= ${SINGLE_CALLS.longestSeconds}`;
  const goesByLength = timing.unit !== "minutes" && timing.unit !== "hours" && columns.Queries === undefined;
  const marks = [calling, called, moment, ...(goesByLength ? [`(${isBare})`] : [])];
  const isSure = `(${moment} AND (${calling} OR ${called}))`;
  const [dateWords, timeWords] = [headerWords(columns.Date ?? ""), headerWords(columns[timing.column] ?? "")];
  if (/\b(month|period)\b/.test(dateWords) || /\b(total|sum)\b/.test(timeWords)) return isSure;
  return [
    isSure,
    `(${calling} AND ${called} AND ${most("is_not_long")})`,
    `(${most("is_usual")} AND ${repeats}\n  AND (${marks.join("\n    OR ")}))`,
  ].join("\nOR ");
}

/** A total's count of calls, from the `countFields` of its rows. */
export function callCount(options: QueryOptions): string {
  const isWhole = "COUNT(t.calls) = COUNT(*)";
  const isKnown = options.columns.Calls === undefined ? `${isWhole} AND (${isOfSingleCalls(options)})` : isWhole;
  return cases([
    ["COALESCE(SUM(t.seconds), 0) = 0", "0"],
    [isKnown, "SUM(t.calls)"],
  ]);
}
