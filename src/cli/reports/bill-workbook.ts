import { billRows } from "../../billing/bill-rows";
import type { Bill } from "../../billing/types";
import { xlsxBytes, type FormattedSheet } from "../../files/write/xlsx";
import type { Grid } from "../../values/cell";
import { periodText, subtotals, tariffTitle } from "./bill-summary";
import { rowNotes } from "./row-notes";
import { alarm, MONEY, QUANTITY, RATE, tableSheet, title } from "./sheets";

const FORMATS = { Quantity: QUANTITY, Rate: RATE, Amount: MONEY, "Lines without a price": "0" };

/** Why the bill is incomplete, what it assumed, and the rows that are not on it. */
export function notesSheet({ incomplete, assumptions, usage }: Bill): FormattedSheet {
  return tableSheet("Notes", [
    ["Kind", "Note"],
    ...incomplete.map((text) => ["incomplete", text]),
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

/** The lines and their total, as BILL spills them. */
export function linesSheet(bill: Bill): FormattedSheet {
  const warning = "INCOMPLETE: the total sums the priced lines only. The Notes sheet says why.";
  const head = [
    title(`Switched access bill: ${tariffTitle(bill.tariff)}`),
    [periodText(bill)],
    bill.incomplete.length > 0 ? alarm(warning) : [],
  ];
  const linesAndTotal = billRows(bill).slice(0, bill.lines.length + 2);
  return tableSheet("Bill", linesAndTotal, { head, formats: FORMATS, totalRow: bill.lines.length });
}

/** The bill as values, with its subtotals and notes on sheets of their own. */
export function billWorkbook(bill: Bill): Promise<Uint8Array> {
  return xlsxBytes([linesSheet(bill), tableSheet("Summary", summary(bill), { formats: FORMATS }), notesSheet(bill)]);
}
