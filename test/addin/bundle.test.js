import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { JSDOM } from "jsdom";
import { siteFiles } from "../../src/cli/site/files";
import { OFFICE_JS_HOME } from "../support/excel/office-js";
import { readSite, siteFolder } from "./site";

const page = (name) => new JSDOM(readSite(name)).window.document;
const filesLike = (pattern) => siteFiles(siteFolder()).filter((name) => pattern.test(name));
const holding = (names, text) => names.filter((name) => text.test(readSite(name)));
const addinScripts = () => filesLike(/^(?:pane\/.*|functions|taskpane)\.js$/);
const workbenchFiles = () => filesLike(/^(?:workbench\/|index\.html)/);

function policy(name) {
  const text = page(name).querySelector('meta[http-equiv="Content-Security-Policy"]').content;
  return Object.fromEntries(
    text
      .split(";")
      .map((rule) => rule.trim().split(/\s+/))
      .map(([kind, ...sources]) => [kind, sources]),
  );
}

test("All that the functions wait for is under 250 KB gzipped, and holds no React", () => {
  const scripts = [...page("taskpane.html").scripts].map((script) => script.getAttribute("src").split("?")[0]);
  expect(scripts).toEqual([`${OFFICE_JS_HOME}office.js`, "functions.js", "taskpane.js"]);
  const ours = ["taskpane.html", "functions.json", ...scripts.slice(1)];
  expect(ours.reduce((bytes, name) => bytes + gzipSync(readSite(name)).length, 0)).toBeLessThan(250_000);
  expect(holding(ours, /react\.element/)).toEqual([]);
  expect(holding(addinScripts(), /react\.element/)).not.toEqual([]);
});

test("The page asks for its scripts by their contents, so that Excel's cache cannot answer with old ones", () => {
  const [, ...ours] = [...page("taskpane.html").scripts].map((script) => script.getAttribute("src").split("?v="));
  const digest = (name) => createHash("sha256").update(readSite(name)).digest("hex").slice(0, 10);
  expect(ours).toEqual(["functions.js", "taskpane.js"].map((name) => [name, digest(name)]));
});

test("The add-in has no lookbehind or static block, for which Safari before 16.4 refuses a whole script", () => {
  expect(holding(addinScripts(), /\(\?<[=!]|\bstatic ?\{|\.to(?:Reversed|Sorted|Spliced)\(/)).toEqual([]);
});

test("Univer is in the workbench and not in the add-in", () => {
  expect(holding(workbenchFiles(), /@univerjs/)).not.toEqual([]);
  expect(holding(addinScripts(), /@univerjs/)).toEqual([]);
});

test("The PDF writer is in the workbench, and not in the add-in, which cannot download", () => {
  expect(holding(workbenchFiles(), /Roboto-Regular/)).not.toEqual([]);
  expect(holding(addinScripts(), /Roboto-Regular/)).toEqual([]);
});

test("Office.js is used by the add-in and not by the workbench", () => {
  const office = /appsforoffice|\bExcel\.run\(|\bOffice\.onReady|\bCustomFunctions\.associate/;
  expect(holding(addinScripts(), office)).not.toEqual([]);
  expect(holding(workbenchFiles(), office)).toEqual([]);
});

test("Every page has a security policy that lets no data out, and no script in but ours and Microsoft's", () => {
  const microsoft = ["https://appsforoffice.microsoft.com", "https://ajax.aspnetcdn.com"];
  const scripts = { "help.html": undefined, "index.html": ["'self'"], "taskpane.html": ["'self'", ...microsoft] };
  expect(filesLike(/\.html$/).sort()).toEqual(Object.keys(scripts));
  for (const [name, allowed] of Object.entries(scripts)) {
    const { "script-src": scriptSources, ...rest } = policy(name);
    expect([name, scriptSources]).toEqual([name, allowed]);
    expect(rest).toMatchObject({ "default-src": ["'none'"], "base-uri": ["'none'"], "form-action": ["'none'"] });
    expect(
      Object.values(rest)
        .flat()
        .filter((source) => !/^(?:'.+'|data:|blob:)$/.test(source)),
    ).toEqual([]);
  }
});
