// Adds rows to one of the books' tables, by the names of its columns, wherever the user has moved them.
import type { SheetColumn } from "../../reports/table-sheet";
import { placesOf } from "../../tables/header";
import type { Area } from "../../values/address";
import { isBlank, type Grid } from "../../values/cell";
import { readEntriesOf, writeRows } from "../../workbook/blocks";
import { WorkbookError } from "../../workbook/errors";
import { requireEmpty } from "../../workbook/insert";
import type { Workbook } from "../../workbook/workbook";
import { headerOf } from "../bill/input-table";
import type { Place } from "./places";

/** Where each of our columns stands in a table's header. */
export const placesIn = (grid: Grid, columns: readonly SheetColumn[]) => placesOf(grid[0] ?? [], headerOf(columns));

/**
 * `grid` is the table as it was read, and `rows` are in the order of `columns`. The table is made longer first, so
 * that one row is either in it or not written at all. Resolves to where the rows went.
 */
export async function appendByName(
  workbook: Workbook,
  { area, table }: Place,
  grid: Grid,
  columns: readonly SheetColumn[],
  rows: Grid,
): Promise<Area> {
  const places = placesIn(grid, columns);
  const lost = columns.find((_, index) => places[index] === undefined && rows.some((row) => !isBlank(row[index])));
  if (lost)
    throw new WorkbookError("missing", `The table on ${area.sheet} has no column ${lost[0]}. Add it, then try again.`);
  const isUsed = (row: Grid[number]) => places.some((place) => place !== undefined && !isBlank(row[place]));
  let filled = Math.max(grid.findLastIndex(isUsed) + 1, 1);
  // A formula that gives nothing is the user's cell all the same.
  if (filled < area.height) {
    const rest = await readEntriesOf(workbook, { ...area, row: area.row + filled, height: area.height - filled });
    filled += rest.findLastIndex((row) => places.some((place) => place !== undefined && row[place] !== "")) + 1;
  }
  const target = { ...area, row: area.row + filled, height: rows.length };
  const height = filled + rows.length;
  if (rows.length === 0) return target;
  if (height > area.height) {
    await requireEmpty(
      workbook,
      { ...area, row: area.row + area.height, height: height - area.height },
      `Make room under the table on ${area.sheet}, and turn off its Total Row if it has one.`,
    );
    if (table) await workbook.resizeTable({ name: table, area: { ...area, height } });
  }
  await workbook.format(
    columns.flatMap(([, , { numberFormat = "General", align } = {}], index) => {
      const place = places[index];
      return place === undefined
        ? []
        : {
            area: { ...target, column: area.column + place, width: 1 },
            style: { numberFormat, ...(align && { align }) },
          };
    }),
  );
  const order = Array.from({ length: area.width }, (_, place) => places.indexOf(place));
  await writeRows(
    workbook,
    target,
    rows.map((row) => order.map((index) => row[index] ?? null)),
  );
  return target;
}

/** Empties our columns of some rows, by their place in `grid`. Columns that the user added are left. */
export async function clearRows(
  workbook: Workbook,
  { area }: Place,
  grid: Grid,
  columns: readonly SheetColumn[],
  rows: readonly number[],
): Promise<void> {
  const runs = (numbers: readonly number[]) => {
    const found: [first: number, count: number][] = [];
    for (const number of [...numbers].sort((a, b) => a - b)) {
      const last = found.at(-1);
      if (last && last[0] + last[1] === number) last[1] += 1;
      else found.push([number, 1]);
    }
    return found;
  };
  const across = runs(placesIn(grid, columns).flatMap((place) => place ?? []));
  await workbook.clear(
    runs(rows).flatMap(([row, height]) =>
      across.map(([column, width]) => ({
        sheet: area.sheet,
        row: area.row + row,
        column: area.column + column,
        height,
        width,
      })),
    ),
  );
}
