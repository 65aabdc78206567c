import * as z from "zod/mini";
import { about, clause, decimal, factor, positiveCount, text } from "./parts";

export const charge = about(
  "A recurring, one-time or ancillary charge.",
  z.strictObject({
    name: about("What CHARGE calls it.", text),
    billed: z.enum(["monthly", "once"]),
    per: about("What one of its quantity is, such as: circuit.", text),
    rate: about("Dollars for each. Without it or queryFeature, the user gives the rate.", z.optional(decimal)),
    queryFeature: about("Priced at this feature's dated query rate.", z.optional(z.literal("vertical"))),
    rateIs: about("The rate that the user gives, such as: the contract's monthly rate.", z.optional(text)),
    share: about('The part of the rate that is charged, such as "0.5".', z.optional(factor)),
    mileage: about(
      "Dollars added for each unit of distance begun.",
      z.optional(z.strictObject({ rate: decimal, per: z.enum(["mile", "quarter mile"]) })),
    ),
    piuSection: about("The section that splits this charge by the PIU, if one does.", z.optional(text)),
    notBeside: about(
      "Another charge in whose presence this one is not due.",
      z.optional(z.strictObject({ name: text, section: text })),
    ),
    ...clause,
  }),
);

export const proration = about(
  "Present when part of a month is charged by the day, on a month of 30 days.",
  z.strictObject(clause),
);

export const minimumPeriod = about(
  "The fewest months that a service is charged for.",
  z.strictObject({ months: positiveCount, ...clause }),
);

export const minimumUse = about(
  "Present when usage below a contract's guaranteed minimum is billed at that minimum.",
  z.strictObject(clause),
);

export type Charge = z.infer<typeof charge>;
