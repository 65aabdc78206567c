import { buildSync } from "esbuild";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ROOT } from "./build";

/** A module with all that it imports, as one script. It is made once for the whole run. */
export function bundleOf(entry, options) {
  const file = join(process.env.TARIFF_SCRATCH, relative(ROOT, entry).replace(/\W/g, "-"));
  if (!existsSync(file)) {
    const define = { "process.env.NODE_ENV": '"production"' };
    const [{ contents }] = buildSync({
      bundle: true,
      write: false,
      define,
      entryPoints: [entry],
      ...options,
    }).outputFiles;
    // Another worker may be making the same one.
    writeFileSync(`${file}.${process.pid}`, contents);
    renameSync(`${file}.${process.pid}`, file);
  }
  return readFileSync(file, "utf8");
}

/** The exports of a module that needs Univer, which depends on ES modules that Jest cannot load. */
export function requireBundled(entry) {
  const bundle = { exports: {} };
  new Function("module", "require", bundleOf(entry, { platform: "node", mainFields: ["module", "main"] }))(
    bundle,
    require,
  );
  return bundle.exports;
}
