import * as z from "zod/mini";
import { about, clause, count, kinds, nonEmpty, positiveCount, text, wholeBetween } from "./parts";

export const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"] as const;
const weekdays = nonEmpty(z.enum(WEEKDAYS), "a day");

const month = about("1 for January to 12 for December.", wholeBetween(1, 12));

/** The ways to reach one date from another, each with `fields` besides its own. */
function dateRule<Fields extends z.core.$ZodLooseShape>(fields: Fields) {
  const shared = { ...fields, ...clause };
  return kinds([
    z.strictObject({ kind: z.literal("days after"), days: count, ...shared }),
    z.strictObject({ kind: z.literal("days before"), days: count, ...shared }),
    z.strictObject({ kind: z.literal("business days after"), days: wholeBetween(1, 1000), ...shared }),
    z.strictObject({ kind: z.literal("months after"), months: positiveCount, ...shared }),
    z.strictObject({ kind: z.literal("months before"), months: positiveCount, ...shared }),
    z.strictObject({ kind: z.literal("end of month"), ...shared }),
    z.strictObject({
      kind: z.literal("next report day"),
      inMonths: nonEmpty(month, "a month"),
      day: about("The day of each of those months.", wholeBetween(1, 28)),
      ...shared,
    }),
  ]);
}

export const IF_CLOSED = ["next business day", "previous business day", "nearest"] as const;

export const dueDate = about(
  "When a bill must be paid, counted from its date.",
  dateRule({
    ifClosed: about(
      "Where a due date on a weekend or a federal holiday moves to. The nearest is the next business day from a Sunday or a Monday, and the previous one from any other day.",
      z.optional(z.enum(IF_CLOSED)),
    ),
  }),
);

export const NOTICE_FACTS = ["account number", "invoice number", "bill date", "trouble ticket number"] as const;

export const dispute = about(
  "The last day to dispute a bill, counted from its date, and what the notice must hold.",
  dateRule({
    withholdByDueDate: about(
      "true when payment may be withheld only for a dispute made by the due date.",
      z.optional(z.boolean()),
    ),
    payUndisputed: about("true when the rest of a disputed bill must be paid on time.", z.optional(z.boolean())),
    noticeHolds: about(
      "What a notice must give, besides the charges in dispute and the reasons. No letter is made without these.",
      z.optional(z.array(z.enum(NOTICE_FACTS))),
    ),
    asksForReview: about(
      "true when a dispute is made by asking the carrier to investigate and review the sum.",
      z.optional(z.boolean()),
    ),
  }),
);

export const deadline = dateRule({
  name: about("What DEADLINE calls it.", text),
  gives: about("What the resulting date is, such as: The last day to supply audit data.", text),
  countedFrom: about("What the starting date is, such as: the carrier's request.", text),
  suspension: about("true when the date moves on to the next of the suspensionDays.", z.optional(z.boolean())),
});

export const suspensionDays = about(
  "The days on which service may be suspended for nonpayment.",
  z.strictObject({
    weekdays,
    except: z.optional(z.array(z.strictObject({ month, day: wholeBetween(1, 31) }))),
    ...clause,
  }),
);

const time = z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$|^24:00$/, "must be a time such as 08:00 or 17:30"));

export const ratePeriods = about(
  "The parts of the week that time-of-day rates go by, in local time.",
  z.strictObject({
    periods: nonEmpty(
      z.strictObject({ name: text, weekdays, from: time, until: about("The first minute outside it.", time) }),
      "a period",
    ),
    otherwise: about("The name of all other time.", text),
    ...clause,
  }),
);

export type NoticeFact = (typeof NOTICE_FACTS)[number];
export type DateRule = z.infer<typeof dueDate | typeof dispute>;
export type Deadline = z.infer<typeof deadline>;
