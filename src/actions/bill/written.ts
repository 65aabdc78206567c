import { LINES_ROW } from "../../reports/bill";
import { areaAt } from "../../values/address";
import type { Grid } from "../../values/cell";
import { errorMessage } from "../../values/errors";
import { isFormula, type Entries } from "../../values/formula";
import { readCalculated } from "../../workbook/calculated";
import { WorkbookError } from "../../workbook/errors";
import { sameName } from "../../workbook/names";
import type { Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";

export async function hasSheet(workbook: Workbook, sheet: string | undefined): Promise<boolean> {
  return sheet !== undefined && (await workbook.sheets()).some(({ name }) => sameName(name, sheet));
}

export const showSheet = (workbook: Workbook, sheet: string) => workbook.goTo(areaAt("A1", sheet));

const filledCells = (rows: Entries) =>
  JSON.stringify(
    rows.flatMap((row, down) => row.flatMap((cell, across) => ((cell ?? "") === "" ? [] : [down, across, cell]))),
  );

/** True when a sheet holds these values from A1 on, and nothing else. */
export async function holdsValues(workbook: Workbook, sheet: string | undefined, rows: Grid): Promise<boolean> {
  if (sheet === undefined || !(await hasSheet(workbook, sheet))) return false;
  return filledCells(await readCalculated(workbook, sheet)) === filledCells(rows);
}

/** False once a sheet of usage has grown past the fixed range that a bill's formula names. A table never does. */
export async function readsAllUsage(workbook: Workbook, sheet: string, usage: Source, reference: string) {
  const entry = (await workbook.readEntries(areaAt(`A${LINES_ROW}`, sheet)))[0]?.[0];
  return isFormula(entry) && (usage.kind === "table" || entry.formula.includes(`,${reference},`));
}

/** Runs the steps that follow a build. If one fails, the new sheets go too, so that none is left without its inputs. */
export async function orRemove(workbook: Workbook, sheets: readonly string[], steps: () => Promise<void>) {
  try {
    await steps();
  } catch (error) {
    const left: string[] = [];
    for (const name of sheets) await workbook.deleteSheet(name).catch(() => left.push(name));
    const outcome =
      left.length > 0 ? `Delete these unfinished sheets yourself: ${left.join(", ")}.` : "No sheet was added.";
    const fault = error instanceof WorkbookError ? error.fault : "refused";
    throw new WorkbookError(fault, `${errorMessage(error)} ${outcome}`, { cause: error });
  }
}
