import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(__dirname, "../..");

const built = new Map();

/** A new folder, which is removed when the run ends. */
export const scratchFolder = () => mkdtempSync(join(process.env.TARIFF_SCRATCH, "test-"));

/**
 * A folder whose dist/ and lib/ hold these build targets. `npm test` builds everything once and names the folder in
 * TARIFF_BUILD. Under Jest alone, each run builds just what its tests ask for.
 */
export function buildFolder(...targets) {
  if (process.env.TARIFF_BUILD) return process.env.TARIFF_BUILD;
  const key = targets.join(" ");
  if (!built.has(key)) {
    const out = scratchFolder();
    execFileSync(process.execPath, ["scripts/build.mjs", ...targets, "--dev", "--out", out], { cwd: ROOT });
    built.set(key, out);
  }
  return built.get(key);
}
