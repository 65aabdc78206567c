import type { UsageLine } from "../../tables/month/usage-lines";
import { sum } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { counted } from "../../values/text";
import { incomplete, type Entry } from "./entry";

function usageEntry(lines: readonly UsageLine[]): Entry[] {
  const [first] = lines;
  if (!first) return [];
  const { jurisdiction, direction, traffic, element, unit, rate, source } = first;
  const description = `${element}, ${direction}${traffic === "8YY" ? " 8YY" : ""}`;
  const amount = rate && sum(lines.flatMap((line) => line.amount ?? []));
  const label = `${description}: the sum of ${counted(lines.length, "usage line")}, each rounded to the cent`;
  const quantity = sum(lines.map((line) => line.quantity));
  const steps = [{ label, value: amount ?? "no price", section: source }];
  return [{ kind: `${jurisdiction} usage`, description, quantity, unit, rate, amount, source, steps }];
}

/** One customer's usage lines, summed over end offices. */
export function usageEntries(lines: readonly UsageLine[]): Entry[] {
  const alike = groupBy(lines, ({ jurisdiction, direction, traffic, element, unit, rate, source }) =>
    [jurisdiction, direction, traffic, element, unit, rate ?? source].join("\n"),
  );
  const unpriced = lines.filter(({ amount, jurisdiction }) => !amount && jurisdiction !== "interstate");
  return [
    ...[...alike.values()].flatMap(usageEntry),
    ...[...groupBy(unpriced, ({ source }) => source)].map(([source, same]) =>
      incomplete(`${counted(same.length, "usage line has", "usage lines have")} n${source.slice(1)}`),
    ),
  ];
}
