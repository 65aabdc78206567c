// A line that we have no rate for can still be above the most that the federal rules allow.
import { rateText } from "../../billing/figure-text";
import type { BillLine } from "../../billing/types";
import { categoryOf } from "../../rules/category";
import { holdToCeiling } from "../../rules/federal-ceiling";
import type { Tariff } from "../../tariffs/schema";
import type { Day } from "../../values/calendar";
import { toCents, ZERO } from "../../values/decimal";
import { dollars } from "../../values/text";
import { measureOf, type Direction, type Route, type Traffic } from "../../values/traffic";
import type { Unverified } from "../types";
import type { Doubt } from "./board";
import type { Claim } from "./sides";

interface Call {
  day: Day;
  direction: Direction;
  traffic: Traffic;
  route?: Route | undefined;
}

/** A line's traffic on its first day, when its ceiling was highest. */
export function callOf({ parts, direction, traffic, unit }: BillLine) {
  const day = parts.reduce((first, { bucket }) => Math.min(first, bucket.day), Infinity);
  const routes = new Set(parts.map(({ bucket, office }) => bucket.route ?? office.terms.route));
  return { day, direction, traffic, route: routes.size === 1 ? [...routes][0] : undefined, measure: measureOf(unit) };
}

/** The traffic that a claim's own words name, if they name enough to find a ceiling. */
export function callsNamed({ scope, measure }: Claim, day: Day | undefined): Call[] {
  const isTollFree = scope.traffic === "8YY" || measure === "queries";
  if (day === undefined || (scope.direction !== "terminating" && !isTollFree)) return [];
  return [
    {
      day,
      direction: scope.direction === "terminating" ? "terminating" : "originating",
      traffic: isTollFree ? "8YY" : "non-8YY",
    },
  ];
}

/** `calls` are all the kinds of traffic that the claim may be for. It is above a ceiling only if it is so for each. */
export function aboveCeiling(
  tariff: Tariff,
  claim: Claim,
  calls: readonly Call[],
  isQuery: boolean,
  priced?: Doubt["priced"],
): Unverified["aboveCeiling"] {
  const quantity = claim.quantity?.minus(priced?.quantity ?? ZERO);
  const amount = claim.amount.minus(priced?.amount ?? ZERO);
  if (!quantity?.gt(0) || calls.length === 0) return undefined;
  const per = isQuery ? "query" : claim.element === "mileage" ? "minute-mile" : "minute";
  const category = categoryOf({ element: claim.item.words.replace("commonline", "common line"), per }) ?? "composite";
  const value = (!priced && claim.rate) || amount.div(quantity).toSignificantDigits(4);
  const held = calls.map((call) => holdToCeiling(tariff, { category, per, value }, call));
  const ceilings = held.flatMap((one) => (one?.verdict === "above" ? one.ceiling : []));
  if (ceilings.length < held.length || (!claim.element && !claim.line.unit)) return undefined;
  const { rate, rule, words } = ceilings.reduce((highest, one) => (one.rate.gt(highest.rate) ? one : highest));
  const excess = amount.minus(toCents(quantity.plus(claim.slack).times(rate)));
  if (!excess.gt(0)) return undefined;
  const billed = priced
    ? `Beyond the ${dollars(priced.amount)} for usage that has a rate, the line bills about`
    : "Billed at";
  const caveat =
    category === "transport" ? " That ceiling holds for the carrier's own tandem, and not for another's." : "";
  return {
    rate,
    excess,
    source: rule,
    text: `${billed} ${rateText(value)}, above ${rateText(rate)}, ${words}.${caveat}`,
  };
}
