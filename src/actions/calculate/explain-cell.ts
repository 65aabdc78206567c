import { answerOf } from "../../functions";
import { rowsOf } from "../../functions/answer";
import { isRange } from "../../functions/arguments";
import type { Argument } from "../../functions/kinds";
import type { FunctionHelp } from "../../functions/metadata";
import { isTariffRange } from "../../tariffs/range-form";
import { cellArea, type Position } from "../../values/address";
import type { Cell, Grid } from "../../values/cell";
import { TariffError } from "../../values/errors";
import type { Step } from "../../values/explained";
import { sameValue } from "../../values/number-text";
import { Evaluator, helpFor, type Run } from "../../workbook/formula/evaluate";
import { callsIn, parseFormula, type Call } from "../../workbook/formula/parse";
import { FormulaError } from "../../workbook/formula/tokens";
import type { Workbook } from "../../workbook/workbook";

/** A cell that a TARIFF formula fills. */
export interface FormulaCell {
  cell: Position;
  formula: string;
  /** Where the formula is. Within a spill, that is its first cell. */
  at: Position;
}

export type Outcome =
  | { kind: "answer"; cells: Grid; steps: Step[] }
  /** One row of a table in the sheet, under the table's header. */
  | { kind: "row"; cells: Grid; steps: Step[] }
  /** A table in the sheet as a whole. */
  | { kind: "table"; steps: Step[]; explainsRows: boolean }
  | { kind: "error"; error: TariffError }
  | { kind: "unknown"; reason: string };

export interface CellExplanation {
  shown: Cell;
  /** Each TARIFF call in the formula, the outermost first. */
  calls: { text: string; help: FunctionHelp; outcome: Outcome }[];
  /**
   * How the first call stands to the cell: it gives what the cell shows, it gives that only if blank cells count as 0,
   * it gives something else, or the formula goes on to do more with it.
   */
  match: "same" | "blanks as 0" | "different" | "part";
}

async function attempt(work: () => Promise<Outcome>): Promise<Outcome> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof TariffError) return { kind: "error", error };
    if (error instanceof FormulaError) return { kind: "unknown", reason: error.message };
    throw error;
  }
}

const whole = ({ answer }: Run): Outcome => ({ kind: "answer", cells: rowsOf(answer.cells), steps: answer.steps() });

/** The steps of one row of a table, if it has any of its own. A line of a bill has, and its total has not. */
function ownSteps({ answer }: Run, row: number): Step[] | undefined {
  const labels = (steps: Step[]) => JSON.stringify(steps.map(({ label }) => label));
  try {
    const steps = answer.steps(row);
    return labels(steps) === labels(answer.steps()) ? undefined : steps;
  } catch (error) {
    if (error instanceof TariffError) return undefined;
    throw error;
  }
}

function tableRow(run: Run, row: number): Outcome {
  const { 0: header, [row]: cells } = rowsOf(run.answer.cells);
  const steps = row > 0 && ownSteps(run, row);
  if (steps && header && cells) return { kind: "row", cells: [header, cells], steps };
  return { kind: "table", steps: run.answer.steps(), explainsRows: ownSteps(run, 1) !== undefined };
}

/** Runs the function again on just the arguments of one cell of its spill. */
function spilledCell(help: FunctionHelp, run: Run, row: number, column: number): Outcome {
  const isWhole = (argument: Argument, index: number) =>
    help.parameters[index]?.kind === "table" || isTariffRange(argument as Grid);
  const spilling = run.args.filter((argument, index) => isRange(argument) && !isWhole(argument, index)) as Grid[];
  const cells = rowsOf(run.answer.cells);
  const width = Math.max(1, ...spilling.map((grid) => grid[0]?.length ?? 1));
  // A function that gives a row for each input, as PIUSPLIT does, lists a block of inputs one under another.
  const isListed = cells[0]?.length !== width;
  const [down, across] = isListed ? [Math.floor(row / width), row % width] : [row, column];
  if (spilling.every((grid) => grid.length === 1) && width === 1) return whole(run);
  if (cells[row]?.[column] === "") return { kind: "unknown", reason: "This row of the range is empty." };
  const args = run.args.map((argument) => {
    if (!spilling.includes(argument as Grid)) return argument;
    const line = (argument as Grid)[down] ?? (argument as Grid)[0];
    return line?.length === 1 ? line[0] : line?.[across];
  });
  return whole({ args, answer: answerOf(help.name, args) });
}

/** Explains cells from one reading of the workbook. Make a new one when cells change. */
export function cellExplainer(workbook: Workbook) {
  const [plain, zeroed] = [new Evaluator(workbook), new Evaluator(workbook, 0)];

  return async function explain({ cell, formula, at }: FormulaCell): Promise<CellExplanation> {
    const expression = parseFormula(formula.replace(/^=[+@]/, "="));
    const everyCall = callsIn(expression);
    if (everyCall.some(({ name }) => name === "LET" || name === "LAMBDA")) {
      throw new FormulaError("The pane cannot follow LET or LAMBDA. Put the TARIFF function in a cell of its own.");
    }
    const found = everyCall.flatMap((call) => {
      const help = helpFor(call);
      return help && everyCall.find(({ text }) => text === call.text) === call ? { call, help } : [];
    });
    const [first] = found;
    if (!first) throw new FormulaError("The formula names no function that this add-in has. Check its spelling.");

    const shown = (await plain.read(cellArea(cell)))[0]?.[0] ?? "";
    const [row, column] = [cell.row - at.row, cell.column - at.column];
    const gives = (evaluator: Evaluator) =>
      evaluator.run(first.call, first.help, at).then(
        ({ answer }) => sameValue(rowsOf(answer.cells)[row]?.[column], shown),
        (error: unknown) => error instanceof TariffError && error.code === shown,
      );
    let match: CellExplanation["match"] = "part";
    if (first.call === expression) {
      match = (await gives(plain)) ? "same" : (await gives(zeroed)) ? "blanks as 0" : "different";
    }

    const outcomeOf = (call: Call, help: FunctionHelp) =>
      attempt(async () => {
        const run = await (match === "blanks as 0" ? zeroed : plain).run(call, help, at);
        if (call !== expression || match === "different") return whole(run);
        return help.result === "table" ? tableRow(run, row) : spilledCell(help, run, row, column);
      });
    const calls = found.map(async ({ call, help }) => ({
      text: call.text,
      help,
      outcome: await outcomeOf(call, help),
    }));
    return { shown, calls: await Promise.all(calls), match };
  };
}
