import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { addMonths, endOfMonth, isoDate, isoMonth, startOfMonth, type Day } from "../values/calendar";
import { toCents, type Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import type { Explained, Step } from "../values/explained";
import { counted, dollars } from "../values/text";
import { DAYS_PER_MONTH, filed } from "./filed";

/** A calendar month, named by any of its days, and the first and last day of a service. */
interface ServiceMonth {
  month: Day;
  start?: Day | undefined;
  end?: Day | undefined;
}

const DAY_COUNT = {
  chosen: "Part of a month is its calendar days in service, the first and last included, over 30.",
  other: "The days out of service could be taken from 30 instead, which differs in months of other lengths.",
};

/** The thirtieths that the service runs in one month. A whole month is 30, February too. */
function daysIn({ month, start, end }: ServiceMonth): number {
  const [first, last] = [startOfMonth(month), endOfMonth(month)];
  const days = Math.min(end ?? last, last) - Math.max(start ?? first, first) + 1;
  return days === last - first + 1 ? DAYS_PER_MONTH : Math.max(days, 0);
}

/** The thirtieths by which a service that ends in this month falls short of its minimum period. */
function daysShort(months: number, { month, start, end }: ServiceMonth): number {
  if (start === undefined || end === undefined || startOfMonth(end) !== startOfMonth(month)) return 0;
  let short = months * DAYS_PER_MONTH;
  for (let each = startOfMonth(start); each <= end && short > 0; each = addMonths(each, 1)) {
    short -= daysIn({ month: each, start, end });
  }
  return Math.max(short, 0);
}

/** The thirtieths of a monthly charge that fall in one month, with any remainder of the minimum period. */
export function daysCharged(tariff: Tariff, service: ServiceMonth): Explained<number> {
  const { month, start, end } = service;
  if (start !== undefined && end !== undefined && end < start) {
    throw badInput(`end is ${isoDate(end)}, before start, ${isoDate(start)}. Give the last day of service.`);
  }
  const inService = () => `Days in service in ${isoMonth(month)}`;
  const days = daysIn(service);
  if (days === 0) return { value: 0, steps: () => [{ label: inService(), value: 0 }] };

  const { minimumPeriod } = tariff;
  const short = minimumPeriod ? daysShort(minimumPeriod.months, service) : 0;
  // A service that starts and ends in one month pays the minimum period, however its days would be prorated.
  const minimumDecides = short > 0 && start !== undefined && start >= startOfMonth(month);
  const isWhole = days === DAYS_PER_MONTH || (minimumDecides && !tariff.proration);
  const proration = isWhole ? undefined : filed(tariff, tariff.proration, "charging for part of a month");
  function steps(): Step[] {
    const all: Step[] = [];
    if (proration) {
      const source = citing(tariff, proration);
      all.push({ label: inService(), value: days, section: source.section, reading: DAY_COUNT });
      if (source.reading) all.push({ label: "Part of a month is prorated", ...source });
    } else {
      all.push({ label: `${inService()}, where a whole month is 30`, value: days });
    }
    if (minimumPeriod && short > 0) {
      const label = `Days added to make up the minimum period of ${counted(minimumPeriod.months, "month")}`;
      all.push({ label, value: short, ...citing(tariff, minimumPeriod) });
    }
    return all;
  }
  return { value: days + short, steps };
}

/** The part of a monthly charge that falls in one month, to the cent. */
export function prorate(tariff: Tariff, monthlyCharge: Decimal, service: ServiceMonth): Explained<Decimal> {
  const { value: days, steps } = daysCharged(tariff, service);
  const value = toCents(monthlyCharge.times(days).div(DAYS_PER_MONTH));
  const label = () => `Charge: ${dollars(monthlyCharge)} × ${days} / ${DAYS_PER_MONTH}, to the cent`;
  return { value, steps: () => [...steps(), { label: label(), value }] };
}
