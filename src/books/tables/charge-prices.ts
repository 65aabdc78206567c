// What one row of the charges comes to under a tariff.
import { charge, chargeItems, firstDayCharged, type ChargeItem, type Order } from "../../rules/charge";
import { tariffOn } from "../../tariffs/revisions";
import type { Tariff } from "../../tariffs/schema";
import { nameKey } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { attempt, badInput } from "../../values/errors";
import type { ChargeRow } from "./charges";

/** The Item of a row whose Rate is a contract's guaranteed usage charge for a month. */
export const MINIMUM_USE = "Minimum use";

/** The filed charge that a row names, or else the tariff's stand-in for one at the user's own rate. */
export function itemOf(tariff: Tariff, { item, billed, rate }: ChargeRow): ChargeItem {
  const items = chargeItems(tariff);
  const wanted = billed && (billed === "once" ? "once" : "monthly");
  const filed = items.find(({ name }) => nameKey(name) === nameKey(item));
  if (filed && wanted && filed.billed !== wanted) {
    throw badInput(`${filed.name} is billed ${filed.billed}. Clear the Billed cell, or name another item.`);
  }
  const found = filed ?? (rate && items.find(({ section, billed }) => !section && billed === wanted));
  if (found) return found;
  throw badInput(
    `"${item}" is not a charge that ${tariff.carrier} files. Use a filed name, or give its Rate and write monthly or once under Billed.`,
  );
}

export type Priced = ReturnType<typeof charge>;

/** A charge goes by the rules of its first day of service in the month. */
export function priced(revised: Tariff, row: ChargeRow, order: Partial<Order>): Priced {
  const tariff = tariffOn(revised, firstDayCharged(order.month, order.start) ?? 0);
  const { quantity, miles, piu, rate } = row;
  const item = itemOf(tariff, row).name;
  const found = charge(tariff, { item, quantity, miles, piu, rate: rate?.abs(), ...order });
  if (!rate?.lt(0)) return found;
  const value = found.value.neg();
  return {
    value,
    steps: () => [...found.steps(), { label: "A negative rate is a credit", value }],
    factors: found.factors && { ...found.factors, price: found.factors.price.neg() },
  };
}

/** What a row comes to in a whole month; `undefined` for a one-time charge, or one that cannot be priced. */
export const wholeMonth = (tariff: Tariff, row: ChargeRow): Decimal | undefined =>
  attempt(() => (itemOf(tariff, row).billed === "monthly" ? priced(tariff, row, {}).value : undefined)).value;
