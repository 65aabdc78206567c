import Library from "decimal.js";
import fc from "fast-check";
import { Fraction, unitsText } from "../../src/values/fraction";
import { numberAsDecimal } from "../../src/values/number-text";

const Exact = Library.clone({ precision: 400, rounding: Library.ROUND_HALF_UP });
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 2000 });

const figure = fc
  .tuple(fc.bigInt(-(10n ** 22n), 10n ** 22n), fc.integer({ min: -24, max: 4 }))
  .map(([digits, power]) => new Exact(`${digits}e${power}`));
const text = (fraction) => fraction.toDecimal().toFixed();

test("adds, takes away, multiplies and compares as decimal.js does", () => {
  holds(figure, figure, (a, b) => {
    const [x, y] = [Fraction.of(a), Fraction.of(b)];
    expect([x.plus(y), x.minus(y), x.times(y)].map(text)).toEqual(
      [a.plus(b), a.minus(b), a.times(b)].map((one) => one.toFixed()),
    );
    expect([x.lt(y), x.eq(y), x.eq(x.scaled(3n, 3n))]).toEqual([a.lt(b), a.eq(b), true]);
  });
});

test("adds ratios whose denominators do not divide each other", () => {
  expect(text(new Fraction(1n, 6n).plus(new Fraction(1n, 30n)).plus(new Fraction(1n, 4n)))).toBe("0.45");
});

test.each([
  [5n, 1000n, "0.01"],
  [-5n, 1000n, "-0.01"],
  [4999n, 1_000_000n, "0.00"],
  [-4n, 1000n, "0.00"],
  [2n, 3n, "0.67"],
  [1005n, 1000n, "1.01"],
])("rounds %d / %d to the cent as %s", (top, bottom, cents) => {
  expect(unitsText(new Fraction(top, bottom).units(2), 2)).toBe(cents);
});

test("gives the number that is nearest to the ratio", () => {
  holds(figure, fc.bigInt(1n, 10n ** 20n), (top, bottom) => {
    expect(Fraction.of(top).scaled(1n, bottom).toNumber()).toBe(top.div(String(bottom)).toNumber() + 0);
  });
});

test("takes a cell's number for the same figure as the reader of decimals does", () => {
  const typed = fc.tuple(fc.maxSafeNat(), fc.nat(20)).map(([digits, places]) => Number(`${digits}e-${places}`));
  const cents = fc.nat().map((count) => count / 100);
  holds(fc.oneof(typed, cents, fc.double({ min: 0, max: 1e25, noNaN: true })), (value) => {
    expect(text(Fraction.ofCell(value))).toBe(numberAsDecimal(value).toFixed());
  });
  expect([0.1 + 0.2, 1.005, 1 / 3].map(Fraction.ofCell).map(text)).toEqual(["0.3", "1.005", "0.333333333333333"]);
});
