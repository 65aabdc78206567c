import { Decimal, toCents } from "../values/decimal";

const MOST_PLACES = 8;

/** A quantity with the fewest decimals, from two, at which it still multiplies out to its amount. */
export function shownQuantity(quantity: Decimal, amount: Decimal, priceOf: (quantity: Decimal) => Decimal): Decimal {
  for (let places = 2; places <= MOST_PLACES; places++) {
    const shown = quantity.toDecimalPlaces(places);
    if (toCents(priceOf(shown)).eq(amount)) return shown;
  }
  // The product is half a cent exactly, and the quantity's decimals never end.
  return quantity.toDecimalPlaces(MOST_PLACES, Decimal.ROUND_UP);
}
