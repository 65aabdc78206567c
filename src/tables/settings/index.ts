import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import type { Direction } from "../../values/traffic";
import { INVOICE_COLUMNS, invoiceColumnSetting } from "../invoice/columns";
import { namesAsValues, RULINGS, type Names, type ReadingOptions, type Rulings } from "../reading-options";
import { hasHeader, readTable } from "../table";
import { USAGE_COLUMNS } from "../usage";
import type { Remarks } from "../warning";
import { settingName, type SettingName, type SettingValues } from "./names";
import { readRows, settingKey, SETTINGS_TABLE, type Setting } from "./rows";

export { FACTOR_SETTINGS, READING_SETTINGS, SETTING_NAMES, settingName } from "./names";
export { SETTINGS_TABLE, type Setting, type SettingName, type SettingValues };

export interface Settings extends Remarks {
  reading: ReadingOptions;
  /** The row in force on a date: one for both customer and office first, then for either, and among those the latest. */
  inForce<Name extends SettingName>(
    name: Name,
    customer: string,
    day?: Day,
    endOffice?: string,
  ): Setting<SettingValues[Name]> | undefined;
  billDateFor(customer: string): Day | undefined;
  /** Every row of one setting. */
  rowsNamed(name: SettingName): Setting<unknown>[];
  /** The same settings, with any column read whose values are the usage's customers or end offices. */
  knowing(names: Names): Settings;
}

export const isSettingsTable = (grid: Grid) => hasHeader(grid, SETTINGS_TABLE);

function tableOf(grid: Grid, names: Names | undefined) {
  const table = readTable(grid, SETTINGS_TABLE);
  if (table.unread.length === 0) return table;
  const ignored = table.rows
    .filter((row) => settingName(row.text("Setting")) === "Ignore column")
    .map((row) => row.text("Value"));
  return readTable(grid, SETTINGS_TABLE, { values: namesAsValues(names), ignored });
}

/**
 * Reads the `Setting | Value | Customer | From | End office` table. `billDate` takes the place of any Bill date in it,
 * and `names` are those of the usage, once it has been read.
 */
export function readSettings(grid?: Grid, billDate?: Day, names?: Names): Settings {
  const table = grid && tableOf(grid, names);
  const remarks: Remarks = { assumptions: [...(table?.assumptions ?? [])], warnings: [...(table?.warnings ?? [])] };
  const isOpen = !names && Boolean(table?.unread.length);
  const headers = (table?.unread ?? []).filter(({ isInDoubt }) => isInDoubt).map(({ header }) => header);
  const settings = table
    ? readRows(table, remarks, { headers, mayYetBeRead: isOpen })
    : new Map<string, Setting<unknown>[]>();
  const rowsOf = (name: string, customer = "", endOffice = "") =>
    settings.get(settingKey(name, customer, endOffice)) ?? [];

  function inForce<Name extends SettingName>(name: Name, customer: string, day = Infinity, endOffice = "") {
    const latest = (who: string, where: string) =>
      rowsOf(name, who, where).find(({ from = 0 }) => from <= day) as Setting<SettingValues[Name]> | undefined;
    const both = latest(customer, endOffice);
    if (both || !customer || !endOffice) return both ?? latest("", "");
    const [theirs, its] = [latest(customer, ""), latest("", endOffice)];
    if (theirs && its && String(theirs.value) !== String(its.value)) {
      throw badInput(
        `Settings row ${theirs.row} gives ${name} for the customer ${customer}, and row ${its.row} gives another for the end office ${endOffice}. Add a row that names both, or delete one.`,
      );
    }
    return theirs ?? its ?? latest("", "");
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

  function knowing(known: Names): Settings {
    const read = readSettings(grid, billDate, known);
    const turned = known.customers.find((customer) => read.reading.directionFor(customer) !== directionFor(customer));
    if (turned === undefined) return read;
    throw badInput(
      `The settings give ${turned} a Direction of its own, under a header that is not known. Rename that column Customer.`,
    );
  }

  const all = [...settings.values()].flat();
  const has = (name: string) => [...settings.keys()].some((key) => key.startsWith(`${name}\n`));
  const general = <Name extends SettingName>(name: Name) => inForce(name, "")?.value;
  const named = (key: "customer" | "endOffice") => [...new Set(all.map((setting) => setting[key]))].filter(Boolean);
  const chosen = <Column extends string>(columns: readonly Column[], setting: (column: Column) => string) =>
    Object.fromEntries(
      columns.flatMap((column) => rowsOf(setting(column)).map(({ value }) => [column, String(value)])),
    );
  const result: Settings = {
    reading: {
      directionFor,
      hasDirection: has("Direction"),
      hasMiles: has("Miles"),
      durationUnit: general("Duration unit"),
      dateOrder: general("Date order"),
      decimalMark: general("Decimal mark"),
      zone: general("Time zone"),
      sheet: general("Usage sheet"),
      columns: chosen(USAGE_COLUMNS, (column) => `${column} column`),
      invoiceColumns: chosen(INVOICE_COLUMNS, invoiceColumnSetting),
      ignored: rowsOf("Ignore column").map(({ value }) => String(value)),
      rulings: Object.fromEntries((Object.keys(RULINGS) as (keyof Rulings)[]).map((name) => [name, general(name)])),
      names: { customers: named("customer"), endOffices: named("endOffice") },
    },
    inForce,
    billDateFor,
    rowsNamed: (name) => [...settings].flatMap(([key, rows]) => (key.startsWith(`${name}\n`) ? rows : [])),
    knowing: (known) => (isOpen ? knowing(known) : result),
    ...remarks,
  };
  return result;
}
