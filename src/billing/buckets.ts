import type { UsageGroup } from "../tables/usage";
import type { Day } from "../values/calendar";

/** Usage that is priced alike: groups summed over the days between two rate changes. `day` is the first of them. */
export interface Bucket extends UsageGroup {
  lastDay: Day;
  /** A day that stands for the whole stretch between the two rate changes. */
  rateDay: Day;
}

/** Sums the groups of one customer at one end office. The order of the result does not depend on that of the rows. */
export function sumIntoBuckets(groups: readonly UsageGroup[], rateDayOf: (day: Day) => Day): Bucket[] {
  const buckets = new Map<string, Bucket>();
  for (const group of groups) {
    const { day, direction, traffic, jurisdiction, route, miles, territory } = group;
    const rateDay = rateDayOf(day);
    const key = `${String(rateDay).padStart(7, "0")} ${direction} ${traffic} ${jurisdiction} ${route} ${miles} ${territory ?? ""}`;
    const bucket = buckets.get(key);
    if (!bucket) {
      buckets.set(key, { ...group, lastDay: day, rateDay });
      continue;
    }
    bucket.day = Math.min(bucket.day, day);
    bucket.lastDay = Math.max(bucket.lastDay, day);
    bucket.ticks += group.ticks;
    bucket.queries += group.queries;
    bucket.rows += group.rows;
  }
  return [...buckets].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, bucket]) => bucket);
}
