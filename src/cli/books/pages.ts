// The books' results, for reading in a terminal.
import { AGING_FIGURES, AGING_NAMES } from "../../books/account/aging";
import type { AgingReport } from "../../books/aging";
import { customerLabel } from "../../books/entry";
import { TOTAL_COLUMNS, TOTAL_NAMES } from "../../books/issued/layout";
import type { InvoiceRecord } from "../../books/issued/record";
import type { JournalLine } from "../../books/journal";
import { CHANGE_FIGURES, CHANGE_NAMES, type Changes } from "../../books/month/changes";
import { isoDate, type Day } from "../../values/calendar";
import { sum, type Decimal } from "../../values/decimal";
import { monthText } from "../../values/format";
import { counted, dollars } from "../../values/text";
import { Page, type Column, type Row } from "../terminal/page";
import type { Style } from "../terminal/style";

/** What came of a close. */
export interface Outcome extends Record<"blockers" | "corrections" | "warnings" | "notes" | "flags", string[]> {
  month: Day;
  closed: boolean;
  /** True if the month was closed before. */
  isRepeat?: boolean;
  /** The options that would lift some of the blockers. */
  cures?: string[];
  invoices: (InvoiceRecord & { causes?: string[] })[];
}

interface Figures<Name extends string> {
  labels: string[];
  amounts: Record<Name, Decimal>;
  isOpen?: boolean;
}

/** Customers down and figures across, with a total. A figure that is zero for all is left out, unless it is `kept`. */
function figureTable<Name extends string>(
  page: Page,
  labels: string[],
  headings: Record<Name, string>,
  kept: Name[],
  rows: Figures<Name>[],
): Page {
  if (rows.length === 0) return page;
  const names = (Object.keys(headings) as Name[]).filter(
    (name) => kept.includes(name) || rows.some(({ amounts }) => !amounts[name].isZero()),
  );
  const figures = (own: Figures<Name>[]) =>
    names.map((name) =>
      kept.includes(name) && own.some(({ isOpen }) => isOpen)
        ? "incomplete"
        : dollars(sum(own.map(({ amounts }) => amounts[name]))),
    );
  const columns = [
    ...labels.map((header): Column => ({ header, kind: header === "Name" ? "wraps" : undefined })),
    ...names.map((name): Column => ({ header: headings[name], kind: "figure" })),
  ];
  const total: Row = { cells: [...labels.map((_, index) => (index ? "" : "Total")), ...figures(rows)], tone: "strong" };
  const body = [...rows.map((row): Row => ({ cells: [...row.labels, ...figures([row])] })), total];
  if (page.fits(columns, body)) return page.gap().table(columns, body);
  // A narrow terminal gets the figures in two tables, one under the other.
  const half = labels.length + Math.ceil(names.length / 2);
  for (const isFirst of [true, false]) {
    const pick = <Item>(items: readonly Item[]) => items.filter((_, index) => index === 0 || index < half === isFirst);
    page.gap().table(
      pick(columns),
      body.map((row) => ("cells" in row ? { ...row, cells: pick(row.cells) } : row)),
    );
  }
  return page;
}

function verdict({ month, closed, isRepeat, blockers, invoices }: Outcome): string {
  if (blockers.length > 0)
    return `${monthText(month)} cannot be closed${isRepeat ? " again" : " yet"}. Nothing was written.`;
  if (isRepeat) return `${monthText(month)} was closed already. Nothing was written.`;
  if (!closed) return `${monthText(month)} is ready to close. This was a dry run, and nothing was written.`;
  return `Closed ${monthText(month)}, with ${counted(invoices.length, "invoice")}. Write them out with tariff books invoices.`;
}

export function closePage(outcome: Outcome, style: Style): string {
  const { month, closed, isRepeat, blockers, invoices, cures = [] } = outcome;
  const page = new Page(style).paragraph(
    `${closed || isRepeat ? "Invoices" : "Draft"} for ${monthText(month)}`,
    "strong",
  );
  const rows = invoices.map(({ customer, number, totals, causes = [] }) => ({
    labels: [customerLabel(customer), number],
    amounts: totals,
    isOpen: causes.length > 0,
  }));
  figureTable<(typeof TOTAL_NAMES)[number]>(page, ["Customer", "Invoice"], TOTAL_COLUMNS, ["amountDue"], rows)
    .list("Notes", outcome.notes)
    .list("Changes from last month", outcome.flags)
    .list("Corrections", outcome.corrections)
    .list("Accepted warnings", outcome.warnings)
    .list("What blocks the close", blockers)
    .gap()
    .paragraph([verdict(outcome), ...cures].join(" "), "strong");
  return page.toString();
}

export function agingPage({ on, customers, warnings }: AgingReport, style: Style): string {
  const page = new Page(style).paragraph(`Owed on ${isoDate(on)}, by days past due`, "strong");
  if (customers.length === 0) page.paragraph("No invoice had been issued, and nothing was owed.");
  const rows = customers.map((one) => ({ labels: [customerLabel(one.customer), one.name], amounts: one }));
  return figureTable<(typeof AGING_NAMES)[number]>(page, ["Customer", "Name"], AGING_FIGURES, ["total"], rows)
    .list("Warnings", warnings)
    .toString();
}

export function changesPage(month: Day, { customers, flags }: Changes, style: Style): string {
  const page = new Page(style).paragraph(`Usage charges for ${monthText(month)}, beside the month before`, "strong");
  const rows = customers.map((one) => ({ labels: [customerLabel(one.customer)], amounts: one }));
  return figureTable(
    page,
    ["Customer"],
    CHANGE_FIGURES,
    CHANGE_NAMES.filter((name) => name !== "unsplit"),
    rows,
  )
    .list("Flags", flags)
    .toString();
}

export function journalPage(month: Day, lines: readonly JournalLine[], style: Style): string {
  const shown = (amount: Decimal) => (amount.isZero() ? "" : dollars(amount));
  const columns: Column[] = [
    { header: "Date" },
    { header: "Account", kind: "wraps" },
    { header: "Customer" },
    { header: "Invoice" },
    { header: "Debit", kind: "figure" },
    { header: "Credit", kind: "figure" },
  ];
  const rows = lines.map((line): Row => ({
    cells: [isoDate(line.date), line.account, line.customer, line.invoice, shown(line.debit), shown(line.credit)],
  }));
  const totals = (["debit", "credit"] as const).map((side) => dollars(sum(lines.map((line) => line[side]))));
  const page = new Page(style).paragraph(`Journal for ${monthText(month)}`, "strong").gap();
  return page.table(columns, [...rows, { cells: ["Total", "", "", "", ...totals], tone: "strong" }]).toString();
}
