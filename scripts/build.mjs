// Usage: node scripts/build.mjs [target…] [--dev] [--out FOLDER]
// Builds the static site into FOLDER/dist, and the library and the command into FOLDER/lib.
import { mkdirSync, rmSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { writeNotices } from "./build/notices.mjs";
import { buildCommand, buildLibrary, buildTypes } from "./build/package.mjs";
import { buildHelp } from "./build/help.mjs";
import { buildWorkbench } from "./build/workbench.mjs";
import { ROOT } from "./paths.mjs";

const TARGETS = {
  library: { folder: "lib", build: buildLibrary },
  types: { folder: "lib", build: buildTypes },
  command: { folder: "lib", build: buildCommand },
  help: { folder: "dist", build: buildHelp },
  workbench: { folder: "dist", build: buildWorkbench },
  addin: { folder: "dist", build: async (options) => (await import("./build/addin.mjs")).buildAddin(options) },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { dev: { type: "boolean" }, out: { type: "string" } },
});
const isWhole = positionals.length === 0;
const names = isWhole ? Object.keys(TARGETS) : positionals;
const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) {
  console.error(`There is no target named ${unknown}. The targets are ${Object.keys(TARGETS).join(", ")}.`);
  process.exit(2);
}

await import("./generate.mjs");

async function buildFolder(folder) {
  const out = join(resolve(values.out ?? ROOT), folder);
  if (isWhole) rmSync(out, { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  const sources = await Promise.all(
    names.filter((name) => TARGETS[name].folder === folder).map((name) => buildTarget(name, out)),
  );
  if (isWhole) writeNotices(out, sources.flat());
}

async function buildTarget(name, out) {
  const start = performance.now();
  try {
    const sources = await TARGETS[name].build({ out, dev: values.dev });
    console.log(`Built ${name} into ${relative(".", out)} in ${((performance.now() - start) / 1000).toFixed(1)} s`);
    return sources;
  } catch (error) {
    console.error(`Could not build ${name}:\n${error.message}`);
    process.exitCode = 1;
    return [];
  }
}

await Promise.all([...new Set(names.map((name) => TARGETS[name].folder))].map(buildFolder));
