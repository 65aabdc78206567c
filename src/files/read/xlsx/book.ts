import { OPENING_ROWS } from "../../../tables/usage/limits";
import { nameKey, type Grid } from "../../../values/cell";
import { badInput } from "../../../values/errors";
import { joined, type Chunks } from "../chunks";
import { MOST_PART_BYTES, MOST_SHEET_BYTES, MOST_XLSX_BYTES, sizeText } from "../limits";
import type { Watch } from "../source";
import { asShown, BUILT_IN_FORMATS, numberFormat } from "./formats";
import { fillingMerges, findMerges } from "./merges";
import { SheetHandler, type Shared, type SheetRow } from "./rows";
import { readXml, RichText, type XmlHandler } from "./xml";
import { damagedBook, expand, zipEntries, type ZipEntry } from "./zip";

export interface BookSheet {
  name: string;
  hidden: boolean;
  /** The first rows that hold something. */
  opening(): Promise<Grid>;
  /** The same sheet, with each merged cell's value in all its rows. */
  unmerged(): Promise<BookSheet>;
  /** Gives each row that holds something to `onRow`, until `isDone`. */
  read(onRow: (row: SheetRow) => void, isDone?: () => boolean): Promise<Pick<SheetHandler, "widths" | "formulas">>;
}

export interface Book {
  is1904: boolean;
  sheets: BookSheet[];
  /** The sheet of this name, then the others in their order. Hidden sheets come last. */
  sheetsToTry(name: string | undefined): BookSheet[];
}

type ReadPart = (path: string | undefined, handler: XmlHandler) => Promise<void>;

async function wholeFile(chunks: Chunks, size = 0): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let held = 0;
  for await (const chunk of chunks) {
    if (Math.max(size, (held += chunk.length)) > MOST_XLSX_BYTES) {
      throw badInput(`The workbook is larger than ${sizeText(MOST_XLSX_BYTES)}. Save the sheet as CSV.`);
    }
    parts.push(new Uint8Array(chunk));
  }
  return joined(parts);
}

/** The parts that `path` refers to, with each one's id and the last word of its type. */
async function relations(read: ReadPart, path: string) {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const found: { id: string; type: string; path: string }[] = [];
  await read(`${folder}_rels/${path.slice(folder.length)}.rels`, {
    open(name, { Id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      const target = Target.startsWith("/") ? Target.slice(1) : folder + Target;
      found.push({
        id: Id,
        type: Type.replace(/.*\//, ""),
        path: target.replace(/[^/]+\/\.\.\/|\.\//g, "").toLowerCase(),
      });
    },
  });
  return found;
}

async function sharedStrings(read: ReadPart, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await read(path, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === "si" ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

async function cellFormats(read: ReadPart, path: string | undefined): Promise<Shared["formats"]> {
  const codes = new Map(Object.entries(BUILT_IN_FORMATS));
  const formats: Shared["formats"] = [];
  let list = "";
  await read(path, {
    open(name, { numFmtId = "", formatCode }) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
      else if (list === "numFmts" && name === "numFmt") codes.set(numFmtId, formatCode);
      else if (list === "cellXfs" && name === "xf") {
        const code = codes.get(numFmtId);
        formats.push(code && !/^general$/i.test(code) ? numberFormat(code) : undefined);
      }
    },
  });
  return formats;
}

type Merges = Awaited<ReturnType<typeof findMerges>>;

function sheetReader(
  title: Pick<BookSheet, "name" | "hidden">,
  entry: ZipEntry | undefined,
  shared: Shared,
  size: number,
  watch: Watch,
  merges: Merges = [],
): BookSheet {
  async function read(onRow: (row: SheetRow) => void, isDone?: () => boolean) {
    if (!entry) throw damagedBook();
    const handler = new SheetHandler(shared, merges.length > 0 ? fillingMerges(merges, onRow) : onRow, (bytes) => {
      if (!isDone) watch.onBytes?.(Math.round((size * bytes) / entry.size));
      watch.signal?.throwIfAborted();
      return isDone?.() ?? false;
    });
    await readXml(expand(entry, MOST_SHEET_BYTES), handler);
    return handler;
  }
  async function opening(): Promise<Grid> {
    const rows: Grid = [];
    await read(
      ({ cells, formats }) => rows.push(cells.map((cell, index) => asShown(cell, formats[index]))),
      () => rows.length >= OPENING_ROWS,
    );
    return rows.slice(0, OPENING_ROWS);
  }
  async function unmerged(): Promise<BookSheet> {
    if (!entry) throw damagedBook();
    const found = await findMerges(expand(entry, MOST_SHEET_BYTES), () => watch.signal?.throwIfAborted());
    return sheetReader(title, entry, shared, size, watch, found);
  }
  return { ...title, read, opening, unmerged };
}

const OTHER_ZIPS: readonly [part: RegExp, kind: string][] = [
  [/^content\.xml$/, "an OpenDocument file (.ods)"],
  [/workbook\.bin$/, "an Excel binary workbook (.xlsb)"],
  [/\.iwa$/, "a Numbers file"],
  [/^word\//, "a Word document"],
];

function notXlsx(parts: string[]): Error {
  const kind = OTHER_ZIPS.find(([pattern]) => parts.some((part) => pattern.test(part)))?.[1];
  return badInput(
    kind
      ? `This is ${kind}, which cannot be read. Save the table as .xlsx or CSV.`
      : "This is a zip file, but not an xlsx workbook. Unzip it, or save the sheet as .xlsx or CSV.",
  );
}

/** Opens an xlsx file. Its stored bytes and shared strings are held, and its sheets are streamed. */
export async function openBook(chunks: Chunks, size: number | undefined, watch: Watch): Promise<Book> {
  const bytes = await wholeFile(chunks, size);
  const entries = zipEntries(bytes);
  const read: ReadPart = async (path, handler) => {
    const entry = entries.get(path ?? "");
    const isDone = () => Boolean(watch.signal?.throwIfAborted());
    if (entry) await readXml(expand(entry, MOST_PART_BYTES), { ...handler, isDone });
  };

  const main = (await relations(read, "")).find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const parts = await relations(read, main);
  const pathOf = (type: string) => parts.find((part) => part.type === type)?.path;
  const shared: Shared = { strings: [], formats: [], is1904: false, isUncalculated: false };
  const sheets: BookSheet[] = [];
  await read(main.endsWith(".xml") ? main : undefined, {
    open(name, attributes) {
      if (name === "workbookPr" && /^(1|true)$/.test(attributes.date1904 ?? "")) shared.is1904 = true;
      // This is how XlsxWriter, which pandas uses, marks its workbooks.
      if (name === "calcPr")
        shared.isUncalculated = attributes.calcId === "124519" && attributes.fullCalcOnLoad === "1";
      if (name !== "sheet") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = parts.find((one) => one.id === id);
      if (part?.type !== "worksheet") return;
      const hidden = /hidden/i.test(attributes.state ?? "");
      const title = { name: attributes.name ?? "", hidden };
      sheets.push(sheetReader(title, entries.get(part.path), shared, size ?? bytes.length, watch));
    },
  });
  if (sheets.length === 0) throw notXlsx([...entries.keys()]);
  shared.strings = await sharedStrings(read, pathOf("sharedStrings"));
  const styles = pathOf("styles");
  // Without its formats, a time or a percentage would be read as a plain number.
  if (styles !== undefined && !entries.has(styles)) throw damagedBook();
  shared.formats = await cellFormats(read, styles);

  function sheetsToTry(wanted: string | undefined): BookSheet[] {
    const isWanted = ({ name }: BookSheet) => wanted !== undefined && nameKey(name) === nameKey(wanted);
    const rank = (sheet: BookSheet) => 2 * Number(sheet.hidden) + Number(!isWanted(sheet));
    return [...sheets].sort((a, b) => rank(a) - rank(b));
  }
  return { is1904: shared.is1904, sheets, sheetsToTry };
}
