import { cite, citing, type Clause } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { sum, toCents, type Decimal } from "../values/decimal";
import type { Explained, Step } from "../values/explained";

/** A sum that the clause adds, or a step that says it does not. */
export function addition(name: string, amount: Decimal | undefined, isAdded: boolean | undefined): Step[] {
  if (!amount || amount.isZero()) return [];
  return [isAdded ? { label: `Plus ${name}`, value: amount } : { label: `The clause does not add ${name}` }];
}

/** The sum of the steps that hold an amount, to the cent. */
export function addedUp(tariff: Tariff, rule: Clause, label: string, parts: Step[]): Explained<Decimal> {
  const value = toCents(sum(parts.flatMap((part) => (typeof part.value === "object" ? [part.value] : []))));
  const steps = parts.map((part) => ({ ...part, section: cite(tariff, rule.section) }));
  return { value, steps: [...steps, { label, value, ...citing(tariff, rule) }] };
}
