import { harmlessLines } from "./text";

/** JSON leaves some control characters bare. Spelling them out changes no value. */
export function jsonText(value: unknown): string {
  return `${harmlessLines(JSON.stringify(value, null, 2))}\n`;
}

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

const indented = (value: unknown, indent: string) =>
  harmlessLines(JSON.stringify(value, null, 2)).replaceAll("\n", `\n${indent}`);

/** The text of `jsonText`, with each item of the record's lists made only when it is reached. They need not be arrays. */
export function* jsonParts(record: object): Generator<string> {
  let before = "{";
  for (const [name, value] of Object.entries(record)) {
    if (value === undefined) continue;
    yield `${before}\n  ${indented(name, "")}: `;
    before = ",";
    if (!isList(value)) {
      yield indented(value, "  ");
      continue;
    }
    let beforeItem = "[";
    for (const item of value) {
      yield `${beforeItem}\n    ${indented(item, "    ")}`;
      beforeItem = ",";
    }
    yield beforeItem === "[" ? "[]" : "\n  ]";
  }
  yield before === "{" ? "{}\n" : "\n}\n";
}
