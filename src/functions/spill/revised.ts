// A function that takes no date, under a tariff whose rules changed on one.
import { versionsOf } from "../../tariffs/revisions";
import type { RuleName, Tariff } from "../../tariffs/schema";
import { notAvailable, TariffError } from "../../values/errors";
import type { Explained } from "../../values/explained";
import { Fraction } from "../../values/fraction";

const needsDate = ({ carrier }: Tariff, from: string | undefined) =>
  notAvailable(
    `${carrier}'s rule changed on ${from}, and the result with it. Say which day you mean: give DEFINITION(tariff, date) as the tariff.`,
  );

/** The tariff, if one of its lists is the same on every day. */
export function unrevised(tariff: Tariff, name: RuleName): Tariff {
  const change = versionsOf(tariff).findLast(({ changed }) => changed.includes(name));
  if (change) throw needsDate(tariff, change.from);
  return tariff;
}

/** The result, if every wording of the rules gives it. Today's date cannot choose, since a function must be pure. */
export function underEveryRevision<Result extends Explained<unknown>>(
  tariff: Tariff,
  calculate: (rules: Tariff) => Result,
): Result {
  const outcomes = versionsOf(tariff).map(({ from, tariff: rules }) => {
    try {
      const result = calculate(rules);
      return { from, result, key: String(result.value instanceof Fraction ? result.value.toDecimal() : result.value) };
    } catch (error) {
      if (!(error instanceof TariffError)) throw error;
      return { from, error, key: error.code };
    }
  });
  const last = outcomes.at(-1);
  const change = outcomes.findLast(({ key }, at) => at > 0 && key !== outcomes[at - 1]?.key);
  if (change) throw needsDate(tariff, change.from);
  if (!last?.result) throw last?.error;
  return last.result;
}
