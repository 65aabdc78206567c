// month-1.json is a made-up workbook as the pane wrote it in format 1. Every later pane must open it as it is.
import { billsSchema } from "../../src/actions/bill/records";
import { writeBill } from "../../src/actions/bill/write-bill";
import { linkUsage } from "../../src/actions/books/edits";
import { moveMonths } from "../../src/actions/books/move-months";
import { monthsSchema, runsOf } from "../../src/actions/books/old-months";
import { findBooks } from "../../src/actions/books/places";
import { draftOf, readState } from "../../src/actions/books/read";
import { areaAt } from "../../src/values/address";
import { fromIsoDate as day } from "../../src/values/calendar";
import { buildSheets } from "../../src/workbook/build";
import { figures } from "../books/memory";
import { summary } from "../books/support";
import stored from "../promises/stored/month-1.json";
import { openOffice, openUniver, useWorkbook } from "../workbook/adapters";

const [july] = monthsSchema.parse(stored.setting.months);

const AUGUST = {
  previousBalance: 1695.06,
  payments: -1000,
  // The payment clears June's 200 and 800 of July's 1,495.06. Of the rest, 29.26 is local tax and 3.00 a late fee.
  lateFee: 9.94, // 1.5% of 662.80
  usage: 986.24, // 80,000 × 0.012328
  otherCharges: 300,
  outageCredits: 0,
  taxes: 25.72, // 2% of 1,286.24
  amountDue: 2016.96,
};

const AUGUST_ROWS = {
  settings: [
    ["Bill date", day("2023-09-01")],
    ["Usage from", day("2023-08-01")],
    ["Usage to", day("2023-08-31")],
  ],
  charges: [["0288", "Dedicated access", "DS1-7", "", 1, "", 300, "", day("2023-07-11")]],
  outages: [],
  payments: [["0288", day("2023-08-10"), 1000]],
  balances: [
    ["0288", day("2023-07-01"), 200, "", "", day("2023-08-01")],
    ["0288", day("2023-08-01"), 1495.06, 29.26, 3],
  ],
  customers: [["0288", "Made-up Long Distance", "1 Road", "202308-001"]],
};

function planOf([name, rows]) {
  const [table, where] = Object.entries(stored.tables).find(([, at]) => areaAt(at).sheet === name) ?? [];
  const top = table ? areaAt(where).row : rows.length;
  const blocks = [
    { at: "A1", rows: rows.slice(0, top) },
    { at: `A${top + 1}`, rows: rows.slice(top), table },
  ];
  return { name, blocks: blocks.filter((block) => block.rows.length > 0) };
}

const HOSTS = {
  workbench: [["the workbench", openUniver]],
  excel: ["desktop", "web"].map((platform) => [`Excel on the ${platform}`, () => openOffice({ platform })]),
};

describe.each(HOSTS[globalThis.PANE_HOST])("in %s", (_, open) => {
  const book = useWorkbook(open);
  beforeEach(() => buildSheets(book.workbook, Object.entries(stored.sheets).map(planOf)));

  const invoice = async (sheet) => summary(await book.values(sheet).then((rows) => rows.slice(13, 23)));

  test("a stored bill still calculates, and is not written a second time", async () => {
    const [earlier] = billsSchema.parse(stored.setting.bills);
    // 180,000 × 0.012328
    expect(await book.value("Bill!B3")).toBe(2219.04);
    const form = { ...earlier, answers: [], typedRates: {} };
    const { message } = await writeBill(book.workbook, form, { live: true, earlier }, {});
    expect(message).toBe("The sheet Bill is up to date.");
  });

  test("a stored month still calculates", async () => {
    const expected = {
      "Previous balance": 500,
      Payments: -300,
      "Late fee": 3, // 1.5% of 200
      "Intrastate usage": 1232.8, // 100,000 × 0.012328
      "Other charges": 235, // 300 × 21 / 30, and 25 for the restoration
      "Outage credits": -5, // 300 × 12 / 720
      Taxes: 29.26, // 2% of 1,462.80
      "Amount due": 1695.06,
    };
    expect(await invoice("Jul 2023 Invoice 0288")).toMatchObject(expected);
  });

  const stateOf = async () => readState(book.workbook, await findBooks(book.workbook));
  const oldCells = () => Promise.all(Object.keys(stored.sheets).map(book.entries));

  test("a stored month moves into the books with its amounts and its number, and its sheets stay", async () => {
    const before = await oldCells();
    expect(await moveMonths(book.workbook, [july])).toMatch(
      /^Moved July 2023 into the books, with the same amounts\. The old/,
    );
    const state = await stateOf();
    const [invoice] = state.books.invoicesOf("0288");
    expect([invoice.number, invoice.billedBy, invoice.payTo]).toEqual([
      "202307-001",
      "Made-up Carrier",
      "PO Box 1, Anytown, VA",
    ]);
    expect(figures(invoice)).toMatchObject({
      previousBalance: 500,
      payments: -300,
      lateFee: 3,
      usage: 1232.8,
      amountDue: 1695.06,
    });
    expect(await oldCells()).toEqual(before);

    // August takes over the circuit and the later payment, and not the one-time charge.
    await linkUsage(book.workbook, july.usage, {});
    const draft = draftOf(await stateOf());
    expect([draft.gaps, draft.corrections, figures(draft.invoices[0])]).toMatchObject([[], [], AUGUST]);
  });

  /** August as the release built it from July, but for what a test changes. */
  async function addAugust(changes = {}) {
    const tables = {};
    const rows = { ...AUGUST_ROWS, ...changes };
    for (const [key, name] of Object.entries(july.tables)) {
      const [header, ...own] = await book.values(stored.tables[name]);
      const body = rows[key] ?? own;
      await book.seed(
        `Aug_${key}!A1`,
        [header, ...(body.length > 0 ? body : [[]]).map((row) => header.map((_, at) => row[at] ?? ""))],
        {
          table: (tables[key] = `Aug_${key}`),
        },
      );
    }
    const august = {
      ...july,
      month: "2023-08-01",
      tables,
      sheets: { ...july.sheets, summary: "Gone" },
      follows: july.sheets.summary,
    };
    return runsOf([july, august], await book.tables())[0];
  }

  test("two months move as one run, and what changed between them is dated, not corrected", async () => {
    const charges = [["0288", "Dedicated access", "DS1-7", "", 1, "", 330, "", day("2023-07-11")]];
    const rates = [["Contract", "minute", 0.01, "", "", "", "", "intrastate"]];
    expect(await moveMonths(book.workbook, await addAugust({ charges, rates, taxes: [] }))).toMatch(
      /^Moved July 2023 and August 2023/,
    );
    const state = await stateOf();
    // 1,695.06 less 1,000, the fee of 9.94, 80,000 minutes at a cent, and 330.
    expect(state.books.invoicesOf("0288").map((invoice) => figures(invoice).amountDue)).toEqual([1695.06, 1835]);
    const draft = draftOf(state);
    expect([draft.corrections, figures(draft.invoices[0])]).toMatchObject([
      [],
      { previousBalance: 1835, otherCharges: 330, taxes: 0 },
    ]);
  });

  test("a balance that was edited between months keeps its amount, by a line that says so", async () => {
    const message = await moveMonths(book.workbook, await addAugust({ balances: [] }));
    expect(message).toMatch(/would work out 1 invoice otherwise \(202308-001\)/);
    // Less 1,000, and the month's own 1,311.96.
    expect(figures((await stateOf()).books.invoicesOf("0288")[1])).toMatchObject({
      previousBalance: 1695.06,
      amountDue: 311.96,
    });
  });

  test("a last month that is incomplete becomes the open one", async () => {
    const run = await addAugust({ charges: [["0288", "Dedicated access", "", "", 1]] });
    expect(await moveMonths(book.workbook, run)).toMatch(/August 2023 was incomplete, and is the open month/);
    expect(draftOf(await stateOf()).gaps).toEqual([expect.stringMatching(/Dedicated access has no filed rate/)]);
  });
});
