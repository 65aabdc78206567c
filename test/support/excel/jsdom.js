import { readFileSync } from "node:fs";
import { join } from "node:path";
import { JSDOM, ResourceLoader } from "jsdom";
import { buildFolder } from "../build";
import { until } from "../wait";
import { ExcelHost } from "./host";
import { OFFICE_JS_HOME, officeScript } from "./office-js";

/** The built functions under office.js and the simulated host, without the pane and without a browser. */
export async function openWithoutPane(options) {
  const site = join(buildFolder("addin", "help"), "dist");
  const host = new ExcelHost(site, options);

  class Scripts extends ResourceLoader {
    async fetch(url) {
      const isOffice = url.startsWith(OFFICE_JS_HOME);
      return isOffice ? Buffer.from(officeScript(url, host)) : readFileSync(join(site, new URL(url).pathname));
    }
  }
  const { window } = new JSDOM(
    `<script src="${OFFICE_JS_HOME}office.js"></script><script src="functions.js"></script>`,
    {
      url: "https://localhost:3000/taskpane.html",
      runScripts: "dangerously",
      resources: new Scripts(),
      beforeParse(page) {
        page.toHost = (kind, detail) => host.receive(kind, detail);
        host.toPage = (method, value) => page.setTimeout(() => page.fromHost[method](value));
      },
    },
  );
  await until(host.functions.isReady);

  async function close() {
    await host.close();
    window.close();
  }
  return { host, window, close };
}
