import { cellText, isErrorValue, nameKey, type Cell } from "../values/cell";

const LONGEST_HEADER = 255;

/** The wordings of each column, best first. The column's own name need not be listed. */
export type Wordings<Column extends string> = Record<Column, readonly string[]>;

export interface HeaderMatch<Column extends string> {
  /** Where each column that was found stands, counted from 0. */
  found: Partial<Record<Column, number>>;
  /** For a column that several headers could serve, those that were not taken. */
  passedOver: Partial<Record<Column, number[]>>;
}

/** A header's words in lower case, one space apart: `origCalled_Num2` is `orig called num 2`. */
export function headerWords(header: string): string {
  const parted = header.replace(/([a-z])([A-Z])(?![A-Z]N\b)|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4").toLowerCase();
  return (parted.match(/\p{L}+|\p{N}+/gu) ?? []).join(" ");
}

const NOTE_WORDS =
  /^(no|n|ref|id|row|line|item no|by|owner)$|\b(notes?|comments?|remarks?|memo|descr\w*|details?|explanation|reason|source|section|page|cit(e|ation)|reference|ticket|usoc|gl|contact|e ?mail|phone|author|(enter|updat|modifi|approv|check|review|prepar|chang|creat|receiv|report)ed (by|on|at)|last (updated|modified))\b/;

/** True for a header over remarks, which change no figure. */
export const isNoteHeader = (header: string) =>
  header.trim() === "#" || (NOTE_WORDS.test(headerWords(header)) && !isErrorValue(header));

/** A column as a setting names it: by its header, which outlasts a change of order, or else by its number. */
export function columnChoice(headers: readonly string[], index: number): string {
  const header = headers[index] ?? "";
  const isClear = /\p{L}/u.test(header) && nameKey(header) !== "none";
  const isOnly = headers.filter((other) => nameKey(other) === nameKey(header)).length === 1;
  return isClear && isOnly ? header : String(index + 1);
}

/** Where the column that a setting names stands. A number is a place, whatever the first row holds. */
export function columnChosen(choice: string, headers: readonly string[]): number | undefined {
  if (/^[1-9]\d*$/.test(choice) && Number(choice) <= headers.length) return Number(choice) - 1;
  const named = headers.findIndex((header) => header !== "" && nameKey(header) === nameKey(choice));
  return named < 0 ? undefined : named;
}

/** A column as a message names it, with the whole of its header. */
export function columnTitle(headers: readonly string[], index: number): string {
  return headers[index] ? `"${headers[index].slice(0, LONGEST_HEADER)}" (column ${index + 1})` : `column ${index + 1}`;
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

/** Where each of some columns stands in a row, for those that have no other wording. */
export function placesOf(row: readonly Cell[], names: readonly string[]): (number | undefined)[] {
  const { found } = matchHeader(row, Object.fromEntries(names.map((name) => [name, []])));
  return names.map((name) => found[name]);
}
