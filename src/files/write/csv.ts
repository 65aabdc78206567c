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

/** Rows as comma-separated text. No field runs as a formula, and no number has an exponent. */
export function csvText(grid: readonly (readonly Cell[])[]): string {
  return grid.map((row) => `${row.map(csvField).join(",")}\n`).join("");
}
