// Tables read so that what is found in them leads back to its row on the sheet.
import { isTariffRange } from "../tariffs/range-form";
import { address, type Area } from "../values/address";
import type { Grid } from "../values/cell";
import { badInput } from "../values/errors";
import { withZeros } from "../values/zeros";
import { readSource, type Source } from "../workbook/source";
import type { Task } from "../workbook/task";
import type { Workbook } from "../workbook/workbook";

/** The readers look for a header among the first rows, so only a few empty ones can be put above it. */
const MOST_PADDING = 25;

/** `harm` says what would happen four years early, as in "its rates would be dated". */
export async function refuse1904Dates(workbook: Workbook, harm: string): Promise<void> {
  if (!(await workbook.uses1904Dates())) return;
  throw badInput(
    `This workbook counts dates from 1904, so ${harm} four years early. Use a workbook that counts from 1900.`,
  );
}

/** A source's rows, under enough empty ones that the readers' row numbers are the sheet's own. */
export async function readNumbered(workbook: Workbook, source: Source, task: Task = {}) {
  const { grid, area } = await readSource(workbook, source, task);
  const padding = area.row <= MOST_PADDING && !isTariffRange(grid) ? area.row : 0;
  return {
    grid: withZeros("typed", [...Array.from({ length: padding }, (): Grid[number] => []), ...grid]),
    rowArea: (row: number): Area => ({ ...area, row: area.row - padding + row - 1, height: 1 }),
    notes: padding === area.row ? [] : [`Rows of ${address(area)} are counted from its first row, not the sheet's.`],
  };
}
