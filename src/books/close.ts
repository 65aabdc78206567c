// Closing and voiding, whole or not at all, in any store.
import type { Day } from "../values/calendar";
import { badInput } from "../values/errors";
import { monthText } from "../values/format";
import { requireWhole, type Books } from "./books";
import { ISSUED_TABLES, type IssuedRows, type IssuedTable } from "./issued/layout";
import type { Close } from "./issued/record";
import { issuedRows } from "./issued/write";
import type { Draft } from "./month/draft";

/** A folder or a workbook, held so that no other close can write to it. */
export interface LockedBooks {
  /** True if the last holder never let go. */
  wasInterrupted: boolean;
  read(): Promise<Books>;
  /** `rows` are places in the grid that `read` was given. */
  remove(table: IssuedTable, rows: readonly number[]): Promise<void>;
  append(table: IssuedTable, rows: IssuedRows[IssuedTable]): Promise<void>;
  /** Rejects if the lock has been taken over. */
  confirm(): Promise<void>;
  /** Unless `isTidy`, it leaves the mark by which the next holder knows to tidy up. */
  release(isTidy: boolean): Promise<void>;
}

/** What to write down, if anything, and what to tell. */
export interface Plan<Result> {
  close?: Close | undefined;
  result: Result;
}

/**
 * The row in the closes is written last, and alone makes the other rows count. Until then the lock marks them as
 * unfinished, and the next holder removes them.
 */
export async function changeBooks<Result>(
  store: LockedBooks,
  today: Day,
  plan: (books: Books) => Promise<Plan<Result>>,
): Promise<Result> {
  let isTidy = !store.wasInterrupted;
  try {
    const books = await store.read();
    for (const table of ISSUED_TABLES) {
      const rows = books.issued.leftOver[table] ?? [];
      if (rows.length > 0) await store.remove(table, rows);
    }
    isTidy = true;
    const { close, result } = await plan(books);
    if (close) {
      const rows = issuedRows(close, today);
      isTidy = false;
      for (const table of ISSUED_TABLES) {
        await store.confirm();
        if (rows[table].length > 0) await store.append(table, rows[table]);
      }
      isTidy = true;
    }
    return result;
  } finally {
    // A lock that stays does no harm: the next holder finds nothing to remove.
    await store.release(isTidy).catch(() => undefined);
  }
}

/** The draft must have no blockers. */
export function closing({ issued, tariff }: Books, { month, billDate, invoices, warnings }: Draft): Close {
  const note = warnings.map(({ text }) => `Accepted: ${text}`).join(" ");
  return { entry: issued.nextEntry, month, action: "closed", billDate, tariff: tariff.id, note, invoices };
}

/** Only the latest month can be voided. Its rows need not be whole, since they no longer count. */
export function voiding({ issued }: Books, month: Day, reason: string): Close {
  const last = issued.months.at(-1);
  if (!last) throw badInput("No month is closed, so there is none to void.");
  if (last.month !== month)
    throw badInput(`Only the latest closed month can be voided, and that is ${monthText(last.month)}.`);
  if (!reason.trim()) throw badInput("The reason is missing. Say why the month is voided: it goes on the record.");
  requireWhole(issued.damage.filter(({ entry }) => entry === undefined));
  return { ...last, entry: issued.nextEntry, action: "voided", note: reason };
}
