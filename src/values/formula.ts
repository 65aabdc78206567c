import type { Cell } from "./cell";

/** A formula in Excel's English spelling, with its leading `=`. */
export interface Formula {
  formula: string;
}

/** What is written to a cell. A string always stays text, even `=1+1` or `0288`. `null` and `""` leave the cell alone. */
export type Entry = Cell | Formula;

export type Entries = readonly (readonly Entry[])[];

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
