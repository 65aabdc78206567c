// Holds one line for a monthly or one-time charge against its rate.
import { rateText } from "../../billing/figure-text";
import { charge } from "../../rules/charge";
import { DAYS_PER_MONTH } from "../../rules/filed";
import { cite } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import type { Charge } from "../../tariffs/schema/charges";
import type { Day } from "../../values/calendar";
import { Decimal, ONE, toCents, ZERO } from "../../values/decimal";
import { attempt } from "../../values/errors";
import { dollars } from "../../values/text";
import { findingOf, notVerified, type Outcome } from "../finding";
import type { Item } from "../kinds";
import { LONGEST_PERIOD } from "../periods";

export interface Terms {
  tariff: Tariff;
  /** A day of the invoice's own period. */
  day: Day;
  /** The PIUs that a charge may have been split by. */
  pius: Decimal[];
}

/** The price of one, where it is the user's own and not the filed one. */
interface OwnPrice {
  rate: Decimal | undefined;
  miles: Decimal | undefined;
  source: string;
}

const isWhole = (amount: Decimal, price: Decimal) => price.gt(0) && amount.gte(0) && amount.mod(price).isZero();

const milesOf = ({ line }: Item) =>
  line.miles?.gt(0) ? line.miles : /(\d+(?:\.\d+)?) ?(?:miles?|mi)\b/i.exec(line.element)?.[1];

/** How many months a line is for, in thirtieths, where its dates or its words make that more than one. */
function daysBilled({ period, line }: Item): number {
  const days = period ? period.last - period.first + 1 : 0;
  const months = Number(/(\d+) ?(?:months|mos)\b/i.exec(line.element)?.[1] ?? 1);
  return Math.max(days > LONGEST_PERIOD ? days : 0, months * DAYS_PER_MONTH);
}

/** True when the amount is the whole, or what a PIU and some days of a month leave of it. */
function isShareOf(whole: Decimal, item: Item, filed: Charge, { pius }: Terms): boolean {
  const { line } = item;
  const shares = [
    ONE,
    ...(filed.piuSection ? [...pius, ...(line.piu ? [line.piu] : [])].map((piu) => ONE.minus(piu)) : []),
  ];
  const most = filed.billed === "monthly" ? daysBilled(item) : DAYS_PER_MONTH;
  const amount = line.amount ?? ZERO;
  return shares.some((share) => {
    const full = whole.times(share);
    if (toCents(full).eq(amount)) return true;
    const days = full.isZero() ? ZERO : amount.times(DAYS_PER_MONTH).div(full).round();
    // Any sum is some days of some charge, so the line must show that it is for part of a month.
    const saysPart =
      item.period !== undefined ||
      most > DAYS_PER_MONTH ||
      /\b(pro ?rat\w+|partial|fractional|days)\b/.test(item.words);
    return (
      filed.billed === "monthly" &&
      saysPart &&
      days.lte(most) &&
      toCents(full.times(days).div(DAYS_PER_MONTH)).eq(amount)
    );
  });
}

/** The price of one that the line is for, or why it cannot be had. */
function priceFor(item: Item, filed: Charge, { tariff, day }: Terms, own: OwnPrice | undefined) {
  const { line, words } = item;
  const stated = milesOf(item);
  const miles = stated === undefined ? own?.miles : new Decimal(stated);
  const priced = (distance: Decimal | undefined) =>
    attempt(
      () =>
        charge(tariff, {
          item: filed.name,
          rate: own?.rate,
          miles: distance,
          ...(filed.queryFeature && { start: item.period?.first ?? day }),
        }).factors?.price,
    );
  if (!filed.mileage) return priced(undefined);
  const [fixed, step] = [priced(ZERO).value ?? ZERO, new Decimal(filed.mileage.rate)];
  const each = line.rate ?? (line.amount ?? ZERO).div(line.quantity?.gt(0) ? line.quantity : 1);
  if (each.eq(fixed) || (/\bfixed\b/.test(words) && !/\bmileage\b/.test(words))) return { value: fixed };
  const isMileage = each.lt(fixed) && (/\bmileage\b/.test(words) || each.eq(step));
  if (isMileage && line.quantity?.gt(1) && !isWhole(each, step)) return { value: step };
  if (isMileage && each.eq(step))
    return {
      value: step.times(line.quantity?.eq(1) && miles ? (priced(miles).value ?? fixed).minus(fixed).div(step) : 1),
    };
  if (!miles)
    return {
      error: `${filed.name} is charged by the ${filed.mileage.per} (${cite(tariff, filed.section)}), and the line gives no miles. Give them in the circuits.`,
    };
  const { value, error } = priced(miles);
  return { value: isMileage ? value?.minus(fixed) : value, error };
}

/** An outcome with nothing in it is a line at the right rate. */
export function atItsRate(item: Item, filed: Charge, terms: Terms, own?: OwnPrice): Partial<Outcome> {
  const { line } = item;
  const { amount = ZERO, quantity, rate } = line;
  const { value: price, error } = priceFor(item, filed, terms, own);
  const source = own?.rate ? own.source : cite(terms.tariff, filed.section);
  if (!price) {
    const lacksRate = filed.rateIs && !own?.rate;
    return notVerified(
      [item],
      lacksRate ? `${filed.name} is at ${filed.rateIs} (${source}). Give it in the circuits.` : (error ?? ""),
    );
  }
  const printed = quantity ?? (rate?.gt(0) && isWhole(amount, rate) ? amount.div(rate) : undefined);
  const count = printed ?? ONE;
  if (isShareOf(price.times(count), item, filed, terms)) return {};

  const whose = `${own?.rate ? "The agreed" : "The filed"} rate for ${filed.name} is ${price.decimalPlaces() > 2 ? rateText(price) : dollars(price)}`;
  const days = filed.billed === "monthly" ? daysBilled(item) : DAYS_PER_MONTH;
  const most = toCents(price.times(count).times(days).div(DAYS_PER_MONTH));
  const isDearer = rate?.gt(price) && quantity !== undefined && amount.lt(most) && days === DAYS_PER_MONTH;
  if (amount.lte(most) && !isDearer)
    return notVerified(
      [item],
      `${whose} (${source}). The line bills less, as part of a month, a PIU or a contract would give.`,
    );
  const isPlainlyOne = filed.billed === "once" && !filed.piuSection && amount.lt(price.times(2));
  if (!printed && !isPlainlyOne && price.gt(0))
    return notVerified([item], `${whose} (${source}), and the line does not say how many it bills.`);
  const right = isDearer && rate ? toCents(amount.times(price).div(rate)) : most;
  const reason = !rate || rate.gt(price) ? "rate" : "arithmetic";
  const text = `${whose}, so the line comes to ${dollars(right)}, not ${dollars(amount)}.`;
  const expected = { quantity: count, rate: price, amount: right };
  return { findings: [findingOf(reason, amount.minus(right), text, { theirs: [line], expected, source })] };
}
