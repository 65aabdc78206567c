import type { Grid } from "../../values/cell";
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
  /** Tells the wanted sheet by its first rows. Without it, or if none passes, the first that holds anything is read. */
  accepts?: ((opening: Grid) => boolean) | undefined;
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

/** A small table, such as settings, rates or an invoice, as the cells that a range would give. */
export function readTableFile(source: FileSource, options: TableFileOptions = {}): Promise<Grid> {
  return withFile(source, { signal: options.signal }, async ({ text, book }) => {
    if (text) return textGrid(text, options.mostRows);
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
