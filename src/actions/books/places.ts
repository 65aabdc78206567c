// Finds the books in a workbook. A table is known by its name, or else by the title of its sheet, so either may change.
import * as z from "zod/mini";
import { BOOKS_TABLES, BOOKS_TITLES, type BooksTable } from "../../books/books";
import { LOCK_SHEET, sheetTitle, titled } from "../../reports/books-tables";
import { VIEW_NAMES } from "../../reports/books-views";
import type { TableInfo } from "../../reports/sheet";
import { HEADER_ROW } from "../../reports/table-sheet";
import { address, parseAddress, type Area } from "../../values/address";
import { quote } from "../../values/cell";
import { WorkbookError } from "../../workbook/errors";
import { sameName } from "../../workbook/names";
import { loadSettings } from "../../workbook/saved-settings";
import { sourceSchema, type Source } from "../../workbook/source";
import type { SheetInfo, Workbook } from "../../workbook/workbook";

export type PlaceName = BooksTable | "usage";
export const PLACE_NAMES: PlaceName[] = [...BOOKS_TABLES, "usage"];

export const placeLabel = (name: PlaceName) => (name === "usage" ? VIEW_NAMES.usage : BOOKS_TITLES[name]);
export const placeTitle = (name: PlaceName) => (name === "usage" ? titled(VIEW_NAMES.usage) : sheetTitle(name));
export const tableName = (name: PlaceName) => `Books_${name}`;
export const isBooksTable = (table: string) => PLACE_NAMES.some((name) => sameName(tableName(name), table));

/** The saved part `books`. All else about the books is in their cells. */
const savedBooksSchema = z.object({
  /** The usage, when it is not in the books' own table. The id outlasts a change of the sheet's name. */
  usage: z.optional(z.object({ source: sourceSchema, sheetId: z.optional(z.string()) })),
  sample: z.optional(z.boolean()),
});
type SavedBooks = z.infer<typeof savedBooksSchema>;

export const loadSavedBooks = async (workbook: Workbook): Promise<SavedBooks> =>
  savedBooksSchema.safeParse((await loadSettings(workbook)).books).data ?? {};

/** Some rows with their header. They are no table once the user has converted them, or in a file of values. */
export interface Place {
  area: Area;
  table: string | undefined;
  reference: string;
  /** The cells under it that are in use. */
  below: Area | undefined;
}

export interface Places {
  tables: Record<PlaceName, Place>;
  /** The names of these sheets, where they are there. */
  views: Partial<Record<"draft" | "invoice", string | undefined>>;
  lock: SheetInfo | undefined;
  /** The user's own usage, when that is what the books read. */
  linked: Source | undefined;
  isSample: boolean;
}

const sheetOf = ({ kind, name }: Source) =>
  kind === "sheet" ? name : kind === "range" ? parseAddress(name, "")?.sheet : undefined;

export async function linkTo(workbook: Workbook, source: Source): Promise<SavedBooks["usage"]> {
  const sheet =
    sheetOf(source) ?? (await workbook.tables()).find(({ name }) => sameName(name, source.name))?.area.sheet;
  return { source, sheetId: (await workbook.sheets()).find(({ name }) => sameName(name, sheet ?? ""))?.id };
}

function linkedSource(
  { usage }: SavedBooks,
  sheets: readonly SheetInfo[],
  tables: readonly TableInfo[],
): Source | undefined {
  const sheet = sheets.find(({ id }) => id === usage?.sheetId)?.name;
  if (!usage || !sheet) return usage?.source;
  const { kind, name } = usage.source;
  if (kind === "sheet") return { kind, name: sheet };
  const range = kind === "range" && parseAddress(name, "");
  if (range) return { kind, name: address({ ...range, sheet }) };
  const [only, other] = tables.filter(({ area }) => area.sheet === sheet);
  return only && !other && !tables.some((one) => sameName(one.name, name)) ? { kind, name: only.name } : usage.source;
}

/** `undefined` when the workbook has no books. */
export async function findBooks(workbook: Workbook): Promise<Places | undefined> {
  const [sheets, tables] = [await workbook.sheets(), await workbook.tables()];
  const named = (name: PlaceName) => tables.find((table) => sameName(table.name, tableName(name)));
  const taken = new Set(PLACE_NAMES.map((name) => named(name)?.area.sheet));
  const others = sheets.flatMap(({ used, name }) => (used && !taken.has(name) ? { ...used, height: 1, width: 1 } : []));
  const corners = await Promise.all(others.map((corner) => workbook.readValues(corner)));
  const titledSheet = (title: string) =>
    sheets.find(({ name }) => name === others[corners.findIndex(([row]) => row?.[0] === title)]?.sheet);

  function placeOf(name: PlaceName): Place | undefined {
    const sheet = titledSheet(placeTitle(name));
    const table = named(name) ?? tables.find(({ area }) => area.sheet === sheet?.name);
    const { used } = sheets.find((one) => one.name === table?.area.sheet) ?? sheet ?? {};
    if (table) {
      const [top, bottom] = [table.area.row + table.area.height, used ? used.row + used.height : 0];
      const below = bottom > top ? { ...table.area, row: top, height: bottom - top } : undefined;
      return { area: table.area, table: table.name, reference: workbook.tableReference(table), below };
    }
    if (!used) return undefined;
    const area = { ...used, row: used.row + HEADER_ROW - 1, height: Math.max(used.height - HEADER_ROW + 1, 2) };
    return { area, table: undefined, reference: address(area, { fixed: true }), below: undefined };
  }
  const found = PLACE_NAMES.map((name) => [name, placeOf(name)] as const);
  const missing = found.flatMap(([name, place]) => (place ? [] : name));
  if (missing.length === found.length) return undefined;
  const [lost] = missing;
  if (lost) {
    const cure =
      "Bring it back with Undo, or from a copy of the workbook. To start again, delete all the books' sheets.";
    throw new WorkbookError(
      "missing",
      `The books have lost the sheet ${placeLabel(lost)}, whose first cell says ${quote(placeTitle(lost))}. ${cure}`,
    );
  }
  const saved = await loadSavedBooks(workbook);
  return {
    tables: Object.fromEntries(found) as Places["tables"],
    views: {
      draft: titledSheet(titled(VIEW_NAMES.draft))?.name,
      invoice: titledSheet(titled(VIEW_NAMES.invoice))?.name,
    },
    lock: sheets.find(({ name }) => sameName(name, LOCK_SHEET)),
    linked: linkedSource(saved, sheets, tables),
    isSample: saved.sample ?? false,
  };
}
