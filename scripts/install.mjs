// Installs the locked packages unless they are there already. It imports none of them, so it runs on a fresh clone.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { inRoot, ROOT } from "./paths.mjs";

const read = (...path) => JSON.parse(readFileSync(inRoot(...path), "utf8"));
const { packages } = read("package-lock.json");

function isInstalled(name) {
  const folder = `node_modules/${name}`;
  return (
    existsSync(inRoot(folder, "package.json")) && read(folder, "package.json").version === packages[folder].version
  );
}

if (!Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies }).every(isInstalled)) {
  console.error("Installing the packages. This happens once.");
  // No package here needs its install script. The last two flags undo those of an npm command that may have called us.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false";
  process.exitCode = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] }).status ?? 1;
}
