// Dates such as 03/04/23, which read one way or another until the whole column has shown its order.
import { calendarDate, isoDate, LAST_DAY, startOfMonth, type Day } from "../../../values/calendar";
import { quote } from "../../../values/cell";
import { dayOrYearFirst, type DateOrder } from "../../../values/date-text";
import { badInput } from "../../../values/errors";
import { remedy, warning, type Remarks } from "../../warning";

export interface Example {
  text: string;
  row: number;
}

export const exampleText = ({ text, row }: Example) => `${quote(text)} in row ${row}`;

/** Codes from here on stand for dates that wait for the order. */
const FIRST_CODE = LAST_DAY + 2;

type Days = Record<DateOrder, Day | undefined>;

export class OpenDates {
  readonly all: Days[] = [];
  private readonly codes = new Map<string, number>();
  readonly seen: Partial<Record<DateOrder | "either", Example>> = {};

  constructor(private readonly name: string) {}

  codeOf(days: Days, example: Example): number {
    const { "month first": monthFirst, "day first": dayFirst } = days;
    if (monthFirst === undefined) this.seen["day first"] ??= example;
    else if (dayFirst === undefined) this.seen["month first"] ??= example;
    else if (monthFirst !== dayFirst) this.seen.either ??= example;
    return this.numbered(days);
  }

  /** Takes in the dates of a piece, and gives our code for each of its own. */
  join(all: readonly Days[]): (code: number) => number {
    const codes = all.map((days) => this.numbered(days));
    return (code) => (code < FIRST_CODE ? code : (codes[code - FIRST_CODE] as number));
  }

  private numbered(days: Days): number {
    const key = `${days["month first"]} ${days["day first"]} ${days["year first"]}`;
    const code = this.codes.get(key) ?? FIRST_CODE + this.all.push(days) - 1;
    this.codes.set(key, code);
    return code;
  }

  private daysIn(order: DateOrder): Day[] {
    return this.all.flatMap((days) => days[order] ?? []);
  }

  private doubt(order: DateOrder, other: DateOrder, problem: string, remarks: Remarks): void {
    const choose = (one: DateOrder) => remedy(`read them ${one}`, { "Date order": one });
    const span = (one: DateOrder) => {
      const days = this.daysIn(one).sort((a, b) => a - b);
      return `${isoDate(days[0] ?? 0)} to ${isoDate(days.at(-1) ?? 0)}`;
    };
    const text = `${this.name} is read ${order}, as ${span(order)}, but ${problem} ${other} it would be ${span(other)}. The date decides the rates and the bill period.`;
    remarks.warnings.push(warning("date", text, choose(order), choose(other)));
  }

  private withoutMonthFirst(example: Example, remarks: Remarks): DateOrder {
    const years = this.daysIn("year first");
    const likely = years.length > 0 ? dayOrYearFirst(this.daysIn("day first"), years) : undefined;
    const order = likely && years.length === this.all.length ? likely.order : "day first";
    if (likely && (!likely.isSure || likely.order !== order)) {
      this.doubt(order, order === "day first" ? "year first" : "day first", "read", remarks);
    } else {
      const cure = likely ? " If that is wrong, add the setting Date order." : "";
      remarks.assumptions.push(`${this.name} is read ${order}, as ${exampleText(example)} shows.${cure}`);
    }
    return order;
  }

  private decide(remarks: Remarks): DateOrder {
    const { "month first": monthFirst, "day first": dayFirst, either } = this.seen;
    if (monthFirst && dayFirst) {
      throw badInput(
        `${this.name} is ambiguous: ${exampleText(monthFirst)} has the month first, and ${exampleText(dayFirst)} has the day first. Write every date one way, or add the setting Date order.`,
      );
    }
    if (dayFirst) return this.withoutMonthFirst(dayFirst, remarks);
    if (!either || monthFirst) return "month first";
    const months = (order: DateOrder) => new Set(this.daysIn(order).map(startOfMonth)).size;
    // Monthly totals are dated the first of each month. The 7th of three months is more likely three days of July.
    const isMonthly = this.daysIn("month first").every((day) => calendarDate(day).day === 1);
    if (months("month first") >= 3 && months("day first") === 1 && !isMonthly) {
      this.doubt("month first", "day first", "no date settles that, and read", remarks);
    } else {
      remarks.assumptions.push(
        `${this.name} is read in US order, month first, since no date settles it: see ${exampleText(either)}. If the day comes first, add the setting Date order.`,
      );
    }
    return "month first";
  }

  /** The day of a code before the order is decided: month first, where it can be read so. */
  likelyDay(code: number): Day {
    const days = this.all[code - FIRST_CODE];
    return days?.["month first"] ?? days?.["day first"] ?? days?.["year first"] ?? code;
  }

  /** Decides the order, and gives the day of each code. */
  settle(remarks: Remarks): (code: number) => Day {
    const order = this.decide(remarks);
    return (code) => (code < FIRST_CODE ? code : (this.all[code - FIRST_CODE]?.[order] ?? code));
  }
}
