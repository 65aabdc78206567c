import { browserSource, readSheets, type Sheet } from "../../files/read";
import { badInput } from "../../values/errors";
import { counted, listed } from "../../values/text";
import { buildSheets } from "../../workbook/build";
import { freeSheetName } from "../../workbook/names";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import type { Report } from "./report";
import { isTextFile, sheetPlan } from "./sheet-plan";

/** The grid holds every cell as an object, and writes them all out at each save. */
const MOST_CELLS = 1_000_000;
const MOST_MEGABYTES = 50;

const tooLarge = (file: File, size: string) =>
  badInput(
    `${file.name} has more than ${size}, which is more than the grid holds. To bill it, import it on the task pane's Bill tab, which takes usage of any size.`,
  );

const isFilled = ({ rows }: Sheet) => rows.some((row) => row.some((cell) => cell !== null && cell !== ""));
const names = (sheets: readonly { name: string }[]) =>
  listed(
    sheets.map(({ name }) => name),
    "and",
  );

function whatWasLeft(sheets: readonly Sheet[], ambiguous: readonly string[]): string[] {
  const formulas = sheets.reduce((count, sheet) => count + sheet.formulas, 0);
  const empty = sheets.filter((sheet) => !isFilled(sheet));
  const hidden = sheets.filter((sheet) => sheet.hidden && isFilled(sheet));
  return [
    formulas > 0 && `${counted(formulas, "formula")} came in as the last saved ${formulas === 1 ? "value" : "values"}.`,
    !sheets.every(isTextFile) && "Fonts, colours, merged cells, tables, charts and comments were not carried over.",
    hidden.length > 0 && `Hidden sheets now show: ${names(hidden)}.`,
    empty.length > 0 && `Empty sheets were left out: ${names(empty)}.`,
    ambiguous.length > 0 &&
      `The dates or numbers in column ${listed(ambiguous, "and")} can be read in two ways, so they stay text. A bill says how it reads them.`,
  ].filter((note) => note !== false);
}

/** Adds a file's sheets to the workbook, all of them or none. The sheets that are there stay as they are. */
export async function openFile(workbook: Workbook, file: File, task: Task): Promise<Report> {
  if (file.size > MOST_MEGABYTES * 1e6) throw tooLarge(file, `${MOST_MEGABYTES} MB`);
  const sheets = await readSheets(browserSource(file), task);
  const filled = sheets.filter(isFilled);
  if (filled.length === 0) throw badInput(`${file.name} is empty.`);
  const cells = filled.reduce((count, { rows }) => count + rows.length * (rows[0]?.length ?? 0), 0);
  if (cells > MOST_CELLS) throw tooLarge(file, counted(MOST_CELLS, "cell"));

  const taken = (await workbook.sheets()).map(({ name }) => name);
  const planned = filled.map((sheet) => {
    const name = freeSheetName(sheet.name, taken);
    taken.push(name);
    return sheetPlan(sheet, name);
  });
  const plans = planned.map(({ plan }) => plan);
  await buildSheets(workbook, plans, task);
  return {
    done: `Added the ${plans.length === 1 ? "sheet" : "sheets"} ${names(plans)} from ${file.name}.`,
    notes: whatWasLeft(
      sheets,
      planned.flatMap(({ ambiguous }) => ambiguous),
    ),
  };
}
