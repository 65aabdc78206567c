// A floor on terminating minutes that carry no jurisdiction: past it, the PIU no longer splits them all.
import type { UsageGroup } from "../tables/usage";
import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { Decimal, ZERO } from "../values/decimal";
import type { Explained } from "../values/explained";
import { percent } from "../values/text";
import { asMinutes, totalTicks } from "./measure";

/**
 * The fraction of a customer's terminating minutes of unknown jurisdiction that the PIU still splits. The rest are
 * intrastate. `undefined` when there is no such rule, or they are not over the floor.
 */
export function splitByPiuAtMost(tariff: Tariff, groups: readonly UsageGroup[]): Explained<Decimal> | undefined {
  const rule = tariff.piu?.unidentified;
  if (!rule) return undefined;
  const terminating = groups.filter(({ direction }) => direction === "terminating");
  const all = totalTicks(terminating);
  const unknown = totalTicks(terminating.filter(({ jurisdiction }) => jurisdiction === "unknown"));
  const floor = new Decimal(all.toString()).times(rule.over);
  if (floor.gte(unknown.toString())) return undefined;

  const source = citing(tariff, { section: tariff.piu?.section, ...rule });
  const { section } = source;
  const allowed = asMinutes(all).times(rule.over);
  const over = `Over ${percent(new Decimal(rule.over))} of them`;
  const isAll = rule.applies === "all";
  return {
    value: isAll ? ZERO : floor.div(unknown.toString()),
    steps: () => [
      { label: "All the customer's terminating minutes", value: asMinutes(all), section },
      { label: "Of those, of unknown jurisdiction", value: asMinutes(unknown), section },
      {
        label: `${over} are of unknown jurisdiction, so ${isAll ? "all of those are" : "the excess is"} intrastate`,
        value: asMinutes(unknown).minus(isAll ? 0 : allowed),
        ...source,
      },
    ],
  };
}
