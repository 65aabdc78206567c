// An invoice as the rows of a sheet.
import type { DocumentLine, InvoiceDocument } from "../books/document";
import { TIMES } from "../books/issued/write";
import type { Cell, Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { wrap } from "../values/text";
import type { PlacedStyle, Style, ValuesSheet } from "./sheet";
import { FORMATS, SHEET_STYLE } from "./style";
import { columnStyles, type SheetColumn } from "./table-sheet";

export const INVOICE_HEADER = ["Description", "Section", "Quantity", "Unit", "Rate", "Share", "Amount"] as const;

const COLUMNS: SheetColumn[] = [
  ["Description", 42],
  ["Section", 9, SHEET_STYLE.note],
  ["Quantity", 12, { numberFormat: "#,##0.00######", align: "right" }],
  ["Unit", 11, { ...SHEET_STYLE.note, align: "center" }],
  ["Rate", 11, FORMATS.rate],
  ["Share", 16, { align: "right" }],
  ["Amount", 17, FORMATS.money],
];
export const INVOICE_WIDTHS = COLUMNS.map(([, width]) => width);

/** A spill cannot make its rows taller, so long text goes on in the next row. */
const LINE_WIDTH = 45;
/** Where the parts of the head start, counted from 0, when the three addresses take so many rows. */
function headOf([biller = 0, payee = 0, customer = 0]: readonly number[]) {
  const remit = 2 + biller;
  const billTo = remit + 1 + payee;
  const charges = Math.max(billTo + 2 + customer, 18);
  return {
    heights: [biller, payee, customer],
    facts: 2,
    remit,
    summary: 10,
    billTo,
    due: 15,
    charges,
    details: charges + 10,
  };
}
type Head = ReturnType<typeof headOf>;

/** The Invoice sheet's formats must serve any invoice, so there the head always has the same rows. */
export const SHEET_HEAD = headOf([4, 4, 6]);

const cell = (figure: Decimal | string | undefined): Cell =>
  typeof figure === "object" ? figure.toNumber() + 0 : (figure ?? "");

const wrapped = (lines: readonly string[]) => lines.flatMap((line) => wrap(line, LINE_WIDTH));

/** What does not fit stays on the last row. */
function addressRows(lines: readonly string[], height = 0): string[] {
  const rows = wrapped(wrapped(lines).length <= height ? lines : [lines.join(", ")]);
  return [...rows.slice(0, height - 1), rows.slice(height - 1).join(" ")];
}

function headRows(document: InvoiceDocument, head: Head): Grid {
  const rows: Grid = Array.from({ length: head.details }, () => INVOICE_HEADER.map(() => ""));
  const put = (top: number, column: number, values: readonly Cell[]) =>
    values.forEach((value, down) => rows[top + down]?.splice(column, 1, value));
  const putPairs = (
    top: number,
    [left, right]: [number, number],
    pairs: readonly (readonly [string, Decimal | string])[],
  ) => {
    put(
      top,
      left,
      pairs.map(([label]) => label),
    );
    put(
      top,
      right,
      pairs.map(([, value]) => cell(value)),
    );
  };
  put(0, 0, ["Invoice", document.standing, ...addressRows(document.billedBy, head.heights[0])]);
  put(head.remit, 0, ["Remit to", ...addressRows(document.payTo, head.heights[1])]);
  put(head.billTo, 0, ["Bill to", ...addressRows(document.billTo, head.heights[2])]);
  putPairs(
    head.facts,
    [5, 6],
    document.facts.filter(([, value]) => value),
  );
  putPairs(head.summary, [5, 6], [...document.summary, ["Amount due", document.amountDue]]);
  putPairs(head.charges, [0, 2], [["Current charges", ""], ...document.charges]);
  putPairs(head.charges, [5, 6], [["Days past due", ""], ...document.aging]);
  return rows;
}

type Role = "heading" | "part" | "line" | "total";
type Row = readonly [Role, Cell[]];

const textRows = (text: string): Row[] =>
  wrap(text, LINE_WIDTH).map((line, index) => ["line", ["   ".repeat(index === 0 ? 1 : 2) + line]]);

function lineRows({ description, section, quantity, unit, rate, share, amount }: DocumentLine): Row[] {
  const [[, first] = ["line", []], ...rest] = textRows(description);
  return [["line", [...first, section, ...[quantity, unit, rate, share && TIMES + share, amount].map(cell)]], ...rest];
}

function detailRows({ factors, sections, notes }: InvoiceDocument): Row[] {
  const under = (title: string, rows: Row[]): Row[] =>
    rows.length > 0 ? [["heading", [title.toUpperCase()]], ...rows, ["line", []]] : [];
  return [
    ...under("Factors applied", factors.flatMap(textRows)),
    ...sections.flatMap(({ title, parts, total }) =>
      under(title, [
        ...parts.flatMap((part): Row[] => [
          ...(part.title ? [["part", [part.title]] satisfies Row] : []),
          ...part.lines.flatMap(lineRows),
        ]),
        ["total", ["", "", "", "", "", "Total", cell(total)]],
      ]),
    ),
    ...under("Notes", notes.flatMap(textRows)),
  ].slice(0, -1);
}

export function invoiceRows(document: InvoiceDocument, head = SHEET_HEAD): Grid {
  const details = detailRows(document).map(([, cells]) => INVOICE_HEADER.map((_, column) => cells[column] ?? ""));
  return [...headRows(document, head), [...INVOICE_HEADER], ...details];
}

/** The look of an invoice whose first row is the sheet's row `top`. */
export function invoiceStyles(top: number, height: number, head = SHEET_HEAD): PlacedStyle[] {
  const at = (columns: string, first: number, last = first) =>
    columns.replace(/(\w):(\w)/, `$1${top + first}:$2${top + last}`);
  const label: Style = { ...SHEET_STYLE.note, align: "right" };
  return [
    { at: at("A:A", 0), ...SHEET_STYLE.title, fontSize: 20, rowHeight: 30 },
    { at: at("A:A", 1), ...SHEET_STYLE.alarm },
    ...[head.facts, head.billTo + 1].map((row) => ({ at: at("A:A", row), bold: true })),
    ...[head.remit, head.billTo].map((row) => ({ at: at("A:A", row), ...SHEET_STYLE.note })),
    { at: at("F:F", head.facts, head.details - 2), ...label },
    { at: at("G:G", head.facts, head.summary - 2), align: "right", wrap: true },
    { at: at("G:G", head.summary, head.details - 2), ...FORMATS.money },
    { at: at("F:G", head.due), ...SHEET_STYLE.header, ...SHEET_STYLE.total, color: "#000000", fontSize: 12 },
    { at: at("C:C", head.charges + 1, head.details - 2), ...FORMATS.money },
    ...["A:C", "F:G"].map((columns) => ({
      at: at(columns, head.charges),
      bold: true,
      color: "#000000",
      lineBelow: "#595959",
    })),
    ...columnStyles(COLUMNS, top + head.details, height),
  ];
}

const ROLE_STYLES: Partial<Record<Role, [columns: string, Style]>> = {
  heading: ["A:G", { bold: true, lineBelow: "#D1D1D1" }],
  part: ["A:A", { italic: true }],
  total: ["F:G", { bold: true }],
};

/** One customer's invoice as a sheet of values, to be printed or sent. */
export function invoiceValues(document: InvoiceDocument): ValuesSheet {
  const head = headOf([document.billedBy, document.payTo, document.billTo].map((lines) => wrapped(lines).length + 1));
  const rows = invoiceRows(document, head).map((row) => row.map((value) => (value === "" ? null : value)));
  const roles = detailRows(document).flatMap(([role], index) => {
    const [columns, style] = ROLE_STYLES[role] ?? [];
    return columns ? { at: columns.replace(/\w/g, `$&${head.details + 2 + index}`), ...style } : [];
  });
  const header = head.details + 1;
  return {
    name: "Invoice",
    rows,
    widths: INVOICE_WIDTHS,
    gridlines: false,
    styles: [
      // The rows above keep their own height, which a long BAN may need.
      { at: `A${head.summary}:G${rows.length}`, rowHeight: 17 },
      ...invoiceStyles(1, rows.length, head),
      ...roles,
      { at: `A2:G${rows.length}`, verticalAlign: "center" },
    ],
    print: {
      orientation: "portrait",
      titleRows: `${header}:${header}`,
      footer: `Invoice ${document.number}, ${document.billTo[0] ?? ""}`,
    },
  };
}

/** `invoice-202307-001-0288`, with nothing in it that a file system refuses. */
export const invoiceFileName = ({ number, customer }: { number: string; customer: string }) =>
  ["invoice", number, customer]
    .map((part) => part.replace(/[^\p{L}\p{N}-]+/gu, "_").slice(0, 40))
    .filter(Boolean)
    .join("-");
