import type { Decimal } from "../../values/decimal";
import { monthText } from "../../values/format";
import { wrap } from "../../values/text";
import {
  customerLabel,
  FEDERAL_NOTE,
  isMoney,
  MONEY_KINDS,
  NO_PRICE,
  NOT_BILLED,
  ofKind,
  sectionIn,
  totalOf,
  USAGE_KINDS,
  wordForNoPrice,
  type Entry,
  type EntryKind,
  type Invoice,
  type MoneyKind,
} from "../entry";
import { addressLines } from "../tables/rows";
import type { Figures } from "./rows";

export const INVOICE_COLUMNS = ["Description", "Section", "Quantity", "Unit", "Rate", "Amount"] as const;

export const entryOf = ({ entries }: Invoice, kind: EntryKind): Entry | undefined => ofKind(entries, kind)[0];

export const causesOf = ({ entries }: Invoice) => ofKind(entries, "incomplete").map(({ description }) => description);

/** The sum of some entries. Where a missing price is all that stands behind a zero, a word takes its place. */
export function subtotal(entries: readonly Entry[]): Decimal | string {
  const total = totalOf(entries);
  const unpriced = entries.filter(({ amount }) => !amount).map(wordForNoPrice);
  if (!total.isZero() || unpriced.length === 0) return total;
  return unpriced.includes(NO_PRICE) ? NO_PRICE : NOT_BILLED;
}

/** The amount due on the entries of one or more invoices, or a word where only a missing price makes it zero. */
export function dueOn(entries: readonly Entry[]): Decimal | string {
  return subtotal(entries.filter((entry) => isMoney(entry) && (entry.amount || wordForNoPrice(entry) === NO_PRICE)));
}

export function invoiceStatus(invoice: Invoice): string {
  return causesOf(invoice).length === 0 ? "" : "INCOMPLETE: do not send. See why under Details.";
}

/** The rows of the summary. Unknown usage has no price and so no row; it makes the invoice incomplete. */
const SUMMARY_KINDS = (Object.keys(MONEY_KINDS) as MoneyKind[]).filter((kind) => kind !== "unknown usage");

const amountRow = (label: string, amount: Decimal | string | undefined) => [label, "", "", "", "", amount];

/** A row of an invoice, and the entries behind it. */
export interface InvoiceRow {
  cells: Figures[number];
  entries: readonly Entry[];
}

/** Always the same rows, so that a sheet can format each of them. */
export function invoiceSummary(invoice: Invoice): InvoiceRow[] {
  const rows = SUMMARY_KINDS.map((kind) => {
    const entries = ofKind(invoice.entries, kind);
    const amount = subtotal(entries);
    const isPartial = typeof amount !== "string" && entries.some((entry) => !entry.amount);
    return { cells: amountRow(`${MONEY_KINDS[kind]}${isPartial ? " (priced lines only)" : ""}`, amount), entries };
  });
  const label = causesOf(invoice).length > 0 ? "Amount due so far (incomplete)" : "Amount due";
  const entries = invoice.entries.filter((entry) => isMoney(entry) || entry.kind === "incomplete");
  return [...rows, { cells: amountRow(label, dueOn(invoice.entries)), entries }];
}

/** Always five rows of a label and a value. */
export function invoiceTerms(invoice: Invoice): InvoiceRow[] {
  const dated = (label: string, kind: EntryKind) => ({
    cells: [label, entryOf(invoice, kind)?.date ?? "not filed"],
    entries: ofKind(invoice.entries, kind),
  });
  return [
    { cells: ["Invoice number", entryOf(invoice, "invoice number")?.description], entries: [] },
    { cells: ["Usage month", monthText(entryOf(invoice, "month")?.date ?? 0)], entries: [] },
    dated("Bill date", "bill date"),
    dated("Due date", "due date"),
    dated("Last day to dispute", "dispute by"),
  ];
}

export const withoutEntries = (rows: Figures): InvoiceRow[] => rows.map((cells) => ({ cells, entries: [] }));

/** The name, the address a line a row, and the account. A semicolon or a line break parts an address's lines. */
export function invoiceAddress(invoice: Invoice): Figures {
  const name = entryOf(invoice, "name")?.description;
  const street = addressLines(entryOf(invoice, "address")?.description ?? "");
  const account = invoice.customer && `Account ${invoice.customer}`;
  const lines = [name, ...street.slice(0, 2), street.slice(2).join(", "), account].filter(Boolean);
  return (lines.length > 0 ? lines : [customerLabel("")]).map((line) => [line]);
}

/** A spill cannot make its rows taller, so long text goes on in the next row. */
const LINE_WIDTH = 56;

const INDENT = "   ";

function detailRows(entry: Entry): InvoiceRow[] {
  const [first, ...rest] = wrap(entry.description, LINE_WIDTH).map((line) => INDENT + line);
  const { quantity, unit, rate, amount = wordForNoPrice(entry) } = entry;
  const rows = [[first, sectionIn(entry.source), quantity, unit, rate, amount], ...rest.map((line) => [INDENT + line])];
  return rows.map((cells) => ({ cells, entries: [entry] }));
}

const textRows = (text: string) =>
  withoutEntries(wrap(text, LINE_WIDTH).map((line, index) => [INDENT.repeat(index ? 2 : 1) + line]));

function standingNotes({ entries }: Invoice): string[] {
  const usage = ofKind(entries, ...USAGE_KINDS);
  return [
    usage.some(({ amount }) => amount) && "Usage is rounded to the cent at each end office.",
    usage.some(({ amount, kind }) => !amount && kind === "interstate usage") && FEDERAL_NOTE,
    entries.some((entry) => sectionIn(entry.source)?.endsWith("†")) && "† rests on a reading of an unclear clause.",
  ].filter((note) => note !== false);
}

/** What makes the invoice incomplete, each entry under its heading, and the notes. */
export function invoiceDetails(invoice: Invoice): InvoiceRow[] {
  const notes = [...ofKind(invoice.entries, "note").map(({ description }) => description), ...standingNotes(invoice)];
  const groups: [string, InvoiceRow[]][] = [
    ["Why this invoice is incomplete", causesOf(invoice).flatMap(textRows)],
    ...Object.entries(MONEY_KINDS).map(([kind, label]): [string, InvoiceRow[]] => [
      label,
      ofKind(invoice.entries, kind as MoneyKind).flatMap(detailRows),
    ]),
    ["Notes", notes.flatMap(textRows)],
  ];
  const rows = groups.flatMap(([label, rows]) =>
    rows.length > 0 ? [...withoutEntries([[], [label.toUpperCase()]]), ...rows] : [],
  );
  return rows.length > 0 ? rows.slice(1) : withoutEntries([["Nothing is billed this month."]]);
}
