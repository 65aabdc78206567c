// Adds the books' sheets to a workbook: all of them, or none.
import { BOOKS_TABLES, type BooksTable } from "../../books/books";
import { companyRows, type Company } from "../../books/tables/company";
import { BOOKS_SHEETS, withFiledItems } from "../../reports/books-tables";
import { draftSheet, invoiceSheet, USAGE_SHEET, VIEW_NAMES } from "../../reports/books-views";
import { DATE_SETTINGS, settingsSheet } from "../../reports/input-sheets";
import type { PlacedStyle } from "../../reports/sheet";
import { FORMATS } from "../../reports/style";
import { HEADER_ROW, tableSheet, type SheetColumn } from "../../reports/table-sheet";
import type { Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { whileBuilding } from "../../workbook/build";
import { freeNames } from "../../workbook/names";
import { savePart } from "../../workbook/saved-settings";
import type { Source } from "../../workbook/source";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { filledRows, readInputTables } from "../bill/input-table";
import { buildForResults } from "../bill/written";
import { resolveTariff, type TariffChoice } from "../tariff-choice";
import { findBooks, linkTo, placeLabel, placeTitle, PLACE_NAMES, tableName, type PlaceName } from "./places";
import { tariffText } from "./read";
import { refreshViews } from "./views";

interface NewBooks extends Omit<Company, "tariff"> {
  tariff: TariffChoice;
  /** Without it, the books' own table holds the usage. */
  usage?: Source | undefined;
  /** In the order of each sheet's columns. */
  rows?: Partial<Record<BooksTable, Grid>>;
  /** The headers of the user's own columns, whose cells end each row. */
  extras?: Partial<Record<BooksTable, readonly string[]>>;
  isSample?: boolean;
}

/** The order of the tabs, after the draft and the invoice. */
const ORDER: PlaceName[] = ["usage", ...BOOKS_TABLES];

function companyStyles(rows: Grid): PlacedStyle[] {
  const formats: Record<string, string> = {
    Format: "0",
    "First month": "yyyy-mm",
    "Bill date": FORMATS.date.numberFormat,
  };
  return rows.map(([field], index) => ({
    at: `B${HEADER_ROW + 1 + index}`,
    numberFormat: formats[String(field)] ?? "@",
  }));
}

export async function startBooks(workbook: Workbook, books: NewBooks, task: Task = {}): Promise<void> {
  if (await findBooks(workbook))
    throw badInput("This workbook has books already. Keep another carrier's in a workbook of their own.");
  const { tariff } = await resolveTariff(workbook, books.tariff);
  const names = await freeNames(workbook);
  const views = [draftSheet(names.sheet(VIEW_NAMES.draft)), invoiceSheet(names.sheet(VIEW_NAMES.invoice))];
  const all: Partial<Record<PlaceName, Grid>> = {
    ...books.rows,
    books: companyRows({ ...books, tariff: tariffText(books.tariff) }),
  };
  const plans = ORDER.map((name) => {
    const { note, columns } = name === "usage" ? USAGE_SHEET : BOOKS_SHEETS[name];
    const rows = all[name] ?? [];
    const extras = ((name !== "usage" && books.extras?.[name]) || []).map((header, at): SheetColumn => [
      header || `Column ${at + 1}`,
      18,
    ]);
    const styles = name === "books" ? companyStyles(rows) : name === "settings" ? settingsSheet("", rows).styles : [];
    const sheet = { name: placeLabel(name), title: placeTitle(name), table: tableName(name), note, rows, styles };
    return tableSheet(names, { ...sheet, columns: [...withFiledItems(columns, tariff), ...extras] }).plan;
  });
  await buildForResults(workbook, [...views, ...plans], task, async () => {
    await savePart(workbook, "books", {
      usage: books.usage && (await linkTo(workbook, books.usage)),
      sample: books.isSample,
    });
    await refreshViews(workbook, task);
  });
}

/** A bill's factors and rates as the first rows of the books'. The books go by months, so its dates are left behind. */
export async function billRowsFor(
  workbook: Workbook,
  bill: Record<"settings" | "rates", Source>,
): Promise<Pick<NewBooks, "rows" | "extras">> {
  const { settings, rates } = await readInputTables(workbook, bill);
  return {
    rows: {
      settings: filledRows(settings?.rows ?? []).filter(([name = null]) => !DATE_SETTINGS.includes(name)),
      rates: filledRows(rates?.rows ?? []),
    },
    extras: { settings: settings?.extras ?? [], rates: rates?.extras ?? [] },
  };
}

/** Deletes the made-up books, so that real ones can be started here. */
export async function removeSampleBooks(workbook: Workbook): Promise<void> {
  const places = await findBooks(workbook);
  if (!places?.isSample) return;
  const sheets = [
    places.views.invoice,
    places.views.draft,
    ...PLACE_NAMES.map((name) => places.tables[name].area.sheet),
  ];
  await whileBuilding(workbook, async () => {
    for (const sheet of sheets) if (sheet) await workbook.deleteSheet(sheet);
    await savePart(workbook, "books", {});
  });
}
