import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import configure from "../../webpack.config.js";
import { inRoot } from "../paths.mjs";

/** Builds the add-in into `out`. Resolves to the source files that went into it. */
export async function buildAddin({ out, dev }) {
  const compiler = webpack(configure({ out, dev }));
  const stats = await promisify(compiler.run.bind(compiler))();
  const { chunks, chunkGraph } = stats.compilation;
  const sources = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.resource ?? []);
  const errors = stats.hasErrors() && stats.toString("errors-only");
  await promisify(compiler.close.bind(compiler))();
  if (errors) throw new Error(errors);

  copyFileSync(inRoot("src/addin/taskpane.html"), join(out, "taskpane.html"));
  copyFileSync(inRoot("manifest.xml"), join(out, "manifest.xml"));
  copyFileSync(inRoot("generated/functions.json"), join(out, "functions.json"));
  cpSync(inRoot("assets"), join(out, "assets"), { recursive: true });
  return sources;
}
