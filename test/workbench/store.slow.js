import { readFileSync } from "node:fs";
import { join } from "node:path";
import { button, describeWorkbench, downloaded, firstCell, ready, reloading, seriousViolations } from "./page";

const VERSION_1 = readFileSync(join(__dirname, "../promises/stored/workbench-1.json"), "utf8");

/** Reads the stored text, after putting `text` in its place if that is given. */
function stored(page, text) {
  return page.evaluate(async (text) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open("tariff-workbench"));
    const transaction = database.transaction("work", "readwrite");
    if (text !== undefined) transaction.objectStore("work").put(text, "text");
    const request = transaction.objectStore("work").get("text");
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    database.close();
    return request.result;
  }, text);
}

const write = (page, value) =>
  page.evaluate(
    (cell) => window.tariffWorkbench.workbook.write({ sheet: "Sheet1", row: 0, column: 0 }, [[cell]]),
    value,
  );
const saved = (page) => page.getByText("Saved in this browser", { exact: true }).waitFor();

describeWorkbench("Keeping the work", (open) => {
  test("cells, formulas, tables, settings and the sheet on show come back after a reload", async () => {
    const app = await open();
    await app.seed(
      "Factors!A1",
      [
        ["Customer", "PVU"],
        ["0288", 0.4],
        ["=1+1", 0.5],
      ],
      { table: "Reported" },
    );
    await app.seed("Sheet1!A1", [[{ formula: "=TARIFF.PVU(Reported[PVU],10%)" }]]);
    await app.workbook.saveSetting("note", { kept: true });
    await app.select("Factors!A1");
    await saved(app.page);
    await app.reload();

    expect(await app.values("Sheet1")).toEqual([[0.46], [0.55]]);
    expect(await app.entries("Factors!A2:A3")).toEqual([["0288"], ["=1+1"]]);
    expect(await app.setting("note")).toEqual({ kept: true });
    expect((await app.selection()).area.sheet).toBe("Factors");
    await app.seed("Factors!A4", [["0222", 0]]);
    expect(await app.values("Sheet1")).toEqual([[0.46], [0.55], [0.1]]);
  });

  test("work stored in version 1 opens, and its formulas are worked out again", async () => {
    const app = await open();
    await stored(app.page, VERSION_1);
    await app.reload();
    // 1,000 and 500 minutes at Conversent's filed 0.055.
    expect(await app.values("Sheet1")).toEqual([
      [82.5, 0.46],
      ["", 0.55],
    ]);
    expect(await app.entries("Calls!B2:B3")).toEqual([["0288"], ["=1+1"]]);
    expect(await app.numberFormats("Calls!A2")).toEqual([["yyyy-mm-dd"]]);
    expect(await app.setting("note")).toEqual({ kept: true });
  });

  test.each([
    ["damaged", VERSION_1.slice(0, 300), /damaged/],
    ["newer", JSON.stringify({ ...JSON.parse(VERSION_1), version: 2 }), /newer version/],
  ])("%s work is left as it is and can be downloaded, until the user starts again", async (_, text, reason) => {
    const { page } = await open();
    await stored(page, text);
    await page.reload();
    expect(await page.getByRole("alert").innerText()).toMatch(reason);
    expect(await seriousViolations(page)).toEqual([]);
    expect(String(await downloaded(page, "Download a copy"))).toBe(text);
    expect(await stored(page)).toBe(text);

    await button(page, "Start again").click();
    await reloading(page, () => button(page, "Delete and start again").click());
    expect(await stored(page)).toBeUndefined();
  });

  test("a tab never saves over another tab's work unless it is told to", async () => {
    const { page } = await open();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await ready(other);
    await write(other, "from the other tab");
    await saved(other);

    await page.bringToFront();
    await write(page, "from the first tab");
    await button(page, "Keep this tab's work").waitFor();
    expect(await stored(page)).toContain("from the other tab");
    await button(page, "Keep this tab's work").click();
    await saved(page);
    expect(await stored(page)).toContain("from the first tab");

    await other.bringToFront();
    await write(other, "too late");
    await reloading(other, () => button(other, "Load the other tab's work").click());
    expect(await firstCell(other)).toBe("from the first tab");
  });

  test("a save that fails is shown, and Try again saves once there is room", async () => {
    const { page } = await open();
    await page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      window.makeRoom = () => (IDBObjectStore.prototype.put = put);
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("Full", "QuotaExceededError");
      };
    });
    await write(page, "precious");
    expect(await page.getByRole("alert").filter({ hasText: "not being saved" }).innerText()).toMatch(/storage is full/);
    await page.evaluate(() => void window.makeRoom());
    await button(page, "Try again").click();
    await saved(page);
    expect(await stored(page)).toContain("precious");
  });

  test("Start again asks first, and then deletes the work", async () => {
    const { page } = await open({ sheets: { Sheet1: [["mine"]] } });
    await saved(page);
    await button(page, "Start again").click();
    await button(page, "Keep my work").click();
    expect(await stored(page)).toContain("mine");
    await button(page, "Start again").click();
    await reloading(page, () => button(page, "Delete and start again").click());
    expect(await firstCell(page)).toBe("");
  });
});
