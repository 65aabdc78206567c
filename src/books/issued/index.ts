// What the books have issued, checked against its seals.
import { customerKey } from "../../tables/customer";
import { monthText } from "../../values/format";
import { counted, someOf } from "../../values/text";
import { RowSum } from "../hash";
import { IssuedCells, type RowList } from "./cells";
import { issuedInvoice, type Cells, type Places } from "./invoice";
import { ISSUED_TITLES, issuedHeader, type IssuedTable } from "./layout";
import { numbersBetween } from "./numbers";
import type { Close } from "./record";

/** Rows that were edited or removed. */
export interface Damage {
  text: string;
  /** The close that they belong to, if that is known. */
  entry?: number | undefined;
  invoice?: string | undefined;
}

export interface Issued {
  /** The closes that were not voided, the earliest first. */
  months: Close[];
  nextEntry: number;
  /** Those of voided invoices too. */
  numbers: string[];
  damage: Damage[];
  /** The rows that an interrupted close left, by their place in each table's grid. */
  leftOver: Partial<Record<IssuedTable, number[]>>;
}

const DATA_TABLES = ["invoices", "lines", "totals"] as const;
const KEY = issuedHeader("lines").indexOf("Key");
const CURE = "Put the rows back, with Undo or from a copy of the books.";

/** `written` is the seal in the invoice's own row. */
type Found = Places & { seal: RowSum; written?: string };

/** Each entry's invoices by number. */
function gather(cells: Cells, isChecked: boolean): Map<number, Map<string, Found>> {
  const entries = new Map<number, Map<string, Found>>();
  function foundFor(entry: number, number: string): Found {
    const invoices = entries.get(entry) ?? new Map<string, Found>();
    const found = invoices.get(number) ?? { invoices: [], lines: [], totals: [], keyed: [], seal: new RowSum() };
    entries.set(entry, invoices.set(number, found));
    return found;
  }
  const keyAt = cells.lines.glance("Key");
  for (const table of DATA_TABLES) {
    const own = cells[table];
    const [entryAt, numberAt] = [own.glance("Entry"), own.glance("Invoice")];
    let last: { entry: number; number: string; found: Found } | undefined;
    for (let row = own.first; row < own.grid.length; row++) {
      const values = isChecked ? undefined : own.values(row);
      const entry = Number(values ? values[0] : entryAt(row)) || 0;
      const number = values ? String(values[1]) : numberAt(row);
      if (!entry && !number) continue;
      if (entry !== last?.entry || number !== last.number) last = { entry, number, found: foundFor(entry, number) };
      const { found } = last;
      found[table].push(row);
      if (table === "lines" && (values ? values[KEY] : keyAt(row))) found.keyed.push(row);
      if (!values) continue;
      if (table === "invoices") found.written ??= cells.invoices.text(row, "Seal");
      found.seal.add(values);
    }
  }
  return entries;
}

function damageIn(closes: IssuedCells<"closes">, row: number, found: Map<string, Found>): Damage[] {
  const [entry, count] = [closes.number(row, "Entry"), closes.number(row, "Invoices")];
  const month = monthText(closes.number(row, "Month"));
  const [first, last] = [closes.text(row, "First invoice"), closes.text(row, "Last invoice")];
  const changed = [...found].flatMap(([invoice, { seal, written }]): Damage | [] => {
    if (written === String(seal)) return [];
    const text = `Invoice ${invoice} of ${month} is not as it was issued: its rows were edited or removed. ${CURE}`;
    return { entry, invoice, text };
  });
  if (found.size >= count) return changed;
  const gone = numbersBetween(first, last, count)?.filter((number) => !found.has(number));
  const which = gone
    ? `Invoice ${someOf(gone, 20)}`
    : `${counted(count - found.size, "invoice")} from ${first} to ${last}`;
  return [...changed, { entry, text: `${which} of ${month} was removed from the issued invoices. ${CURE}` }];
}

/** With `isInterrupted`, rows that no close vouches for are those of a close that never finished. */
export function readIssued(grids: Partial<Record<IssuedTable, RowList | undefined>>, isInterrupted: boolean): Issued {
  const closes = new IssuedCells("closes", grids.closes);
  const cells: Cells = {
    invoices: new IssuedCells("invoices", grids.invoices),
    lines: new IssuedCells("lines", grids.lines),
    totals: new IssuedCells("totals", grids.totals),
  };
  const isChecked = DATA_TABLES.every((table) => grids[table]?.isChecked);
  const entries = gather(cells, isChecked);
  const rows = [...Array(closes.grid.length).keys()]
    .filter((row) => row >= closes.first && (closes.number(row, "Entry") || closes.text(row, "Action")))
    .sort((a, b) => closes.number(a, "Entry") - closes.number(b, "Entry"));

  const issued: Issued = { months: [], nextEntry: 1, numbers: [], damage: [], leftOver: {} };
  const harm = new Map<number, Damage[]>();
  const voided: Close[] = [];
  for (const row of rows) {
    const [entry, month] = [closes.number(row, "Entry"), closes.number(row, "Month")];
    const range = [closes.text(row, "First invoice"), closes.text(row, "Last invoice")];
    if (closes.text(row, "Seal") !== String(new RowSum().add(closes.values(row))))
      issued.damage.push({ text: `The row of the closes for invoices ${range.join(" to ")} was edited. ${CURE}` });
    else if (entry !== issued.nextEntry)
      issued.damage.push({ text: `The closes have entry ${entry} where ${issued.nextEntry} should be. ${CURE}` });
    issued.nextEntry = entry + 1;
    if (closes.text(row, "Action") === "voided") {
      voided.push(...issued.months.splice(-1));
      continue;
    }
    const found = entries.get(entry) ?? new Map<string, Found>();
    entries.delete(entry);
    if (!isChecked) harm.set(entry, damageIn(closes, row, found));
    const invoices = [...found.values()].flatMap((places) =>
      places.invoices.length > 0 ? issuedInvoice(cells, places) : [],
    );
    invoices.sort((a, b) => a.number.length - b.number.length || (a.number < b.number ? -1 : 1));
    for (const earlier of voided.filter((close) => close.month === month)) {
      const numbers = new Map(earlier.invoices.map(({ customer, number }) => [customerKey(customer), number]));
      for (const { customer, replaces } of invoices)
        replaces.push(...[numbers.get(customerKey(customer)) ?? []].flat());
    }
    issued.numbers.push(...range, ...found.keys());
    const [billDate, tariff, note] = [
      closes.number(row, "Bill date"),
      closes.text(row, "Tariff"),
      closes.text(row, "Note"),
    ];
    issued.months.push({ entry, month, action: "closed", billDate, tariff, note, invoices });
  }
  issued.damage.push(...issued.months.flatMap(({ entry }) => harm.get(entry) ?? []));

  for (const [entry, found] of entries) {
    if (isInterrupted && entry === issued.nextEntry) {
      for (const table of DATA_TABLES) issued.leftOver[table] = [...found.values()].flatMap((places) => places[table]);
      continue;
    }
    const text = `Invoice ${someOf([...found.keys()])} has rows under entry ${entry}, which ${ISSUED_TITLES.closes} lacks. ${CURE}`;
    issued.damage.push({ text });
  }
  return issued;
}
