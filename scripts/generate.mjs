// Reads the JSDoc of the custom functions and writes generated/functions.json, for Excel, and
// generated/function-help.json, for the pane, the workbench and the reference page.
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { parseTree } from "custom-functions-metadata";
import ts from "typescript";

const SOURCE = new URL("../src/functions/", import.meta.url);
/** The manifest's address too. `tariff serve` and `tariff deploy` put the site's own in its place. */
const HELP_PAGE = "https://localhost:3000/help.html";
const OUTPUT = new URL("../generated/", import.meta.url);

/** Microsoft's generator takes no type aliases, so it is shown any[][] in their place. */
function excelMetadata(source, file) {
  const { functions, extras } = parseTree(
    source.replace(/(?<=: )\w*(?:Argument|Answer)\b(?:<[^>]*>)?/g, "any[][]"),
    file,
  );
  const errors = extras.flatMap((extra) => extra.errors);
  if (errors.length > 0) throw new Error(`${file}: ${errors.join("; ")}`);
  return functions;
}

const typeWords = (type) => [...type.getText().matchAll(/"([^"]*)"/g)].map((match) => match[1]);

/** An example reads `NAME(JSON arguments) => JSON result`. */
function example(name, tag) {
  const text = ts.getTextOfJSDocComment(tag.comment);
  const match = new RegExp(`^${name}\\((.*)\\)\\s*=>\\s*(.*)$`, "s").exec(text.trim());
  if (!match) throw new Error(`${name}: cannot read the example "${text}"`);
  return { args: JSON.parse(`[${match[1]}]`), result: JSON.parse(match[2]) };
}

function help(metadata, declaration) {
  const { name, description } = metadata;
  const parameters = metadata.parameters.map((parameter, index) => {
    const { type } = declaration.parameters[index];
    const kind = /^(\w*)Argument/.exec(type.getText())[1].toLowerCase() || "any";
    if (!parameter.description) throw new Error(`${name}: ${parameter.name} has no help text`);
    const choices = kind === "choice" ? { choices: typeWords(type) } : {};
    return {
      name: parameter.name,
      description: parameter.description,
      optional: parameter.optional === true,
      kind,
      ...choices,
    };
  });
  const examples = ts.getJSDocTags(declaration).filter((tag) => tag.tagName.text === "example");
  return {
    name,
    description,
    result: typeWords(declaration.type)[0],
    parameters,
    examples: examples.map((tag) => example(name, tag)),
  };
}

function write(file, value) {
  const partial = new URL(`${file}.${process.pid}`, OUTPUT);
  writeFileSync(partial, `${JSON.stringify(value, null, 2)}\n`);
  renameSync(partial, new URL(file, OUTPUT));
}

const found = [];
for (const file of readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
  const source = readFileSync(new URL(file, SOURCE), "utf8");
  if (!source.includes("@customfunction")) continue;
  const declarations = ts
    .createSourceFile(file, source, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isFunctionDeclaration);
  for (const metadata of excelMetadata(source, file)) {
    const oneLine = (text) => text?.replace(/\s+/g, " ").trim();
    metadata.description = oneLine(metadata.description);
    for (const parameter of metadata.parameters) parameter.description = oneLine(parameter.description);
    found.push({
      metadata,
      help: help(
        metadata,
        declarations.find(({ name }) => name.text === metadata.name),
      ),
    });
  }
}
found.sort((a, b) => a.help.name.localeCompare(b.help.name, "en"));

mkdirSync(OUTPUT, { recursive: true });
write("functions.json", {
  // Without this Excel keeps an error cell from the function, which then cannot say where the error is.
  allowErrorForDataTypeAny: true,
  functions: found.map(({ metadata }) => ({ ...metadata, helpUrl: `${HELP_PAGE}#${metadata.name.toLowerCase()}` })),
});
write(
  "function-help.json",
  found.map(({ help }) => help),
);
