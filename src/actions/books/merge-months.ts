// Joins the monthly workbooks' copies of each table into the books' one, by giving rows their dates.
import type { BooksTable } from "../../books/books";
import { itemOf } from "../../books/tables/charge-prices";
import { BOOKS_SHEETS } from "../../reports/books-tables";
import { DATE_SETTINGS } from "../../reports/input-sheets";
import { dayOfMoment } from "../../rules/outage-log";
import { customerKey } from "../../tables/customer";
import { readRates } from "../../tables/rates";
import { endOfMonth, type Day } from "../../values/calendar";
import { cellText, isBlank, type Cell, type Grid } from "../../values/cell";
import { attempt } from "../../values/errors";
import { groupBy } from "../../values/group-by";
import { readDay } from "../../values/read";
import { isReadingSetting } from "../bill/answers";
import { filledRows, headerOf } from "../bill/input-table";
import { placesIn } from "./append";
import { settingsRows } from "./edits";
import type { OldMonth } from "./old-months";

type Table = keyof OldMonth["tables"];
type Row = Cell[];

const columnOf = (table: BooksTable, header: string) => headerOf(BOOKS_SHEETS[table].columns).indexOf(header);
const dayIn = (row: Row, column: number) =>
  isBlank(row[column]) ? undefined : attempt(() => readDay("", row[column] ?? null)).value;

/** The books' tables, as far as the months that have been added. */
export class MergedTables {
  readonly rows: Record<Table, Grid> = {
    settings: [],
    rates: [],
    charges: [],
    outages: [],
    payments: [],
    balances: [],
    taxes: [],
    customers: [],
  };
  /** For each table, the rows that stood in the last month, by their cells there. */
  private readonly standing = new Map<Table, Map<string, Row[]>>();
  private isFirst = true;

  /** The last month brings the rows that were waiting for a later one too. */
  add(old: OldMonth, billDate: Day, isLast: boolean): void {
    const { month, tariff, tables } = old.inputs;
    const cellsOf = (table: Table, rows: readonly { row: number }[]) => {
      const { grid } = old.tables[table];
      const places = placesIn(grid, BOOKS_SHEETS[table].columns);
      return rows.map(({ row }) => places.map((place) => grid[row - 1]?.[place ?? -1] ?? ""));
    };
    const once = (table: Table, rows: readonly { row: number }[], dateColumn?: string) => {
      const own = cellsOf(table, [...rows, ...(table === "settings" || table === "rates" ? [] : tables[table].faults)]);
      const at = columnOf(table, dateColumn ?? "");
      for (const row of own) if (at >= 0 && isBlank(row[at])) row[at] = month;
      this.rows[table].push(...own);
    };
    const isDue = (day: Day, last = endOfMonth(month)) => isLast || day <= last;
    const isMonthly = (row: (typeof tables.charges.rows)[number]) =>
      attempt(() => itemOf(tariff, row).billed).value === "monthly";
    const [monthly, oneTime] = [true, false].map((is) => tables.charges.rows.filter((row) => isMonthly(row) === is));

    this.carry("rates", cellsOf("rates", readRates(old.tables.rates.grid).rows), month, ["From", "To"]);
    this.carry("charges", cellsOf("charges", monthly ?? []), month, ["Start", "End"]);
    this.carry(
      "taxes",
      cellsOf(
        "taxes",
        tables.taxes.rows.filter((tax) => "percent" in tax),
      ),
      month,
      ["From", "To"],
    );
    once("charges", oneTime?.filter(({ start = month }) => isDue(start)) ?? [], "Start");
    once(
      "taxes",
      tables.taxes.rows.filter((tax) => "amount" in tax),
      "From",
    );
    once(
      "outages",
      tables.outages.rows.filter(({ start }) => isDue(dayOfMoment(start))),
    );
    once(
      "payments",
      tables.payments.rows.filter(({ date }) => isDue(date, billDate)),
    );
    if (this.isFirst) once("balances", tables.balances.rows);

    const customers = [...this.rows.customers, ...cellsOf("customers", tables.customers.rows)];
    this.rows.customers = [...groupBy(customers, ([code]) => customerKey(cellText(code))).values()].map(
      (own) => own.at(-1) ?? [],
    );
    this.addSettings(filledRows(settingsRows(old.tables.settings.grid).rows), billDate);
    this.isFirst = false;
  }

  /** A row that is new starts with the month, and one that is gone ends before it. */
  private carry(table: Table, rows: Grid, month: Day, dates: [string, string]): void {
    const [start = -1, end = -1] = dates.map((header) => columnOf(table, header));
    const ignored = table === "charges" ? [end, columnOf(table, "Billed through")] : [end];
    const before = this.standing.get(table) ?? new Map<string, Row[]>();
    const now = new Map<string, Row[]>();
    for (const row of rows) {
      const key = JSON.stringify(row.filter((_, column) => !ignored.includes(column)));
      const known = before.get(key)?.shift();
      if (known) known[end] = row[end] ?? "";
      else {
        if (!this.isFirst && (dayIn(row, start) ?? 0) < month && (dayIn(row, end) ?? month) >= month)
          row[start] = month;
        this.rows[table].push(row);
      }
      now.set(key, [...(now.get(key) ?? []), known ?? row]);
    }
    for (const row of [...before.values()].flat()) {
      if ((dayIn(row, start) ?? 0) >= month) this.rows[table].splice(this.rows[table].indexOf(row), 1);
      else if ((dayIn(row, end) ?? month) >= month) row[end] = month - 1;
    }
    this.standing.set(table, now);
  }

  /** A factor that is new in a month is in force from that month's bill date. How usage is read is the latest month's. */
  private addSettings(all: Grid, billDate: Day): void {
    const from = columnOf("settings", "From");
    const rows = all
      .filter(([name = null]) => !DATE_SETTINGS.includes(name))
      .map((row) => row.slice(0, BOOKS_SHEETS.settings.columns.length));
    const before = this.standing.get("settings");
    const kept = this.rows.settings.filter(([name]) => !isReadingSetting(name));
    const added = rows.flatMap((row) => {
      if (!before || isReadingSetting(row[0])) return [row];
      if (before.has(JSON.stringify(row))) return [];
      return [row.map((cell, column) => (column === from ? Math.max(dayIn(row, from) ?? 0, billDate) : cell))];
    });
    this.rows.settings = [...kept, ...added];
    this.standing.set("settings", new Map(rows.map((row) => [JSON.stringify(row), []])));
  }
}
