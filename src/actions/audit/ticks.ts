import type { Overcharge } from "../../reports/dispute-charges";
import { groupBy } from "../../values/group-by";

const nameOf = ({ title, element, scope }: Overcharge) => JSON.stringify([title, element, scope]);
const figuresOf = ({ billed }: Overcharge) => `${billed.quantity} ${billed.rate} ${billed.amount}`;

/** The surest first: a line that is untouched, one that has moved, and one whose figures were edited in place. */
const SIGNS: ((charge: Overcharge) => string)[] = [
  (charge) => `${nameOf(charge)} ${figuresOf(charge)} ${charge.rows}`,
  (charge) => `${nameOf(charge)} ${figuresOf(charge)}`,
  (charge) => `${nameOf(charge)} ${charge.rows}`,
];

/**
 * The numbers that ticked overcharges have in a later audit. Numbers and rows both shift, so they are told by what they
 * are. One that cannot be told from another loses its tick, since a tick must never pass to a different charge.
 */
export function carriedTicks(
  before: readonly Overcharge[],
  ticked: ReadonlySet<number>,
  after: readonly Overcharge[],
): ReadonlySet<number> {
  if (before === after || ticked.size === 0) return ticked;
  const [old, fresh] = [new Set(before), new Set(after)];
  const carried = new Set<number>();
  for (const sign of SIGNS) {
    const candidates = groupBy([...fresh], sign);
    for (const [key, earlier] of groupBy([...old], sign)) {
      const later = candidates.get(key);
      if (later?.length !== earlier.length) continue;
      earlier.forEach((charge, at) => {
        const same = later[at];
        if (!same) return;
        old.delete(charge);
        fresh.delete(same);
        if (ticked.has(charge.number)) carried.add(same.number);
      });
    }
  }
  return carried;
}
