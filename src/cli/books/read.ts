// Reads books from a folder, or from a saved workbook.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { BOOKS_TABLES, BOOKS_TITLES, readBooks, type Books, type BooksGrids, type BooksTable } from "../../books/books";
import { isIssued, ISSUED_TABLES, issuedHeader, type IssuedTable } from "../../books/issued/layout";
import { readCompany } from "../../books/tables/company";
import { readSheets } from "../../files/read/sheets";
import { readOwnTable } from "../../files/read/own-table";
import { readTableFile } from "../../files/read/table";
import { csvText } from "../../files/write/csv";
import { BOOKS_SHEETS, LOCK_SHEET, sheetTitle } from "../../reports/books-tables";
import { placesOf } from "../../tables/header";
import { builtInTariff } from "../../tariffs/catalogue";
import { isTariffRange, tariffFromRange } from "../../tariffs/range-form";
import { cellText, isBlank, nameKey, quote, type Grid } from "../../values/cell";
import { badInput, within } from "../../values/errors";
import { listed } from "../../values/text";
import { withZeros } from "../../values/zeros";
import { fileError } from "../io/file-error";
import { inputSource, inputStats } from "../io/input";
import { readTariff } from "../io/read-tariff";
import { Digests } from "./checked";
import { locksIn } from "./lock";

export const fileOf = (table: BooksTable) => `${BOOKS_TITLES[table].toLowerCase().replaceAll(" ", "-")}.csv`;

const filledRows = (grid: Grid) => grid.filter((row) => !row.every(isBlank)).length;

/** A user's table may be saved as xlsx, or with another spelling of its name. */
async function readUsers(folder: string, names: readonly string[], table: BooksTable): Promise<Grid | undefined> {
  const wanted = [table, BOOKS_TITLES[table]].map(nameKey);
  const headers = BOOKS_SHEETS[table].columns.map(([header]) => header);
  const accepts = (rows: Grid) =>
    rows.some((row) => placesOf(row, headers).filter((place) => place !== undefined).length > 1);
  const found: { name: string; grid: Grid }[] = [];
  for (const name of names) {
    if (!wanted.includes(nameKey(/^(\w.*)\.(?:csv|xlsx)$/i.exec(name)?.[1] ?? ""))) continue;
    const source = inputSource(join(folder, name));
    const grid = source.size ? await readTableFile(source, { sheet: BOOKS_TITLES[table], accepts }) : [];
    if (filledRows(grid) > 0) found.push({ name, grid });
  }
  const filled = found.filter(({ grid }) => filledRows(grid) > 1);
  if (filled.length > 1)
    throw badInput(
      `${listed(
        filled.map(({ name }) => name),
        "and",
      )} both hold ${table}. Keep one in ${folder}.`,
    );
  const grid = (filled[0] ?? found[0])?.grid;
  return grid && withZeros("typed", grid);
}

/** The mark makes a spreadsheet open the file as UTF-8. */
export const markedText = (grid: Grid) => `\ufeff${csvText(grid)}`;

function readIssued(path: string, table: IssuedTable, digests: Digests) {
  try {
    const bytes = readFileSync(path);
    digests.set(table, bytes);
    return readOwnTable(path, bytes, markedText([issuedHeader(table)]));
  } catch (error) {
    throw fileError("read", path, error);
  }
}

export function requireBooks(folder: string): string[] {
  if (!inputStats(folder).isDirectory())
    throw badInput(`${folder} is not a folder. A workbook is only read here: close its months in the Books tab.`);
  const names = readdirSync(folder);
  if (!names.some((name) => /^books\.(csv|xlsx)$/i.test(name)))
    throw badInput(`${folder} has no ${fileOf("books")}, so it holds no books. Start them with tariff books new.`);
  return names;
}

export async function readFolderGrids(folder: string, digests = new Digests()): Promise<BooksGrids> {
  const names = requireBooks(folder);
  const grids: Partial<BooksGrids> = {};
  // The closes come before the rows that they vouch for, which were written earlier.
  for (const table of BOOKS_TABLES) {
    if (!isIssued(table)) grids[table] = await readUsers(folder, names, table);
    else if (names.includes(fileOf(table)))
      grids[table] = await readIssued(join(folder, fileOf(table)), table, digests);
  }
  const isChecked = digests.areNotedIn(folder);
  for (const table of ISSUED_TABLES) if (grids[table]) grids[table].isChecked = isChecked;
  return { ...grids, books: grids.books ?? [] };
}

export async function booksFrom(folder: string, grids: BooksGrids, isInterrupted: boolean): Promise<Books> {
  const { tariff } = readCompany(grids.books);
  return readBooks(
    await readTariff(builtInTariff(tariff) || !tariff ? tariff : resolve(folder, tariff)),
    grids,
    isInterrupted,
  );
}

async function readWorkbook(path: string): Promise<Books> {
  const sheets = await readSheets(inputSource(path));
  const titled = (title: string) =>
    sheets.filter(({ rows }) => rows.slice(0, 5).some((row) => row.some((cell) => cellText(cell) === title)));
  const entries = BOOKS_TABLES.map((table) => {
    const [sheet, twin] = titled(sheetTitle(table));
    if (!sheet)
      throw badInput(
        `${path} has no sheet with the title ${quote(sheetTitle(table))}. Give a workbook that the Books tab set up, or put that title back in its first cell.`,
      );
    if (twin)
      throw badInput(
        `The sheets ${sheet.name} and ${twin.name} both have the title ${quote(sheetTitle(table))}. Change it on the copy.`,
      );
    return [table, withZeros("typed", sheet.rows)];
  });
  const grids: BooksGrids = Object.fromEntries(entries);
  const { tariff: name } = readCompany(grids.books);
  const own = sheets.filter(({ rows }) => isTariffRange(rows));
  const sheet =
    own.find((one) => nameKey(one.name) === nameKey(name.replace(/!.*/, ""))) ??
    (own.length === 1 ? own[0] : undefined);
  const tariff = builtInTariff(name) ?? (sheet && within(sheet.name, () => tariffFromRange(sheet.rows)));
  if (!tariff)
    throw badInput(`The books name the tariff ${quote(name)}, and ${path} has no such sheet. Correct the books table.`);
  return readBooks(
    tariff,
    grids,
    sheets.some((one) => one.name === LOCK_SHEET),
  );
}

/** For what only reads. A close that is under way, or was interrupted, has not happened yet. */
export async function openBooks(path: string): Promise<Books> {
  if (!inputStats(path).isDirectory()) return readWorkbook(path);
  const wasLocked = locksIn(path).length > 0;
  const grids = await readFolderGrids(path);
  return booksFrom(path, grids, wasLocked || locksIn(path).length > 0);
}

/** The files that no report may be written over. */
export const filesOf = (path: string) =>
  inputStats(path).isDirectory() ? BOOKS_TABLES.map((table) => join(path, fileOf(table))).filter(existsSync) : [path];
