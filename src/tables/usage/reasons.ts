import { isBlankOrZero, NO_RESULT, NO_RESULT_CURE, quote } from "../../values/cell";
import { DAMAGED_CURE, governedElsewhere } from "../../values/phone";
import { DAMAGED } from "../../values/places";
import { counted } from "../../values/text";
import { columnTitle } from "../header";
import type { UsageColumn } from "../usage";
import type { Fault } from "./calls";
import { readPlace } from "./columns/phones";
import { columnName, type Plan } from "./layout/plan";
import { LONGEST_NAME } from "./limits";
import type { Row } from "./row";

const TIME_CURE = "Give a number that is 0 or more, or a time such as 0:03:25.";
const NAME_CURE = `Give a name or code of at most ${LONGEST_NAME} characters.`;
const NUMBER_CURE = "Give a phone number, or leave it blank.";
const COUNT_CURE = "Give a whole number that is 0 or more.";
export const RECIPROCAL_REASON =
  "The row is marked as reciprocal compensation or intraMTA. That is local traffic, which Tariff does not price: bill it under your interconnection agreement. To leave such rows out, add the setting Local calls = skip.";

export const CURES: Partial<Record<UsageColumn, string>> = {
  Date: "Give a date that exists, such as 2023-07-01.",
  Direction: "Write originating or terminating.",
  Seconds: TIME_CURE,
  Minutes: TIME_CURE,
  Duration: TIME_CURE,
  Customer: NAME_CURE,
  "End office": NAME_CURE,
  Calling: NUMBER_CURE,
  Called: NUMBER_CURE,
  Jurisdiction: "Write interstate, intrastate or unknown, or leave it blank.",
  Traffic: "Write 8YY or non-8YY, or leave it blank.",
  Queries: COUNT_CURE,
  Territory: NAME_CURE,
  Route: "Write tandem or direct, or leave it blank.",
  Miles: "Give a number that is 0 or more, or leave it blank.",
  "End time": "Give the times of answer and release, with the release the later.",
  Rejected: COUNT_CURE,
  Skipped: COUNT_CURE,
};

/** Why a row is rejected: the column, what it holds and the cure. */
export function rejection(fault: Fault, row: Row, plan: Plan, state: string): string {
  const { found, timing, headers } = plan;
  const holds = (column: UsageColumn) => {
    const cell = row.cell(found[column] ?? -1);
    return `${columnName(plan, column)} is ${isBlankOrZero(cell) ? "missing" : quote(cell)}`;
  };
  if (fault === "elsewhere") return governedElsewhere(readPlace(row, found.Called ?? -1), state);
  if (fault === "reciprocal") return RECIPROCAL_REASON;
  if (fault === "longer than its month") {
    return `${holds(timing.column)}, so the call lasts longer than its month. Fix the time, or check its unit.`;
  }
  if (fault === "longer than its whole") {
    const gross = timing.gross ?? -1;
    return `${holds(timing.column)}, but ${columnTitle(headers, gross)} says that the whole call lasted ${quote(row.cell(gross))}. Fix one of them.`;
  }
  const column =
    fault === "Direction" && found.Direction === undefined && found["Call type"] !== undefined ? "Call type" : fault;
  const index = found[column] ?? -1;
  if (row.cell(index) === NO_RESULT) return `${holds(column)}. ${NO_RESULT_CURE}`;
  if (column === "Call type")
    return `${holds(column)}, which gives no direction. Add the setting Direction, or a Direction column.`;
  const isDamaged = (fault === "Calling" || fault === "Called") && readPlace(row, index) === DAMAGED;
  return `${holds(column)}. ${isDamaged ? DAMAGED_CURE : CURES[fault]}`;
}

/** For a row of totals that stands for rows which were rejected when the totals were made. It may say why. */
export function carriedRejection(count: number, reason: string): string {
  const cure = reason ? `${reason} Then make the totals again.` : "Fix the usage and make the totals again.";
  return `${counted(count, "row was", "rows were")} rejected when these totals were made. ${cure}`;
}

/** The same, for rows that were rightly left off. */
export function carriedSkip(count: number, reason: string): string {
  return `${counted(count, "row")} skipped when these totals were made${reason && `, as ${reason}`}`;
}
