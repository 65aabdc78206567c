import type { DateOrder } from "../values/date-text";
import type { DecimalMark } from "../values/number-text";
import type { Zone } from "../values/time-zone";
import type { Direction } from "../values/traffic";
import { isAmong } from "./customer";
import type { ColumnChoices } from "./invoice/columns";
import type { UsageColumn } from "./usage";

export const DURATION_UNITS = ["seconds", "minutes", "time", "milliseconds", "tenths", "hundredths", "hours"] as const;
export type DurationUnit = (typeof DURATION_UNITS)[number];

const BILL_OR_SKIP = ["bill", "skip"] as const;

/** The settings that answer a warning, each with its choices. */
export const RULINGS = {
  "Local calls": BILL_OR_SKIP,
  "Unanswered calls": BILL_OR_SKIP,
  "Long calls": BILL_OR_SKIP,
  "Repeated calls": BILL_OR_SKIP,
  "Subtotal rows": BILL_OR_SKIP,
  "Blank labels": ["fill", "keep"],
  "Unplaced numbers": ["PIU", "reject"],
  "Direction words": ["access", "reversed"],
} as const;
export type Rulings = { [Name in keyof typeof RULINGS]: (typeof RULINGS)[Name][number] };

/** The customers and end offices that some table names. */
export interface Names {
  customers: readonly string[];
  endOffices: readonly string[];
}

export function namesIn(rows: readonly { customer: string; endOffice: string }[]): Names {
  const [customers, endOffices] = [new Set<string>(), new Set<string>()];
  rows.forEach(({ customer, endOffice }) => {
    if (customer) customers.add(customer);
    if (endOffice) endOffices.add(endOffice);
  });
  return { customers: [...customers], endOffices: [...endOffices] };
}

/** The values by which a small table's Customer and End office columns are known. */
export const namesAsValues = (names: Names | undefined) =>
  names ? { Customer: isAmong(names.customers), "End office": isAmong(names.endOffices) } : {};

/** The settings that bear on how a usage table is read. */
export interface ReadingOptions {
  /** For rows that give no direction. It may throw a `TariffError`, which refuses the whole table. */
  directionFor(customer: string): Direction | undefined;
  /** True when any row of the settings gives a direction. */
  hasDirection: boolean;
  hasMiles: boolean;
  durationUnit: DurationUnit | undefined;
  dateOrder: DateOrder | undefined;
  decimalMark: DecimalMark | undefined;
  /** The zone of times that carry none. */
  zone: Zone | undefined;
  /** The one sheet of a workbook that holds the usage. */
  sheet: string | undefined;
  /** From settings such as `Seconds column`: a header, a column number from 1, or `none` to use no column. */
  columns: Partial<Record<UsageColumn, string>>;
  invoiceColumns: ColumnChoices;
  /** The headers, or numbers, of columns that change no figure. */
  ignored: readonly string[];
  rulings: Partial<Rulings>;
  /** Those that the settings name, by which a column of them is known. */
  names: Names;
}

export const NO_OPTIONS: ReadingOptions = {
  directionFor: () => undefined,
  hasDirection: false,
  hasMiles: false,
  durationUnit: undefined,
  dateOrder: undefined,
  decimalMark: undefined,
  zone: undefined,
  sheet: undefined,
  columns: {},
  invoiceColumns: {},
  ignored: [],
  rulings: {},
  names: { customers: [], endOffices: [] },
};
