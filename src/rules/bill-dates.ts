import { cite, citing } from "../tariffs/cite";
import { revisionSteps, tariffOn } from "../tariffs/revisions";
import type { Tariff } from "../tariffs/schema";
import type { DateRule } from "../tariffs/schema/dates";
import { isoDate, type Day } from "../values/calendar";
import type { Explained } from "../values/explained";
import { closedFor, openDay } from "./business-days";
import { dateBy, dateRuleText } from "./date-rule";
import { filed } from "./filed";

function fromBillDate(tariff: Tariff, rule: DateRule, name: string, billDate: Day): Explained<Day> {
  const value = dateBy(rule, billDate);
  const label = () => `${name}: ${dateRuleText(rule, `the bill date, ${isoDate(billDate)}`)}`;
  return { value, steps: () => [{ label: label(), value: isoDate(value), ...citing(tariff, rule) }] };
}

/** The due date without its steps. `undefined` where no rule sets one. */
export function dueDay(tariff: Tariff, billDate: Day): Day | undefined {
  const rule = tariffOn(tariff, billDate).dueDate;
  const day = rule && dateBy(rule, billDate);
  return day && rule.ifClosed ? openDay(day, rule.ifClosed) : day;
}

/** The last day on which payment is on time, by the rule in force on the bill date. */
export function dueDate(revised: Tariff, billDate: Day): Explained<Day> {
  const tariff = tariffOn(revised, billDate);
  const rule = filed(tariff, tariff.dueDate, "when a bill is due");
  const counted = fromBillDate(tariff, rule, "Due date", billDate);
  const steps = () => [...revisionSteps(revised, "dueDate", billDate), ...counted.steps()];
  const closed = rule.ifClosed && closedFor(counted.value);
  if (!rule.ifClosed || !closed) return { value: counted.value, steps };
  const value = openDay(counted.value, rule.ifClosed);
  const label = `That is ${closed}, so it moves to the ${value > counted.value ? "next" : "previous"} business day`;
  return { value, steps: () => [...steps(), { label, value: isoDate(value), section: cite(tariff, rule.section) }] };
}

/** The last day on which a bill may be disputed, by the rule in force on the bill date. */
export function disputeBy(revised: Tariff, billDate: Day): Explained<Day> {
  const tariff = tariffOn(revised, billDate);
  const rule = filed(tariff, tariff.dispute, "the time to dispute a bill");
  const { value, steps } = fromBillDate(tariff, rule, "Last day to dispute", billDate);
  const due = rule.withholdByDueDate && tariff.dueDate ? dueDate(tariff, billDate).value : undefined;
  const withhold = (day: Day) => ({
    label: "To withhold payment, the dispute must be made by the due date",
    value: isoDate(day),
    section: citing(tariff, rule).section,
  });
  return {
    value,
    steps: () => [
      ...(due === undefined ? [] : [withhold(due)]),
      ...revisionSteps(revised, "dispute", billDate),
      ...steps(),
    ],
  };
}
