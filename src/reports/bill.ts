// The bill as a sheet: of formulas in a workbook, or of values in a workbook or an xlsx file.
import { BILL_COLUMNS, billRows, footRows, lineRow } from "../billing/bill-rows";
import type { Bill } from "../billing/types";
import { filingName } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { Grid } from "../values/cell";
import { formula } from "../values/formula";
import { chained, mapped } from "../values/sequence";
import { counted, countText } from "../values/text";
import { periodText, subtotals, tariffTitle } from "./bill-summary";
import { columnsOf, gridSheet, widened } from "./page";
import { rowNotes } from "./row-notes";
import type { FileSheet, PlacedStyle, SheetPlan, Style, ValuesSheet } from "./sheet";
import { FORMATS, SHEET_STYLE } from "./style";
import { columnStyles, HEADING_STYLES, type SheetColumn } from "./table-sheet";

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
const LINES_ROW = 5;
export const BILL_CELLS = { total: "B3", flag: "E1", lines: `A${LINES_ROW}` };

export const INCOMPLETE_TOTAL = "INCOMPLETE";
const HAS_WARNINGS = "This total may be wrong. See the warnings under the lines.";
const HAS_ERROR = "The lines cannot be calculated. Open the Bill tab of the Tariff pane, which says why.";

const TOTAL_STYLES: PlacedStyle[] = [
  { at: "A3:B3", bold: true, fontSize: 12 },
  { at: BILL_CELLS.total, ...FORMATS.money },
  { at: "C3", ...SHEET_STYLE.alarm },
  { at: BILL_CELLS.flag, ...SHEET_STYLE.alarm },
];

/**
 * In a workbook the lines are set small, so that Amount and the start of Source are in view beside the pane on a laptop.
 * A spill's empty cells let no text run over them, so a note can be read in no other column.
 */
const SMALL_FONT = 9;
const NARROW = [8.5, 14.5, 8.3, 6.6, 10.6, 23.5, 8.3, 8.2, 8.6, 7, 7.8];
const SMALL_CHARACTER = 0.85;

/** A figure that does not fit shows as ####, while a long name is merely cut, and must not push the money off the screen. */
const WIDEST: Partial<Record<string, number>> = {
  Customer: 14,
  "End office": 14,
  Quantity: Infinity,
  Amount: Infinity,
};

function onScreen(rows: Grid): SheetColumn[] {
  const figures = rows.slice(1).filter((row) => row[BILL_COLUMNS.indexOf("Unit")] || row[0] === "Total");
  const fitted = widened(
    COLUMNS.map(([header, , style]) => [header, 0, style]),
    figures,
  );
  const widths = fitted.map(([header, width], index) =>
    Math.max(NARROW[index] ?? LOOKS.Source[0], Math.min((width - 2) * SMALL_CHARACTER, WIDEST[header] ?? 0)),
  );
  // The total stands above End office, in larger type. Its least width leaves room for the word INCOMPLETE.
  widths[1] = Math.max(widths[1] ?? 0, 1.25 * (widths[BILL_COLUMNS.indexOf("Amount")] ?? 0) + 1);
  return COLUMNS.map(([header, , style], index) => [header, widths[index] ?? 0, { ...style, fontSize: SMALL_FONT }]);
}

interface Heading {
  name: string;
  title: string;
  note: string;
}

/** The look of every bill sheet, whose header is on row `top`. */
function billLook(name: string, top: number, height: number, styles: PlacedStyle[], columns: SheetColumn[]) {
  return {
    name,
    widths: columns.map(([, width]) => width),
    frozenRows: top,
    print: { orientation: "landscape" as const, titleRows: `${top}:${top}` },
    styles: [...HEADING_STYLES, ...columnStyles(columns, top, height), ...styles],
  };
}

const FIRST_NOTES = 3;
const NOTE_LENGTH = 150;

/** The first notes under the total, which are the most pressing, each cut to one line. */
function firstNotes(): string {
  const line = (down: number) => {
    const [kind, text] = ["K:K", "L:L"].map((column) => `INDEX(${column},MATCH("total",K:K,0)+${down})`);
    return `IF(${text}="","",PROPER(${kind})&": "&LEFT(${text},${NOTE_LENGTH})&IF(LEN(${text})>${NOTE_LENGTH},"…",""))`;
  };
  return `IFERROR(${Array.from({ length: FIRST_NOTES }, (_, index) => line(index + 1)).join("&CHAR(10)&")},"")`;
}

/** A sheet with room for these rows of BILL and, with `hasTotal`, for their total and first notes above them. */
export function billSheet({ name, title, note }: Heading, rows: Grid, { hasTotal = true } = {}): SheetPlan {
  const alarm = `IF(ISERROR(${BILL_CELLS.lines}),"${HAS_ERROR}",IF(COUNTIF(K:K,"warning")>0,"${HAS_WARNINGS}",""))`;
  const head = hasTotal ? [["Total", null, formula(alarm)], [formula(firstNotes())]] : [];
  const notes: PlacedStyle = {
    at: "A4:J4",
    ...SHEET_STYLE.note,
    fontSize: SMALL_FONT,
    merge: true,
    wrap: true,
    verticalAlign: "top",
    rowHeight: 38,
  };
  return {
    ...billLook(name, LINES_ROW, 2 * rows.length, [...TOTAL_STYLES, ...(hasTotal ? [notes] : [])], onScreen(rows)),
    blocks: [{ at: "A1", rows: [[title], [note], ...head] }],
  };
}

export const filingText = (tariff: Tariff) => `Under ${tariff.company ?? tariff.carrier}: ${filingName(tariff)}.`;

export const shownTotal = ({ incomplete, total }: Bill) =>
  incomplete.length > 0 ? INCOMPLETE_TOTAL : total.toNumber();

/** Values stay where they are, so their total can be ruled off. Under the header on row `top` come `lines`, then `foot`. */
function valuesLook(
  name: string,
  top: number,
  headStyles: PlacedStyle[],
  { lines, foot }: Record<"lines" | "foot", number>,
  columns: SheetColumn[],
) {
  const [total, last] = [top + lines + 1, top + lines + foot];
  const styles: PlacedStyle[] = [
    ...headStyles,
    { at: `A${total}:L${total}`, ...SHEET_STYLE.total },
    { at: `A${top + 1}:L${last}`, verticalAlign: "top" },
    { at: `L${top + 1}:L${last}`, wrap: true },
  ];
  return billLook(name, top, 1 + lines + foot, styles, columns);
}

/** The values that a sheet of formulas would show, in the same cells. */
export function billValues(bill: Bill, { name, title, note }: Heading): ValuesSheet {
  const total = ["Total", shownTotal(bill), ...(bill.warnings.length > 0 ? [HAS_WARNINGS] : [])];
  const rows = billRows(bill);
  const counts = { lines: bill.lines.length, foot: rows.length - 1 - bill.lines.length };
  return {
    ...valuesLook(name, LINES_ROW, TOTAL_STYLES, counts, onScreen(rows)),
    rows: [[title], [note], total, [], ...rows],
  };
}

const ON_NOTES_SHEET_ONLY = new Set<unknown>(["incomplete", "assumption", "rejected", "skipped"]);

/** Excel's 1,048,576 rows leave room for the head, the total and the warnings. */
const LINES_ON_A_SHEET = 1_000_000;

/**
 * The lines, their total and any warnings, for a file that has the notes on a sheet of their own. Lines that one sheet
 * cannot hold go on to the next, and each sheet then says which it has.
 */
export function linesSheets(bill: Bill, most = LINES_ON_A_SHEET): FileSheet[] {
  const incomplete = "INCOMPLETE: the total sums the priced lines only. The Notes sheet says why.";
  const doubted = `The total may be wrong: see the ${counted(bill.warnings.length, "warning")} under it.`;
  const alarm = bill.incomplete.length > 0 ? [incomplete] : bill.warnings.length > 0 ? [doubted] : [];
  const ending = footRows(bill).filter((row) => !ON_NOTES_SHEET_ONLY.has(row[BILL_COLUMNS.indexOf("Status")]));
  const columns = widened(COLUMNS, chained(mapped(bill.lines, lineRow), ending));
  const count = Math.max(Math.ceil(bill.lines.length / most), 1);
  const nameOf = (at: number) => (at === 0 ? "Bill" : `Bill ${at + 1}`);
  return Array.from({ length: count }, (_, at) => {
    const lines = bill.lines.slice(at * most, (at + 1) * most);
    const foot = at === count - 1 ? ending : [];
    const which = `This sheet has lines ${countText(at * most + 1)} to ${countText(at * most + lines.length)} of ${countText(bill.lines.length)}. The total of them all is on the sheet ${nameOf(count - 1)}.`;
    const notice = [...(count > 1 ? [which] : []), ...alarm].join(" ");
    const head = [
      [`Switched access bill: ${tariffTitle(bill.tariff)}`],
      [periodText(bill)],
      notice ? [notice] : [],
      [...BILL_COLUMNS],
    ];
    const counts = { lines: lines.length, foot: foot.length };
    return {
      ...valuesLook(nameOf(at), head.length, [{ at: "A3", ...SHEET_STYLE.alarm }], counts, columns),
      rows: chained(head, mapped(lines, lineRow), foot),
    };
  });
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
export const billReport = (bill: Bill) => [...linesSheets(bill), subtotalsSheet(bill), notesSheet(bill)];
