import { changeBooks, closing, voiding, type Plan } from "../../books/close";
import { blockersOf, type Draft } from "../../books/month/draft";
import type { Day } from "../../values/calendar";
import { badInput, errorMessage } from "../../values/errors";
import { monthText, today } from "../../values/format";
import { counted } from "../../values/text";
import { whileBuilding } from "../../workbook/build";
import { stopIfCancelled, type Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { draftOf, type BooksState, type Choices } from "./read";
import { lockedWorkbook } from "./store";
import { refreshViews } from "./views";

/** All of a draft that the user has looked at before closing it. */
export const draftStamp = ({ month, billDate, invoices, warnings }: Draft) =>
  JSON.stringify([
    month,
    billDate,
    invoices.map(({ number, customer, totals }) => [number, customer, totals]),
    warnings.map(({ text }) => text),
  ]);

/** Resolves to what to tell. The sheets that show the books are no part of the change, so a failure there is only told. */
async function change(
  workbook: Workbook,
  task: Task,
  plan: (state: BooksState) => Plan<string>,
  takesOver = false,
): Promise<string> {
  let message = "";
  await whileBuilding(workbook, async () => {
    const store = await lockedWorkbook(workbook, task, takesOver);
    message = await changeBooks(store, today(), async () => {
      const planned = plan(store.state());
      stopIfCancelled(task);
      return planned;
    });
    await refreshViews(workbook).catch(
      (error: unknown) => (message += ` The Draft sheet was not refreshed. ${errorMessage(error)}`),
    );
  });
  return message;
}

interface CloseRequest extends Choices {
  acceptsWarnings: boolean;
  /** Of the draft that was on show. A month that has changed since, or has been closed, is not closed. */
  stamp: string;
}

export const closeMonth = (workbook: Workbook, { acceptsWarnings, stamp, ...choices }: CloseRequest, task: Task = {}) =>
  change(workbook, task, (state) => {
    const draft = draftOf(state, choices);
    if (draftStamp(draft) !== stamp)
      throw badInput("The books have changed since this draft was shown. Look at it again, then close.");
    const [blocker] = blockersOf(draft, acceptsWarnings);
    if (blocker) throw badInput(blocker);
    return {
      close: closing(state.books, draft),
      result: `Closed ${monthText(draft.month)}, with ${counted(draft.invoices.length, "invoice")}.`,
    };
  });

export const voidMonth = (workbook: Workbook, month: Day, reason: string, task: Task = {}) =>
  change(workbook, task, ({ books }) => ({
    close: voiding(books, month, reason),
    result: `Voided ${monthText(month)}. It is the open month again.`,
  }));

/** Removes what an interrupted close left. */
export const takeOver = (workbook: Workbook, task: Task = {}) =>
  change(workbook, task, () => ({ result: "The books are in order again." }), true);
