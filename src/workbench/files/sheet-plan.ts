import type { Sheet } from "../../files/read";
import type { SheetPlan } from "../../reports/sheet";
import { SHEET_STYLE } from "../../reports/style";
import { columnLetters, localAddress } from "../../values/address";
import { isLeftOut, type Cell } from "../../values/cell";
import { typedColumn } from "./typed-column";

const NARROWEST = 9;
const WIDEST = 50;
const ROWS_MEASURED = 200;
/** What the General format shows of a number at most. */
const GENERAL_DIGITS = 12;

interface Column {
  cells: readonly Cell[];
  formatAt(row: number): string | undefined;
  isAmbiguous?: boolean;
}

/** Only a workbook gives formats, and only it says what type each cell has. */
export const isTextFile = ({ formats }: Sheet) => formats.length === 0;

function readColumn(sheet: Sheet, column: number): Column {
  const cells = sheet.rows.map((row) => row[column] ?? null);
  if (!isTextFile(sheet)) return { cells, formatAt: (row) => sheet.formats[row]?.[column] };
  const { format, ...typed } = typedColumn(cells.map((cell) => String(cell ?? "")));
  return { ...typed, formatAt: () => format };
}

/** One style for each run of numbers that share a format. */
function formatRuns({ cells, formatAt }: Column, column: number) {
  const runs: { row: number; height: number; format: string | undefined }[] = [];
  cells.forEach((cell, row) => {
    if (typeof cell !== "number") return;
    const [last, format] = [runs.at(-1), formatAt(row)];
    if (last && last.format === format) last.height = row - last.row + 1;
    else runs.push({ row, height: 1, format });
  });
  return runs.flatMap(({ row, height, format }) =>
    format === undefined || format === "General" || format === "@"
      ? []
      : { at: localAddress({ sheet: "", row, column, height, width: 1 }), numberFormat: format },
  );
}

function fittedWidth({ cells, formatAt }: Column): number {
  const length = (cell: Cell, row: number) =>
    typeof cell === "number"
      ? Math.max(Math.min(String(cell).length, GENERAL_DIGITS), formatAt(row)?.split(";")[0]?.length ?? 0)
      : String(cell ?? "").length;
  // Capitals are wider than the digits that a width counts.
  const longest = Math.max(...cells.slice(0, ROWS_MEASURED).map(length));
  return Math.min(WIDEST, Math.max(NARROWEST, Math.ceil(longest * 1.2) + 1));
}

/** A file's sheet as one to build, and the columns that stay text because they can be read in two ways. */
export function sheetPlan(sheet: Sheet, name: string): { plan: SheetPlan; ambiguous: string[] } {
  const columns = (sheet.rows[0] ?? []).map((_, column) => readColumn(sheet, column));
  const rows = sheet.rows.map((_, row) => columns.map(({ cells }) => cells[row] ?? null));
  const hasHeader = rows.length > 1 && columns.every(({ cells: [top] }) => typeof top === "string" && !isLeftOut(top));
  const header = { at: `A1:${columnLetters(columns.length - 1)}1`, ...SHEET_STYLE.header };
  return {
    plan: {
      name,
      blocks: [{ at: "A1", rows }],
      styles: [...columns.flatMap(formatRuns), ...(hasHeader ? [header] : [])],
      widths: columns.map((column, index) => sheet.widths[index] || fittedWidth(column)),
      frozenRows: hasHeader ? 1 : 0,
    },
    ambiguous: columns.flatMap(({ isAmbiguous }, index) => (isAmbiguous ? columnLetters(index) : [])),
  };
}
