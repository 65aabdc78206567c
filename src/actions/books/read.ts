// The books as the workbook's cells now give them. No cell of the sheets that show them is used.
import { BOOKS_TABLES, readBooks, type Books } from "../../books/books";
import { draftMonth, type Draft, type MonthRequest } from "../../books/month/draft";
import { openRequest } from "../../books/month/open";
import { readCompany } from "../../books/tables/company";
import { warning, type Warning } from "../../tables/warning";
import { builtInTariff } from "../../tariffs/catalogue";
import { address, parseAddress } from "../../values/address";
import { isBlank, quote } from "../../values/cell";
import { badInput, errorMessage, TariffError } from "../../values/errors";
import { withZeros } from "../../values/zeros";
import { readArea } from "../../workbook/blocks";
import { isFault } from "../../workbook/errors";
import { sameName } from "../../workbook/names";
import { listSources, readSource, type Reading, type SourceRows } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import { logTimeWarning } from "../calculate/time-cells";
import { findOwnTariffs, resolveTariff, type ResolvedTariff, type TariffChoice } from "../tariff-choice";
import { findBooks, PLACE_NAMES, placeLabel, type Place, type PlaceName, type Places } from "./places";

export interface BooksState {
  places: Places;
  tariff: ResolvedTariff;
  tables: Record<PlaceName, SourceRows>;
  books: Books;
  /** The books' own table of usage, or the one that they are linked to. */
  usage: SourceRows;
  /** The open month, or why it cannot be drafted. What was issued can be shown either way. */
  request: MonthRequest | string;
  /** What only the sheets show. */
  warnings: Warning[];
}

/** How the books table names a tariff. */
export const tariffText = (choice: TariffChoice) => ("id" in choice ? choice.id : choice.source.name);

/** The user's own tariff is named by where it is. If that has been renamed, the workbook's only one serves. */
async function choiceNamed(workbook: Workbook, name: string): Promise<TariffChoice> {
  const builtIn = builtInTariff(name);
  if (builtIn?.id === name) return { id: name };
  if (name.includes("!") && parseAddress(name, "")) return { source: { kind: "range", name } };
  const own = await findOwnTariffs(workbook);
  const table = (await listSources(workbook)).find((one) => one.kind === "table" && sameName(one.name, name));
  const source =
    own.find((one) => sameName(one.name, name)) ?? table ?? (own.length === 1 && !builtIn ? own[0] : undefined);
  if (source) return { source };
  if (builtIn) return { id: builtIn.id };
  throw badInput(
    `The books table gives the Tariff ${quote(name)}. Write a tariff's id, or the name of the sheet that holds your own.`,
  );
}

async function strayRows(workbook: Workbook, name: PlaceName, { below }: Place): Promise<Warning[]> {
  const rows = below ? await workbook.readValues({ ...below, height: Math.min(below.height, 200) }) : [];
  const down = rows.findIndex(
    (row) => row.filter((cell) => !isBlank(cell)).length > 1 && !/^total/i.test(String(row[0])),
  );
  if (!below || down < 0) return [];
  const at = address({ ...below, row: below.row + down, height: 1 });
  return [
    warning(
      "row",
      `${at} is under the table ${placeLabel(name)} but not in it, so it is not read. Move it up to just under the last row, or make the table longer.`,
    ),
  ];
}

export async function readPlace(
  workbook: Workbook,
  { area, reference }: Place,
  task: Reading = {},
): Promise<SourceRows> {
  const grid = await (task.recent?.read(workbook, area, task) ?? readArea(workbook, area, task));
  return { area, reference, grid: withZeros("typed", grid) };
}

export async function readState(workbook: Workbook, places: Places, task: Reading = {}): Promise<BooksState> {
  const read = PLACE_NAMES.map(async (name) => [name, await readPlace(workbook, places.tables[name], task)]);
  const tables: BooksState["tables"] = Object.fromEntries(await Promise.all(read));
  const grids = {
    ...Object.fromEntries(BOOKS_TABLES.map((name) => [name, tables[name].grid])),
    books: tables.books.grid,
  };
  const tariff = await resolveTariff(workbook, await choiceNamed(workbook, readCompany(grids.books).tariff));
  const books = readBooks(tariff.tariff, grids, places.lock !== undefined);
  const inDays = books.tables.outages.rows.length > 0 && (await logTimeWarning(workbook, tables.outages.area));
  const strays = await Promise.all(PLACE_NAMES.map((name) => strayRows(workbook, name, places.tables[name])));
  const state = {
    places,
    tariff,
    tables,
    books,
    usage: tables.usage,
    warnings: [...strays.flat(), ...(inDays ? [warning("duration", inDays)] : [])],
  };
  try {
    if (places.linked) state.usage = await readSource(workbook, places.linked, task);
    return { ...state, request: openRequest(books, state.usage.grid) };
  } catch (error) {
    if (!(error instanceof TariffError) && !isFault(error, "missing")) throw error;
    return { ...state, request: errorMessage(error) };
  }
}

/** For an action, which reads everything afresh. */
export async function requireBooks(workbook: Workbook): Promise<Places> {
  const places = await findBooks(workbook);
  if (!places) throw badInput("This workbook has no books. Start them on the Books tab.");
  return places;
}

export type Choices = Pick<MonthRequest, "decide" | "earlier">;

export function draftOf({ books, request, warnings }: BooksState, choices: Choices = {}): Draft {
  if (typeof request === "string") throw badInput(request);
  const draft = draftMonth(books, { ...request, ...choices });
  return { ...draft, warnings: [...warnings, ...draft.warnings] };
}
