import { choosePiu, type ChosenPiu, type PiuTraffic } from "../rules/piu";
import type { Tariff } from "../tariffs/schema";
import { ONE, type Decimal } from "../values/decimal";
import type { Explained } from "../values/explained";
import { Fraction } from "../values/fraction";
import { onceFor } from "../values/once";
import { measureOf, type LineJurisdiction, type Measure } from "../values/traffic";
import type { Bucket } from "./buckets";
import type { PriceList } from "./pricing";
import type { Price, Share } from "./pricing/price";
import type { Terms } from "./terms";

/** What one bucket of usage adds to one line. */
export interface Part {
  office: Office;
  bucket: Bucket;
  jurisdiction: LineJurisdiction;
  price: Price;
  /** All the prices of this share, its own among them. */
  beside: readonly Price[];
  /** Ticks, queries or calls before the factors. */
  count: bigint;
  /** The route's miles, and those of them that are charged for, where the rate is per mile. */
  miles: Decimal | undefined;
  billedMiles: Decimal | undefined;
  /** The factors that split the bucket, where they apply. */
  piu: ChosenPiu | undefined;
  /** Past a floor on unidentified minutes, the fraction of them that the PIU splits. */
  splittable: Decimal | undefined;
  pvu: Decimal | undefined;
  /** The fraction of the count that the factors give this line. */
  share: Decimal;
}

/** What all the buckets of one customer at one end office have in common, under one wording of the rules. */
export interface Office {
  tariff: Tariff;
  /** The tariff with all its revisions. */
  revised: Tariff;
  terms: Terms;
  measured: Explained<Decimal> | undefined;
  splittable: Explained<Decimal> | undefined;
  /** False when no rate at all is by the call. */
  chargesCalls: boolean;
  prices: PriceList;
  /** The PIUs that have been chosen so far. */
  pius: Partial<Record<PiuTraffic, ChosenPiu>>;
}

/** A part's count before the factors, times the miles where the rate is per mile. */
export const baseOf = ({ count, billedMiles }: Part) =>
  billedMiles ? Fraction.ofShared(billedMiles).scaled(count) : new Fraction(count);

/** A part as the federal ceilings see it. */
export const callOf = ({ bucket, office, price }: Part) => ({
  day: bucket.lastDay,
  direction: bucket.direction,
  traffic: bucket.traffic,
  route: bucket.route ?? office.terms.route,
  measure: measureOf(price.per),
});

// The same few factors split all of a customer's usage, so what is made of them is kept.
const restOf = onceFor((factor: Decimal) => ONE.minus(factor));
const timesOf = onceFor((a: Decimal) => onceFor((b: Decimal) => a.times(b)));

/** The fraction of some usage that falls to a jurisdiction, after the factors that apply to it. */
export function shareOf(jurisdiction: LineJurisdiction, piu: Decimal | undefined, pvu: Decimal | undefined): Decimal {
  if (jurisdiction === "interstate" || jurisdiction === "unknown") return piu ?? ONE;
  const own = pvu && (jurisdiction === "intrastate VoIP" ? pvu : restOf(pvu));
  return piu && own ? timesOf(restOf(piu))(own) : piu ? restOf(piu) : (own ?? ONE);
}

/** The interstate fraction of usage of unknown jurisdiction. `undefined` for usage that needs no splitting. */
export const interstateShare = (piu: Decimal | undefined, splittable: Decimal | undefined) =>
  piu && splittable ? timesOf(piu)(splittable) : (piu ?? splittable);

const piuTraffic = ({ traffic, direction }: Pick<Bucket, "traffic" | "direction">) =>
  traffic === "8YY" ? traffic : direction;

function piuFor({ tariff, terms: { reportedPiu }, measured }: Office, traffic: PiuTraffic): ChosenPiu | undefined {
  const reported = {
    originating: reportedPiu.originating?.value,
    terminating: reportedPiu.terminating?.value,
    "8YY": reportedPiu["8YY"]?.value,
  };
  return choosePiu(tariff, traffic, { reported, measured: measured?.value });
}

type Side = Share["jurisdiction"];

function sidesOf({ jurisdiction }: Bucket, hasVoip: boolean | undefined): Side[] {
  if (jurisdiction === "interstate") return ["interstate"];
  if (jurisdiction === "intrastate") return hasVoip ? ["intrastate", "intrastate VoIP"] : ["intrastate"];
  return hasVoip ? ["interstate", "intrastate", "intrastate VoIP"] : ["interstate", "intrastate"];
}

/** `given` is `undefined` for calls that the usage does not count. */
function addParts(parts: Part[], office: Office, bucket: Bucket, measure: Measure, given: bigint | undefined): void {
  const count = given ?? bucket.ticks;
  if (count === 0n) return;
  const { tariff, terms, prices } = office;
  const { direction, traffic } = bucket;
  const isUnknown = bucket.jurisdiction === "unknown";
  const splittable = isUnknown && direction === "terminating" ? office.splittable?.value : undefined;
  const needsPiu = isUnknown && !splittable?.isZero();
  const whose = piuTraffic(bucket);
  const piu = needsPiu ? (office.pius[whose] ??= piuFor(office, whose)) : undefined;
  if (needsPiu && !piu) {
    // The line for the minutes says all that there is to say of their calls.
    if (measure === "calls" && bucket.ticks > 0n) return;
    const beside = prices.withoutPiu({ day: bucket.rateDay, direction, traffic, measure }, whose);
    const unsplit = {
      miles: undefined,
      billedMiles: undefined,
      piu,
      splittable: undefined,
      pvu: undefined,
      share: ONE,
    };
    for (const price of beside)
      parts.push({ office, bucket, jurisdiction: "unknown", price, beside, count, ...unsplit });
    return;
  }

  const voip = measure === "minutes" && tariff.pvu?.directions.includes(direction);
  const miles = bucket.miles ?? terms.miles;
  const billedMiles = terms.billingPercentage ? miles?.times(terms.billingPercentage.value) : miles;
  for (const jurisdiction of sidesOf(bucket, voip)) {
    const pvu = voip && jurisdiction !== "interstate" ? terms.pvu[direction].value : undefined;
    const share = shareOf(jurisdiction, interstateShare(piu?.value, splittable), pvu);
    const found = prices.of({
      day: bucket.rateDay,
      customer: bucket.customer,
      endOffice: bucket.endOffice,
      direction,
      traffic,
      jurisdiction,
      measure,
      territory: bucket.territory ?? terms.territory,
      route: bucket.route ?? terms.route,
      miles: billedMiles,
      routeMiles: miles,
      takesCeiling: terms.takesCeiling,
    });
    const beside = given === undefined ? prices.uncounted(found) : found;
    for (const price of beside) {
      const perMile = price.per === "minute-mile" && billedMiles;
      parts.push({
        office,
        bucket,
        jurisdiction,
        price,
        beside,
        count,
        miles: perMile ? miles : undefined,
        billedMiles: perMile ? billedMiles : undefined,
        piu,
        splittable,
        pvu,
        share,
      });
    }
  }
}

/** Splits the buckets' minutes, queries and calls by the factors, and finds the elements that each share pays. */
export function partsOf(buckets: readonly Bucket[], officeFor: (bucket: Bucket) => Office): Part[] {
  const parts: Part[] = [];
  for (const bucket of buckets) {
    const office = officeFor(bucket);
    addParts(parts, office, bucket, "minutes", bucket.ticks);
    addParts(parts, office, bucket, "queries", bucket.queries);
    if (office.chargesCalls) addParts(parts, office, bucket, "calls", bucket.calls);
  }
  return parts;
}
