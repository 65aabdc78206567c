// Which values the pane wrote. It writes over those and over its own formulas, and over nothing else.
import * as z from "zod/mini";
import { areaAt, cellArea, overlap, type Area, type Position } from "../../values/address";
import { isFormula, type Entries, type Entry } from "../../values/formula";
import { unguarded } from "../../values/zeros";
import { sameName } from "../names";
import { loadSettings, savePart } from "../saved-settings";
import type { Selection, Workbook } from "../workbook";

const writtenSchema = z.object({
  sheet: z.string(),
  /** By this the sheet is found after a change of name. */
  sheetId: z.optional(z.string()),
  /** Each rectangle of values, and the formula that it stands for. */
  blocks: z.array(
    z.object({
      at: z.string().check(z.regex(/^[A-Z]{1,2}[1-9]\d{0,5}(:[A-Z]{1,2}[1-9]\d{0,5})?$/)),
      formula: z.string(),
    }),
  ),
  /** Of the values. There is none while they are being written, or after that has failed. */
  checksum: z.optional(z.string()),
});
export type Written = z.infer<typeof writtenSchema>;

/** The saved part `values`. */
export async function loadWritten(workbook: Workbook): Promise<Written[]> {
  const saved = z.array(writtenSchema).safeParse((await loadSettings(workbook)).values).data ?? [];
  const sheets = saved.some(({ sheetId }) => sheetId) ? await workbook.sheets() : [];
  return saved.map((one) => ({ ...one, sheet: sheets.find(({ id }) => id === one.sheetId)?.name ?? one.sheet }));
}

export const writtenOn = (all: readonly Written[], sheet: string) => all.find((one) => sameName(one.sheet, sheet));

/** Replaces what is known of `sheets`, and forgets sheets that are gone. */
export async function saveWritten(workbook: Workbook, sheets: readonly string[], written: readonly Written[]) {
  const [known, present] = [await loadWritten(workbook), await workbook.sheets()];
  const kept = known.filter(
    ({ sheet }) => !sheets.some((name) => sameName(name, sheet)) && present.some(({ name }) => sameName(name, sheet)),
  );
  const added = written.map((one) => ({ ...one, sheetId: present.find(({ name }) => sameName(name, one.sheet))?.id }));
  if (kept.length < known.length || added.length > 0) await savePart(workbook, "values", [...kept, ...added]);
}

export const areasOf = ({ sheet, blocks }: Written): Area[] => blocks.map(({ at }) => areaAt(at, sheet));

/** The same for blocks that agree in the 15 digits that Excel keeps, wherever they have blanks around them. */
export function checksum(blocks: readonly Entries[]): string {
  let [a, b] = [0x811c9dc5, 0x1b873593];
  const add = (text: string) => {
    for (let at = 0; at < text.length; at++) {
      a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
      b = Math.imul(b ^ text.charCodeAt(at), 0x5bd1e995) ^ (b >>> 15);
    }
  };
  blocks.forEach((rows, block) =>
    rows.forEach((row, down) =>
      row.forEach((entry, across) => {
        const text = typeof entry === "number" ? entry.toPrecision(15) : JSON.stringify(entry ?? "");
        if (text !== '""') add(`${block} ${down} ${across} ${text}\n`);
      }),
    ),
  );
  return `${(a >>> 0).toString(36)}-${(b >>> 0).toString(36)}`;
}

const spelling = (text: string) =>
  text
    .replace(/_xldudf_TARIFF_/gi, "TARIFF.")
    .replace(/[$'\s]/g, "")
    .toUpperCase();

/** Without what differs between releases and hosts. */
const plainly = (text: string) => spelling(unguarded(text)).replace(/^=INDEX\((.*),1,1\)$/, "=$1");
const withoutBounds = (text: string) => plainly(text).replace(/![A-Z]+\d+(:[A-Z]+\d+|#)/g, "!");
/** The books may be given another usage or another tariff, and their formula must follow. */
const anyBooks = (text: string) => plainly(text).replace(/^=TARIFF\.BOOKS\(.*\)$/, "BOOKS");

/** How a cell stands to the formula that the pane would write there. An `older` or a `resized` one is the pane's too. */
export function kinship(entry: Entry | undefined, formula: string): "same" | "older" | "resized" | "empty" | "other" {
  if (!isFormula(entry)) return (entry ?? "") === "" ? "empty" : "other";
  const agrees = (reduce: (text: string) => string) => reduce(entry.formula) === reduce(formula);
  if (agrees(spelling)) return "same";
  return agrees(plainly) ? "older" : agrees(withoutBounds) || agrees(anyBooks) ? "resized" : "other";
}

/** The formula that the values in a cell stand for, if the pane wrote them. */
export async function formulaBehind(workbook: Workbook, cell: Position): Promise<Selection["source"]> {
  const blocks = writtenOn(await loadWritten(workbook), cell.sheet)?.blocks ?? [];
  const block = blocks.find(({ at }) => overlap(areaAt(at, cell.sheet), cellArea(cell)));
  if (!block) return undefined;
  const { sheet, row, column } = areaAt(block.at, cell.sheet);
  return { formula: block.formula, at: { sheet, row, column } };
}
