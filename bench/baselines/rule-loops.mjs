// Two rules as one would write them for one tariff, with decimal.js at its default precision. They check no cell and
// can give no steps.
import Decimal from "decimal.js";

const ONE = new Decimal(1);
const LATE_FACTOR = new Decimal("0.015");
const DAYS_TO_PAY = 20;

/** Spectrotel §2.9.3.C. */
export const pvu = (customer, company) => ONE.minus(customer).times(company).plus(customer).toNumber();

/** Spectrotel §2.10.3.G and §2.10.5: a share of the unpaid sum, once. */
export const lateFee = (unpaid, billDate, paidDate) =>
  paidDate > billDate + DAYS_TO_PAY ? LATE_FACTOR.times(unpaid).toDecimalPlaces(2).toNumber() : 0;
