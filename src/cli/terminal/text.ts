/** Control characters, and the marks that reorder or break a line. */
const ACTIVE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const ACTIVE_IN_A_LINE = new RegExp(`${ACTIVE.source}(?<!\\n)`, "gu");
const SHORT_FORMS: Partial<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function spelled(char: string): string {
  return SHORT_FORMS[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Text with each character that a terminal would act on spelled out, as JSON spells it. */
export function harmless(text: string): string {
  return text.replace(ACTIVE, spelled);
}

/** As `harmless`, but lines stay lines. */
export function harmlessLines(text: string): string {
  return text.replace(ACTIVE_IN_A_LINE, spelled);
}

const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

/** The columns that text takes in a terminal. */
export function widthOf(text: string): number {
  if (/^[ -~§]*$/.test(text)) return text.length;
  let width = 0;
  for (const char of text) width += NO_WIDTH.test(char) ? 0 : DOUBLE_WIDTH.test(char) ? 2 : 1;
  return width;
}

/** Breaks text between words. A word longer than `width` gets a line of its own. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const word of text.split(" ")) {
    if (line !== "" && widthOf(line) + 1 + widthOf(word) > width) {
      lines.push(line);
      line = word;
    } else {
      line = line === "" ? word : `${line} ${word}`;
    }
  }
  return [...lines, line];
}
