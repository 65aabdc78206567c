import type { Cell, Grid } from "../values/cell";
import * as definitions from "./definitions";
import { EXPLAIN } from "./explain";
import type { Answer, Argument } from "./kinds";

const ALL = { ...definitions, EXPLAIN };

export type FunctionName = keyof typeof ALL;

/** A value for scalar arguments, and rows for a result that spills. */
export type Result = Cell | Grid;

type Functions = { readonly [Name in FunctionName]: (...args: Parameters<(typeof ALL)[Name]>) => Result };

/** The TARIFF functions, taking and giving what cells hold. Where a cell would show an error they throw a `TariffError`. */
export const TARIFF = Object.freeze(
  Object.fromEntries(
    Object.entries<(...args: Argument[]) => Answer>(ALL).map(([name, run]) => [
      name,
      (...args: Argument[]) => run(...args).cells,
    ]),
  ),
) as Functions;
