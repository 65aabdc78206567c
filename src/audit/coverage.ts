// What the usage that was given can show, and what it is too thin to show.
import type { Bill } from "../billing/types";
import { type Day } from "../values/calendar";
import { sum, ZERO } from "../values/decimal";
import { periodName, type Period } from "../values/period-text";
import { counted } from "../values/text";
import { joinOutcomes, notVerified, type Outcome } from "./finding";
import type { Item } from "./kinds";
import { holds, isPartOf } from "./periods";
import type { AuditInputs, Finding } from "./types";

export interface Context {
  inputs: AuditInputs;
  /** The days that have usage, in order. */
  days: Day[];
  /** Every line of the invoice. */
  all: readonly Item[];
}

export interface Tried {
  bill: Bill;
  outcome: Outcome;
}

export const unexplained = ({ outcome: { findings, unverified } }: Tried) =>
  sum([...findings.map(({ difference }) => difference.abs()), ...unverified.map(({ line }) => line.amount ?? ZERO)]);

/** Turns some findings into unverified lines. A row that has another finding keeps that one. */
export function withdrawn(
  outcome: Outcome,
  items: readonly Item[],
  test: (finding: Finding) => boolean,
  why: string,
): Outcome {
  const kept = outcome.findings.filter((finding) => !test(finding));
  const accused = new Set(kept.flatMap(({ rows }) => rows));
  const rows = new Set(outcome.findings.filter(test).flatMap((finding) => finding.rows));
  const lines = items.filter(({ line: { row } }) => rows.has(row) && !accused.has(row));
  return joinOutcomes([{ ...outcome, findings: kept }, notVerified(lines, why)]);
}

/** True for a finding that more usage than we have would explain. */
const restsOnAllUsage = ({ reason, difference, source, lines }: Finding) =>
  difference.gt(0) && (reason === "quantity" || (reason === "not owed" && !source && lines.length === 0));

export function withinUsage(
  { inputs, days }: Context,
  { outcome }: Tried,
  items: readonly Item[],
  period: Period | undefined,
): Outcome {
  const { rejectedCount } = inputs.usage;
  const why =
    rejectedCount > 0
      ? `${counted(rejectedCount, "usage row was", "usage rows were")} rejected, and may hold the rest. Fix the usage.`
      : period && isPartOf(period, days) && `the usage covers only part of ${periodName(period)}. Give all of it.`;
  const whole = why
    ? withdrawn(outcome, items, restsOnAllUsage, `The line bills more than the usage has, but ${why}`)
    : outcome;
  // Usage that is summed to one date cannot show which side of a change of rate it fell on.
  const bare = new Set(
    items.flatMap(({ line, period }) => (period && !days.some((day) => holds(period, day)) ? line.row : [])),
  );
  const isOfOtherDays = ({ reason, rows, earlierPeriod }: Finding) =>
    reason === "rate" && earlierPeriod !== undefined && rows.every((row) => bare.has(row));
  return withdrawn(
    whole,
    items,
    isOfOtherDays,
    "The line has an earlier period's rate, and the usage has no row on the line's own dates. Give the usage by day.",
  );
}
