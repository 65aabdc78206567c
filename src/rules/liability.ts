import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { Decimal, toCents } from "../values/decimal";
import type { Explained } from "../values/explained";
import { dollars } from "../values/text";
import { filed } from "./filed";
import { lengthText, SECONDS_PER_MONTH, wholeSeconds } from "./outage-credit";

/** The most that the carrier is liable for when a service fails: the charge for the time affected. */
export function liability(tariff: Tariff, monthlyCharge: Decimal, hours: Decimal): Explained<Decimal> {
  const seconds = wholeSeconds(hours);
  const rule = filed(tariff, tariff.liability, "a ceiling of the proportionate charge");
  const source = citing(tariff, rule);
  const share = monthlyCharge.times(seconds).div(SECONDS_PER_MONTH);
  const value = toCents(Decimal.min(share, rule.most ?? share));
  const most = rule.most === undefined ? "" : `, and ${dollars(new Decimal(rule.most))} at most`;
  return {
    value,
    steps: [
      { label: `${dollars(monthlyCharge)} × ${lengthText(seconds)} / 720 h`, value: share, section: source.section },
      { label: `Ceiling, to the cent${most}`, value, ...source },
    ],
  };
}
