// Books whose tables are arrays, for tests of the engine. All names, usage and rates are made up.
import { agingReport } from "../../src/books/aging";
import { closedMonth, readBooks } from "../../src/books/books";
import { changeBooks, closing, voiding } from "../../src/books/close";
import { invoiceDocument } from "../../src/books/document";
import { issuedHeader, ISSUED_TABLES } from "../../src/books/issued/layout";
import { journalOf } from "../../src/books/journal";
import { blockersOf, draftMonth } from "../../src/books/month/draft";
import { NO_USAGE } from "../../src/books/month/pricing";
import { companyRows } from "../../src/books/tables/company";
import { BOOKS_SHEETS } from "../../src/reports/books-tables";
import { readUsage } from "../../src/tables/usage/read";
import { findTariff } from "../../src/tariffs/catalogue";
import { addMonths, fromIsoDate, isoDate } from "../../src/values/calendar";
import { withZeros } from "../../src/values/zeros";

export const day = fromIsoDate;
export const JULY = day("2023-07-01");

/** Intrastate minutes, which the contract rate prices at a cent each. */
export const minutes = (Minutes, Date, more) => ({
  Date,
  Customer: "A",
  Direction: "originating",
  Jurisdiction: "intrastate",
  Minutes,
  ...more,
});

export const A_CENT = { Element: "Access", Per: "minute", Rate: 0.01, Jurisdiction: "intrastate" };

const grid = (header, rows) =>
  withZeros("typed", [header, ...rows.map((row) => header.map((name) => row[name] ?? ""))]);

export const figures = ({ totals }) =>
  Object.fromEntries(Object.entries(totals).map(([name, amount]) => [name, amount.toNumber() + 0]));

export class MemoryBooks {
  issued = Object.fromEntries(ISSUED_TABLES.map((table) => [table, [issuedHeader(table)]]));
  isLocked = false;

  /** `tables` hold rows as objects, which a test may change at any time. A row is customer A's unless it says otherwise. */
  constructor(tariff, tables = {}) {
    this.tariff = typeof tariff === "string" ? findTariff(tariff) : tariff;
    this.tables = { customers: [{ Name: "Alpha", Address: "1 Road" }], rates: [{ ...A_CENT }], ...tables };
  }

  add(table, ...rows) {
    (this.tables[table] ??= []).push(...rows);
    return rows[0];
  }

  read(isInterrupted = this.isLocked) {
    const own = Object.entries(this.tables).map(([name, rows]) => {
      const everyones = ["rates", "settings", "taxes"].includes(name);
      const header = BOOKS_SHEETS[name].columns.map(([title]) => title);
      return [
        name,
        grid(
          header,
          rows.map((row) => (everyones ? row : { Customer: "A", ...row })),
        ),
      ];
    });
    const books = [
      ["Field", "Value"],
      ...companyRows({ tariff: this.tariff.id, billedBy: "Biller; 2 Street", payTo: "Biller; Box 3" }),
    ];
    return readBooks(this.tariff, { ...Object.fromEntries(own), ...this.issued, books }, isInterrupted);
  }

  /** The open month, billed on the first of the next. A number of dollars stands for that much usage on its 10th. */
  draft(usage = [], { decision, books = this.read(), ...more } = {}) {
    const last = books.issued.months.at(-1)?.month;
    const month = more.month ?? (last ? addMonths(last, 1) : JULY);
    const rows = typeof usage === "number" ? [minutes(usage * 100, isoDate(month + 9))] : usage;
    const billDate = more.billDate ?? addMonths(month, 1);
    const header = [...new Set(rows.flatMap(Object.keys))];
    const read =
      rows.length > 0 ? readUsage(grid(header, rows), this.tariff, books.settingsOn(billDate).reading) : NO_USAGE;
    return draftMonth(books, { ...more, month, billDate, usage: read, decide: () => decision });
  }

  change(plan) {
    const store = {
      wasInterrupted: this.isLocked,
      read: async () => this.read(store.wasInterrupted),
      remove: async (table, rows) =>
        void (this.issued[table] = this.issued[table].filter((_, at) => !rows.includes(at))),
      append: async (table, rows) => void this.issued[table].push(...rows),
      confirm: async () => {},
      release: async (isTidy) => void (this.isLocked = !isTidy),
    };
    return changeBooks(store, JULY, async (books) => plan(books));
  }

  /** Closes the open month, warnings accepted, and resolves to its draft. */
  close(usage, options) {
    return this.change((books) => {
      const draft = this.draft(usage, { ...options, books });
      const [blocker] = blockersOf(draft, true);
      if (blocker) throw new Error(blocker);
      return { close: closing(books, draft), result: draft };
    });
  }

  /** Closes a month for each usage, and resolves to the figures of A's invoices. */
  async months(...usages) {
    const all = [];
    for (const usage of usages) all.push((await this.close(usage)).invoices.map(figures)[0]);
    return all;
  }

  void(month, reason = "A test") {
    return this.change((books) => ({ close: voiding(books, day(`${month}-01`), reason) }));
  }

  closed = (month) => closedMonth(this.read().issued, day(`${month}-01`));
  document = (month, index = 0) => invoiceDocument(this.closed(month).invoices[index]);
  aging = (on) => agingReport(this.read(), day(on));
  journal = (month) => journalOf(this.closed(month), this.read().company.accounts);
}

export const column = (invoices, name) => invoices.map((invoice) => invoice[name]);

/** The descriptions and amounts of one section of an invoice. */
export const sectionLines = ({ sections }, title) =>
  sections
    .filter((section) => section.title === title)
    .flatMap(({ parts }) =>
      parts.flatMap(({ lines }) => lines.map(({ description, amount }) => [description, Number(amount)])),
    );
