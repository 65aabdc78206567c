// The expected figures in this folder were computed apart from the product. The calls and own rates are made up.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TARIFF } from "../../src/functions";
import { linesOf, sumOfCents, totalOf } from "../billing/support";
import { entries } from "../books/support";

const CASES = join(__dirname, "../support/acceptance");

const cases = JSON.parse(readFileSync(join(CASES, "functions.json"), "utf8"));

describe("function cases", () => {
  test.each(cases.map((one) => [one.function, JSON.stringify(one.args).slice(1, -1), one]))(
    "%s(%s)",
    (name, _, { args, expect: expected }) => {
      if (typeof expected === "string")
        expect(() => TARIFF[name](...args)).toThrow(expect.objectContaining({ code: expected }));
      else expect(TARIFF[name](...args)).toEqual(Array.isArray(expected) ? [expected] : expected);
    },
  );
});

test.each(JSON.parse(readFileSync(join(CASES, "accounts.json"), "utf8")))("$why", (one) => {
  const result = TARIFF[one.function](...one.args);
  expect(one.of ? sumOfCents(entries(result, one.of)) / 100 : result).toBe(one.expect);
});

/** A sample file as Excel would hand it over, with numbers as numbers and `blank` for an empty cell. */
function sheet(folder, file, blank) {
  const path = join(CASES, "bills", folder, file);
  if (!existsSync(path)) return null;
  const cell = (text) => (text === "" ? blank : /^(0\.|[1-9])[\d.]*$/.test(text) ? Number(text) : text);
  return readFileSync(path, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(",").map(cell));
}

describe.each(readdirSync(join(CASES, "bills")))("the bill %s", (folder) => {
  const expected = JSON.parse(readFileSync(join(CASES, "bills", folder, "expected.json"), "utf8"));

  test.each([[null], [0], [""]])("has the expected sums when blanks arrive as %j", (blank) => {
    const args = [
      expected.tariff,
      ...["usage.csv", "settings.csv", "rates.csv"].map((file) => sheet(folder, file, blank)),
    ];
    const bill = TARIFF.BILL(...args);
    const lines = linesOf(bill);
    expect(totalOf(bill).toFixed(2)).toBe(expected.total);
    for (const [jurisdiction, amount] of Object.entries(expected.byJurisdiction)) {
      expect((sumOfCents(lines.filter((line) => line.Jurisdiction === jurisdiction)) / 100).toFixed(2)).toBe(amount);
    }
    expect([...new Set(lines.filter((line) => line.Amount === "").map((line) => line.Jurisdiction))].sort()).toEqual(
      expected.unpriced,
    );
    if (expected.complete) expect(TARIFF.BILLTOTAL(...args)).toBe(Number(expected.total));
    else expect(() => TARIFF.BILLTOTAL(...args)).toThrow(expect.objectContaining({ code: "#N/A" }));
  });
});
