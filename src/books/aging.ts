import type { Day } from "../values/calendar";
import { sum, type Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import { AGING_NAMES, agingOf, type Aging, type AgingFigure } from "./account/aging";
import { requireWhole, type Books } from "./books";
import { customersOf, type AccountTable } from "./tables";

export interface AgingReport {
  on: Day;
  customers: (Aging & { customer: string; name: string })[];
  total: Record<AgingFigure, Decimal>;
  warnings: string[];
}

const MONEY_TABLES: readonly AccountTable[] = ["payments", "balances", "disputes", "deposits"];

/** Who owes what on a date: the invoices issued by then, less the money that had come, whether or not an invoice shows it yet. */
export function agingReport(books: Books, on: Day): AgingReport {
  const { tariff, issued, tables } = books;
  requireWhole(issued.damage);
  const customers = customersOf(
    [...tables.customers.rows, ...issued.months.flatMap(({ invoices }) => invoices)],
    tables,
  ).flatMap((customer) => {
    const [rows, invoices] = [books.rowsOf(customer), books.invoicesOf(customer)];
    const fault = rows.faults.find(({ table }) => MONEY_TABLES.includes(table));
    if (fault) throw badInput(`What is owed cannot be worked out. ${fault.reason}`);
    const aging = agingOf({ tariff, customer, rows, past: books.pastOf(customer) }, on);
    const isKnown =
      invoices.some(({ billDate }) => billDate <= on) || AGING_NAMES.some((name) => !aging[name].isZero());
    const name = rows.customers[0]?.name || (invoices.at(-1)?.name ?? "");
    return isKnown ? { ...aging, customer: invoices.at(-1)?.customer ?? customer, name } : [];
  });
  const total = Object.fromEntries(AGING_NAMES.map((name) => [name, sum(customers.map((one) => one[name]))]));
  const doubts = MONEY_TABLES.flatMap((name) => tables[name].warnings);
  return {
    on,
    customers,
    total: total as AgingReport["total"],
    warnings: [...doubts.map(({ text }) => text), ...customers.flatMap((one) => one.doubts)],
  };
}
