// The PIU or PVU that would explain a wrong quantity.
import { baseOf, interstateShare, shareOf, type Part } from "../../billing/parts";
import type { BillLine } from "../../billing/types";
import { ONE, sum, ZERO, type Decimal } from "../../values/decimal";
import { cite } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import { listed, percent } from "../../values/text";
import { addsUp } from "./exact";
import type { Pool } from "./pools";
import { sameQuantity } from "./precision";
import { quantityOf } from "./sides";

type Factor = "piu" | "pvu";

/** For each factor, the usage for which some line with the right quantity shows that the invoice used ours. */
export type Confirmed = Record<Factor, Set<Part["bucket"]>>;

export function confirmedFactors(pairs: readonly Pool[]): Confirmed {
  const isOneShare = ({ dues }: Pool) => dues.every(({ scope }) => scope.jurisdiction === dues[0]?.scope.jurisdiction);
  const right = pairs.filter((pair) => isOneShare(pair) && addsUp(pair));
  const parts = right.flatMap(({ dues }) => dues.flatMap(({ line }) => line.parts));
  const bucketsWith = (factor: Factor) => new Set(parts.flatMap((part) => (part[factor] ? part.bucket : [])));
  return { piu: bucketsWith("piu"), pvu: bucketsWith("pvu") };
}

function shareWith(part: Part, factor: Factor, value: Decimal): Decimal {
  const piu = part.piu && (factor === "piu" ? value : part.piu.value);
  const pvu = part.pvu && (factor === "pvu" ? value : part.pvu);
  return shareOf(part.jurisdiction, interstateShare(piu, part.splittable), pvu);
}

function quantityWith(lines: readonly BillLine[], factor: Factor, value: Decimal): Decimal {
  return sum(
    lines.map(({ parts, quantity }) => {
      const weigh = (share: (part: Part) => Decimal) =>
        sum(parts.map((part) => baseOf(part).toDecimal().times(share(part))));
      return quantity.times(weigh((part) => shareWith(part, factor, value))).div(weigh(({ share }) => share));
    }),
  );
}

/** The values of a factor that the lines were billed with. */
function factorsUsed(lines: readonly BillLine[], factor: Factor): Decimal[] {
  const values = lines.flatMap(({ parts }) =>
    parts.flatMap((part) => (factor === "piu" ? part.piu?.value : part.pvu) ?? []),
  );
  return [...new Map(values.map((value) => [value.toFixed(), value])).values()];
}

/**
 * Some factor explains almost any quantity, so one is named only if the bill uses that factor, a whole percent of it
 * gives the very quantity that was billed, and no other line that it would move is right. A quantity is linear in each factor.
 */
function impliedFactor({ claims, dues }: Pool, factor: Factor, confirmed: Confirmed): Decimal | undefined {
  const lines = dues.map(({ line }) => line);
  if (lines.some(({ parts }) => parts.some(({ bucket }) => confirmed[factor].has(bucket)))) return undefined;
  const used = factorsUsed(lines, factor);
  if (used.length === 0 || (factor === "pvu" && used.every((value) => value.isZero()))) return undefined;
  const atNone = quantityWith(lines, factor, ZERO);
  const span = quantityWith(lines, factor, ONE).minus(atNone);
  if (span.toDecimalPlaces(12).isZero()) return undefined;
  const implied = (quantityOf(claims) ?? ZERO).minus(atNone).div(span).toDecimalPlaces(2);
  return implied.gte(0) && implied.lte(1) && sameQuantity(claims, [atNone.plus(span.times(implied))])
    ? implied.abs()
    : undefined;
}

/** `text` is a sentence to follow another, or empty. */
export function impliedFactors(tariff: Tariff, pool: Pool, confirmed: Confirmed) {
  const lines = pool.dues.map(({ line }) => line);
  const values = { piu: impliedFactor(pool, "piu", confirmed), pvu: impliedFactor(pool, "pvu", confirmed) };
  const said = (["piu", "pvu"] as const).flatMap((factor) => {
    const value = values[factor];
    if (!value) return [];
    const used = listed(factorsUsed(lines, factor).map(percent), "and");
    const section = cite(tariff, (lines[0]?.parts[0]?.office.tariff ?? tariff)[factor]?.section);
    return `a ${factor.toUpperCase()} of ${percent(value)} in place of ${used} (${section})`;
  });
  return {
    impliedPiu: values.piu,
    impliedPvu: values.pvu,
    text: said.length > 0 ? ` That implies ${said.join(", or ")}.` : "",
  };
}
