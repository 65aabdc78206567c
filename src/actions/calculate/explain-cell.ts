import { rowsOf } from "../../functions/answer";
import type { FunctionHelp } from "../../functions/metadata";
import { cellArea, type Position } from "../../values/address";
import type { Cell, Grid } from "../../values/cell";
import { TariffError } from "../../values/errors";
import type { Step } from "../../values/explained";
import { sameValue } from "../../values/number-text";
import { Evaluator, helpFor, type Run } from "../../workbook/formula/evaluate";
import { callsIn, parseFormula, type Call } from "../../workbook/formula/parse";
import { FormulaError, mentionsTariff } from "../../workbook/formula/tokens";
import { formulaBehind } from "../../workbook/results/written";
import type { Workbook } from "../../workbook/workbook";
import { timeWarnings } from "./time-cells";

/** A cell that a TARIFF formula fills. */
export interface FormulaCell {
  cell: Position;
  formula: string;
  /** Where the formula is. Within a spill, that is its first cell. */
  at: Position;
  /** True where the pane has written values in place of the formula. */
  isValues?: boolean;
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
  /** What the arguments' cells show and a function cannot see. */
  warnings: string[];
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
  if (run.answer.lineAt) {
    const line = run.answer.lineAt(row);
    if (line) return { kind: "row", ...line };
    const explainsRows = rowsOf(run.answer.cells).some((_, at) => run.answer.lineAt?.(at));
    return { kind: "table", steps: run.answer.steps(), explainsRows };
  }
  const { 0: header, [row]: cells } = rowsOf(run.answer.cells);
  const steps = row > 0 && ownSteps(run, row);
  if (steps && header && cells) return { kind: "row", cells: [header, cells], steps };
  return { kind: "table", steps: run.answer.steps(), explainsRows: [1, 2].some((at) => ownSteps(run, at)) };
}

function spilledCell(run: Run, row: number, column: number): Outcome {
  const outcome = run.answer.spilled?.at(row, column);
  if (!outcome) return whole(run);
  if (outcome instanceof TariffError) return { kind: "error", error: outcome };
  if (outcome === "empty") return { kind: "unknown", reason: "This row of the range is empty." };
  if (outcome === "header")
    return { kind: "unknown", reason: "This row of the range is read as its headers. Select a row under it." };
  return { kind: "answer", cells: [outcome.cells], steps: outcome.steps() };
}

/** The TARIFF formula that fills the active cell, or that the values there stand for. */
export async function selectedFormula(
  workbook: Workbook,
): Promise<{ cell: Position; formulaCell: FormulaCell | undefined }> {
  const { activeCell: cell, source } = await workbook.selection();
  const found = source ?? (await formulaBehind(workbook, cell));
  return {
    cell,
    formulaCell: found && mentionsTariff(found.formula) ? { cell, ...found, isValues: !source } : undefined,
  };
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
        return help.result === "table" ? tableRow(run, row) : spilledCell(run, row, column);
      });
    const calls = found.map(async ({ call, help }) => ({
      text: call.text,
      help,
      outcome: await outcomeOf(call, help),
    }));
    const warnings = await Promise.all(found.map(({ call, help }) => timeWarnings(workbook, call, help, at)));
    return { shown, warnings: warnings.flat(), calls: await Promise.all(calls), match };
  };
}
