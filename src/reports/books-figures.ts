// The books' reports as records, for JSON and CSV, and as rows for a sheet.
import { AGING_FIGURES, AGING_NAMES } from "../books/account/aging";
import type { AgingReport } from "../books/aging";
import { customerLabel } from "../books/entry";
import { TOTAL_COLUMNS, TOTAL_NAMES } from "../books/issued/layout";
import type { InvoiceRecord } from "../books/issued/record";
import type { JournalLine } from "../books/journal";
import { CHANGE_NAMES, type Changes } from "../books/month/changes";
import { correctionText, type Draft } from "../books/month/draft";
import { isoDate } from "../values/calendar";
import type { Cell, Grid } from "../values/cell";
import { sum, type Decimal } from "../values/decimal";
import { dateText } from "../values/format";
import { gridSheet, type Looks } from "./page";
import type { ValuesSheet } from "./sheet";
import { FORMATS } from "./style";

/** `-0.00` is never printed. */
const decimal = (amount: Decimal) => (amount.isZero() ? "0.00" : amount.toFixed(2));
const number = (amount: Decimal) => amount.toNumber() + 0;

function decimals<Name extends string>(names: readonly Name[], amounts: Record<Name, Decimal>) {
  return Object.fromEntries(names.map((name) => [name, decimal(amounts[name])])) as Record<Name, string>;
}

export function invoiceSummary({ customer, number, billDate, dueDate, totals }: InvoiceRecord) {
  const dates = { billDate: isoDate(billDate), dueDate: dueDate === undefined ? null : isoDate(dueDate) };
  return { customer, number, ...dates, ...decimals(TOTAL_NAMES, totals) };
}

export const AGING_FIELDS = ["customer", "name", ...AGING_NAMES, "daysPastDue"] as const;
export const agingRecords = ({ customers }: AgingReport) =>
  customers.map((one) => ({
    customer: one.customer,
    name: one.name,
    ...decimals(AGING_NAMES, one),
    daysPastDue: one.daysPastDue,
  }));

export const JOURNAL_FIELDS = ["date", "account", "customer", "invoice", "debit", "credit", "journal", "memo"] as const;
export const journalRecords = (lines: readonly JournalLine[]) =>
  lines.map(({ date, account, customer, invoice, debit, credit, journal, memo }) => {
    return {
      date: isoDate(date),
      account,
      customer,
      invoice,
      debit: decimal(debit),
      credit: decimal(credit),
      journal,
      memo,
    };
  });

export const CHANGE_FIELDS = ["customer", "name", ...CHANGE_NAMES] as const;
export const changeRecords = ({ customers }: Changes) =>
  customers.map((one) => ({ customer: one.customer, name: one.name, ...decimals(CHANGE_NAMES, one) }));

/** A header of the fields' names, and a row for each record. */
export const recordRows = <Field extends string>(
  fields: readonly Field[],
  records: readonly Record<Field, Cell>[],
): Grid => [[...fields], ...records.map((record) => fields.map((field) => record[field]))];

const moneyLooks = (headers: readonly string[]): Looks =>
  Object.fromEntries(headers.map((header) => [header, [12, FORMATS.money]]));

export function journalSheet(lines: readonly JournalLine[]): ValuesSheet {
  const rows = lines.map((line) => [
    line.date,
    line.account,
    line.customer,
    line.invoice,
    number(line.debit),
    number(line.credit),
    line.journal,
    line.memo,
  ]);
  // Plain figures, since Save As CSV writes what a cell shows.
  const plain = [12, { numberFormat: "0.00", align: "right" }] as const;
  return gridSheet("Journal", [[...JOURNAL_FIELDS], ...rows], {
    date: [12, { ...FORMATS.date, align: "left" }],
    debit: plain,
    credit: plain,
    journal: [14, { align: "center" }],
  });
}

export function agingSheet({ on, customers, total }: AgingReport): ValuesSheet {
  const headers = AGING_NAMES.map((name) => AGING_FIGURES[name]);
  const rows = [...customers, { ...total, customer: "All customers", name: "" }].map((one) => [
    customerLabel(one.customer),
    one.name,
    ...AGING_NAMES.map((name) => number(one[name])),
  ]);
  return gridSheet(`Aging on ${dateText(on)}`, [["Customer", "Name", ...headers], ...rows], moneyLooks(headers));
}

export const DRAFT_COLUMNS = ["Customer", "Invoice", ...Object.values(TOTAL_COLUMNS), "Status"];

/** What stands for a sum that a missing price or an unread row leaves open. */
const UNKNOWN = "INCOMPLETE";

/** The open month: all customers together, a row for each, then a row for each remark. */
export function draftRows({ invoices, gaps, corrections, warnings, notes }: Draft): Grid {
  const figures = (own: Draft["invoices"]) =>
    TOTAL_NAMES.map((name) => {
      const amount = sum(own.map(({ totals }) => totals[name]));
      const isOpen = name === "amountDue" || (name === "usage" && amount.isZero());
      return isOpen && own.some(({ causes }) => causes.length > 0) ? UNKNOWN : number(amount);
    });
  const remark = (kind: string) => (text: string) => [
    kind,
    "see Status",
    ...DRAFT_COLUMNS.slice(3).map(() => ""),
    text,
  ];
  const standing =
    gaps.length > 0
      ? "Not ready: see below."
      : corrections.length > 0
        ? "Corrections are left out: see below."
        : "Ready to close.";
  return [
    DRAFT_COLUMNS,
    ["All customers", "", ...figures(invoices), standing],
    ...invoices.map((one) => [customerLabel(one.customer), one.number, ...figures([one]), one.causes[0] ?? "Draft"]),
    ...gaps.map(remark("Missing")),
    ...corrections.map(correctionText).map(remark("Correction")),
    ...warnings.map(({ text }) => text).map(remark("Warning")),
    ...notes.map(remark("Note")),
  ];
}
