// Lines for an earlier period: against the filing's limit, and against that period's usage if it is there.
import { backBillingLimit } from "../rules/deadline";
import { isoDate, type Day } from "../values/calendar";
import { ZERO } from "../values/decimal";
import { periodName, type Period } from "../values/period-text";
import { billFor, forEarlierPeriod } from "./bills";
import { unexplained, withdrawn, withinUsage, type Context, type Tried } from "./coverage";
import { findingOf, joinOutcomes, notVerified, type Outcome } from "./finding";
import type { Item } from "./kinds";
import { holds, monthsOf, overlap, type Stretch } from "./periods";
import { checkUsage } from "./usage";

/** What a line for an earlier period bills beyond the filing's limit is not owed, whatever the usage was. */
export function pastLimit(
  { inputs: { tariff }, days }: Context,
  items: readonly Item[],
  billDate: Day | undefined,
): [Outcome, Item[]] {
  // With no bill date, the bill is at least as late as its usage.
  const limit = backBillingLimit(tariff, billDate ?? days.at(-1) ?? 0);
  const old = items.filter(
    ({ period, words }) => limit && period && period.first < limit.day && !/\bfraud/.test(words),
  );
  const outcomes = old.map((item) => {
    const { line, period } = item as Item & Stretch;
    const { day, source } = limit as NonNullable<typeof limit>;
    const allows = `${source} allows nothing from before ${isoDate(day)}`;
    if (period.last >= day)
      return notVerified(
        [item],
        `The line is for ${periodName(period)}, and ${allows}. Ask the carrier how much of it is that old.`,
      );
    const text = `The line is for ${periodName(period)}, and ${allows} on this bill, except for fraud.`;
    return {
      findings: line.amount?.gt(0)
        ? [findingOf("not owed", line.amount, text, { theirs: [line], expected: { amount: ZERO }, source })]
        : [],
    };
  });
  const judged = new Set(old);
  return [joinOutcomes(outcomes), items.filter((item) => !judged.has(item))];
}

/** Lines that no usage can check may still be above a ceiling. */
function unchecked(context: Context, items: readonly Item[], why: string, day: Day | undefined): Partial<Outcome> {
  const empty = billFor({ ...context.inputs, customer: undefined }, () => false);
  const above = new Map(
    checkUsage(items, empty, [], day).unverified.map(({ line, aboveCeiling }) => [line, aboveCeiling]),
  );
  return { unverified: items.map(({ line }) => ({ line, why, aboveCeiling: above.get(line) })) };
}

/** An earlier invoice billed some of that period already, so a line can be too much for its usage and never too little. */
export function checkEarlier(
  context: Context,
  { period, items: given }: Stretch,
  own: Period | undefined,
  billDate: Day | undefined,
): Outcome {
  const { inputs, days } = context;
  const [barred, items] = pastLimit(context, given, billDate);
  const window = period.first === period.last ? monthsOf(period) : period;
  const name = periodName(period);
  if (items.length === 0) return barred;
  if (!days.some((day) => holds(window, day)) || (own && overlap(own, window))) {
    const limit = billDate === undefined ? undefined : backBillingLimit(inputs.tariff, billDate);
    const within = limit && period.first >= limit.day ? ` That is within the limit of ${limit.source}.` : "";
    const cure =
      own && overlap(own, window)
        ? "Its dates overlap the invoice's own period, so the usage cannot be parted between them."
        : "Add that period's usage to check it.";
    return joinOutcomes([
      barred,
      unchecked(
        context,
        items,
        `The line is for ${name}, not for the invoice's own period.${within} ${cure}`,
        period.first,
      ),
    ]);
  }
  // The carrier may use the factors of this bill, or those of the bill that it corrects.
  const [best] = [undefined, window.last + 1]
    .map((day) => billFor({ ...inputs, settings: forEarlierPeriod(inputs.settings, day) }, (one) => holds(window, one)))
    .map((bill): Tried => {
      const why = `The line is within the usage of ${name}, at the right rate. Check that no earlier invoice billed it.`;
      const outcome = withdrawn(
        checkUsage(items, bill, []),
        items,
        ({ difference, reason }) => difference.lt(0) && reason !== "arithmetic",
        why,
      );
      const findings = outcome.findings.map((finding) => ({ ...finding, text: `For ${name}. ${finding.text}` }));
      return {
        bill,
        outcome: { ...outcome, findings, assumptions: [`The lines for ${name} are held against that period's usage.`] },
      };
    })
    .sort((a, b) => unexplained(a).comparedTo(unexplained(b))) as [Tried];
  return joinOutcomes([barred, withinUsage(context, best, items, window)]);
}
