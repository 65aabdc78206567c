import { buildSync } from "esbuild";

/** The exports of a module that needs Univer, which depends on ES modules that Jest cannot load. */
export function requireBundled(entry) {
  const options = { bundle: true, platform: "node", mainFields: ["module", "main"], write: false };
  const [{ text }] = buildSync({ ...options, entryPoints: [entry] }).outputFiles;
  const bundle = { exports: {} };
  new Function("module", "require", text)(bundle, require);
  return bundle.exports;
}
