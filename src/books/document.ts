// What an invoice prints, in the order that a payables clerk reads it. The sheet, the xlsx and the PDF all show this.
import { endOfMonth, type Day } from "../values/calendar";
import { ZERO, type Decimal } from "../values/decimal";
import { dateText } from "../values/format";
import { groupBy } from "../values/group-by";
import { AGING_FIGURES, AGING_NAMES } from "./account/aging";
import { currentCharges } from "./account/terms";
import {
  FEDERAL_NOTE,
  MONEY_KINDS,
  ofKind,
  sectionIn,
  totalOf,
  USAGE_KINDS,
  wordForNoPrice,
  type Entry,
  type MoneyKind,
  type Working,
} from "./entry";
import type { InvoiceRecord } from "./issued/record";
import { addressLines } from "./tables/rows";

export interface DocumentLine extends Partial<Working> {
  description: string;
  section: string;
  /** A word where it has no price. */
  amount: Decimal | string;
}

export interface DocumentSection {
  title: string;
  /** Usage has a part for each jurisdiction. The others have one, with no title. */
  parts: { title: string; lines: DocumentLine[] }[];
  total: Decimal | string;
}

type Figure = readonly [label: string, amount: Decimal];

export interface InvoiceDocument {
  number: string;
  /** Empty for an issued invoice. */
  standing: string;
  billedBy: string[];
  payTo: string[];
  billTo: string[];
  facts: (readonly [label: string, value: string])[];
  /** These lead to the amount due. */
  summary: Figure[];
  amountDue: Decimal;
  dueDate: Day | undefined;
  /** The parts of the current charges. */
  charges: Figure[];
  aging: Figure[];
  factors: string[];
  sections: DocumentSection[];
  notes: string[];
}

function lineOf(entry: Entry): DocumentLine {
  const { description, working, source, amount = wordForNoPrice(entry) } = entry;
  return { ...working, description, section: sectionIn(source)?.replace(" †", "") ?? "", amount };
}

function sectionOf(title: string, parts: [string, Entry[]][]): DocumentSection[] {
  const filled = parts.filter(([, entries]) => entries.length > 0);
  const all = filled.flatMap(([, entries]) => entries);
  const [first] = all;
  if (!first) return [];
  const total = all.some(({ amount }) => amount) ? totalOf(all) : wordForNoPrice(first);
  return [{ title, parts: filled.map(([name, entries]) => ({ title: name, lines: entries.map(lineOf) })), total }];
}

const padded = (name: string) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));

function usageSections(entries: readonly Entry[]): DocumentSection[] {
  return [...groupBy(ofKind(entries, ...USAGE_KINDS), ({ endOffice = "" }) => endOffice)]
    .sort(([a], [b]) => (padded(a) < padded(b) ? -1 : 1))
    .flatMap(([office, own]) =>
      sectionOf(
        office ? `Usage at ${office}` : "Usage",
        USAGE_KINDS.map((kind: MoneyKind) => [MONEY_KINDS[kind], ofKind(own, kind)]),
      ),
    );
}

const PLAIN_SECTIONS = [
  ["Payments", "payment"],
  ["Adjustments", "adjustment"],
  ["Late fee", "late fee"],
  ["Other charges", "charge"],
  ["Outage credits", "outage credit"],
  ["Taxes", "tax"],
  ["Deposits, not part of the amount due", "deposit"],
] as const;

/** `standing` marks a draft. Our readings of unclear clauses are for the biller, so their marks stay off. */
export function invoiceDocument(invoice: InvoiceRecord, standing = ""): InvoiceDocument {
  const { number, customer, ban, month, billDate, dueDate, disputeBy, totals, replaces } = invoice;
  const entries = invoice.entries();
  const texts = (kind: Entry["kind"]) =>
    ofKind(entries, kind).map(({ description }) => description.replaceAll(" †", ""));
  const charges: Figure[] = [
    ["Usage", totals.usage],
    ["Other charges", totals.otherCharges],
    ["Outage credits", totals.outageCredits],
    ["Taxes", totals.taxes],
  ];
  const aged = new Map(ofKind(entries, "aging").map(({ description, amount }) => [description, amount]));
  const opening = ofKind(entries, "previous balance").filter(({ invoice: last, key }) => key || !last);
  const isFederal = ofKind(entries, "interstate usage").some(({ amount }) => !amount);
  const dated = (label: string, day: Day | undefined) =>
    [label, day === undefined ? "Not filed" : dateText(day)] as const;
  return {
    number,
    standing,
    billedBy: addressLines(invoice.billedBy),
    payTo: addressLines(invoice.payTo),
    billTo: [invoice.name, ...addressLines(invoice.address)].filter(Boolean),
    facts: [
      ["Invoice number", number],
      ["Customer", customer],
      ["BAN", ban],
      dated("Bill date", billDate),
      ["Usage period", dateText(endOfMonth(month)).replace(" ", " 1 to ")],
      dated("Due date", dueDate),
      dated("Last day to dispute", disputeBy),
    ],
    summary: [
      ["Previous balance", totals.previousBalance],
      ["Payments", totals.payments],
      ["Adjustments", totals.adjustments],
      ["Late fee", totals.lateFee],
      ["Current charges", currentCharges(totals)],
    ],
    amountDue: totals.amountDue,
    dueDate,
    charges,
    aging: AGING_NAMES.filter((name) => name !== "total").map((name) => [
      AGING_FIGURES[name],
      aged.get(AGING_FIGURES[name]) ?? ZERO,
    ]),
    factors: texts("factor"),
    sections: [
      ...sectionOf("Previous balance", [["", opening]]),
      ...PLAIN_SECTIONS.flatMap(([title, kind]) => sectionOf(title, [["", ofKind(entries, kind)]])),
      ...usageSections(entries),
    ],
    notes: [
      ...replaces.map((voided) => `This invoice takes the place of invoice ${voided}, which is void.`),
      ...texts("note"),
      ...(isFederal ? [FEDERAL_NOTE] : []),
      `Issued under the tariff of ${invoice.terms}. Sections are that tariff's. Each line is rounded to the cent.`,
    ],
  };
}
