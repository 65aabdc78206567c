import { cellText, nameKey, type Cell } from "../../values/cell";
import { parseDateText } from "../../values/date-text";

const TOTAL = String.raw`(?:(?:grand|sub|report|daily|monthly|page)[ -]?)?totals?`;
const TOTAL_ALONE = new RegExp(
  String.raw`^[\s*=-]*(?:${TOTAL}(?: (?:for|of|all) .*| (?:minutes|seconds|mou|usage|calls))?|sum)[\s*=:-]*$`,
  "i",
);
const TOTAL_OF = new RegExp(String.raw`^(?:(.+?) ${TOTAL}|${TOTAL}:? (.+)):?$`, "i");
const TRAILER =
  /^(#(?![a-z/0]+[!?]?$|#*$)|\*|\/\/|[-=_]{3}|end\b|eof\b|trailer|trl\b|footer|page \d|(report )?(generated|printed|exported|created|run)\b|(notes?|source):|\(?[\d,]+ (rows?|records?|lines?|calls?)\b|((row|record|line|call)s? ?count|count|rows|records|number of (rows|records|calls))\b)/i;

/** True for `Total`, and for `0288 Total` when 0288 `isKnown`. A carrier may be called Total Telecom. */
export function isTotalLabel(text: string, isKnown: (name: string) => boolean = () => false): boolean {
  if (TOTAL_ALONE.test(text)) return true;
  const parts = TOTAL_OF.exec(text);
  return parts !== null && isKnown(parts[1] ?? parts[2] ?? "");
}

/** The cells that hold something, as text. */
export function filledCells(cells: readonly Cell[]): string[] {
  return cells.map(cellText).filter(Boolean);
}

/** True for a serial, or for a date in either order. */
export function isDate(cell: Cell | undefined): boolean {
  const text = cellText(cell);
  return /^\d{5}([.,]\d+)?$/.test(text) || Boolean(parseDateText(text) ?? parseDateText(text, "day first"));
}

/** True when any cell holds a date or an amount, as no header does. */
export function hasFigures(cells: readonly Cell[]): boolean {
  return cells.some((cell) => /^\$?\d[\d\s.,:/-]*$|\d{4}/.test(cellText(cell)));
}

/** The same for any two rows that say the same, whatever their case and spacing. */
export function rowKey(cells: readonly Cell[]): string {
  return filledCells(cells).map(nameKey).join(",");
}

/** True for a line such as `End of report`, `(200 rows)` or `Record count, 200`. */
export function isTrailer(filled: readonly string[]): boolean {
  return filled.every((text) => /^[-=_+ ]+$/.test(text)) || (filled.length <= 3 && TRAILER.test(filled[0] ?? ""));
}

/** True for a lone cell of words, which could be a title or a trailer. A call's remains would have figures instead. */
export function isRemark(filled: readonly string[]): boolean {
  const [text = ""] = filled;
  return filled.length === 1 && /^\P{N}*\p{L}{2}/u.test(text) && !/\d{7}|([,;|\t].*){3}|^#/.test(text);
}
