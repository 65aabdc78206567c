import {
  address,
  areaOf,
  cellArea,
  cellFrom,
  SHEET_COLUMNS,
  SHEET_ROWS,
  type Area,
  type Position,
} from "../values/address";
import type { Entries, Formula } from "../values/formula";
import { inBlocks } from "./blocks";
import { WorkbookError } from "./errors";
import { sameName } from "./names";
import type { Workbook } from "./workbook";

export async function requireEmpty(workbook: Workbook, area: Area, cure: string): Promise<void> {
  if (area.row + area.height > SHEET_ROWS || area.column + area.width > SHEET_COLUMNS) {
    throw new WorkbookError("occupied", `There is no room before the edge of ${area.sheet}. ${cure}`);
  }
  await inBlocks(area, "Checking the cells", {}, async (block) => {
    for (const [down, entries] of (await workbook.readEntries(block)).entries()) {
      const across = entries.findIndex((entry) => entry !== "");
      if (across < 0) continue;
      const cell = cellFrom(block, down, across);
      throw new WorkbookError("occupied", `${address(cell)} is not empty, so nothing was written. ${cure}`);
    }
  });
}

/** The size of a formula's result, and the number format for it. */
interface ResultShape {
  height?: number;
  width?: number;
  numberFormat?: string;
}

/** Writes a formula, provided that its cell and those that it will spill into are empty. */
export async function insertFormula(workbook: Workbook, at: Position, formula: Formula, result: ResultShape = {}) {
  const { height = 1, width = 1, numberFormat } = result;
  const area = { ...cellArea(at), height, width };
  const room = height * width === 1 ? "" : ` with room for ${height} by ${width} cells`;
  await requireEmpty(workbook, area, `Select an empty cell${room}.`);
  if (await workbook.hasMergedCells(area)) {
    const cause = `${address(area)} has merged cells, which Excel may not fill from a function.`;
    throw new WorkbookError("occupied", `${cause} Select cells that are not merged.`);
  }
  // A cell in the text format would keep the formula as text.
  const isText = (await workbook.readNumberFormats(cellArea(at)))[0]?.[0] === "@";
  if (isText) await workbook.format([{ area: cellArea(at), style: { numberFormat: "General" } }]);
  await workbook.write(at, [[formula]]);
  if (numberFormat) await workbook.format([{ area, style: { numberFormat } }]);
}

/**
 * Adds a few rows under a table's last filled row, in one write, with the number formats of the table's first row.
 * Resolves to where they went.
 */
export async function appendRows(workbook: Workbook, tableName: string, rows: Entries): Promise<Area> {
  const table = (await workbook.tables()).find(({ name }) => sameName(name, tableName));
  if (!table)
    throw new WorkbookError("missing", `There is no table named ${tableName}. It may have been renamed or deleted.`);
  const { area } = table;
  if (areaOf(area, rows).width > area.width) {
    throw new WorkbookError("missing", `The table ${table.name} has lost a column. Restore it, then try again.`);
  }

  const filled = (await workbook.readEntries(area)).findLastIndex((row) => row.some((entry) => entry !== "")) + 1;
  const target = { ...area, row: area.row + filled, height: rows.length };
  if (rows.length === 0) return target;
  await requireEmpty(workbook, target, `Make room under the table ${table.name}.`);

  const [formats = []] = await workbook.readNumberFormats({ ...area, row: area.row + 1, height: 1 });
  await workbook.write(
    target,
    rows.map((row) => formats.map((_, column) => row[column] ?? null)),
  );
  const height = filled + rows.length;
  if (height > area.height) await workbook.resizeTable({ name: table.name, area: { ...area, height } });
  await workbook.format(
    formats.flatMap((numberFormat, across) =>
      numberFormat === "@"
        ? []
        : { area: { ...target, column: area.column + across, width: 1 }, style: { numberFormat } },
    ),
  );
  return target;
}
