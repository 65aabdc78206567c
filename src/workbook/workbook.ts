import type { InvoiceDocument } from "../books/document";
import type { CheckReport } from "../reports/check";
import type { DisputeLetter } from "../reports/dispute";
import type { SheetLayout, Style, TableInfo } from "../reports/sheet";
import type { Area, Position } from "../values/address";
import type { Grid } from "../values/cell";
import type { Entries, Entry, Formula } from "../values/formula";

/** The spreadsheet program. */
export interface Host {
  /** Its name, platform and version, for a report. */
  description: string;
  /** The most that a function can be handed: in one range, and in one call. */
  limits: { rangeCells: number; callBytes: number };
  /** True when the workbook may be opened in desktop Excel, which hands a function a blank cell as 0. */
  losesBlanks: boolean;
}

/** The way by which a file leaves the pane. */
export interface Outlet {
  /** True where a file is downloaded. In Excel a pane cannot rely on that, so only an xlsx can leave, as a new workbook. */
  downloads: boolean;
  send(name: string, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** Where there is none, a PDF is made by printing the xlsx. */
  pdf?(document: InvoiceDocument): Promise<Uint8Array<ArrayBuffer>>;
  checkPdf?(report: CheckReport): Promise<Uint8Array<ArrayBuffer>>;
  disputePdf?(letter: DisputeLetter): Promise<Uint8Array<ArrayBuffer>>;
}

export interface DefinedName {
  name: string;
  /** What it stands for, with a leading `=`. */
  formula: string;
  /** The one sheet on which it is known, if it is not the whole workbook's. */
  sheet?: string | undefined;
}

export interface SheetInfo {
  /** It outlasts a change of name. */
  id: string;
  name: string;
  hidden: boolean;
  /** The smallest rectangle around the cells that hold something. An empty sheet has none. */
  used: Area | undefined;
}

export interface Selection {
  area: Area;
  activeCell: Position;
  /** The formula that fills the active cell, and the cell that holds it: within a spill, the spill's first cell. */
  source: (Formula & { at: Position }) | undefined;
}

export interface Lines {
  kind: "rows" | "columns";
  before: number;
  count: number;
}

export interface StyledArea {
  area: Area;
  style: Style;
}

/**
 * All that the pane needs of a spreadsheet. Each call is one request and checks nothing for the user's sake, so screens
 * read through `readArea` and write through `buildSheets`, `appendRows` and `insertFormula`, which work in blocks and
 * never overwrite. A call that the spreadsheet refuses rejects with a `WorkbookError`.
 */
export interface Workbook {
  readonly host: Host;
  readonly outlet: Outlet;
  /** In the order of their tabs. */
  sheets(): Promise<SheetInfo[]>;
  tables(): Promise<TableInfo[]>;
  definedNames(): Promise<DefinedName[]>;
  selection(): Promise<Selection>;
  /** Calls `listener` after each move of the selection, to another sheet too. Returns the way to stop. */
  onSelectionChange(listener: () => void): () => void;
  /** Calls `listener` after cells are edited or a sheet is added or deleted, by the user or by the pane. Returns the way to stop. */
  onChange(listener: (sheetId: string | undefined) => void): () => void;
  /** Shows the area's sheet and selects the area. */
  goTo(area: Area): Promise<void>;

  /** A blank is `""`, a date is its serial, and an error is its code as text, such as `#N/A`. */
  readValues(area: Area): Promise<Grid>;
  /** The same, but a cell that holds a formula gives the formula. The other cells of a spill give their values. */
  readEntries(area: Area): Promise<Entry[][]>;
  /** A cell with no format of its own gives `General`. */
  readNumberFormats(area: Area): Promise<string[][]>;
  /** The cells that the formula at `at` now fills, if it spills. */
  spillOf(at: Position): Promise<Area | undefined>;
  hasMergedCells(area: Area): Promise<boolean>;

  /** Writes a rectangle. Cells that get text take the text format `@`; a later `format` may change that safely. */
  write(corner: Position, rows: Entries): Promise<void>;
  /** Empties the cells, and leaves their formats. */
  clear(areas: readonly Area[]): Promise<void>;
  /** Removes the cells' formats, and leaves what they hold. */
  clearFormats(area: Area): Promise<void>;
  /** Puts empty rows or columns before the one of index `before`. A reference that spans that place grows with them. */
  insert(sheet: string, lines: Lines): Promise<void>;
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
  /** True when formulas are calculated only on request. */
  isManual(): Promise<boolean>;
  /** True if day 0 is 1904-01-01, which puts every date that a function is handed four years early. */
  uses1904Dates(): Promise<boolean>;

  /** A JSON value saved in the workbook, or `undefined`. Anyone may have changed it, so check its shape. */
  loadSetting(key: string): Promise<unknown>;
  saveSetting(key: string, value: unknown): Promise<void>;
}
