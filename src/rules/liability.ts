import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { Decimal, toCents } from "../values/decimal";
import type { Explained } from "../values/explained";
import { dollars } from "../values/text";
import { filed } from "./filed";
import { lengthText, outageCredit, SECONDS_PER_MONTH, wholeSeconds } from "./outage-credit";

function chargeForTime(monthlyCharge: Decimal, hours: Decimal, section: string): Explained<Decimal> {
  const seconds = wholeSeconds(hours);
  const value = monthlyCharge.times(seconds).div(SECONDS_PER_MONTH);
  return {
    value,
    steps: () => [{ label: `${dollars(monthlyCharge)} × ${lengthText(seconds)} / 720 h`, value, section }],
  };
}

/** The most that the carrier is liable for when a service fails: the charge for the time affected, or the credit. */
export function liability(tariff: Tariff, monthlyCharge: Decimal, hours: Decimal): Explained<Decimal> {
  const rule = filed(tariff, tariff.liability, "a ceiling on liability");
  const limit = rule.creditOnly
    ? outageCredit(tariff, { monthlyCharge, hours, service: "switched" })
    : chargeForTime(monthlyCharge, hours, cite(tariff, rule.section));
  const value = toCents(Decimal.min(limit.value, rule.most ?? limit.value));
  const label = rule.creditOnly ? "Ceiling: the credit alone" : "Ceiling, to the cent";
  const most = () => (rule.most === undefined ? "" : `, and ${dollars(new Decimal(rule.most))} at most`);
  return { value, steps: () => [...limit.steps(), { label: `${label}${most()}`, value, ...citing(tariff, rule) }] };
}
