import { addFaults } from "../faults";

const METHODS = [
  ...["sheets", "tables", "selection", "goTo", "readValues", "readEntries", "readNumberFormats", "write", "format"],
  ...["layOut", "addSheet", "renameSheet", "deleteSheet", "addTable", "resizeTable", "calculate"],
  ...["loadSetting", "saveSetting"],
];

/** The built workbench. In this window its pane is 320 px wide. */
export const workbench = {
  targets: ["workbench", "help"],
  viewport: { width: 1200, height: 768 },
  allowed: [],

  async open(page, url, { sample }) {
    const remote =
      (name) =>
      (...args) =>
        page.evaluate(([method, given]) => window.driver.plain[method](...given), [name, args]);
    let isLoaded = false;
    return {
      workbook: Object.fromEntries(METHODS.map((name) => [name, remote(name)])),
      pane: page.getByRole("complementary", { name: "Task pane" }),
      problems: [],
      async load() {
        if (isLoaded) await page.evaluate(() => window.tariffWorkbench.saved());
        await page.goto(sample ? url : `${url}?empty`);
        await page.waitForFunction(() => window.tariffWorkbench);
        await page.evaluate(`(${addFaults})(tariffWorkbench.workbook).then((faults) => void (window.driver = faults))`);
        isLoaded = true;
      },
      fault: (kind, when) => page.evaluate((given) => window.driver.start(...given), [kind, when]),
      hasFaultStruck: () => page.evaluate(() => window.driver.hasStruck),
      clearFault: () => page.evaluate(() => window.driver.clear()),
    };
  },
};
