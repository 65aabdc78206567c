import { quantityText } from "../billing/figure-text";
import type { BillLine } from "../billing/types";
import type { CarrierLine } from "../tables/carrier-invoice";
import { ZERO } from "../values/decimal";
import { groupBy } from "../values/group-by";
import { dollars } from "../values/text";
import { findingOf } from "./finding";
import type { Matching, Pair } from "./match";
import { ALIKE, likeness } from "./names";
import { DIMENSIONS, scopeKey, type Placed } from "./scope";
import { elementOf, targetOf } from "./sides";
import type { Finding } from "./types";

const NOT_FOR_USAGE =
  /\b(tax(es)?|late|interest|balance|payments?|deposit|credits?|adjustments?|monthly|recurring|installation|mrc|nrc)\b/i;

/** Why usage cannot show a line to be right or wrong, whatever the bill holds. */
export function whyOutsideUsage({ amount, unit, element }: CarrierLine): string | undefined {
  if (!amount) return "The line has no amount.";
  const isOther = unit === "other" || (unit === undefined && NOT_FOR_USAGE.test(element));
  return isOther ? "This is not a charge for minutes or queries, so the usage cannot check it." : undefined;
}

/** Why a line that matches nothing may be right all the same. */
export function whyUnpriced({ line, scope }: Placed, { unpricedFor }: Matching): string | undefined {
  if (line.amount?.isNegative()) return "This is a credit, which the usage cannot check.";
  return unpricedFor({ scope, unit: line.unit })[0]?.source;
}

const claimOf = (line: CarrierLine) => ({ ...line, lines: [line] });

export function duplicateFinding(line: CarrierLine, firstRow: number, pair: Pair | undefined): Finding {
  const text = `Row ${line.row} charges again what row ${firstRow} charges.`;
  const finding = findingOf("duplicate", line.amount ?? ZERO, text, {
    claim: claimOf(line),
    ...(pair && { target: pair.target }),
  });
  return { ...finding, expected: { quantity: undefined, rate: undefined, amount: ZERO } };
}

/** A line that matches nothing is a duplicate if, in other words, it repeats the figures of one that did match. */
export function unmatchedFinding({ line, scope }: Placed, pairs: readonly Pair[], hasUsage: boolean): Finding {
  const { quantity, rate, amount = ZERO } = line;
  const twin = pairs
    .filter(({ claim }) => quantity && rate && claim.quantity?.eq(quantity) && claim.rate?.eq(rate))
    .find(({ claim }) => scopeKey(claim.scope) === scopeKey(scope) && likeness(claim.element, line.element) >= ALIKE);
  if (twin?.claim.lines[0]) return duplicateFinding(line, twin.claim.lines[0].row, twin);
  const text = hasUsage
    ? "Neither the tariff nor your rates give this charge for this traffic, beyond what the other lines bill."
    : "The usage has no such traffic.";
  const finding = findingOf("not owed", amount, text, { claim: claimOf(line) });
  return { ...finding, expected: { ...finding.expected, amount: ZERO } };
}

/** The priced lines that the invoice lacks, summed as far as the invoice sums its own. */
export function missingFindings(unclaimed: readonly BillLine[], placed: readonly Placed[]): Finding[] {
  const stated = DIMENSIONS.filter(
    (dimension) => placed.length === 0 || placed.some(({ scope }) => scope[dimension] !== undefined),
  );
  const groups = groupBy(unclaimed, (line) => `${scopeKey(line, stated)} ${elementOf(line)} ${line.rate}`);
  return [...groups.values()].flatMap(targetOf).map((target) => {
    const text = `The invoice has no line for ${quantityText(target.quantity, target.unit)}, which come to ${dollars(target.amount)}.`;
    return findingOf("missing", target.amount.negated(), text, { target });
  });
}
