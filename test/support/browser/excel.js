import { join } from "node:path";
import { buildFolder } from "../build";
import { ExcelHost } from "../excel/host";
import { OFFICE_JS_HOME, officeScript } from "../excel/office-js";
import { until } from "../wait";

/** The built add-in's page, under office.js and the simulated host. */
export const excel = {
  targets: ["addin", "help"],
  viewport: { width: 320, height: 720 },
  allowed: [OFFICE_JS_HOME],

  async open(page, url, options) {
    const host = new ExcelHost(join(buildFolder(...excel.targets), "dist"), options);
    // A message to a page that is closing or reloading is lost, as it would be in Excel.
    host.toPage = (method, value) =>
      page.evaluate(([name, detail]) => window.fromHost[name](detail), [method, value]).catch(() => {});
    await page.exposeFunction("toHost", (kind, detail) => host.receive(kind, detail));
    await page.route(`${OFFICE_JS_HOME}**`, (route) =>
      route.fulfill({ contentType: "text/javascript", body: officeScript(route.request().url(), host) }),
    );

    return {
      host,
      workbook: { ...host.cells, loadSetting: async (key) => host.setting(key) },
      pane: page.locator("body"),
      problems: host.problems,
      async load() {
        await page.goto(`${url}taskpane.html`);
        await until(host.functions.isReady);
      },
      setTheme: (theme) => host.setTheme(theme),
      fault: (kind, when) => host.faults.start(kind, when),
      hasFaultStruck: () => host.faults.hasStruck,
      clearFault: () => host.faults.clear(),
      close: () => host.close(),
    };
  },
};
