import type { RowNote } from "../tables/usage";
import type { Cell, Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { Fraction } from "../values/fraction";
import { onceFor } from "../values/once";
import { counted, countText } from "../values/text";
import { QUANTITY_PLACES } from "./bill-record";
import { lacksPrice } from "./line-status";
import type { Bill, BillLine } from "./types";

export const BILL_COLUMNS = [
  "Customer",
  "End office",
  "Direction",
  "Traffic",
  "Jurisdiction",
  "Element",
  "Quantity",
  "Unit",
  "Rate",
  "Amount",
  "Status",
  "Source",
] as const;

/** What the Status column says a row is. A customer may be called Total, so formulas go by this column. */
type RowStatus =
  | "priced"
  | "no price"
  | "federal tariff"
  | "state tariff"
  | "total"
  | "incomplete"
  | "warning"
  | "rejected"
  | "skipped"
  | "assumption";

/** Whose line it is, when it is not the billing tariff's. */
export const otherTariff = ({ jurisdiction }: BillLine) => (jurisdiction === "interstate" ? "federal" : "state");

const rateNumber = onceFor((rate: Decimal) => rate.toNumber());

export function lineRow(line: BillLine): Cell[] {
  const { customer, endOffice, direction, traffic, jurisdiction, element, unit, rate, cents, source } = line;
  const status: RowStatus =
    cents !== undefined ? "priced" : lacksPrice(line) ? "no price" : `${otherTariff(line)} tariff`;
  const quantity = Fraction.ofUnits(line.millionths, QUANTITY_PLACES).toNumber();
  return [
    customer,
    endOffice,
    direction,
    traffic,
    jurisdiction,
    element,
    quantity,
    unit,
    rate ? rateNumber(rate) : "",
    cents === undefined ? "" : Fraction.ofUnits(cents, 2).toNumber(),
    status,
    source,
  ];
}

function footRow(status: RowStatus, text: string, amount: Cell = ""): Cell[] {
  return [status.charAt(0).toUpperCase() + status.slice(1), "", "", "", "", "", "", "", "", amount, status, text];
}

function rowNotes(status: "rejected" | "skipped", notes: readonly RowNote[], count: number): Grid {
  const rows = notes.map(({ row, reason }) => footRow(status, `Row ${row}: ${reason}`));
  return count > notes.length ? [...rows, footRow(status, `And ${counted(count - notes.length, "more row")}.`)] : rows;
}

/** How many rows were read, and what became of them. */
export function rowCounts({ usage, rowsOutside }: Bill): string {
  const outside = rowsOutside > 0 ? `, ${countText(rowsOutside)} outside the usage dates` : "";
  return `${counted(usage.rowsRead, "row")} read: ${countText(usage.rowsBilled - rowsOutside)} billed, ${countText(usage.rejectedCount)} rejected, ${countText(usage.skippedCount)} skipped${outside}.`;
}

/** `2 warnings.`, if there are any. */
export function warningCount({ warnings }: { warnings: readonly unknown[] }): string[] {
  return warnings.length > 0 ? [`${counted(warnings.length, "warning")}.`] : [];
}

/** The rows under the lines: the total, then a row for each note. */
export function footRows(bill: Bill): Grid {
  const { usage, incomplete } = bill;
  const standing = incomplete.length === 0 ? "Complete." : "INCOMPLETE: this sums the priced lines only.";
  return [
    footRow("total", [standing, ...warningCount(bill), rowCounts(bill)].join(" "), bill.total.toNumber()),
    ...incomplete.map((reason) => footRow("incomplete", reason)),
    ...bill.warnings.map(({ text }) => footRow("warning", text)),
    ...bill.assumptions.map((assumption) => footRow("assumption", assumption)),
    ...rowNotes("rejected", usage.rejected, usage.rejectedCount),
    ...rowNotes("skipped", usage.skipped, usage.skippedCount),
  ];
}

/** The bill as cells: a header, the lines, and the rows under them. */
export const billRows = (bill: Bill): Grid => [[...BILL_COLUMNS], ...bill.lines.map(lineRow), ...footRows(bill)];
