// An issued invoice from its rows. Its lines and its usage are read when they are asked for.
import { ACCOUNT_STATUSES } from "../../tariffs/schema/late-fee";
import { Decimal } from "../../values/decimal";
import type { Totals } from "../account/terms";
import { ENTRY_KINDS, NO_PRICE, NOT_BILLED, type Entry } from "../entry";
import type { IssuedCells } from "./cells";
import { TOTAL_COLUMNS, TOTAL_NAMES } from "./layout";
import type { InvoiceRecord } from "./record";
import { keptUsage } from "./usage-rows";
import { TIMES } from "./write";

export interface Cells {
  invoices: IssuedCells<"invoices">;
  lines: IssuedCells<"lines">;
  totals: IssuedCells<"totals">;
}

/** Where one invoice's rows stand in each table, and those of its lines that have a key. */
export type Places = Record<keyof Cells | "keyed", number[]>;

const MOST_REMEMBERED = 4096;
const decimals = new Map<number, Decimal>();

/** An amount comes again and again: as a total, as a line, as the next balance and as its payment. */
function decimal(value: number): Decimal {
  let known = decimals.get(value);
  if (decimals.size > MOST_REMEMBERED) decimals.clear();
  if (!known) decimals.set(value, (known = new Decimal(value)));
  return known;
}

const KINDS = new Map<string, Entry["kind"]>(ENTRY_KINDS.map((kind) => [kind, kind]));

/** What later invoices need of a line. */
function keyedAt(cells: Cells["lines"], row: number): Entry {
  const kind = KINDS.get(cells.text(row, "Kind")) ?? "note";
  const written = cells.cell(row, "Amount");
  const hasAmount = !["note", "record", "factor"].includes(kind) && written !== NOT_BILLED && written !== NO_PRICE;
  return {
    kind,
    description: cells.text(row, "Description"),
    amount: hasAmount ? decimal(cells.number(row, "Amount")) : undefined,
    invoice: cells.text(row, "Applies to") || undefined,
    key: cells.text(row, "Key") || undefined,
    basis: cells.text(row, "Basis") || undefined,
  };
}

function entryAt(cells: Cells["lines"], row: number): Entry {
  const text = (column: Parameters<typeof cells.text>[1]) => cells.text(row, column) || undefined;
  const [entry, unit, rate] = [keyedAt(cells, row), text("Unit"), cells.number(row, "Rate")];
  // A blank may have come as 0. Of the lines that are kept, only a charge can have that rate.
  const hasRate = rate !== 0 || entry.kind === "charge";
  const share = text("Share")?.slice(TIMES.length);
  return {
    ...entry,
    date: cells.number(row, "Date") || undefined,
    endOffice: text("End office"),
    source: text("Source"),
    working: unit
      ? { quantity: decimal(cells.number(row, "Quantity")), unit, rate: hasRate ? decimal(rate) : undefined, share }
      : undefined,
  };
}

export function issuedInvoice({ invoices: head, lines, totals }: Cells, places: Places): InvoiceRecord {
  const [row = 0] = places.invoices;
  const money = (column: Parameters<typeof head.number>[1]) => decimal(head.number(row, column));
  const customer = head.text(row, "Customer");
  const entriesAt = (rows: number[], read = entryAt) =>
    rows
      .map((at) => ({ line: lines.number(at, "Line"), entry: read(lines, at) }))
      .sort((a, b) => a.line - b.line)
      .map(({ entry }) => entry);
  const sums: Partial<Totals> = { localTax: money("Of which local tax") };
  for (const name of TOTAL_NAMES) sums[name] = money(TOTAL_COLUMNS[name]);
  return {
    number: head.text(row, "Invoice"),
    replaces: [],
    customer,
    name: head.text(row, "Name"),
    address: head.text(row, "Address"),
    ban: head.text(row, "BAN"),
    status: ACCOUNT_STATUSES.find((status) => status === head.text(row, "Status")),
    billedBy: head.text(row, "Billed by"),
    payTo: head.text(row, "Pay to"),
    terms: head.text(row, "Terms"),
    month: head.number(row, "Month"),
    billDate: head.number(row, "Bill date"),
    dueDate: head.number(row, "Due date") || undefined,
    disputeBy: head.number(row, "Dispute by") || undefined,
    pricing: head.text(row, "Pricing"),
    totals: sums as Totals,
    keyed: entriesAt(places.keyed, keyedAt),
    entries: () => entriesAt(places.lines),
    usage: () => places.totals.map((at) => keptUsage(totals, at, customer)),
  };
}
