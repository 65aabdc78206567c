import { elementKey, type Conditions } from "../../rules/rate-choice";
import type { Day } from "../../values/calendar";
import type { Decimal } from "../../values/decimal";
import type { Step } from "../../values/explained";
import type { Direction, LineJurisdiction, Traffic, Unit } from "../../values/traffic";

/** What a line without a price is waiting for. */
export type Need =
  /** A row in the user's rates, of this jurisdiction. */
  | { kind: "rate"; jurisdiction: "interstate" | "intrastate" }
  /** A row in the settings. */
  | { kind: "setting"; setting: "PIU originating" | "PIU terminating" | "PIU 8YY" | "Territory" | "Route" | "Miles" };

export type Measure = "minutes" | "queries";

export function measureOf(unit: Unit): Measure {
  return unit === "query" ? "queries" : "minutes";
}

/** A share of usage, with all that its price can depend on. */
export interface Share extends Conditions {
  day: Day;
  customer: string;
  endOffice: string;
  direction: Direction;
  traffic: Traffic;
  jurisdiction: Exclude<LineJurisdiction, "unknown">;
  measure: Measure;
  /** The miles that the billing carrier may charge for. */
  miles: Decimal | undefined;
}

/** What an element cost in another period. */
export interface OtherRate {
  rate: Decimal;
  period: string;
  earlier: boolean;
}

/** One element that a share pays, or the lack of one. */
export interface Price {
  element: string;
  per: Unit;
  rate: Decimal | undefined;
  source: string;
  need: Need | undefined;
  /** The section that sets the price, if a filing does. */
  section?: string | undefined;
  /** Why this rate applies. */
  steps: Step[];
  otherRates: OtherRate[];
}

const keys = new WeakMap<Price, string>();

/** The same for two prices of one element at one rate. A bill asks for each many times. */
export function priceKey(price: Price): string {
  let key = keys.get(price);
  if (key === undefined) keys.set(price, (key = `${elementKey(price)}\n${price.rate ?? price.source}`));
  return key;
}

/** What a line is called while its elements are not known. */
const UNPRICED_ELEMENT: Record<Measure, string> = { minutes: "Access minutes", queries: "8YY database queries" };

export function noPrice(measure: Measure, source: string, need: Need, element = UNPRICED_ELEMENT[measure]): Price {
  return {
    element,
    per: measure === "queries" ? "query" : "minute",
    rate: undefined,
    source,
    need,
    steps: [],
    otherRates: [],
  };
}

/** The same prices, with the reason that they apply put first. */
export function because(prices: Price[], step: Step): Price[] {
  return prices.map((price) => ({
    ...price,
    source: price.rate ? `${price.source}; ${step.section}: ${step.label}` : price.source,
    section: price.section ?? step.section,
    steps: [step, ...price.steps],
  }));
}
