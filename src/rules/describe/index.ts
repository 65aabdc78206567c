import type { Tariff } from "../../tariffs/schema";
import { contractRules, paymentRules } from "./account";
import { outageRules } from "./outages";
import type { RuleText } from "./rule-text";
import { referenceRules, usageRules } from "./usage";

export type { RuleText };

/** A tariff's rules in plain words, topic by topic, and the usage that it leaves to another tariff. */
export function describeRules(tariff: Tariff): { rules: RuleText[]; byReference: RuleText[] } {
  return {
    rules: [...usageRules(tariff), ...paymentRules(tariff), ...outageRules(tariff), ...contractRules(tariff)],
    byReference: referenceRules(tariff),
  };
}
