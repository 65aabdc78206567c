import type { Tariff } from "../../tariffs/schema";
import { cellText, type Grid } from "../../values/cell";
import { listed } from "../../values/text";
import { columnLetters } from "../../workbook/address";
import { buildSheets, type SheetPlan } from "../../workbook/build";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { tariffName } from "../format";
import { SHEET_STYLE } from "../sheet-style";
import type { Source } from "../state/source";
import { FORMATS, freeNames, tableSheet, type Names, type SheetColumn } from "./table-sheet";
import type { PickedFiles, UsageRead } from "./usage-input";

type Imported = NonNullable<UsageRead["imported"]>;

const SAMPLED_ROWS = 200;

function widthsOf(rows: Grid): number[] {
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
function rowsSheet(names: Names, name: string, rows: Grid, dateColumn: number | undefined): SheetPlan {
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

function totalsSheets(names: Names, { files }: PickedFiles, { rows, rejected }: Imported, tariff: Tariff): SheetPlan[] {
  const [header = [], ...totals] = rows;
  const widths = widthsOf(rows);
  const from = listed(
    files.map(({ name }) => name),
    "and",
  );
  const sheets = [
    tableSheet(names, {
      name: "Usage totals",
      note: `Summed by day from ${from}. Jurisdiction was decided for ${tariffName(tariff)}.`,
      columns: header.map((name, index): SheetColumn => [cellText(name), widths[index] ?? 10]),
      rows: totals,
    }),
  ];
  if (rejected.length > 0) {
    sheets.push(
      tableSheet(names, {
        name: "Rejected rows",
        note: "These rows are not in the totals. Mend them in the file, and import it again.",
        columns: [
          ["File", 30],
          ["Row", 10, { align: "center" }],
          ["Reason", 100],
        ],
        rows: rejected.map(({ file, row, reason }) => [file, row, reason]),
      }),
    );
  }
  return sheets.map(({ plan }) => plan);
}

/** Adds imported usage to the workbook, and gives where it now is. */
export async function writeImport(
  workbook: Workbook,
  picked: PickedFiles,
  imported: Imported,
  tariff: Tariff,
  task: Task,
): Promise<Source> {
  const names = await freeNames(workbook);
  const plans = imported.asTotals
    ? totalsSheets(names, picked, imported, tariff)
    : [rowsSheet(names, "Usage", imported.rows, imported.dateColumn)];
  await buildSheets(workbook, plans, task);
  const table = plans[0]?.blocks.at(-1)?.table;
  return table ? { kind: "table", name: table } : { kind: "sheet", name: plans[0]?.name ?? "" };
}
