import type { ReadingOptions } from "../../tables/reading-options";
import type { Usage } from "../../tables/usage";
import { WHOLLY_COMPARED } from "../../tables/usage/limits";
import { UsageReader } from "../../tables/usage/reader";
import { History } from "../../tables/usage/repeats/history";
import { warning } from "../../tables/warning";
import type { Tariff } from "../../tariffs/schema";
import { withFile } from "./open";
import type { FileSource } from "./source";
import { codePageNote } from "./text/decode";
import type { Doubts } from "./text/splitter";
import { readShared } from "./threads/share";
import type { Threads } from "./threads/task";
import type { StartReading } from "./usage-book";

interface Progress {
  /** How many of the file's stored bytes are done. */
  bytes: number;
  size: number | undefined;
  rows: number;
}

interface UsageFileOptions {
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Shared by the files of one bill, so that a call is known when it stands in two. */
  history?: History | undefined;
  /** A file of text is shared among these, where that pays. */
  threads?: Threads | undefined;
}

function tellDoubts({ guessedText, shortLastLine }: Doubts, { rejected, skipped, assumptions, warnings }: Usage): void {
  if (guessedText !== undefined) assumptions.push(codePageNote(guessedText));
  if (shortLastLine === undefined || [...rejected, ...skipped].some(({ row }) => row === shortLastLine)) return;
  const problem = `Row ${shortLastLine}, the last, has fewer fields than the row before it and no line end. If the file was cut short, copy or export it again. If not, end that line.`;
  warnings.push(warning("row", problem));
}

/** Sums a usage file of any kind as a stream: CSV or other separated text, switch records or xlsx, gzipped or not. */
export function readUsageFile(
  source: FileSource,
  tariff: Tariff,
  reading: ReadingOptions,
  { signal, onProgress, history = new History(), threads }: UsageFileOptions = {},
): Promise<Usage> {
  let reader: UsageReader | undefined;
  const isLarge = (source.size ?? 0) > WHOLLY_COMPARED.bytes;
  const start: StartReading = (opening, sheet) => {
    const name = sheet === undefined ? source.name : `${source.name}, sheet ${sheet}`;
    return (reader = new UsageReader(opening, tariff, reading, { name, history, isLarge }));
  };
  const onBytes = (bytes: number) => onProgress?.({ bytes, size: source.size, rows: reader?.rowsRead ?? 0 });
  return withFile(source, { signal, onBytes }, async ({ text, book }) => {
    if (book) return (await import("./usage-book")).readBook(book, reading, start);
    const table = start(text.opening);
    const doubts = await (threads ? readShared(text, table, threads) : text.read(table.rows));
    const usage = table.finish(text.separator === ";");
    tellDoubts(doubts, usage);
    return usage;
  });
}
