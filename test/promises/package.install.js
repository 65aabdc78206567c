// Installs the package as a user would, in an empty folder outside the checkout. It needs the registry, so
// `npm run test:install` runs it and `npm test` does not. The git URL installs the last commit.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../../package.json";
import { ROOT, scratchFolder } from "../support/build";

const LONGEST_INSTALL_MS = 1_800_000;
const SAMPLE = join(ROOT, "test/support/acceptance/bills/spectrotel-va");

/** npm tells a script which project it is in, and an npm started from that script would believe it. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_config_local_prefix$/i.test(name)),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });

function tarball() {
  const folder = scratchFolder();
  run(ROOT, "npm", "pack", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

const USE = `
let code;
try { TARIFF.PVU(40, 0.1); } catch (error) { code = error instanceof TariffError && error.code; }
console.log(TARIFF.PVU(0.4, 0.1), code);`;

const TYPED_USE = `import { TARIFF, type Result } from "access-tariff";
export const result: Result = TARIFF.PVU(0.4, "10%");
// @ts-expect-error There is no such function.
TARIFF.NOSUCH();
// @ts-expect-error An argument is missing.
TARIFF.DUEDATE("xo-ma");`;

describe.each([
  ["the tarball", tarball],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])("Installed from %s", (_, source) => {
  let home;
  const tariff = (...args) => run(home, join(home, "node_modules/.bin/tariff"), ...args);

  beforeAll(() => {
    home = scratchFolder();
    writeFileSync(join(home, "package.json"), "{}");
    run(home, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source());
  }, LONGEST_INSTALL_MS);

  test("it brings only its runtime dependencies, with its licence and notices", () => {
    const installed = readdirSync(join(home, "node_modules")).filter((name) => !name.startsWith("."));
    expect(installed).toEqual([manifest.name, ...Object.keys(manifest.dependencies)]);
    const read = (name) => readFileSync(join(home, "node_modules", manifest.name, name), "utf8");
    expect(read("LICENSE")).toMatch(/^MIT License/);
    expect(read("lib/THIRD-PARTY-NOTICES.txt")).toContain("== commander ");
    expect(read("dist/THIRD-PARTY-NOTICES.txt")).toMatch(/== @univerjs\/core .*== react-dom /s);
  });

  test("tariff bill gives the sample's total", () => {
    cpSync(SAMPLE, home, { recursive: true });
    const expected = JSON.parse(readFileSync(join(home, "expected.json"), "utf8"));
    const options = ["--tariff", expected.tariff, "--settings", "settings.csv", "--rates", "rates.csv"];
    expect(JSON.parse(tariff("bill", "usage.csv", ...options, "--format", "json")).total).toBe(expected.total);
  });

  test.each([
    ["use.mjs", 'import { TARIFF, TariffError } from "access-tariff";'],
    ["use.cjs", 'const { TARIFF, TariffError } = require("access-tariff");'],
  ])("the library runs in %s", (file, importing) => {
    writeFileSync(join(home, file), importing + USE);
    expect(run(home, process.execPath, file)).toBe("0.46 #VALUE!\n");
  });

  test("the library's types check from an ES module and from CommonJS", () => {
    const files = ["typed.mts", "typed.cts"];
    for (const file of files) writeFileSync(join(home, file), TYPED_USE);
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(run(home, process.execPath, tsc, "--strict", "--noEmit", "--module", "node16", ...files)).toBe("");
  });

  test("tariff serve serves the workbench and the add-in on PORT, and no other file of the package", async () => {
    const server = spawn(join(home, "node_modules/.bin/tariff"), ["serve"], { cwd: home, env: { ...env, PORT: "0" } });
    try {
      const [url] = /http\S+/.exec(await once(server.stdout, "data"));
      const status = async (name) => (await fetch(url + name)).status;
      const names = ["", "workbench/main.js", "taskpane.html", "functions.js", "help.html", "package.json"];
      expect(await Promise.all(names.map(status))).toEqual([200, 200, 200, 200, 200, 404]);
      expect(await (await fetch(`${url}manifest.xml`)).text()).toContain(`${url}taskpane.html`);
    } finally {
      server.kill();
    }
  });

  test("tariff deploy writes a site for its address", () => {
    tariff("deploy", "https://tools.example.com/tariff");
    const written = readFileSync(join(home, "tariff-site/manifest.xml"), "utf8");
    expect(written).toContain("https://tools.example.com/tariff/taskpane.html");
    expect(written).not.toContain("localhost");
  });
});
