import * as z from "zod/mini";
import { monthText } from "../../books/invoice-parts";
import { fromIsoDate, type Day } from "../../values/calendar";
import { sourceKey, sourceSchema } from "../../workbook/source";
import { choiceKey, tariffChoiceSchema } from "../tariff-choice";

/** The version of the monthly workbook's layout: its tables' columns, and the cells in which its spills start. */
export const MONTH_FORMAT = 1;

const name = z.string();

/** Where the parts of one month are in the workbook. */
const monthSchema = z.object({
  format: z.literal(MONTH_FORMAT),
  /** Its first day. */
  month: z.string().check(z.regex(/^\d{4}-(0[1-9]|1[0-2])-01$/)),
  tariff: tariffChoiceSchema,
  usage: sourceSchema,
  tables: z.object({
    settings: name,
    rates: name,
    charges: name,
    outages: name,
    payments: name,
    balances: name,
    taxes: name,
    customers: name,
  }),
  sheets: z.object({ summary: name, lines: name, ledger: name }),
  invoices: z.array(z.object({ customer: z.string(), sheet: name })),
  /** The summary sheet of the month whose balances this one took over. */
  follows: z.optional(name),
  /** The sheets of the latest values-only copy. */
  frozen: z.optional(z.array(name)),
  sample: z.optional(z.boolean()),
});
export type MonthRecord = z.infer<typeof monthSchema>;
export type TableName = keyof MonthRecord["tables"];

/** The saved part `months`, the latest last. */
export const monthsSchema = z.array(monthSchema);

export const monthOf = ({ month }: MonthRecord): Day => fromIsoDate(month);

export const monthKey = ({ sheets }: MonthRecord) => sheets.summary;

/** `Jul 2023`, with which each of a month's sheets starts. */
export const monthPrefix = (month: Day) => monthText(month).replace(/^(\w{3})\w*/, "$1");

export function isSameBilling(a: MonthRecord, b: Pick<MonthRecord, "month" | "tariff" | "usage">): boolean {
  return (
    a.month === b.month && choiceKey(a.tariff) === choiceKey(b.tariff) && sourceKey(a.usage) === sourceKey(b.usage)
  );
}

export function withMonth(months: readonly MonthRecord[], month: MonthRecord): MonthRecord[] {
  const isKnown = months.some((other) => monthKey(other) === monthKey(month));
  return isKnown ? months.map((other) => (monthKey(other) === monthKey(month) ? month : other)) : [...months, month];
}
