import { columnLetters } from "../values/address";
import { cellText, type Grid } from "../values/cell";
import type { SheetPlan } from "./sheet";
import { FORMATS, SHEET_STYLE } from "./style";
import type { Names } from "./table-sheet";

const SAMPLED_ROWS = 200;

export function widthsOf(rows: Grid): number[] {
  const sampled = rows.slice(0, SAMPLED_ROWS);
  const width = Math.max(...sampled.map((row) => row.length));
  const longest = (column: number) => Math.max(...sampled.map((row) => cellText(row[column]).length));
  return Array.from({ length: width }, (_, column) => Math.min(Math.max(longest(column) + 3, 10), 40));
}

/** Excel makes a table only under headers that are all different texts. */
function canBeTable([header = [], ...rows]: Grid): boolean {
  const names = new Set(header.map((cell) => (typeof cell === "string" ? cell.trim().toLowerCase() : "")));
  return names.size === header.length && !names.has("") && rows.every((row) => row.length <= header.length);
}

/** The rows stand as in the file, with no title above them, so that their numbers are the file's. */
export function rowsSheet(names: Names, name: string, rows: Grid, dateColumn: number | undefined): SheetPlan {
  const table = canBeTable(rows) ? names.table(name) : undefined;
  const date = dateColumn !== undefined && columnLetters(dateColumn);
  const widths = widthsOf(rows);
  return {
    name: names.sheet(name),
    blocks: [{ at: "A1", rows, table }],
    widths,
    frozenRows: table ? 1 : 0,
    styles: [
      ...(date ? [{ at: `${date}1:${date}${rows.length}`, ...FORMATS.moment, align: "left" as const }] : []),
      ...(table ? [{ at: `A1:${columnLetters(widths.length - 1)}1`, ...SHEET_STYLE.header }] : []),
    ],
  };
}
