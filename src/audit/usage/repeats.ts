// Lines that charge again what another line charges.
import { ZERO } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { findingOf } from "../finding";
import type { Finding } from "../types";
import { addsUp } from "./exact";
import type { Pool } from "./pools";
import { quantityOf, targetOf, type Claim } from "./sides";

/** The same for two lines that differ in nothing but their words. */
export const twinKey = ({ reach, quantity, rateKey, amount, item: { period } }: Claim) =>
  `${reach} ${quantity} ${rateKey} ${amount} ${period?.first} ${period?.last}`;

export function duplicateFinding({ line, amount }: Claim, first: Claim, source: string): Finding {
  const text = `Row ${line.row} charges again what row ${first.line.row} charges.`;
  return findingOf("duplicate", amount, text, { theirs: [line], expected: { amount: ZERO }, source });
}

/**
 * Each repeated line with the one that it repeats. Two equal lines may be the halves of one, so a line is a repeat only
 * where the rest add up to the usage without it.
 */
export function repeatsIn({ claims, dues }: Pool): Map<Claim, Claim> | undefined {
  if (claims.length < 2 || addsUp({ claims, dues })) return undefined;
  const twins = [...groupBy(claims, (claim) => `${twinKey(claim)} ${claim.name}`).values()];
  const all = twins.flatMap(([first, ...again]) => again.slice(-1).map((claim) => [claim, first as Claim] as const));
  const excess = quantityOf(claims)?.minus(targetOf(dues).quantity) ?? ZERO;
  const nearest = all.filter(([{ quantity }]) => quantity?.minus(excess).abs().lte(claims.length)).slice(0, 1);
  return [new Map(all), new Map(nearest)].find(
    (repeats) => repeats.size > 0 && addsUp({ dues, claims: claims.filter((claim) => !repeats.has(claim)) }),
  );
}
