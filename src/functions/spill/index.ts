import { isBlankOrZero, type Cell } from "../../values/cell";
import { badInput, TariffError } from "../../values/errors";
import type { Step } from "../../values/explained";
import { toCell, type Figure } from "../answer";
import { isRange, ownTariff } from "../arguments";
import type { Answer, Argument, Outcome } from "../kinds";
import { isHeaderRow } from "./header";
import { Cursor, type Calculate } from "./inputs";
import { cellAt, lineUp, type Ranges } from "./ranges";

type Arguments = Record<string, Argument>;

/** What one cell of the ranges gave, without its steps. */
type Worked = Cell[] | TariffError | "header" | "empty";

/** Under a header, this many empty rows at the end are the rest of a column that a host has cut short. */
const LONG_TAIL = 100;

const toCells = (value: Figure | Figure[]) => (Array.isArray(value) ? value.map(toCell) : [toCell(value)]);

function work(args: Arguments, { ranged }: Ranges, cursor: Cursor<string>, row: number, column: number): Worked {
  try {
    return toCells(cursor.run(row, column).value);
  } catch (error) {
    // A single value that is wrong is wrong for every row, and is said once.
    const isShared = cursor.reading !== undefined && !ranged.has(cursor.reading);
    if (!(error instanceof TariffError) || isShared) throw error;
    // Ranges often reach past the data. An empty row that cannot be worked out stays empty.
    const isEmpty = [...ranged.keys()].every((name) => isBlankOrZero(cellAt(args[name], row, column)));
    return isEmpty && error.code === "#VALUE!" ? "empty" : error;
  }
}

/** The first row that holds anything, if it is a row of headers. */
function headerRow(args: Arguments, ranges: Ranges, cursor: Cursor<string>, all: Worked[]): number | undefined {
  const { downward, width, filled } = ranges;
  for (let row = 0; row < filled; row++) {
    const cells = downward.flatMap((name) =>
      Array.from({ length: width }, (_, column) => ({
        cell: cellAt(args[name], row, column),
        read: cursor.readerOf(name),
      })),
    );
    if (cells.every(({ cell }) => isBlankOrZero(cell))) continue;
    const own = all.slice(row * width, (row + 1) * width);
    const failed = own.every((one) => one instanceof TariffError && one.code === "#VALUE!");
    return isHeaderRow(cells, failed) ? row : undefined;
  }
  return undefined;
}

/** What each cell of the ranges gives, row by row. */
function workAll(args: Arguments, ranges: Ranges, cursor: Cursor<string>): Worked[] {
  const { height, width, filled } = ranges;
  const all: Worked[] = [];
  const addRows = (from: number, to: number) => {
    for (let row = from; row < to; row++)
      for (let column = 0; column < width; column++) all.push(work(args, ranges, cursor, row, column));
  };
  addRows(0, filled);
  const header = headerRow(args, ranges, cursor, all);
  if (header !== undefined) all.fill("empty", 0, header * width).fill("header", header * width, (header + 1) * width);
  if (header === undefined || height - filled < LONG_TAIL) addRows(filled, height);
  return all;
}

function overRanges(labels: string[], args: Arguments, ranges: Ranges, cursor: Cursor<string>): Answer {
  const { width } = ranges;
  const all = workAll(args, ranges, cursor);
  if (all.every((one) => one === "empty")) {
    throw badInput(`${[...ranges.ranged.keys()][0]} is an empty range. Give cells that hold values.`);
  }
  const place = (index: number) =>
    `Row ${Math.floor(index / width) + 1}${width === 1 ? "" : `, column ${(index % width) + 1}`}`;
  const cellsOf = (one: Worked): Cell[] => {
    if (Array.isArray(one)) return one;
    return labels.map((label) => (one === "header" ? label : one === "empty" ? "" : one.code));
  };
  // Rows of figures are listed one under another, whatever the shape of the ranges.
  const cells =
    labels.length > 1 || width === 1
      ? all.map(cellsOf)
      : Array.from({ length: all.length / width }, (_, row) =>
          all.slice(row * width, (row + 1) * width).flatMap(cellsOf),
        );

  // Keeping every cell's workings would cost more than the calculation. It is pure, so a cell that is asked about is run again.
  const stepsAt = (index: number) => cursor.run(Math.floor(index / width), index % width).steps();
  const outcomeAt = (index: number): Outcome => {
    const one = all[index] ?? "empty";
    return Array.isArray(one) ? { cells: one, steps: () => stepsAt(index) } : one;
  };
  const stepsOf = (one: Worked, index: number): Step[] => {
    if (typeof one === "string") return [];
    return [
      { label: place(index) },
      ...(Array.isArray(one) ? stepsAt(index) : [{ label: one.message, value: one.code }]),
    ];
  };
  const first = all.findIndex((one) => one instanceof TariffError);
  const error = all[first] as TariffError | undefined;
  return {
    cells,
    steps: () => all.flatMap(stepsOf),
    spilled: {
      firstError: error && new TariffError(error.code, `${place(first)} of the range: ${error.message}`),
      at: (row, column) => outcomeAt(labels.length > 1 ? row : row * width + column),
    },
  };
}

function hasRange(args: Arguments, except: string | undefined): boolean {
  for (const name in args) if (name !== except && isRange(args[name])) return true;
  return false;
}

/**
 * Runs `calculate` once for each cell of the ranges among `args`; single values serve every cell. A row of headers gives
 * `label`, and a bad cell its own error. A function that gives a row of figures has a label for each.
 */
export function spill<Name extends string>(
  label: string | readonly string[],
  args: Record<Name, Argument>,
  calculate: Calculate<Name>,
): Answer {
  const own = ownTariff((args as Arguments).tariff);
  const except = own && "tariff";
  const ranges = lineUp(args, except);
  const cursor = new Cursor(args, own, ranges, calculate);
  if (ranges) return overRanges([label].flat(), args, ranges, cursor);
  const { value, steps } = cursor.run(0, 0);
  const cells = toCells(value);
  const isScalar = (typeof label === "string" || label.length === 1) && !hasRange(args, except);
  return { cells: isScalar ? (cells[0] ?? "") : [cells], steps };
}
