import { isoDate, type Day } from "../../values/calendar";
import { isBlankOrZero, isErrorValue, isLeftOut, quote, type Cell } from "../../values/cell";
import { badInput } from "../../values/errors";
import { refuse } from "../../values/read";
import { listed } from "../../values/text";
import { isAny } from "../conditions";
import { CUSTOMER_WORDINGS, customerKey, OFFICE_WORDINGS } from "../customer";
import type { Table } from "../table";
import { warning, type Remarks } from "../warning";
import {
  COLUMN_SETTINGS,
  isFactor,
  OFFICE_SETTINGS,
  readerOf,
  READING_SETTINGS,
  SETTING_NAMES,
  settingName,
  UNDATED_SETTINGS,
} from "./names";
import { reportedFactors } from "./reported-factors";

/** One row of the settings. */
export interface Setting<Value> {
  value: Value;
  row: number;
  /** `""` for a row that serves every customer, or every end office. */
  customer: string;
  endOffice: string;
  from: Day | undefined;
}

export const SETTINGS_TABLE = {
  name: "settings",
  columns: {
    Setting: ["Name", "Setting name", "Parameter", "Factor", "Key"],
    Value: ["Setting value"],
    Customer: CUSTOMER_WORDINGS,
    From: ["Effective", "Effective date", "Effective from", "From date", "Start", "Start date", "As of", "Valid from"],
    "End office": OFFICE_WORDINGS,
  },
  required: ["Setting", "Value"],
  dates: ["From", "Value"],
  numbers: ["Value"],
  labels: ["Customer", "End office"],
  unreadMay: "limit its rows to some customers, end offices or dates",
} as const;
type SettingsTable = Table<keyof typeof SETTINGS_TABLE.columns>;
type Row = SettingsTable["rows"][number];

export const settingKey = (name: string, customer: string, endOffice = "") =>
  `${name}\n${customerKey(customer)}\n${customerKey(endOffice)}`;

function hasNoValue(name: string | undefined, value: Cell): boolean {
  if (name && COLUMN_SETTINGS.includes(name)) return isBlankOrZero(value);
  const takesZero = name !== undefined && (isFactor(name) || name === "Miles");
  return isLeftOut(value) || (value === 0 && !takesZero);
}

function namedRows(rows: Row[], { assumptions, warnings }: Remarks): { name: string; row: Row }[] {
  const named = rows.map((row) => ({ name: settingName(row.text("Setting")), row }));
  const blank = named.filter(({ name, row }) => hasNoValue(name, row.cell("Value")));
  for (const { row } of blank) {
    assumptions.push(`Settings row ${row.number} (${quote(row.cell("Setting"))}) has no value and is not used.`);
  }
  if (
    blank.length > 0 &&
    blank.length === rows.length &&
    blank.some(({ name, row }) => name && row.cell("Value") !== "none")
  ) {
    warnings.push(
      warning(
        "settings",
        "No row of the settings has a value, so the bill uses only the tariff's defaults. Fill in the Value column, or write none.",
      ),
    );
  }
  return named.flatMap((one) => {
    const { name, row } = one;
    if (blank.includes(one)) return [];
    if (name) return [{ name, row }];
    throw refuse(
      row.place("Setting"),
      row.cell("Setting"),
      `Write ${listed([...SETTING_NAMES, "a column's choice such as Seconds column"])}.`,
    );
  });
}

function checkScope(name: string, { row, from, customer, endOffice }: Setting<unknown>): void {
  const where = `Settings row ${row}: ${name}`;
  if (from !== undefined && UNDATED_SETTINGS.includes(name))
    throw badInput(`${where} takes no From date. Clear that cell.`);
  const table = READING_SETTINGS.includes(name) ? "usage table" : COLUMN_SETTINGS.includes(name) && "invoice";
  if (customer && table) throw badInput(`${where} applies to the whole ${table}. Clear its Customer cell.`);
  if (endOffice && !OFFICE_SETTINGS.includes(name)) {
    throw badInput(
      `${where} cannot differ by end office, as only ${listed(OFFICE_SETTINGS, "and")} can. Clear its End office cell.`,
    );
  }
}

const valueKey = ({ value }: Setting<unknown>) => String((value as { name?: string }).name ?? value);

/** The headers of the columns in doubt. While they `mayYetBeRead`, they may part two rows that disagree. */
interface Doubts {
  headers: string[];
  mayYetBeRead: boolean;
}

const twinCure = ({ headers }: Doubts) =>
  headers.length === 0
    ? "Delete one, or give it its own Customer, End office or From."
    : `If the unread column ${listed(headers.map((header) => quote(header)))} tells them apart, rename it Customer, End office or From. If not, delete one.`;

/** The rows by `settingKey`, latest first. Rows that disagree are refused. */
export function readRows(table: SettingsTable, remarks: Remarks, doubts: Doubts): Map<string, Setting<unknown>[]> {
  const noteZero = (subject: string, cure: string) => table.noteZero(remarks, subject, cure);
  const mayPartThem = doubts.mayYetBeRead && doubts.headers.length > 0;
  const named = namedRows(table.rows, remarks);
  const factors = reportedFactors(
    named
      .filter(({ name }) => isFactor(name))
      .map(({ name, row }) => ({ name, row: row.number, cell: row.cell("Value") })),
  );
  remarks.assumptions.push(...factors.assumptions);

  const settings = new Map<string, Setting<unknown>[]>();
  for (const { name, row } of named) {
    const where = `Settings row ${row.number}`;
    const cell = row.cell("Value");
    if (isErrorValue(cell)) throw refuse(`${where}: ${name}`, cell, "Fix the formula, or give the value.");
    const scope = (column: "Customer" | "End office") => (isAny(row.cell(column)) ? "" : row.text(column));
    const setting = {
      value: factors.byRow.get(row.number) ?? readerOf(name)(`${where}: ${name}`, cell),
      row: row.number,
      customer: scope("Customer"),
      endOffice: scope("End office"),
      from: row.day("From"),
    };
    checkScope(name, setting);
    if (cell === 0 && name === "Miles") noteZero(`${where}: Miles is 0`, "If the miles are not known, delete the row.");
    if (cell === 0 && isFactor(name)) noteZero(`${where}: ${name} is 0%`, "If no factor was reported, delete the row.");

    const key = settingKey(name, setting.customer, setting.endOffice);
    const siblings = settings.get(key) ?? [];
    const twin = siblings.find(({ from }) => from === setting.from);
    if (twin && valueKey(twin) !== valueKey(setting) && name !== "Ignore column" && !mayPartThem) {
      const when = setting.from === undefined ? "" : ` from ${isoDate(setting.from)}`;
      throw badInput(
        `Settings rows ${twin.row} and ${row.number} give different values for ${name}${when}. ${twinCure(doubts)}`,
      );
    }
    settings.set(
      key,
      [...siblings, setting].sort((a, b) => (b.from ?? 0) - (a.from ?? 0)),
    );
  }
  return settings;
}
