import { dueDate } from "../rules/bill-dates";
import { lateFee, type LatePayment } from "../rules/late-fee";
import { cite } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { AccountStatus } from "../tariffs/schema/late-fee";
import { addMonths, isoDate, type Day } from "../values/calendar";
import { sum, ZERO } from "../values/decimal";
import type { Step } from "../values/explained";
import { groupBy } from "../values/group-by";
import { dollars } from "../values/text";
import type { Entry } from "./entry";
import { partsOf, type Settled } from "./payments";

interface Account {
  tariff: Tariff;
  billDate: Day;
  status: AccountStatus | undefined;
}

const NO_FEE_ON_FEES: Step["reading"] = {
  chosen: "An earlier late fee that is still unpaid incurs no fee itself.",
  other: "It is part of the payment that was not received, and would incur one.",
};

/** The dollars of one balance by the day that they were paid. What is still unpaid counts as paid on the bill date. */
function latePayments({ billDate, status }: Account, { balance, paid, left }: Settled): LatePayment[] {
  const receipts = [...paid, { date: billDate, amount: left }];
  return receipts.flatMap(({ date, amount }, index): LatePayment | [] => {
    const parts = partsOf(balance, amount, sum(receipts.slice(index + 1).map((later) => later.amount)));
    const unpaid = amount.minus(parts.lateFees);
    if (unpaid.isZero()) return [];
    const terms = { billDate: balance.billDate, status: balance.status ?? status };
    return { unpaid, localTaxes: parts.localTax, paidDate: date, ...terms };
  });
}

/** Sums that bear the same factor are one sum, so that their fee is rounded once. */
function joinAlike(tariff: Tariff, payments: readonly LatePayment[]): LatePayment[] {
  const factorOf = (payment: LatePayment) =>
    lateFee(tariff, { ...payment, unpaid: ZERO.plus(1e9), localTaxes: ZERO }).value.toFixed();
  return [...groupBy(payments, factorOf).values()].map((alike) =>
    alike.reduce((earlier, later) => ({
      ...later,
      unpaid: earlier.unpaid.plus(later.unpaid),
      localTaxes: later.localTaxes?.plus(earlier.localTaxes ?? 0),
    })),
  );
}

/** The fees that one balance has run up by now, less those that earlier invoices billed. */
function feeOnBalance(account: Account, settled: Settled, section: string): Entry[] {
  const { tariff } = account;
  const { billDate, feesThrough, lateFees } = settled.balance;
  const payments = latePayments(account, settled);
  const fees = joinAlike(tariff, payments)
    .map((payment) => ({ payment, ...lateFee(tariff, payment) }))
    .filter(({ value }) => value.gt(0));
  const before = feesThrough === undefined ? [] : payments.map((payment) => ({ ...payment, paidDate: feesThrough }));
  const billed = sum(joinAlike(tariff, before).map((payment) => lateFee(tariff, payment).value));
  const amount = sum(fees.map(({ value }) => value)).minus(billed);
  if (amount.isZero()) return [];

  const late = sum(fees.map(({ payment }) => payment.unpaid));
  const description = amount.lt(0)
    ? `Late fee refunded on the invoice of ${isoDate(billDate)}`
    : `On ${dollars(late)} of the invoice of ${isoDate(billDate)}, due ${isoDate(dueDate(tariff, billDate).value)}`;
  const steps: Step[] = [
    ...(lateFees.gt(0) ? [{ label: "Earlier late fees, left out", value: lateFees, reading: NO_FEE_ON_FEES }] : []),
    ...fees.flatMap(({ payment, steps }) => [
      { label: `Unpaid until ${isoDate(payment.paidDate)}`, value: payment.unpaid },
      ...steps,
    ]),
    ...(feesThrough !== undefined && billed.gt(0)
      ? [{ label: `Less fees billed on these sums through ${isoDate(feesThrough)}`, value: billed }]
      : []),
  ];
  return [{ kind: "late fee", description, amount, source: section, steps }];
}

/** One fee on all that is overdue on the bill date, earlier fees included. Its minimum is not charged per invoice. */
function feeOnArrears({ tariff, billDate, status }: Account, settled: readonly Settled[], section: string): Entry[] {
  const exempt = (one: AccountStatus | undefined) => tariff.lateFee?.exempt?.some((entry) => entry.status === one);
  const overdue = settled.filter(
    ({ balance }) => dueDate(tariff, balance.billDate).value <= billDate && !exempt(balance.status ?? status),
  );
  const unpaid = sum(overdue.map(({ left }) => left));
  const localTaxes = sum(overdue.map(({ balance, left }) => partsOf(balance, left, ZERO).localTax));
  // The rule counts the billing dates that a sum has passed, and this invoice charges for just one.
  const lastBill = addMonths(billDate, -1);
  const { value: amount } = lateFee(tariff, { unpaid, localTaxes, billDate: lastBill, paidDate: billDate + 1 });
  if (amount.isZero()) return [];
  const steps = [
    { label: `Overdue on ${isoDate(billDate)}, with earlier late fees`, value: unpaid, section },
    { label: "Late fee for this billing date", value: amount, section },
  ];
  const description = `On ${dollars(unpaid)} overdue on ${isoDate(billDate)}`;
  return [{ kind: "late fee", description, amount, source: section, steps }];
}

/** The late fees that this invoice adds. */
export function lateFeeEntries(account: Account, settled: readonly Settled[]): Entry[] {
  const { tariff } = account;
  if (!tariff.lateFee || !tariff.dueDate) {
    const description = `${tariff.carrier}'s tariff, as given, has no late fee or no due date, so no fee is charged.`;
    return settled.length > 0 ? [{ kind: "note", description }] : [];
  }
  const section = cite(tariff, tariff.lateFee.section);
  return tariff.lateFee.kind === "each billing date"
    ? feeOnArrears(account, settled, section)
    : settled.flatMap((one) => feeOnBalance(account, one, section));
}
