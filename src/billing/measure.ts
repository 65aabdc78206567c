import { measuredPiu } from "../rules/piu";
import type { UsageGroup } from "../tables/usage";
import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { Decimal } from "../values/decimal";
import type { Explained } from "../values/explained";
import { listed } from "../values/text";
import { DIRECTIONS, TICKS_PER_MINUTE } from "../values/traffic";

export function totalTicks(groups: readonly UsageGroup[]): bigint {
  return groups.reduce((total, { ticks }) => total + ticks, 0n);
}

export function asMinutes(ticks: bigint): Decimal {
  return new Decimal(ticks.toString()).div(TICKS_PER_MINUTE);
}

/** The PIU measured from the non-8YY time whose jurisdiction is known, in the directions that the tariff measures. */
export function measurePiu(tariff: Tariff, groups: readonly UsageGroup[]): Explained<Decimal> | undefined {
  const { measured } = tariff.piu ?? {};
  const directions = measured?.directions ?? DIRECTIONS;
  const known = groups.filter(
    (group) => group.traffic === "non-8YY" && group.jurisdiction !== "unknown" && directions.includes(group.direction),
  );
  const [interstate, all] = [
    totalTicks(known.filter(({ jurisdiction }) => jurisdiction === "interstate")),
    totalTicks(known),
  ];
  const value = measuredPiu(interstate, all);
  if (!value) return undefined;

  const source = citing(tariff, measured ?? tariff.piu);
  return {
    value,
    steps: () => [
      {
        label: `Non-8YY ${listed(directions, "and")} minutes of known jurisdiction`,
        value: asMinutes(all),
        section: source.section,
      },
      { label: "Of those, interstate", value: asMinutes(interstate), section: source.section },
      { label: "Measured PIU: their ratio, to a whole percent", value, ...source },
    ],
  };
}
