import { blockersOf } from "../../src/books/month/draft";
import { issuedHeader } from "../../src/books/issued/layout";
import { day, figures, MemoryBooks, minutes } from "./memory";

const CODES = ["0288", "0432", "0555"];
const usage = (month) => CODES.map((Customer) => minutes(1000, `2023-${month}-10`, { Customer }));

async function twoMonths() {
  const books = new MemoryBooks("spectrotel", {
    customers: CODES.map((Customer) => ({ Customer, Name: `Carrier ${Customer}`, Address: "1 Road" })),
  });
  await books.months(usage("07"), usage("08"));
  return books;
}

const rowOf = (books, table, number) => books.issued[table].find((row) => row[1] === number);
const set = (table, name, value) => (books) =>
  (rowOf(books, table, "202307-002")[issuedHeader(table).indexOf(name)] = value);
const remove =
  (...tables) =>
  (books) =>
    tables.forEach((table) =>
      books.issued[table].splice(books.issued[table].indexOf(rowOf(books, table, "202307-002")), 1),
    );
const erase = (books) =>
  ["invoices", "lines", "totals"].forEach(
    (table) => (books.issued[table] = books.issued[table].filter((row) => row[1] !== "202307-002")),
  );

test.each([
  ["an amount due", set("invoices", "Amount due", 9)],
  ["a name", set("invoices", "Name", "Other")],
  ["a line's amount", set("lines", "Amount", 10.01)],
  ["a line's date", set("lines", "Date", 45_000)],
  ["kept usage", set("totals", "Days", "10=1")],
  ["a removed line", remove("lines")],
  ["removed usage", remove("totals")],
  ["a removed invoice", remove("invoices")],
  ["an invoice that is gone from every table", erase],
  ["a line that is there twice", (books) => books.issued.lines.push(rowOf(books, "lines", "202307-002"))],
])("an edit is noticed, and its invoice named: %s", async (_, edit) => {
  const books = await twoMonths();
  edit(books);
  const named = /Invoice 202307-002 of July 2023/;
  expect(books.draft(usage("09")).gaps[0]).toMatch(named);
  expect(() => books.aging("2023-09-01")).toThrow(named);
  expect(() => books.document("2023-07")).toThrow(named);
  expect(books.document("2023-08").number).toBe("202308-001");
});

test("a deleted close does not reopen its month", async () => {
  const books = await twoMonths();
  books.issued.closes.pop();
  await expect(books.close(usage("08"))).rejects.toThrow(/202308-001.* which Closes lacks/);
  expect(rowOf(books, "invoices", "202308-001")).toBeDefined();
});

test("sorting, new columns, and a spreadsheet's spelling of codes, dates and blanks do no harm", async () => {
  const books = await twoMonths();
  const before = [books.document("2023-07"), books.document("2023-08", 2), books.journal("2023-08")];
  for (const [table, [header, ...rows]] of Object.entries(books.issued)) {
    const respelled = (cell, at) => {
      if (header[at] === "Month")
        return new Date((cell - 25_569) * 864e5).toLocaleDateString("en-US", { timeZone: "UTC" });
      return header[at] === "Customer" ? Number(cell) : header[at] === "Amount due" ? `$${cell.toFixed(2)}` : cell || 0;
    };
    books.issued[table] = [
      ["A title"],
      ["Mine", ...header].reverse(),
      ...rows.reverse().map((row) => ["x", ...row.map(respelled)].reverse()),
    ];
  }
  expect(books.read().issued.damage).toEqual([]);
  expect([books.document("2023-07"), books.document("2023-08", 2), books.journal("2023-08")]).toEqual(before);
});

test("a voided month is issued again under new numbers, and a payment for the old one finds the new", async () => {
  const books = await twoMonths();
  await expect(books.void("2023-07")).rejects.toThrow(/latest closed month .* August 2023/);
  await expect(books.void("2023-08", " ")).rejects.toThrow(/reason is missing/);
  await books.void("2023-08");
  const { invoices } = await books.close(usage("08"));
  expect(invoices.map(({ number }) => number)).toEqual(["202308-004", "202308-005", "202308-006"]);
  expect(books.document("2023-08").notes[0]).toMatch(/takes the place of invoice 202308-001, which is void/);
  books.add("payments", { Customer: "0288", Received: "2023-09-05", Amount: 10.15, Invoice: "202308-001" });
  const draft = books.draft(usage("09"));
  expect([draft.warnings, figures(draft.invoices[0]).lateFee]).toEqual([[], 0]);
});

test.each([
  ["a month out of order", { month: day("2023-10-01") }, /open month is September 2023/],
  ["a bill date that is not later", { billDate: day("2023-09-01") }, /not after the last one/],
])("%s blocks the close", async (_, request, cause) => {
  expect((await twoMonths()).draft([], request).gaps).toEqual([expect.stringMatching(cause)]);
});

test.each([
  ["a customer with no row", [minutes(1, "2023-07-10", { Customer: "Z" })], /lacks a name or an address for Z/],
  ["a missing rate", [minutes(1, "2023-07-10", { Direction: "terminating" })], /1 line has no price/],
  ["a rejected row", [minutes(1, "2023-07-10"), minutes("many", "2023-07-10")], /1 usage row was rejected/],
  ["no usage", [], /warning is not accepted. No usage is dated in July 2023/],
])("%s blocks the close", (_, rows, cause) => {
  const books = new MemoryBooks("xo");
  books.tables.rates[0].Direction = "originating";
  expect(blockersOf(books.draft(rows), false)).toEqual([expect.stringMatching(cause)]);
});

test("usage that names no customer is the only customer's", () => {
  const [invoice] = new MemoryBooks("xo").draft([minutes(100, "2023-07-10", { Customer: "" })]).invoices;
  expect([invoice.name, figures(invoice).usage]).toEqual(["Alpha", 1]);
});
