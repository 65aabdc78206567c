import type { ValuesSheet } from "../reports/sheet";
import { areaAt } from "../values/address";
import type { Grid } from "../values/cell";
import { sameValue } from "../values/number-text";
import { readArea } from "./blocks";
import { buildSheets } from "./build";
import { freeSheetName, sameName } from "./names";
import type { Task } from "./task";
import type { SheetInfo, Workbook } from "./workbook";

async function holds(workbook: Workbook, { used, hidden }: SheetInfo, rows: Grid, task: Task): Promise<boolean> {
  const height = rows.findLastIndex((row) => row.some((cell) => (cell ?? "") !== "")) + 1;
  if (hidden || !used || used.row + used.column > 0 || used.height !== height) return false;
  const found = await readArea(workbook, used, task);
  const agrees = (a: Grid, b: Grid) =>
    a.every((row, down) => row.every((cell, across) => sameValue(cell, b[down]?.[across])));
  return agrees(found, rows) && agrees(rows, found);
}

/**
 * Adds the sheet under the first free name, and shows it. If an earlier run left a sheet with the very same values,
 * that one is shown instead, so that pressing a button twice adds no clutter.
 */
export async function writeOnce(workbook: Workbook, { rows, ...plan }: ValuesSheet, task: Task = {}) {
  const sheets = await workbook.sheets();
  for (const tried: string[] = []; ;) {
    const name = freeSheetName(plan.name, tried);
    const present = sheets.find((sheet) => sameName(sheet.name, name));
    if (!present) {
      await buildSheets(workbook, [{ ...plan, name, blocks: [{ at: "A1", rows }] }], task);
      return { sheet: name, isNew: true };
    }
    if (await holds(workbook, present, rows, task)) {
      await workbook.goTo(areaAt("A1", present.name));
      return { sheet: present.name, isNew: false };
    }
    tried.push(name);
  }
}
