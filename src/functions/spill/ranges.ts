// The ranges among a function's arguments, lined up cell by cell.
import { isBlank, type Cell, type Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { asGrid, checkedCell, isRange } from "../arguments";
import type { Argument, Rows } from "../kinds";

/** A range of this many rows runs to the foot of the sheet, as `C:C` and `C2:C1048576` do. */
const WHOLE_COLUMN = 1_000_000;

const isSingle = (grid: Rows) => grid.length === 1 && (grid[0]?.length ?? 0) <= 1;

function commonShape(grids: Map<string, Grid>) {
  const shape = { height: 1, width: 1 };
  for (const [name, grid] of grids) {
    const own = { height: grid.length, width: grid.reduce((most, row) => Math.max(most, row.length), 1) };
    for (const side of ["height", "width"] as const) {
      if (own[side] === 1) continue;
      if (shape[side] !== 1 && shape[side] !== own[side]) {
        const unit = side === "height" ? "rows" : "columns";
        throw badInput(
          `${name} has ${own[side]} ${unit} and an earlier argument has ${shape[side]}. Give ranges of one size, or single cells.`,
        );
      }
      shape[side] = own[side];
    }
  }
  return shape;
}

/** How many rows hold something. In a column that ends in a 0 at the foot of the sheet, blanks have come as 0. */
function filledHeight(grid: Grid): number {
  const zeroIsBlank = grid.length >= WHOLE_COLUMN && grid.at(-1)?.[0] === 0;
  return grid.findLastIndex((row) => row.some((cell) => !isBlank(cell) && !(zeroIsBlank && cell === 0))) + 1;
}

export interface Ranges {
  height: number;
  filled: number;
  width: number;
  /** The arguments of more than one cell. */
  ranged: Map<string, Grid>;
  /** Those of them that have more than one row. */
  downward: string[];
}

/** The ranges of more than one cell, or `undefined` when there are none. Every argument but `except` is checked. */
export function lineUp(args: Record<string, Argument>, except: string | undefined): Ranges | undefined {
  let ranged: Map<string, Grid> | undefined;
  for (const name in args) {
    const argument = args[name];
    if (name === except) continue;
    if (!isRange(argument)) checkedCell(name, argument);
    else if (!isSingle(asGrid(name, argument))) (ranged ??= new Map()).set(name, argument as Grid);
  }
  if (!ranged) return undefined;
  const { height, width } = commonShape(ranged);
  const downward = [...ranged].filter(([, grid]) => grid.length > 1);
  const filled = Math.max(1, ...downward.map(([, grid]) => filledHeight(grid)));
  return {
    height: height >= WHOLE_COLUMN ? filled : height,
    filled,
    width,
    ranged,
    downward: downward.map(([name]) => name),
  };
}

/** What an argument holds for one cell of the result. A single row, column or value serves all the others. */
export function cellAt(argument: Argument, row: number, column: number): Cell {
  if (!isRange(argument)) return (argument ?? null) as Cell;
  const cells = argument[argument.length === 1 ? 0 : row];
  return cells?.[cells.length === 1 ? 0 : column] ?? null;
}
