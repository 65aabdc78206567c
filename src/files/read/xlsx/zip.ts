import { badInput, type TariffError } from "../../../values/errors";
import { gunzip } from "../gzip";
import { MOST_EXPANSION, sizeText, SMALL_PART_BYTES } from "../limits";

export interface ZipEntry {
  /** The bytes as stored. */
  stored: Uint8Array;
  isDeflated: boolean;
  checksum: number;
  /** Expanded, as the directory claims. */
  size: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
const IN_ZIP64 = 0xffffffff;
const ZIP64_FIELD = 1;
const DEFLATE = 8;
/** The most that one uncompressed deflate block holds. */
const SLICE_BYTES = 0xffff;
const LAST_BLOCK = Uint8Array.of(1, 0, 0, 0xff, 0xff);
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, DEFLATE, 0, 0, 0, 0, 0, 0, 0xff);

export function damagedBook(): TariffError {
  return badInput("The workbook is damaged or cut short. Open it in a spreadsheet and save it again, or give a CSV.");
}

/** An entry's expanded size, stored size and place. Any that is `IN_ZIP64` stands in an extra field, in this order. */
function extents(view: DataView, entry: number): number[] {
  let field = entry + 46 + view.getUint16(entry + 28, true);
  const end = field + view.getUint16(entry + 30, true);
  while (field < end && view.getUint16(field, true) !== ZIP64_FIELD) field += 4 + view.getUint16(field + 2, true);
  let wide = field - 4;
  return [24, 20, 42]
    .map((offset) => view.getUint32(entry + offset, true))
    .map((value) => (value === IN_ZIP64 ? Number(view.getBigUint64((wide += 8), true)) : value));
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - END_LENGTH;
  const earliest = end - LONGEST_COMMENT;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) if (--end < earliest) throw damagedBook();
  const start = view.getUint32(end + 16, true);
  return start === IN_ZIP64 ? Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true)) : start;
}

/** A zip's entries by their names in lower case. Nothing is expanded yet. */
export function zipEntries(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const entries = new Map<string, ZipEntry>();
  const decoder = new TextDecoder();
  try {
    for (let at = directoryStart(view); view.getUint32(at, true) === DIRECTORY_ENTRY;) {
      const name = decoder.decode(bytes.subarray(at + 46, at + 46 + short(at + 28)));
      const [size = 0, storedSize = 0, header = 0] = extents(view, at);
      const start = header + 30 + short(header + 26) + short(header + 28);
      entries.set(name.toLowerCase().replaceAll("\\", "/"), {
        stored: bytes.subarray(start, start + storedSize),
        isDeflated: short(at + 10) !== 0,
        checksum: view.getUint32(at + 16, true),
        size,
      });
      at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    }
  } catch (error) {
    throw (error as Error).name === "RangeError" ? damagedBook() : error;
  }
  return entries;
}

function* slices(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) yield bytes.subarray(at, at + SLICE_BYTES);
}

function* uncompressedBlocks(bytes: Uint8Array): Generator<Uint8Array> {
  for (const slice of slices(bytes)) {
    const { length } = slice;
    yield Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8);
    yield slice;
  }
  yield LAST_BLOCK;
}

/** An entry framed as gzip, so that the inflater checks its size and checksum. */
function* asGzip({ stored, isDeflated, checksum, size }: ZipEntry): Generator<Uint8Array> {
  yield GZIP_HEADER;
  yield* isDeflated ? slices(stored) : uncompressedBlocks(stored);
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, checksum, true);
  trailer.setUint32(4, size, true);
  yield new Uint8Array(trailer.buffer);
}

/** An entry's bytes. It is refused at once if it claims to pass a limit, and as soon as it passes its claim. */
export async function* expand(entry: ZipEntry, mostBytes: number): AsyncGenerator<Uint8Array> {
  if (entry.size > mostBytes) {
    throw badInput(`A part of the workbook expands to more than ${sizeText(mostBytes)}. Save the sheet as CSV.`);
  }
  if (entry.size > SMALL_PART_BYTES && entry.size > MOST_EXPANSION * entry.stored.length) {
    throw badInput(
      `A part of the workbook expands to more than ${MOST_EXPANSION} times its size. Save the sheet as CSV.`,
    );
  }
  let size = 0;
  for await (const chunk of gunzip(asGzip(entry))) {
    if ((size += chunk.length) > entry.size) throw damagedBook();
    yield chunk;
  }
}
