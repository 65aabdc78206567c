import { isBlankOrZero, quote } from "../../values/cell";
import { DAMAGED_CURE, governedElsewhere } from "../../values/phone";
import type { UsageColumn } from "../usage";
import { readPlace } from "./columns/phones";
import { LONGEST_NAME } from "./limits";
import { columnName, type Plan } from "./plan";
import type { Row } from "./row";

const TIME_CURE = "Give a number that is 0 or more, or a time such as 0:03:25.";
const NAME_CURE = `Give a name or code of at most ${LONGEST_NAME} characters.`;
const COUNT_CURE = "Give a whole number that is 0 or more.";

const CURES: Record<UsageColumn, string> = {
  Date: "Give a date that exists, such as 2023-07-01.",
  Direction: "Write originating or terminating.",
  Seconds: TIME_CURE,
  Minutes: TIME_CURE,
  Duration: TIME_CURE,
  Customer: NAME_CURE,
  "End office": NAME_CURE,
  Calling: DAMAGED_CURE,
  Called: DAMAGED_CURE,
  Jurisdiction: "Write interstate, intrastate or unknown, or leave it blank.",
  Traffic: "Write 8YY or non-8YY, or leave it blank.",
  Queries: COUNT_CURE,
  Territory: NAME_CURE,
  Route: "Write tandem or direct, or leave it blank.",
  Miles: "Give a number that is 0 or more, or leave it blank.",
  "Call id": NAME_CURE,
  Rejected: COUNT_CURE,
};

/** Why a row is rejected: the column, what it holds and the cure. */
export function rejection(fault: UsageColumn | "elsewhere", row: Row, plan: Plan, state: string): string {
  if (fault === "elsewhere") return governedElsewhere(readPlace(row, plan.found.Calling ?? -1), state);
  const cell = row.cell(plan.found[fault] ?? -1);
  return `${columnName(plan, fault)} is ${isBlankOrZero(cell) ? "missing" : quote(cell)}. ${CURES[fault]}`;
}
