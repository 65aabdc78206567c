// The settings that there are, and how each one's value is read.
import type { Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { DATE_ORDERS, type DateOrder } from "../../values/date-text";
import type { Decimal } from "../../values/decimal";
import type { DecimalMark } from "../../values/number-text";
import { oneOf, readAmount, readDay, refuse, type Reader } from "../../values/read";
import { parseZone, type Zone } from "../../values/time-zone";
import type { Direction, Route } from "../../values/traffic";
import { readDirection, readRoute } from "../conditions";
import { INVOICE_COLUMNS, invoiceColumnSetting } from "../invoice/columns";
import { DURATION_UNITS, RULINGS, type DurationUnit, type Rulings } from "../reading-options";
import { USAGE_COLUMNS } from "../usage";

export const FACTOR_SETTINGS = [
  "PIU originating",
  "PIU terminating",
  "PIU 8YY",
  "PVU customer",
  "PVU company",
  "PVU state default",
  "Billing percentage",
  "PVU customer originating",
  "PVU customer terminating",
  "PVU company originating",
  "PVU company terminating",
] as const;
type FactorSetting = (typeof FACTOR_SETTINGS)[number];

export const RATE_RULINGS = { "Missing rates": ["leave", "ceiling"], "Rates above ceiling": ["warn", "keep"] } as const;

interface OtherValues extends Rulings {
  Direction: Direction;
  Territory: string;
  Route: Route;
  Miles: Decimal;
  "Bill date": Day;
  "Usage from": Day;
  "Usage to": Day;
  "Duration unit": DurationUnit;
  "Date order": DateOrder;
  "Decimal mark": DecimalMark;
  "Time zone": Zone;
  "Usage sheet": string;
  "Ignore column": string;
  "Missing rates": (typeof RATE_RULINGS)["Missing rates"][number];
  "Rates above ceiling": (typeof RATE_RULINGS)["Rates above ceiling"][number];
}
export type SettingValues = Record<FactorSetting, Decimal> & OtherValues;
export type SettingName = keyof SettingValues;

const readText: Reader<string> = (_, cell) => String(cell).trim();
export const MARK_WORDS = ["point", "comma"] as const;
const readMarkWord = oneOf(MARK_WORDS);
const readMark: Reader<DecimalMark> = (name, cell) =>
  cell === "." || cell === "," ? cell : readMarkWord(name, cell) === "point" ? "." : ",";

const readZone: Reader<Zone> = (name, cell) => {
  const zone = parseZone(String(cell));
  if (!zone) throw refuse(name, cell, "Write UTC, or an IANA zone such as America/Chicago.");
  return zone;
};

type Readers<Values> = { [Name in keyof Values]: Reader<Values[Name]> };

const READERS: Readers<OtherValues> = {
  Direction: readDirection,
  Territory: readText,
  Route: readRoute,
  Miles: readAmount,
  "Bill date": readDay,
  "Usage from": readDay,
  "Usage to": readDay,
  "Duration unit": oneOf(DURATION_UNITS),
  "Date order": oneOf(DATE_ORDERS),
  "Decimal mark": readMark,
  "Time zone": readZone,
  "Usage sheet": readText,
  "Ignore column": readText,
  ...(Object.fromEntries(Object.entries(RULINGS).map(([name, choices]) => [name, oneOf(choices)])) as Readers<Rulings>),
  "Missing rates": oneOf(RATE_RULINGS["Missing rates"]),
  "Rates above ceiling": oneOf(RATE_RULINGS["Rates above ceiling"]),
};

export const readerOf = (name: string): Reader<unknown> => READERS[name as keyof OtherValues] ?? readText;

export const SETTING_NAMES = [...FACTOR_SETTINGS, ...Object.keys(READERS)] as SettingName[];
const USAGE_COLUMN_SETTINGS = USAGE_COLUMNS.map((column) => `${column} column`);
export const INVOICE_COLUMN_SETTINGS = INVOICE_COLUMNS.map(invoiceColumnSetting);
export const COLUMN_SETTINGS = [...USAGE_COLUMN_SETTINGS, ...INVOICE_COLUMN_SETTINGS];
/** Those that say how usage is read, and so serve every customer. */
export const READING_SETTINGS = [
  "Duration unit",
  "Date order",
  "Decimal mark",
  "Time zone",
  "Usage sheet",
  "Ignore column",
  ...Object.keys(RULINGS),
  ...USAGE_COLUMN_SETTINGS,
];
export const UNDATED_SETTINGS = [
  "Bill date",
  "Usage from",
  "Usage to",
  "Rates above ceiling",
  ...READING_SETTINGS,
  ...INVOICE_COLUMN_SETTINGS,
];
/** Those that may differ from one end office to the next. */
export const OFFICE_SETTINGS = [
  "Territory",
  "Route",
  "Miles",
  "Billing percentage",
  "PIU originating",
  "PIU terminating",
  "PIU 8YY",
];

const OTHER_WORDINGS: Record<string, SettingName> = {
  originatingpiu: "PIU originating",
  terminatingpiu: "PIU terminating",
  "8yypiu": "PIU 8YY",
  piutollfree: "PIU 8YY",
  customerpvu: "PVU customer",
  companypvu: "PVU company",
  invoicedate: "Bill date",
};

export const isFactor = (name: string): name is FactorSetting => (FACTOR_SETTINGS as readonly string[]).includes(name);

/** A setting's own name, for any way of writing it. */
export function settingName(written: string): string | undefined {
  const key = nameKey(written);
  return (
    [...SETTING_NAMES, ...COLUMN_SETTINGS].find((name) => nameKey(name) === key) ??
    (Object.hasOwn(OTHER_WORDINGS, key) ? OTHER_WORDINGS[key] : undefined)
  );
}
