import { airlineMiles } from "../../rules/miles";
import { readAmount } from "../../values/read";
import type { Answer, NumberArgument } from "../kinds";
import { spill } from "../spill";

/**
 * Airline miles between two points of the V&H grid, rounded up as the industry does.
 * @customfunction
 * @param v1 The first point's vertical coordinate.
 * @param h1 The first point's horizontal coordinate.
 * @param v2 The second point's vertical coordinate.
 * @param h2 The second point's horizontal coordinate.
 * @example MILES(4997, 1406, 5986, 3426) => 712
 */
export function MILES(
  v1: NumberArgument,
  h1: NumberArgument,
  v2: NumberArgument,
  h2: NumberArgument,
): Answer<"number"> {
  return spill({ v1, h1, v2, h2 }, (inputs) =>
    airlineMiles(
      { v: inputs.required("v1", readAmount), h: inputs.required("h1", readAmount) },
      { v: inputs.required("v2", readAmount), h: inputs.required("h2", readAmount) },
    ),
  );
}
