import type { ICellData, Worksheet } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseReferenceObject,
  ErrorValueObject,
  IFormulaCurrentConfigService,
  IFormulaRuntimeService,
} from "@univerjs/engine-formula";
import type { Book } from "./book";
import { makeRoom } from "./sheets";
import { keepSpillOrder } from "./spill-order";

/** Keyed by the stored cell, so that a message moves with its cell and goes when the cell goes. */
const messages = new WeakMap<ICellData, string>();

/** Why a cell shows an error, where the function that raised it said why. */
export function errorMessage(sheet: Worksheet, row: number, column: number): string | undefined {
  const cell = sheet.getCellRaw(row, column);
  return cell ? messages.get(cell) : undefined;
}

/** Looks at each formula's result before Univer stores it: keeps an error's message, and makes room for a spill. */
export function watchResults(book: Book): void {
  const runtime = book.injector.get(IFormulaRuntimeService);
  const inputs = book.injector.get(IFormulaCurrentConfigService);
  const noteOrder = keepSpillOrder(book);
  const store = runtime.setRuntimeData.bind(runtime);
  runtime.setRuntimeData = (result) => {
    const { currentRow: row, currentColumn: column, currentSubUnitId: sheetId } = runtime;
    const sheet = book.model.getSheetBySheetId(sheetId);
    const cell = sheet?.getCellRaw(row, column);
    if (cell) {
      const message = result instanceof ErrorValueObject ? result.getErrorContent() : "";
      if (message) messages.set(cell, message);
      else messages.delete(cell);
    }
    if (sheet && (result instanceof ArrayValueObject || result instanceof BaseReferenceObject)) {
      // A whole column has no row count, and makes no room.
      makeRoom(book, sheet, row + (result.getRowCount() || 0), column + (result.getColumnCount() || 0));
      // The calculation under way has its own copies of the sheet's size.
      const size = { rowCount: sheet.getRowCount(), columnCount: sheet.getColumnCount() };
      runtime.setCurrent(row, column, size.rowCount, size.columnCount, sheetId, book.id);
      Object.assign(inputs.getUnitData()[book.id]?.[sheetId] ?? {}, size);
    }
    store(result);
    noteOrder();
  };
}
