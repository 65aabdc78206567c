import { BOOKS_TABLES, readBooks } from "../books/books";
import { isMoney } from "../books/entry";
import type { InvoiceRecord } from "../books/issued/record";
import { draftMonth, type Draft } from "../books/month/draft";
import { openRequest } from "../books/month/open";
import { shownInvoice } from "../books/shown";
import { draftRows } from "../reports/books-figures";
import { invoiceRows } from "../reports/invoice";
import { cellText, isBlankOrZero, isLeftOut, type Cell } from "../values/cell";
import type { Step } from "../values/explained";
import { oneOf, readCount, readMonth } from "../values/read";
import { optionalTable, requiredTable, singleCell, singleTariff } from "./arguments";
import { entrySteps } from "./invoice-answers";
import type { Answer, ChoiceArgument, DateArgument, TableArgument, TariffArgument, TextArgument } from "./kinds";

const invoiceSteps = ({ entries, totals }: InvoiceRecord): Step[] => [
  ...entries().filter(isMoney).flatMap(entrySteps),
  { label: "Amount due", value: totals.amountDue },
];

function draftSteps({ invoices }: Draft, line: Cell | undefined): Step[] {
  // The first row is of all customers.
  const invoice = isLeftOut(line) ? undefined : invoices[readCount("line", line ?? null) - 2];
  if (invoice) return invoiceSteps(invoice);
  return invoices.map(({ customer, totals }) => ({ label: `Amount due from ${customer}`, value: totals.amountDue }));
}

/**
 * The open month's draft, or any one invoice, from the tables of the books. The Books tab sets up the tables and writes this formula.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param usage Calls or totals, with their header. Each row finds its month by its date.
 * @param books The books table: Format, Billed by, Pay to, First month and Bill date, under Field and Value.
 * @param customers Customer, Name, Address, BAN, Status.
 * @param settings Factors and defaults, dated with From.
 * @param rates Your own rates, dated with From.
 * @param charges Recurring and one-time charges.
 * @param outages The outage log.
 * @param taxes Customer, Tax, Percent or Amount, Local, From, To.
 * @param payments Customer, Received, Amount, Reference, Invoice, Returned.
 * @param disputes Customer, Invoice, Amount, Opened, Resolved, Credited.
 * @param balances What was owed before the first month.
 * @param deposits Deposits and advance payments.
 * @param closes The table of closed months, which Tariff writes.
 * @param invoices The table of issued invoices.
 * @param lines The table of issued lines.
 * @param totals The table of issued usage.
 * @param part draft (the default) for a row for each customer, or invoice for one invoice as it prints.
 * @param customer Whose invoice: a code, a name, a BAN or the invoice's number. Without it, the first.
 * @param month Which invoice: a month such as 2023-07, or a date in it. Without it, the open month's draft.
 */
export function BOOKS(
  tariff: TariffArgument,
  usage: TableArgument,
  books: TableArgument,
  customers?: TableArgument,
  settings?: TableArgument,
  rates?: TableArgument,
  charges?: TableArgument,
  outages?: TableArgument,
  taxes?: TableArgument,
  payments?: TableArgument,
  disputes?: TableArgument,
  balances?: TableArgument,
  deposits?: TableArgument,
  closes?: TableArgument,
  invoices?: TableArgument,
  lines?: TableArgument,
  totals?: TableArgument,
  part?: ChoiceArgument<"draft" | "invoice">,
  customer?: TextArgument,
  month?: DateArgument,
): Answer<"table"> {
  const given = {
    books,
    customers,
    settings,
    rates,
    charges,
    outages,
    taxes,
    payments,
    disputes,
    balances,
    deposits,
    closes,
    invoices,
    lines,
    totals,
  };
  const grids = Object.fromEntries(BOOKS_TABLES.map((name) => [name, optionalTable(name, given[name])]));
  const read = readBooks(singleTariff(tariff), { ...grids, books: requiredTable("books", books) });
  const draft = () => draftMonth(read, openRequest(read, optionalTable("usage", usage)));
  const [asked, when] = [singleCell("part", part), singleCell("month", month)];
  if (isBlankOrZero(asked) || oneOf(["draft", "invoice"])("part", asked) === "draft") {
    const made = draft();
    return { cells: draftRows(made), steps: (line) => draftSteps(made, line) };
  }
  const wanted = isBlankOrZero(when) ? undefined : readMonth("month", when);
  const { invoice, document } = shownInvoice(read, cellText(singleCell("customer", customer)), wanted, draft);
  return { cells: invoiceRows(document), steps: () => invoiceSteps(invoice), lineAt: () => undefined };
}
