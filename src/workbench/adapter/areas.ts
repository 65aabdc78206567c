import type { IExecutionOptions, IRange, Worksheet } from "@univerjs/core";
import type { Area } from "../../values/address";
import { WorkbookError } from "../../workbook/errors";
import { sameName } from "../../workbook/names";
import type { Book } from "../engine/book";

export function findSheet({ model }: Book, name: string): Worksheet {
  const sheet = model.getSheets().find((sheet) => sameName(sheet.getName(), name));
  if (!sheet) throw new WorkbookError("missing");
  return sheet;
}

/** How Univer's commands name a sheet. */
export function target(sheet: Worksheet): { unitId: string; subUnitId: string } {
  return { unitId: sheet.getUnitId(), subUnitId: sheet.getSheetId() };
}

export function toRange({ row, column, height, width }: Area): IRange {
  return { startRow: row, endRow: row + height - 1, startColumn: column, endColumn: column + width - 1 };
}

export function toArea(sheet: Worksheet, { startRow, endRow, startColumn, endColumn }: IRange): Area {
  return {
    sheet: sheet.getName(),
    row: startRow,
    column: startColumn,
    height: endRow - startRow + 1,
    width: endColumn - startColumn + 1,
  };
}

/** The area less what lies past the sheet's present edge. */
export function rangeOnSheet(sheet: Worksheet, area: Area): IRange {
  const range = toRange(area);
  return {
    ...range,
    endRow: Math.min(range.endRow, sheet.getRowCount() - 1),
    endColumn: Math.min(range.endColumn, sheet.getColumnCount() - 1),
  };
}

export function mapArea<T>(area: Area, each: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.height }, (_, down) =>
    Array.from({ length: area.width }, (_, across) => each(area.row + down, area.column + across)),
  );
}

/** Runs one of Univer's commands, which report a refusal by answering false. */
export function run({ commands }: Book, command: { id: string }, params: object, options?: IExecutionOptions): void {
  if (!commands.syncExecuteCommand(command.id, params, options)) throw new WorkbookError("refused");
}
