import type { Entry, Invoice, Ledger } from "../books/entry";
import { buildLedger } from "../books/ledger";
import { readLedgerInputs } from "../books/ledger/inputs";
import { LEDGER_COLUMNS, ledgerEntries, ledgerRows, readLedger } from "../books/ledger/rows";
import { byCustomer } from "../books/tables";
import { cellText, isBlankOrZero, isLeftOut, quote, type Cell, type Grid } from "../values/cell";
import { notAvailable } from "../values/errors";
import type { Step } from "../values/explained";
import { oneOf, readDay } from "../values/read";
import { listed } from "../values/text";
import { rowsOf, tableAnswer } from "./answer";
import { optionalTable, requiredTable, singleCell, singleTariff } from "./arguments";
import {
  amountsDue,
  entrySteps,
  INVOICE_PARTS,
  invoiceAnswer,
  invoiceSteps,
  REGISTER_PARTS,
  registerAnswer,
  rowOnLine,
} from "./invoice-answers";
import type {
  Answer,
  Argument,
  ChoiceArgument,
  DateArgument,
  TableArgument,
  TariffArgument,
  TextArgument,
} from "./kinds";

/** Where LEDGER's own result is handed on, as it is when the pane explains a cell, its entries keep their steps. */
const entriesBehind = new WeakMap<Grid, Entry[]>();

function ledgerArgument(ledger: Argument): Ledger {
  const grid = requiredTable("ledger", ledger);
  return readLedger(grid, entriesBehind.get(grid));
}

function ledgerSteps(ledger: Ledger, line: Cell | undefined): Step[] {
  if (isLeftOut(line)) return amountsDue(ledger);
  const entry = rowOnLine(ledgerEntries(ledger), line, "the ledger");
  if (entry.kind === "amount due") return byCustomer(ledger.invoices)(entry.customer).flatMap(invoiceSteps);
  return entrySteps(entry);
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
  const inputs = readLedgerInputs(singleTariff(tariff), readDay("month", singleCell("month", month)), {
    bill: requiredTable("bill", bill),
    settings: requiredTable("settings", settings),
    ...Object.fromEntries(tables.map(([name, table]) => [name, optionalTable(name, table)])),
  });
  const ledger = buildLedger(inputs);
  const answer = tableAnswer(LEDGER_COLUMNS, ledgerRows(ledger), (line) => ledgerSteps(ledger, line));
  entriesBehind.set(rowsOf(answer.cells), ledgerEntries(ledger));
  return answer;
}

function partOf<const Part extends string>(part: Argument, parts: readonly [Part, ...Part[]]): Part {
  const cell = singleCell("part", part);
  return isBlankOrZero(cell) || isLeftOut(cell) ? parts[0] : oneOf(parts)("part", cell);
}

function invoiceOf({ invoices }: Ledger, customer: Cell): Invoice {
  const [found] =
    invoices.length === 1 && isBlankOrZero(customer) ? invoices : byCustomer(invoices)(cellText(customer));
  if (found) return found;
  const some = invoices.slice(0, 10).map((invoice) => quote(invoice.customer));
  throw notAvailable(
    `The ledger has no account for ${quote(customer)}. It has ${listed(some, "and") || "none at all"}.`,
  );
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
  const invoice = invoiceOf(ledgerArgument(ledger), singleCell("customer", customer));
  return invoiceAnswer(invoice, partOf(part, INVOICE_PARTS));
}

/**
 * A month's invoices side by side: all customers together, then a row for each.
 * @customfunction
 * @param ledger The whole result of TARIFF.LEDGER, such as A4#.
 * @param part table (the default), status (empty when every invoice is complete) or notes (the count of usage rows, and rows that add nothing).
 */
export function INVOICES(ledger: TableArgument, part?: ChoiceArgument<"table" | "status" | "notes">): Answer<"table"> {
  return registerAnswer(ledgerArgument(ledger), partOf(part, REGISTER_PARTS));
}
