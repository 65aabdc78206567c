import type { Cell } from "../values/cell";
import type { Entry, Formula } from "./workbook";

const LONGEST_LITERAL = 255;

/** A formula from its text, with or without the leading `=`. */
export function formula(text: string): Formula {
  return { formula: text.startsWith("=") ? text : `=${text}` };
}

export function isFormula(entry: Entry | undefined): entry is Formula {
  return typeof entry === "object" && entry !== null;
}

/** A value as a formula writes it. Text stays text whatever it holds; Excel takes long text only in joined pieces. */
export function literal(cell: Cell): string {
  if (typeof cell === "number" || typeof cell === "boolean") return String(cell).toUpperCase();
  const pieces = cell?.match(new RegExp(`.{1,${LONGEST_LITERAL}}`, "gs")) ?? [""];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join("&");
}

/** Excel's own reference to a table with its header, or to the body of one column. */
export function structuredReference(table: string, column?: string): string {
  if (column === undefined) return `${table}[#All]`;
  const escaped = column.replace(/[[\]#'@]/g, "'$&");
  return /^[\p{L}\p{N} ]+$/u.test(column) ? `${table}[${escaped}]` : `${table}[[${escaped}]]`;
}
