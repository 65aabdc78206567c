// Which of a tariff's monthly and one-time charges some words name.
import { spelled } from "../../tables/invoice/words";
import type { Charge } from "../../tariffs/schema/charges";

const LEVEL = /^ds\d$/;
const INSTALLATION = "installation";
/** Words of a filed name that an invoice may leave out, where the others say enough. */
const OPTIONAL = new Set(["a", "and", "of", "the", "to", "charge", "fee", "trunk", "order", "request", "editing"]);

const stem = (word: string) => word.replace(/(ing|ed|s)$/, "");

/**
 * The charges that the words may mean. A charge must have all its words there, and those with the most win. Several
 * are left where the words give no capacity, or do not say whether it is the installation.
 */
export function chargesNamed(words: string, charges: readonly Charge[]): Charge[] {
  const said = new Set(words.split(" ").map(stem));
  const levels = words.split(" ").filter((word) => LEVEL.test(word));
  const fitting = charges.flatMap((charge) => {
    const all = spelled(charge.name).split(" ");
    const level = all.find((word) => LEVEL.test(word));
    const own = all.filter((word) => word !== level && word !== INSTALLATION);
    const telling = own.filter((word) => !OPTIONAL.has(word));
    const needed = telling.length > 0 ? telling : all;
    const fits =
      needed.every((word) => said.has(stem(word))) && (!level || levels.length === 0 || levels.includes(level));
    return fits ? { charge, weight: needed.length } : [];
  });
  const most = Math.max(...fitting.map(({ weight }) => weight));
  const best = fitting.flatMap(({ charge, weight }) => (weight === most ? charge : []));
  const isOnce = said.has(INSTALLATION);
  if (isOnce === said.has("monthly")) return best;
  return best.filter(({ billed }) => (billed === "once") === isOnce);
}

/** Of charges that the same words may mean, the one that they mean if they are taken as they stand. */
export function plainest(charges: readonly Charge[]): Charge | undefined {
  const monthly = charges.filter(({ billed }) => billed === "monthly");
  const [only, ...others] = monthly.length > 0 ? monthly : charges;
  return others.length === 0 ? only : undefined;
}
