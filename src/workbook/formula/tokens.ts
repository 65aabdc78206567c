/** A formula that this parser does not understand. Excel may still accept it. */
export class FormulaError extends Error {}

export interface Token {
  kind: "number" | "text" | "error" | "function" | "reference" | "sign";
  text: string;
  start: number;
  end: number;
}

const NAME = String.raw`[\p{L}_\\][\p{L}\p{N}_.\\?]*`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const ADDRESS = String.raw`(?:${CELL}(?::${CELL}|#)?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\p{N}_.[(])`;
// Inside brackets an apostrophe escapes the next character.
const INNER = String.raw`[^[\]']|'.`;
const BRACKETS = String.raw`\[(?:${INNER}|\[(?:${INNER})*\])*\]`;

const PATTERNS = (
  [
    ["text", `"(?:[^"]|"")*"`],
    ["error", String.raw`(?:${SHEET})?#(?:N/A|DIV/0!|[A-Z_]+[!?])`],
    ["function", String.raw`${NAME}\(`],
    ["reference", `(?:${SHEET})?(?:${ADDRESS}|${NAME}(?:${BRACKETS}|#)?)|${BRACKETS}`],
    ["number", String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`],
    ["sign", "<>|<=|>=|[-+*/^&%=<>(){},;:@]"],
  ] as const
).map(([kind, pattern]) => ({ kind, pattern: new RegExp(pattern, "iuy") }));

/** Splits a formula, as Excel stores it in English, from `start` on. */
export function tokenize(formula: string, start: number): Token[] {
  const tokens: Token[] = [];
  const tokenAt = (at: number): Token => {
    for (const { kind, pattern } of PATTERNS) {
      pattern.lastIndex = at;
      const text = pattern.exec(formula)?.[0];
      if (text) return { kind, text, start: at, end: at + text.length };
    }
    throw new FormulaError(`The formula cannot be read from "${formula.slice(at, at + 20)}" on.`);
  };
  for (let at = start; at < formula.length;) {
    if (/\s/.test(formula.charAt(at))) {
      at += 1;
    } else {
      const token = tokenAt(at);
      tokens.push(token);
      at = token.end;
    }
  }
  return tokens;
}

/** True for a formula that calls a TARIFF function. */
export const mentionsTariff = (formula: string) =>
  /\bTARIFF\.\w+\(|_xldudf_TARIFF_/i.test(formula.replace(/"[^"]*"/g, ""));
