import { RATES_TABLE } from "../../tables/rates";
import { SETTINGS_TABLE, settingName } from "../../tables/settings";
import { readTable, type TableSpec } from "../../tables/table";
import { cellText, isBlank, type Cell, type Grid } from "../../values/cell";
import { within } from "../../values/errors";
import { isFault } from "../../workbook/errors";
import type { Area, Workbook } from "../../workbook/workbook";
import { readSource, type Source } from "../state/source";
import { RATES_COLUMNS, SETTINGS_COLUMNS } from "./input-sheets";
import type { SheetColumn } from "./table-sheet";

/** Settings or rates that are in the workbook, with their columns put in the pane's own order. */
export interface InputTable {
  source: Source;
  reference: string;
  area: Area;
  /** Row `n` of the range is at `n - 2`, so that messages about these rows give the numbers that the sheet gives. */
  rows: Grid;
  /** True for a table with exactly the pane's columns, which can take more rows. */
  canGrow: boolean;
}

export interface InputTables {
  settings: InputTable | undefined;
  rates: InputTable | undefined;
}

export const headerOf = (columns: readonly SheetColumn[]) => columns.map(([header]) => header);

export const filledRows = (rows: Grid) => rows.filter((row) => !row.every(isBlank));

/** The row of an input table that is at `index` in its `rows`. */
export const rowArea = ({ area }: InputTable, index: number): Area => ({
  ...area,
  row: area.row + index + 1,
  height: 1,
});

function inPaneOrder<Column extends string>(
  source: Source,
  grid: Grid,
  spec: TableSpec<Column>,
  columns: readonly SheetColumn[],
): Grid {
  const header = headerOf(columns) as Column[];
  const rows: Grid = grid.slice(1).map(() => []);
  for (const row of within(source.name, () => readTable(grid, spec)).rows) {
    rows[row.number - 2] = header.map((column) => row.cell(column));
  }
  return rows;
}

const named = ([name, ...rest]: Cell[]): Cell[] =>
  name === undefined ? [] : [settingName(cellText(name)) ?? name, ...rest];

/** The `rows` of a settings table whose cells have been read. */
export const settingsRowsOf = (source: Source, grid: Grid): Grid =>
  inPaneOrder(source, grid, SETTINGS_TABLE, SETTINGS_COLUMNS).map(named);

const ratesRowsOf = (source: Source, grid: Grid): Grid => inPaneOrder(source, grid, RATES_TABLE, RATES_COLUMNS);

async function readInput(
  workbook: Workbook,
  source: Source,
  rowsOf: (source: Source, grid: Grid) => Grid,
  columns: readonly SheetColumn[],
): Promise<InputTable> {
  const { grid, area, reference } = await readSource(workbook, source);
  const canGrow = source.kind === "table" && grid[0]?.join() === headerOf(columns).join();
  return { source, reference, area, rows: rowsOf(source, grid), canGrow };
}

/** A table that has been deleted counts as not given, so that the pane asks for its rows again. */
async function unlessGone(reading: Promise<InputTable>): Promise<InputTable | undefined> {
  return reading.catch((error: unknown) => (isFault(error, "missing") ? undefined : Promise.reject(error)));
}

export async function readInputTables(
  workbook: Workbook,
  sources: { settings: Source | undefined; rates: Source | undefined },
): Promise<InputTables> {
  const settings =
    sources.settings && (await unlessGone(readInput(workbook, sources.settings, settingsRowsOf, SETTINGS_COLUMNS)));
  const rates = sources.rates && (await unlessGone(readInput(workbook, sources.rates, ratesRowsOf, RATES_COLUMNS)));
  return { settings, rates };
}
