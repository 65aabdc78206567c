import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quoteSheet } from "../../../src/values/address";
import { ROOT } from "../build";
import { bundleOf } from "../bundle";
import { cellDriver } from "../cells";
import { openDom } from "../dom";
import { openWithPane } from "../excel/jsdom";
import { addFaults } from "../faults";
import { until } from "../wait";
import { userOf } from "./user";

/** The tests of one file share a page, which is costly to start. Each gets a workbook and a pane of its own. */
let page;
afterAll(() => page?.window.close());

async function workbench({ settings }) {
  if (!page) {
    const problems = [];
    page = { problems, window: openDom("<!doctype html>", { problems }).window };
    // Outside Node, Univer calculates nothing until its grid is drawn.
    page.window.process = { versions: process.versions, env: {} };
    page.window.eval(
      bundleOf(join(__dirname, "on-workbench.js"), { globalName: "parts", footer: { js: "window.parts = parts;" } }),
    );
  }
  const { document, parts } = page.window;
  const { workbook, sent, close } = parts.openHeadless();
  const faults = await addFaults(workbook);
  for (const [key, value] of Object.entries(settings)) await workbook.saveSetting(key, value);
  const root = document.body.appendChild(document.createElement("div"));
  const pane = parts.mountPane(root, { workbook, theme: "light" });
  return {
    body: document.body,
    workbook: faults.plain,
    explain: pane.explain,
    sent: () => sent.map(({ bytes }) => Buffer.from(bytes)),
    faults,
    problems: page.problems,
    close() {
      pane.unmount();
      root.remove();
      close();
    },
  };
}

async function excel(options) {
  const { host, window, close } = await openWithPane(options);
  const workbook = { ...host.cells, loadSetting: async (key) => host.setting(key) };
  // Excel finds a command by the name in the manifest, among those that the page has associated.
  const [, name] = /<FunctionName>(\w+)/.exec(readFileSync(join(ROOT, "manifest.xml"), "utf8"));
  const explain = () =>
    new Promise((completed) => window.Office.actions._association.mappings[name.toUpperCase()]({ completed }));
  return {
    host,
    explain,
    sent: () => host.opened,
    body: window.document.body,
    workbook,
    faults: host.faults,
    problems: host.problems,
    close,
  };
}

const HOSTS = { workbench, excel };

/**
 * Tests of what the pane's controls do to a workbook, without a browser. jest.config.js says in which host: the
 * workbench's engine, or the built add-in under office.js and the simulated Excel. `body` gets `open` and that name.
 * An uncaught error, or an action that the host does not know, fails the test.
 */
export function describePane(name, body, host = globalThis.PANE_HOST) {
  const opened = [];

  /** Opens a workbook on one of the pane's tabs, with a tariff chosen if one is named. */
  async function open(screen, { tariff, sheets = {}, ...options } = {}) {
    const settings = tariff ? { "tariff.pane": { version: 1, tariff: { id: tariff } } } : {};
    const side = await HOSTS[host]({ settings, ...options });
    opened.push(side);
    const { workbook, faults } = side;
    const app = { ...cellDriver(workbook), workbook, host: side.host, explain: side.explain, sent: side.sent, faults };
    for (const [sheet, rows] of Object.entries(sheets)) await app.seed(`${quoteSheet(sheet)}!A1`, rows);
    const user = userOf(side.body, workbook);
    await user.tab(screen);
    return { app, user };
  }

  describe(`${name} (${host})`, () => {
    afterEach(async () => {
      const sides = opened.splice(0);
      const problems = sides.flatMap((side) => side.problems.splice(0));
      for (const side of sides) await side.close();
      expect(problems).toEqual([]);
    });
    body(open, host);
  });
}

/** Each way in which a write can fail partway, with what the user must be told. */
export const FAULTS = [
  ["protected", /protected/],
  ["payload", /more than Excel can move/],
  ["editing", /being edited/],
  ["stall", /Cancelled/],
];

/** Starts an action whose first write meets the fault. A stalled write is cancelled. */
export async function failWrite({ faults }, user, fault, start) {
  faults.start(fault, { after: 0 });
  await start();
  await until(() => faults.hasStruck);
  if (fault === "stall") await user.press("Cancel");
  if (fault === "payload" || fault === "protected") await user.alert();
  faults.clear();
}
