import { QUANTITY_PLACES } from "../billing/bill-record";
import type { CarrierLine } from "../tables/carrier-invoice";
import { Decimal, sum, toCents } from "../values/decimal";
import type { Claim, Target } from "./sides";

const halfUnit = (places: number) => new Decimal(10).pow(-places).div(2);

/** No quantity is held to more places than our own bills print. */
const FINEST = halfUnit(QUANTITY_PLACES);

function isBetween(amount: Decimal, rate: Decimal, least: Decimal, most: Decimal): boolean {
  const ends = [least, most].map((quantity) => toCents(quantity.times(rate)));
  return amount.gte(Decimal.min(...ends)) && amount.lte(Decimal.max(...ends));
}

/** Judges figures by the places to which an invoice prints them, so that its rounding is never a finding. */
export class Precision {
  private readonly quantityPlaces: number;
  private readonly ratePlaces: number;
  private readonly slack: Decimal;

  constructor(lines: readonly CarrierLine[]) {
    // A cell keeps no trailing zeros, so the longest figure in a column shows the column's places.
    const places = (figure: "quantity" | "rate") =>
      lines.reduce((most, line) => Math.max(most, line[figure]?.decimalPlaces() ?? 0), 0);
    this.quantityPlaces = Math.min(places("quantity"), QUANTITY_PLACES);
    this.ratePlaces = places("rate");
    this.slack = halfUnit(this.quantityPlaces);
  }

  /** True when the claim's quantity is these quantities' sum, rounded before or after they were added. */
  sameQuantity({ quantity, lines }: Claim, ours: readonly { quantity: Decimal }[]): boolean {
    if (!quantity) return false;
    const exact = ours.map((line) => line.quantity);
    const rounded = () => sum(exact.map((one) => one.toDecimalPlaces(this.quantityPlaces)));
    const tolerance = this.slack.times(lines.length).plus(FINEST.times(ours.length));
    return quantity.minus(sum(exact)).abs().lte(tolerance) || quantity.eq(rounded());
  }

  /** True when the line's amount is its quantity, as closely as that is printed, at this rate. */
  isProduct({ quantity, amount }: CarrierLine, rate: Decimal): boolean {
    if (!quantity || !amount) return false;
    return isBetween(amount, rate, quantity.minus(this.slack), quantity.plus(this.slack));
  }

  /** The same for a quantity that is known to stand for `exact`, which leaves less room. */
  isProductOf({ quantity, amount }: CarrierLine, rate: Decimal, exact: Decimal): boolean {
    if (!quantity || !amount) return false;
    return isBetween(
      amount,
      rate,
      Decimal.min(quantity, exact).minus(FINEST),
      Decimal.max(quantity, exact).plus(FINEST),
    );
  }

  /** True when the claim was worked out at the target's rate, though it may print that rate shortened, or not at all. */
  sameRate({ rate, lines }: Claim, { rate: ours }: Target): boolean {
    if (!ours) return false;
    if (rate?.eq(ours)) return true;
    const printsOurs = !rate || ours.toDecimalPlaces(this.ratePlaces).eq(rate);
    return printsOurs && lines.every((line) => this.isProduct(line, ours));
  }
}
