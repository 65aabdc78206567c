// Univer's engine reads references such as Usage[#All], but its open packages here keep no tables. This file keeps them.
import { Rectangle, type ICommandInfo, type IMutationInfo, type IRange, type Worksheet } from "@univerjs/core";
import { ISuperTableService, RemoveSuperTableMutation, SetSuperTableMutation } from "@univerjs/engine-formula";
import {
  handleDefaultRangeChangeWithEffectRefCommands,
  InsertColMutation,
  MoveColsMutation,
  RemoveColMutation,
  RemoveSheetCommand,
  SetRangeValuesMutation,
  SheetInterceptorService,
} from "@univerjs/sheets";
import type { Book } from "./book";
import { cellValue } from "./cells";

export interface Table {
  name: string;
  sheetId: string;
  /** With the header row. */
  range: IRange;
}

export function listTables({ id, injector, model }: Book): Table[] {
  return [...(injector.get(ISuperTableService).getTableMap(id) ?? [])]
    .map(([name, { sheetId, range }]) => ({ name, sheetId, range }))
    .filter(({ sheetId }) => model.getSheetBySheetId(sheetId));
}

function headings(book: Book, { sheetId, range }: Table): Map<string, number> {
  const sheet = book.model.getSheetBySheetId(sheetId);
  const heading = (index: number) => String(cellValue(sheet?.getCellRaw(range.startRow, range.startColumn + index)));
  return new Map(
    Array.from({ length: range.endColumn - range.startColumn + 1 }, (_, index) => [heading(index), index]),
  );
}

function reference(book: Book, table: Table) {
  const { name, sheetId, range } = table;
  return { unitId: book.id, tableName: name, reference: { sheetId, range, titleMap: headings(book, table) } };
}

/** Adds the table, or moves the one of that name. */
export function setTable(book: Book, table: Table): void {
  book.commands.syncExecuteCommand(SetSuperTableMutation.id, reference(book, table));
}

export function removeTable(book: Book, table: Table): void {
  book.commands.syncExecuteCommand(RemoveSuperTableMutation.id, reference(book, table));
}

/** Tables follow rows and columns that are inserted, deleted or moved, and come back on Undo. */
function followStructure(book: Book, command: ICommandInfo): { redos: IMutationInfo[]; undos: IMutationInfo[] } {
  const params = (command.params ?? {}) as { subUnitId?: string; fromSubUnitId?: string };
  const sheetId = params.subUnitId ?? params.fromSubUnitId ?? book.model.getActiveSheet().getSheetId();
  const redos: IMutationInfo[] = [];
  const undos: IMutationInfo[] = [];
  for (const table of listTables(book).filter((table) => table.sheetId === sheetId)) {
    const range =
      command.id === RemoveSheetCommand.id ? null : handleDefaultRangeChangeWithEffectRefCommands(table.range, command);
    if (range && Rectangle.equals(range, table.range)) continue;
    const before = reference(book, table);
    undos.push({ id: SetSuperTableMutation.id, params: before });
    redos.push(
      range
        ? { id: SetSuperTableMutation.id, params: { ...before, reference: { ...before.reference, range } } }
        : { id: RemoveSuperTableMutation.id, params: before },
    );
  }
  return { redos, undos };
}

function hasData(sheet: Worksheet, row: number, { startColumn, endColumn }: IRange): boolean {
  for (let column = startColumn; column <= endColumn; column++) {
    const cell = sheet.getCellRaw(row, column);
    if (cell?.f || (cellValue(cell) ?? "") !== "") return true;
  }
  return false;
}

/** As in Excel, a table takes in rows that are typed or pasted right under it. */
function grown(book: Book, table: Table, written: Partial<Record<number, unknown>>): Table {
  const sheet = book.model.getSheetBySheetId(table.sheetId);
  let { endRow } = table.range;
  while (sheet && written[endRow + 1] && hasData(sheet, endRow + 1, table.range)) endRow++;
  return { ...table, range: { ...table.range, endRow } };
}

function hasOtherHeadings(book: Book, table: Table): boolean {
  const known = book.injector.get(ISuperTableService).getTable(book.id, table.name)?.titleMap;
  return [...headings(book, table)].some(([heading, index]) => known?.get(heading) !== index);
}

const COLUMN_CHANGES = [InsertColMutation.id, RemoveColMutation.id, MoveColsMutation.id];

export function keepTables(book: Book): void {
  book.injector
    .get(SheetInterceptorService)
    .interceptCommand({ getMutations: (command) => followStructure(book, command) });

  const refreshHeadings = () => {
    for (const table of listTables(book)) if (hasOtherHeadings(book, table)) setTable(book, table);
  };
  book.commands.onCommandExecuted(({ id, params }, options) => {
    // The table itself moves later in the same command.
    if (COLUMN_CHANGES.includes(id)) queueMicrotask(refreshHeadings);
    if (id !== SetRangeValuesMutation.id || options?.fromFormula) return;
    const { subUnitId, cellValue: written = {} } = params as { subUnitId: string; cellValue?: Record<number, unknown> };
    for (const table of listTables(book).filter(({ sheetId }) => sheetId === subUnitId)) {
      const next = grown(book, table, written);
      if (next.range.endRow !== table.range.endRow) setTable(book, next);
      else if (written[table.range.startRow]) queueMicrotask(refreshHeadings);
    }
  });
}
