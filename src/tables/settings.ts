import { isoDate, type Day } from "../values/calendar";
import { isBlankOrZero, isLeftOut, nameKey, quote, type Cell, type Grid } from "../values/cell";
import type { DateOrder } from "../values/date-text";
import type { Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import type { DecimalMark } from "../values/number-text";
import { oneOf, readAmount, readDay, refuse, type Reader } from "../values/read";
import { listed } from "../values/text";
import type { Direction, Route } from "../values/traffic";
import { readDirection, readRoute } from "./conditions";
import { customerKey } from "./customer";
import { reportedFactors } from "./reported-factors";
import { DURATION_UNITS, type DurationUnit, type ReadingOptions } from "./reading-options";
import { hasHeader, readTable, type TableRow } from "./table";
import { USAGE_COLUMNS } from "./usage";

export const FACTOR_SETTINGS = [
  "PIU originating",
  "PIU terminating",
  "PIU 8YY",
  "PVU customer",
  "PVU company",
  "PVU state default",
  "Billing percentage",
] as const;
type FactorSetting = (typeof FACTOR_SETTINGS)[number];

interface OtherValues {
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
}
export type SettingValues = Record<FactorSetting, Decimal> & OtherValues;
export type SettingName = keyof SettingValues;

const readText: Reader<string> = (_, cell) => String(cell).trim();
const readMarkWord = oneOf(["point", "comma"]);
const readMark: Reader<DecimalMark> = (name, cell) =>
  cell === "." || cell === "," ? cell : readMarkWord(name, cell) === "point" ? "." : ",";

const READERS: { [Name in keyof OtherValues]: Reader<OtherValues[Name]> } = {
  Direction: readDirection,
  Territory: readText,
  Route: readRoute,
  Miles: readAmount,
  "Bill date": readDay,
  "Usage from": readDay,
  "Usage to": readDay,
  "Duration unit": oneOf(DURATION_UNITS),
  "Date order": oneOf(["month first", "day first"]),
  "Decimal mark": readMark,
};

export const SETTING_NAMES = [...FACTOR_SETTINGS, ...Object.keys(READERS)] as SettingName[];
const COLUMN_SETTINGS = USAGE_COLUMNS.map((column) => `${column} column`);
const WHOLE_TABLE = ["Duration unit", "Date order", "Decimal mark", ...COLUMN_SETTINGS];
const UNDATED = ["Bill date", "Usage from", "Usage to", ...WHOLE_TABLE];

const OTHER_WORDINGS: Record<string, SettingName> = {
  originatingpiu: "PIU originating",
  terminatingpiu: "PIU terminating",
  "8yypiu": "PIU 8YY",
  piutollfree: "PIU 8YY",
  customerpvu: "PVU customer",
  companypvu: "PVU company",
  invoicedate: "Bill date",
};

/** One row of the settings. */
export interface Setting<Value> {
  value: Value;
  row: number;
  /** `""` for a row that serves every customer. */
  customer: string;
  from: Day | undefined;
}

export interface Settings {
  reading: ReadingOptions;
  /** The row in force for a customer on a date: the customer's own rows first, then the latest From. */
  inForce<Name extends SettingName>(name: Name, customer: string, day?: Day): Setting<SettingValues[Name]> | undefined;
  billDateFor(customer: string): Day | undefined;
  /** The customers that have rows of their own. */
  customers: string[];
  assumptions: string[];
}

export const SETTINGS_TABLE = {
  name: "settings",
  columns: {
    Setting: ["Name", "Setting name", "Parameter", "Factor", "Key"],
    Value: ["Setting value"],
    Customer: ["CIC", "Carrier", "Carrier code", "Customer code", "Customer id", "Customer name", "Account"],
    From: ["Effective", "Effective date", "Effective from", "From date", "Start", "Start date"],
  },
  required: ["Setting", "Value"],
  dates: ["From", "Value"],
  numbers: ["Value"],
} as const;
type Row = TableRow<keyof typeof SETTINGS_TABLE.columns>;

const isFactor = (name: string): name is FactorSetting => (FACTOR_SETTINGS as readonly string[]).includes(name);

/** A setting's own name, for any way of writing it. */
export function settingName(written: string): string | undefined {
  const key = nameKey(written);
  return (
    [...SETTING_NAMES, ...COLUMN_SETTINGS].find((name) => nameKey(name) === key) ??
    (Object.hasOwn(OTHER_WORDINGS, key) ? OTHER_WORDINGS[key] : undefined)
  );
}

function hasNoValue(name: string | undefined, value: Cell): boolean {
  if (name && COLUMN_SETTINGS.includes(name)) return isBlankOrZero(value);
  const takesZero = name !== undefined && (isFactor(name) || name === "Miles");
  return isLeftOut(value) || (value === 0 && !takesZero);
}

function namedRows(rows: Row[], assumptions: string[]): { name: string; row: Row }[] {
  return rows.flatMap((row) => {
    const name = settingName(row.text("Setting"));
    if (hasNoValue(name, row.cell("Value"))) {
      assumptions.push(`Settings row ${row.number} (${quote(row.cell("Setting"))}) has no value and is not used.`);
      return [];
    }
    if (name) return [{ name, row }];
    throw refuse(
      row.place("Setting"),
      row.cell("Setting"),
      `Write ${listed([...SETTING_NAMES, "a column's choice such as Seconds column"])}.`,
    );
  });
}

function readRows(rows: Row[], assumptions: string[]): Map<string, Setting<unknown>[]> {
  const named = namedRows(rows, assumptions);
  const factors = reportedFactors(
    named
      .filter(({ name }) => isFactor(name))
      .map(({ name, row }) => ({ name, row: row.number, cell: row.cell("Value") })),
  );
  assumptions.push(...factors.assumptions);

  const settings = new Map<string, Setting<unknown>[]>();
  for (const { name, row } of named) {
    const where = `Settings row ${row.number}`;
    const read: Reader<unknown> = READERS[name as keyof OtherValues] ?? readText;
    const value = factors.byRow.get(row.number) ?? read(`${where}: ${name}`, row.cell("Value"));
    const setting = { value, row: row.number, customer: row.text("Customer"), from: row.day("From") };
    if (setting.from !== undefined && UNDATED.includes(name))
      throw badInput(`${where}: ${name} takes no From date. Clear that cell.`);
    if (setting.customer && WHOLE_TABLE.includes(name))
      throw badInput(`${where}: ${name} serves the whole usage table. Clear its Customer cell.`);
    if (name === "Miles" && row.cell("Value") === 0)
      assumptions.push(`${where}: Miles is 0, which may be a blank cell. If the miles are not known, delete the row.`);

    const key = `${name}\n${customerKey(setting.customer)}`;
    const siblings = settings.get(key) ?? [];
    const twin = siblings.find(({ from }) => from === setting.from);
    if (twin && String(twin.value) !== String(value)) {
      const when = setting.from === undefined ? "" : ` from ${isoDate(setting.from)}`;
      throw badInput(
        `Settings rows ${twin.row} and ${row.number} give different values for ${name}${when}. Delete one, or give it its own Customer or From.`,
      );
    }
    settings.set(
      key,
      [...siblings, setting].sort((a, b) => (b.from ?? 0) - (a.from ?? 0)),
    );
  }
  return settings;
}

export const isSettingsTable = (grid: Grid) => hasHeader(grid, SETTINGS_TABLE);

/** Reads the `Setting | Value | Customer | From` table. `billDate` takes the place of any Bill date in it. */
export function readSettings(grid?: Grid, billDate?: Day): Settings {
  const table = grid && readTable(grid, SETTINGS_TABLE);
  const assumptions = [...(table?.assumptions ?? [])];
  const settings = readRows(table?.rows ?? [], assumptions);
  const rowsOf = (name: string, customer: string) => settings.get(`${name}\n${customerKey(customer)}`) ?? [];

  function inForce<Name extends SettingName>(name: Name, customer: string, day = Infinity) {
    const found = [...rowsOf(name, customer), ...rowsOf(name, "")].find(({ from = 0 }) => from <= day);
    return found as Setting<SettingValues[Name]> | undefined;
  }

  const billDateFor = (customer: string) => billDate ?? inForce("Bill date", customer)?.value;

  /** Rows are sorted by direction as they are read, before the latest usage date is known. */
  function directionFor(customer: string): Direction | undefined {
    const day = billDateFor(customer);
    const rows = [...rowsOf("Direction", customer), ...rowsOf("Direction", "")];
    const chosen = inForce("Direction", customer, day);
    if (day === undefined && chosen?.from !== undefined && rows.some(({ value }) => value !== chosen.value)) {
      throw badInput(
        `Settings row ${chosen.row}: Direction changes with a From date. Add a Bill date setting to say which row is in force.`,
      );
    }
    return chosen?.value;
  }

  const columns = USAGE_COLUMNS.flatMap((column) =>
    rowsOf(`${column} column`, "").map(({ value }) => [column, String(value)]),
  );
  return {
    reading: {
      directionFor,
      hasDirection: [...settings.keys()].some((key) => key.startsWith("Direction\n")),
      durationUnit: inForce("Duration unit", "")?.value,
      dateOrder: inForce("Date order", "")?.value,
      decimalMark: inForce("Decimal mark", "")?.value,
      columns: Object.fromEntries(columns),
    },
    inForce,
    billDateFor,
    customers: [...new Set([...settings.values()].flat().map(({ customer }) => customer))].filter(Boolean),
    assumptions,
  };
}
