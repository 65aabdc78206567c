import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { WEEKDAYS } from "../tariffs/schema/dates";
import { isoMoment, SECONDS_PER_DAY, weekday, type Moment } from "../values/calendar";
import type { Explained } from "../values/explained";
import { filed } from "./filed";

/** The time-of-day period of a call that began at a local time. */
export function ratePeriod(tariff: Tariff, began: Moment): Explained<string> {
  const rule = filed(tariff, tariff.ratePeriods, "time-of-day rate periods");
  const dayName = (daysBack: number) => WEEKDAYS[weekday(Math.floor(began / SECONDS_PER_DAY) - daysBack)];
  const time = isoMoment(began).slice(11, 16);
  const period = rule.periods.find(({ weekdays, from, until }) => {
    const startsOn = (daysBack: number) => weekdays.some((name) => name === dayName(daysBack));
    if (from < until) return startsOn(0) && from <= time && time < until;
    // A period that runs past midnight belongs to the day on which it starts.
    return (startsOn(0) && from <= time) || (startsOn(1) && time < until);
  });
  const value = period?.name ?? rule.otherwise;
  const span = period ? `from ${period.from} until ${period.until}` : "outside every other period";
  return { value, steps: () => [{ label: `${dayName(0)} at ${time} is ${span}`, value, ...citing(tariff, rule) }] };
}
