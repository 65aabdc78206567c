import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { Decimal, toCents } from "../values/decimal";
import type { Explained } from "../values/explained";
import { filed } from "./filed";

/** What a period's usage is billed at under a minimum use guarantee. */
export function minimumUse(tariff: Tariff, usageCharge: Decimal, minimum: Decimal): Explained<Decimal> {
  const source = citing(tariff, filed(tariff, tariff.minimumUse, "a minimum use guarantee"));
  const shortfall = Decimal.max(minimum.minus(usageCharge), 0);
  const value = toCents(usageCharge.plus(shortfall));
  return {
    value,
    steps: () => [
      { label: "Shortfall below the minimum", value: shortfall, section: source.section },
      { label: "Billed: the usage charge and the shortfall", value, ...source },
    ],
  };
}
