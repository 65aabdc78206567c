// Usage: node scripts/test.mjs TIER… [Jest's arguments]
// Runs those tiers of jest.config.js on the build that has just been made.
import jestConfig from "../jest.config.js";
import { findChromium } from "./find-chromium.js";
import { inRoot, ROOT } from "./paths.mjs";
import { runNode } from "./run.mjs";

const given = process.argv.slice(2);
const firstOther = given.findIndex((word) => !jestConfig.projects.some(({ displayName }) => displayName === word));
const tiers = given.splice(0, firstOther < 0 ? given.length : firstOther);

const hasBrowser = Boolean(findChromium());
process.exitCode = runNode([inRoot("node_modules/jest/bin/jest.js"), ...given, "--selectProjects", ...tiers], {
  env: { ...process.env, TARIFF_BUILD: ROOT },
});
if (!hasBrowser) {
  const outcome = process.env.CI ? "FAILED, since CI is set" : "were SKIPPED";
  console.log(`\nThe browser tests ${outcome}: there is no Chromium on PATH. Install it, or set CHROMIUM to its path.`);
}
