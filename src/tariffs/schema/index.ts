import * as z from "zod/mini";
import * as account from "./account";
import { charge, minimumPeriod, minimumUse, proration } from "./charges";
import { deadline, dispute, dueDate, ratePeriods, suspensionDays } from "./dates";
import { lateFee } from "./late-fee";
import { outage } from "./outage";
import { about, text } from "./parts";
import { example, note } from "./review";
import { piu, pvu, usage } from "./usage";

/** The version of the stored tariff format, in a file and in a range alike. */
export const TARIFF_FORMAT = 1;

export const tariffSchema = z.strictObject({
  format: about("The version of this format.", z.literal(TARIFF_FORMAT)),
  id: text,
  carrier: about("The carrier's short name, as citations print it.", text),
  company: about("The carrier's full name.", z.optional(text)),
  state: about("The state's postal code.", z.string().check(z.regex(/^[A-Z]{2}$/, "must be a postal code such as VA"))),
  timeZone: about("An IANA zone, such as America/New_York.", text),
  filing: about("The filing's name, and the date of the copy.", z.optional(text)),
  holds: about("What the copy holds and what it lacks.", z.optional(text)),
  federalTariff: about("Where the carrier's interstate rates are filed.", z.optional(text)),
  usage,
  piu,
  pvu,
  dueDate: z.optional(dueDate),
  dispute: z.optional(dispute),
  lateFee: z.optional(lateFee),
  outage: z.optional(outage),
  liability: z.optional(account.liability),
  charges: z.optional(z.array(charge)),
  proration: z.optional(proration),
  minimumPeriod: z.optional(minimumPeriod),
  minimumUse: z.optional(minimumUse),
  interest: z.optional(account.interest),
  deposit: z.optional(account.deposit),
  advance: z.optional(account.advance),
  termination: z.optional(account.termination),
  mixedUse: z.optional(account.mixedUse),
  auditCost: z.optional(account.auditCost),
  pvuChange: z.optional(account.pvuChange),
  ratePeriods: z.optional(ratePeriods),
  deadlines: about("Other dates that the filing sets, which DEADLINE works out.", z.optional(z.array(deadline))),
  suspensionDays: z.optional(suspensionDays),
  examples: z.optional(z.array(example)),
  notes: z.optional(z.array(note)),
});

export type Tariff = z.infer<typeof tariffSchema>;
