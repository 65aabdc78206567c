import { address, areaAt, areaOf, cellFrom, localAddress, overlap, type Area } from "../../values/address";
import { formula, type Entries, type Formula } from "../../values/formula";
import { unguarded } from "../../values/zeros";
import { readEntriesOf, writeRows } from "../blocks";
import { whileBuilding } from "../build";
import { WorkbookError } from "../errors";
import { stopIfCancelled, type Task } from "../task";
import type { Workbook } from "../workbook";
import { isFlag, loweredFlag, raisedFlag } from "./flag";
import type { Report, ResultSheet } from "./report";
import { cornerOf, entryAt } from "./standing";
import { areasOf, checksum, kinship, loadWritten, saveWritten, writtenOn, type Written } from "./written";

const isEmpty = (rows: Entries) => rows.every((row) => row.every((entry) => entry === ""));

/** The cells that the pane may empty on a sheet: values as it wrote them, or else its own formulas with their spills. */
async function ownCells(
  workbook: Workbook,
  { name, results }: ResultSheet,
  before: Written | undefined,
  head: Entries,
) {
  if (!before) {
    const anchors = results.flatMap(({ at, formula: text }) =>
      ["same", "older", "resized"].includes(kinship(entryAt(head, areaAt(at, name)), text)) ? areaAt(at, name) : [],
    );
    return Promise.all(anchors.map(async (at) => (await workbook.spillOf(at)) ?? at));
  }
  const areas = areasOf(before);
  const blocks = await Promise.all(areas.map((area) => readEntriesOf(workbook, area)));
  if (before.checksum === undefined || before.checksum === checksum(blocks) || blocks.every(isEmpty)) return areas;
  throw new WorkbookError(
    "occupied",
    `The values on ${name} were edited, so they are not replaced. Undo the edit, or copy what you need and empty ${areas.map((area) => localAddress(area)).join(", ")}.`,
  );
}

/** Checks that values can be written without the loss of a cell, and gives the way to write them. */
async function planValues(
  workbook: Workbook,
  sheet: ResultSheet,
  before: Written | undefined,
  head: Entries,
  task: Task,
) {
  const { name, results, styles } = sheet;
  const own = await ownCells(workbook, sheet, before, head);
  const blocks = results.map((result) => {
    const rows = result.cells();
    return { area: areaOf(areaAt(result.at, name), rows), rows, formula: unguarded(result.formula) };
  });
  for (const { area } of blocks) {
    for (const [down, entries] of (await readEntriesOf(workbook, area)).entries()) {
      const cellAt = (across: number) => cellFrom(area, down, across);
      const across = entries.findIndex((entry, at) => entry !== "" && !own.some((one) => overlap(one, cellAt(at))));
      if (across >= 0)
        throw new WorkbookError("occupied", `${address(cellAt(across))} is in the way. Move or empty that cell.`);
    }
  }

  const record = (areas: { area: Area; formula: string }[]): Written => ({
    sheet: name,
    blocks: areas.map(({ area, formula: text }) => ({ at: localAddress(area), formula: text })),
  });
  const wanted = blocks.map(({ area }) => area);
  return {
    during: record([...blocks, ...own.map((area) => ({ area, formula: "" }))]),
    after: { ...record(blocks), checksum: checksum(blocks.map(({ rows }) => rows)) },
    async write() {
      await workbook.clear(own);
      // A number that is written where text was would stay text.
      await workbook.format([...own, ...wanted].map((area) => ({ area, style: { numberFormat: "General" } })));
      for (const { area, rows } of blocks) await writeRows(workbook, area, rows, task);
      const formats = styles.filter(({ numberFormat }) => numberFormat);
      await workbook.format(formats.map(({ at, ...style }) => ({ area: areaAt(at, name), style })));
    },
  };
}

/** Writes the formulas that are missing or are an earlier release's. One that the user has changed stays. */
async function writeFormulas(workbook: Workbook, { name, results }: ResultSheet, head: Entries): Promise<void> {
  const rows = head.map((row): (Formula | null)[] => row.map(() => null));
  for (const { at, formula: text } of results) {
    const { row, column } = areaAt(at, name);
    if (["older", "resized", "empty"].includes(kinship(head[row]?.[column], text)))
      rows[row]?.splice(column, 1, formula(text));
  }
  if (rows.flat().some(Boolean)) await workbook.write(areaAt("A1", name), rows);
}

async function fill(workbook: Workbook, report: Report, task: Task): Promise<void> {
  const written = await loadWritten(workbook);
  const plans = [];
  for (const sheet of report.sheets) {
    stopIfCancelled(task);
    const head = await workbook.readEntries(cornerOf(sheet));
    const values = sheet.isLive
      ? undefined
      : await planValues(workbook, sheet, writtenOn(written, sheet.name), head, task);
    plans.push({ sheet, head, values, flag: areaAt(sheet.flagAt, sheet.name) });
  }
  const ofValues = plans.flatMap(({ values }) => values ?? []);
  const hasValues = ofValues.length > 0;
  const remember = (stage: "during" | "after") =>
    saveWritten(
      workbook,
      ofValues.map(({ after }) => after.sheet),
      ofValues.map((values) => values[stage]),
    );

  // The flag goes up first, so that sheets which are left half written say so.
  const [first, ...others] = plans;
  const held = first && entryAt(first.head, first.flag);
  const flag = hasValues && (held === "" || isFlag(held)) ? first?.flag : undefined;
  let raised = "";
  if (flag) {
    await workbook.write(flag, [[raisedFlag(report)]]);
    raised = String((await workbook.readValues(flag))[0]?.[0]);
    for (const { head, flag: own } of others) {
      if (entryAt(head, own) === "") await workbook.write(own, [[formula(`${address(flag, { fixed: true })}&""`)]]);
    }
  }
  if (hasValues) await remember("during");
  for (const [index, { sheet, head, values }] of plans.entries()) {
    stopIfCancelled(task);
    task.onProgress?.({ label: `Writing ${sheet.name}`, fraction: index / plans.length });
    await (values ? values.write() : writeFormulas(workbook, sheet, head));
  }
  if (hasValues) await remember("after");
  if (flag) await workbook.write(flag, [[loweredFlag(report, raised)]]);
}

/** Brings sheets into line with their inputs. If any cell of the user's would be lost, it writes nothing. */
export const fillResults = (workbook: Workbook, report: Report, task: Task = {}) =>
  whileBuilding(workbook, () => fill(workbook, report, task));
