import { address, areaAt, areaOf, type Area } from "../../values/address";
import type { Grid } from "../../values/cell";
import type { Entries } from "../../values/formula";
import { readArea } from "../blocks";
import type { Workbook } from "../workbook";
import { OUT_OF_DATE } from "./flag";
import type { Report, Result, ResultSheet } from "./report";
import { checksum, kinship, loadWritten, writtenOn } from "./written";

/** How sheets stand to their inputs, from the most pressing down. */
const STANDINGS = [
  "deleted",
  "edited",
  "blocked",
  "too large",
  "out of date",
  "resized",
  "not calculated",
  "old formulas",
  "values",
  "live",
] as const;

export interface Standing {
  kind: (typeof STANDINGS)[number];
  /** The cell that shows it. */
  at: Area;
}

/** The top left of a sheet, as far as its flag and the first cell of each result. */
export function cornerOf({ name: sheet, flagAt, results }: ResultSheet): Area {
  const areas = [flagAt, ...results.map(({ at }) => at)].map((at) => areaAt(at, sheet));
  const [height, width] = [
    Math.max(...areas.map(({ row }) => row)) + 1,
    Math.max(...areas.map(({ column }) => column)) + 1,
  ];
  return { sheet, row: 0, column: 0, height, width };
}

export const entryAt = <Rows extends Entries>(rows: Rows, { row, column }: Area): Rows[number][number] | undefined =>
  rows[row]?.[column];

/** True for a sheet that holds values already, or whose formula at `at` this Excel has refused. It then stays so. */
export async function needsValues(workbook: Workbook, sheet: string, at: string): Promise<boolean> {
  if (writtenOn(await loadWritten(workbook), sheet)) return true;
  return (await workbook.readValues(areaAt(at, sheet)))[0]?.[0] === "#CALC!";
}

/** True when the cells of a formula show what it should give. */
async function showsResult(workbook: Workbook, sheet: string, { at, cells }: Result): Promise<boolean> {
  const [first, expected]: [Area, Grid] = [areaAt(at, sheet), cells()];
  const area = (await workbook.spillOf(first)) ?? areaOf(first, expected);
  return checksum([await readArea(workbook, area)]) === checksum([expected]);
}

async function ofSheet(workbook: Workbook, sheet: ResultSheet, isManual: boolean): Promise<Standing[]> {
  const { name, results, isLive, flagAt } = sheet;
  const corner = cornerOf(sheet);
  const values = await workbook.readValues(corner);
  const written = writtenOn(await loadWritten(workbook), name);
  if (written) {
    const at = areaAt(flagAt, name);
    const isFlagged = String(entryAt(values, at)).startsWith(OUT_OF_DATE);
    const isCurrent = !isFlagged && written.checksum === checksum(results.map(({ cells }) => cells()));
    return [{ kind: isCurrent ? "values" : "out of date", at }];
  }

  const entries = await workbook.readEntries(corner);
  const kindOf = async (result: Result, at: Area): Promise<Standing["kind"]> => {
    const kin = kinship(entryAt(entries, at), result.formula);
    if (kin === "other") return (await showsResult(workbook, name, result)) ? "live" : "edited";
    if (!isLive) return "too large";
    if (kin !== "same") return kin === "empty" ? "out of date" : kin === "resized" ? kin : "old formulas";
    if (entryAt(values, at) === "#SPILL!") return "blocked";
    // In automatic mode a formula that lags is still calculating, and no event will say when it is done.
    return isManual && !(await showsResult(workbook, name, result)) ? "not calculated" : "live";
  };
  const found: Standing[] = [];
  for (const result of results) {
    const at = areaAt(result.at, name);
    found.push({ kind: await kindOf(result, at), at });
  }
  return found;
}

/** Whether the sheets show what their inputs give. */
export async function standingOf(workbook: Workbook, sheets: Report["sheets"]): Promise<Standing> {
  const isManual = await workbook.isManual();
  let worst: Standing = { kind: "live", at: areaAt("A1", sheets[0].name) };
  for (const sheet of sheets) {
    for (const one of await ofSheet(workbook, sheet, isManual)) {
      if (STANDINGS.indexOf(one.kind) < STANDINGS.indexOf(worst.kind)) worst = one;
    }
  }
  return worst;
}

export const editedText = ({ at }: Standing) =>
  `${address(at)} no longer holds the pane's formula, and shows other figures than the inputs give. Empty that cell and press Refresh.`;
