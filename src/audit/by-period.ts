// Holds each period's usage lines against that period's usage.
import type { Bill } from "../billing/types";
import { isoDate, startOfMonth, type Day } from "../values/calendar";
import { periodName, type Period } from "../values/period-text";
import { checkEarlier, pastLimit } from "./back-billing";
import { billFor, customersBill } from "./bills";
import { unexplained, withdrawn, withinUsage, type Context, type Tried } from "./coverage";
import { joinOutcomes, notVerified } from "./finding";
import type { Item } from "./kinds";
import { holds, monthsOf, periodsOf, type Periods } from "./periods";
import type { AuditInputs } from "./types";
import { checkUsage } from "./usage";

function besides({ all }: Context, items: readonly Item[]): Item[] {
  const own = new Set(items);
  return all.filter((item) => !own.has(item));
}

const MOST_MONTHS_TRIED = 3;
const MOST_CUSTOMERS_TRIED = 12;

/**
 * The usage may hold more months or customers than the invoice is for. Another choice among them is taken where it
 * leaves no finding, or, among several months, where it leaves less to explain.
 */
function checkOwn(context: Context, { own: { period, items }, others }: Periods, billDate: Day | undefined): Tried {
  const { inputs, days, all } = context;
  const rest = besides(context, items);
  const elsewhere = [...others, ...all.filter(({ kind, period }) => kind === "credit" && period)].map(
    (one) => one.period as Period,
  );
  const lastDay = days.findLast((day) => day <= (billDate ?? day)) ?? Infinity;
  const free = days.filter((day) => !elsewhere.some((other) => holds(other, day) && !holds(other, lastDay)));
  const inside = (window: Period) => days.filter((day) => holds(window, day));
  const stated = period && [period, monthsOf(period)].map(inside).find((some) => some.length > 0);
  const first = stated ?? (free.length > 0 ? free : days);

  const against = (bill: Bill): Tried => ({ bill, outcome: checkUsage(items, bill, rest) });
  const over = (some: readonly Day[]) => {
    const chosen = new Set(some);
    const bill = billFor(inputs, (day) => chosen.has(day));
    const which = `Of the usage, only that of ${isoDate(some[0] ?? 0)} to ${isoDate(some.at(-1) ?? 0)} is held against the invoice's own period.`;
    return against(some.length < days.length ? { ...bill, assumptions: [which, ...bill.assumptions] } : bill);
  };
  let best = over(first);
  // Two months' totals may be dated as little as 28 days apart.
  const isSeveralMonths = !stated && (first.at(-1) ?? 0) - (first[0] ?? 0) >= (first.length === 2 ? 28 : 31);
  const consider = (other: Tried, mayHaveFindings: boolean) => {
    if ((mayHaveFindings || other.outcome.findings.length === 0) && unexplained(other).lt(unexplained(best)))
      best = other;
  };
  const months = [...new Set(first.filter((day) => day <= lastDay).map(startOfMonth))]
    .slice(-MOST_MONTHS_TRIED)
    .reverse();
  const windows = period
    ? [inside(monthsOf(period)), free]
    : months.map((month) => first.filter((day) => startOfMonth(day) === month));
  for (const some of windows) {
    const isSettled = best.outcome.findings.length === 0 && !isSeveralMonths;
    if (!isSettled && some.length > 0 && some.join() !== first.join()) consider(over(some), isSeveralMonths);
  }
  const customers = [...new Set(best.bill.lines.map(({ customer }) => customer))];
  if (
    customers.length > 1 &&
    customers.length <= MOST_CUSTOMERS_TRIED &&
    items.every(({ line }) => line.customer === undefined)
  ) {
    const { bill } = best;
    for (const customer of customers)
      if (best.outcome.findings.length > 0) consider(against(customersBill(bill, customer)), false);
  }

  const why =
    period &&
    !stated &&
    `The line is for ${periodName(period)}, and the usage has no row of that period. Give that usage.`;
  if (why) return { bill: best.bill, outcome: withdrawn(best.outcome, items, () => true, why) };
  return { bill: best.bill, outcome: withinUsage(context, best, items, period) };
}

/** `period` is the one that the invoice's own usage lines were taken to be for. */
export function checkByPeriod(
  inputs: AuditInputs,
  all: readonly Item[],
  billDate: Day | undefined,
): Tried & { period: Period | undefined } {
  const days = [...new Set(inputs.usage.groups.map(({ day }) => day))].sort((a, b) => a - b);
  const context = { inputs, days, all };
  const periods = periodsOf(
    all.filter(({ kind }) => kind === "usage"),
    days,
    inputs.invoice.details.period,
    billDate,
  );
  const [barred, items] = pastLimit(context, periods.own.items, billDate);
  const own = checkOwn(context, { ...periods, own: { ...periods.own, items } }, billDate);
  const period = periods.own.period ?? (own.bill.period && monthsOf(own.bill.period));
  const why =
    "The line is for an earlier time or puts an earlier bill right, and does not say which. Ask the carrier for its dates.";
  const outcome = joinOutcomes([
    barred,
    own.outcome,
    ...periods.others.map((stretch) => checkEarlier(context, stretch, own.bill.period, billDate)),
    notVerified(periods.undated, why),
  ]);
  return { bill: own.bill, outcome, period };
}
