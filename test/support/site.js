import { join } from "node:path";
import { serveSite } from "../../src/cli/site/serve";
import { buildFolder } from "./build";

/** Serves these build targets on a free port of loopback. Resolves to `{ url, files, close }`. */
export function serveBuild(...targets) {
  return serveSite(join(buildFolder(...targets), "dist"), { port: 0 });
}
