import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { DateRule } from "../tariffs/schema/dates";
import { isoDate, type Day } from "../values/calendar";
import type { Explained } from "../values/explained";
import { dateBy, dateRuleText } from "./date-rule";
import { filed } from "./filed";

function fromBillDate(tariff: Tariff, rule: DateRule, name: string, billDate: Day): Explained<Day> {
  const value = dateBy(rule, billDate);
  const label = `${name}: ${dateRuleText(rule, `the bill date, ${isoDate(billDate)}`)}`;
  return { value, steps: [{ label, value: isoDate(value), ...citing(tariff, rule) }] };
}

/** The last day on which payment is on time. */
export function dueDate(tariff: Tariff, billDate: Day): Explained<Day> {
  return fromBillDate(tariff, filed(tariff, tariff.dueDate, "when a bill is due"), "Due date", billDate);
}

/** The last day on which a bill may be disputed. */
export function disputeBy(tariff: Tariff, billDate: Day): Explained<Day> {
  const rule = filed(tariff, tariff.dispute, "the time to dispute a bill");
  const { value, steps } = fromBillDate(tariff, rule, "Last day to dispute", billDate);
  if (!rule.withholdByDueDate || !tariff.dueDate) return { value, steps };
  const withhold = {
    label: "To withhold payment, the dispute must be made by the due date",
    value: isoDate(dueDate(tariff, billDate).value),
    section: citing(tariff, rule).section,
  };
  return { value, steps: [withhold, ...steps] };
}
