import type { ICellData, Nullable } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  serializeRange,
  type BaseValueObject,
} from "@univerjs/engine-formula";
import type { Cell, Grid } from "../../values/cell";
import { cellError, cellValue } from "./cells";

type Rows = Partial<Record<number, Partial<Record<number, Nullable<ICellData>>>>>;

/**
 * Reads straight from the sheet, because Univer's own way makes several objects for each cell.
 * Only rows that hold a spill or a fresh result need its slower look-up.
 */
function readReference(name: string, reference: BaseReferenceObject): Grid | ErrorValueObject {
  const sheet = reference.getCurrentActiveSheetData();
  if (!sheet || reference.isMultiArea()) {
    return ErrorValueObject.create(ErrorType.REF, `${name} is not one range on one sheet.`);
  }
  const { startRow, endRow, startColumn, endColumn } = reference.getRangePosition();
  const stored: Rows = sheet.cellData.getMatrix();
  const calculated = [
    reference.getCurrentRuntimeSheetData(),
    reference.getCurrentActiveArrayFormulaCellData(),
    reference.getCurrentRuntimeActiveArrayFormulaCellData(),
  ].flatMap((matrix): Rows[] => (matrix ? [matrix.getMatrix()] : []));

  const grid: Grid = [];
  for (let row = startRow; row <= endRow; row++) {
    const isPlain = !reference.isCurrentRowForRange() && calculated.every((rows) => rows[row] === undefined);
    const cells = stored[row];
    const values = new Array<Cell>(endColumn - startColumn + 1);
    for (let column = startColumn; column <= endColumn; column++) {
      const cell = isPlain ? cells?.[column] : reference.getCellData(row, column);
      const error = cellError(cell);
      if (error) {
        const address = serializeRange({ startRow: row, endRow: row, startColumn: column, endColumn: column });
        return ErrorValueObject.create(error, `${name} has ${error} in cell ${address}. Fix that cell.`);
      }
      values[column - startColumn] = cellValue(cell);
    }
    grid.push(values);
  }
  return grid;
}

/**
 * An argument as Excel hands it to a custom function: rows of cells with `null` for a blank, or `null` when it was
 * left out. An error anywhere in it is the function's result.
 */
export function readArgument(name: string, argument: BaseValueObject): Grid | null | ErrorValueObject {
  if (argument instanceof BaseReferenceObject) return readReference(name, argument);
  if (argument.isNull()) return null;
  const rows = argument instanceof ArrayValueObject ? wholeArray(argument) : [[argument]];
  for (const row of rows) {
    const error = row.find((value) => value instanceof ErrorValueObject);
    if (error) return error;
  }
  return rows.map((row) => row.map((value) => (!value || value.isNull() ? null : value.getValue())));
}

function wholeArray(array: ArrayValueObject): Nullable<BaseValueObject>[][] {
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => array.get(row, column)),
  );
}
