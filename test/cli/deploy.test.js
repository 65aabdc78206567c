import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { baseUrl, writeSite } from "../../src/cli/site/deploy";
import { siteFiles } from "../../src/cli/site/files";
import { siteFolder } from "../addin/site";
import { scratchFolder } from "../support/build";

const BASE = "https://tools.example.com/tariff/";

test("The site that is written has every built file, and points at its address and nowhere on localhost", () => {
  const parent = scratchFolder();
  const out = join(parent, "site");
  writeSite(siteFolder(), BASE, out);
  const read = (name) => readFileSync(join(out, name), "utf8");
  expect(readdirSync(parent)).toEqual(["site"]);
  expect(siteFiles(out)).toEqual(siteFiles(siteFolder()));
  // Univer compares typed links with the address of its own demo, localhost:5173, and requests nothing there.
  expect(siteFiles(out).filter((name) => /localhost:(?!5173)\d|127\.0\.0\.1/.test(read(name)))).toEqual([]);

  const urls = [...read("manifest.xml").matchAll(/DefaultValue="(\w+:[^"]*)"/g)].map(([, url]) => url);
  urls.push(...JSON.parse(read("functions.json")).functions.map(({ helpUrl }) => helpUrl.split("#")[0]));
  const published = siteFiles(out).map((name) => BASE + name);
  expect(urls).toContain(`${BASE}taskpane.html`);
  expect(urls.filter((url) => !published.includes(url))).toEqual([]);
});

test("The pages name their files by relative paths, so the site works in a subfolder", () => {
  for (const name of ["index.html", "taskpane.html", "help.html"]) {
    expect(readFileSync(join(siteFolder(), name), "utf8")).not.toMatch(/(?:src|href)="\//);
  }
});

test("A folder that holds anything is left as it is", () => {
  const out = join(scratchFolder(), "site");
  mkdirSync(out);
  writeFileSync(join(out, "index.html"), "mine");
  expect(() => writeSite(siteFolder(), BASE, out)).toThrow("is not an empty folder");
  expect(readFileSync(join(out, "index.html"), "utf8")).toBe("mine");
});

test.each([
  ["https://tools.example.com", "https://tools.example.com/"],
  ["https://Tools.Example.com:8443/a/b//", "https://tools.example.com:8443/a/b/"],
  ['https://example.com/R&D\'s "$&" <x>', "https://example.com/R%26D%27s%20%22$%26%22%20%3Cx%3E/"],
])("The address %s is written as %s", (given, written) => {
  expect(baseUrl(given)).toBe(written);
});

test.each([
  ["tools.example.com", "is not an address"],
  ["http://tools.example.com", "does not start with https://"],
  ["https://localhost:3000", "is on this machine"],
  ["https://127.1/", "is on this machine"],
  ["https://[::1]/", "is on this machine"],
  ["https://me:secret@example.com", "holds a user name or password"],
  ["https://example.com/?v=1", "has a ? or # part"],
])("The address %s is refused", (given, cause) => {
  expect(() => baseUrl(given)).toThrow(cause);
});
