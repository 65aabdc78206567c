import { cellText, nameKey, type Cell } from "./cell";

/** Takes off what cannot be seen, and the `.0` that a data frame puts on a code, so that one name is not taken for two. */
export function tidyName(cell: Cell): string {
  return cellText(cell)
    .normalize()
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\u00ad\u200b\u200e\u200f]/gu, "")
    .trim()
    .replace(/^(\d+)\.0$/, "$1");
}

/** True when the texts hold every word of the query, whatever its letter case and punctuation. */
export function matches(query: string, ...texts: (string | undefined)[]): boolean {
  const keys = texts.map((text) => nameKey(text ?? ""));
  return query.split(/\s+/).every((word) => keys.some((key) => key.includes(nameKey(word))));
}
