import { source as axeSource } from "axe-core";
import { areaAt, quoteSheet } from "../../../src/values/address";
import { cellDriver } from "../cells";
import { until } from "../wait";

const LONGEST_WAIT_MS = 60_000;

const media = (theme) => ({
  colorScheme: theme === "light" ? "light" : "dark",
  forcedColors: theme === "high-contrast" ? "active" : "none",
});

/** Notes each request and each uncaught error. A request to any other site is stopped before it leaves. */
async function watch(page, allowed) {
  const requests = [];
  const problems = [];
  const isForeign = (url) => ![...allowed, "blob:", "data:"].some((start) => String(url).startsWith(start));
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => problems.push(`Uncaught: ${error.stack || error.message}`));
  await page.route(isForeign, (route) => {
    problems.push(`Request to another site: ${route.request().url()}`);
    return route.abort();
  });
  await page.exposeFunction("reportViolation", (text) => problems.push(`Against the security policy: ${text}`));
  await page.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
      window.reportViolation(`${violatedDirective} ${blockedURI} in ${sourceFile}`),
    ),
  );
  return { requests, problems };
}

async function seriousViolations(page, pane) {
  await page.evaluate(axeSource);
  const { violations } = await pane.evaluate(async (element) => {
    // A colour that is still fading in has too little contrast.
    const fades = document.getAnimations().filter(({ effect }) => effect.getComputedTiming().endTime < Infinity);
    await Promise.allSettled(fades.map(({ finished }) => finished));
    // Tabster's hidden inputs only pass the focus on.
    return window.axe.run({ include: [element], exclude: ["[data-tabster-dummy]"] });
  });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
}

/** Opens the pane in one of the hosts, on a workbook of its own. `track` gets the way to close it. */
export async function openApp({ browser, site, kind, track }, options = {}) {
  const { url } = site;
  const { theme = "light", sheets = {}, settings = {}, viewport = kind.viewport, opensPane = true } = options;
  const context = await browser.newContext({ viewport, locale: "en-US", ...media(theme) });
  context.setDefaultTimeout(LONGEST_WAIT_MS);
  const page = await context.newPage();
  const { requests, problems } = await watch(page, [url, ...kind.allowed]);
  const side = await kind.open(page, url, options);
  track(async () => {
    const found = [...problems, ...side.problems];
    await context.close();
    await side.close?.();
    return found;
  });

  const { workbook, pane, host } = side;
  const cells = cellDriver(workbook);
  async function load() {
    await side.load();
    if (opensPane) await pane.getByRole("tablist").first().waitFor();
  }
  const seedSheets = async () => {
    for (const [name, rows] of Object.entries(sheets)) await cells.seed(`${quoteSheet(name)}!A1`, rows);
  };
  await load();
  await seedSheets();
  if (!host) for (const [key, value] of Object.entries(settings)) await workbook.saveSetting(key, value);
  // The pane reads its settings once, as it opens.
  if (!host && Object.keys(settings).length > 0) await load();

  return {
    ...cells,
    site,
    page,
    pane,
    host,
    workbook,
    requests,
    /** What would fail the test so far. A test that causes one on purpose takes it out. */
    problems,
    reload: load,
    errorMessage: (cell) => workbook.errorMessage(areaAt(cell)),
    async setTheme(name) {
      await page.emulateMedia(media(name));
      await side.setTheme?.(name);
    },
    /** See excel/faults.js for the kinds. */
    fault: side.fault,
    faultReached: () => until(side.hasFaultStruck),
    clearFault: side.clearFault,
    axe: () => seriousViolations(page, pane),
    screenshot: (path) => pane.screenshot({ path, animations: "disabled" }),
  };
}
