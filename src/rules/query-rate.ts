import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { isoDate, type Day } from "../values/calendar";
import { Decimal, sum } from "../values/decimal";
import { notAvailable } from "../values/errors";
import type { Explained } from "../values/explained";
import { listed } from "../values/text";
import { periodOn, periodText } from "./rates";
import { filedIn } from "./references";

type QueryFeature = "basic" | "vertical";

function noQueryRate(tariff: Tariff, feature: QueryFeature) {
  if (feature === "vertical")
    return notAvailable(`Our copy of ${tariff.carrier}'s tariff has no vertical feature rate.`);
  const reference = tariff.usage.byReference.find(
    ({ element, measure = element ? "minutes" : "queries", direction, traffic }) =>
      measure === "queries" && direction !== "terminating" && traffic !== "non-8YY",
  );
  const where = reference ? ` It is filed in ${filedIn(tariff, reference)} (${cite(tariff, reference.section)}).` : "";
  return notAvailable(`Our copy of ${tariff.carrier}'s tariff lacks the 8YY query rate.${where}`);
}

/** The rate for one 8YY database query on a day. */
export function queryRate(tariff: Tariff, day: Day, feature: QueryFeature): Explained<Decimal> {
  const rates = tariff.usage.rates.filter((rate) => rate.per === "query" && (rate.feature ?? "basic") === feature);
  const [first] = rates;
  if (!first) throw noQueryRate(tariff, feature);
  const inForce = rates.flatMap((rate) => {
    const period = periodOn(rate.periods, day);
    return period ? [{ rate, period, value: new Decimal(period.rate) }] : [];
  });
  if (inForce.length === 0) {
    const periods = listed(
      rates.flatMap((rate) => rate.periods.map(periodText)),
      "and",
    );
    throw notAvailable(
      `${cite(tariff, first.section)} files no ${feature} query rate for ${isoDate(day)}. Its rates run ${periods}.`,
    );
  }
  if (new Set(inForce.map(({ rate }) => `${rate.territory} ${rate.route}`)).size > 1) {
    throw notAvailable(
      `${cite(tariff, first.section)}: the query rate depends on the territory or route. RATES lists each one.`,
    );
  }
  const value = sum(inForce.map((entry) => entry.value));
  return {
    value,
    steps: () => [
      ...inForce.map(({ rate, period, value }) => ({
        label: `${rate.element}, ${periodText(period)}`,
        value,
        ...citing(tariff, rate),
      })),
      ...(inForce.length > 1 ? [{ label: "All elements of one query", value }] : []),
    ],
  };
}
