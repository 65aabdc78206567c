import fc from "fast-check";
import { typedArgument } from "../../src/actions/calculate/entries";
import { literal } from "../../src/values/formula";
import { operate } from "../../src/workbook/formula/operations";
import { callsIn, parseFormula } from "../../src/workbook/formula/parse";
import { FormulaError, mentionsTariff } from "../../src/workbook/formula/tokens";

const SEEDED = { seed: 20230701, numRuns: 1000 };

function bracketed(expression) {
  const parts = expression.parts?.map(bracketed);
  if (expression.kind === "call") return `${expression.name}[${parts.join(" ")}]`;
  return expression.kind === "operation" ? `(${expression.operator} ${parts.join(" ")})` : expression.text || "_";
}

describe("reading a formula", () => {
  test.each([
    ["=1+2*3", "(+ 1 (* 2 3))"],
    ["=1-2-3", "(- (- 1 2) 3)"],
    ["=-2^2", "(^ (- 2) 2)"],
    ["=2^3^2", "(^ (^ 2 3) 2)"],
    ['=A1&"x"=B2', '(= (& A1 "x") B2)'],
    ["=(B2-A2)*24", "(* (- B2 A2) 24)"],
    ["=tariff.pvu(40%, ,C2:C9)", "TARIFF.PVU[(% 40) _ C2:C9]"],
    ["=_xldudf_TARIFF_PVU(A1,$B$2)", "TARIFF.PVU[A1 $B$2]"],
    [
      "=TARIFF.BILL(A1#,'Bob''s, June'!A:G,Rates[[#All],[A, b]])",
      "TARIFF.BILL[A1# 'Bob''s, June'!A:G Rates[[#All],[A, b]]]",
    ],
  ])("%s groups as Excel groups it", (text, expected) => {
    expect(bracketed(parseFormula(text))).toBe(expected);
  });

  test.each(["=", "=1+", "=SUM(1", '="open', "=1 2", "=)", `=${"(".repeat(500)}1`])("%.12s is refused", (text) => {
    expect(() => parseFormula(text)).toThrow(FormulaError);
  });

  test("calls are listed from the outside in", () => {
    const names = callsIn(parseFormula("=1+TARIFF.PIUSPLIT(SUM(A:A),TARIFF.PVU(0,0))")).map(({ name }) => name);
    expect(names).toEqual(["TARIFF.PIUSPLIT", "SUM", "TARIFF.PVU"]);
  });

  test("the name of a function inside text is not a call", () => {
    expect(mentionsTariff('="see TARIFF.PVU(1)"')).toBe(false);
    expect(mentionsTariff("=1+tariff.pvu(1)")).toBe(true);
  });

  test("any jumble of a formula's pieces is either read or refused with a reason", () => {
    const piece = fc.constantFrom(..."()[]{},;:!'\"#@%+-*/^&=<>$. ", "A1", "SUM(", "1e", "5", "T[", "#N/A", "é");
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 25 }), (pieces) => {
        const text = `=${pieces.join("")}`;
        try {
          return text.includes(parseFormula(text).text);
        } catch (error) {
          return error instanceof FormulaError;
        }
      }),
      SEEDED,
    );
  });

  test("any text comes back whole from its literal", () => {
    fc.assert(
      fc.property(
        fc.string({ unit: "grapheme", maxLength: 20 }),
        (text) => parseFormula(`=${literal(text)}`).value === text,
      ),
      SEEDED,
    );
  });
});

describe("arithmetic inside an argument", () => {
  test("a range and a single value combine row by row", () => {
    expect(operate("*", [[[1], [2]], [[24]]])).toEqual([[24], [48]]);
  });

  test.each([
    ["/", [[[1]], [[0]]]],
    ["+", [[["1,5"]], [[1]]]],
    [
      "+",
      [
        [[1], [2]],
        [[1], [2], [3]],
      ],
    ],
  ])("%s on %j is refused, and never guessed", (operator, operands) => {
    expect(() => operate(operator, operands)).toThrow(FormulaError);
  });
});

describe("what is typed in the form", () => {
  test.each([
    ["factor", "40%", 0.4, "40%"],
    ["money", "$1,200.50", 1200.5, "1200.5"],
    ["date", "7/1/2023", "7/1/2023", '"7/1/2023"'],
    ["any", "0288", "0288", '"0288"'],
    ["text", "=1+1", "=1+1", '"=1+1"'],
    ["number", '1)+A1&"', '1)+A1&"', '"1)+A1&"""'],
    ["number", "0.12345678901234567", "0.12345678901234567", '"0.12345678901234567"'],
  ])("a %s typed as %s is the same in the result and in the formula", (kind, typed, value, written) => {
    const argument = typedArgument({ kind }, typed);
    expect([argument.value, argument.written()]).toEqual([value, written]);
  });
});
