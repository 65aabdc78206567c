// An invoice's figures are judged by the places to which it prints them, so that its rounding is never a finding.
import { QUANTITY_PLACES } from "../../billing/bill-record";
import type { CarrierLine } from "../../tables/carrier-invoice";
import { Decimal, ONE, sum, toCents, ZERO } from "../../values/decimal";

/** Half of the last digit, for each count of places. No quantity is held to more places than our own bills print. */
const HALF_UNITS = Array.from({ length: QUANTITY_PLACES + 1 }, (_, places) => new Decimal(10).pow(-places).div(2));
const halfUnit = (places: number) => HALF_UNITS[Math.min(places, QUANTITY_PLACES)] as Decimal;
const FINEST = halfUnit(QUANTITY_PLACES);
export const HALF_CENT = halfUnit(2);

export interface Printed {
  /** What the rate was applied to, after any miles or factor that the line prints beside it. */
  quantity: Decimal | undefined;
  /** How far the true quantity may be from that. */
  slack: Decimal;
  /** Ours, where the line was worked out at it, though it may print it shortened or not at all. */
  rate: Decimal | undefined;
  rateKey: string;
  amount: Decimal;
}

function isBetween(amount: Decimal, rate: Decimal, least: Decimal, most: Decimal): boolean {
  return amount.gte(toCents(least.times(rate))) && amount.lte(toCents(most.times(rate)));
}

/** True when the amount is the quantity, as closely as that is printed, at this rate. */
export function isProduct({ quantity, slack, amount }: Omit<Printed, "rate" | "rateKey">, rate: Decimal): boolean {
  return quantity !== undefined && isBetween(amount, rate, quantity.minus(slack), quantity.plus(slack));
}

/** The same for a quantity that is known to stand for `exact`, which leaves less room. */
export function isProductOf({ quantity, amount }: Printed, rate: Decimal, exact: Decimal): boolean {
  if (!quantity) return false;
  return isBetween(amount, rate, Decimal.min(quantity, exact).minus(FINEST), Decimal.max(quantity, exact).plus(FINEST));
}

/** What the quantity may be multiplied by: the miles, the carrier's share of them, and either side of the PIU. */
function multipliers({ miles, piu, billingPercentage, unit, element }: CarrierLine): Decimal[] {
  const hundreds = unit === "100 minutes" || /\b100\b|hundred/i.test(element) ? [new Decimal("0.01")] : [];
  const choices = [
    miles?.gt(0) ? [miles] : [],
    billingPercentage ? [billingPercentage] : [],
    piu ? [ONE.minus(piu), piu] : [],
    hundreds,
  ];
  return choices.reduce(
    (so, factors) => [...so, ...factors.flatMap((factor) => so.map((one) => one.times(factor)))],
    [ONE],
  );
}

/** `rates` are those of our bill. */
export function printedFigures(line: CarrierLine, rates: readonly Decimal[]): Printed {
  const { amount = ZERO } = line;
  const isLump = line.quantity?.eq(1) && amount.gte(1) && (!line.rate || line.rate.eq(amount));
  const [printed, shown] = isLump ? [] : [line.quantity, line.rate];
  if (!printed) {
    const quantity = shown?.gt(0) ? amount.div(shown).toDecimalPlaces(QUANTITY_PLACES) : undefined;
    const slack = shown?.gt(0) ? HALF_CENT.div(shown) : ZERO;
    return { quantity, slack, rate: shown, rateKey: shown?.toFixed() ?? "", amount };
  }
  const gap = (times: Decimal) =>
    printed
      .times(times)
      .times(shown ?? 0)
      .minus(amount)
      .abs();
  const times = multipliers(line).reduce((best, one) => (shown && gap(one).lt(gap(best)) ? one : best));
  const figures = {
    quantity: printed.times(times),
    slack: halfUnit(printed.decimalPlaces()).times(Decimal.max(times, 1)),
    amount,
  };

  // Only a rate near what the line comes to can have given it, which spares the exact test.
  const price = amount.toNumber() / figures.quantity.toNumber();
  const room = (0.01 + price * figures.slack.toNumber() * 2) / figures.quantity.toNumber();
  const mayBe = (rate: Decimal) =>
    Math.abs(rate.toNumber() - price) <= room &&
    (!shown ||
      rate.toDecimalPlaces(shown.decimalPlaces()).eq(shown) ||
      rate.toDecimalPlaces(shown.decimalPlaces(), Decimal.ROUND_DOWN).eq(shown));
  const isOurs = shown && rates.some((rate) => rate.eq(shown));
  const rate = isOurs ? shown : (rates.find((one) => mayBe(one) && isProduct(figures, one)) ?? shown);
  return { ...figures, rate, rateKey: rate?.toFixed() ?? "" };
}

export const slackOf = (claims: readonly Printed[]) => sum(claims.map(({ slack }) => slack));

/** True when the claims' quantity is the sum of `ours`, rounded before or after they were added. */
export function sameQuantity(claims: readonly Printed[], ours: readonly Decimal[]): boolean {
  if (!claims.every(({ quantity }) => quantity)) return false;
  const quantity = sum(claims.map((claim) => claim.quantity ?? ZERO));
  const gap = quantity.minus(sum(ours)).abs();
  if (gap.lte(slackOf(claims).plus(FINEST.times(ours.length)))) return true;
  return gap.lte(ours.length) && quantity.eq(sum(ours.map((one) => one.toDecimalPlaces(quantity.decimalPlaces()))));
}
