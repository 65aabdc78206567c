// Parts what a pair differs by into repeated lines, the invoice's own arithmetic, its quantity and its rate.
import { quantityText, rateText } from "../../billing/figure-text";
import type { Tariff } from "../../tariffs/schema";
import { sum, toCents, ZERO, type Decimal } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { dollars, listed } from "../../values/text";
import { figuresOf, findingOf } from "../finding";
import type { Finding, Reason } from "../types";
import { addsUp, isSameMoney, isSameTraffic } from "./exact";
import { impliedFactors, type Confirmed } from "./implied";
import { isLayered } from "./pairs";
import type { Pool } from "./pools";
import { HALF_CENT, isProduct, isProductOf } from "./precision";
import { duplicateFinding, repeatsIn } from "./repeats";
import { amountOf, isRightAmount, quantityOf, targetOf, trafficOf, type Claim, type Due } from "./sides";

interface Terms {
  tariff: Tariff;
  confirmed(): Confirmed;
}

function about({ claims, dues }: Pool, reason: Reason, difference: Decimal, text: string): Finding {
  const { quantity, rate, amount } = targetOf(dues);
  const sides = { theirs: claims.map(({ line }) => line), ours: dues.map(({ line }) => line) };
  return findingOf(reason, difference, text, {
    ...sides,
    billed: figuresOf(claims),
    expected: { quantity, rate, amount },
  });
}

/** A finding about some of a pair's lines, which should come to that much less. */
function aboutPart(pool: Pool, claims: Claim[], ...[reason, difference, text]: [Reason, Decimal, string]): Finding {
  if (claims.length === pool.claims.length) return about(pool, reason, difference, text);
  const [theirs, billed] = [claims.map(({ line }) => line), figuresOf(claims)];
  const ours = pool.dues.length === 1 ? pool.dues.map(({ line }) => line) : [];
  const expected = {
    quantity: billed.quantity,
    rate: pool.dues[0]?.line.rate,
    amount: billed.amount?.minus(difference),
  };
  return findingOf(reason, difference, text, {
    theirs,
    ours,
    billed,
    expected,
    source: pool.dues[0]?.line.source ?? "",
  });
}

const unitOf = (dues: readonly Due[]) =>
  (dues.find(({ line }) => line.unit !== "minute-mile") ?? (dues[0] as Due)).line.unit;
const priceOf = ({ quantity, amount }: Pick<Claim, "quantity" | "amount">) =>
  quantity?.gt(0) ? amount.div(quantity).toSignificantDigits(4) : ZERO;

function rateFinding(pool: Pool, claims: Claim[], difference: Decimal): Finding {
  const [{ rate }] = claims as [Claim];
  const wasUsed = (other: Decimal) => (rate ? rate.eq(other) : claims.every((claim) => isProduct(claim, other)));
  const kinds = [...new Map(pool.dues.map((due) => [due.rateKey, due.line])).values()];
  const others = kinds.flatMap(({ parts }) => parts.flatMap(({ price }) => price.otherRates));
  const [other] = others.filter((one) => wasUsed(one.rate)).sort((a, b) => Number(b.earlier) - Number(a.earlier));
  const billed = rate
    ? rateText(rate)
    : `about ${rateText(priceOf({ quantity: quantityOf(claims), amount: amountOf(claims) }))}`;
  const whose = other ? `, which is ${other.earlier ? "an earlier" : "a later"} period's rate (${other.period})` : "";
  const ours = listed(
    kinds.map((line) => rateText(line.rate ?? ZERO)),
    "and",
  );
  const text = `Billed at ${billed}${whose}. On the usage dates the rate is ${ours}.`;
  return {
    ...aboutPart(pool, claims, "rate", difference, text),
    earlierPeriod: other?.earlier ? other.period : undefined,
  };
}

function quantityFinding(pool: Pool, difference: Decimal, terms: Terms): Finding {
  const { claims, dues } = pool;
  const [billed = ZERO, unit] = [quantityOf(claims), unitOf(dues)];
  const { text: implied, ...factors } = impliedFactors(terms.tariff, pool, terms.confirmed());
  const lead = `Billed for ${claims.every(({ line }) => line.quantity) ? "" : "about "}${quantityText(billed, unit)}${claims.length > 1 ? " in all" : ""}`;
  const text = `${lead}, where the usage gives ${quantityText(targetOf(dues).quantity, unit)}.${implied}`;
  return { ...about(pool, "quantity", difference, text), ...factors };
}

/** For sides that cannot be compared line by line, such as a composite charge and its elements. */
function wholeFinding(pool: Pool): Finding[] {
  const { claims, dues } = pool;
  if (isSameMoney(pool) && (claims.length > 1 || claims[0]?.quantity)) return [];
  const [amount, target, quantity] = [amountOf(claims), targetOf(dues), quantityOf(claims)];
  const right = target.amount;
  const difference = amount.minus(right);
  const comesTo = `${dollars(right)}, not ${dollars(amount)}.`;
  if (!quantity)
    return [
      about(
        pool,
        "arithmetic",
        difference,
        `The invoice does not show how it reached its amount. The usage comes to ${comesTo}`,
      ),
    ];
  const ours = quantityText(trafficOf(dues), unitOf(dues));
  const elements = listed([...new Set(dues.map(({ line }) => line.element))], "and");
  if (!isSameTraffic(pool) && !isLayered(pool))
    return [
      about(
        pool,
        "quantity",
        difference,
        `Billed for ${quantityText(quantity, unitOf(dues))}. The usage gives ${ours}, which for ${elements} come to ${comesTo}`,
      ),
    ];
  const reason = claims.every((claim) => !claim.rate || isProduct(claim, claim.rate)) ? "rate" : "arithmetic";
  return [about(pool, reason, difference, `At the rates for ${elements}, ${ours} come to ${comesTo}`)];
}

/** For one element on both sides. The arithmetic is taken out first, then the rate, and the rest is the quantity's. */
function partedFindings(pool: Pool, terms: Terms): Finding[] {
  const { claims, dues } = pool;
  const target = targetOf(dues);
  const isSame = addsUp(pool);
  const ours = target.rate ?? target.charge.div(target.quantity);
  const at = (own: readonly Claim[], rate: Decimal) =>
    sum(own.map(({ quantity = ZERO }) => toCents(quantity.times(rate))));
  // A line that sums several of ours may add up their rounded amounts.
  const room = HALF_CENT.times(dues.length > 1 && claims.length > 1 ? dues.length + 1 : 0);
  const isSound = (claim: Claim, rate: Decimal) =>
    claims.length === 1 && isSame
      ? isProductOf(claim, rate, target.quantity)
      : isProduct(claim, rate) ||
        (isSame &&
          claim.amount
            .minus(at([claim], rate))
            .abs()
            .lte(room));

  const slips = new Map(
    claims.flatMap((claim) =>
      claim.rate && !isSound(claim, claim.rate) ? [[claim, claim.amount.minus(at([claim], claim.rate))]] : [],
    ),
  );
  const arithmetic = [...slips].map(([claim, slip]) => {
    const product = `${quantityText(claim.quantity ?? ZERO, unitOf(dues))} at ${rateText(claim.rate ?? ZERO)}`;
    return aboutPart(
      pool,
      [claim],
      "arithmetic",
      slip,
      `${product} come to ${dollars(claim.amount.minus(slip))}, not ${dollars(claim.amount)}.`,
    );
  });
  const charged = (own: readonly Claim[]) => amountOf(own).minus(sum(own.map((claim) => slips.get(claim) ?? ZERO)));
  const byRate = target.rate ? [...groupBy(claims, ({ rateKey }) => rateKey).values()] : [claims];
  const rates = byRate
    .filter((own) => !target.rate || own[0]?.rateKey !== dues[0]?.rateKey)
    .map((own) =>
      rateFinding(
        pool,
        own,
        charged(own).minus(isSame && own.length === claims.length ? target.amount : at(own, ours)),
      ),
    );
  if (isSame) return [...arithmetic, ...rates];

  const rest = charged(claims)
    .minus(target.amount)
    .minus(sum(rates.map(({ difference }) => difference)));
  // Errors that pull both ways are likelier a factor that the line does not print.
  const isUnprinted = arithmetic.some(({ difference }) => difference.times(rest).lt(0));
  return isUnprinted ? wholeFinding(pool) : [...arithmetic, quantityFinding(pool, rest, terms), ...rates];
}

export function differences(pool: Pool, terms: Terms): Finding[] {
  const { claims, dues } = pool;
  const target = targetOf(dues);
  if (isRightAmount(amountOf(claims), target)) return [];
  if (!quantityOf(claims)) return wholeFinding(pool);

  const repeats = repeatsIn(pool);
  if (repeats) {
    const rest = { dues, claims: claims.filter((claim) => !repeats.has(claim)) };
    const source = dues[0]?.line.source ?? "";
    return [
      ...differences(rest, terms),
      ...[...repeats].map(([claim, first]) => duplicateFinding(claim, first, source)),
    ];
  }

  const [theirs, ours] = [groupBy(claims, ({ rateKey }) => rateKey), groupBy(dues, ({ rateKey }) => rateKey)];
  const hasOurRates = theirs.size === ours.size && [...ours.keys()].every((rate) => theirs.has(rate));
  const isOneElement = target.rate ?? dues.every(({ elementKey }) => elementKey === dues[0]?.elementKey);
  const isInOtherUnits = dues[0]?.line.unit === "minute-mile" && !hasOurRates && !addsUp(pool);
  const isInLayers = !hasOurRates && !addsUp(pool) && isLayered(pool);
  const hasManyRates = ours.size > 1 && theirs.size > 1;
  return isOneElement && !isInOtherUnits && !isInLayers && !hasManyRates
    ? partedFindings(pool, terms)
    : wholeFinding(pool);
}
