import type { Grid } from "../../values/cell";
import { Allowance, GridBuilder, textGrid } from "./grid";
import { withFile } from "./open";
import type { FileSource } from "./source";
import type { BookSheet } from "./xlsx/book";

export interface Sheet {
  name: string;
  hidden: boolean;
  /** A workbook's dates are serials of the 1900 system, and its formulas their stored results. A CSV's fields are text. */
  rows: Grid;
  /** Each cell's number format, where it has one. Rows and cells that have none may be absent. */
  formats: (string | undefined)[][];
  /** In characters. */
  widths: (number | undefined)[];
  /** How many cells held a formula. */
  formulas: number;
}

async function wholeSheet({ name, hidden, read }: BookSheet, allowance: Allowance): Promise<Sheet> {
  const grid = new GridBuilder(Infinity, allowance);
  const formats: Sheet["formats"] = [];
  const { widths, formulas } = await read((row) => {
    grid.add(row.number, row.cells);
    while (formats.length < row.number - 1) formats.push([]);
    formats.push(Array.from(row.formats, (format) => format?.code));
  });
  return { name, hidden, rows: grid.finish(), formats, widths, formulas };
}

/** Every sheet of an xlsx file, or a text file as one sheet that is named after it. */
export function readSheets(
  source: FileSource,
  { signal }: { signal?: AbortSignal | undefined } = {},
): Promise<Sheet[]> {
  return withFile(source, { signal }, async ({ text, book }) => {
    if (text) {
      const name = source.name.replace(/(\.\w{1,4})?(\.gz)?$/i, "");
      return [{ name, hidden: false, rows: await textGrid(text, Infinity), formats: [], widths: [], formulas: 0 }];
    }
    const allowance = new Allowance();
    const sheets: Sheet[] = [];
    for (const sheet of book.sheets) sheets.push(await wholeSheet(sheet, allowance));
    return sheets;
  });
}
