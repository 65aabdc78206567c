// Traffic that has no price may be billed at any rate, but there is only so much of it.
import { scheduledCeiling } from "../../rules/federal-ceiling";
import type { Tariff } from "../../tariffs/schema";
import { ZERO, type Decimal } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { once } from "../../values/once";
import type { Board } from "./board";
import { callOf } from "./ceiling";
import { isSameTraffic } from "./exact";
import { poolsOf, type Pool } from "./pools";
import { slackOf } from "./precision";
import { repeatsIn, twinKey } from "./repeats";
import { amountOf, keyOf, quantityOf, targetOf, trafficOf, type Claim, type Due } from "./sides";

/** Past this many kinds of traffic, only each alone and all together are tried. */
const MOST_KINDS = 8;

/** How far a carrier's count may be from ours and still be plainly a count of the same calls. */
const NEAR = 0.02;

interface Reading {
  quantity: number;
  kinds: Due[][];
}

/** Each choice among the kinds of traffic, with its minutes or queries. Minutes and queries are never added together. */
function readingsOf(dues: readonly Due[]): Reading[] {
  return [...groupBy(dues, ({ measure }) => measure).values()].flatMap((own) => {
    const kinds = [...groupBy(own, ({ scope }) => keyOf(scope, ["direction", "traffic", "jurisdiction"])).values()];
    const alone = kinds.map((kind): Reading => ({ quantity: trafficOf(kind).toNumber(), kinds: [kind] }));
    const plus = (a: Reading, b: Reading) => ({ quantity: a.quantity + b.quantity, kinds: [...a.kinds, ...b.kinds] });
    if (kinds.length > MOST_KINDS) return [...alone, alone.reduce(plus)];
    return alone.reduce<Reading[]>((so, one) => [...so, one, ...so.map((other) => plus(other, one))], []);
  });
}

/** The traffic that the claims are exactly for, beyond `priced`. Where several choices fit, it is all of them. */
function fitting(claims: readonly Claim[], readings: readonly Reading[], priced: Decimal = ZERO): Due[] | undefined {
  const quantity = quantityOf(claims)?.minus(priced).toNumber();
  const room = slackOf(claims).toNumber() + 1e-6;
  if (quantity === undefined || (quantity <= room && !priced.isZero())) return undefined;
  const fits = readings.filter((reading) => Math.abs(reading.quantity - quantity) <= room);
  return fits.length > 0 ? [...new Set(fits.flatMap(({ kinds }) => kinds.flat()))] : undefined;
}

export const whyUnpriced = (dues: readonly Due[]) => dues[0]?.line.source ?? "";

/** Traffic at more than its ceiling is no innocent reading. */
export function lawfulAmong(tariff: Tariff, claims: readonly Claim[], dues: readonly Due[]): Due[] {
  const quantity = quantityOf(claims);
  if (!quantity?.gt(0)) return [...dues];
  const price = amountOf(claims).div(quantity);
  return dues.filter(
    ({ line }) =>
      !scheduledCeiling(tariff, callOf(line))
        ?.rate.times(1 + NEAR)
        .lt(price),
  );
}

/** Sets apart the claims whose quantity is exactly that of some traffic without a price. */
export function setApartUnpriced(board: Board, tariff: Tariff): void {
  const duesOf = (claim: Claim) => board.unpriced.of(claim);
  const readingsFor = once(
    (claim: Claim) => readingsOf(duesOf(claim)),
    ({ reach }) => reach,
  );
  const paired = new Set(board.pairs.flatMap(({ claims }) => claims.map(twinKey)));
  const isOurs = (claims: Claim[]) =>
    claims.every((claim) => paired.has(twinKey(claim))) ||
    isSameTraffic({ claims, dues: board.owed(claims[0] as Claim) });
  const setApart = (claims: Claim[], readings = readingsFor(claims[0] as Claim)) => {
    const isFor = fitting(claims, readings);
    if (isFor && (lawfulAmong(tariff, claims, isFor).length > 0 || !isOurs(claims)))
      board.doubt(claims, { why: whyUnpriced(isFor), isFor });
  };
  const inReach = [...board.claims].filter((claim) => claim.quantity && duesOf(claim).length > 0);
  for (const atRate of groupBy(inReach, ({ rateKey }) => rateKey).values()) {
    const open = () => atRate.filter((claim) => board.claims.has(claim));
    const openBy = (key: (claim: Claim) => string) => [...groupBy(open(), key).values()];
    for (const claims of openBy(({ reach }) => reach)) setApart(claims);
    if (openBy(({ reach }) => reach).length > 1)
      for (const { claims, dues } of poolsOf(open(), () => "", duesOf)) setApart(claims, readingsOf(dues));
    for (const claims of openBy(({ reach, name }) => `${reach}\r${name}`)) setApart(claims);
  }
}

export const isNear = (quantity: Decimal | undefined, ours: Decimal) =>
  quantity !== undefined && quantity.minus(ours).abs().lte(ours.times(NEAR));

/** The test for a claim that is small enough to be for traffic without a price. Minutes times miles have no bound. */
export function mayBeUnpriced(board: Board): (claim: Claim) => boolean {
  const most = once((dues: Due[]) =>
    trafficOf(dues)
      .times(1 + NEAR)
      .plus(1),
  );
  return (claim) => {
    const dues = board.unpriced.of(claim);
    if (dues.length === 0) return false;
    const isByMile = claim.element === "mileage" || claim.line.unit === "minute-mile" || claim.line.miles?.gt(0);
    return isByMile || !claim.quantity || claim.quantity.lte(most(dues));
  };
}

/**
 * Says whether claims that differ from their dues in quantity can be called wrong, beside traffic without a price.
 * They can when no share of that traffic explains them better. Otherwise they are set apart. `partlyBilled` is the
 * traffic of which some other line may hold an unknown part.
 */
export function standsApart(
  board: Board,
  tariff: Tariff,
  { claims, dues }: Pool,
  partlyBilled: ReadonlySet<Due>,
): boolean {
  const unpriced = board.unpricedFor(claims).filter(({ measure }) => dues.some((due) => due.measure === measure));
  if (unpriced.length === 0) return true;
  const [quantity, target] = [quantityOf(claims), targetOf(dues)];
  const isFor = fitting(claims, readingsOf(unpriced), target.quantity);
  if (isFor) {
    const why = `The line includes usage that we cannot price. ${whyUnpriced(isFor)}`;
    board.doubt(claims, { why, isFor, priced: target }, dues);
    return false;
  }
  if (repeatsIn({ claims, dues })) return true;
  const lawful = lawfulAmong(tariff, claims, unpriced);
  const isUnsplit = unpriced.some(({ scope }) => scope.jurisdiction === "unknown");
  if (quantity && !isUnsplit) {
    const [billed, ours] = [quantity.toNumber(), target.quantity.toNumber()];
    const gap = Math.abs(billed - ours);
    const others = readingsOf(lawful).flatMap((reading) => [reading.quantity, reading.quantity + ours]);
    const rates = new Set(dues.map(({ rateKey }) => rateKey));
    const isAtOurRate = claims.every(({ rateKey }) => rates.has(rateKey));
    const margin = isAtOurRate ? 1 : 4;
    // Where another line may hold a part of that traffic, this one may hold any part of the rest.
    const mayHoldRest =
      isAtOurRate && billed > ours && gap <= trafficOf(lawful.filter((due) => partlyBilled.has(due))).toNumber();
    if (!mayHoldRest && others.every((other) => Math.abs(billed - other) > gap * margin)) return true;
  }
  const why = `The line may include usage that we cannot price. ${whyUnpriced(lawful.length > 0 ? lawful : unpriced)}`;
  board.doubt(claims, { why }, dues);
  return false;
}
