// The parts of a month's documents as cells, each row with its own steps.
import { customerLabel, isMoney, NO_PRICE, type Entry, type Invoice, type Ledger } from "../books/entry";
import {
  causesOf,
  entryOf,
  INVOICE_COLUMNS,
  invoiceAddress,
  invoiceDetails,
  invoiceStatus,
  invoiceSummary,
  invoiceTerms,
  withoutEntries,
  type InvoiceRow,
} from "../books/ledger/invoice-parts";
import { monthNotes, monthStatus, REGISTER_COLUMNS, registerRows } from "../books/ledger/register";
import { isoDate } from "../values/calendar";
import { isLeftOut, type Cell } from "../values/cell";
import { notAvailable } from "../values/errors";
import type { Step } from "../values/explained";
import { readCount, refuse } from "../values/read";
import { tableAnswer, toCell } from "./answer";
import type { Answer } from "./kinds";

function entryStep(entry: Entry): Step {
  const { kind, description, amount, date, source } = entry;
  const label =
    description.toLowerCase() === kind
      ? description
      : `${kind.replace(/^./, (first) => first.toUpperCase())}: ${description}`;
  return { label, value: amount ?? (isMoney(entry) ? NO_PRICE : date && isoDate(date)), section: source || undefined };
}

/** An entry traced to its inputs. */
export const entrySteps = (entry: Entry) => [...(entry.steps ?? []), entryStep(entry)];

/** The row of `whole` that EXPLAIN's `line` counts to. */
export function rowOnLine<Row>(rows: readonly Row[], line: Cell | undefined, whole: string): Row {
  const row = rows[readCount("line", line ?? null) - 1];
  if (!row) throw refuse("line", line ?? null, `Give a row of ${whole}, from 1 to ${rows.length}.`);
  return row;
}

export const invoiceSteps = ({ entries }: Invoice) =>
  entries.filter((entry) => isMoney(entry) || ["amount due", "incomplete"].includes(entry.kind)).map(entryStep);

export const amountsDue = ({ invoices }: Ledger): Step[] =>
  invoices.map((invoice) => ({
    label: `Amount due from ${customerLabel(invoice.customer)}${causesOf(invoice).length > 0 ? ", incomplete" : ""}`,
    value: entryOf(invoice, "amount due")?.amount,
  }));

function amountDue(invoice: Invoice): Cell {
  const [cause] = causesOf(invoice);
  if (cause) throw notAvailable(`The invoice is incomplete. ${cause}`);
  return toCell(entryOf(invoice, "amount due")?.amount);
}

/** One entry is traced to its inputs. Several are listed. */
function stepsBehind({ cells, entries }: InvoiceRow): Step[] {
  const [only, ...others] = entries;
  if (only && others.length === 0) return entrySteps(only);
  return [...entries.map(entryStep), { label: String(cells[0] ?? "").trim(), value: cells.at(-1) }];
}

function rowsAnswer(rows: InvoiceRow[], header: readonly string[], whole: () => Step[]): Answer {
  const cells = rows.map((row) => header.map((_, column) => toCell(row.cells[column])));
  return {
    cells,
    steps: (line) => (isLeftOut(line) ? whole() : stepsBehind(rowOnLine(rows, line, "this part"))),
    lineAt(index) {
      const row = rows[index];
      if (!row || (row.entries.length === 0 && row.cells.length < INVOICE_COLUMNS.length)) return undefined;
      // A long description goes on in the next row, which has no figures.
      const first = row.cells.length > 1 ? index : rows.findIndex(({ entries }) => entries[0] === row.entries[0]);
      return { cells: [[...header], cells[first] ?? []], steps: stepsBehind(row) };
    },
  };
}

export const INVOICE_PARTS = ["summary", "details", "terms", "address", "status", "amount due"] as const;

export function invoiceAnswer(invoice: Invoice, part: (typeof INVOICE_PARTS)[number]): Answer {
  const steps = () => invoiceSteps(invoice);
  if (part === "summary") return rowsAnswer(invoiceSummary(invoice), INVOICE_COLUMNS, steps);
  if (part === "details") return rowsAnswer(invoiceDetails(invoice), INVOICE_COLUMNS, steps);
  if (part === "address") return rowsAnswer(withoutEntries(invoiceAddress(invoice)), ["Address"], steps);
  if (part !== "terms") return { cells: part === "status" ? invoiceStatus(invoice) : amountDue(invoice), steps };
  const terms = invoiceTerms(invoice);
  return rowsAnswer(terms, ["Term", "Date"], () => terms.flatMap(({ entries }) => entries).map(entryStep));
}

export const REGISTER_PARTS = ["table", "status", "notes"] as const;

export function registerAnswer(ledger: Ledger, part: (typeof REGISTER_PARTS)[number]): Answer {
  const all = () => amountsDue(ledger);
  if (part !== "table") return { cells: part === "status" ? monthStatus(ledger) : monthNotes(ledger), steps: all };
  return tableAnswer(REGISTER_COLUMNS, registerRows(ledger), (line) => {
    // The first row is of all customers.
    const invoice = isLeftOut(line) ? undefined : ledger.invoices[readCount("line", line ?? null) - 2];
    return invoice ? invoiceSteps(invoice) : all();
  });
}
