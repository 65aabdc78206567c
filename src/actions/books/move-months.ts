// Moves a run of monthly workbooks into new books, with the amounts that they billed. Their sheets are left as they are.
import { totalsOf } from "../../books/account";
import { readBooks, type Books, type BooksTable } from "../../books/books";
import { closing } from "../../books/close";
import { ofKind, type Entry, type Invoice } from "../../books/entry";
import { ISSUED_TABLES, TOTAL_NAMES } from "../../books/issued/layout";
import { invoiceNumbers } from "../../books/issued/numbers";
import type { InvoiceRecord } from "../../books/issued/record";
import { issuedRows } from "../../books/issued/write";
import { causesOf, entryOf } from "../../books/ledger/invoice-parts";
import { draftMonth, type Draft } from "../../books/month/draft";
import { invoiceRecord } from "../../books/month/invoice";
import { NO_USAGE } from "../../books/month/pricing";
import { byCustomer } from "../../books/tables";
import { companyRows } from "../../books/tables/company";
import { BOOKS_SHEETS } from "../../reports/books-tables";
import { customerKey } from "../../tables/customer";
import type { Usage } from "../../tables/usage";
import { addMonths, endOfMonth } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { badInput, within } from "../../values/errors";
import { monthText, today } from "../../values/format";
import { groupBy } from "../../values/group-by";
import { counted, listed } from "../../values/text";
import { withZeros } from "../../values/zeros";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { headerOf } from "../bill/input-table";
import { MergedTables } from "./merge-months";
import { readOldMonth, type MonthRecord, type OldMonth } from "./old-months";
import { tariffText } from "./read";
import { startBooks } from "./start";

/** The usage that a month billed. What it billed from other months counts as its own first or last day's. */
function usageOf({ bill: { usage, settings }, inputs: { month } }: OldMonth): Usage {
  const [from, to] = (["Usage from", "Usage to"] as const).map(
    (name) => (customer: string) => settings.inForce(name, customer)?.value,
  );
  const groups = usage.groups.filter(
    ({ customer, day }) => day >= (from?.(customer) ?? 0) && day <= (to?.(customer) ?? day),
  );
  return {
    ...NO_USAGE,
    groups: groups.map((group) => ({ ...group, day: Math.min(Math.max(group.day, month), endOfMonth(month)) })),
  };
}

/** The kind of line that makes up a difference in each total. A balance must stay the last amount due. */
const MAKES_UP: Partial<Record<(typeof TOTAL_NAMES)[number], Entry["kind"]>> = {
  previousBalance: "adjustment",
  payments: "adjustment",
  lateFee: "late fee",
  usage: "intrastate usage",
  otherCharges: "charge",
  outageCredits: "outage credit",
  taxes: "tax",
};

/** The books' own invoice for the month, with the old one's number, and a line for any sum in which they differ. */
function asBilled(
  books: Books,
  draft: Draft,
  own: InvoiceRecord | undefined,
  old: Invoice | undefined,
  number: string,
) {
  const entries = own?.entries().filter(({ kind }) => kind !== "aging") ?? [];
  const [was, is] = [totalsOf(old?.entries ?? []), totalsOf(entries)];
  const differences = TOTAL_NAMES.flatMap((name): Entry | [] => {
    const [kind, amount] = [MAKES_UP[name], was[name].minus(is[name])];
    return kind && !amount.isZero()
      ? { kind, amount, description: "Brings this to the amount that was invoiced at the time" }
      : [];
  });
  const customer = own?.customer ?? old?.customer ?? "";
  const dates = old ? ofKind(old.entries, "due date", "dispute by") : [];
  const contents = {
    customer,
    number,
    month: draft.month,
    billDate: (old && entryOf(old, "bill date")?.date) ?? draft.billDate,
  };
  const kept = {
    entries: [...entries, ...differences, ...dates],
    usage: own?.usage() ?? [],
    pricing: own?.pricing ?? "",
  };
  return {
    invoice: invoiceRecord(books, books.invoicesOf(customer), { ...contents, ...kept }),
    isExact: differences.length === 0,
  };
}

function invoicesOf(books: Books, draft: Draft, { ledger }: OldMonth) {
  const [ownOf, oldOf] = [byCustomer(draft.invoices), byCustomer(ledger.invoices)];
  const numberOf = (old: Invoice | undefined) => (old && entryOf(old, "invoice number")?.description) ?? "";
  const used = new Set(books.issued.numbers);
  const next = invoiceNumbers(draft.month, [...used, ...ledger.invoices.map(numberOf)]);
  const everyone = groupBy([...ledger.invoices, ...draft.invoices], ({ customer }) => customerKey(customer));
  return [...everyone.keys()].map((customer) => {
    const [[own], [old]] = [ownOf(customer), oldOf(customer)];
    const number = numberOf(old) && !used.has(numberOf(old)) ? numberOf(old) : next();
    used.add(number);
    return asBilled(books, draft, own, old, number);
  });
}

/** Resolves to what to tell. A last month that is incomplete becomes the open one. */
export async function moveMonths(workbook: Workbook, run: readonly MonthRecord[], task: Task = {}): Promise<string> {
  await workbook.calculate();
  const months: OldMonth[] = [];
  for (const record of run) months.push(await readOldMonth(workbook, record, task));
  const [first, last] = [months[0], months.at(-1)];
  if (!first || !last) throw badInput("There is no monthly workbook to move.");
  const { tariff } = last.inputs;
  const merged = new MergedTables();
  const issued: Partial<Record<BooksTable, Grid>> = {};
  const [moved, inexact]: [string[], string[]] = [[], []];
  const company = (old: OldMonth) => ({
    tariff: tariffText(last.record.tariff),
    billedBy: old.billedBy || first.billedBy || (tariff.company ?? tariff.carrier),
    payTo: old.payTo || first.payTo,
    firstMonth: first.inputs.month,
  });
  let open: OldMonth | undefined;

  for (const old of months) {
    const { month } = old.inputs;
    const billDate = old.bill.billDate ?? addMonths(month, 1);
    merged.add(old, billDate, old === last);
    const [cause] = old.ledger.invoices.flatMap(causesOf);
    if (cause && old !== last)
      throw badInput(
        `${monthText(month)} is incomplete, so its amounts are not known. Fix that on its sheets first. ${cause}`,
      );
    if (cause) {
      open = old;
      break;
    }
    const all = Object.entries({ ...merged.rows, ...issued, books: companyRows(company(old)) }) as [BooksTable, Grid][];
    const grids = Object.fromEntries(
      all.map(([name, rows]) => [name, withZeros("typed", [headerOf(BOOKS_SHEETS[name].columns), ...rows])]),
    );
    within(monthText(month), () => {
      const books = readBooks(tariff, { ...grids, books: grids.books ?? [] });
      const draft = draftMonth(books, {
        month,
        billDate,
        usage: usageOf(old),
        decide: () => "waive",
        standsAlone: true,
      });
      const made = invoicesOf(books, draft, old);
      const close = {
        ...closing(books, draft),
        invoices: made.map(({ invoice }) => invoice),
        note: "Moved from the monthly workbook.",
      };
      const rows = issuedRows(close, today());
      for (const table of ISSUED_TABLES) issued[table] = [...(issued[table] ?? []), ...rows[table]];
      inexact.push(...made.flatMap(({ invoice, isExact }) => (isExact ? [] : invoice.number)));
    });
    moved.push(monthText(month));
  }

  const rows = { ...merged.rows, ...issued };
  const start = {
    ...company(last),
    tariff: last.record.tariff,
    billDate: open?.bill.billDate,
    usage: open?.record.usage,
    rows,
  };
  await startBooks(workbook, start, task);
  return [
    moved.length > 0 && `Moved ${listed(moved, "and")} into the books, with the same amounts.`,
    open && `${monthText(open.inputs.month)} was incomplete, and is the open month.`,
    inexact.length > 0 &&
      `The books would work out ${counted(inexact.length, "invoice")} otherwise (${listed(inexact, "and")}), so a line there keeps the old amount.`,
    months.length > 1 && "Check Settings, Rates and Charges: rows that changed between months now have dates.",
    "The old sheets are as they were. Delete them when you no longer need them.",
  ]
    .filter(Boolean)
    .join(" ");
}
