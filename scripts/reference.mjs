// Writes docs/functions.md. With --print it writes to standard output, which is how a test sees that the page is current.
import { readFileSync, writeFileSync } from "node:fs";
import { referenceMarkdown } from "./function-reference.mjs";
import { inRoot } from "./paths.mjs";

const page = referenceMarkdown(JSON.parse(readFileSync(inRoot("generated/function-help.json"), "utf8")));
if (process.argv.includes("--print")) process.stdout.write(page);
else writeFileSync(inRoot("docs/functions.md"), page);
