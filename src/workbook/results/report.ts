// Sheets that show what TARIFF functions give: as formulas, or as values where a formula cannot be handed its inputs.
import type { PlacedStyle } from "../../reports/sheet";
import type { Grid } from "../../values/cell";
import { guarded } from "../../values/zeros";
import type { Workbook } from "../workbook";

export interface Result {
  /** Its first cell, such as `A5`. */
  at: string;
  formula: string;
  /** What the formula gives, worked out from the inputs and not read from the sheet. */
  cells(): Grid;
}

export interface ResultSheet {
  name: string;
  results: readonly Result[];
  isLive: boolean;
  /** The cell that says when values are out of date. */
  flagAt: string;
  /** Its look, from which the number formats are put back after values are written. */
  styles: readonly PlacedStyle[];
}

/** Cells that values were worked out from. */
export interface Input {
  reference: string;
  cellCount: number;
  /** The columns, counted from 1, that are watched when there are too many cells to watch them all. */
  keyColumns?: readonly number[];
}

export interface Report {
  /** Each follows from those before it. The first has the flag, and the others repeat it. */
  sheets: readonly [ResultSheet, ...ResultSheet[]];
  inputs: readonly Input[];
  /** The pane's tab that refreshes it, if not Bill. */
  tab?: string;
}

export const cellCount = (grid: Grid) => grid.length * (grid[0]?.length ?? 0);

/** True when one call can be handed these ranges here. */
export function fitsCall({ host: { limits } }: Pick<Workbook, "host">, ranges: readonly Grid[]): boolean {
  if (ranges.some((grid) => cellCount(grid) > limits.rangeCells)) return false;
  if (limits.callBytes === Infinity) return true;
  const encoder = new TextEncoder();
  let bytes = 0;
  return ranges.every((grid) =>
    grid.every((row) => (bytes += encoder.encode(JSON.stringify(row)).length + 1) <= limits.callBytes),
  );
}

/** How the pane's formulas refer to a table in which a 0 is not the same as a blank. */
export const tableArgument = ({ host }: Pick<Workbook, "host">, reference: string) =>
  host.losesBlanks ? guarded(reference) : reference;

export const TOO_LARGE =
  "Excel will not hand a function this much: on the web, no range of over about 10,000 cells, so no whole column; anywhere, 5 MB in a call. Give just the filled rows, or a part of them. For a bill, use the Bill tab.";
