// The parts that run in Node: the command, the library and the library's types.
import { execFile } from "node:child_process";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { inRoot, ROOT } from "../paths.mjs";
import { bundle } from "./bundle.mjs";

const NODE = { platform: "node", target: "node20" };

/** Libraries are bundled and each subcommand is a chunk, so that a run loads only what it uses. */
export async function buildCommand({ out, dev }) {
  const sources = await bundle({
    ...NODE,
    dev,
    entryPoints: { tariff: "src/cli/main.ts", thread: "src/cli/thread.ts" },
    outdir: join(out, "command"),
    outExtension: { ".js": ".mjs" },
    format: "esm",
    splitting: true,
    // The CommonJS libraries in the bundle require Node's own modules.
    banner: {
      js: '#!/usr/bin/env node\nimport { createRequire as makeRequire } from "node:module"; const require = makeRequire(import.meta.url);',
    },
  });
  chmodSync(join(out, "command/tariff.mjs"), 0o755);
  return sources;
}

/** The ES module passes on the CommonJS one, so a program that loads both has one `TariffError` class. */
export async function buildLibrary({ out }) {
  const sources = await bundle({
    ...NODE,
    minify: false,
    // This writes constants into the row loop.
    minifySyntax: true,
    entryPoints: ["src/index.ts"],
    outfile: join(out, "index.js"),
    format: "cjs",
    external: ["decimal.js", "zod"],
  });
  writeFileSync(join(out, "index.mjs"), 'export * from "./index.js";\n');
  return sources;
}

export async function buildTypes({ out }) {
  const options = ["--project", "tsconfig.types.json", "--outDir", join(out, "types")];
  await promisify(execFile)(process.execPath, [inRoot("node_modules/typescript/bin/tsc"), ...options], {
    cwd: ROOT,
  }).catch((error) => {
    throw new Error(error.stdout || error.message);
  });
  writeFileSync(join(out, "index.d.mts"), 'export * from "./types/index.js";\n');
  return [];
}
