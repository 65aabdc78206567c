// Past a host's limit the pane writes values. Here the limit is made small, so that a few rows reach it.
import { billStanding, refreshBill } from "../../src/actions/bill/refresh";
import { writeBill } from "../../src/actions/bill/write-bill";
import { areaAt } from "../../src/values/address";
import { fromIsoDate as day } from "../../src/values/calendar";
import { formula } from "../../src/values/formula";
import { RecentReads } from "../../src/workbook/recent-reads";
import { WorkbookError } from "../../src/workbook/errors";
import stored from "../promises/stored/values-1.json";
import { directMinutes, TOTALS_HEADER } from "../support/totals";
import { openUniver, useWorkbook } from "../workbook/adapters";

const book = useWorkbook(openUniver);
const limited = (rangeCells) => ({
  ...book.workbook,
  host: { losesBlanks: true, limits: { rangeCells, callBytes: Infinity } },
});

const FORM = { tariff: { id: "spectrotel-va" }, usage: { kind: "table", name: "Calls" }, answers: [], typedRates: {} };
const FLAG = expect.stringMatching(/^OUT OF DATE/);

/** 100 rows of 7 cells. They add up to 104,950 minutes, which at $0.012328 are $1,293.82. */
beforeEach(() => {
  const rows = Array.from({ length: 100 }, (_, index) => directMinutes("2023-07-10", "0288", 1000 + index));
  return book.seed("Calls!A1", [TOTALS_HEADER, ...rows], { table: "Calls" });
});
const formulasOn = async (sheet) =>
  (await book.entries(sheet)).flat().filter((entry) => /TARIFF\./.test(entry.formula));

describe("a bill", () => {
  async function written(workbook) {
    const { record, message } = await writeBill(workbook, FORM, { live: true }, {});
    const kind = async () => (await billStanding(workbook, "Bill", record, {})).kind;
    return { record, message, kind, refresh: (other = workbook) => refreshBill(other, "Bill", record, {}) };
  }

  test("is live up to the limit, and values with the same cells one past it", async () => {
    const live = await written(limited(707));
    const lines = (await book.values("Bill")).slice(2);
    expect([await live.kind(), lines[0][1], (await formulasOn("Bill")).length]).toEqual(["live", 1293.82, 2]);

    expect((await billStanding(limited(706), "Bill", live.record, {})).kind).toBe("too large");
    await live.refresh(limited(706));
    expect([await formulasOn("Bill"), (await book.values("Bill")).slice(2)]).toEqual([[], lines]);
    // It stays values, or each host would undo the other's work.
    expect([await live.refresh(), await live.kind()]).toEqual([false, "values"]);
  });

  test.each([
    ["a duration", "Calls!G2", [[2000]], 1306.15],
    ["a customer", "Calls!B2", [["0222"]], 1293.83],
    ["a route", "Calls!F2", [["tandem"]], 1294.73],
    ["a new row", "Calls!A102", [directMinutes("2023-07-11", "0288", 50)], 1294.44],
    ["a setting", "Settings!A5", [["Usage to", day("2023-07-09")]], 0],
  ])(
    "of values says that it is out of date after an edit to %s, until it is refreshed",
    async (_, cell, rows, total) => {
      const { message, kind, refresh } = await written(limited(500));
      expect([message, await book.value("Bill!E1"), await kind()]).toEqual([
        expect.stringContaining("holds values"),
        "",
        "values",
      ]);
      await book.seed(cell, rows);
      expect([await book.value("Bill!E1"), await kind(), await book.value("Bill!B3")]).toEqual([
        FLAG,
        "out of date",
        1293.82,
      ]);
      await refresh();
      expect([await book.value("Bill!E1"), await kind(), await book.value("Bill!B3")]).toEqual(["", "values", total]);
      expect((await book.values("Bill")).filter(([first]) => first === "Total").map((row) => row[9] || row[1])).toEqual(
        [total, total || ""],
      );
    },
  );

  test("of values is not written over an edit of the user's, or over a cell in its way", async () => {
    const { refresh } = await written(limited(500));
    const under = `Bill!C${(await book.values("Bill")).length + 1}`;
    await book.seed(under, [["Mine"]]);
    await book.seed("Calls!B2", [["0222"]]);
    await expect(refresh()).rejects.toThrow(`${under} is in the way`);
    await book.clear(under);
    await book.seed("Bill!J6", [[1000]]);
    await expect(refresh()).rejects.toThrow(/were edited, so they are not replaced/);
    expect([await book.value("Bill!J6"), await book.value("Bill!E1")]).toEqual([1000, FLAG]);
  });

  test("whose refresh fails halfway says that it is out of date, and is whole after the next", async () => {
    const workbook = limited(500);
    const { kind, refresh } = await written(workbook);
    const write = (at, rows) =>
      rows.length > 1 ? Promise.reject(new WorkbookError("editing")) : workbook.write(at, rows);
    await expect(refresh({ ...workbook, write })).rejects.toThrow(/being edited/);
    expect([await book.value("Bill!E1"), await kind()]).toEqual([FLAG, "out of date"]);
    await refresh();
    expect([await book.value("Bill!J6"), await kind()]).toEqual([1293.82, "values"]);
  });

  test("keeps a formula that the user has changed, and says so only if it gives other figures", async () => {
    const { kind, refresh } = await written(limited(Infinity));
    await book.seed("Bill!B3", [[formula("J7+0")]]);
    expect(await kind()).toBe("live");
    await book.seed("Bill!B3", [[formula("J7+1")]]);
    await refresh();
    expect([await kind(), await book.entries("Bill!B3")]).toEqual(["edited", [[{ formula: "=J7+1" }]]]);
  });

  test("whose values were saved in format 1 is refreshed in place", async () => {
    for (const name of Object.keys(stored.sheets)) await book.workbook.addSheet(name);
    for (const [name, at] of Object.entries(stored.tables)) {
      await book.seed(`${name}!A1`, stored.sheets[name]);
      await book.workbook.addTable({ name, area: areaAt(at) });
    }
    await book.seed("Bill!A1", stored.sheets.Bill);
    await book.workbook.saveSetting("tariff.pane", stored.setting);
    const sources = { ...FORM, settings: { kind: "table", name: "Settings" }, rates: { kind: "table", name: "Rates" } };
    expect(await book.values("Bill!A3:B3")).toEqual([["Total", 12.33]]);
    expect(await refreshBill(limited(Infinity), "Bill", sources, {})).toBe(false);
    expect(await book.value("Bill!B3")).toBe(1293.82);
  });
});

test("a large table is read again only after an edit on its own sheet, unless it has formulas", async () => {
  const recent = new RecentReads().follow(book.workbook);
  const area = { sheet: "Calls", row: 0, column: 0, height: 1000, width: 100 };
  const first = await recent.read(book.workbook, area, {});
  await book.seed("Sheet1!A1", [[1]]);
  expect((await recent.read(book.workbook, area, {})) === first).toBe(true);
  await book.seed("Calls!G2", [[7]]);
  expect((await recent.read(book.workbook, area, {}))[1][6]).toBe(7);

  await book.seed("Calls!G2", [[formula("Sheet1!A1")]]);
  await recent.read(book.workbook, area, {});
  await book.seed("Sheet1!A1", [[8]]);
  expect((await recent.read(book.workbook, area, {}))[1][6]).toBe(8);
});
