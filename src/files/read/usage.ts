import type { ReadingOptions } from "../../tables/reading-options";
import type { Usage } from "../../tables/usage";
import { isUsageTable } from "../../tables/usage/plan";
import { UsageReader } from "../../tables/usage/reader";
import { Row } from "../../tables/usage/row";
import type { Tariff } from "../../tariffs/schema";
import { quote, type Grid } from "../../values/cell";
import { listed } from "../../values/text";
import { withFile } from "./open";
import type { FileSource } from "./source";
import type { Doubts } from "./text/splitter";
import type { Book, BookSheet } from "./xlsx/book";
import { asShown, DAYS_TO_1904 } from "./xlsx/formats";

export interface Progress {
  /** How many of the file's stored bytes are done. */
  bytes: number;
  size: number | undefined;
  rows: number;
}

export interface UsageFileOptions {
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

type StartReading = (opening: Grid) => UsageReader;

/** The sheets that hold usage, best first. If none does, the fullest one, whose refusal will say what it lacks. */
async function usageSheets(book: Book, reading: ReadingOptions) {
  const sheets: { sheet: BookSheet; opening: Grid }[] = [];
  for (const sheet of book.sheetsToTry("Usage")) sheets.push({ sheet, opening: await sheet.opening() });
  const fitting = sheets.filter(({ opening }) => isUsageTable(opening, reading.columns));
  return fitting.length > 0 ? fitting : sheets.sort((a, b) => b.opening.length - a.opening.length).slice(0, 1);
}

async function readBook(book: Book, reading: ReadingOptions, start: StartReading): Promise<Usage> {
  const [first, ...others] = await usageSheets(book, reading);
  const reader = start(first?.opening ?? []);
  const row = new Row();
  await first?.sheet.read(({ number, cells, formats }) => {
    const shown = cells.map((cell, index) => asShown(cell, formats[index]));
    const date = shown[reader.dateIndex];
    const isBareSerial =
      typeof date === "number" && date > 0 && date < 100_000 && formats[reader.dateIndex]?.kind !== "date";
    if (book.is1904 && isBareSerial) shown[reader.dateIndex] = date + DAYS_TO_1904;
    reader.add(row.hold(shown, number));
  });
  const usage = reader.finish();
  if (first && others.length > 0) {
    const unread = listed(
      others.map(({ sheet }) => quote(sheet.name)),
      "and",
    );
    usage.assumptions.unshift(
      `Only the sheet ${quote(first.sheet.name)} is read, though ${unread} may hold usage too. To bill another sheet, name it Usage, or save it as a file of its own.`,
    );
  }
  return usage;
}

function warnings({ guessedText, shortLastLine }: Doubts, { rejected, skipped }: Usage): string[] {
  const notes: string[] = [];
  if (guessedText !== undefined) {
    notes.push(
      `Text that is not UTF-8 is read as Windows-1252, such as ${quote(guessedText)}. If that looks wrong, save the file as UTF-8.`,
    );
  }
  if (shortLastLine !== undefined && ![...rejected, ...skipped].some(({ row }) => row === shortLastLine)) {
    notes.push(
      `Row ${shortLastLine}, the last, has fewer fields than the row before it and no line end. If the file was cut short, copy or export it again.`,
    );
  }
  return notes;
}

/** Sums a usage file of any kind as a stream: CSV or other separated text, switch records or xlsx, gzipped or not. */
export function readUsageFile(
  source: FileSource,
  tariff: Tariff,
  reading: ReadingOptions,
  { signal, onProgress }: UsageFileOptions = {},
): Promise<Usage> {
  let reader: UsageReader | undefined;
  const start: StartReading = (opening) => (reader = new UsageReader(opening, tariff, reading));
  const onBytes = (bytes: number) => onProgress?.({ bytes, size: source.size, rows: reader?.rowsRead ?? 0 });
  return withFile(source, { signal, onBytes }, async ({ text, book }) => {
    if (book) return readBook(book, reading, start);
    const rows = start(text.opening);
    const doubts = await text.read(rows);
    const usage = rows.finish(text.separator === ";");
    usage.assumptions.push(...warnings(doubts, usage));
    return usage;
  });
}
