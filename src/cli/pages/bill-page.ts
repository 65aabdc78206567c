import type { Bill } from "../../billing/types";
import { periodText, subtotals, tariffTitle, totalText, type Subtotal } from "../../reports/bill-summary";
import { rowNotes } from "../../reports/row-notes";
import { counted, dollars } from "../../values/text";
import { Page } from "../terminal/page";
import type { Style } from "../terminal/style";
import { addLines } from "./bill-table";

const MOST_ROWS_SHOWN = 50;

function addSubtotals(page: Page, heading: string, parts: readonly Subtotal[]): void {
  if (parts.length < 2) return;
  page.gap().table(
    [{ header: heading, kind: "wraps" }, { header: "Amount", kind: "figure" }, { header: "" }],
    parts.map(({ name, amount, unpriced }) => ({
      cells: [name, amount ? dollars(amount) : "", unpriced > 0 ? `${counted(unpriced, "line")} without a price` : ""],
    })),
  );
}

/** The rows of the usage that are not on the bill. */
export function addRowsLeftOut(page: Page, { usage }: Bill): void {
  page.list("Skipped rows", rowNotes(usage.skipped, usage.skippedCount, MOST_ROWS_SHOWN));
  page.list("Rejected rows", rowNotes(usage.rejected, usage.rejectedCount, MOST_ROWS_SHOWN), "bad");
}

/** The bill for reading. Its total comes last, where a terminal leaves it in view. */
export function billPage(bill: Bill, style: Style): Generator<string> {
  const { lines, incomplete, warnings } = bill;
  const page = new Page(style).paragraph(`Switched access bill: ${tariffTitle(bill.tariff)}`, "strong");
  page.paragraph(periodText(bill));
  if (incomplete.length > 0) page.paragraph("This bill is incomplete. The reasons are at its end.", "bad");
  if (warnings.length > 0)
    page.paragraph(`This bill has ${counted(warnings.length, "warning")}, beside its total.`, "warning");
  addLines(page, lines);
  page.list("Assumptions", bill.assumptions);
  addRowsLeftOut(page, bill);
  addSubtotals(page, "Customer", subtotals(lines, "customer"));
  addSubtotals(page, "Jurisdiction", subtotals(lines, "jurisdiction"));
  page.list(
    "Warnings",
    warnings.map(({ text }) => text),
    "warning",
  );
  page.list("Why the bill is incomplete", incomplete, "bad").gap();
  return page
    .paragraph(totalText(bill), incomplete.length > 0 ? "bad" : warnings.length > 0 ? "warning" : "strong")
    .lines();
}
