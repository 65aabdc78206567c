// The second stage: pairs what is left by its element, its rate or its quantity, where no other reading is as likely.
import type { Tariff } from "../../tariffs/schema";
import { groupBy } from "../../values/group-by";
import { listed } from "../../values/text";
import type { Board } from "./board";
import { isSameTraffic } from "./exact";
import { peel, poolsOf, type Pool, type Sign } from "./pools";
import { sameQuantity } from "./precision";
import { repeatsIn } from "./repeats";
import { amountOf, keyOf, quantityOf, targetOf, trafficOf, type Claim, type Due } from "./sides";
import { isNear, mayBeUnpriced, standsApart, whyUnpriced } from "./unpriced";

const isOwed = ({ charge }: Due) => !charge.isZero();

export const whyStray = (words: readonly string[]) =>
  `The usage does not account for this line, but ${listed(
    words.slice(0, 3).map((word) => `"${word}"`),
    "and",
  )} in its description may mean that it is for something else.`;

/** True when each element that the claims name is billed for just the minutes behind the dues. */
export function isLayered({ claims, dues }: Pool): boolean {
  // A line at our own rate is the whole charge for its minutes, and no layer of it.
  const rates = new Set(dues.map(({ rateKey }) => rateKey));
  if (claims.length < 2 || claims.every(({ rateKey }) => rates.has(rateKey))) return false;
  const layersBy = (key: (claim: Claim) => unknown) => [...groupBy(claims, key).values()];
  return [layersBy(({ element }) => element), layersBy(({ rateKey }) => rateKey)].some(
    (layers) =>
      layers.length > 1 && layers.every((own) => own[0]?.element === "mileage" || isSameTraffic({ claims: own, dues })),
  );
}

/** A line with no figures beside lines that have them may be their summary, as may one that equals the rest. */
function withoutSummaries(board: Board, { claims, dues }: Pool): Pool {
  const bare = claims.filter(({ quantity }) => !quantity);
  const total = amountOf(claims);
  const summaries =
    bare.length < claims.length ? bare : bare.filter(({ amount }) => amount.times(2).eq(total)).slice(0, 1);
  board.doubt(summaries, { why: "The line shows no quantity or rate, and may sum up other lines." });
  return { claims: claims.filter((claim) => board.claims.has(claim)), dues };
}

/**
 * Where the two sides have the very same rates, each rate is a match of its own. So it is where the claims have only some
 * of ours, if the others `mayBeElsewhere`.
 */
function byRate(pool: Pool, mayBeElsewhere: boolean): Pool[] {
  const [theirs, ours] = [groupBy(pool.claims, ({ rateKey }) => rateKey), groupBy(pool.dues, ({ rateKey }) => rateKey)];
  const isAlike = (theirs.size === ours.size || mayBeElsewhere) && [...theirs.keys()].every((rate) => ours.has(rate));
  return isAlike ? [...theirs].map(([rate, claims]) => ({ claims, dues: ours.get(rate) ?? [] })) : [pool];
}

/** Pairs a pool, less the claims that may be for something else. */
function decider(board: Board, tariff: Tariff): (pool: Pool) => void {
  const isSmall = mayBeUnpriced(board);
  const isForeign = (claim: Claim) => claim.quantity && board.priced.with(claim, "rateKey", claim.rateKey).length === 0;
  const partlyBilled = new Set(
    board.unpricedFor([...board.claims].filter((claim) => isForeign(claim) && isSmall(claim))),
  );
  const isWhole = (pool: Pool) => isSameTraffic(pool) || isLayered(pool);
  return (given) => {
    const { dues } = given;
    let { claims } = withoutSummaries(board, given);
    const drop = (test: (claim: Claim) => boolean, why: (claim: Claim) => string) => {
      for (const claim of claims.filter(test)) board.doubt([claim], { why: why(claim) });
      claims = claims.filter((claim) => board.claims.has(claim));
    };
    const ours = targetOf(dues).quantity;
    const rates = new Set(dues.map(({ rateKey }) => rateKey));
    if (!isWhole({ claims, dues }) && !(claims.length === 1 && isNear(claims[0]?.quantity, ours)))
      drop(
        (claim) => !rates.has(claim.rateKey) && isSmall(claim),
        (claim) => whyUnpriced(board.unpriced.of(claim)),
      );
    const plain = claims.filter((claim) => board.strayIn(claim).length === 0);
    const isEnough = quantityOf(plain)?.gte(ours) ?? amountOf(plain).gte(targetOf(dues).amount);
    if (!isWhole({ claims, dues }) && plain.length > 0 && isEnough)
      drop(
        (claim) => board.strayIn(claim).length > 0,
        (claim) => whyStray(board.strayIn(claim)),
      );
    if (claims.length === 0) return;
    const mayBeElsewhere = board.doubts.size > 0 && board.unpricedFor(claims).length > 0;
    for (const pool of isWhole({ claims, dues }) ? [{ claims, dues }] : byRate({ claims, dues }, mayBeElsewhere))
      if (isWhole(pool) || standsApart(board, tariff, pool, partlyBilled)) board.pair(pool);
  };
}

/**
 * A line at a rate that is not ours may be a composite of its own element and others that have no line, or one part of
 * an element that the invoice bills in several. Either way they are judged together.
 */
function withOrphans(board: Board, pools: readonly Pool[]): Pool[] {
  const taken = new Set(pools.flatMap(({ dues }) => dues));
  const orphans = groupBy(
    pools.flatMap(({ claims, dues }) => (dues.length > 0 ? [] : claims)),
    ({ reach }) => reach,
  );
  const wanted = new Set(poolsOf([...orphans.values()].flat(), () => "", board.owed).flatMap(({ dues }) => dues));
  return pools.flatMap((pool) => {
    const rates = new Set(pool.dues.map(({ rateKey }) => rateKey));
    const foreign = [
      ...new Map(pool.claims.flatMap((claim) => (rates.has(claim.rateKey) ? [] : [[claim.reach, claim]]))).values(),
    ];
    if (pool.dues.length === 0 || foreign.length === 0) return pool.dues.length === 0 ? [] : pool;
    const gap = (dues: Due[]) => quantityOf(pool.claims)?.minus(trafficOf(dues)).abs().toNumber() ?? 0;
    const surplus = amountOf(pool.claims).minus(targetOf(pool.dues).amount);
    if (surplus.lt(0)) {
      const beside = foreign.flatMap(({ reach }) => orphans.get(reach) ?? []);
      const whole = { ...pool, claims: [...pool.claims, ...beside] };
      if (!isLayered(whole)) return pool;
      for (const { reach } of foreign) orphans.delete(reach);
      return whole;
    }
    const measure = pool.dues[0]?.measure;
    const free = [...new Set(foreign.flatMap(board.owed))].filter(
      (due) => !taken.has(due) && !wanted.has(due) && due.measure === measure,
    );
    const strands = new Set(pool.dues.map(({ strand }) => strand));
    const more =
      [free, free.filter(({ strand }) => strands.has(strand))].find(
        (dues) => dues.length > 0 && gap([...pool.dues, ...dues]) <= gap(pool.dues),
      ) ?? free.filter(({ line }) => sameQuantity(pool.claims, [line.quantity]));
    for (const due of more) taken.add(due);
    return { ...pool, dues: [...pool.dues, ...more] };
  });
}

const OF_THE_SAME_MINUTES = (apart: Sign["apart"]): Sign => ({
  apart,
  ours: (dues) => trafficOf(dues).toNumber(),
  theirs: (claims) => quantityOf(claims)?.toNumber(),
  isSame: isSameTraffic,
  together: [({ name, rateKey }) => `${name} ${rateKey}`],
});

/** Claims that go by the name or the rate of some open due. */
function pairByElement(board: Board, decide: (pool: Pool) => void): void {
  const duesOf = (claim: Claim) => {
    const like = (field: "name" | "element" | "rateKey") =>
      claim[field] ? board.open(board.priced.with(claim, field, claim[field])).filter(isOwed) : [];
    const named = like("name");
    const rated = like("rateKey");
    // "Switched access" says too little to choose between our elements, where the rate has done so.
    const isVague = claim.element === "access" && rated.length > 0;
    return [...(named.length > 0 || isVague ? named : like("element")), ...rated];
  };
  const ourNames = new Set([...board.dues].map(({ name }) => name));
  const ourRates = new Set([...board.dues].map(({ rateKey }) => rateKey));
  const tag = ({ name, element, rateKey }: Claim) =>
    `${ourNames.has(name) && name} ${element} ${ourRates.has(rateKey) && rateKey}`;
  for (const pool of withOrphans(board, poolsOf(board.claims, tag, duesOf))) {
    // Of several wrong lines, each that has our quantity is a finding of its own.
    const isMixed = pool.claims.length > 1 && !isSameTraffic(pool) && !isLayered(pool);
    const { pairs, rest } = isMixed
      ? peel(
          pool,
          board.owed,
          OF_THE_SAME_MINUTES(({ elementKey }) => elementKey),
        )
      : { pairs: [], rest: pool };
    for (const one of [...pairs, rest]) if (one.claims.length > 0 && one.dues.length > 0) decide(one);
  }
}

/** Claims that go by neither: the same minutes show them to be ours, or they name usage and nothing else is left. */
function pairByTraffic(board: Board, decide: (pool: Pool) => void): void {
  const duesOf = board.owed;
  for (const pool of poolsOf(board.claims, () => "", duesOf)) {
    if (pool.dues.length === 0) continue;
    if (isLayered(pool)) {
      decide(pool);
      continue;
    }
    const hasOneLine =
      new Set(pool.claims.map(({ reach, quantity }) => `${reach} ${quantity}`)).size === pool.claims.length;
    const whole = hasOneLine
      ? peel(
          pool,
          duesOf,
          OF_THE_SAME_MINUTES(({ measure }) => measure),
        )
      : { pairs: [], rest: pool };
    // A line for access as a whole is for all the elements of its minutes, and never for one of them.
    const [general, named] = [true, false].map((is) =>
      whole.rest.claims.filter(({ element }) => (element === "access") === is),
    ) as [Claim[], Claim[]];
    const single = peel(
      { ...whole.rest, claims: named },
      duesOf,
      OF_THE_SAME_MINUTES(({ elementKey }) => elementKey),
    );
    [...whole.pairs, ...single.pairs].forEach(decide);
    const rest = { ...single.rest, claims: [...general, ...single.rest.claims] };
    const timed = rest.dues.filter(({ measure }) => measure === "minutes");
    const dues = timed.length > 0 && rest.claims.some(({ quantity }) => quantity) ? timed : rest.dues;
    const isOneComposite = dues.every(({ element }) => element === "access" || !element);
    const claims = rest.claims.filter(({ element }) => element === "access" || (element && isOneComposite));
    if (claims.length > 0 && dues.length > 0) decide({ claims, dues });
  }
}

export function pairLoosely(board: Board, tariff: Tariff): void {
  // A line of no money overcharges nothing, and is as likely for traffic that is free.
  for (const claim of board.claims) if (claim.amount.isZero()) board.claims.delete(claim);
  const decide = decider(board, tariff);
  pairByElement(board, decide);
  pairByTraffic(board, decide);
}

/**
 * Where a split line is wrong, or most of many lines are, one may have matched an office's minutes by chance. It goes
 * back among the others, so that the finding names them all and no office.
 */
export function withSiblings(pairs: readonly Pool[]): Pool[] {
  const kindOf = ({ claims: [claim], dues: [due] }: Pool) =>
    `${claim?.reach} ${claim?.rateKey} ${due?.elementKey} ${due && keyOf(due.scope, ["direction", "traffic", "jurisdiction"])}`;
  return [...groupBy(pairs, kindOf).values()].flatMap((alike) => {
    const isSplit = (pair: Pool) =>
      pair.claims.length > Math.min(pair.dues.length, alike.length) && !isSameTraffic(pair) && !repeatsIn(pair);
    const isOneRate = ({ claims, dues }: Pool) =>
      [...claims, ...dues].every(({ rateKey }) => rateKey === claims[0]?.rateKey);
    if (alike.length === 1 || !alike.some(isSplit) || !alike.every(isOneRate)) return alike;
    return { claims: alike.flatMap(({ claims }) => claims), dues: alike.flatMap(({ dues }) => dues) };
  });
}
