// A folder as the place that a close writes to. Each file is replaced whole, or not at all.
import { closeSync, existsSync, fstatSync, openSync, readSync, statSync } from "node:fs";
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
import { checkedFile, Digests } from "./checked";
import { lockFolder } from "./lock";
import { booksFrom, fileOf, markedText, readFolderGrids, requireBooks } from "./read";

function written(cell: Cell, type: ColumnType | undefined): Cell {
  if (typeof cell !== "number") return cell;
  return type === "date" ? isoDate(cell) : type === "money" ? cell.toFixed(2) : cell;
}

export function save(...given: Parameters<typeof replaceFile>): void {
  try {
    replaceFile(...given);
  } catch (error) {
    throw fileError("write", given[0], error);
  }
}

/** True if the file starts with that header, and its last line ends as the header does. */
function isAsWritten(path: string, header: Buffer): boolean {
  if (!existsSync(path)) return false;
  const [file, start, end] = [openSync(path, "r"), Buffer.alloc(header.length), Buffer.alloc(1)];
  try {
    readSync(file, start, { position: 0 });
    readSync(file, end, { position: Math.max(fstatSync(file).size - 1, 0) });
  } finally {
    closeSync(file);
  }
  return start.equals(header) && end[0] === header.at(-1);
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
  let isWhole = false;
  const digests = new Digests();
  function write(table: IssuedTable, text: string, isAdded = false) {
    digests[isAdded ? "add" : "set"](table, text);
    // The row of the closes is the last write, and the one that counts.
    if (table === "closes" && isWhole) save(checkedFile(folder), String(digests));
    save(pathOf(table), text, { isAdded });
  }
  return {
    wasInterrupted: lock.wasInterrupted,
    async read() {
      const books = await booksFrom(folder, (grids = await readFolderGrids(folder, digests)), lock.wasInterrupted);
      isWhole = books.issued.damage.length === 0;
      return books;
    },
    async remove(table, rows) {
      const gone = new Set(rows);
      const kept = firstRows(grids[table] ?? []).filter((_, index) => !gone.has(index));
      write(table, markedText((grids[table] = kept)));
    },
    async append(table, rows) {
      const grid = grids[table] ?? [issuedHeader(table)];
      const [{ top, places }, types] = [locateColumns(table, grid), issuedTypes(table)];
      const columns = (grid.at(top) ?? []).map((_, place) => places.indexOf(place));
      const added = rows.map((row) => columns.map((column) => written(row[column] ?? null, types[column])));
      // A file that a spreadsheet has saved in its own way is written afresh.
      const isAdded = isAsWritten(pathOf(table), Buffer.from(markedText(firstRows(grid, 1))));
      write(table, isAdded ? csvText(added) : markedText([...firstRows(grid), ...added]), isAdded);
    },
    confirm: async () => undefined,
    release: async (isTidy) => lock.release(isTidy),
  };
}
