import type { Tariff } from "../tariffs/schema";
import { nameKey } from "../values/cell";
import { notOnHand } from "../values/errors";

/** The filings count every month as 30 days when they prorate, credit or accrue. */
export const DAYS_PER_MONTH = 30;

/** A clause that a tariff may lack, or `#N/A` saying that it does. */
export function filed<Clause>(tariff: Tariff, clause: Clause | undefined, subject: string): Clause {
  if (clause !== undefined) return clause;
  throw notOnHand(`The copy of ${tariff.carrier}'s tariff on hand has no clause on ${subject}.`);
}

/** The entry of one of a tariff's lists that `name` names, in any letter case and spacing. */
export function byName<Entry extends { name: string }>(entries: readonly Entry[] | undefined, name: string) {
  return entries?.find((entry) => nameKey(entry.name) === nameKey(name));
}
