import { TARIFFS } from "../tariffs/catalogue";
import type { Tariff } from "../tariffs/schema";
import { nameKey, quote } from "../values/cell";
import { badInput, notAvailable } from "../values/errors";
import { listed } from "../values/text";

/** The filings count every month as 30 days when they prorate, credit or accrue. */
export const DAYS_PER_MONTH = 30;

/** A clause that a tariff may lack, or `#N/A` saying that it does. */
export function filed<Clause>(tariff: Tariff, clause: Clause | undefined, subject: string): Clause {
  if (clause !== undefined) return clause;
  throw notAvailable(`Our copy of ${tariff.carrier}'s tariff has no clause on ${subject}.`);
}

/** The entry that `name` names, in any letter case and spacing. */
function byName<Entry extends { name: string }>(entries: readonly Entry[] | undefined, name: string) {
  return entries?.find((entry) => nameKey(entry.name) === nameKey(name));
}

/** One of a tariff's lists, with the argument that names an entry and the function that spills them all. */
interface NamedList<Entry> {
  entriesOf(tariff: Tariff): readonly Entry[];
  argument: string;
  lister: string;
}

/** As `byName`, for an entry that must be there. What only other tariffs have is `#N/A`, not a mistake. */
export function named<Entry extends { name: string }>(tariff: Tariff, list: NamedList<Entry>, name: string): Entry {
  const findIn = (one: Tariff) => byName(list.entriesOf(one), name);
  const found = findIn(tariff);
  if (found) return found;
  const near = list.entriesOf(tariff).filter((entry) => nameKey(entry.name).includes(nameKey(name)));
  const hint =
    near.length > 0 && near.length <= 4
      ? `Did you mean ${listed(near.map((entry) => quote(entry.name)))}?`
      : `${list.lister} lists what it has.`;
  const message = `${list.argument} is ${quote(name)}, which our copy of ${tariff.carrier}'s tariff does not have. ${hint}`;
  throw TARIFFS.some(findIn) ? notAvailable(message) : badInput(message);
}
