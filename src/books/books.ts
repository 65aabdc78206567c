// The books, read from their tables. Sheets and files look the same from here.
import { customerKey } from "../tables/customer";
import { readRates, type UserRates } from "../tables/rates";
import { readSettings, type Settings } from "../tables/settings";
import type { Tariff } from "../tariffs/schema";
import { addMonths, type Day } from "../values/calendar";
import { nameKey, type Grid } from "../values/cell";
import { badInput } from "../values/errors";
import { monthText } from "../values/format";
import { groupBy } from "../values/group-by";
import { listed } from "../values/text";
import { Past } from "./account/terms";
import { readIssued, type Issued } from "./issued";
import type { RowList } from "./issued/cells";
import { ISSUED_TITLES, type IssuedTable } from "./issued/layout";
import type { Close, InvoiceRecord } from "./issued/record";
import {
  ACCOUNT_TABLES,
  byCustomer,
  readAccountTables,
  rowsByCustomer,
  type AccountTables,
  type OwnRows,
} from "./tables";
import { readCompany } from "./tables/company";
import type { AccountRow } from "./tables/rows";

/** Every table with its title, which names its sheet and its file. TARIFF.BOOKS takes them in this order. */
export const BOOKS_TITLES = {
  books: "Books",
  customers: "Customers",
  settings: "Settings",
  rates: "Rates",
  charges: "Charges",
  outages: "Outages",
  taxes: "Taxes",
  payments: "Payments",
  disputes: "Disputes",
  balances: "Opening balances",
  deposits: "Deposits",
  ...ISSUED_TITLES,
} as const;
export type BooksTable = keyof typeof BOOKS_TITLES;
export const BOOKS_TABLES = Object.keys(BOOKS_TITLES) as BooksTable[];

/** A table that is left out has no rows. */
export type BooksGrids = { books: Grid } & Partial<
  Record<Exclude<BooksTable, IssuedTable>, Grid | undefined> & Record<IssuedTable, RowList | undefined>
>;

export interface Books {
  tariff: Tariff;
  company: ReturnType<typeof readCompany>;
  issued: Issued;
  tables: AccountTables;
  /** The customer for usage that names none, where the books have just one. */
  onlyCustomer: string | undefined;
  rowsOf(customer: string): OwnRows;
  /** The standing ones, the earliest first. */
  invoicesOf(customer: string): InvoiceRecord[];
  pastOf(customer: string): Past;
  /** These are read when they are asked for, so that a mistake in them stops no report of what was issued. */
  settingsOn(billDate: Day): Settings;
  rates(): UserRates;
}

/** Gives rows that name a customer by BAN, by name or by an invoice alone that customer's code. */
function nameByCode(tables: AccountTables, invoices: readonly InvoiceRecord[], only: string | undefined): void {
  const customers = tables.customers.rows;
  const codes = new Set([...customers, ...invoices].map(({ customer }) => customerKey(customer)));
  const aliases = groupBy(
    customers.flatMap(({ customer, ban, name }) =>
      [...new Set([ban, name].map(nameKey))].map((alias) => ({ alias, customer })),
    ),
    ({ alias }) => alias,
  );
  const owners = new Map(invoices.map(({ number, customer }) => [number, customer]));
  for (const name of ACCOUNT_TABLES.filter((table) => table !== "customers")) {
    const rows: (AccountRow & { invoice?: string })[] = [...tables[name].rows, ...tables[name].faults];
    for (const row of rows) {
      if (codes.has(customerKey(row.customer))) continue;
      const [alias, rival] = (nameKey(row.customer) && aliases.get(nameKey(row.customer))) || [];
      if (alias && !rival) row.customer = alias.customer;
      else if (!row.customer && name !== "taxes") row.customer = owners.get(row.invoice ?? "") ?? only ?? "";
    }
  }
}

export function readBooks(tariff: Tariff, grids: BooksGrids, isInterrupted = false): Books {
  const company = readCompany(grids.books);
  const issued = readIssued(grids, isInterrupted);
  const tables = readAccountTables(tariff, grids);
  const invoices = issued.months.flatMap((close) => close.invoices);
  const [only, ...others] = tables.customers.rows;
  const onlyCustomer = others.length === 0 ? only?.customer : undefined;
  nameByCode(tables, invoices, onlyCustomer);
  const [rowsOf, invoicesOf] = [rowsByCustomer(tables), byCustomer(invoices)];
  // A spreadsheet that saves a CSV file takes the zeros off 0288.
  for (const { customer } of tables.customers.rows) {
    for (const invoice of invoicesOf(customer))
      if (/^0\d+$/.test(customer)) invoice.customer = invoice.customer.padStart(customer.length, "0");
  }
  const pasts = new Map<string, Past>();
  return {
    tariff,
    company,
    issued,
    tables,
    onlyCustomer,
    rowsOf,
    invoicesOf,
    pastOf(customer) {
      const past = pasts.get(customer) ?? new Past(invoicesOf(customer));
      pasts.set(customer, past);
      return past;
    },
    settingsOn: (billDate) => readSettings(grids.settings, billDate),
    rates: () => readRates(grids.rates),
  };
}

/** The month that is to be closed next, and its bill date, as far as the books say. */
export function openMonth({
  company,
  issued,
}: Pick<Books, "company" | "issued">): { month: Day; billDate: Day } | undefined {
  const last = issued.months.at(-1);
  const month = last ? addMonths(last.month, 1) : company.firstMonth;
  if (month === undefined) return undefined;
  const usual = addMonths(last?.billDate ?? month, 1);
  const { billDate = usual } = company;
  return { month, billDate: billDate > (last?.billDate ?? 0) ? billDate : usual };
}

/** A closed month whose rows are as they were issued. */
export function closedMonth(issued: Issued, month: Day): Close {
  const close = issued.months.find((one) => one.month === month);
  const [first, last] = [issued.months[0], issued.months.at(-1)];
  if (!close) {
    const span = [...new Set([first, last])].flatMap((one) => (one ? monthText(one.month) : []));
    const closed = span.length > 0 ? `The closed months are ${span.join(" to ")}.` : "No month is closed yet.";
    throw badInput(`${monthText(month)} is not closed, so it has no invoices. ${closed}`);
  }
  requireWhole(issued.damage.filter(({ entry = close.entry }) => entry === close.entry));
  return close;
}

export function requireWhole(damage: Issued["damage"]): void {
  const [first, ...others] = damage;
  const more = others.flatMap(({ invoice }) => invoice ?? []).slice(0, 20);
  if (first) throw badInput(first.text + (more.length > 0 ? ` The same goes for ${listed(more, "and")}.` : ""));
}
