// The pieces of SQL that every dialect writes alike.
import type { Dialect } from "./dialects";

export function indent(sql: string): string {
  return `  ${sql.replaceAll("\n", "\n  ")}`;
}

export type Branch = readonly [condition: string, result: string];

/** NULL when no branch holds and there is no `otherwise`. */
export function cases(branches: readonly Branch[], otherwise?: string): string {
  const lines = branches.map(([condition, result]) => `WHEN ${condition} THEN ${result}`);
  return `CASE\n${indent([...lines, ...(otherwise ? [`ELSE ${otherwise}`] : [])].join("\n"))}\nEND`;
}

export function isOneOf(dialect: Dialect, value: string, texts: readonly (string | number)[]): string {
  return `${value} IN (${texts.map((text) => dialect.text(String(text))).join(", ")})`;
}

/** Columns to work out, by the names that later steps know them by. */
export type Fields = Record<string, string>;

export function selectList(fields: Fields): string[] {
  return Object.entries(fields).map(([name, value]) => `${value} AS ${name}`);
}

export function select(items: readonly string[], from: string): string {
  return `SELECT\n${indent(items.join(",\n"))}\nFROM ${from}`;
}
