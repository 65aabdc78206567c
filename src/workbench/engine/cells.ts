import { BuildTextUtils, CellValueType, type ICellData, type Nullable } from "@univerjs/core";
import { ERROR_TYPE_SET, type ErrorType } from "@univerjs/engine-formula";
import type { Cell } from "../../values/cell";

/** The value of one of Univer's cells. An error comes as its code, such as `#N/A`. */
export function cellValue(cell: Nullable<ICellData>): Cell {
  if (!cell) return null;
  if (cell.p?.body) return BuildTextUtils.transform.getPlainText(cell.p.body.dataStream).replace(/\r\n?/g, "\n");
  const value = cell.v ?? null;
  if (value === null) return null;
  switch (cell.t) {
    case CellValueType.BOOLEAN:
      return value === 1 || value === true;
    case CellValueType.NUMBER:
      return Number(value);
    case CellValueType.STRING:
    case CellValueType.FORCE_STRING:
      return String(value);
    default:
      return value;
  }
}

const isErrorCode = (value: unknown): value is ErrorType =>
  typeof value === "string" && value.startsWith("#") && ERROR_TYPE_SET.has(value as ErrorType);

/** The error that a cell shows, if it shows one. */
export function cellError(cell: Nullable<ICellData>): ErrorType | undefined {
  return cell && isErrorCode(cell.v) && cell.t !== CellValueType.FORCE_STRING ? cell.v : undefined;
}

/** A value as Univer stores it. Without a stated type, Univer would turn the text 0288 into a number. */
export function storedValue(value: Cell): ICellData {
  if (value === null || value === "") return { v: null };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: value ? 1 : 0, t: CellValueType.BOOLEAN };
  return { v: value, t: isErrorCode(value) ? CellValueType.FORCE_STRING : CellValueType.STRING };
}
