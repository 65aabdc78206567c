import { sum } from "../../values/decimal";
import { numberText, rateText } from "../../values/format";
import { groupBy } from "../../values/group-by";
import { counted } from "../../values/text";
import type { Entry } from "../entry";
import { lineName, unpricedEntries } from "../usage-entries";
import type { UsageLine } from "./usage-lines";

/** Where some lines were billed, if `all` of their name were not billed just there. It tells two rates apart. */
function placeOf(lines: readonly UsageLine[], all: readonly UsageLine[]): string {
  const officesOf = (some: readonly UsageLine[]) => [...new Set(some.map(({ endOffice }) => endOffice))];
  const offices = officesOf(lines);
  if (offices.length === officesOf(all).length || offices.includes("")) return "";
  return `, at ${offices.length === 1 ? offices[0] : counted(offices.length, "end office")}`;
}

function usageEntry(lines: readonly UsageLine[], namesakes: readonly UsageLine[]): Entry[] {
  const [first] = lines;
  if (!first) return [];
  const { jurisdiction, unit, rate, source } = first;
  const description = lineName(first) + placeOf(lines, namesakes);
  const amount = rate && sum(lines.flatMap((line) => line.amount ?? []));
  const label = `${description}: the sum of ${counted(lines.length, "usage line")}, each rounded to the cent`;
  const quantity = sum(lines.map((line) => line.quantity));
  const lineStep = (line: UsageLine) => ({
    label: `${line.endOffice || "All end offices"}: ${numberText(line.quantity)} × ${rate ? rateText(rate) : "no rate"} for each ${unit}`,
    value: line.amount ?? "no price",
  });
  const steps = [...lines.map(lineStep), { label, value: amount ?? "no price", section: source }];
  return [{ kind: `${jurisdiction} usage`, description, quantity, unit, rate, amount, source, steps }];
}

/** Originating before terminating, and 8YY after the other traffic of its direction. */
const rank = ({ direction, traffic }: UsageLine) => 2 * Number(direction === "terminating") + Number(traffic === "8YY");

/** One customer's usage lines, summed over end offices, with the rates of one element side by side. */
export function usageEntries(lines: readonly UsageLine[]): Entry[] {
  const named = groupBy(
    [...lines].sort((a, b) => rank(a) - rank(b)),
    ({ jurisdiction, direction, traffic, element, unit }) =>
      [jurisdiction, direction, traffic, element, unit].join("\n"),
  );
  return [
    ...[...named.values()].flatMap((namesakes) =>
      [...groupBy(namesakes, ({ rate, source }) => String(rate ?? source)).values()].flatMap((alike) =>
        usageEntry(alike, namesakes),
      ),
    ),
    ...unpricedEntries(lines),
  ];
}
