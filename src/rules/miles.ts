import type { Decimal } from "../values/decimal";
import type { Explained } from "../values/explained";

/** A place on the telephone industry's V&H grid. */
interface GridPoint {
  v: Decimal;
  h: Decimal;
}

const METHOD = {
  chosen:
    "No filing spells out the method, so miles follow the industry's, which rounds up after dividing and after the root.",
  other: "The distance could be left unrounded, or rounded to the nearest mile.",
};

export function airlineMiles(from: GridPoint, to: GridPoint): Explained<Decimal> {
  const [down, across] = [from.v.minus(to.v).abs(), from.h.minus(to.h).abs()];
  const squares = down.pow(2).plus(across.pow(2));
  const tenth = squares.div(10).ceil();
  const value = tenth.sqrt().ceil();
  return {
    value,
    steps: () => [
      { label: `Squares of the differences: ${down}² + ${across}²`, value: squares },
      { label: "A tenth of that, rounded up", value: tenth },
      { label: "Airline miles: its square root, rounded up", value, reading: METHOD },
    ],
  };
}
