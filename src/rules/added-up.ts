import { cite, citing, type Clause } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { sum, toCents, ZERO, type Decimal } from "../values/decimal";
import type { Explained, Step } from "../values/explained";

/** One part of a sum, with the step that shows it. */
export interface Addend {
  amount?: Decimal;
  step: () => Omit<Step, "value">;
}

/** A sum that the clause adds, or a step that says it does not. */
export function addition(name: string, amount: Decimal | undefined, isAdded: boolean | undefined): Addend[] {
  if (!amount || amount.isZero()) return [];
  return [
    isAdded
      ? { amount, step: () => ({ label: `Plus ${name}` }) }
      : { step: () => ({ label: `The clause does not add ${name}` }) },
  ];
}

/** The sum of the parts that hold an amount, to the cent. */
export function addedUp(tariff: Tariff, rule: Clause, label: string, parts: Addend[]): Explained<Decimal> {
  const value = toCents(sum(parts.map(({ amount = ZERO }) => amount)));
  return {
    value,
    steps: () => [
      ...parts.map(({ amount, step }) => ({ ...step(), value: amount, section: cite(tariff, rule.section) })),
      { label, value, ...citing(tariff, rule) },
    ],
  };
}
