// Puts new rows of settings or rates in the workbook, without changing a cell of the user's.
import { settingsSheet } from "../../reports/input-sheets";
import type { SheetPlan } from "../../reports/sheet";
import { tableSheet, type Names, type TableSheet } from "../../reports/table-sheet";
import type { Grid } from "../../values/cell";
import { buildSheets } from "../../workbook/build";
import { appendRows } from "../../workbook/insert";
import { freeNames } from "../../workbook/names";
import type { Source } from "../../workbook/source";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { mergeSettings, NO_TABLE, type Answer } from "./answers";
import { asAppended, filledRows, readInputTables, type InputTable } from "./input-table";

/** Where the settings or the rates will be, and what must be written for that. */
export interface Placed {
  source: Source;
  rows: Grid;
  plans: SheetPlan[];
  append: Grid;
}

/** A table of the pane's own shape takes the new rows. Any other is left as it is, and copied with them. */
export function place(
  names: Names,
  table: InputTable | undefined,
  change: { rows: Grid; added: Grid; replaces?: boolean },
  sheetFor: (rows: Grid) => TableSheet,
): Placed {
  const append = change.added.length === 0 ? [] : table && asAppended(table, change.added);
  if (table && !change.replaces && append) {
    const kept = table.rows.slice(0, table.rows.findLastIndex((row) => row.length > 0) + 1);
    return { ...table, rows: [...kept, ...change.added], plans: [], append };
  }
  const rows = filledRows(change.rows);
  const { plan, table: made } = tableSheet(names, sheetFor(rows));
  const source = { kind: "table" as const, name: made.name };
  return { source, rows, plans: [plan], append: [] };
}

/** Adds answers to a settings table at once, and gives where the settings then are. */
export async function saveAnswers(
  workbook: Workbook,
  source: Source | undefined,
  answers: readonly Answer[],
  task: Task,
): Promise<Source> {
  const { settings: table } = await readInputTables(workbook, { settings: source, rates: undefined });
  const merged = mergeSettings(table ?? NO_TABLE, answers);
  const placed = place(await freeNames(workbook), table, merged, (rows) =>
    settingsSheet("Settings", rows, merged.extras),
  );
  if (placed.plans.length === 0) await appendRows(workbook, placed.source.name, placed.append);
  else await buildSheets(workbook, placed.plans, task);
  return placed.source;
}
