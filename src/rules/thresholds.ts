import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { Threshold } from "../tariffs/schema/account";
import { Decimal, toCents, ZERO } from "../values/decimal";
import { badInput } from "../values/errors";
import type { Explained } from "../values/explained";
import { percent } from "../values/text";
import { filed } from "./filed";

/** `10% or more`, or `over 10%`. */
export function thresholdText({ from, over }: Threshold): string {
  return over ? `over ${percent(new Decimal(from))}` : `${percent(new Decimal(from))} or more`;
}

function test(tariff: Tariff, rule: Threshold, subject: string, share: Decimal): Explained<boolean> {
  const value = rule.over ? share.gt(rule.from) : share.gte(rule.from);
  const label = () => `Is ${subject}, ${percent(share)}, ${thresholdText(rule)}?`;
  return { value, steps: () => [{ label: label(), value: value ? "yes" : "no", ...citing(tariff, rule) }] };
}

/** Whose tariff governs a dedicated circuit that carries both kinds of traffic. */
export function mixedUse(tariff: Tariff, interstateShare: Decimal): Explained<"interstate" | "intrastate"> {
  const rule = filed(tariff, tariff.mixedUse, "dedicated circuits of mixed use");
  const { value, steps } = test(tariff, rule, "the interstate share", interstateShare);
  return { value: value ? "interstate" : "intrastate", steps };
}

interface Audit {
  underpaid: Decimal;
  totalBill: Decimal;
  cost: Decimal;
}

/** What the customer repays of the cost of an audit of its PIU. */
export function auditCost(tariff: Tariff, { underpaid, totalBill, cost }: Audit): Explained<Decimal> {
  if (totalBill.isZero()) throw badInput("totalBill is 0. Give the switched access bill for the audited period.");
  const rule = filed(tariff, tariff.auditCost, "who pays for an audit");
  const { value: isOwed, steps } = test(tariff, rule, "the underpaid share of the bill", underpaid.div(totalBill));
  const value = isOwed ? toCents(cost) : ZERO;
  return { value, steps: () => [...steps(), { label: "Cost that the customer repays", value }] };
}

/** Whether the customer's PVU has moved far enough in a quarter for the carrier to dispute it. */
export function pvuChange(tariff: Tariff, previous: Decimal, current: Decimal): Explained<boolean> {
  const rule = filed(tariff, tariff.pvuChange, "disputing a change in the PVU");
  return test(tariff, rule, "the change in points", current.minus(previous).abs());
}
