/* eslint-disable @typescript-eslint/no-unused-vars -- the type parameters are read by the metadata generator alone */
import type { ResultKind } from "../reports/results";
import type { Cell, Grid } from "../values/cell";
import type { TariffError } from "../values/errors";
import type { Step } from "../values/explained";

export type Rows = readonly (readonly (Cell | undefined)[])[];

/** The contents of a tariff file. Only the library can pass one. */
export interface TariffObject {
  readonly format: number;
  readonly id?: string;
}

/** What a function is handed: one value, a range, or nothing. */
export type Argument = Cell | Rows | TariffObject | undefined;

// The aliases below tell the generator what each parameter is for, so that the pane can offer the right control.
// To Excel all of them are any[][], the one type that it does not coerce.

/** A tariff's id or carrier, or a tariff written as a range. */
export type TariffArgument = Argument;
export type NumberArgument = Argument;
export type MoneyArgument = Argument;
export type FactorArgument = Argument;
export type DateArgument = Argument;
export type TextArgument = Argument;
export type ChoiceArgument<Choices extends string> = Argument;
/** A whole table with its header row. It does not spill row by row. */
export type TableArgument = Argument;

/** A value for scalar arguments, and rows for a result that spills. */
export type Result = Cell | Grid;

/** What one cell of the ranges gave. */
export type Outcome = { cells: Cell[]; steps: () => Step[] } | TariffError | "header" | "empty";

/** The cells of a result that spilled from ranges. Rows and columns count from 0. */
export interface Spilled {
  /** The first error, with its place. In `cells` each error stands as its code. */
  firstError: TariffError | undefined;
  at(row: number, column: number): Outcome;
}

/** One run of a function: what the cells show, and the steps that gave it. */
export interface Answer<Kind extends ResultKind = ResultKind> {
  cells: Cell | Grid;
  /** `part` picks one piece of a large answer, such as a line of a bill. */
  steps(part?: Cell): Step[];
  /** For a table with no header: the row at an index under a header, with its steps, if it has any of its own. */
  lineAt?(row: number): { cells: Grid; steps: Step[] } | undefined;
  /** Set when ranges were worked out cell by cell. */
  spilled?: Spilled;
}
