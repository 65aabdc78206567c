import { Decimal } from "./decimal";

/** The character before a number's fraction. The other one, or a space, may group its thousands. */
export type DecimalMark = "." | ",";

const SHAPES: Record<DecimalMark, RegExp> = {
  ".": /^(\d+|[1-9]\d{0,2}([, \u00a0\u202f']\d{3})+)?(\.\d*)?(e[+-]?\d{1,2})?$/i,
  ",": /^(\d+|[1-9]\d{0,2}([. \u00a0\u202f']\d{3})+)?(,\d*)?(e[+-]?\d{1,2})?$/i,
};

/** Reads `1,234.5`, `$0.002`, `3.66e-04` or `(12.00)`. `undefined` when the text is no number. */
export function parseNumberText(text: string, mark: DecimalMark = "."): Decimal | undefined {
  const bracketed = /^\((.*)\)$/.exec(text.trim());
  const parts = /^([+\-−]?)\s*\$?\s*([-−]?)(.*?)\s*\$?$/.exec(bracketed?.[1] ?? text.trim());
  if (!parts) return undefined;
  const [, before = "", after = "", body = ""] = parts;
  if ([bracketed, before, after].filter(Boolean).length > 1) return undefined;
  if (!/^[.,]?\d/.test(body) || !SHAPES[mark].test(body)) return undefined;
  const digits = body.replace(mark === "." ? /[^\d.e+-]/gi : /[^\d,e+-]/gi, "").replace(",", ".");
  const value = new Decimal(digits);
  return bracketed || /[-−]/.test(before + after) ? value.negated() : value;
}

/**
 * The decimal that a cell's number stands for. Excel keeps 15 significant digits; what lies beyond them, as in
 * 0.1 + 0.2, is binary noise. Whole numbers are kept as they are.
 */
export function numberAsDecimal(value: number): Decimal {
  return new Decimal(Number.isInteger(value) ? value : value.toPrecision(15));
}
