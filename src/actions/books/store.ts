// A workbook as the place that a close writes to. Its lock is a sheet, since two sheets cannot have one name.
import type { LockedBooks } from "../../books/close";
import { isIssued } from "../../books/issued/layout";
import { BOOKS_SHEETS, LOCK_SHEET } from "../../reports/books-tables";
import { address, areaAt } from "../../values/address";
import { badInput } from "../../values/errors";
import { isFault, WorkbookError } from "../../workbook/errors";
import { laggingCell } from "../../workbook/formula/lagging";
import { sameName } from "../../workbook/names";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { appendByName, clearRows } from "./append";
import { readState, requireBooks, type BooksState } from "./read";

/** `held` while this pane closes, and `left` once a close of its own has failed. */
const holders = new WeakMap<Workbook, "held" | "left">();

const busy = () =>
  new WorkbookError(
    "taken",
    "Another close is under way in this workbook. Wait for it to end. If it has stopped, press Take over.",
  );

const lockOf = async (workbook: Workbook) => (await workbook.sheets()).find(({ name }) => sameName(name, LOCK_SHEET));

const NOTICE = "Tariff is closing a month, or was interrupted. Leave this sheet: the Books tab removes it.";

/** With `takesOver`, a lock that is there is taken to be that of a close which has stopped. */
export async function lockedWorkbook(
  workbook: Workbook,
  task: Task,
  takesOver = false,
): Promise<LockedBooks & { state(): BooksState }> {
  const holder = holders.get(workbook);
  if (holder === "held") throw busy();
  holders.set(workbook, "held");
  const mark = areaAt("A2", LOCK_SHEET);
  const token = `close ${Date.now()} ${Math.random().toString(36).slice(2)}`;
  let wasInterrupted = false;
  let isOurs = holder === "left";
  try {
    wasInterrupted = (await lockOf(workbook)) !== undefined;
    if (wasInterrupted && !takesOver && !isOurs) throw busy();
    isOurs = true;
    if (!wasInterrupted) {
      await workbook.addSheet(LOCK_SHEET).catch((error: unknown) => {
        isOurs = !isFault(error, "taken");
        throw isOurs ? error : busy();
      });
    }
    await workbook.write(areaAt("A1", LOCK_SHEET), [[NOTICE], [token]]);
  } catch (error) {
    if (isOurs) holders.set(workbook, "left");
    else holders.delete(workbook);
    throw error;
  }

  const isHeld = async () =>
    (await lockOf(workbook)) !== undefined && (await workbook.readValues(mark))[0]?.[0] === token;
  let state: BooksState | undefined;
  function known(): BooksState {
    if (!state) throw new Error("The books were not read.");
    return state;
  }
  return {
    wasInterrupted,
    state: known,
    async read() {
      await workbook.calculate();
      const places = await requireBooks(workbook);
      state = await readState(workbook, { ...places, lock: wasInterrupted ? places.lock : undefined }, task);
      const own = Object.entries(state.tables).flatMap(([name, table]) => (isIssued(name) ? [] : table));
      for (const table of new Set([state.usage, ...own])) {
        const cell = await laggingCell(workbook, table);
        if (cell) throw badInput(`${address(cell)} is still calculating. Wait a moment, then try again.`);
      }
      return state.books;
    },
    async remove(table, rows) {
      const { grid } = known().tables[table];
      await clearRows(workbook, known().places.tables[table], grid, BOOKS_SHEETS[table].columns, rows);
      for (const row of rows) grid[row] = [];
    },
    async append(table, rows) {
      const { places, tables } = known();
      task.onProgress?.({
        label: `Writing ${places.tables[table].area.sheet}`,
        fraction: table === "closes" ? 1 : 0.5,
      });
      await appendByName(workbook, places.tables[table], tables[table].grid, BOOKS_SHEETS[table].columns, rows);
    },
    async confirm() {
      if (!(await isHeld()))
        throw new WorkbookError(
          "taken",
          "Another close has taken over, so this one has stopped. Look at the month again.",
        );
    },
    async release(isTidy) {
      holders.set(workbook, "left");
      if (await isHeld()) {
        if (!isTidy) return;
        await workbook.deleteSheet(LOCK_SHEET);
      }
      holders.delete(workbook);
    },
  };
}
