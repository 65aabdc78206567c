import { source as axeSource } from "axe-core";
import { readFileSync } from "node:fs";
import { describeInHosts } from "../support/browser/hosts";

/** Tests of the workbench's own page. An error in the browser's console fails them too. */
export function describeWorkbench(name, body) {
  describeInHosts(
    name,
    (open) => {
      const errors = [];
      afterEach(() => expect(errors.splice(0)).toEqual([]));
      body(async (options) => {
        const app = await open(options);
        // The messages from the page's loading come first, and then those to come.
        const note = (message) => message.type() === "error" && errors.push(message.text());
        (await app.page.consoleMessages()).forEach(note);
        app.page.on("console", note);
        return app;
      });
    },
    ["workbench"],
  );
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const ready = (page) => page.waitForFunction(() => window.tariffWorkbench);

/** Does what reloads the page, and waits until the workbench is open again. */
export async function reloading(page, act) {
  await Promise.all([page.waitForEvent("load"), act()]);
  await ready(page);
}

export function chooseFile(page, name, contents) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(contents) };
  return page.getByLabel("File to open").setInputFiles(file);
}

/** Presses a button, and gives the bytes that it downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await download.path());
}

/** The first sheet's A1. Unlike the driver's reads, it works in any tab and after any reload. */
export function firstCell(page) {
  return page.evaluate(async () => {
    const { workbook } = window.tariffWorkbench;
    const [{ name }] = await workbook.sheets();
    return (await workbook.readValues({ sheet: name, row: 0, column: 0, height: 1, width: 1 }))[0][0];
  });
}

/** What axe finds serious on the page, outside Univer's own markup and the pane, which has its own tests. */
export async function seriousViolations(page) {
  await page.evaluate(axeSource);
  const { violations } = await page.evaluate(async () => {
    const fades = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
    await Promise.allSettled(fades.map(({ finished }) => finished));
    return window.axe.run({ exclude: ['[aria-label="Spreadsheet"] > *', "aside > *", "[data-tabster-dummy]"] });
  });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
