import { cite, citing, type Clause } from "../tariffs/cite";
import { revisionSteps, tariffOn } from "../tariffs/revisions";
import type { Tariff } from "../tariffs/schema";
import type { AccountStatus, LateFee } from "../tariffs/schema/late-fee";
import { addMonths, isoDate, type Day } from "../values/calendar";
import { Decimal, ONE } from "../values/decimal";
import { badInput } from "../values/errors";
import { asDecimal, type Explained, type Step } from "../values/explained";
import { Fraction } from "../values/fraction";
import { onceFor } from "../values/once";
import { counted, dollars, percent } from "../values/text";
import { dueDate } from "./bill-dates";
import { DAYS_PER_MONTH, filed } from "./filed";

export interface LatePayment<Figure = Decimal> {
  unpaid: Figure;
  billDate: Day;
  paidDate: Day;
  /** The part of `unpaid` that is local tax. */
  localTaxes?: Figure | undefined;
  status?: AccountStatus | undefined;
}

interface Arrears {
  owed: Fraction;
  billDate: Day;
  /** The last day that bears no fee. */
  due: Day;
  paidDate: Day;
}

const MOST_MONTHS_SHOWN = 36;
/** Past this multiple of the debt, a date or the factor is surely mistyped. */
const MOST_GROWTH = 1e6;

const AFTER_GRACE = {
  chosen: "The days of grace bear no fee, even when the payment comes after them.",
  other: "Once the days of grace have run out, the fee could be counted from the due date.",
};

/** The last day that bears no fee, for a sum that is paid too late to escape one. */
const lastFreeDay = ({ graceDays = 0, graceCounts }: LateFee, due: Day): Day => due + (graceCounts ? 0 : graceDays);

/** A tariff holds its figures as text, and a range of bills would have them parsed for every row. */
const figures = onceFor(({ rate, minimum = "0", ceiling }: LateFee) => {
  const read = (figure: string) => Fraction.of(new Decimal(figure));
  return { rate: read(rate), minimum: read(minimum), ceiling: ceiling === undefined ? undefined : read(ceiling) };
});

const atLeast = (minimum: Fraction, fee: Fraction) => (fee.lt(minimum) ? minimum : fee);
const money = (amount: Fraction) => dollars(amount.toDecimal());
const shareText = (factor: Fraction, amount: Fraction) => `${percent(factor.toDecimal())} of ${money(amount)}`;
const step = (label: string, value: Fraction): Step => ({ label, value: value.toDecimal() });

function onBillingDates(rule: LateFee, { owed, billDate, due, paidDate }: Arrears): Explained<Fraction> {
  const { rate, minimum } = figures(rule);
  const charged: { date: Day; on: Fraction; fee: Fraction }[] = [];
  let balance = owed;
  let count = 0;
  for (let months = 1, date; (date = addMonths(billDate, months)) < paidDate; months += 1) {
    if (date < due) continue;
    const fee = atLeast(minimum, balance.times(rate)).rounded(2);
    if (++count <= MOST_MONTHS_SHOWN) charged.push({ date, on: balance, fee });
    balance = balance.plus(fee);
  }
  const value = balance.minus(owed);
  const floor = () => (rule.minimum === undefined ? "" : `, or ${money(minimum)} if that is more`);
  return {
    value,
    steps: () => [
      ...charged.map(({ date, on, fee }) => step(`Fee on ${isoDate(date)}: ${shareText(rate, on)}${floor()}`, fee)),
      step(`Fees for ${counted(count, "billing date")} before the payment`, value),
    ],
  };
}

function accrued(rule: LateFee, arrears: Arrears): Explained<Fraction> {
  const { owed, due, paidDate } = arrears;
  const { rate, minimum } = figures(rule);
  const daysLate = paidDate - due;
  const share = () => shareText(rate, owed);
  const floor = () => (rule.minimum === undefined ? "" : ` (at least ${money(minimum)})`);
  switch (rule.kind) {
    case "once": {
      const value = atLeast(minimum, owed.times(rate));
      return { value, steps: () => [step(`${share()}${floor()}, once`, value)] };
    }
    case "daily": {
      const value = atLeast(minimum, owed.times(rate).scaled(BigInt(daysLate), BigInt(DAYS_PER_MONTH)));
      return { value, steps: () => [step(`${share()} × ${daysLate} / ${DAYS_PER_MONTH} days${floor()}`, value)] };
    }
    case "compounded daily": {
      const growth = ONE.plus(rule.rate).pow(daysLate).minus(1);
      if (growth.gt(MOST_GROWTH))
        throw badInput(
          `A factor of ${rule.rate} a day for ${daysLate} days gives no sensible fee. Check the factor and the dates.`,
        );
      const value = atLeast(minimum, owed.times(Fraction.of(growth)));
      return {
        value,
        steps: () => [
          {
            label: `Compounded daily, the day of payment included: (1 + ${rule.rate})^${daysLate} − 1`,
            value: growth.toDecimalPlaces(12),
          },
          step(`${money(owed)} × that factor${floor()}`, value),
        ],
      };
    }
    case "each interval": {
      const intervals = Math.min(Math.ceil(daysLate / rule.intervalDays), rule.mostIntervals ?? Infinity);
      const most = () => (rule.mostIntervals === undefined ? "" : `, ${rule.mostIntervals} at most`);
      const value = atLeast(minimum, owed.times(rate)).scaled(BigInt(intervals));
      return {
        value,
        steps: () => [
          { label: `Intervals of ${rule.intervalDays} days begun after the due date${most()}`, value: intervals },
          step(`${share()}${floor()} × ${intervals}`, value),
        ],
      };
    }
    case "each billing date":
      return onBillingDates(rule, arrears);
  }
}

/** The fee on a sum that is paid on `paidDate`, to the cent, by the rule in force on the bill date. */
export function lateFeeFraction(revised: Tariff, payment: LatePayment<Fraction>): Explained<Fraction> {
  const { unpaid, billDate, paidDate, localTaxes = Fraction.ZERO, status } = payment;
  const tariff = tariffOn(revised, billDate);
  if (unpaid.lt(localTaxes)) {
    throw badInput(
      `localTaxes is ${localTaxes.toDecimal()}, more than unpaid (${unpaid.toDecimal()}). Give only the part of unpaid that is local tax.`,
    );
  }
  const rule = filed(tariff, tariff.lateFee, "late payment");
  const section = cite(tariff, rule.section);
  const dueBy = dueDate(revised, billDate);
  const due = dueBy.value;
  const trail: (() => Step | Step[])[] = [dueBy.steps, () => revisionSteps(revised, "lateFee", billDate)];
  const result = (value: Fraction, label: string, clause: Clause) => ({
    value,
    steps: () => [...trail.flatMap((steps) => steps()), { ...step(label, value), ...citing(tariff, clause) }],
  });
  const none = (why: string, clause: Clause = { section: rule.section }) =>
    result(Fraction.ZERO, `No late fee: ${why}`, clause);

  if (paidDate <= due) return none("paid on or before the due date");
  trail.push(() => ({ label: `Days late on ${isoDate(paidDate)}`, value: paidDate - due, section }));
  const { graceDays = 0 } = rule;
  if (paidDate <= due + graceDays) return none(`paid within ${counted(graceDays, "day")} of grace`);
  const lastFree = lastFreeDay(rule, due);
  if (lastFree > due && rule.kind !== "once") {
    const reading = rule.graceCounts === undefined ? AFTER_GRACE : undefined;
    trail.push(() => ({ label: `Days after the ${graceDays} of grace`, value: paidDate - lastFree, section, reading }));
  }
  const exemption = rule.exempt?.find((entry) => entry.status === status);
  if (exemption) return none(status === "disputed" ? "the sum is disputed" : `this is a ${status} account`, exemption);
  const owed = rule.excludesLocalTaxes ? unpaid.minus(localTaxes) : unpaid;
  if (rule.excludesLocalTaxes) trail.push(() => ({ ...step("Unpaid, less local taxes", owed), section }));
  if (owed.isZero()) return none("nothing that is subject to one is unpaid");

  const fee = accrued(rule, { owed, billDate, due: lastFree, paidDate });
  trail.push(() => fee.steps().map((one) => ({ ...one, section })));
  let amount = fee.value;
  const most = figures(rule).ceiling;
  if (most) {
    const ceiling = owed.times(most);
    trail.push(() => ({ ...step(`Ceiling: ${shareText(most, owed)}`, ceiling), section }));
    if (ceiling.lt(amount)) amount = ceiling;
  }
  const { caveat } = rule;
  if (caveat) trail.push(() => ({ label: caveat, section }));
  return result(amount.rounded(2), "Late fee, to the cent", rule);
}

/** The same, in decimals. */
export function lateFee(revised: Tariff, payment: LatePayment): Explained<Decimal> {
  const { unpaid, localTaxes } = payment;
  const sums = { unpaid: Fraction.of(unpaid), localTaxes: localTaxes && Fraction.of(localTaxes) };
  return asDecimal(lateFeeFraction(revised, { ...payment, ...sums }));
}
