import { spawnSync } from "node:child_process";
import { ROOT } from "./paths.mjs";

/** Runs a script with this Node, from the project's folder. Returns its exit code. */
export function runNode(args, options) {
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", ...options }).status ?? 1;
}
