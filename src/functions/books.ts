import { customerLabel, isMoney, ofKind, type Entry, type Invoice, type Ledger } from "../books/entry";
import {
  causesOf,
  entryOf,
  INVOICE_COLUMNS,
  invoiceAddress,
  invoiceDetails,
  invoiceStatus,
  invoiceSummary,
  invoiceTerms,
} from "../books/invoice-parts";
import {
  buildLedger,
  LEDGER_COLUMNS,
  ledgerEntries,
  ledgerRows,
  NO_PRICE,
  readLedger,
  type Figures,
} from "../books/ledger";
import { ownRows, readMonth } from "../books/month-inputs";
import { monthNotes, monthStatus, REGISTER_COLUMNS, registerRows } from "../books/register";
import { isoDate } from "../values/calendar";
import { cellText, isBlankOrZero, isLeftOut, quote, type Cell } from "../values/cell";
import { notAvailable } from "../values/errors";
import type { Step } from "../values/explained";
import { oneOf, readCount, readDay, refuse } from "../values/read";
import { listed } from "../values/text";
import { tableAnswer, toCell } from "./answer";
import { optionalTable, requiredTable, singleCell, singleTariff } from "./arguments";
import type {
  Answer,
  Argument,
  ChoiceArgument,
  DateArgument,
  TableArgument,
  TariffArgument,
  TextArgument,
} from "./kinds";

function entryStep(entry: Entry): Step {
  const { kind, description, amount, date, source } = entry;
  const label =
    description.toLowerCase() === kind
      ? description
      : `${kind.replace(/^./, (first) => first.toUpperCase())}: ${description}`;
  return { label, value: amount ?? (isMoney(entry) ? NO_PRICE : date && isoDate(date)), section: source || undefined };
}

const invoiceSteps = ({ entries }: Invoice) =>
  entries.filter((entry) => isMoney(entry) || ["amount due", "incomplete"].includes(entry.kind)).map(entryStep);

const amountsDue = ({ invoices }: Ledger): Step[] =>
  invoices.map((invoice) => ({
    label: `Amount due from ${customerLabel(invoice.customer)}${causesOf(invoice).length > 0 ? ", incomplete" : ""}`,
    value: entryOf(invoice, "amount due")?.amount,
  }));

function ledgerSteps(ledger: Ledger, line: Cell | undefined): Step[] {
  if (isLeftOut(line)) return amountsDue(ledger);
  const entries = ledgerEntries(ledger);
  const entry = entries[readCount("line", line ?? null) - 1];
  if (!entry) throw refuse("line", line ?? null, `Give a row of the ledger, from 1 to ${entries.length}.`);
  if (entry.kind === "amount due") return ownRows(ledger.invoices, entry.customer).flatMap(invoiceSteps);
  return [...(entry.steps ?? []), entryStep(entry)];
}

/**
 * Every customer's account for a month, an entry a row: balance, payments, late fee, usage, charges, credits, taxes, amount due and dates.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param month Any date in the month of the usage.
 * @param bill The whole result of TARIFF.BILL, such as A5#.
 * @param settings The bill's settings. They must give a Bill date.
 * @param charges Recurring and one-time charges: Customer, Item, Circuit, Billed, Quantity, Miles, Rate, PIU, Start, End.
 * @param outages The outage log: Customer, Circuit, Service, Monthly charge, Start, End or Hours, Cause, Reported.
 * @param payments Payments since the last invoice: Customer, Received, Amount, Reference.
 * @param balances What was unpaid of earlier invoices when the last one was made: Customer, Bill date, Unpaid.
 * @param taxes Taxes as you enter them: Customer, Tax, Percent or Amount, Local.
 * @param customers What an invoice prints of each: Customer, Name, Address, Invoice number, Status.
 */
export function LEDGER(
  tariff: TariffArgument,
  month: DateArgument,
  bill: TableArgument,
  settings: TableArgument,
  charges?: TableArgument,
  outages?: TableArgument,
  payments?: TableArgument,
  balances?: TableArgument,
  taxes?: TableArgument,
  customers?: TableArgument,
): Answer<"table"> {
  const tables = Object.entries({ charges, outages, payments, balances, taxes, customers });
  const inputs = readMonth(singleTariff(tariff), readDay("month", singleCell("month", month)), {
    bill: requiredTable("bill", bill),
    settings: requiredTable("settings", settings),
    ...Object.fromEntries(tables.map(([name, table]) => [name, optionalTable(name, table)])),
  });
  const ledger = buildLedger(inputs);
  return tableAnswer(LEDGER_COLUMNS, ledgerRows(ledger), (line) => ledgerSteps(ledger, line));
}

function partOf<const Part extends string>(part: Argument, parts: readonly [Part, ...Part[]]): Part {
  const cell = singleCell("part", part);
  return isBlankOrZero(cell) || isLeftOut(cell) ? parts[0] : oneOf(parts)("part", cell);
}

function rectangle(rows: Figures, width: number): Cell[][] {
  return rows.map((row) => Array.from({ length: width }, (_, column) => toCell(row[column])));
}

function invoiceOf({ invoices }: Ledger, customer: Cell): Invoice {
  const [found] = invoices.length === 1 && isBlankOrZero(customer) ? invoices : ownRows(invoices, cellText(customer));
  if (found) return found;
  const some = invoices.slice(0, 10).map((invoice) => quote(invoice.customer));
  throw notAvailable(
    `The ledger has no account for ${quote(customer)}. It has ${listed(some, "and") || "none at all"}.`,
  );
}

function amountDue(invoice: Invoice): Cell {
  const [cause] = causesOf(invoice);
  if (cause) throw notAvailable(`The invoice is incomplete. ${cause}`);
  return toCell(entryOf(invoice, "amount due")?.amount);
}

/**
 * One part of a customer's invoice, laid out for printing.
 * @customfunction
 * @param ledger The whole result of TARIFF.LEDGER, such as A4#.
 * @param customer The customer's code. It may be left out when there is only one.
 * @param part summary (the default), details, terms, address, status (empty when the invoice is complete) or amount due (#N/A when it is not).
 */
export function INVOICE(
  ledger: TableArgument,
  customer?: TextArgument,
  part?: ChoiceArgument<"summary" | "details" | "terms" | "address" | "status" | "amount due">,
): Answer<"table"> {
  const invoice = invoiceOf(readLedger(requiredTable("ledger", ledger)), singleCell("customer", customer));
  const parts = {
    summary: () => rectangle(invoiceSummary(invoice), INVOICE_COLUMNS.length),
    details: () => rectangle(invoiceDetails(invoice), INVOICE_COLUMNS.length),
    terms: () => rectangle(invoiceTerms(invoice), 2),
    address: () => rectangle(invoiceAddress(invoice), 1),
    status: () => invoiceStatus(invoice),
    "amount due": () => amountDue(invoice),
  };
  const wanted = partOf(part, ["summary", "details", "terms", "address", "status", "amount due"]);
  const dates = () => ofKind(invoice.entries, "bill date", "due date", "dispute by").map(entryStep);
  return { cells: parts[wanted](), steps: () => (wanted === "terms" ? dates() : invoiceSteps(invoice)) };
}

/**
 * A month's invoices side by side: all customers together, then a row for each.
 * @customfunction
 * @param ledger The whole result of TARIFF.LEDGER, such as A4#.
 * @param part table (the default), status (empty when every invoice is complete) or notes (the count of usage rows, and rows that add nothing).
 */
export function INVOICES(ledger: TableArgument, part?: ChoiceArgument<"table" | "status" | "notes">): Answer<"table"> {
  const month = readLedger(requiredTable("ledger", ledger));
  const steps = () => amountsDue(month);
  const wanted = partOf(part, ["table", "status", "notes"]);
  if (wanted === "table") return tableAnswer(REGISTER_COLUMNS, registerRows(month), steps);
  return { cells: wanted === "status" ? monthStatus(month) : monthNotes(month), steps };
}
