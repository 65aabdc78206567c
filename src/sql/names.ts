import { quote } from "../values/cell";
import { badInput } from "../values/errors";
import type { Dialect } from "./dialects";

const PART = /"((?:[^"]|"")+)"|([^."][^.]*)/g;
const DOTTED = new RegExp(`^(?:${PART.source})(?:\\.(?:${PART.source}))*$`);
/** Spark puts a variable's value in place of `${…}` before it reads any quoting. */
const UNQUOTABLE = /\p{Cc}|\$\{/u;

export function quotedName(dialect: Dialect, name: string): string {
  if (name === "" || UNQUOTABLE.test(name)) {
    throw badInput(
      `${quote(name)} cannot be the name of a table or column. Give one with no control character and no "\${".`,
    );
  }
  return dialect.name(name);
}

/** Quotes each part of a name such as `billing.calls`. */
export function quotedTable(dialect: Dialect, table: string): string {
  if (!DOTTED.test(table)) {
    throw badInput(`The table is ${quote(table)}. Write its name, such as calls, billing.calls or "calls.csv".`);
  }
  return [...table.matchAll(PART)]
    .map(([, inQuotes, bare = ""]) => quotedName(dialect, inQuotes?.replaceAll('""', '"') ?? bare))
    .join(".");
}
