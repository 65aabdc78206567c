// Checks an invoice's late fees against the payer's own record of what it paid, and when.
import { lateFee } from "../rules/late-fee";
import type { PaidPart } from "../tables/invoices-paid";
import { cite } from "../tariffs/cite";
import { tariffOn } from "../tariffs/revisions";
import { isoDate, type Day } from "../values/calendar";
import { sum, ZERO } from "../values/decimal";
import { attempt } from "../values/errors";
import { dollars, someOf } from "../values/text";
import { findingOf, notVerified, type Outcome } from "./finding";
import type { Item } from "./kinds";
import type { AuditInputs } from "./types";

/** `all` are the invoice's lines, whose previous balance shows whether the payments are all there. */
export function checkLateFees(
  { tariff, payments }: AuditInputs,
  all: readonly Item[],
  billDate: Day | undefined,
): Partial<Outcome> {
  const items = all.filter(({ kind }) => kind === "late fee");
  const doubt = (why: string) => notVerified(items, why);
  if (items.length === 0) return {};
  if (!payments)
    return doubt("This is a late fee, not a charge for minutes or queries. Give the payments to check it.");
  if (billDate === undefined)
    return doubt("This is a late fee, which runs up to the bill date. Give the bill date to check it.");
  const parts = payments.rows.filter((part) => part.billDate < billDate);
  const listed = sum(parts.map(({ amount }) => amount));
  const balance = all.find(
    ({ kind, words, line }) =>
      kind === "balance" && /\b(previous|prior|last|forward|past)\b/.test(words) && line.amount?.gt(listed),
  );
  if (balance || parts.length === 0) {
    const lack = balance
      ? `Row ${balance.line.row} shows a balance of ${dollars(balance.line.amount ?? ZERO)}, and the payments account for ${dollars(listed)}.`
      : "The payments have no invoice from before this one.";
    return doubt(`This is a late fee. ${lack} Add a row for each earlier invoice that was open.`);
  }

  // A sum that is still open on the bill date may have that day counted, or not.
  const feeOn = ({ amount, paid = Infinity, ...part }: PaidPart, through: Day) =>
    lateFee(tariff, { ...part, unpaid: amount, paidDate: Math.min(paid, through) }).value;
  const { value: fees, error } = attempt(() =>
    [billDate, billDate + 1, Infinity].map((day) =>
      sum(parts.map((part) => feeOn(part, part.paid === undefined ? Math.min(day, billDate + 1) : day))),
    ),
  );
  if (!fees) return doubt(`This is a late fee. ${error}`);
  const billed = sum(items.map(({ line }) => line.amount ?? ZERO));
  const [asOfBill = ZERO, withThatDay = ZERO] = fees;
  if (
    fees.some((fee) =>
      billed
        .minus(fee)
        .abs()
        .lte(fee.isZero() ? 0 : (parts.length - 1) / 100),
    )
  )
    return {};
  const source = cite(tariff, tariffOn(tariff, billDate).lateFee?.section);
  const most =
    withThatDay.gt(asOfBill) && tariffOn(tariff, billDate).lateFee?.kind === "each billing date"
      ? withThatDay
      : asOfBill;
  if (billed.lt(fees.at(-1) ?? most))
    return doubt(
      `The payments allow a late fee of ${dollars(most)} in all (${source}). The line may be part of that, with the rest on another invoice.`,
    );
  const paid = parts.map(
    ({ amount, billDate: billed, paid }) =>
      `${dollars(amount)} billed on ${isoDate(billed)} ${paid === undefined ? "is unpaid" : `was paid on ${isoDate(paid)}`}`,
  );
  const text = `${someOf(paid, 4)}. That allows ${most.isZero() ? "no late fee" : `a late fee of ${dollars(most)}, not ${dollars(billed)}`}.`;
  return {
    findings: [
      findingOf("not owed", billed.minus(most), text, {
        theirs: items.map(({ line }) => line),
        expected: { amount: most },
        source,
      }),
    ],
  };
}
