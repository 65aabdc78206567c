// The rows that closing or voiding a month adds, with their seals.
import type { Day } from "../../values/calendar";
import type { Cell } from "../../values/cell";
import { sum } from "../../values/decimal";
import { isMoney, wordForNoPrice, type Entry } from "../entry";
import { RowSum } from "../hash";
import { IssuedCells } from "./cells";
import { issuedHeader, TOTAL_NAMES, type IssuedRows, type IssuedTable } from "./layout";
import type { Close, InvoiceRecord } from "./record";
import { usageRows } from "./usage-rows";

const LONGEST_NOTE = 2000;

/** Starts a share, which a spreadsheet would otherwise take for a date or a percentage. */
export const TIMES = "× ";

/** On one line, and as every host gives it back. */
const tidy = (cell: Cell | undefined): Cell =>
  typeof cell === "string" ? cell.replace(/\s+/g, " ").trim() : (cell ?? "");

/** The 15 digits that a spreadsheet keeps. */
const kept = (figure: Entry["amount"]) => figure?.toSignificantDigits(15).toNumber();

function lineCells(entry: Entry): Cell[] {
  const { kind, description, date, endOffice, working, amount, source, invoice, key, basis } = entry;
  const { quantity, unit, rate, share } = working ?? {};
  const shown = kept(amount) ?? (isMoney(entry) ? wordForNoPrice(entry) : "");
  const figures = [kept(quantity), unit, kept(rate), share && TIMES + share, shown];
  return [kind, description, date, endOffice, ...figures, source, invoice, key, basis].map(tidy);
}

function headCells(invoice: InvoiceRecord): Cell[] {
  const { customer, name, month, billDate, dueDate, disputeBy, totals, address, ban, status } = invoice;
  return [
    ...[customer, name, month, billDate, dueDate, disputeBy],
    ...[...TOTAL_NAMES, "localTax" as const].map((total) => kept(totals[total])),
    ...[address, ban, status, invoice.billedBy, invoice.payTo, invoice.terms, invoice.pricing],
  ].map(tidy);
}

function sealer(table: IssuedTable) {
  const grid: Cell[][] = [issuedHeader(table)];
  const cells = new IssuedCells(table, grid);
  return (seal: RowSum, rows: Cell[][]) => {
    for (const row of rows) {
      grid[1] = row;
      seal.add(cells.values(1));
    }
    return seal;
  };
}

/** A void keeps its invoices where they are, and names them. */
export function issuedRows({ entry, month, action, billDate, tariff, note, invoices }: Close, today: Day): IssuedRows {
  const rows: IssuedRows = { closes: [], invoices: [], lines: [], totals: [] };
  const [heads, lines, totals] = [sealer("invoices"), sealer("lines"), sealer("totals")];
  for (const invoice of action === "closed" ? invoices : []) {
    const start = [entry, tidy(invoice.number)];
    const head = [...start, ...headCells(invoice)];
    const own = invoice.entries().map((one, index) => [...start, index + 1, ...lineCells(one)]);
    const used = invoice
      .usage()
      .flatMap(usageRows)
      .map((row) => [...start, ...row.map(tidy)]);
    rows.invoices.push([...head, String(totals(lines(heads(new RowSum(), [head]), own), used))]);
    for (const row of own) rows.lines.push(row);
    for (const row of used) rows.totals.push(row);
  }
  const due = kept(sum(invoices.map((invoice) => invoice.totals.amountDue)));
  const range = [invoices.length, invoices[0]?.number, invoices.at(-1)?.number];
  const close = [entry, month, action, billDate, ...range, due, tariff, today, note.slice(0, LONGEST_NOTE)].map(tidy);
  rows.closes.push([...close, String(sealer("closes")(new RowSum(), [close]))]);
  return rows;
}
