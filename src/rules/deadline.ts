import { cite, citing } from "../tariffs/cite";
import { tariffOn } from "../tariffs/revisions";
import type { Tariff } from "../tariffs/schema";
import { WEEKDAYS, type Deadline } from "../tariffs/schema/dates";
import { calendarDate, isoDate, weekday, type Day } from "../values/calendar";
import { notAvailable } from "../values/errors";
import type { Explained } from "../values/explained";
import { dateBy, dateRuleText } from "./date-rule";
import { named } from "./filed";

export const deadlinesOf = (tariff: Tariff): Deadline[] => tariff.deadlines ?? [];

/** The earliest day that a bill of this date may still charge for, where the filing sets one. */
export function backBillingLimit(tariff: Tariff, billDate: Day): { day: Day; source: string } | undefined {
  const rule = tariffOn(tariff, billDate).deadlines?.find(({ name }) => name === "back-billing");
  return rule && { day: dateBy(rule, billDate), source: cite(tariff, rule.section) };
}

const MOST_DAYS_SOUGHT = 3660;

function firstSuspensionDay(tariff: Tariff, from: Day, holidays: ReadonlySet<Day>): Explained<Day> {
  const rule = tariff.suspensionDays;
  if (!rule) return { value: from, steps: () => [] };
  for (let value = from; value < from + MOST_DAYS_SOUGHT; value += 1) {
    const { month, day } = calendarDate(value);
    const isExcepted = holidays.has(value) || rule.except?.some((date) => date.month === month && date.day === day);
    if (isExcepted || !rule.weekdays.some((name) => name === WEEKDAYS[weekday(value)])) continue;
    const label = "The first day from then on which a suspension is allowed";
    return { value, steps: () => [{ label, value: isoDate(value), ...citing(tariff, rule) }] };
  }
  throw notAvailable(`${cite(tariff, rule.section)} leaves no day for a suspension.`);
}

/** The date that one of a tariff's deadlines gives, counted from `start`. */
export function deadline(tariff: Tariff, name: string, start: Day, holidays: ReadonlySet<Day>): Explained<Day> {
  const rule = named(tariff, { entriesOf: deadlinesOf, argument: "name", lister: "DEADLINES" }, name);
  const reached = dateBy(rule, start, holidays);
  const allowed = rule.suspension ? firstSuspensionDay(tariff, reached, holidays) : undefined;
  const takesHolidays = rule.suspension || rule.kind === "business days after";
  return {
    value: allowed?.value ?? reached,
    steps: () => [
      ...(takesHolidays ? [{ label: "Holidays given, since the filing lists none", value: holidays.size }] : []),
      {
        label: `${rule.gives}: ${dateRuleText(rule, `${rule.countedFrom}, ${isoDate(start)}`)}`,
        value: isoDate(reached),
        ...citing(tariff, rule),
      },
      ...(allowed?.steps() ?? []),
    ],
  };
}
