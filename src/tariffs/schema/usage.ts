import * as z from "zod/mini";
import { DIRECTIONS, ROUTES, TRAFFIC_KINDS, UNITS } from "../../values/traffic";
import { about, clause, date, decimal, factor, reading, text } from "./parts";

const period = z.strictObject({
  from: date,
  to: about("The last day in force. Without it the rate runs until a later period starts.", z.optional(date)),
  rate: decimal,
});

const usageRate = about(
  "One filed rate element. A condition that is left out matches all traffic.",
  z.strictObject({
    element: text,
    per: z.enum(UNITS),
    direction: z.optional(z.enum(DIRECTIONS)),
    traffic: z.optional(z.enum(TRAFFIC_KINDS)),
    route: z.optional(z.enum(ROUTES)),
    territory: z.optional(text),
    voip: about("true for the VoIP-PSTN share alone, false for the rest alone.", z.optional(z.boolean())),
    category: about(
      "What the element pays for. Federal caps and meet-point percentages go by it.",
      z.enum(["end office", "transport", "composite", "query", "other"]),
    ),
    feature: about("An optional query feature, which a usage bill does not charge.", z.optional(z.literal("vertical"))),
    omitWhenZero: about("While its rate is zero, the element gets no line on a bill.", z.optional(z.boolean())),
    periods: z.array(period).check(z.minLength(1, "must hold at least one period")),
    ...clause,
  }),
);

const reference = about(
  "Intrastate traffic whose rate the copy does not hold, so that the user's rates price it.",
  z.strictObject({
    measure: z.optional(z.enum(["minutes", "queries"])),
    direction: z.optional(z.enum(DIRECTIONS)),
    traffic: z.optional(z.enum(TRAFFIC_KINDS)),
    pricedAt: about("Which of the user's rates apply.", z.enum(["interstate", "intrastate"])),
    filedIn: about("Where those rates are filed.", text),
    ...clause,
  }),
);

export const usage = z.strictObject({
  from: about("Intrastate minutes before this date have no price.", z.optional(date)),
  fromReading: z.optional(reading),
  territories: about("The incumbent territories that rates depend on.", z.optional(z.array(text))),
  roundUp: about(
    "Present when a customer's time at each end office is rounded up to a whole minute.",
    z.optional(z.strictObject(clause)),
  ),
  rounding: about(
    "Present when the filing itself says to round each charge to the cent.",
    z.optional(z.strictObject(clause)),
  ),
  rates: z.array(usageRate),
  byReference: z.array(reference),
});

const PIU_SOURCES = ["reported", "measured", "originating"] as const;

export const piuOrder = z.strictObject({
  use: about(
    "The sources to try, in order: the customer's report for this traffic, the measured share, or the originating PIU.",
    z.array(z.enum(PIU_SOURCES)),
  ),
  otherwise: about("The default when no source gives a figure.", z.optional(factor)),
  ...clause,
});

export const piu = z.strictObject({
  ...clause,
  originating: piuOrder,
  terminating: piuOrder,
  tollFree: piuOrder,
  special: about("700 and 900 traffic.", piuOrder),
  measured: about(
    "How the carrier measures a PIU from calls of known jurisdiction.",
    z.optional(
      z.strictObject({
        directions: z.array(z.enum(DIRECTIONS)).check(z.minLength(1, "must name a direction")),
        over: z.enum(["end office", "bill"]),
        ...clause,
      }),
    ),
  ),
  splitsAllTerminating: about(
    "Present when the PIU splits every terminating minute, whatever the phone numbers show.",
    z.optional(z.strictObject(clause)),
  ),
});

export const pvu = z.strictObject({
  ...clause,
  directions: about("The directions whose intrastate minutes the PVU splits.", z.array(z.enum(DIRECTIONS))),
  pricedAt: about(
    "The VoIP share pays the user's interstate rates, the filed rates, or whichever gives the lower charge.",
    z.enum(["interstate", "filed", "lower"]),
  ),
  pricingSection: text,
  stateDefault: about(
    "Present when two factors that both equal the state's default give that default.",
    z.optional(z.strictObject(clause)),
  ),
});

export type UsageRate = z.infer<typeof usageRate>;
export type RatePeriod = z.infer<typeof period>;
export type Reference = z.infer<typeof reference>;
export type PiuOrder = z.infer<typeof piuOrder>;
