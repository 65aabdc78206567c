// How a document is described. workbook/ builds such a description in a spreadsheet, and files/ writes it as an xlsx.
import { areaAt, areaOf, type Area } from "../values/address";
import type { Cell, Grid } from "../values/cell";
import type { Entries } from "../values/formula";
import type { Sequence } from "../values/sequence";

export interface TableInfo {
  name: string;
  /** The header row and the body, without any totals row. */
  area: Area;
}

/** Colours are `#RRGGBB`. What is left out stays as it is. */
export interface Style {
  numberFormat?: string;
  bold?: boolean;
  italic?: boolean;
  fontSize?: number;
  color?: string;
  fill?: string;
  align?: "left" | "center" | "right";
  verticalAlign?: "top" | "center" | "bottom";
  wrap?: boolean;
  /** Joins the area into one cell. */
  merge?: boolean;
  /** In points. Excel does not fit a row to merged or recalculated text by itself. */
  rowHeight?: number;
  /** The colour of a thin line along the area's top edge. */
  lineAbove?: string;
  lineBelow?: string;
  /** Offered in a dropdown. Other entries stay allowed, since the readers know other words for them. */
  choices?: readonly string[];
}

/** A printed sheet is always fitted to one page's width. */
export interface PrintSetup {
  orientation: "portrait" | "landscape";
  /** The cells to print, such as `A1:F60`. */
  area?: string;
  /** The rows to repeat on each page, such as `5:5`. */
  titleRows?: string;
  /** In a file, this is printed at the foot of each page, beside its number. */
  footer?: string;
}

export interface SheetLayout {
  /** Column widths in characters, from column A on. */
  widths?: readonly number[];
  frozenRows?: number;
  gridlines?: boolean;
  print?: PrintSetup;
}

/** Rows to write from one corner. They may differ in length. */
export interface Block {
  /** The top left cell, such as `A5`. */
  at: string;
  rows: Entries;
  /** Makes the block a table of this name. The first row is its header, and a header alone gets one empty row. */
  table?: string;
}

export type PlacedStyle = Style & { at: string };

/** A new sheet, described in full. Take its name from `freeSheetName`, and its tables' names from `freeTableName`. */
export interface SheetPlan extends SheetLayout {
  name: string;
  blocks: readonly Block[];
  /** Each `at` is a range such as `A1:F1` or `C:C`. They are applied after the writing, and later ones win. */
  styles?: readonly PlacedStyle[];
}

/** A sheet of values for a file, written from A1. Its rows may be made one by one as they are written. */
export interface FileSheet extends Omit<SheetPlan, "blocks"> {
  rows: Sequence<Cell[]>;
}

/** One that has all its rows at hand, as a workbook needs. */
export interface ValuesSheet extends FileSheet {
  rows: Grid;
}

/** The table that a block will make, for `tableReference`. */
export function plannedTable(sheet: string, { at, rows, table }: Block & { table: string }): TableInfo {
  const area = areaOf(areaAt(at, sheet), rows);
  return { name: table, area: { ...area, height: Math.max(2, area.height) } };
}
