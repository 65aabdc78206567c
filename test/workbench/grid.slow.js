import { until } from "../support/wait";
import { button, describeWorkbench, seriousViolations } from "./page";

/** Puts the keyboard in the grid, on this cell. */
async function goTo({ page, select }, cell) {
  await select(cell);
  await button(page, "Open a file").focus();
  await page.keyboard.press("F6");
}

const type = ({ page }, text) => page.keyboard.type(text, { delay: 20 });

const shows = (app, cell, value) => until(async () => (await app.value(cell)) === value);

describeWorkbench("The grid", (open) => {
  test("typing =TARIFF.PVU(40%,10%) shows 0.46, with help for the name and the arguments on the way", async () => {
    const app = await open();
    const { page } = app;
    await goTo(app, "Sheet1!B2");
    await type(app, "=TARIFF.PV");
    await page.getByText("The percent VoIP usage").first().waitFor();
    // No pause follows, so the list of names would still be open at Enter.
    await page.keyboard.type("U(40%,10%)\n", { delay: 20 });
    await shows(app, "Sheet1!B2", 0.46);
    expect(await app.entries("Sheet1!B2")).toEqual([[{ formula: "=TARIFF.PVU(40%,10%)" }]]);

    await type(app, "=TARIFF.PVU(");
    await page.getByText("[stateDefault]").waitFor();
  });

  test("an error shows its message beside the cell, and fixing the input recalculates it", async () => {
    const app = await open({ sheets: { Sheet1: [[40, { formula: "=TARIFF.PVU(A1,10%)" }]] } });
    await shows(app, "Sheet1!B1", "#VALUE!");
    await goTo(app, "Sheet1!B1");
    expect(await app.page.getByRole("alert").first().innerText()).toMatch(/customer is 40.*40%/);
    await app.page.keyboard.press("ArrowLeft");
    await type(app, "40%\n");
    await shows(app, "Sheet1!B1", 0.46);
  });

  test("F6 goes round the bar, the grid and the pane, and enters the cell that is being edited", async () => {
    const app = await open();
    const { page } = app;
    const focusIsIn = (selector) => page.waitForFunction((within) => document.activeElement.closest(within), selector);
    await goTo(app, "Sheet1!A1");
    await type(app, "half done");
    await page.keyboard.press("F6");
    await focusIsIn("aside");
    await shows(app, "Sheet1!A1", "half done");

    // Keys pressed in the pane must not reach the cells.
    await page.keyboard.press("Delete");
    await page.keyboard.press("F6");
    await focusIsIn('[aria-label="Workbench"]');
    await page.keyboard.press("Shift+F6");
    await focusIsIn("aside");
    expect(await app.value("Sheet1!A1")).toBe("half done");
  });

  test("the active cell can go on past the sheet's last row", async () => {
    const app = await open();
    await goTo(app, "Sheet1!A1000");
    await app.page.keyboard.press("ArrowDown");
    await type(app, "7\n");
    await shows(app, "Sheet1!A1001", 7);
  });

  test("a narrow window shows the pane or the grid, and scrolls neither sideways", async () => {
    const { page, pane } = await open({ viewport: { width: 360, height: 640 } });
    const grid = page.locator('[aria-label="Spreadsheet"]');
    expect((await pane.boundingBox()).width).toBe(360);
    expect(await grid.isVisible()).toBe(false);
    const toggle = await button(page, "Task pane").boundingBox();
    expect(toggle.x + toggle.width).toBeLessThanOrEqual(360);
    await button(page, "Task pane").click();
    await grid.waitFor();
    expect(await pane.isVisible()).toBe(false);
  });

  test("the page is accessible, light and dark, and the grid follows the theme", async () => {
    const { page, setTheme } = await open();
    const isGridDark = () => page.evaluate(() => document.documentElement.classList.contains("univer-dark"));
    expect(await isGridDark()).toBe(false);
    expect(await seriousViolations(page)).toEqual([]);
    await setTheme("dark");
    await until(isGridDark);
    expect(await seriousViolations(page)).toEqual([]);
    await button(page, "Start again").click();
    await page.getByRole("alertdialog").waitFor();
    expect(await seriousViolations(page)).toEqual([]);
  });

  test("a first visit opens on the sample month, billed, from our own files and without office.js", async () => {
    const app = await open({ sample: true });
    expect(await app.sheetNames()).toEqual(["Sample bill", "Sample usage", "Sample settings", "Sample rates"]);
    const { activeCell, source } = await app.selection();
    expect(source.formula).toMatch(/TARIFF\.BILL/);
    const [[total]] = await app.workbook.readValues({ ...activeCell, height: 1, width: 1 });
    const lines = (await app.values("Sample bill")).filter((row) => row.includes("priced"));
    const cents = lines.reduce((sum, row) => sum + Math.round(row[row.indexOf("priced") - 1] * 100), 0);
    expect(cents).toBeGreaterThan(0);
    expect(total).toBe(cents / 100);

    const { origin } = new URL(app.page.url());
    expect(app.requests.filter((url) => !url.startsWith(origin) || /office\.js/.test(url))).toEqual([]);
    expect(await app.page.evaluate(() => typeof Office)).toBe("undefined");
    const policy = await app.page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
    expect(policy).toMatch(/default-src 'none'; script-src 'self';/);
  });
});
