import {
  generateRandomId,
  mergeWorksheetSnapshotWithDefault,
  type IWorksheetData,
  type Worksheet,
} from "@univerjs/core";
import { IActiveDirtyManagerService } from "@univerjs/engine-formula";
import { SetWorksheetColumnCountMutation, SetWorksheetRowCountMutation } from "@univerjs/sheets";
import { SHEET_COLUMNS, SHEET_ROWS } from "../../values/address";
import type { Book } from "./book";

const SPARE_ROWS = 200;
const SPARE_COLUMNS = 4;

/** A sheet starts small, because Univer's work grows with its size. */
export function blankSheet(name: string): IWorksheetData {
  return mergeWorksheetSnapshotWithDefault({
    id: generateRandomId(),
    name,
    rowCount: 1000,
    columnCount: 26,
    defaultRowHeight: 22,
  });
}

/**
 * Cells past a sheet's edge count as blank, so growth changes no value. Univer would recalculate after it, and a spill
 * of a whole column would then grow its sheet without end.
 */
export function growQuietly({ injector }: Book): void {
  const changes = injector.get(IActiveDirtyManagerService);
  for (const { id } of [SetWorksheetRowCountMutation, SetWorksheetColumnCountMutation]) changes.remove(id);
}

/** Grows a sheet until it has this many rows and columns, and some to spare. */
export function makeRoom({ id, commands }: Book, sheet: Worksheet, rows: number, columns: number): void {
  const target = { unitId: id, subUnitId: sheet.getSheetId() };
  if (rows > sheet.getRowCount()) {
    const rowCount = Math.min(rows + SPARE_ROWS, SHEET_ROWS);
    commands.syncExecuteCommand(SetWorksheetRowCountMutation.id, { ...target, rowCount }, { onlyLocal: true });
  }
  if (columns > sheet.getColumnCount()) {
    const columnCount = Math.min(columns + SPARE_COLUMNS, SHEET_COLUMNS);
    commands.syncExecuteCommand(SetWorksheetColumnCountMutation.id, { ...target, columnCount }, { onlyLocal: true });
  }
}
