import type { Direction, Route, Traffic } from "../values/traffic";
import data from "./federal-caps.json";
import type { UsageRate } from "./schema/usage";

/** A federal limit on the rates of some categories, for some traffic, from a date on. */
export interface FederalCap {
  from: string;
  item: string;
  direction: Direction;
  traffic?: Traffic;
  route?: Route;
  categories: UsageRate["category"][];
  /**
   * Each rate is at most `rate`; all that one minute pays are; each is at most halfway to `rate` from what it was on
   * the day before; or none is above what it was before.
   */
  test: "at most" | "together at most" | "halfway to" | "no rise";
  rate?: string;
  rule: string;
}

export const FEDERAL_CAPS = data.caps as FederalCap[];
export const { caveat: CAPS_CAVEAT, oneQueryCharge: ONE_QUERY_CHARGE } = data;
