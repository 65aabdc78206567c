// A closed month's double entries. They come from its invoices alone, so they never change.
import type { Day } from "../values/calendar";
import { Decimal } from "../values/decimal";
import { monthText } from "../values/format";
import { groupBy } from "../values/group-by";
import type { EventKey } from "./account/events";
import { topicOf } from "./account/terms";
import { isMoney, ofKind, totalOf, type Entry, type EntryKind } from "./entry";
import type { Close, InvoiceRecord } from "./issued/record";
import type { LedgerAccount } from "./tables/company";

export interface JournalLine {
  /** The lines of one journal share this and a date, and balance. */
  journal: string;
  date: Day;
  account: string;
  customer: string;
  invoice: string;
  debit: Decimal;
  credit: Decimal;
  memo: string;
}

/** The accounts that a positive amount debits and credits. */
const EVENTS: Record<EventKey, [LedgerAccount, LedgerAccount]> = {
  opening: ["Receivables", "Opening balances"],
  payment: ["Receivables", "Cash"],
  returned: ["Receivables", "Cash"],
  dispute: ["Receivables", "Adjustments"],
  "advance payment": ["Receivables", "Cash"],
  "deposit received": ["Cash", "Deposits"],
  "deposit applied": ["Receivables", "Deposits"],
  "deposit refunded": ["Cash", "Deposits"],
  "interest credited": ["Receivables", "Interest"],
  "interest paid": ["Cash", "Interest"],
};

const EARNED: Partial<Record<EntryKind, LedgerAccount>> = {
  "late fee": "Late fees",
  charge: "Other charges",
  "outage credit": "Outage credits",
  tax: "Taxes",
};

const earnedIn = ({ kind, key }: Entry): LedgerAccount =>
  kind === "adjustment" ? (topicOf(key) === "taxes" ? "Taxes" : "Adjustments") : (EARNED[kind] ?? "Usage");

const eventOf = ({ key = "" }: Entry) => (Object.hasOwn(EVENTS, key) ? EVENTS[key as EventKey] : undefined);

function invoiceLines(invoice: InvoiceRecord, codes: Record<LedgerAccount, string>): JournalLine[] {
  const { number, customer, billDate, month } = invoice;
  const all = invoice.entries();
  const entries = [...all.filter(isMoney), ...ofKind(all, "deposit")].filter(({ kind }) => kind !== "previous balance");
  const post = (journal: string, date: Day, memo: string, amounts: [LedgerAccount, Decimal][]) =>
    amounts
      .filter(([, amount]) => !amount.isZero())
      .sort(([, a], [, b]) => Number(b.gt(0)) - Number(a.gt(0)))
      .map(([account, amount]): JournalLine => {
        const [debit, credit] = [Decimal.max(amount, 0), Decimal.max(amount.neg(), 0)];
        return { journal, date, account: codes[account], customer, invoice: number, debit, credit, memo };
      });

  const billed = entries.filter((entry) => !eventOf(entry));
  const earned = [...groupBy(billed, earnedIn)].map(([account, own]): [LedgerAccount, Decimal] => [
    account,
    totalOf(own).neg(),
  ]);
  return [
    ...entries.filter(eventOf).flatMap((entry, index) => {
      const [[debited, credited] = EVENTS.payment, amount] = [eventOf(entry), totalOf([entry])];
      const date = entry.key === "opening" ? billDate : (entry.date ?? billDate);
      return post(`${number}-${index + 1}`, date, entry.description, [
        [debited, amount],
        [credited, amount.neg()],
      ]);
    }),
    ...post(number, billDate, `Invoice for ${monthText(month)}`, [["Receivables", totalOf(billed)], ...earned]),
  ];
}

/** Opening balances are in the ledger already, and get no entry. */
export const journalOf = ({ invoices }: Close, codes: Record<LedgerAccount, string>): JournalLine[] =>
  invoices.flatMap((invoice) => invoiceLines(invoice, codes)).sort((a, b) => a.date - b.date);
