import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { BOOKS_TABLES } from "../../books/books";
import { isIssued } from "../../books/issued/layout";
import { companyRows } from "../../books/tables/company";
import { addressText } from "../../books/tables/rows";
import { csvText } from "../../files/write/csv";
import { BOOKS_SHEETS } from "../../reports/books-tables";
import { badInput } from "../../values/errors";
import { listed } from "../../values/text";
import { DONE, type ExitCode } from "../exit-codes";
import { fileError } from "../io/file-error";
import { readTariff, tariffFile } from "../io/read-tariff";
import { tell } from "../io/streams";
import { jsonText } from "../terminal/json";
import { fileOf, markedText } from "./read";
import { save } from "./store";

const OWN_TARIFF = "books-tariff.json";

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw existsSync(folder) ? badInput(`${folder} is a file. Name a folder.`) : fileError("write", folder, error);
  }
}

/** Tables that the folder has already are kept. */
export async function newBooks(
  folder: string,
  options: Record<"tariff" | "billedBy" | "payTo", string>,
): Promise<ExitCode> {
  const [billedBy, payTo] = [addressText(options.billedBy), addressText(options.payTo)];
  if (!billedBy || !payTo)
    throw badInput(`${billedBy ? "--pay-to" : "--billed-by"} is empty. Every invoice prints it.`);
  const tariff = await readTariff(options.tariff);
  const isOwn = tariffFile(options.tariff) !== undefined;
  const has = (name: string) => existsSync(join(folder, name));
  const clash = [fileOf("books"), ...(isOwn ? [OWN_TARIFF] : [])].find(has);
  if (clash) throw badInput(`${folder} has a ${clash} already, and it is not replaced. Name another folder.`);

  makeFolder(folder);
  if (isOwn) save(join(folder, OWN_TARIFF), jsonText(tariff));
  const kept = BOOKS_TABLES.map(fileOf).filter(has);
  // The books table comes last, so that a folder is not taken for books until it is whole.
  for (const table of [...BOOKS_TABLES].reverse().filter((one) => !has(fileOf(one)))) {
    const header = BOOKS_SHEETS[table].columns.map(([name]) => name);
    const rows = table === "books" ? companyRows({ tariff: isOwn ? OWN_TARIFF : tariff.id, billedBy, payTo }) : [];
    const isMarked = isIssued(table) || /[^ -~\n]/.test(csvText(rows));
    save(join(folder, fileOf(table)), (isMarked ? markedText : csvText)([header, ...rows]));
  }
  tell([
    `Started books in ${folder}${isOwn ? `, with a copy of your tariff as ${OWN_TARIFF}` : ""}.`,
    ...(kept.length > 0 ? [`Kept your ${listed(kept, "and")}.`] : []),
    "Fill in customers.csv and settings.csv, then try tariff books close with --dry-run.",
  ]);
  return DONE;
}
