import { badInput, TariffError } from "../../values/errors";
import { peek, startsWith, type Chunks } from "./chunks";
import { gunzip } from "./gzip";
import { MOST_TEXT_BYTES, sizeText } from "./limits";
import type { FileSource, Watch } from "./source";
import { openText, type TextFile } from "./text/file";
import type { Book } from "./xlsx/book";

type OpenFile = { text: TextFile; book?: undefined } | { book: Book; text?: undefined };

const MAGIC_BYTES = 8;
const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

function checkSize(bytes: number): void {
  if (bytes > MOST_TEXT_BYTES) {
    throw badInput(
      `The file holds more than ${sizeText(MOST_TEXT_BYTES)}. Split it, or group the calls with tariff sql.`,
    );
  }
}

async function* watched(chunks: Chunks, { signal, onBytes }: Watch): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  signal?.throwIfAborted();
  for await (const chunk of chunks) {
    checkSize((bytes += chunk.length));
    yield chunk;
    onBytes?.(bytes);
    signal?.throwIfAborted();
  }
}

/** A file's kind is told by its first bytes, never by its name. */
async function open(stored: Chunks, size: number | undefined, watch: Watch): Promise<OpenFile> {
  let { head, chunks } = await peek(stored, MAGIC_BYTES);
  if (startsWith(head, ...GZIP)) {
    ({ head, chunks } = await peek(watched(gunzip(chunks), { signal: watch.signal }), MAGIC_BYTES));
  }
  if (startsWith(head, ...OLD_OFFICE)) {
    throw badInput("This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with no password.");
  }
  if (!startsWith(head, ...ZIP)) return { text: await openText(chunks) };
  const { openBook } = await import("./xlsx/book");
  return { book: await openBook(chunks, size, watch) };
}

/** Opens a file for `read`, closes it afterwards, and puts the file's name before any message for the user. */
export async function withFile<T>(source: FileSource, watch: Watch, read: (file: OpenFile) => Promise<T>): Promise<T> {
  let isBook = false;
  // A workbook's progress is that of its sheet, which is read after all its bytes are in.
  const stored = watched(source.bytes, { signal: watch.signal, onBytes: (bytes) => isBook || watch.onBytes?.(bytes) });
  try {
    checkSize(source.size ?? 0);
    const { head, chunks } = await peek(stored, MAGIC_BYTES);
    isBook = startsWith(head, ...ZIP);
    return await read(await open(chunks, source.size, watch));
  } catch (error) {
    const isUnnamed = error instanceof TariffError && !error.message.includes(`${source.name}: `);
    throw isUnnamed ? new TariffError(error.code, `${source.name}: ${error.message}`) : error;
  } finally {
    // Not awaited: a pipe that has gone quiet would hold up the answer.
    stored.return(undefined).catch(() => undefined);
  }
}
