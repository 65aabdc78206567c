import type { Day } from "../values/calendar";
import { Decimal, sum } from "../values/decimal";
import type { Balance, Payment } from "./tables/accounts";

/** Some dollars that were received on one day. */
export type Receipt = Pick<Payment, "date" | "amount">;

/** An earlier invoice, with what has since been paid on it. */
export interface Settled {
  balance: Balance;
  /** In order of date. */
  paid: Receipt[];
  left: Decimal;
}

const isDisputed = ({ status }: Balance) => Number(status === "disputed");

/**
 * Applies payments, and credits left from earlier invoices, to the oldest balance first and to disputed ones last.
 * `credit` is what is over when all are paid.
 */
export function applyPayments(
  balances: readonly Balance[],
  payments: readonly Receipt[],
): { settled: Settled[]; credit: Decimal } {
  const credits = balances
    .filter(({ unpaid }) => unpaid.lt(0))
    .map(({ billDate, unpaid }): { date: Day; amount: Decimal } => ({ date: billDate, amount: unpaid.neg() }));
  const funds = [...credits, ...payments].map(({ date, amount }) => ({ date, amount })).sort((a, b) => a.date - b.date);

  const settled = balances
    .filter(({ unpaid }) => unpaid.gt(0))
    .sort((a, b) => isDisputed(a) - isDisputed(b) || a.billDate - b.billDate)
    .map((balance): Settled => {
      const paid: Receipt[] = [];
      let left = balance.unpaid;
      for (const fund of funds) {
        const amount = Decimal.min(left, fund.amount);
        if (amount.isZero()) continue;
        paid.push({ date: fund.date, amount });
        fund.amount = fund.amount.minus(amount);
        left = left.minus(amount);
      }
      return { balance, paid, left };
    });
  return { settled, credit: sum(funds.map(({ amount }) => amount)) };
}

/**
 * The parts of some of a balance's dollars that are late fees and local tax, where `after` more were paid later or
 * not at all. Charges are paid first and fees last, which leaves the least to bear a late fee.
 */
export function partsOf({ lateFees, localTax }: Balance, amount: Decimal, after: Decimal) {
  const amongLast = (last: Decimal) => last.minus(after).clamp(0, amount);
  const fees = amongLast(lateFees);
  return { lateFees: fees, localTax: amongLast(lateFees.plus(localTax)).minus(fees) };
}
