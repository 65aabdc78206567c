// The first stage: pairs whatever the figures alone prove, however the invoice words, groups or splits it.
import { sum, ZERO } from "../../values/decimal";
import type { Board } from "./board";
import { HALF_CENT, isProduct, sameQuantity } from "./precision";
import { peel, poolsOf, type Pool, type Sign } from "./pools";
import { amountOf, isRightAmount, quantityOf, reachOf, targetOf, trafficOf, type Claim } from "./sides";

export const addsUp = ({ claims, dues }: Pool) =>
  claims.length > 0 &&
  dues.length > 0 &&
  sameQuantity(
    claims,
    dues.map(({ line }) => line.quantity),
  );

/** True when the claims are for just the minutes behind the dues, whatever elements price those. */
export const isSameTraffic = (pool: Pool) => addsUp(pool) || sameQuantity(pool.claims, [trafficOf(pool.dues)]);

/** True when the two sides' money differs by no more than each line's rounding can. */
export function isSameMoney({ claims, dues }: Pool): boolean {
  const [amount, target] = [amountOf(claims), targetOf(dues)];
  if (isRightAmount(amount, target)) return true;
  const ofQuantities = sum(claims.map(({ slack, rate = ZERO }) => slack.times(rate)));
  const room = HALF_CENT.times(claims.length + (dues.length > 1 ? dues.length : 0)).plus(ofQuantities);
  return (claims.length > 1 || dues.length > 1) && amount.minus(target.charge).abs().lte(room);
}

const all = () => "";
const byName = ({ name }: Claim) => name;

const AT_ONE_RATE: Sign = {
  apart: ({ elementKey }) => elementKey,
  ours: (dues) => dues.reduce((so, { line }) => so + line.quantity.toNumber(), 0),
  theirs: (claims) => quantityOf(claims)?.toNumber(),
  isSame: addsUp,
  together: [all, byName],
};

function pairByRate(board: Board): void {
  const duesOf = (claim: Claim) => board.open(board.priced.with(claim, "rateKey", claim.rateKey));
  const rated = [...board.claims].filter(({ quantity, rate }) => quantity && rate);
  for (const pool of poolsOf(rated, ({ rateKey }) => rateKey, duesOf)) {
    if (pool.claims.length === 1 && addsUp(pool)) board.pair(pool);
    else if (pool.dues.length > 0) {
      const { pairs, rest } = peel(pool, duesOf, AT_ONE_RATE);
      pairs.forEach(board.pair);
      const plain = { ...rest, claims: rest.claims.filter((claim) => board.strayIn(claim).length === 0) };
      const exact = [rest, plain].find(addsUp);
      if (exact) board.pair(exact);
    }
  }
}

/** A heading or a word may have been misread, so a line that is exactly some other usage is taken for that. */
function pairByStatedScope(board: Board): void {
  const unsure = [...board.claims].filter(
    (claim) => claim.quantity && claim.rate && board.unpriced.of(claim).length === 0,
  );
  const originals = new Map(
    unsure.map((claim) => [{ ...claim, scope: claim.stated, reach: reachOf(claim.stated, claim.measure) }, claim]),
  );
  const duesOf = (claim: Claim) => board.open(board.priced.with(claim, "rateKey", claim.rateKey));
  const widened = [...originals].flatMap(([wide, claim]) => (wide.reach === claim.reach ? [] : wide));
  const claimed = new Set(poolsOf(board.claims, all, board.owed).flatMap(({ dues }) => dues));
  const unclaimed = (claim: Claim) => duesOf(claim).filter((due) => !claimed.has(due));
  for (const pool of poolsOf(widened, ({ rateKey }) => rateKey, unclaimed)) {
    for (const { claims, dues } of peel(pool, unclaimed, AT_ONE_RATE).pairs)
      board.pair({ claims: claims.map((wide) => originals.get(wide) as Claim), dues });
  }
}

/** Composite charges, rates that have the miles in them, and lines that show nothing but an amount. */
function pairByAmount(board: Board): void {
  const isRelated = (pool: Pool) =>
    pool.claims.every(({ quantity }) => !quantity) ||
    pool.dues.some(({ line }) => line.unit === "minute-mile" || line.unit === "100 minutes") ||
    // Such a line has a factor that it does not print.
    pool.claims.every(
      (claim) => claim.rate && !isProduct(claim, claim.rate) && board.unpriced.of(claim).length === 0,
    ) ||
    isSameTraffic(pool) ||
    pool.claims.every((claim) => isSameTraffic({ ...pool, claims: [claim] }));
  const sign = (apart: Sign["apart"]): Sign => ({
    apart,
    ours: (dues) => dues.reduce((so, { charge }) => so + charge.toNumber(), 0),
    theirs: (claims) => amountOf(claims).toNumber(),
    isSame: (pool) => isRightAmount(amountOf(pool.claims), targetOf(pool.dues)) && isRelated(pool),
    together: [all, byName, ({ element }) => String(element), ({ quantity }) => String(quantity)],
  });
  // Beside lines that show their figures, a bare sum under words that name no usage can equal ours only by chance.
  const showsFigures = [...board.claims].some(({ quantity }) => quantity);
  const isOpen = ({ amount, element, quantity }: Claim) =>
    !amount.isZero() && (!showsFigures || Boolean(element ?? quantity));
  // A line that multiplies out at one of our rates is that rate's, and any other sum that it equals is chance.
  const isOfNoRate = (claim: Claim) =>
    !(
      claim.rate &&
      isProduct(claim, claim.rate) &&
      board.priced.with(claim, "rateKey", claim.rateKey).some((due) => board.dues.has(due))
    );
  for (const apart of [AT_ONE_RATE.apart, ({ measure }: { measure: string }) => measure, all]) {
    for (const pool of poolsOf([...board.claims].filter(isOpen).filter(isOfNoRate), all, board.owed))
      if (pool.dues.length > 0) peel(pool, board.owed, sign(apart)).pairs.forEach(board.pair);
  }
  for (const pool of poolsOf([...board.claims].filter(isOpen), all, board.owed)) {
    const isOneRate = pool.claims.every(({ rateKey }) => rateKey === pool.dues[0]?.rateKey);
    if (pool.dues.length > 0 && !isOneRate && isSameMoney(pool) && isRelated(pool)) board.pair(pool);
  }
}

export function pairExactly(board: Board): void {
  pairByRate(board);
  pairByAmount(board);
  pairByStatedScope(board);
}
