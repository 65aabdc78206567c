// Writes the pages of docs/ that come from the source.
import { buildSync } from "esbuild";
import { readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { referenceMarkdown } from "./function-reference.mjs";
import { inRoot } from "./paths.mjs";

await import("./generate.mjs");
const functions = JSON.parse(readFileSync(inRoot("generated/function-help.json"), "utf8"));
writeFileSync(inRoot("docs/functions.md"), referenceMarkdown(functions));

const entryPoints = [inRoot("src/tariffs/json-schema.ts")];
const [{ text }] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;
const { tariffJsonSchema } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
const schema = await format(JSON.stringify(tariffJsonSchema()), { parser: "json", printWidth: 120 });
writeFileSync(inRoot("docs/tariff.schema.json"), schema);
