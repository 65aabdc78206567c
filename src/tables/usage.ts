import type { Day } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import type { Direction, Jurisdiction, Route, Traffic } from "../values/traffic";
import type { Remarks } from "./warning";

/** The exact sums of all usage rows that agree on everything that can change a price. */
export interface UsageGroup {
  day: Day;
  /** `""` when the table names none. */
  customer: string;
  endOffice: string;
  direction: Direction;
  traffic: Traffic;
  /** As the rows show it, before any PIU. */
  jurisdiction: Jurisdiction;
  /** These three are `undefined` when the rows do not give them; the settings may. */
  territory: string | undefined;
  route: Route | undefined;
  miles: Decimal | undefined;
  /** Time, at `TICKS_PER_SECOND`. */
  ticks: bigint;
  queries: bigint;
  /** The calls that have time. `undefined` when the rows do not show how many there were. */
  calls: bigint | undefined;
  rows: number;
}

/** A sum with an unknown part is unknown. */
export const plusCalls = (a: UsageGroup["calls"], b: UsageGroup["calls"]) =>
  a === undefined || b === undefined ? undefined : a + b;

/** A row that was not billed. `row` counts from the first line of the file or range. */
export interface RowNote {
  row: number;
  reason: string;
}

/** A list of rows holds this many at most; its count goes on. */
export const MOST_LISTED_ROWS = 10_000;

export const USAGE_COLUMNS = [
  "Date",
  "Direction",
  "Seconds",
  "Minutes",
  "Duration",
  "Customer",
  "End office",
  "Calling",
  "Called",
  "Jurisdiction",
  "Traffic",
  "Queries",
  "Territory",
  "Route",
  "Miles",
  "Call id",
  "Rejected",
  "Time",
  "Time zone",
  "Answer time",
  "End time",
  "Status",
  "Call type",
  "Charge number",
  "Warning",
  "Calls",
  "Skipped",
  "Reason",
] as const;
export type UsageColumn = (typeof USAGE_COLUMNS)[number];

/** These carry notes from the calls to their totals, and are not offered as a role for a user's own column. */
export const CARRIED_COLUMNS: readonly UsageColumn[] = ["Warning", "Skipped", "Reason"];

/** How one column of the user's table was understood. */
export interface ColumnUse {
  /** Counted from 0. */
  index: number;
  header: string;
  /** `undefined` for a column that is not used. */
  role: UsageColumn | undefined;
}

/** A usage table, read. `rowsRead` always equals `rowsBilled + rejectedCount + skippedCount`. */
export interface Usage extends Remarks {
  groups: UsageGroup[];
  rowsRead: number;
  rowsBilled: number;
  rejected: RowNote[];
  rejectedCount: number;
  skipped: RowNote[];
  skippedCount: number;
  columns: ColumnUse[];
  /** How the calls were counted, for a bill in which a user's rate is per call. A filed one puts that among the other remarks. */
  callRemarks?: Remarks;
}
