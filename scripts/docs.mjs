// Writes the pages of docs/ that come from the source.
import { readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import { referenceMarkdown } from "./function-reference.mjs";
import { inRoot } from "./paths.mjs";

await import("./generate.mjs");
const functions = JSON.parse(readFileSync(inRoot("generated/function-help.json"), "utf8"));
writeFileSync(inRoot("docs/functions.md"), referenceMarkdown(functions));

const entryPoints = [inRoot("src/tariffs/parse.ts")];
const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
const { tariffJsonSchema } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
writeFileSync(inRoot("docs/tariff.schema.json"), `${JSON.stringify(tariffJsonSchema(), null, 2)}\n`);
