import type { Cell } from "../../values/cell";
import { FormulaError, tokenize, type Token } from "./tokens";

type Shape =
  /** A `null` value is an argument that was left out. */
  | { kind: "value"; value: Cell }
  | { kind: "error" }
  | { kind: "reference" }
  | { kind: "array"; rows: Expression[][] }
  | { kind: "operation"; operator: string; parts: Expression[] }
  /** The name is in capitals. */
  | { kind: "call"; name: string; parts: Expression[] };

/** `text` is the piece of the formula that it was read from. */
export type Expression = Shape & { text: string };
export type Call = Extract<Expression, { kind: "call" }>;

/** From the loosest to the tightest. As in Excel, all group from the left, and a sign binds tighter than `^`. */
const LEVELS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

/** Excel's own limits are 8,192 characters and 64 nested functions. */
const LONGEST = 8192;
const DEEPEST = 200;

/** A saved file holds TARIFF.PVU as _xldudf_TARIFF_PVU, and newer built-in functions with _xlfn. before them. */
function functionName({ text }: Token): string {
  return text
    .slice(0, -1)
    .toUpperCase()
    .replace(/^_XLFN\./, "")
    .replace(/^_XLDUDF_TARIFF_/, "TARIFF.");
}

/** Reads a formula that starts with `=`. Throws a `FormulaError` for what it cannot read. */
export function parseFormula(formula: string): Expression {
  if (!formula.startsWith("=")) throw new FormulaError("A formula starts with =.");
  if (formula.length > LONGEST) throw new FormulaError("The formula is longer than Excel allows.");
  const tokens = tokenize(formula, 1);
  let next = 0;
  let depth = 0;

  const sees = (...signs: string[]) => tokens[next]?.kind === "sign" && signs.includes(tokens[next]?.text ?? "");
  const take = (...signs: string[]) => (sees(...signs) ? tokens[next++]?.text : undefined);
  const since = (first: number, shape: Shape): Expression => ({
    ...shape,
    text: first === next ? "" : formula.slice(tokens[first]?.start, tokens[next - 1]?.end),
  });

  function unexpected(): never {
    const token = tokens[next];
    throw new FormulaError(token ? `The formula has an unexpected ${token.text}.` : "The formula ends too soon.");
  }

  function closedBy<T>(sign: string, inside: T): T {
    return take(sign) ? inside : unexpected();
  }

  function separated<T>(sign: string, item: () => T): T[] {
    const items = [item()];
    while (take(sign)) items.push(item());
    return items;
  }

  function chain(operators: string[], operand: () => Expression): Expression {
    const first = next;
    let left = operand();
    for (let operator = take(...operators); operator; operator = take(...operators)) {
      left = since(first, { kind: "operation", operator, parts: [left, operand()] });
    }
    return left;
  }

  function expression(level = 0): Expression {
    const operators = LEVELS[level];
    return operators ? chain(operators, () => expression(level + 1)) : percentage();
  }

  function percentage(): Expression {
    const first = next;
    let operand = signed();
    while (take("%")) operand = since(first, { kind: "operation", operator: "%", parts: [operand] });
    return operand;
  }

  function signed(): Expression {
    if (++depth > DEEPEST) throw new FormulaError("The formula is nested too deeply.");
    const first = next;
    const operator = take("-", "+", "@");
    const found = operator ? since(first, { kind: "operation", operator, parts: [signed()] }) : chain([":"], primary);
    depth -= 1;
    return found;
  }

  const argument = () => (sees(",", ")") ? since(next, { kind: "value", value: null }) : expression());

  function primary(): Expression {
    const first = next;
    if (take("(")) return closedBy(")", expression());
    if (take("{")) {
      const rows = separated(";", () => separated(",", signed));
      return since(first, { kind: "array", rows: closedBy("}", rows) });
    }
    const token = tokens[next];
    if (!token || token.kind === "sign") unexpected();
    next += 1;
    switch (token.kind) {
      case "number":
        return since(first, { kind: "value", value: Number(token.text) });
      case "text":
        return since(first, { kind: "value", value: token.text.slice(1, -1).replaceAll('""', '"') });
      case "error":
        return since(first, { kind: "error" });
      case "reference":
        return /^(true|false)$/i.test(token.text)
          ? since(first, { kind: "value", value: token.text.length === 4 })
          : since(first, { kind: "reference" });
      case "function": {
        const parts = closedBy(")", sees(")") ? [] : separated(",", argument));
        return since(first, { kind: "call", name: functionName(token), parts });
      }
    }
  }

  const whole = expression();
  return next < tokens.length ? unexpected() : whole;
}

/** Every function call in an expression, each before those in its arguments. */
export function callsIn(expression: Expression): Call[] {
  if (expression.kind === "operation") return expression.parts.flatMap(callsIn);
  return expression.kind === "call" ? [expression, ...expression.parts.flatMap(callsIn)] : [];
}
