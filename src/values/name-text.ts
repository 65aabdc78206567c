import { cellText, type Cell } from "./cell";

/** Takes off what cannot be seen, and the `.0` that a data frame puts on a code, lest one name be taken for two. */
export function tidyName(cell: Cell): string {
  return cellText(cell)
    .normalize()
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\u00ad\u200b\u200e\u200f]/gu, "")
    .trim()
    .replace(/^(\d+)\.0$/, "$1");
}
