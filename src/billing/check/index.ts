import type { Example } from "../../tables/examples";
import { cite } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import { checkCaps } from "./caps";
import { checkExample, printedExamples } from "./examples";
import type { Finding } from "./finding";
import { checkOutageBands } from "./outages";
import { checkPeriods } from "./periods";

export type { Finding };

export interface Check {
  findings: Finding[];
}

const ORDER: Finding["status"][] = ["fail", "note", "pass"];

function checkFiling(tariff: Tariff): Finding[] {
  const notes = (tariff.notes ?? []).map(({ section, text }): Finding => ({
    status: "note",
    section: cite(tariff, section),
    text,
  }));
  return [
    ...printedExamples(tariff).map((example) => checkExample(tariff, example)),
    ...notes,
    ...checkPeriods(tariff),
    ...checkOutageBands(tariff),
    ...checkCaps(tariff),
  ].sort((a, b) => ORDER.indexOf(a.status) - ORDER.indexOf(b.status));
}

/**
 * Checks a filing: failures, then notes, then passes. Given `examples`, it recomputes those alone under the tariff's
 * rules, with one finding for each, in their order.
 */
export function checkTariff(tariff: Tariff, examples?: readonly Example[]): Check {
  return { findings: examples?.map((example) => checkExample(tariff, example)) ?? checkFiling(tariff) };
}
