import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json";
import { writeNotices } from "../../scripts/build/notices.mjs";
import { buildFolder, ROOT, scratchFolder } from "../support/build";

const read = (...path) => readFileSync(join(...path), "utf8");
const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0];

test("The runtime dependencies are just those that the library loads", () => {
  const required = [...read(buildFolder("library"), "lib/index.js").matchAll(/\brequire\("([^"]+)"\)/g)];
  expect([...new Set(required.map(([, name]) => packageOf(name)))].sort()).toEqual(Object.keys(manifest.dependencies));
});

test("Every development dependency is used", () => {
  const folders = ["src", "test", "scripts", "bench"];
  const files = folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const code = [...files, ...readdirSync(ROOT)]
    .filter((name) => /\.(?:m?js|tsx?)$/.test(name))
    .map((name) => read(ROOT, name))
    .join("\n");
  const commands = Object.values(manifest.scripts).join(" ").split(" ");
  const { packages } = JSON.parse(read(ROOT, "package-lock.json"));
  const names = Object.keys(manifest.devDependencies);
  const peers = names.flatMap((name) => Object.keys(packages[`node_modules/${name}`].peerDependencies ?? {}));
  const isUsed = (name) =>
    new RegExp(`(?:"|node_modules/)${name}["/]`).test(code) ||
    [...commands, ...peers].includes(name) ||
    Object.keys(packages[`node_modules/${name}`].bin ?? {}).some((program) => commands.includes(program)) ||
    name.startsWith("@types/");
  expect(names.filter((name) => !isUsed(name))).toEqual([]);
});

test("The lock file matches package.json and names no registry", () => {
  const lock = read(ROOT, "package-lock.json");
  const { dependencies, devDependencies } = JSON.parse(lock).packages[""];
  expect([dependencies, devDependencies]).toEqual([manifest.dependencies, manifest.devDependencies]);
  expect(lock).not.toContain('"resolved"');
});

describe("The build's licence check", () => {
  function ship(license) {
    const out = scratchFolder();
    const folder = join(out, "node_modules/sample");
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "sample", version: "1.0.0", license }));
    writeFileSync(join(folder, "LICENSE.md"), "The terms.");
    writeNotices(out, [join(folder, "index.js"), join(ROOT, "src/index.ts")]);
    return read(out, "THIRD-PARTY-NOTICES.txt");
  }

  test.each(["MIT", "(GPL-3.0 OR MIT)", "(MIT AND Zlib)"])("writes a notice for a package under %s", (license) => {
    expect(ship(license)).toContain(`== sample 1.0.0 (${license}) ==\n\nThe terms.`);
  });

  test.each(["GPL-3.0", "(MIT AND GPL-3.0)", "SEE LICENSE IN LICENSE.md", undefined])(
    "refuses one under %s",
    (license) => {
      expect(() => ship(license)).toThrow("sample may not be shipped");
    },
  );
});
