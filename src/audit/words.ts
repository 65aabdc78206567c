import type { Scope } from "../tables/carrier-invoice";
import { countText } from "../values/text";
import type { Audit, Finding, Reason } from "./types";

export const REASON_TITLES: Record<Reason, string> = {
  rate: "Wrong rate",
  quantity: "Wrong quantity",
  arithmetic: "Wrong arithmetic",
  duplicate: "Billed twice",
  "not owed": "Not owed",
  missing: "Not billed",
};

/** The usage that a line is for. */
export const scopeText = ({ customer, endOffice, direction, traffic, jurisdiction }: Scope) =>
  [customer, endOffice, direction, traffic, jurisdiction].filter(Boolean).join(", ");

export const largestFirst = <One extends Finding>(findings: readonly One[]) =>
  [...findings].sort((a, b) => b.difference.abs().comparedTo(a.difference.abs()));

/** The unverified lines that are above a federal ceiling. They are numbered on from the last finding. */
export const aboveCeilingLines = ({ findings, unverified }: Audit) =>
  unverified
    .flatMap(({ line, aboveCeiling }) => (aboveCeiling ? { line, ...aboveCeiling } : []))
    .map((one, index) => ({ ...one, number: findings.length + index + 1 }));

/** Numbers in order, with three or more in a row as one run: `2`, `3`, `7-90`. */
export function runsOf(numbers: readonly number[]): { text: string; count: number }[] {
  const runs: [first: number, last: number][] = [];
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs.flatMap(([first, last]) =>
    last - first > 1
      ? { text: `${first}-${last}`, count: last - first + 1 }
      : [...new Set([first, last])].map((number) => ({ text: String(number), count: 1 })),
  );
}

export const MOST_RUNS = 6;

/** `2, 3, 7-90`, and past a few runs a count of the rest. */
export function rowsText(rows: readonly number[]): string {
  const runs = runsOf(rows);
  const rest = runs.slice(MOST_RUNS).reduce((total, { count }) => total + count, 0);
  const first = runs.slice(0, MOST_RUNS).map(({ text }) => text);
  return `${first.join(", ")}${rest > 0 ? ` and ${countText(rest)} more` : ""}`;
}

/** `row 2` or `rows 2, 3`. */
export const namedRows = (rows: readonly number[]) => `${new Set(rows).size === 1 ? "row" : "rows"} ${rowsText(rows)}`;
