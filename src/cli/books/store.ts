// A folder as the place that a close writes to. Each file is replaced whole, or not at all.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import type { BooksGrids } from "../../books/books";
import type { LockedBooks } from "../../books/close";
import { firstRows, locateColumns } from "../../books/issued/cells";
import { issuedHeader, issuedTypes, type ColumnType, type IssuedTable } from "../../books/issued/layout";
import { csvText } from "../../files/write/csv";
import { isoDate } from "../../values/calendar";
import type { Cell } from "../../values/cell";
import { fileError } from "../io/file-error";
import { replaceFile } from "../io/replace-file";
import { lockFolder } from "./lock";
import { booksFrom, fileOf, markedText, readFolderGrids, requireBooks } from "./read";

function written(cell: Cell, type: ColumnType | undefined): Cell {
  if (typeof cell !== "number") return cell;
  return type === "date" ? isoDate(cell) : type === "money" ? cell.toFixed(2) : cell;
}

export function save(path: string, content: string | Uint8Array): void {
  try {
    replaceFile(path, content);
  } catch (error) {
    throw fileError("write", path, error);
  }
}

/** The folder, locked, or why it cannot be. */
export async function lockedFolder(folder: string): Promise<LockedBooks | { busy: string }> {
  requireBooks(folder);
  const pathOf = (table: IssuedTable) => join(folder, fileOf(table));
  const closesSize = () => statSync(pathOf("closes"), { throwIfNoEntry: false })?.size;
  const before = closesSize();
  const lock = await lockFolder(folder);
  if ("busy" in lock) return lock;
  if (closesSize() !== before) {
    lock.release(!lock.wasInterrupted);
    return { busy: `Another close has just changed ${folder}. Look at what it did before you run this again.` };
  }

  let grids: Partial<BooksGrids> = {};
  return {
    wasInterrupted: lock.wasInterrupted,
    read: async () => booksFrom(folder, (grids = await readFolderGrids(folder)), lock.wasInterrupted),
    async remove(table, rows) {
      const gone = new Set(rows);
      const kept = firstRows(grids[table] ?? []).filter((_, index) => !gone.has(index));
      save(pathOf(table), markedText((grids[table] = kept)));
    },
    async append(table, rows) {
      const grid = grids[table] ?? [issuedHeader(table)];
      const [{ top, places }, types] = [locateColumns(table, grid), issuedTypes(table)];
      const columns = (grid.at(top) ?? []).map((_, place) => places.indexOf(place));
      const added = rows.map((row) => columns.map((column) => written(row[column] ?? null, types[column])));
      const old = existsSync(pathOf(table)) ? readFileSync(pathOf(table)) : Buffer.alloc(0);
      const header = Buffer.from(markedText(firstRows(grid, 1)));
      // A file that a spreadsheet has saved in its own way is written afresh.
      const isOurs = old.subarray(0, header.length).equals(header) && old.at(-1) === header.at(-1);
      save(
        pathOf(table),
        isOurs ? Buffer.concat([old, Buffer.from(csvText(added))]) : markedText([...firstRows(grid), ...added]),
      );
    },
    confirm: async () => undefined,
    release: async (isTidy) => lock.release(isTidy),
  };
}
