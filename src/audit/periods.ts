// Sorts an invoice's usage lines into the invoice's own period and the others.
import { endOfMonth, startOfMonth, type Day } from "../values/calendar";
import { groupBy } from "../values/group-by";
import type { Period } from "../values/period-text";
import type { Item } from "./kinds";

/** The lines of one billing period. */
export interface Stretch {
  period: Period;
  items: Item[];
}

export interface Periods {
  /** The invoice's own. It has no period where nothing gives one. */
  own: { period: Period | undefined; items: Item[] };
  others: Stretch[];
  /** Lines that are for an earlier time, and do not say which. */
  undated: Item[];
}

/** The most days from the first of a billing period to its last. */
export const LONGEST_PERIOD = 32;
const SHORTEST_MONTH = 27;

export const holds = ({ first, last }: Period, day: Day) => first <= day && day <= last;
export const overlap = (a: Period, b: Period) => a.first <= b.last && b.first <= a.last;
export const monthsOf = ({ first, last }: Period): Period => ({ first: startOfMonth(first), last: endOfMonth(last) });
const joined = (a: Period, b: Period) => ({ first: Math.min(a.first, b.first), last: Math.max(a.last, b.last) });

/** Weeks, and the two sides of a change of rate, are parts of one period. The latest period comes first. */
function stretchesOf(items: readonly Item[], stated: Period | undefined): Stretch[] {
  const dated = [...groupBy(items, ({ period }) => `${period?.first} ${period?.last}`).values()]
    .map((own) => ({ period: own[0]?.period as Period, items: own }))
    .sort((a, b) => b.period.last - a.period.last);
  const stretches: Stretch[] = stated ? [{ period: stated, items: [] }] : [];
  /** Those that are a whole billing period already, so that the days before them are another's. */
  const months = new Set(stretches);
  for (const { period, items: own } of dated) {
    const fits = (stretch: Stretch) => {
      const whole = joined(stretch.period, period);
      const isInside = whole.first === stretch.period.first && whole.last === stretch.period.last;
      const isOpen = !months.has(stretch) || overlap(stretch.period, period);
      return isInside || (isOpen && whole.last - whole.first <= LONGEST_PERIOD);
    };
    const home = stretches.find(fits);
    if (home) Object.assign(home, { period: joined(home.period, period), items: home.items.concat(own) });
    else stretches.push({ period, items: own });
    if (period.last - period.first >= SHORTEST_MONTH) months.add(home ?? (stretches.at(-1) as Stretch));
  }
  return stretches;
}

/** `days` are those that have usage, in order. `given` is the period at the invoice's head. */
export function periodsOf(
  items: readonly Item[],
  days: readonly Day[],
  given: Period | undefined,
  billDate: Day | undefined,
): Periods {
  const lastDay = days.findLast((day) => day <= (billDate ?? day)) ?? days.at(-1) ?? 0;
  const hasUsage = (period: Period) => days.some((day) => holds(period, day));
  // Monthly charges are billed in advance, so a period that starts with the bill is not the usage's. Nor is a posting date.
  const isAhead = (period: Period) => period.first > lastDay && period.last > (billDate ?? period.last);
  const isPosting = ({ first, last }: Period) => first > lastDay && (first === last || isAhead({ first, last }));
  const stated = given && !isAhead(given) && !isPosting(given) ? given : undefined;
  const isDated = ({ period }: Item) => period !== undefined && !isPosting(period);
  // Usage is billed in arrears, so an invoice may call all of its own the previous month's.
  const isAllLastMonth = items.every(({ words }) => /\b(previous|prior) month\b/.test(words));
  const isPlain = (item: Item) => !isDated(item) && (!item.isEarlier || isAllLastMonth);
  const plain = items.filter(isPlain);
  const stretches = stretchesOf(items.filter(isDated), stated);

  const isCurrent = ({ period, items: own }: Stretch) =>
    own.some(({ isEarlier }) => !isEarlier) &&
    holds(monthsOf(period), lastDay) &&
    (plain.length === 0 || period.last - period.first <= LONGEST_PERIOD);
  const latest = stretches.find(({ items: own }) => own.some(({ isEarlier }) => !isEarlier));
  const own = stated
    ? stretches[0]
    : plain.length > 0
      ? stretches.find(
          (one) =>
            isCurrent(one) ||
            (holds(one.period, lastDay) &&
              one.period.last - one.period.first <= LONGEST_PERIOD &&
              !days.some((day) => day < one.period.first)),
        )
      : latest;
  const period = own && (stated || plain.length === 0 || hasUsage(own.period) ? own.period : undefined);
  return {
    own: {
      period: stated || plain.length === 0 ? period : period && monthsOf(period),
      items: [...plain, ...(own?.items ?? [])],
    },
    others: stretches.filter((one) => one !== own),
    undated: items.filter((item) => !isDated(item) && !isPlain(item)),
  };
}

const FEWEST_DAYS = 5;
const MOST_DAYS_BARE = 7;

/** True for usage that is kept by the day, and leaves a week or more at either end of the period bare. */
export function isPartOf(period: Period, days: readonly Day[]): boolean {
  const inside = days.filter((day) => holds(period, day));
  const [first = period.last, last = period.first] = [inside[0], inside.at(-1)];
  const isDaily = [...groupBy(days, startOfMonth).values()].some((month) => month.length >= FEWEST_DAYS);
  const isBare = Math.max(first - period.first, period.last - last) >= MOST_DAYS_BARE;
  const lacksMonths =
    period.last - period.first > LONGEST_PERIOD &&
    new Set(inside.map(startOfMonth)).size * 31 < period.last - period.first;
  return (isDaily && isBare) || lacksMonths;
}
