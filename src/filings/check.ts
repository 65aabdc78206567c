import { lengthText, timeEarned } from "../rules/outage-credit";
import type { Example } from "../tables/examples";
import { cite } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { SERVICES } from "../tariffs/schema/outage";
import { checkCaps } from "./caps";
import { checkExample, printedExamples } from "./examples";
import { verdict, type Finding } from "./finding";
import { checkPeriods } from "./periods";

export type { Finding };

interface Check {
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

/** Within a band the credit never falls, so each schedule of several bands is tested where they meet. */
function checkOutageBands(tariff: Tariff): Finding[] {
  return SERVICES.flatMap((service) => {
    const schedule = tariff.outage?.[service];
    if (schedule?.kind !== "bands" || schedule.bands.length < 2) return [];
    const earned = (seconds: number) => timeEarned(tariff, schedule, seconds).value;
    const fall = schedule.bands
      .map(({ fromMinutes, over }) => fromMinutes * 60 + (over ? 1 : 0))
      .find((seconds) => earned(seconds).lt(earned(seconds - 1)));
    const text =
      fall === undefined
        ? `A longer outage of ${service} service never earns less, across all ${schedule.bands.length} bands.`
        : `An outage of ${service} service earns less at ${lengthText(fall)} than one second sooner.`;
    return [{ status: verdict(fall === undefined), section: cite(tariff, schedule.section), text }];
  });
}

/**
 * Checks a filing: failures, then notes, then passes. Given `examples`, it recomputes those alone under the tariff's
 * rules, with one finding for each, in their order.
 */
export function checkTariff(tariff: Tariff, examples?: readonly Example[]): Check {
  return { findings: examples?.map((example) => checkExample(tariff, example)) ?? checkFiling(tariff) };
}
