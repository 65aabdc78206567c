import { addMonths, dayOf, endOfMonth } from "../../values/calendar";
import type { Cell, Grid } from "../../values/cell";
import { today } from "../../values/format";
import { numberAsDecimal } from "../../values/number-text";
import { FormulaError } from "./tokens";

// The part of Excel's own arithmetic that commonly stands inside an argument. It uses binary floating point, as Excel
// does. Where Excel's answer would depend on the user's region, it gives up rather than guess.

function number(cell: Cell = null): number {
  if (typeof cell !== "string") return Number(cell);
  throw new FormulaError(`The formula does arithmetic on the text "${cell}", which the pane cannot follow.`);
}

function text(cell: Cell = null): string {
  if (typeof cell === "number") return numberAsDecimal(cell).toString();
  return typeof cell === "boolean" ? String(cell).toUpperCase() : (cell ?? "");
}

const TYPE_ORDER = ["number", "string", "boolean"];

/** Excel puts numbers before text and text before TRUE and FALSE. A blank takes the other side's type. */
function compare(left: Cell = null, right: Cell = null): number {
  const blankFor = (other: Cell) => (typeof other === "string" ? "" : typeof other === "boolean" ? false : 0);
  const [a, b] = [left ?? blankFor(right), right ?? blankFor(left)];
  if (typeof a !== typeof b) return TYPE_ORDER.indexOf(typeof a) - TYPE_ORDER.indexOf(typeof b);
  if (typeof a === "string") return a.localeCompare(String(b), "en", { sensitivity: "accent" });
  return numberAsDecimal(Number(a)).comparedTo(numberAsDecimal(Number(b)));
}

const whole = (cell?: Cell) => Math.trunc(number(cell));

function date(year?: Cell, month?: Cell, day?: Cell): number {
  const january = dayOf(whole(year), 1, 1);
  return january === undefined ? NaN : addMonths(january, whole(month) - 1) + whole(day) - 1;
}

/** These work cell by cell, so over a range they give a range. */
const BY_CELL: Record<string, (...cells: Cell[]) => Cell> = {
  "+": (a, b) => (b === undefined ? a : number(a) + number(b)),
  "-": (a, b) => (b === undefined ? -number(a) : number(a) - number(b)),
  "*": (a, b) => number(a) * number(b),
  "/": (a, b) => number(a) / number(b),
  "^": (a, b) => number(a) ** number(b),
  "%": (a) => number(a) / 100,
  "&": (a, b) => text(a) + text(b),
  "=": (a, b) => compare(a, b) === 0,
  "<>": (a, b) => compare(a, b) !== 0,
  "<": (a, b) => compare(a, b) < 0,
  ">": (a, b) => compare(a, b) > 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">=": (a, b) => compare(a, b) >= 0,
  TRUE: () => true,
  FALSE: () => false,
  IF: (test, yes = true, no = false) => (number(test) === 0 ? no : yes) ?? 0,
  ISBLANK: (a) => a === null,
  ISNUMBER: (a) => typeof a === "number",
  N: (a) => (typeof a === "string" ? 0 : number(a)),
  ABS: (a) => Math.abs(number(a)),
  INT: (a) => Math.floor(number(a)),
  ROUND: (a, places) =>
    numberAsDecimal(number(a))
      .toNearest(`1e${-whole(places)}`)
      .toNumber(),
  TODAY: today,
  DATE: date,
  EDATE: (start, months) => addMonths(whole(start), whole(months)),
  EOMONTH: (start, months) => endOfMonth(addMonths(whole(start), whole(months))),
};

/** These take all the numbers in their arguments. */
const OVER_ALL: Record<string, (a: number, b: number) => number> = {
  SUM: (a, b) => a + b,
  MIN: (a, b) => Math.min(a, b),
  MAX: (a, b) => Math.max(a, b),
};

export const isKnownOperation = (name: string) => Object.hasOwn(BY_CELL, name) || Object.hasOwn(OVER_ALL, name);

function checked(cell: Cell): Cell {
  if (typeof cell !== "number" || Number.isFinite(cell)) return cell;
  throw new FormulaError("Part of the formula gives an error, such as a division by zero.");
}

/** Applies an operator, or one of the Excel functions that `isKnownOperation` admits. A blank is `null`. */
export function operate(name: string, operands: Grid[]): Grid {
  const combine = OVER_ALL[name];
  if (combine) {
    const numbers = operands
      .map((grid) => grid.flat())
      .flatMap((cells) =>
        cells.length === 1 && cells[0] !== null ? number(cells[0]) : cells.filter((cell) => typeof cell === "number"),
      );
    return [[checked(numbers.length === 0 ? 0 : numbers.reduce((a, b) => combine(a, b)))]];
  }
  const height = Math.max(1, ...operands.map((grid) => grid.length));
  const width = Math.max(1, ...operands.map((grid) => grid[0]?.length ?? 0));
  const cellOf = (grid: Grid, row: number, column: number): Cell => {
    const cells = grid[grid.length === 1 ? 0 : row];
    const cell = cells?.[cells.length === 1 ? 0 : column];
    if (cell === undefined) throw new FormulaError("The formula combines ranges of different sizes.");
    return cell;
  };
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      checked(BY_CELL[name]?.(...operands.map((grid) => cellOf(grid, row, column))) ?? null),
    ),
  );
}
