import { findTariff } from "../tariffs/catalogue";
import type { Tariff } from "../tariffs/schema";
import { isBlankOrZero, isLeftOut, type Cell, type Grid } from "../values/cell";
import { badInput, TariffError, within } from "../values/errors";
import type { Explained, Step } from "../values/explained";
import { optional, type Reader } from "../values/read";
import { toCell, type Figure } from "./answer";
import { asGrid, checkedCell, isRange, ownTariff } from "./arguments";
import type { Answer, Argument } from "./kinds";

/** The arguments of one row of a spill. */
interface Inputs<Name extends string> {
  required<T>(name: Name, read: Reader<T>): T;
  optional<T>(name: Name, read: Reader<T>): T | undefined;
  /** Reads the argument named `tariff`. */
  tariff(): Tariff;
  optionalTariff(): Tariff | undefined;
}

/** One figure, or a row of them. */
type Outcome = Explained<Figure | Figure[]>;

interface Shape {
  height: number;
  width: number;
}

function commonShape(grids: Map<string, Grid>): Shape {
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

const isSingle = (grid: Grid) => grid.length === 1 && (grid[0]?.length ?? 0) <= 1;

/**
 * Runs `calculate` once for each cell of the ranges among `args`; single values serve every cell.
 * One bad cell fails the whole result and is named, because Excel cannot be relied on to show errors inside a spill.
 */
export function spill<Name extends string>(
  args: Record<Name, Argument>,
  calculate: (inputs: Inputs<Name>) => Outcome,
): Answer {
  const entries = Object.entries<Argument>(args);
  const own = ownTariff(entries.find(([name]) => name === "tariff")?.[1]);
  const spilling = entries.filter(([name]) => !(own && name === "tariff"));
  const grids = new Map(spilling.map(([name, argument]) => [name, asGrid(name, argument)]));
  const { height, width } = commonShape(grids);
  const ranges = [...grids].filter(([, grid]) => !isSingle(grid)).map(([name]) => name);

  function run(row: number, column: number): Outcome | undefined {
    const cell = (name: string): Cell => {
      const grid = grids.get(name) ?? [];
      const cells = grid[grid.length === 1 ? 0 : row] ?? [];
      return checkedCell(name, cells[cells.length === 1 ? 0 : column]);
    };
    const tariff = () => own ?? findTariff(cell("tariff"));
    try {
      return calculate({
        required: (name, read) => read(name, cell(name)),
        optional: (name, read) => optional(read, name, cell(name)),
        tariff,
        optionalTariff: () => (own || !isLeftOut(cell("tariff")) ? tariff() : undefined),
      });
    } catch (error) {
      // Ranges often reach past the data. An empty row that cannot be worked out stays empty.
      const isBadInput = error instanceof TariffError && error.code === "#VALUE!";
      if (isBadInput && row + column > 0 && ranges.every((name) => isBlankOrZero(cell(name)))) return undefined;
      throw error;
    }
  }

  const place = (row: number, column: number) =>
    width === 1 ? `Row ${row + 1}` : `Row ${row + 1}, column ${column + 1}`;
  const outcomes = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      ranges.length === 0 ? run(row, column) : within(`${place(row, column)} of the range`, () => run(row, column)),
    ),
  );

  const steps = (): Step[] =>
    outcomes.flatMap((cells, row) =>
      cells.flatMap((outcome, column) => [
        ...(outcome && ranges.length > 0 ? [{ label: place(row, column) }] : []),
        ...(outcome?.steps ?? []),
      ]),
    );
  return {
    cells: layOut(
      outcomes,
      spilling.some(([, argument]) => isRange(argument)),
    ),
    steps,
  };
}

function layOut(outcomes: (Outcome | undefined)[][], hasRange: boolean): Cell | Grid {
  const first = outcomes[0]?.[0]?.value;
  if (Array.isArray(first)) {
    return outcomes
      .flat()
      .map((outcome) => first.map((_, column) => toCell((outcome?.value as Figure[] | undefined)?.[column])));
  }
  return hasRange ? outcomes.map((row) => row.map((outcome) => toCell(outcome?.value as Figure))) : toCell(first);
}
