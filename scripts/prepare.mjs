// npm runs this before it packs the project and when it installs the project from git, and both need a build.
// It also runs it after a plain install in a checkout, which does not.
import { realpathSync } from "node:fs";
import { ROOT } from "./paths.mjs";
import { runNode } from "./run.mjs";

const { npm_command: command, npm_config_global: isGlobal, npm_config_local_prefix: project = ROOT } = process.env;
const isPlainInstall = !["pack", "publish", "link"].includes(command) && !isGlobal && realpathSync(project) === ROOT;

if (!isPlainInstall) {
  // The build reports on standard error, because standard output carries the name of the tarball.
  const run = (script) => runNode([script], { stdio: ["ignore", 2, 2] });
  process.exitCode = run("scripts/install.mjs") || run("scripts/build.mjs");
}
