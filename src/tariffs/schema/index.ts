import * as z from "zod/mini";
import { dispute, dueDate } from "./dates";
import { lateFee } from "./late-fee";
import { outage } from "./outage";
import { about, text } from "./parts";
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
});

export type Tariff = z.infer<typeof tariffSchema>;
