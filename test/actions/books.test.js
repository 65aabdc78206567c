import { closeMonth, takeOver } from "../../src/actions/books/close";
import { draftOf } from "../../src/actions/books/read";
import { startBooks } from "../../src/actions/books/start";
import { refreshViews, showInvoice, viewsStanding } from "../../src/actions/books/views";
import { cellExplainer, selectedFormula } from "../../src/actions/calculate/explain-cell";
import { tariffSheet } from "../../src/reports/tariff-sheet";
import { findTariff } from "../../src/tariffs/catalogue";
import { fromIsoDate as day } from "../../src/values/calendar";
import { NEW, useBooks } from "./open-books";

const { book, stateOf, request, close, session } = useBooks();
const dues = async (sheet = "Draft") => (await book.values(`'${sheet}'!K5:K7`)).flat();
const issuedCells = () => Promise.all(["Closes", "Issued invoices", "Issued lines", "Issued usage"].map(book.values));

describe.each([
  ["live", Infinity],
  ["values", 50],
])("books whose draft is %s", (kind, rangeCells) => {
  test("keep their tabs over the months, and come to no harm from renaming, sorting and new columns", async () => {
    const workbook = { ...book.workbook, host: { losesBlanks: true, limits: { rangeCells, callBytes: Infinity } } };
    await startBooks(workbook, NEW);
    const tabs = (await book.sheetNames()).length;
    expect(await dues()).toEqual([1356.08, 1232.8, 123.28]);
    await close(workbook);

    for (const name of ["Calls", "Draft", "Invoice", "Payments", "Issued lines"])
      await workbook.renameSheet(name, `My ${name}`);
    const [header, ...lines] = (await book.values("My Issued lines")).slice(3);
    await book.clear("'My Issued lines'!A4:P99");
    await book.seed("'My Issued lines'!A4", [["Mine", ...header], ...lines.reverse().map((row) => ["x", ...row])]);
    await workbook.resizeTable({
      name: "Books_lines",
      area: { sheet: "My Issued lines", row: 3, column: 0, height: lines.length + 1, width: 17 },
    });
    await book.seed("'My Payments'!A5", [["0288", day("2023-08-10"), 1232.8]]);
    expect(await book.value("'My Draft'!A3")).toEqual(
      kind === "live" ? "" : expect.stringMatching(/^OUT OF DATE.*Books tab/),
    );
    await refreshViews(workbook);
    // The second customer owes 123.28 twice, and 1.5% of the first.
    expect([await dues("My Draft"), (await viewsStanding(workbook, await stateOf(workbook))).kind]).toEqual([
      [1481.21, 1232.8, 248.41],
      kind,
    ]);
    await close(workbook);

    await showInvoice(workbook, { customer: "=1+1", month: day("2023-07-01") }, {});
    const shown = Object.fromEntries((await book.values("My Invoice")).map((row) => row.slice(5, 7)));
    expect(shown).toMatchObject({ "Invoice number": "202307-002", Customer: "=1+1", "Amount due": 123.28 });
    expect([(await book.sheetNames()).length, (await stateOf(workbook)).books.issued.damage]).toEqual([tabs, []]);
  });
});

describe("with July open", () => {
  beforeEach(() => startBooks(book.workbook, NEW));

  test("of two closes at once, one succeeds, and a second press does not close the next month", async () => {
    const asked = await request();
    const outcomes = await Promise.allSettled([session(), session()].map((workbook) => closeMonth(workbook, asked)));
    expect(outcomes.map(({ value, reason }) => value ?? reason.message).sort()).toEqual([
      expect.stringMatching(/^Another close/),
      "Closed July 2023, with 2 invoices.",
    ]);
    const before = await issuedCells();
    await expect(closeMonth(book.workbook, asked)).rejects.toThrow(/changed since this draft was shown/);
    expect(await issuedCells()).toEqual(before);
  });

  test("a close that has been taken over stops before it counts", async () => {
    const slow = session();
    slow.write = async (at, rows) => {
      await book.workbook.write(at, rows);
      if (at.sheet === "Issued lines") await takeOver(session());
    };
    await expect(close(slow)).rejects.toThrow(/taken over/);
    expect((await stateOf()).books.issued).toMatchObject({ months: [], damage: [] });
  });

  test("a cell under a table is never written over, and a row there is told of", async () => {
    await book.seed("Payments!A8", [["0288", day("2023-07-10"), 5]]);
    expect(draftOf(await stateOf()).warnings[0].text).toMatch(
      /^Payments!A8:F8 is under the table Payments but not in it/,
    );
    await book.clear("Payments!A8:C8");
    await book.seed("'Issued lines'!C8", [["Mine"]]);
    await expect(close()).rejects.toThrow("'Issued lines'!C8 is not empty");
    await book.clear("'Issued lines'!C8");
    expect(await close()).toMatch(/^Closed July/);
  });

  test("a deleted Draft comes back, and a deleted table is named", async () => {
    await book.workbook.deleteSheet("Draft");
    expect((await viewsStanding(book.workbook, await stateOf())).kind).toBe("deleted");
    await refreshViews(book.workbook);
    expect(await dues()).toEqual([1356.08, 1232.8, 123.28]);
    await book.workbook.deleteSheet("Disputes");
    await expect(stateOf()).rejects.toThrow(/lost the sheet Disputes/);
  });

  test("a figure of the draft is traced to its entries", async () => {
    await book.select("Draft!K6");
    const { calls } = await cellExplainer(book.workbook)((await selectedFormula(book.workbook)).formulaCell);
    expect(calls[0].outcome.steps.map(({ section }) => section)).toContain("§3.9.3.A");
  });
});

test("books under the user's own tariff find it after its sheet is renamed", async () => {
  const { rows } = tariffSheet("Own", findTariff("spectrotel-va"));
  await book.seed(
    "Own!A1",
    rows.map((row) => row.map((cell) => (String(cell) === "0.012328" ? "0.02" : cell))),
  );
  await startBooks(book.workbook, { ...NEW, tariff: { source: { kind: "sheet", name: "Own" } } });
  await book.workbook.renameSheet("Own", "Ours");
  await close();
  expect((await book.values("'Issued invoices'!Q5:Q6")).flat()).toEqual([2000, 200]);
});
