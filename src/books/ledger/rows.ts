// A ledger as cells, and back.
import { customerKey } from "../../tables/customer";
import { cellText, type Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { groupBy } from "../../values/group-by";
import { oneOf, readDay, readNumber } from "../../values/read";
import { ENTRY_KINDS, isMoney, NO_PRICE, ofKind, type Entry, type Ledger } from "../entry";

export const LEDGER_COLUMNS = [
  "Customer",
  "Kind",
  "Description",
  "Date",
  "Quantity",
  "Unit",
  "Rate",
  "Amount",
  "Source",
] as const;

/** The ledger's entries in the order of its rows. */
export function ledgerEntries({ invoices, notes }: Ledger): (Entry & { customer: string })[] {
  return [
    ...invoices.flatMap(({ customer, entries }) => entries.map((entry) => ({ ...entry, customer }))),
    ...notes.map((description) => ({ customer: "", kind: "month note" as const, description })),
  ];
}

export type Figures = (Decimal | number | string | undefined)[][];

export function ledgerRows(ledger: Ledger): Figures {
  return ledgerEntries(ledger).map((entry) => {
    const { customer, kind, description, date, quantity, unit, rate, amount, source } = entry;
    return [
      customer,
      kind,
      description,
      date,
      quantity,
      unit,
      rate,
      amount ?? (isMoney(entry) ? NO_PRICE : ""),
      source,
    ];
  });
}

const readKind = oneOf(ENTRY_KINDS);

/** Reads what LEDGER spilled. Cells hold no steps, so those come from the entries `behind` the rows, if they are known. */
export function readLedger([header = [], ...rows]: Grid, behind: readonly Entry[] = []): Ledger {
  if (header.slice(0, LEDGER_COLUMNS.length).join() !== LEDGER_COLUMNS.join()) {
    throw badInput("ledger is not the result of TARIFF.LEDGER. Give its first cell with a # after it, such as A4#.");
  }
  const entries = rows
    .filter(([, kind]) => cellText(kind))
    .map(([customer, kind = null, description, date, quantity, unit, rate, amount, source], index) => {
      const figure = (cell: unknown) =>
        typeof cell === "number" ? readNumber("The ledger's figure", cell) : undefined;
      const entry: Entry = {
        kind: readKind("The ledger's Kind", kind),
        description: cellText(description),
        date: date ? readDay("The ledger's Date", date) : undefined,
        quantity: figure(quantity || undefined),
        unit: cellText(unit),
        // Only a usage line can have a rate of 0. Elsewhere a 0 is an empty cell.
        rate: amount !== NO_PRICE && (rate || cellText(kind).endsWith(" usage")) ? figure(rate) : undefined,
        source: cellText(source),
        steps: behind[index]?.steps,
      };
      const hasAmount = isMoney(entry) || entry.kind === "amount due";
      return { ...entry, amount: hasAmount ? figure(amount) : undefined, customer: cellText(customer) };
    });
  const owned = entries.filter(({ kind }) => kind !== "month note");
  return {
    invoices: [...groupBy(owned, ({ customer }) => customerKey(customer)).values()].map((own) => ({
      customer: own[0]?.customer ?? "",
      entries: own,
    })),
    notes: ofKind(entries, "month note").map(({ description }) => description),
  };
}
