import type { Cell, Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import type { Fraction } from "../values/fraction";
import type { Answer } from "./kinds";

/** What a rule may put in a cell. `undefined` is shown as empty. */
export type Figure = Decimal | Fraction | number | string | boolean | undefined;

/** Excel shows null and NaN as 0 and a Decimal as text, so none of them may reach a cell. */
export function toCell(figure: Figure): Cell {
  if (figure === undefined) return "";
  const cell = typeof figure === "object" ? figure.toNumber() : figure;
  if (typeof cell !== "number") return cell;
  if (!Number.isFinite(cell)) throw badInput("The result is too large for a cell. Check the arguments.");
  return cell === 0 ? 0 : cell;
}

/** The answer for a table. Short rows are padded, because Excel needs a rectangle. */
export function tableAnswer(
  header: readonly string[],
  rows: readonly (readonly Figure[])[],
  steps: Answer["steps"],
): Answer {
  return { cells: [[...header], ...rows.map((row) => header.map((_, column) => toCell(row[column])))], steps };
}

export const rowsOf = (cells: Cell | Grid): Grid => (Array.isArray(cells) ? cells : [[cells]]);
