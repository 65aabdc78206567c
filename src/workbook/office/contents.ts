import type { TableInfo } from "../../reports/sheet";
import type { Position } from "../../values/address";
import { isFormula } from "../../values/formula";
import type { Selection, SheetInfo } from "../workbook";
import { entryOf } from "./cells";
import { areaFrom, BOUNDS, request } from "./request";

export function sheets(): Promise<SheetInfo[]> {
  return request(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load("items/name,items/visibility");
    await context.sync();
    const found = worksheets.items.map((sheet) => ({ sheet, used: sheet.getUsedRangeOrNullObject(true).load(BOUNDS) }));
    await context.sync();
    return found.map(({ sheet: { name, visibility }, used }) => ({
      name,
      hidden: visibility !== "Visible",
      used: used.isNullObject ? undefined : areaFrom(name, used),
    }));
  });
}

export function tables(): Promise<TableInfo[]> {
  return request(async (context) => {
    const all = context.workbook.tables;
    all.load("items/name,items/showTotals");
    await context.sync();
    const found = all.items.map((table) => ({
      table,
      sheet: table.worksheet.load("name"),
      range: table.getRange().load(BOUNDS),
    }));
    await context.sync();
    return found.map(({ table: { name, showTotals }, sheet, range }) => {
      const area = areaFrom(sheet.name, range);
      return { name, area: { ...area, height: area.height - (showTotals ? 1 : 0) } };
    });
  });
}

export function selection(): Promise<Selection> {
  return request(async (context) => {
    const { workbook } = context;
    const sheet = workbook.worksheets.getActiveWorksheet();
    // getSelectedRange would fail on a selection of several areas.
    const firstArea = workbook.getSelectedRanges().areas.getItemAt(0).load(BOUNDS);
    const cell = workbook.getActiveCell();
    const spillParent = cell.getSpillParentOrNullObject();
    sheet.load("name");
    cell.load("rowIndex,columnIndex,values,formulas");
    spillParent.load("rowIndex,columnIndex,values,formulas");
    await context.sync();

    const { name } = sheet;
    const place = ({ rowIndex, columnIndex }: Excel.Range): Position => ({
      sheet: name,
      row: rowIndex,
      column: columnIndex,
    });
    const holder = spillParent.isNullObject ? cell : spillParent;
    const { values, formulas } = holder;
    const entry = entryOf(values[0]?.[0], formulas[0]?.[0]);
    return {
      area: areaFrom(name, firstArea),
      activeCell: place(cell),
      source: isFormula(entry) ? { ...entry, at: place(holder) } : undefined,
    };
  });
}
