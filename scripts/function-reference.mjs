// The function reference, as Markdown for docs/ and as the page that each function's help link opens.
const INTRODUCTION = [
  "Each function is in the TARIFF namespace. An argument in square brackets may be left out.",
  "An argument that takes one value also takes a range, and the result then spills row by row. A factor is a number from 0 to 1, or text such as 40%. A date is a date cell, or text such as 2023-07-01. A date comes back as a serial number, so give its cell a date format.",
  "Bad input gives #VALUE!, and a figure that is not on hand gives #N/A. Excel shows the cause beside the cell. The results are not legal advice.",
];

const LONGEST_RESULT = 12;

function inFormula(value) {
  if (Array.isArray(value))
    return `{${value.map((row) => row.map((cell) => inFormula(cell ?? "")).join(",")).join(";")}}`;
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  return value === null ? "" : String(value).replace("true", "TRUE").replace("false", "FALSE");
}

/** What both forms show of one function. */
function entry({ name, description, parameters, examples }) {
  const written = (parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name);
  return {
    name,
    description,
    summary: description.split(/(?<=\.) (?=[A-Z])/)[0],
    signature: `TARIFF.${name}(${parameters.map(written).join(", ")})`,
    parameters: parameters.map((parameter) => [written(parameter), parameter.description]),
    examples: examples.map(({ args, result }) => ({
      formula: `=TARIFF.${name}(${args.map(inFormula).join(", ")})`,
      result: Array.isArray(result) && result.length > LONGEST_RESULT ? `${result.length} rows` : inFormula(result),
    })),
  };
}

const exampleLines = (examples) => examples.map(({ formula, result }) => `${formula}\n  → ${result}`).join("\n");

export function referenceMarkdown(functions) {
  const text = (words) => words.replace(/[\\|*_<]/g, "\\$&");
  const table = (header, rows) =>
    [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  const entries = functions.map(entry);
  const sections = entries.flatMap(({ name, description, signature, parameters, examples }) => [
    `## ${name}`,
    `\`${signature}\``,
    text(description),
    ...(parameters.length > 0
      ? [
          table(
            ["Argument", "Meaning"],
            parameters.map(([argument, meaning]) => [`\`${argument}\``, text(meaning)]),
          ),
        ]
      : []),
    ...(examples.length > 0 ? [`\`\`\`text\n${exampleLines(examples)}\n\`\`\``] : []),
  ]);
  const contents = entries.map(({ name, summary }) => [`[${name}](#${name.toLowerCase()})`, text(summary)]);
  return `${[
    "<!-- `npm run docs` writes this page from the JSDoc in src/functions. -->",
    "# Functions",
    ...INTRODUCTION,
    table(["Function", "Gives"], contents),
    ...sections,
  ].join("\n\n")}\n`;
}

export function referenceHtml(functions) {
  const text = (words) => words.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const list = (pairs) =>
    `<dl>${pairs.map(([term, meaning]) => `<dt>${term}</dt><dd>${text(meaning)}</dd>`).join("\n")}</dl>`;
  const entries = functions.map(entry);
  const sections = entries.map(({ name, description, signature, parameters, examples }) =>
    [
      `<section id="${name.toLowerCase()}"><h2>${name}</h2>`,
      `<pre>${text(signature)}</pre><p>${text(description)}</p>`,
      parameters.length > 0 ? list(parameters.map(([argument, meaning]) => [`<code>${argument}</code>`, meaning])) : "",
      examples.length > 0 ? `<pre>${text(exampleLines(examples))}</pre>` : "",
      "</section>",
    ].join("\n"),
  );
  const contents = entries.map(({ name, summary }) => [`<a href="#${name.toLowerCase()}">${name}</a>`, summary]);
  return [...INTRODUCTION.map((words) => `<p>${text(words)}</p>`), `<nav>${list(contents)}</nav>`, ...sections].join(
    "\n",
  );
}
