import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { InterestKind } from "../tariffs/schema/account";
import { isoDate, type Day } from "../values/calendar";
import { Decimal, toCents, ZERO } from "../values/decimal";
import { badInput, notAvailable } from "../values/errors";
import type { Explained } from "../values/explained";
import { dollars, percent } from "../values/text";
import { DAYS_PER_MONTH, filed } from "./filed";

/** The customer's money in the carrier's hands. */
interface Holding {
  kind: InterestKind;
  amount: Decimal;
  from: Day;
  to: Day;
  /** The yearly rate that the filing points to. */
  rate?: Decimal | undefined;
}

const DAYS_PER_YEAR = 365;

const YEAR = {
  chosen: "A yearly rate is simple interest by the day, on a year of 365 days.",
  other: "Twelve months of 30 days would make the year 360.",
};

export function interest(tariff: Tariff, { kind, amount, from, to, rate }: Holding): Explained<Decimal> {
  if (to < from) throw badInput(`to is ${isoDate(to)}, before from, ${isoDate(from)}. Give the day of the refund.`);
  const rule = filed(tariff, tariff.interest?.[kind], `interest on ${kind}s`);
  const section = cite(tariff, rule.section);
  const days = to - from;
  const held = { label: "Days held", value: days, section };
  if (days <= (rule.graceDays ?? -1)) {
    const label = `No interest: held no more than ${rule.graceDays} days`;
    return { value: ZERO, steps: () => [held, { label, value: ZERO, section }] };
  }
  const usesOwnRate = rule.rateIs || !(rule.yearlyRate ?? rule.monthlyRate);
  if (usesOwnRate && !rate) {
    throw notAvailable(
      `${section} points to ${rule.rateIs ?? "a rate"}, which the filing does not state. Give it as rate.`,
    );
  }

  const accrued = (given: Decimal | string | undefined, period: number) =>
    given === undefined ? [] : [{ given, period, value: amount.times(given).times(days).div(period) }];
  const sums = [
    ...accrued(usesOwnRate ? rate : undefined, DAYS_PER_YEAR),
    ...accrued(rule.yearlyRate, DAYS_PER_YEAR),
    ...accrued(rule.monthlyRate, DAYS_PER_MONTH),
  ];
  const value = toCents(Decimal.max(...sums.map((one) => one.value)));
  return {
    value,
    steps: () => [
      held,
      ...sums.map(({ given, period, value }) => ({
        label: `${dollars(amount)} × ${percent(new Decimal(given))} × ${days} / ${period} days`,
        value,
        section,
        reading: period === DAYS_PER_YEAR ? YEAR : undefined,
      })),
      { label: `Interest${sums.length > 1 ? ", the greater" : ""}, to the cent`, value, ...citing(tariff, rule) },
    ],
  };
}
