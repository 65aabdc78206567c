import { isSplitNumber, strayFields, usualWidth } from "../../tables/stray-fields";
import { isBlank, type Cell, type Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { GridBuilder, textGrid } from "./grid";
import { withFile } from "./open";
import type { FileSource } from "./source";
import type { Book, BookSheet } from "./xlsx/book";
import { asShown } from "./xlsx/formats";

export interface TableFileOptions {
  signal?: AbortSignal | undefined;
  /** Reading stops after this many rows. */
  mostRows?: number | undefined;
  /** The sheet to try first, if the file is a workbook. */
  sheet?: string | undefined;
  /** True for rows that hold the table's header. Without it, or if no sheet passes, the first that holds anything is read. */
  accepts?: ((opening: Grid) => boolean) | undefined;
  /** True when a row may rightly have more fields than the first, as in a tariff's range form. */
  isRagged?: boolean | undefined;
}

async function chooseSheet(book: Book, { sheet: name, accepts }: TableFileOptions): Promise<BookSheet | undefined> {
  let filled: BookSheet | undefined;
  for (const sheet of book.sheetsToTry(name)) {
    const opening = await sheet.opening();
    if (opening.length === 0) continue;
    if (accepts?.(opening) ?? true) return sheet;
    filled ??= sheet;
  }
  return filled;
}

/** Without quotes around it, a rate of `0,002` would be read as 0, and an amount of `1,234.50` as 1. */
function strayFieldCheck(opening: Grid, { accepts, isRagged }: TableFileOptions) {
  const header = opening.findIndex((row) => accepts?.([row]));
  const width = opening[header]?.length;
  if (isRagged || width === undefined) return undefined;
  const usual = usualWidth(width, opening.slice(header + 1));
  let seen = 0;
  return (cells: Cell[], line: number) => {
    if (seen++ <= header || cells.length <= width) return;
    const isSplit = cells.length > usual && cells.some((cell, index) => isSplitNumber(cell, cells[index + 1]));
    if (isSplit || !cells.slice(width).every(isBlank)) {
      throw badInput(`Line ${line}: ${strayFields(cells.length, width)}`);
    }
  };
}

/** A small table, such as settings, rates or an invoice, as the cells that a range would give. */
export function readTableFile(source: FileSource, options: TableFileOptions = {}): Promise<Grid> {
  return withFile(source, { signal: options.signal }, async ({ text, book }) => {
    if (text) return textGrid(text, options.mostRows, strayFieldCheck(text.opening, options));
    const grid = new GridBuilder(options.mostRows);
    const sheet = await chooseSheet(book, options);
    await sheet?.read(
      ({ number, cells, formats }) =>
        grid.add(
          number,
          cells.map((cell, index) => asShown(cell, formats[index])),
        ),
      () => grid.isFull,
    );
    return grid.finish();
  });
}
