import type { Settings } from "../tables/settings";
import type { RowNote, Usage } from "../tables/usage";
import type { Warning } from "../tables/warning";
import type { Tariff } from "../tariffs/schema";
import type { Day } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import type { Step } from "../values/explained";
import type { Sequence } from "../values/sequence";
import type { Direction, LineJurisdiction, Traffic, Unit } from "../values/traffic";
import type { Part } from "./parts";
import type { Need } from "./pricing/price";

/** A customer's time at one end office, and the whole minutes that it is rounded up to. */
export interface RoundUp {
  ticks: bigint;
  minutes: bigint;
}

/** Its fields may be getters, so it cannot be copied by spreading. `repriced` makes a changed one. */
export interface BillLine {
  customer: string;
  endOffice: string;
  direction: Direction;
  traffic: Traffic;
  jurisdiction: LineJurisdiction;
  element: string;
  /** Unrounded. */
  quantity: Decimal;
  /** The quantity as it is printed, to six places. Unlike `quantity`, `parts` and `steps`, it needs no workings. */
  millionths: bigint;
  unit: Unit;
  /** `undefined`, as is `amount`, when the line has no price. */
  rate: Decimal | undefined;
  amount: Decimal | undefined;
  /** The amount again, for summing and printing. */
  cents: bigint | undefined;
  /** Where the rate comes from, or why there is none. */
  source: string;
  /** Set exactly when the line has no price. */
  need: Need | undefined;
  /** True for interstate traffic under a state tariff, and intrastate under a federal one. It may go without a price. */
  isOtherTariffs: boolean;
  /** True when the federal ceiling stands in for a missing rate. */
  isAtCeiling: boolean;
  /** The usage behind the line, with any that a factor of 0% or 100% keeps off it. */
  parts: Part[];
  /** From the usage rows through the factors and the rate to the amount. */
  steps(): Step[];
}

export interface Bill {
  tariff: Tariff;
  usage: Usage;
  lines: BillLine[];
  /** The sum of the priced lines. */
  total: Decimal;
  /** Why the total is not the whole bill, as sentences. Empty exactly when the bill is complete. */
  incomplete: string[];
  /** What may make the total wrong, though the bill stands. */
  warnings: Warning[];
  assumptions: string[];
  /** As they were read beside this usage. */
  settings: Settings;
  /** The first and last usage dates; `undefined` when no row was billed. */
  period: { first: Day; last: Day } | undefined;
  /** The earliest of the customers' bill dates, if the settings give any. */
  billDate: Day | undefined;
  /** The rows that the settings `Usage from` and `Usage to` keep off the bill. */
  rowsOutside: number;
}

export interface LineRecord extends Pick<
  BillLine,
  "customer" | "endOffice" | "direction" | "traffic" | "jurisdiction" | "element" | "unit" | "source"
> {
  quantity: string;
  rate: string | null;
  amount: string | null;
}

/** A bill as `tariff bill --format json` prints it. */
export interface BillRecord {
  total: string;
  complete: boolean;
  lines: Sequence<LineRecord>;
  rejected: RowNote[];
  rejectedCount: number;
  skipped: RowNote[];
  assumptions: string[];
  warnings: Pick<Warning, "kind" | "text">[];
}
