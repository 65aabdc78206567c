import { openOn } from "../pane/pane";
import { until } from "../support/wait";

/** Opens the Bill screen, with the moves that are its own. */
export async function openBill(open, options) {
  const { app, user } = await openOn(open, "Bill", options);
  async function importFiles(...files) {
    const chooser = app.page.waitForEvent("filechooser");
    await user.press("Import files");
    const picked = files.map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) }));
    await (await chooser).setFiles(picked);
  }
  const type = (label, text) => user.field(label).fill(text);
  /** Waits until the selection starts on that row of that sheet, counted from 1. */
  const isAt = (sheet, row) =>
    until(async () => {
      const { area } = await app.selection();
      return area.sheet === sheet && area.row === row - 1;
    });
  /** What axe finds serious in any theme. In Excel the pane takes a moment to notice a new one. */
  async function axeInEachTheme() {
    const found = [];
    const heading = app.pane.getByRole("heading").first();
    const isLightText = () => heading.evaluate((element) => Number(/\d+/.exec(getComputedStyle(element).color)) > 128);
    for (const theme of ["light", "dark", "high-contrast"]) {
      await app.setTheme(theme);
      await until(async () => (await isLightText()) === (theme !== "light"));
      found.push(...(await app.axe()));
    }
    return found;
  }
  return { app, user: { ...user, importFiles, type, isAt, axeInEachTheme } };
}

export const csv = (rows) => rows.map((row) => row.join(",")).join("\n");

export const TOTALS_HEADER = ["Date", "Customer", "Direction", "Jurisdiction", "Territory", "Route", "Minutes"];

/** Minutes that Spectrotel prices at $0.012328 each (§3.9.3.A). */
export const directMinutes = (date, customer, minutes) => [
  date,
  customer,
  "originating",
  "intrastate",
  "Verizon",
  "direct",
  minutes,
];
