import { quote, type Cell } from "./cell";
import { Decimal } from "./decimal";
import { badInput } from "./errors";

/** The character before a number's fraction. The other one, or a space, may group its thousands. */
export type DecimalMark = "." | ",";

/** The usual cases, which need none of the other patterns. */
const PLAIN_MONEY = /^\d+(\.\d\d)?$/;
const PLAIN_NUMBER = /^\d+(\.\d+)?$/;
const LONGEST_NUMBER = 100;

const SHAPES: Record<DecimalMark, RegExp> = {
  ".": /^(\d+|[1-9]\d{0,2}([, \u00a0\u202f\u2009'’]\d{3})+)?(\.\d*)?(e[+-]?0?\d{1,2})?$/i,
  ",": /^(\d+|[1-9]\d{0,2}([. \u00a0\u202f\u2009'’]\d{3})+)?(,\d*)?(e[+-]?0?\d{1,2})?$/i,
};

/** Reads `1,234.5`, `$0.002`, `3.66e-04`, or a credit as `(12.00)` or `12.00CR`. `undefined` when the text is no number. */
export function parseNumberText(text: string, mark: DecimalMark = "."): Decimal | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  if (mark === "." && PLAIN_NUMBER.test(text)) return new Decimal(text);
  if (PLAIN_MONEY.test(text)) return text.includes(".") ? undefined : new Decimal(text);
  const tidied = text.trim().replace(/^(USD|US\$)|USD$/i, "$");
  const credit = /^(?:\$\s*)?\((.*)\)$/.exec(tidied) ?? /^(.*\d) ?CR$/i.exec(tidied);
  const parts = /^([+\-−]?)\s*\$?\s*([-−]?)\s*(.*?)\s*\$?$/.exec(credit?.[1] ?? tidied);
  if (!parts) return undefined;
  const [, before = "", after = "", body = ""] = parts;
  if ([credit, before, after].filter(Boolean).length > 1) return undefined;
  if (!/^[.,]?\d/.test(body) || !SHAPES[mark].test(body)) return undefined;
  const digits = body.replace(mark === "." ? /[^\d.e+-]/gi : /[^\d,e+-]/gi, "").replace(",", ".");
  const value = new Decimal(digits);
  return credit || /[-−]/.test(before + after) ? value.negated() : value;
}

/** Excel keeps 15 significant digits; what lies beyond them, as in 0.1 + 0.2, is binary noise. Whole numbers are kept as they are. */
export const keptDigits = (value: number) => (Number.isInteger(value) ? String(value) : value.toPrecision(15));

/** True for a number of at most nine digits and six places. Most are, and finding that out is far quicker than printing one. */
export const isShort = (value: number) => Math.abs(value) < 1e9 && Math.round(value * 1e6) / 1e6 === value;

/** The decimal that a cell's number stands for. */
export function numberAsDecimal(value: number): Decimal {
  return new Decimal(isShort(value) ? value : keptDigits(value));
}

interface DecimalMarkDecision {
  mark: DecimalMark;
  /** A number such as `1,234` that reads either way, when nothing settled the mark and the point was taken. */
  assumedFor?: string;
}

/** Decides the mark for a whole column, percentages included. Throws when some of its numbers need each. */
export function decideDecimalMark(cells: Iterable<Cell | undefined>): DecimalMarkDecision {
  let point: string | undefined;
  let comma: string | undefined;
  let either: string | undefined;
  for (const cell of cells) {
    if (typeof cell !== "string" || (point && PLAIN_MONEY.test(cell))) continue;
    const text = cell.trim().replace(/%$/, "");
    const byPoint = parseNumberText(text, ".");
    const byComma = parseNumberText(text, ",");
    if (byPoint && byComma) either ??= byPoint.eq(byComma) ? undefined : cell;
    else if (byPoint) point ??= cell;
    else if (byComma) comma ??= cell;
  }
  if (point && comma) {
    throw badInput(
      `${quote(point)} has a decimal point and ${quote(comma)} a decimal comma. Write every number one way, such as 1234.5.`,
    );
  }
  if (comma) return { mark: "," };
  return point || !either ? { mark: "." } : { mark: ".", assumedFor: either };
}

/** True when two cells agree in the 15 digits that Excel keeps. */
export function sameValue(a: Cell | undefined, b: Cell | undefined): boolean {
  if (typeof a === "number" && typeof b === "number") return numberAsDecimal(a).eq(numberAsDecimal(b));
  return (a ?? "") === (b ?? "");
}
