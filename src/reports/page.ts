import { columnLetters } from "../values/address";
import { cellText, type Cell, type Grid } from "../values/cell";
import { wrap } from "../values/text";
import type { PlacedStyle, Style, ValuesSheet } from "./sheet";
import { SHEET_STYLE } from "./style";
import type { SheetColumn } from "./table-sheet";

const LINE_POINTS = 15;
/** Excel allows no taller row. */
const TALLEST_POINTS = 409;
const NARROWEST = 10;
const WIDEST = 70;

/** How the columns of a table look, by header. */
export type Looks = Readonly<Partial<Record<string, readonly [width: number, style?: Style]>>>;

export const columnsOf = (header: readonly Cell[], looks: Looks): SheetColumn[] =>
  header.map(String).map((name) => [name, ...(looks[name] ?? [NARROWEST])]);

/** A formatted figure gains separators, a sign and decimals. */
const shownLength = (cell: Cell | undefined, format: string | undefined) =>
  typeof cell === "number" && format ? cell.toFixed(0).length * 1.4 + 4 : String(cell ?? "").length;

/** The columns, widened to what these rows hold. One that wraps stays as it is. */
export function widened(columns: readonly SheetColumn[], rows: Iterable<readonly Cell[]>): SheetColumn[] {
  const longest = columns.map(([header]) => header.length);
  for (const row of rows)
    columns.forEach(([, , style], at) => {
      longest[at] = Math.max(longest[at] ?? 0, shownLength(row[at], style?.numberFormat));
    });
  return columns.map(([header, width, style], at) => {
    const length = style?.wrap ? 0 : (longest[at] ?? 0);
    return [header, Math.max(width, Math.min(Math.ceil(length) + 2, WIDEST)), style];
  });
}

/** The rows of a sheet of values, gathered from the top, each with its styles. */
export class Page {
  private readonly rows: Grid = [];
  private readonly styles: PlacedStyle[] = [];
  private readonly across: string;

  constructor(private readonly columns: readonly SheetColumn[]) {
    this.across = `A:${columnLetters(columns.length - 1)}`;
  }

  /** The number that the next row will have on the sheet. */
  get nextRow(): number {
    return this.rows.length + 1;
  }

  /** Each style goes to a span of columns, such as `A:C`, of the rows that are added. */
  add(rows: Grid, styles: Record<string, Style | undefined> = {}): void {
    const top = this.nextRow;
    for (const row of rows) this.rows.push(row);
    for (const [span, style] of Object.entries(styles)) {
      const [left, right = left] = span.split(":");
      if (style && rows.length > 0) this.styles.push({ at: `${left}${top}:${right}${this.rows.length}`, ...style });
    }
  }

  title(text: string): void {
    this.add([[text]], { A: SHEET_STYLE.title });
  }

  heading(text: string): void {
    this.add([[], [text]], { A: { bold: true, fontSize: 12 } });
  }

  /** Excel does not fit a row to merged text, so its height is estimated from its length. */
  paragraph(text: string, style: Style = {}): void {
    const lines = Math.ceil(text.length / this.columns.reduce((total, [, width]) => total + width, 0));
    this.add([[text]], {
      [this.across]: { merge: true, wrap: true, verticalAlign: "top", rowHeight: lines * LINE_POINTS, ...style },
    });
  }

  fact(label: string, value: Cell, style: Style = {}, note: Cell = null): void {
    this.add([[label, value, note]], { A: { bold: true }, B: { align: "left", ...style }, C: SHEET_STYLE.note });
  }

  /** The header, and the rows under it. `totalRow` says which of them is the total, counted from 0. */
  table(rows: Grid, totalRow?: number): void {
    const byColumn = (styleOf: (style: Style) => Style | undefined) =>
      Object.fromEntries(this.columns.map(([, , style], index) => [columnLetters(index), style && styleOf(style)]));
    this.add([this.columns.map(([header]) => header)], {
      [this.across]: SHEET_STYLE.header,
      ...byColumn(({ align }) => align && { align }),
    });
    const top = this.nextRow;
    this.add(rows, { [this.across]: { verticalAlign: "top" }, ...byColumn((style) => style) });
    if (totalRow === undefined) return;
    this.styles.push({ at: this.across.replace(/[A-Z]+/g, `$&${top + totalRow}`), ...SHEET_STYLE.total });
  }

  /**
   * Makes the last `count` rows as tall as their wrapped cells need. Not every program does so when it opens a file, and
   * a finding must not be cut short.
   */
  fitRows(count: number): void {
    const top = this.rows.length - count;
    const linesOf = (row: Cell[]) =>
      Math.max(
        ...this.columns.map(([, width, style], at) => (style?.wrap ? wrap(cellText(row[at]), width).length : 1)),
      );
    const lines = this.rows.slice(top).map(linesOf);
    let first = 0;
    lines.forEach((own, at) => {
      if (lines[at + 1] === own) return;
      const rowHeight = Math.min(own * LINE_POINTS, TALLEST_POINTS);
      if (own > 1) this.styles.push({ at: `A${top + first + 1}:A${top + at + 1}`, rowHeight });
      first = at + 1;
    });
  }

  sheet(name: string, layout: Pick<ValuesSheet, "frozenRows" | "gridlines">): ValuesSheet {
    const { rows, styles } = this;
    const widths = this.columns.map(([, width]) => width);
    return { name, rows, styles, widths, print: { orientation: "landscape" }, ...layout };
  }
}

/** A grid with a header row, as a sheet whose header stays in view and whose columns fit. */
export function gridSheet(name: string, [header = [], ...rows]: Grid, looks: Looks = {}): ValuesSheet {
  const page = new Page(widened(columnsOf(header, looks), rows));
  page.table(rows);
  return page.sheet(name, { frozenRows: 1 });
}
