// Which of the usage's customers and end offices an invoice means, though it may spell them in its own way.
import { customerKey } from "../tables/customer";
import { CLLI } from "../tables/invoice/words";
import { nameFinder } from "../tables/invoice/headings";
import { nameKey } from "../values/cell";
import { groupBy } from "../values/group-by";

/** One key for the two sides' names of a place. */
export interface Places {
  ours(name: string): string;
  /** `undefined` is all of them. */
  theirs(name: string | undefined): string | undefined;
  /** The invoice's names that are none of the usage's, and the usage's that they may therefore stand for. */
  unknown: { theirs: string[]; ours: string[] };
}

/** A CSV guards a name such as =1+1 with an apostrophe, which is no part of the name. */
const keyOf = (name: string) => customerKey(name.replace(/^'+/, ""));
const UNKNOWN = "\n";
const BUILDING = 8;

/** What is left of a name when it is spelled loosely: an office's building, or else its letters and digits. */
const looseKey = (name: string) => CLLI.exec(name.toUpperCase())?.[0].slice(0, BUILDING).toLowerCase() ?? nameKey(name);

export function placesOf(usage: readonly string[], invoice: readonly (string | undefined)[]): Places {
  const names = [...new Set(usage)];
  const stated = [...new Set(invoice)].filter((name) => name !== undefined);
  // Usage that names none cannot tell them apart.
  if (names.every((name) => name === ""))
    return { ours: () => "", theirs: () => undefined, unknown: { theirs: [], ours: [] } };

  const ours = new Map(names.map((name) => [name, keyOf(name)]));
  const keys = new Set(ours.values());
  const [within, alike] = [nameFinder(names), groupBy(names, looseKey)];
  const theirs = new Map<string, string>();
  const joined = new Set<string>();
  for (const name of stated) {
    const inside = keys.has(keyOf(name)) ? name : within(name);
    const loose = looseKey(name);
    if (inside !== undefined) theirs.set(name, keyOf(inside));
    else if (loose && alike.has(loose)) joined.add(loose);
  }
  // The switches of one building go together once the invoice names the building.
  for (const name of [...names, ...stated].filter((one) => joined.has(looseKey(one)))) {
    if (ours.has(name)) ours.set(name, looseKey(name));
    theirs.set(name, looseKey(name));
  }

  const named = new Set(theirs.values());
  const strangers = stated.filter((name) => !theirs.has(name));
  const unnamed = strangers.length === 0 ? [] : names.filter((name) => !named.has(ours.get(name) ?? ""));
  for (const name of unnamed) ours.set(name, UNKNOWN);
  for (const name of strangers) theirs.set(name, unnamed.length > 0 ? UNKNOWN : keyOf(name));
  // Among usage that names some, a blank on the invoice is the usage that names none.
  const blank = stated.length > 0 ? ours.get("") : undefined;
  return {
    ours: (name) => ours.get(name) ?? keyOf(name),
    theirs: (name) => (name === undefined ? blank : (theirs.get(name) ?? keyOf(name))),
    unknown: { theirs: unnamed.length > 0 ? strangers : [], ours: unnamed },
  };
}
