// The bill as a sheet: of formulas in a workbook, or of values in a workbook or an xlsx file.
import { BILL_COLUMNS, billRows } from "../billing/bill-rows";
import type { Bill } from "../billing/types";
import type { Tariff } from "../tariffs/schema";
import type { Grid } from "../values/cell";
import { formula, type Entries, type Entry } from "../values/formula";
import { counted } from "../values/text";
import { periodText, subtotals, tariffTitle } from "./bill-summary";
import { columnsOf, gridSheet, widened } from "./page";
import { rowNotes } from "./row-notes";
import type { PlacedStyle, SheetPlan, Style, ValuesSheet } from "./sheet";
import { FORMATS, SHEET_STYLE } from "./style";
import { columnStyles, HEADING_STYLES } from "./table-sheet";

const LOOKS: Record<(typeof BILL_COLUMNS)[number], [width: number, style?: Style]> = {
  Customer: [10],
  "End office": [14],
  Direction: [10],
  Traffic: [8],
  Jurisdiction: [13],
  Element: [30],
  Quantity: [12, FORMATS.quantity],
  Unit: [11, { align: "center" }],
  Rate: [11, FORMATS.rate],
  Amount: [11, FORMATS.money],
  Status: [14, { align: "center" }],
  Source: [110],
};
const COLUMNS = columnsOf(BILL_COLUMNS, LOOKS);

/** The sheet row on which BILL's spill starts. */
export const LINES_ROW = 5;

const INCOMPLETE_TOTAL = "INCOMPLETE";
const HAS_WARNINGS = "This total may be wrong. See the warnings under the lines.";

const TOTAL_STYLES: PlacedStyle[] = [
  { at: "A3:B3", bold: true, fontSize: 12 },
  { at: "B3", ...FORMATS.money },
  { at: "C3", ...SHEET_STYLE.alarm },
];

/** BILL's four arguments, as a formula writes them. */
type BillReferences = readonly [tariff: string, usage: string, settings: string, rates: string];

interface Heading {
  name: string;
  title: string;
  note: string;
}

/** The look of every bill sheet, whose header is on row `top`. */
function billLook(name: string, top: number, height: number, styles: PlacedStyle[], columns = COLUMNS) {
  return {
    name,
    widths: columns.map(([, width]) => width),
    frozenRows: top,
    print: { orientation: "landscape" as const, titleRows: `${top}:${top}` },
    styles: [...HEADING_STYLES, ...columnStyles(columns, top, height), ...styles],
  };
}

interface LiveBill extends Heading {
  /** What stands above the lines, as a label, a figure and any word of warning. */
  total?: readonly Entry[];
  lines: Entries;
  /** How many rows the lines are expected to fill. */
  height: number;
}

/** A sheet for lines that a formula spills. */
export function billSheet({ name, title, note, total, lines, height }: LiveBill): SheetPlan {
  return {
    ...billLook(name, LINES_ROW, 2 * height, TOTAL_STYLES),
    blocks: [
      { at: "A1", rows: [[title], [note], total ?? []] },
      { at: `A${LINES_ROW}`, rows: lines },
    ],
  };
}

export const filingText = ({ carrier, company = carrier, filing, id }: Tariff) => `Under ${company}: ${filing ?? id}.`;

export const billFormula = (references: BillReferences) => formula(`TARIFF.BILL(${references.join(",")})`);

/** The total and the lines, as formulas. */
export function liveBill(references: BillReferences): Pick<LiveBill, "total" | "lines"> {
  return {
    total: [
      "Total",
      formula(`IFNA(TARIFF.BILLTOTAL(${references.join(",")}),"${INCOMPLETE_TOTAL}")`),
      formula(`IF(COUNTIF(K:K,"warning")>0,"${HAS_WARNINGS}","")`),
    ],
    lines: [[billFormula(references)]],
  };
}

/** Values stay where they are, so their columns can fit them and their total can be ruled off. */
function valuesSheet(name: string, head: Grid, headStyles: PlacedStyle[], bill: Bill, rows: Grid): ValuesSheet {
  const top = head.length + 1;
  const [total, last] = [top + bill.lines.length + 1, head.length + rows.length];
  const styles: PlacedStyle[] = [
    ...headStyles,
    { at: `A${total}:L${total}`, ...SHEET_STYLE.total },
    { at: `A${top + 1}:L${last}`, verticalAlign: "top" },
    { at: `L${top + 1}:L${last}`, wrap: true },
  ];
  return { ...billLook(name, top, rows.length, styles, widened(COLUMNS, rows)), rows: [...head, ...rows] };
}

/** The values that a sheet of formulas would show, in the same cells. */
export function billValues(bill: Bill, { name, title, note }: Heading): ValuesSheet {
  const total = [
    "Total",
    bill.incomplete.length > 0 ? INCOMPLETE_TOTAL : bill.total.toNumber(),
    ...(bill.warnings.length > 0 ? [HAS_WARNINGS] : []),
  ];
  return valuesSheet(name, [[title], [note], total, []], TOTAL_STYLES, bill, billRows(bill));
}

const ON_NOTES_SHEET_ONLY = new Set<unknown>(["incomplete", "assumption", "rejected", "skipped"]);

/** The lines, their total and any warnings, for a file that has the notes on a sheet of their own. */
export function linesSheet(bill: Bill): ValuesSheet {
  const incomplete = "INCOMPLETE: the total sums the priced lines only. The Notes sheet says why.";
  const doubted = `The total may be wrong: see the ${counted(bill.warnings.length, "warning")} under it.`;
  const head = [
    [`Switched access bill: ${tariffTitle(bill.tariff)}`],
    [periodText(bill)],
    bill.incomplete.length > 0 ? [incomplete] : bill.warnings.length > 0 ? [doubted] : [],
  ];
  const rows = billRows(bill).filter((row) => !ON_NOTES_SHEET_ONLY.has(row[BILL_COLUMNS.indexOf("Status")]));
  return valuesSheet("Bill", head, [{ at: "A3", ...SHEET_STYLE.alarm }], bill, rows);
}

/** Why the bill is incomplete, what it doubts and assumed, and the rows that are not on it. */
export function notesSheet({ incomplete, warnings, assumptions, usage }: Bill): ValuesSheet {
  const rows = [
    ["Kind", "Note"],
    ...incomplete.map((text) => ["incomplete", text]),
    ...warnings.map(({ text }) => ["warning", text]),
    ...assumptions.map((text) => ["assumption", text]),
    ...rowNotes(usage.rejected, usage.rejectedCount).map((text) => ["rejected", text]),
    ...rowNotes(usage.skipped, usage.skippedCount).map((text) => ["skipped", text]),
  ];
  return gridSheet("Notes", rows, { Note: [110, { wrap: true }] });
}

function subtotalsSheet({ lines }: Bill): ValuesSheet {
  const rows = (["customer", "jurisdiction"] as const).flatMap((by) =>
    subtotals(lines, by).map(({ name, amount, unpriced }) => [by, name, amount?.toNumber() ?? "", unpriced]),
  );
  const looks = { Amount: LOOKS.Amount, "Lines without a price": [10, FORMATS.number] } as const;
  return gridSheet("Summary", [["By", "Name", ...Object.keys(looks)], ...rows], looks);
}

/** The sheets of a bill's xlsx file. */
export const billReport = (bill: Bill) => [linesSheet(bill), subtotalsSheet(bill), notesSheet(bill)];
