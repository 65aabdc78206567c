import { createHash } from "node:crypto";
import { copyFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import webpack from "webpack";
import configure from "../../webpack.config.js";
import { inRoot } from "../paths.mjs";

const digest = (files) =>
  files
    .reduce((hash, file) => hash.update(readFileSync(file)), createHash("sha256"))
    .digest("hex")
    .slice(0, 10);

/** Names this release of the source, so that the pane can tell whether functions.js is of the same one. */
function buildName() {
  const files = readdirSync(inRoot("src"), { recursive: true }).filter((name) => /\.(tsx?|json)$/.test(name));
  return digest(files.sort().map((name) => inRoot("src", name)));
}

/** Builds the add-in into `out`. Resolves to the source files that went into it. */
export async function buildAddin({ out, dev }) {
  const compiler = webpack(configure({ out, dev, build: buildName() }));
  const stats = await promisify(compiler.run.bind(compiler))();
  const { chunks, chunkGraph } = stats.compilation;
  const sources = [...chunks]
    .flatMap((chunk) => chunkGraph.getChunkModules(chunk))
    .flatMap((module) => module.modules ?? module)
    .flatMap((module) => module.resource ?? []);
  const errors = stats.hasErrors() && stats.toString("errors-only");
  await promisify(compiler.close.bind(compiler))();
  if (errors) throw new Error(errors);

  // A new page must not be given a script from Excel's cache.
  const page = readFileSync(inRoot("src/addin/taskpane.html"), "utf8");
  const versioned = (_, name) => `src="${name}?v=${digest([join(out, name)])}"`;
  writeFileSync(join(out, "taskpane.html"), page.replace(/src="(\w+\.js)"/g, versioned));
  copyFileSync(inRoot("manifest.xml"), join(out, "manifest.xml"));
  const metadata = JSON.parse(readFileSync(inRoot("generated/functions.json"), "utf8"));
  writeFileSync(join(out, "functions.json"), JSON.stringify(metadata));
  cpSync(inRoot("assets"), join(out, "assets"), { recursive: true });
  return sources;
}
