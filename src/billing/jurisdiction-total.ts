import { sum, type Decimal } from "../values/decimal";
import type { LineJurisdiction } from "../values/traffic";
import type { Bill } from "./types";

/** The amount of a bill's lines of one jurisdiction, or `undefined` when one of them has no price. */
export function jurisdictionTotal({ lines }: Bill, jurisdiction: LineJurisdiction): Decimal | undefined {
  const amounts = lines.filter((line) => line.jurisdiction === jurisdiction).map(({ amount }) => amount);
  return amounts.every((amount) => amount !== undefined) ? sum(amounts) : undefined;
}
