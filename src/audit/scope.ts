import type { BillLine } from "../billing/types";
import type { CarrierLine, Scope } from "../tables/carrier-invoice";
import { customerKey } from "../tables/customer";
import { nameKey } from "../values/cell";
import { groupBy } from "../values/group-by";

export const DIMENSIONS = ["customer", "endOffice", "direction", "traffic", "jurisdiction"] as const;
type Dimension = (typeof DIMENSIONS)[number];

/** An invoice line, and the usage that it is taken to charge for. */
export interface Placed {
  line: CarrierLine;
  scope: Scope;
}

/** A CSV guards a name such as =1+1 with an apostrophe, which is no part of the name. */
const valueKey = (value: string) => customerKey(value.replace(/^'+/, ""));

export function scopeKey(scope: Scope, dimensions: readonly Dimension[] = DIMENSIONS): string {
  return JSON.stringify(
    dimensions.map((dimension) => (scope[dimension] === undefined ? null : valueKey(scope[dimension]))),
  );
}

/** Where an invoice has no column for them, its descriptions may say "Interstate originating local switching". */
function scopeInWords(element: string): Pick<Scope, "direction" | "traffic" | "jurisdiction"> {
  const says = (words: RegExp) => words.test(element);
  const voip = says(/\bvoip\b/i) && !says(/\bnon[ -]?voip\b/i);
  const state = says(/\bintrastate\b/i) ? "intrastate" : says(/\binterstate\b/i) ? "interstate" : undefined;
  return {
    direction: says(/\borig(inating)?\b/i) ? "originating" : says(/\bterm(inating)?\b/i) ? "terminating" : undefined,
    traffic: says(/\bnon[ -]?(8yy|8xx|toll)/i) ? "non-8YY" : says(/\b(8yy|8xx|toll[ -]?free)\b/i) ? "8YY" : undefined,
    jurisdiction: voip ? "intrastate VoIP" : state,
  };
}

/** Decides which usage each invoice line charges for. A dimension that is left `undefined` is summed over. */
export function placeLines(invoice: readonly CarrierLine[], bill: readonly BillLine[]): Placed[] {
  const isStated = (dimension: Dimension) => invoice.some((line) => line[dimension] !== undefined);
  const [hasDirection, hasTraffic, hasJurisdiction] = (["direction", "traffic", "jurisdiction"] as const).map(isStated);
  const ourNames = new Set(bill.map(({ element }) => nameKey(element)));

  /** Usage that names none cannot tell them apart; among usage that names some, a blank is the usage that names none. */
  function named(dimension: "customer" | "endOffice"): (line: CarrierLine) => string | undefined {
    const unnamed = bill.filter((line) => line[dimension] === "").length;
    if (unnamed === bill.length) return () => undefined;
    const blank = unnamed > 0 && isStated(dimension) ? "" : undefined;
    return (line) => line[dimension] ?? blank;
  }
  const [customerOf, endOfficeOf] = [named("customer"), named("endOffice")];

  return invoice.map((line) => {
    const worded = scopeInWords(ourNames.has(nameKey(line.element)) ? "" : line.element);
    const scope = {
      customer: customerOf(line),
      endOffice: endOfficeOf(line),
      direction: (hasDirection ? line : worded).direction,
      traffic: (hasTraffic ? line : worded).traffic,
      jurisdiction: (hasJurisdiction ? line : worded).jurisdiction,
    };
    return { line, scope };
  });
}

/** Finds the bill's lines that lie within a scope. */
export function lineFinder(bill: readonly BillLine[], placed: readonly Placed[]): (scope: Scope) => BillLine[] {
  const namesVoip = placed.some(({ scope }) => scope.jurisdiction === "intrastate VoIP");
  const covers = (wanted: Scope["jurisdiction"], { jurisdiction }: BillLine) =>
    wanted === undefined ||
    wanted === jurisdiction ||
    jurisdiction === "unknown" ||
    (wanted === "intrastate" && jurisdiction === "intrastate VoIP" && !namesVoip);

  const indexes = new Map<string, Map<string, BillLine[]>>();
  return (scope) => {
    const stated = DIMENSIONS.filter((dimension) => dimension !== "jurisdiction" && scope[dimension] !== undefined);
    const index = indexes.get(stated.join()) ?? groupBy(bill, (line) => scopeKey(line, stated));
    indexes.set(stated.join(), index);
    return (index.get(scopeKey(scope, stated)) ?? []).filter((line) => covers(scope.jurisdiction, line));
  };
}

/** What some lines have in common. */
export function commonScope(lines: readonly Scope[]): Scope {
  const common = <Name extends Dimension>(name: Name) =>
    lines.every((line) => line[name] === lines[0]?.[name]) ? lines[0]?.[name] : undefined;
  return {
    customer: common("customer"),
    endOffice: common("endOffice"),
    direction: common("direction"),
    traffic: common("traffic"),
    jurisdiction: common("jurisdiction"),
  };
}
