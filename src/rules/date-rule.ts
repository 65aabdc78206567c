import type { DateRule } from "../tariffs/schema/dates";
import {
  addMonths,
  calendarDate,
  endOfMonth,
  FIRST_DAY,
  LAST_DAY,
  MONTH_NAMES,
  startOfMonth,
  weekday,
  type Day,
} from "../values/calendar";
import { badInput } from "../values/errors";
import { counted, listed } from "../values/text";

function businessDaysAfter(start: Day, days: number, holidays: ReadonlySet<Day>): Day {
  let day = start;
  for (let left = days; left > 0;) {
    day += 1;
    if (weekday(day) % 6 !== 0 && !holidays.has(day)) left -= 1;
  }
  return day;
}

function nextReportDay(start: Day, inMonths: readonly number[], dayOfMonth: number): Day {
  let day = startOfMonth(start) + dayOfMonth - 1;
  while (day < start || (day <= LAST_DAY && !inMonths.includes(calendarDate(day).month))) day = addMonths(day, 1);
  return day;
}

function reach(rule: DateRule, start: Day, holidays: ReadonlySet<Day>): Day {
  switch (rule.kind) {
    case "days after":
      return start + rule.days;
    case "days before":
      return start - rule.days;
    case "business days after":
      return businessDaysAfter(start, rule.days, holidays);
    case "months after":
      return addMonths(start, rule.months);
    case "months before":
      return addMonths(start, -rule.months);
    case "end of month":
      return endOfMonth(start);
    case "next report day":
      return nextReportDay(start, rule.inMonths, rule.day);
  }
}

const NO_HOLIDAYS: ReadonlySet<Day> = new Set();

/** The date that a rule reaches from `start`. */
export function dateBy(rule: DateRule, start: Day, holidays = NO_HOLIDAYS): Day {
  const day = reach(rule, start, holidays);
  if (day >= FIRST_DAY && day <= LAST_DAY) return day;
  throw badInput("The result falls outside the years 1900 to 9999. Check the date.");
}

/** A rule in words, such as `30 days after the bill date`. */
export function dateRuleText(rule: DateRule, start: string): string {
  switch (rule.kind) {
    case "days after":
    case "days before":
    case "business days after":
      if (rule.days === 0) return `the day of ${start}`;
      return `${counted(rule.days, rule.kind.replace(/s \w+$/, ""))} ${rule.kind.split(" ").at(-1)} ${start}`;
    case "months after":
      return `${counted(rule.months, "month")} after ${start}`;
    case "months before":
      return `${counted(rule.months, "month")} before ${start}`;
    case "end of month":
      return `the last day of the month of ${start}`;
    case "next report day":
      return `the first ${listed(rule.inMonths.map((month) => `${MONTH_NAMES[month - 1]} ${rule.day}`))} on or after ${start}`;
  }
}
