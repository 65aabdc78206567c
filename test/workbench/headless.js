import { join } from "node:path";
import { buildSync } from "esbuild";

// Univer depends on ES modules that Jest cannot load, so the engine is bundled first.
const { outputFiles } = buildSync({
  entryPoints: [join(__dirname, "../../src/workbench/headless.ts")],
  bundle: true,
  platform: "node",
  mainFields: ["module", "main"],
  write: false,
});
const bundle = { exports: {} };
new Function("module", "require", outputFiles[0].text)(bundle, require);

export const { openHeadless } = bundle.exports;
