// What only Excel does: it refuses requests, limits their size, and answers functions later.
import { areaAt } from "../../src/values/address";
import { formula } from "../../src/values/formula";
import { readArea, writeRows } from "../../src/workbook/blocks";
import { buildSheets } from "../../src/workbook/build";
import { readCalculated } from "../../src/workbook/calculated";
import { until } from "../support/wait";
import { openOffice, useWorkbook } from "./adapters";
import { PLANS } from "./plans";

const at = (address) => areaAt(address, "Sheet1");

describe("The Office.js workbook", () => {
  const book = useWorkbook(openOffice);

  test.each([
    ["protected", { after: 1 }, /is protected\. .* Nothing was added/],
    ["structure", {}, /is protected\. .* Nothing was added/],
    ["payload", { after: 1 }, /more than Excel can move at once\. .* Nothing was added/],
  ])("leaves no half-built sheet after a %s fault", async (kind, when, message) => {
    book.host.faults.start(kind, when);
    await expect(buildSheets(book.workbook, PLANS)).rejects.toThrow(message);
    expect([await book.sheetNames(), await book.tables()]).toEqual([["Sheet1"], []]);
  });

  test("waits for the end of a cell's editing to remove what it had built", async () => {
    const labels = [];
    book.host.faults.start("editing", { after: 1 });
    const outcome = buildSheets(book.workbook, PLANS, { onProgress: ({ label }) => labels.push(label) }).catch(
      (error) => error,
    );
    await until(() => labels.at(-1)?.startsWith("A cell is being edited"));
    expect(book.host.cells.tabs()).toHaveLength(3);
    book.host.faults.clear();
    expect(await outcome).toMatchObject({ fault: "editing", message: expect.stringMatching(/Nothing was added/) });
    expect(await book.sheetNames()).toEqual(["Sheet1"]);
  });

  test("halves a block that is over 5 MB, in both directions", async () => {
    const rows = Array.from({ length: 300 }, (_, index) => [String(index).padEnd(20_000, "x")]);
    await expect(book.workbook.write(at("A1"), rows)).rejects.toMatchObject({ fault: "payload" });
    await writeRows(book.workbook, at("A1"), rows);
    await expect(book.workbook.readValues(at("A1:A300"))).rejects.toMatchObject({ fault: "payload" });
    expect(await readArea(book.workbook, at("A1:A300"))).toEqual(rows);
  });

  test("never takes #BUSY! for a result", async () => {
    book.host.faults.start("busy");
    await book.workbook.write(at("A1"), [[formula("TARIFF.PIUSPLIT(100,25%)")]]);
    const reading = readCalculated(book.workbook, "Sheet1");
    expect(await book.workbook.readValues(at("A1"))).toEqual([["#BUSY!"]]);
    book.host.faults.clear();
    expect(await reading).toEqual([[25, 75]]);
  });

  test("sends each style and page setting in Excel's own terms", async () => {
    await buildSheets(book.workbook, PLANS);
    const sent = book.host.appearance.map(({ part, name, value }) =>
      [part, name, JSON.stringify(value)].join(" ").trim(),
    );
    expect(sent.toSorted()).toEqual([
      ...['EdgeBottom Color "#222222"', 'EdgeBottom Style "Continuous"', 'EdgeBottom Weight "Thin"'],
      ...['EdgeTop Color "#111111"', 'EdgeTop Style "Continuous"', 'EdgeTop Weight "Thin"'],
      ...['Fill Color "#107C41"', "Font Bold true", 'Font Color "#FFFFFF"', "Font Italic true", "Font Size 14"],
      ...["Format ColumnWidth 108.75", "Format ColumnWidth 56.25", 'Format HorizontalAlignment "Center"'],
      ...["Format RowHeight 30", 'Format VerticalAlignment "Top"', "Format WrapText true"],
      ...[
        "FreezeRows 1",
        "Gridlines false",
        "Merge true",
        'Orientation "Landscape"',
        'SetPrintArea "A1:B2"',
        'SetPrintTitleRows "1:1"',
      ],
      ...['Zoom {"horizontalFitToPages":1,"verticalFitToPages":0}'],
    ]);
  });

  test("shows a hidden sheet in order to go to it", async () => {
    await book.workbook.addSheet("Calls");
    book.host.cells.setHidden("Calls", true);
    expect((await book.workbook.sheets())[1].hidden).toBe(true);
    await book.select("Calls!B2");
    expect((await book.selection()).area).toEqual(at("Calls!B2"));
  });

  test("saves settings in the document, and says so when they do not fit", async () => {
    await book.workbook.saveSetting("choice", { tariff: "xo-ma" });
    expect(book.host.setting("choice")).toEqual({ tariff: "xo-ma" });
    await expect(book.workbook.saveSetting("big", "x".repeat(1_000_001))).rejects.toThrow("not saved in the workbook");
    await book.workbook.saveSetting("choice", { tariff: "mettel-ny" });
    expect([book.host.setting("choice"), await book.setting("big")]).toEqual([{ tariff: "mettel-ny" }, undefined]);
  });
});

describe("An Office.js workbook in the 1904 date system", () => {
  const book = useWorkbook(() => openOffice({ dates1904: true }));

  test("says so", async () => {
    expect(await book.workbook.uses1904Dates()).toBe(true);
  });
});
