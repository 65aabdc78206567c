import { areaAt } from "../../src/values/address";
import { formula } from "../../src/values/formula";
import { readArea, usedPart, writeRows } from "../../src/workbook/blocks";
import { buildSheets } from "../../src/workbook/build";
import { appendRows, insertFormula } from "../../src/workbook/insert";
import { ADAPTERS, useWorkbook } from "./adapters";
import { PLANS } from "./plans";

const at = (address) => areaAt(address, "Sheet1");

describe.each(ADAPTERS)("Building in the %s workbook", (_, open) => {
  const book = useWorkbook(open);

  test("makes every sheet, with formulas over a table that comes later, and shows the first", async () => {
    const fractions = [];
    await buildSheets(book.workbook, PLANS, { onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(await book.sheetNames()).toEqual(["Sheet1", "Bill", "Calls"]);
    expect(await book.values("Bill!A1:B2")).toEqual([
      ["Minutes", ""],
      ["0288", 150],
    ]);
    expect(await book.numberFormats("Bill!B2")).toEqual([["#,##0.00"]]);
    expect((await book.selection()).area).toEqual(at("Bill!A1"));
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  test("leaves a sheet of the same name untouched, and adds nothing", async () => {
    await book.seed("calls!A1", [["mine"]]);
    await expect(buildSheets(book.workbook, PLANS)).rejects.toThrow("There is already a sheet named Calls.");
    expect([await book.sheetNames(), await book.values("calls")]).toEqual([["Sheet1", "calls"], [["mine"]]]);
  });

  test("leaves nothing behind after Cancel", async () => {
    const cancel = new AbortController();
    const onProgress = ({ label }) => label === "Formatting Bill" && cancel.abort();
    await expect(buildSheets(book.workbook, PLANS, { signal: cancel.signal, onProgress })).rejects.toMatchObject({
      fault: "cancelled",
      message: "Cancelled. Nothing was added to the workbook.",
    });
    expect([await book.sheetNames(), await book.tables()]).toEqual([["Sheet1"], []]);
  });

  test("moves more rows than one block holds, and loses none", async () => {
    const rows = Array.from({ length: 20_001 }, (_, index) => [index]);
    await writeRows(book.workbook, at("B2"), rows);
    const used = await usedPart(book.workbook, at("A:C"));
    expect(used).toEqual(at("B2:B20002"));
    expect(await readArea(book.workbook, used)).toEqual(rows);
  });

  test("inserts a formula only where its whole result has room", async () => {
    const split = formula("TARIFF.PIUSPLIT(100,25%)");
    await book.workbook.write(at("B1"), [["mine"]]);
    await expect(insertFormula(book.workbook, at("A1"), split, { width: 2 })).rejects.toThrow("Sheet1!B1 is not empty");
    await insertFormula(book.workbook, at("A2"), split, { width: 2 });
    expect(await book.values("Sheet1")).toEqual([
      ["", "mine"],
      [25, 75],
    ]);
  });

  test("inserts a working formula into an empty cell that has the text format", async () => {
    await book.workbook.format([{ area: at("A1"), style: { numberFormat: "@" } }]);
    await insertFormula(book.workbook, at("A1"), formula("TARIFF.PVU(40%,10%)"), { numberFormat: "0%" });
    expect([await book.value("Sheet1!A1"), await book.numberFormats("Sheet1!A1")]).toEqual([0.46, [["0%"]]]);
  });

  test("appends rows to a table, but never over what lies under it", async () => {
    await buildSheets(book.workbook, PLANS);
    await appendRows(book.workbook, "usage", [["0333", 25]]);
    expect(await book.value("Bill!B2")).toBe(175);
    await book.workbook.write(at("Calls!B6"), [["note"]]);
    const two = [
      ["0444", 1],
      ["0555", 1],
    ];
    await expect(appendRows(book.workbook, "Usage", two)).rejects.toThrow("Calls!B6 is not empty");
    expect(await book.values("Calls!A4:B6")).toEqual([
      ["0333", 25],
      ["", ""],
      ["", "note"],
    ]);
  });
});
