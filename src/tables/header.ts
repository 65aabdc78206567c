import { cellText, nameKey, type Cell } from "../values/cell";

/** The wordings of each column, best first. The column's own name need not be listed. */
export type Wordings<Column extends string> = Record<Column, readonly string[]>;

export interface HeaderMatch<Column extends string> {
  /** Where each column that was found stands, counted from 0. */
  found: Partial<Record<Column, number>>;
  /** For a column that several headers could serve, those that were not taken. */
  passedOver: Partial<Record<Column, number[]>>;
}

/** Finds columns by name in one row, in any case, order and spacing. The best wording wins, then the leftmost. */
export function matchHeader<Column extends string>(
  row: readonly Cell[],
  wordings: Wordings<Column>,
): HeaderMatch<Column> {
  const keys = row.map((cell) => nameKey(cellText(cell)));
  const match: HeaderMatch<Column> = { found: {}, passedOver: {} };
  for (const column of Object.keys(wordings) as Column[]) {
    const wanted = new Set([column, ...wordings[column]].map(nameKey));
    const [best, ...others] = [...wanted].flatMap((name) =>
      keys.flatMap((key, index) => (key === name ? [index] : [])),
    );
    if (best !== undefined) match.found[column] = best;
    if (others.length > 0) match.passedOver[column] = others;
  }
  return match;
}
