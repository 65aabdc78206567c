import { cite } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { TerminationReason } from "../tariffs/schema/account";
import { Decimal } from "../values/decimal";
import { badInput, notAvailable } from "../values/errors";
import type { Explained } from "../values/explained";
import { dollars, listed, percent } from "../values/text";
import { addedUp, addition, type Addend } from "./added-up";
import { filed } from "./filed";

interface EarlyEnd {
  reason: TerminationReason;
  monthlyCharge: Decimal;
  monthsLeft: Decimal;
  oneTime?: Decimal | undefined;
  thirdParty?: Decimal | undefined;
  /** The yearly discount rate that the filing points to. */
  rate?: Decimal | undefined;
}

export const TERMINATION_WORDS: Record<TerminationReason, string> = {
  cancelled: "a term that the customer ends early",
  default: "a term that the carrier ends for the customer's default",
  order: "an order that is withdrawn before service starts",
};

const MOST_MONTHS = 1200;

const DISCOUNTING = {
  chosen: "Each month's charge is discounted from the end of its month, at a twelfth of the yearly rate, as PV does.",
  other: "Charges billed in advance could be discounted from the start of each month, which gives a little more.",
};

function monthsOwed(what: string, { monthlyCharge, monthsLeft }: EarlyEnd, yearly: Decimal | undefined): Addend {
  const label = () => `${monthsLeft} × ${dollars(monthlyCharge)}, ${what}`;
  if (!yearly || yearly.isZero())
    return { amount: monthlyCharge.times(monthsLeft), step: () => ({ label: `${label()}, undiscounted` }) };
  const growth = yearly.div(12).plus(1).pow(monthsLeft);
  const amount = monthlyCharge.times(growth.minus(1)).times(12).div(growth.times(yearly));
  return {
    amount,
    step: () => ({ label: `${label()}, discounted at ${percent(yearly)} a year`, reading: DISCOUNTING }),
  };
}

export function terminationLiability(tariff: Tariff, end: EarlyEnd): Explained<Decimal> {
  if (end.monthsLeft.gt(MOST_MONTHS)) {
    throw badInput(`monthsLeft is ${end.monthsLeft}. Give the months left in the term, ${MOST_MONTHS} at most.`);
  }
  const others = Object.keys(tariff.termination ?? {});
  const hint = others.length > 0 ? `. It has one for the reason ${listed(others, "and")}` : "";
  const rule = filed(tariff, tariff.termination?.[end.reason], TERMINATION_WORDS[end.reason] + hint);
  const yearly = rule.discountRate === undefined ? rule.rateIs && end.rate : new Decimal(rule.discountRate);
  if (rule.rateIs && !yearly) {
    throw notAvailable(
      `${cite(tariff, rule.section)} discounts at ${rule.rateIs}, which the filing does not state. Give it as rate.`,
    );
  }
  return addedUp(tariff, rule, end.reason === "order" ? "Most that the costs may be charged at" : "Owed", [
    monthsOwed(rule.monthly, end, yearly || undefined),
    ...addition("one-time charges", end.oneTime, rule.addsCosts),
    ...addition("sums paid to others", end.thirdParty, rule.addsCosts),
  ]);
}
