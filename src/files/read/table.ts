import { headerIn } from "../../tables/small/header";
import { isSplitNumber, strayFields, usualWidth } from "../../tables/stray-fields";
import type { TableSpec } from "../../tables/table";
import { warning, type Remarks } from "../../tables/warning";
import { isBlank, nameKey, quote, type Cell, type Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { listed } from "../../values/text";
import { GridBuilder, textGrid } from "./grid";
import { withFile } from "./open";
import type { FileSource } from "./source";
import { codePageNote } from "./text/decode";
import type { Book, BookSheet } from "./xlsx/book";
import { asShown, DAYS_TO_1904 } from "./xlsx/formats";

interface TableFileOptions {
  signal?: AbortSignal | undefined;
  /** Reading stops after this many rows. */
  mostRows?: number | undefined;
  /** The sheet to try first, if the file is a workbook. */
  sheet?: string | undefined;
  /** True for rows that hold the table's header. Without it, or if no sheet passes, the first that holds anything is read. */
  accepts?: ((opening: Grid) => boolean) | undefined;
  /** True when a row may rightly have more fields than the first, as in a tariff's range form. */
  isRagged?: boolean | undefined;
  /** The table that is looked for, which says where its dates stand. */
  spec?: TableSpec<string> | undefined;
  /** Is given what only the file shows: its code page, and the sheets that are not read. */
  remarks?: Remarks | undefined;
}

async function chooseSheet(
  book: Book,
  { sheet: name, accepts, remarks }: TableFileOptions,
): Promise<BookSheet | undefined> {
  const filled: BookSheet[] = [];
  const fitting: BookSheet[] = [];
  for (const sheet of book.sheetsToTry(name)) {
    const opening = await sheet.opening();
    if (opening.length > 0) (accepts?.(opening) ? fitting : filled).push(sheet);
    if (!accepts && filled.length > 0) break;
  }
  const [chosen = filled[0], ...others] = fitting;
  const rivals = others
    .filter((sheet) => !sheet.hidden || nameKey(sheet.name) === nameKey(name ?? ""))
    .map((sheet) => quote(sheet.name));
  if (chosen && name && rivals.length > 0) {
    const problem = `Only the sheet ${quote(chosen.name)} is read, though ${listed(rivals, "and")} may hold ${name.toLowerCase()} too.`;
    if (nameKey(chosen.name) === nameKey(name)) remarks?.assumptions.push(problem);
    else remarks?.warnings.push(warning("sheet", `${problem} Put all the rows on one sheet, and name it ${name}.`));
  }
  if (chosen?.hidden) remarks?.assumptions.push(`The hidden sheet ${quote(chosen.name)} is read.`);
  return chosen?.unmerged();
}

/** No factor, mileage or rate is as large as this, and no date that matters is as early. */
const LEAST_SERIAL = 20_000;

/** A cell with a date's format has been moved to the 1900 system already. These are the ones with none. */
function moveTo1900(grid: Grid, bare: [row: number, column: number][], spec: TableSpec<string>): void {
  const found = headerIn(grid, spec)?.found;
  const dated = spec.dates?.map((column) => found?.[column]) ?? [];
  for (const [row, column] of bare) {
    const cells = grid[row];
    if (cells && dated.includes(column)) cells[column] = Number(cells[column]) + DAYS_TO_1904;
  }
}

/** Without quotes around it, a rate of `0,002` would be read as 0, and an amount of `1,234.50` as 1. */
function strayFieldCheck(opening: Grid, { accepts, isRagged }: TableFileOptions) {
  const header = opening.findIndex((row) => accepts?.([row]));
  let width = opening[header]?.length ?? 0;
  if (isRagged || header < 0) return undefined;
  const usual = usualWidth(width, opening.slice(header + 1));
  let seen = 0;
  return (cells: Cell[], line: number) => {
    if (seen++ <= header || cells.length <= width) return;
    // A later part of an invoice may have a wider header of its own.
    if (accepts?.([cells])) return void (width = cells.length);
    const isSplit = cells.length > usual && cells.some((cell, index) => isSplitNumber(cell, cells[index + 1]));
    if (isSplit || !cells.slice(width).every(isBlank)) {
      throw badInput(`Line ${line}: ${strayFields(cells.length, width)}`);
    }
  };
}

/** A small table, such as settings, rates or an invoice, as the cells that a range would give. */
export function readTableFile(source: FileSource, options: TableFileOptions = {}): Promise<Grid> {
  return withFile(source, { signal: options.signal }, async ({ text, book }) => {
    const { mostRows, remarks, spec } = options;
    const onGuess = (guessed: string) => remarks?.assumptions.push(`${source.name}: ${codePageNote(guessed)}`);
    if (text) return textGrid(text, mostRows, strayFieldCheck(text.opening, options), onGuess);
    const builder = new GridBuilder(mostRows);
    const bare: [number, number][] = [];
    const sheet = await chooseSheet(book, options);
    await sheet?.read(
      ({ number, cells, formats }) => {
        const shown = cells.map((cell, index) => asShown(cell, formats[index]));
        shown.forEach((cell, index) => {
          const isSerial = book.is1904 && typeof cell === "number" && cell >= LEAST_SERIAL;
          if (isSerial && formats[index]?.kind !== "date") bare.push([number - 1, index]);
        });
        builder.add(number, shown);
      },
      () => builder.isFull,
    );
    const grid = builder.finish();
    if (spec) moveTo1900(grid, bare, spec);
    return grid;
  });
}
