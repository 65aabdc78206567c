// The pieces of SQL that every dialect writes alike.
import type { Dialect } from "./dialects";

export function indent(sql: string): string {
  return `  ${sql.replaceAll("\n", "\n  ")}`;
}

export type Branch = readonly [condition: string, result: string];

/** NULL when no branch holds and there is no `otherwise`. A branch that is `false` is left out. */
export function cases(branches: readonly (Branch | false)[], otherwise?: string): string {
  const lines = branches.flatMap((branch) => (branch ? `WHEN ${branch[0]} THEN ${branch[1]}` : []));
  if (lines.length === 0) return otherwise ?? "NULL";
  return `CASE\n${indent([...lines, ...(otherwise ? [`ELSE ${otherwise}`] : [])].join("\n"))}\nEND`;
}

export function isOneOf(dialect: Dialect, value: string, texts: readonly (string | number)[]): string {
  return `${value} IN (${texts.map((text) => dialect.text(String(text))).join(", ")})`;
}

/** Columns to work out, by the names that later steps know them by. */
export type Fields = Record<string, string>;

/** What one step adds to each row, and why. It may use the fields of earlier steps only. */
export type Stage = readonly [purpose: string, fields: Fields];

/** A user's or a tariff's own words go into a comment or a message only as letters, digits and a few marks. */
export function plainWords(text: string): string {
  return text.replace(/[^\p{L}\p{N} .,:&/_+-]/gu, " ");
}

export function selectList(fields: Fields): string[] {
  return Object.entries(fields).map(([name, value]) => `${value} AS ${name}`);
}

export function select(items: readonly string[], from: string): string {
  return `SELECT\n${indent(items.join(",\n"))}\nFROM ${from}`;
}
