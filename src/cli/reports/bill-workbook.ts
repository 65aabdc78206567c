import { BILL_COLUMNS, billRows } from "../../billing/bill-rows";
import type { Bill } from "../../billing/types";
import { xlsxBytes, type FormattedSheet } from "../../files/write/xlsx";
import type { Grid } from "../../values/cell";
import { counted } from "../../values/text";
import { periodText, subtotals, tariffTitle } from "./bill-summary";
import { rowNotes } from "./row-notes";
import { alarm, MONEY, QUANTITY, RATE, tableSheet, title } from "./sheets";

const FORMATS = { Quantity: QUANTITY, Rate: RATE, Amount: MONEY, "Lines without a price": "0" };

/** Why the bill is incomplete, what it doubts and assumed, and the rows that are not on it. */
export function notesSheet({ incomplete, warnings, assumptions, usage }: Bill): FormattedSheet {
  return tableSheet("Notes", [
    ["Kind", "Note"],
    ...incomplete.map((text) => ["incomplete", text]),
    ...warnings.map(({ text }) => ["warning", text]),
    ...assumptions.map((text) => ["assumption", text]),
    ...rowNotes(usage.rejected, usage.rejectedCount).map((text) => ["rejected", text]),
    ...rowNotes(usage.skipped, usage.skippedCount).map((text) => ["skipped", text]),
  ]);
}

function summary({ lines }: Bill): Grid {
  const rows = (["customer", "jurisdiction"] as const).flatMap((by) =>
    subtotals(lines, by).map(({ name, amount, unpriced }) => [by, name, amount?.toNumber() ?? "", unpriced]),
  );
  return [["By", "Name", "Amount", "Lines without a price"], ...rows];
}

/** The lines, their total and any warnings, as BILL spills them. */
export function linesSheet(bill: Bill): FormattedSheet {
  const incomplete = "INCOMPLETE: the total sums the priced lines only. The Notes sheet says why.";
  const doubted = `The total may be wrong: see the ${counted(bill.warnings.length, "warning")} under it.`;
  const head = [
    title(`Switched access bill: ${tariffTitle(bill.tariff)}`),
    [periodText(bill)],
    bill.incomplete.length > 0 ? alarm(incomplete) : bill.warnings.length > 0 ? alarm(doubted) : [],
  ];
  const linesAndTotal = billRows(bill).filter(
    (row, at) => at < bill.lines.length + 2 || row[BILL_COLUMNS.indexOf("Status")] === "warning",
  );
  return tableSheet("Bill", linesAndTotal, { head, formats: FORMATS, totalRow: bill.lines.length });
}

/** The bill as values, with its subtotals and notes on sheets of their own. */
export function billWorkbook(bill: Bill): Promise<Uint8Array> {
  return xlsxBytes([linesSheet(bill), tableSheet("Summary", summary(bill), { formats: FORMATS }), notesSheet(bill)]);
}
