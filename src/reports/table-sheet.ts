import { columnLetters } from "../values/address";
import type { Grid } from "../values/cell";
import { plannedTable, type PlacedStyle, type SheetPlan, type Style, type TableInfo } from "./sheet";
import { SHEET_STYLE } from "./style";

/** A column's header, its width in characters, and the look of its cells. */
export type SheetColumn = readonly [header: string, width: number, style?: Style];

/** The sheet row of a header that stands under a title and a note. */
export const HEADER_ROW = 4;

/** Formats reach this far past the rows written, for rows that are typed or spilled later. */
const SPARE_ROWS = 500;

/** The look of a header on sheet row `top` and of the rows under it. A header takes its column's alignment and size. */
export function columnStyles(columns: readonly SheetColumn[], top: number, rows: number): PlacedStyle[] {
  return [
    { at: `A${top}:${columnLetters(columns.length - 1)}${top}`, ...SHEET_STYLE.header },
    ...columns.flatMap(([, , style], index) => {
      const letter = columnLetters(index);
      const body = style ? [{ at: `${letter}${top + 1}:${letter}${top + rows + SPARE_ROWS}`, ...style }] : [];
      const { align, fontSize } = style ?? {};
      const header = { at: `${letter}${top}`, ...(align && { align }), ...(fontSize && { fontSize }) };
      return align || fontSize ? [...body, header] : body;
    }),
  ];
}

export const HEADING_STYLES: readonly PlacedStyle[] = [
  { at: "A1", ...SHEET_STYLE.title },
  { at: "A2", ...SHEET_STYLE.note },
];

/** Hands out names that neither the workbook nor an earlier call has taken. */
export interface Names {
  sheet(wanted: string): string;
  table(wanted: string): string;
}

export interface TableSheet {
  /** The name wanted for the sheet, which is its title too unless it has another. */
  name: string;
  title?: string;
  /** The name wanted for the table, if not the sheet's. */
  table?: string;
  /** One or two lines of help. */
  note: string;
  columns: readonly SheetColumn[];
  rows: Grid;
  styles?: readonly PlacedStyle[];
}

export interface PlannedTable {
  plan: SheetPlan;
  table: TableInfo;
}

/** A sheet that holds one table, under a title and a line of help. */
export function tableSheet(names: Names, sheet: TableSheet): PlannedTable {
  const { note, columns, rows, styles = [] } = sheet;
  const name = names.sheet(sheet.name);
  const header = columns.map(([title]) => title);
  const block = { at: `A${HEADER_ROW}`, rows: [header, ...rows], table: names.table(sheet.table ?? sheet.name) };
  return {
    table: plannedTable(name, block),
    plan: {
      name,
      blocks: [{ at: "A1", rows: [[sheet.title ?? sheet.name], ...note.split("\n").map((line) => [line])] }, block],
      widths: columns.map(([, width]) => width),
      frozenRows: HEADER_ROW,
      styles: [
        ...HEADING_STYLES,
        { at: "A3", ...SHEET_STYLE.note },
        ...columnStyles(columns, HEADER_ROW, rows.length),
        ...styles,
      ],
    },
  };
}
