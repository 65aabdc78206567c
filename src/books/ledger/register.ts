import { counted } from "../../values/text";
import { customerLabel, ofKind, USAGE_KINDS, type Entry, type EntryKind, type Ledger } from "../entry";
import { causesOf, dueOn, entryOf, subtotal } from "./invoice-parts";
import type { Figures } from "./rows";

const AMOUNTS = {
  "Previous balance": ["previous balance"],
  Payments: ["payment"],
  "Late fee": ["late fee"],
  Usage: USAGE_KINDS,
  "Other charges": ["charge"],
  "Outage credits": ["outage credit"],
  Taxes: ["tax"],
} satisfies Record<string, EntryKind[]>;

export const REGISTER_COLUMNS = ["Customer", ...Object.keys(AMOUNTS), "Amount due", "Due date", "Status"];

const amounts = (entries: readonly Entry[]) => [
  ...Object.values(AMOUNTS).map((kinds) => subtotal(ofKind(entries, ...kinds))),
  dueOn(entries),
];

const standing = (isIncomplete: boolean) => (isIncomplete ? "INCOMPLETE" : "complete");

const incompleteCount = ({ invoices }: Ledger) => invoices.filter((invoice) => causesOf(invoice).length > 0).length;

/** All customers together, then a row for each. The total comes first, where a sheet can count on finding it. */
export function registerRows(ledger: Ledger): Figures {
  const all = ledger.invoices.flatMap(({ entries }) => entries);
  return [
    ["All customers", ...amounts(all), "", standing(incompleteCount(ledger) > 0)],
    ...ledger.invoices.map((invoice) => [
      customerLabel(invoice.customer),
      ...amounts(invoice.entries),
      entryOf(invoice, "due date")?.date,
      standing(causesOf(invoice).length > 0),
    ]),
  ];
}

/** Empty when every invoice is complete. */
export function monthStatus(ledger: Ledger): string {
  const count = incompleteCount(ledger);
  return count === 0
    ? ""
    : `INCOMPLETE: ${counted(count, "invoice lacks", "invoices lack")} something, and ${count === 1 ? "says" : "say"} what.`;
}

const MOST_NOTES = 3;

/** The first few notes as one text. */
export function monthNotes({ notes }: Ledger): string {
  const rest = notes.length - MOST_NOTES;
  const more = rest > 0 ? [`The ledger ends with ${counted(rest, "more note")}.`] : [];
  return [...notes.slice(0, MOST_NOTES), ...more].join(" ");
}
