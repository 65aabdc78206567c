import type { Cell, Grid } from "../values/cell";

/** One cell. Rows and columns count from 0. */
export interface Position {
  sheet: string;
  row: number;
  column: number;
}

/** A rectangle of cells, from its top left corner. */
export interface Area extends Position {
  height: number;
  width: number;
}

/** A formula in Excel's English spelling, with its leading `=`. */
export interface Formula {
  formula: string;
}

/** What is written to a cell. A string always stays text, even `=1+1` or `0288`. `null` and `""` leave the cell alone. */
export type Entry = Cell | Formula;

export type Entries = readonly (readonly Entry[])[];

export interface SheetInfo {
  name: string;
  hidden: boolean;
  /** The smallest rectangle around the cells that hold something. An empty sheet has none. */
  used: Area | undefined;
}

export interface TableInfo {
  name: string;
  /** The header row and the body, without any totals row. */
  area: Area;
}

export interface Selection {
  area: Area;
  activeCell: Position;
  /** The formula that fills the active cell, and the cell that holds it: within a spill, the spill's first cell. */
  source: (Formula & { at: Position }) | undefined;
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
}

export interface StyledArea {
  area: Area;
  style: Style;
}

/** A printed sheet is always fitted to one page's width. */
export interface PrintSetup {
  orientation: "portrait" | "landscape";
  /** The cells to print, such as `A1:F60`. */
  area?: string;
  /** The rows to repeat on each page, such as `5:5`. */
  titleRows?: string;
}

export interface SheetLayout {
  /** Column widths in characters, from column A on. */
  widths?: readonly number[];
  frozenRows?: number;
  gridlines?: boolean;
  print?: PrintSetup;
}

/**
 * All that the pane needs of a spreadsheet. Each call is one request and checks nothing for the user's sake, so screens
 * read through `readArea` and write through `buildSheets`, `appendRows` and `insertFormula`, which work in blocks and
 * never overwrite. A call that the spreadsheet refuses rejects with a `WorkbookError`.
 */
export interface Workbook {
  /** In the order of their tabs. */
  sheets(): Promise<SheetInfo[]>;
  tables(): Promise<TableInfo[]>;
  selection(): Promise<Selection>;
  /** Calls `listener` after each move of the selection, to another sheet too. Returns the way to stop. */
  onSelectionChange(listener: () => void): () => void;
  /** Calls `listener` after cells are edited or a sheet is added or deleted, by the user or by the pane. Returns the way to stop. */
  onChange(listener: () => void): () => void;
  /** Shows the area's sheet and selects the area. */
  goTo(area: Area): Promise<void>;

  /** A blank is `""`, a date is its serial, and an error is its code as text, such as `#N/A`. */
  readValues(area: Area): Promise<Grid>;
  /** The same, but a cell that holds a formula gives the formula. The other cells of a spill give their values. */
  readEntries(area: Area): Promise<Entry[][]>;
  /** A cell with no format of its own gives `General`. */
  readNumberFormats(area: Area): Promise<string[][]>;

  /** Writes a rectangle. Cells that get text take the text format `@`; a later `format` may change that safely. */
  write(corner: Position, rows: Entries): Promise<void>;
  /** Later styles win. */
  format(areas: readonly StyledArea[]): Promise<void>;
  layOut(sheet: string, layout: SheetLayout): Promise<void>;

  /** Adds an empty sheet after the last one, without showing it. */
  addSheet(name: string): Promise<void>;
  renameSheet(name: string, newName: string): Promise<void>;
  /** Deletes the sheet with its tables. While a cell is being edited it waits, so that a failed build can be undone. */
  deleteSheet(name: string): Promise<void>;

  /** Makes a table of cells that are already written: a header row of distinct texts and at least one more row. */
  addTable(table: TableInfo): Promise<void>;
  /** Moves the last row of the table of that name. */
  resizeTable(table: TableInfo): Promise<void>;
  /**
   * How a formula refers to the whole table with its header, or to the body of one column, so that rows added later
   * count too. The table need not exist yet.
   */
  tableReference(table: TableInfo, column?: { name: string; index: number }): string;

  /** Resolves once the host has no calculation in hand. `readCalculated` also waits for `#BUSY!` cells. */
  calculate(): Promise<void>;
  /** True if day 0 is 1904-01-01, which puts every date that a function is handed four years early. */
  uses1904Dates(): Promise<boolean>;

  /** A JSON value saved in the workbook, or `undefined`. Anyone may have changed it, so check its shape. */
  loadSetting(key: string): Promise<unknown>;
  saveSetting(key: string, value: unknown): Promise<void>;
}
