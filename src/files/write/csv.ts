import type { Cell } from "../../values/cell";
import { Decimal } from "../../values/decimal";
import { guardFormula } from "../formula-guard";

/** Any separator is quoted, because a spreadsheet in another locale would split the field there. */
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;

function csvField(cell: Cell): string {
  if (cell === null) return "";
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "number") return new Decimal(cell).toFixed();
  const text = guardFormula(cell);
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const csvLine = (row: readonly Cell[]) => `${row.map(csvField).join(",")}\n`;

/** Rows as comma-separated text. No field runs as a formula, and no number has an exponent. */
export const csvText = (grid: readonly (readonly Cell[])[]) => grid.map(csvLine).join("");

/** The same text, a line at a time. */
export function* csvLines(rows: Iterable<readonly Cell[]>): Generator<string> {
  for (const row of rows) yield csvLine(row);
}
