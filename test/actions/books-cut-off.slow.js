import { takeOver, voidMonth } from "../../src/actions/books/close";
import { startBooks } from "../../src/actions/books/start";
import { fromIsoDate as day } from "../../src/values/calendar";
import { NEW, useBooks } from "./open-books";

const { book, stateOf, close, session } = useBooks();

test("a close that is cut off at any change leaves its month wholly open or wholly closed, and can be run again", async () => {
  await startBooks(book.workbook, NEW);
  const counts = new Set();
  for (let changes = 0, isCut = true; isCut; changes++) {
    const cut = session(changes);
    await close(cut).catch(() => {});
    isCut = cut.wasCutOff();
    const { books, places } = await stateOf();
    counts.add(books.issued.months.length);
    expect(books.issued.damage).toEqual([]);
    // The same pane tidies up after itself. Another must be told to.
    if (changes % 2) cut.restore();
    else if (places.lock) await takeOver(session());
    if (books.issued.months.length === 0) await close(changes % 2 ? cut : session());
    else await takeOver(session());
    const after = await stateOf();
    expect([
      after.books.issued.damage,
      after.places.lock,
      after.books.issued.months[0].invoices.map(({ totals }) => Number(totals.amountDue)),
    ]).toEqual([[], undefined, [1232.8, 123.28]]);
    await voidMonth(session(), day("2023-07-01"), "Again");
  }
  expect([...counts]).toEqual([0, 1]);
});
