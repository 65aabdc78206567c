import { plusCalls, type UsageGroup } from "../tables/usage";
import type { Day } from "../values/calendar";
import { groupBy } from "../values/group-by";
import { compareText } from "../values/text";

/** Usage that is priced alike: groups summed over the days between two rate changes. `day` is the first of them. */
export interface Bucket extends UsageGroup {
  lastDay: Day;
  /** A day that stands for the whole stretch between the two rate changes. */
  rateDay: Day;
}

function bucketFor(buckets: readonly Bucket[], { direction, traffic, jurisdiction, route }: UsageGroup, rateDay: Day) {
  for (let at = 0; at < buckets.length; at++) {
    const other = buckets[at] as Bucket;
    const isAlike = other.direction === direction && other.traffic === traffic && other.jurisdiction === jurisdiction;
    if (isAlike && other.route === route && other.rateDay === rateDay) return other;
  }
  return undefined;
}

/** Spreading the group would take several times as long. */
function bucketOf(group: UsageGroup, rateDay: Day): Bucket {
  const { day, customer, endOffice, direction, traffic, jurisdiction, territory, route, miles } = group;
  const { ticks, queries, calls, rows } = group;
  return {
    day,
    lastDay: day,
    rateDay,
    customer,
    endOffice,
    direction,
    traffic,
    jurisdiction,
    territory,
    route,
    miles,
    ticks,
    queries,
    calls,
    rows,
  };
}

/** Sums groups of one territory and mileage. They fall into so few buckets that a search is quicker than a key. */
function sumAlike(groups: readonly UsageGroup[], rateDayOf: (day: Day) => Day): Bucket[] {
  const buckets: Bucket[] = [];
  for (const group of groups) {
    const { day } = group;
    const rateDay = rateDayOf(day);
    const bucket = bucketFor(buckets, group, rateDay);
    if (!bucket) {
      buckets.push(bucketOf(group, rateDay));
      continue;
    }
    bucket.day = Math.min(bucket.day, day);
    bucket.lastDay = Math.max(bucket.lastDay, day);
    bucket.ticks += group.ticks;
    bucket.queries += group.queries;
    bucket.calls = plusCalls(bucket.calls, group.calls);
    bucket.rows += group.rows;
  }
  return buckets;
}

const lengthKey = ({ miles, territory = "" }: Bucket) => `${miles} ${territory}`;

function compareBuckets(a: Bucket, b: Bucket): number {
  return (
    a.rateDay - b.rateDay ||
    compareText(a.direction, b.direction) ||
    compareText(a.traffic, b.traffic) ||
    compareText(a.jurisdiction, b.jurisdiction) ||
    compareText(String(a.route), String(b.route)) ||
    compareText(lengthKey(a), lengthKey(b))
  );
}

/** Sums the groups of one customer at one end office. The order of the result does not depend on that of the rows. */
export function sumIntoBuckets(groups: readonly UsageGroup[], rateDayOf: (day: Day) => Day): Bucket[] {
  // The reader gives all the groups of one mileage the same Decimal.
  const [first] = groups;
  const isOneRoute = groups.every(({ territory, miles }) => territory === first?.territory && miles === first?.miles);
  if (isOneRoute) return sumAlike(groups, rateDayOf).sort(compareBuckets);
  return [...groupBy(groups, ({ territory }) => territory).values()]
    .flatMap((own) => [...groupBy(own, ({ miles }) => miles).values()])
    .flatMap((alike) => sumAlike(alike, rateDayOf))
    .sort(compareBuckets);
}
