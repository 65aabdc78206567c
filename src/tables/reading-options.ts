import type { DateOrder } from "../values/date-text";
import type { DecimalMark } from "../values/number-text";
import type { Direction } from "../values/traffic";
import type { UsageColumn } from "./usage";

export const DURATION_UNITS = ["seconds", "minutes", "time"] as const;
export type DurationUnit = (typeof DURATION_UNITS)[number];

/** The settings that bear on how a usage table is read. */
export interface ReadingOptions {
  /** For rows that give no direction. It may throw a `TariffError`, which refuses the whole table. */
  directionFor(customer: string): Direction | undefined;
  /** True when any row of the settings gives a direction. */
  hasDirection: boolean;
  durationUnit: DurationUnit | undefined;
  dateOrder: DateOrder | undefined;
  decimalMark: DecimalMark | undefined;
  /** From settings such as `Seconds column`: a header, a column number from 1, or `none` to use no column. */
  columns: Partial<Record<UsageColumn, string>>;
}
