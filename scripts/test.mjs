// Runs Jest on the build that `npm test` has just made. Arguments go to Jest.
import { findChromium } from "./find-chromium.js";
import { inRoot, ROOT } from "./paths.mjs";
import { runNode } from "./run.mjs";

const hasBrowser = Boolean(findChromium());
process.exitCode = runNode([inRoot("node_modules/jest/bin/jest.js"), ...process.argv.slice(2)], {
  env: { ...process.env, TARIFF_BUILD: ROOT },
});
if (!hasBrowser) {
  const outcome = process.env.CI ? "FAILED, since CI is set" : "were SKIPPED";
  console.log(`\nThe browser tests ${outcome}: there is no Chromium on PATH. Install it, or set CHROMIUM to its path.`);
}
