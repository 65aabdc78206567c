import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { referenceHtml } from "../function-reference.mjs";
import { inRoot } from "../paths.mjs";

export function buildHelp({ out }) {
  const functions = JSON.parse(readFileSync(inRoot("generated/function-help.json"), "utf8"));
  const page = readFileSync(inRoot("src/addin/help.html"), "utf8");
  writeFileSync(
    join(out, "help.html"),
    page.replace("<!-- reference -->", () => referenceHtml(functions)),
  );
  return [];
}
