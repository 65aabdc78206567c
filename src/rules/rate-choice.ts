import type { Day } from "../values/calendar";
import { nameKey } from "../values/cell";
import { groupBy } from "../values/group-by";
import type { Direction, Route, Traffic, Unit } from "../values/traffic";

/** What a rate may depend on, besides the date. In a rate, `undefined` matches all traffic. */
export interface Conditions {
  direction?: Direction | undefined;
  traffic?: Traffic | undefined;
  route?: Route | undefined;
  territory?: string | undefined;
}

const CONDITIONS = ["direction", "traffic", "route", "territory"] as const;

export function meets(call: Conditions, rate: Conditions): boolean {
  return CONDITIONS.every((name) => rate[name] === undefined || nameKey(rate[name]) === nameKey(call[name] ?? ""));
}

interface Candidate extends Conditions {
  element: string;
  per: Unit;
  from: Day | undefined;
  customer?: string | undefined;
  endOffice?: string | undefined;
}

/** Two rates are for one element when they share a name and a unit. */
export function elementKey({ element, per }: Pick<Candidate, "element" | "per">): string {
  return `${element.toLowerCase().replace(/\s+/g, " ")}\n${per}`;
}

function rank(a: Candidate, b: Candidate): number {
  const conditions = (rate: Candidate) => CONDITIONS.filter((name) => rate[name] !== undefined).length;
  const names = ({ customer, endOffice }: Candidate) =>
    Number(customer !== undefined) + Number(endOffice !== undefined);
  return names(b) - names(a) || (b.from ?? 0) - (a.from ?? 0) || conditions(b) - conditions(a);
}

/**
 * For each element, the candidate that names the customer or the office, then the one that started last, then the one
 * with more conditions. `tie` gives the error for a draw.
 */
export function winners<Rate extends Candidate>(candidates: readonly Rate[], tie: (a: Rate, b: Rate) => Error): Rate[] {
  return [...groupBy(candidates, elementKey).values()].flatMap((rates) => {
    const [best, next] = rates.sort(rank);
    if (best && next && rank(best, next) === 0) throw tie(best, next);
    return best ?? [];
  });
}
