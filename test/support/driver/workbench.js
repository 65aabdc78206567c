const METHODS = [
  ...["sheets", "tables", "selection", "goTo", "readValues", "readEntries", "readNumberFormats", "write", "format"],
  ...["layOut", "addSheet", "renameSheet", "deleteSheet", "addTable", "resizeTable", "calculate"],
  ...["loadSetting", "saveSetting"],
];

/**
 * Runs in the page. The workbench has no protection or payload limit of its own, so the pane's workbook is made to
 * refuse as Excel's does. The test keeps the plain methods.
 */
async function addFaults(methods) {
  const { workbook } = window.tariffWorkbench;
  const plain = { ...workbook };
  const WorkbookError = await plain.deleteSheet("[none]").catch((error) => error.constructor);
  const edits = ["write", "format", "layOut", "addTable", "resizeTable"];
  const refused = {
    protected: edits,
    structure: ["addSheet", "renameSheet", "deleteSheet"],
    editing: methods.filter((name) => !name.endsWith("Setting")),
    payload: ["write"],
    stall: ["write"],
  };
  window.driver = { plain };

  for (const name of methods) {
    workbook[name] = async (...args) => {
      const { fault } = window.driver;
      if (fault && name === "write" && fault.writesLeft-- <= 0) fault.isOn = true;
      if (fault?.isOn && refused[fault.kind].includes(name)) {
        window.driver.hasStruck = true;
        const waits = fault.kind === "stall" || (fault.kind === "editing" && name === "deleteSheet");
        if (!waits) throw new WorkbookError(fault.kind === "structure" ? "protected" : fault.kind);
        await fault.ended;
      }
      return plain[name](...args);
    };
  }
}

function startFault([kind, { after } = {}]) {
  const fault = { kind, writesLeft: after ?? 0, isOn: after === undefined };
  fault.ended = new Promise((resolve) => (fault.end = resolve));
  Object.assign(window.driver, { fault, hasStruck: false });
}

function clearFault() {
  window.driver.fault?.end();
  window.driver.fault = undefined;
}

function clear({ sheet, row, column, height, width }) {
  const { id, model, commands } = window.tariffWorkbench.book;
  const ranges = [{ startRow: row, endRow: row + height - 1, startColumn: column, endColumn: column + width - 1 }];
  const subUnitId = model.getSheetByName(sheet).getSheetId();
  return commands.executeCommand("sheet.command.clear-selection-content", { unitId: id, subUnitId, ranges });
}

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
        await page.evaluate(addFaults, METHODS);
        isLoaded = true;
      },
      clear: (area) => page.evaluate(clear, area),
      fault: (kind, when) => page.evaluate(startFault, [kind, when]),
      hasFaultStruck: () => page.evaluate(() => window.driver.hasStruck),
      clearFault: () => page.evaluate(clearFault),
    };
  },
};
