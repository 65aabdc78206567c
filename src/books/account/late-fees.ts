// The late fees that an account has run up by now, less those that earlier invoices billed.
import { dateBy } from "../../rules/date-rule";
import { lateFee, type LatePayment } from "../../rules/late-fee";
import { cite } from "../../tariffs/cite";
import type { Tariff } from "../../tariffs/schema";
import type { AccountStatus } from "../../tariffs/schema/late-fee";
import { addMonths, isoDate, type Day } from "../../values/calendar";
import { Decimal, sum, toCents, ZERO } from "../../values/decimal";
import type { Step } from "../../values/explained";
import { groupBy } from "../../values/group-by";
import { dollars, percent } from "../../values/text";
import { customerLabel, totalOf, type Entry, type Working } from "../entry";
import { partsOf, type Item, type Slice } from "./allocate";
import { billedAgainOn, disputeRule, dueOf, isWithheld } from "./disputes";
import type { Reckoning } from "./terms";

const KEY = "late fee";

const NO_FEE_ON_FEES: Step["reading"] = {
  chosen: "An earlier late fee that is still unpaid incurs no fee itself.",
  other: "It is part of the payment that was not received, and would incur one.",
};

const statusOf = ({ rows }: Reckoning, { status }: Item): AccountStatus | undefined =>
  status && status !== "disputed" ? status : rows.customers[0]?.status;

/** The dollars of one slice by the day that they were paid. What is still unpaid counts as paid on `until`. */
function receipts(reckoning: Reckoning, slice: Slice, until: Day, billDate = slice.item.billDate): LatePayment[] {
  const due = dueOf(reckoning.tariff, billDate);
  const all = [...slice.paid, { date: until, amount: slice.left }];
  return all.flatMap(({ date, amount }, index): LatePayment | [] => {
    const paidDate = Math.min(date, until);
    if (paidDate <= due || amount.isZero()) return [];
    const parts = partsOf(slice, amount, sum(all.slice(index + 1).map((later) => later.amount)));
    const unpaid = amount.minus(parts.lateFees);
    const status = statusOf(reckoning, slice.item);
    return unpaid.isZero() ? [] : { unpaid, localTaxes: parts.localTax, paidDate, billDate, status };
  });
}

/** The sums of a slice that are late, as its dispute leaves them. */
function latePayments(reckoning: Reckoning, slice: Slice): LatePayment[] {
  const { tariff, past, billDate } = reckoning;
  const { standing, dispute, item } = slice;
  if (standing === "won") return [];
  if (!dispute || !isWithheld(tariff, slice)) return receipts(reckoning, slice, billDate);
  const rule = disputeRule(tariff);
  if (rule === "never late") return [];
  // A fee that was billed before the dispute was opened stays until the customer wins.
  const lastBill = past.invoices.findLast((invoice) => invoice.billDate < dispute.opened)?.billDate;
  const before = receipts(reckoning, slice, lastBill ?? item.feesThrough ?? 0);
  if (standing === "pending" || rule === "exempt") return before;
  if (rule === "late if lost" || before.length > 0) return receipts(reckoning, slice, billDate);
  return receipts(reckoning, slice, billDate, billedAgainOn(past, slice) ?? billDate);
}

const BILLION = new Decimal(1e9);
const factorOf = (tariff: Tariff, payment: LatePayment) =>
  lateFee(tariff, { ...payment, unpaid: BILLION, localTaxes: ZERO }).value.div(BILLION);

/** Sums that bear the same factor are one sum, so that their fee is rounded once. */
function joinAlike(tariff: Tariff, payments: LatePayment[]): LatePayment[] {
  if (payments.length < 2) return payments;
  return [...groupBy(payments, (payment) => factorOf(tariff, payment).toFixed()).values()].map((alike) =>
    alike.reduce((earlier, later) => ({
      ...later,
      unpaid: earlier.unpaid.plus(later.unpaid),
      localTaxes: later.localTaxes?.plus(earlier.localTaxes ?? 0),
    })),
  );
}

/** The fee that was billed on an opening balance before the books began. */
function billedBefore(reckoning: Reckoning, item: Item): Decimal {
  const { billDate, feesThrough: paidDate, lateFees, localTax: localTaxes } = item;
  if (paidDate === undefined) return ZERO;
  const status = statusOf(reckoning, item);
  return lateFee(reckoning.tariff, { unpaid: item.unpaid.minus(lateFees), localTaxes, billDate, paidDate, status })
    .value;
}

function workingOf(tariff: Tariff, payment: LatePayment, factor: Decimal, amount: Decimal): Working | undefined {
  const quantity = payment.unpaid.minus((tariff.lateFee?.excludesLocalTaxes && payment.localTaxes) || 0);
  const isExact = factor.decimalPlaces() <= 8 && toCents(quantity.times(factor)).eq(amount);
  return isExact ? { quantity, unit: "dollars", share: percent(factor) } : undefined;
}

function feeOnItem(
  reckoning: Reckoning,
  item: Item,
  slices: readonly Slice[],
  earlier: readonly Entry[],
  section: string,
): Entry[] {
  const { tariff } = reckoning;
  const fees = joinAlike(
    tariff,
    slices.flatMap((slice) => latePayments(reckoning, slice)),
  )
    .map((payment) => ({ payment, ...lateFee(tariff, payment) }))
    .filter(({ value }) => value.gt(0));
  const billed = sum([totalOf(earlier), billedBefore(reckoning, item)]);
  const total = sum(fees.map(({ value }) => value));
  if (total.eq(billed)) return [];

  const amount = total.minus(billed);
  const { invoice, billDate, lateFees } = item;
  const which = invoice ? `invoice ${invoice}` : `the invoice of ${isoDate(billDate)}`;
  const [first, ...others] = fees.map(({ payment }) => payment);
  const late = sum(fees.map(({ payment }) => payment.unpaid));
  const less = billed.isZero() ? "" : `: ${dollars(total)} in all, less ${dollars(billed)} billed`;
  const isTaxed = tariff.lateFee?.excludesLocalTaxes && fees.some(({ payment }) => payment.localTaxes?.gt(0));
  const description = amount.lt(0)
    ? `Late fee refunded on ${which}`
    : `On ${dollars(late)} of ${which}${isTaxed ? ", less its local tax" : ""}, due ${isoDate(dueOf(tariff, first?.billDate ?? billDate))}${less}`;
  const steps: Step[] = [
    ...(lateFees.gt(0) ? [{ label: "Earlier late fees, left out", value: lateFees, reading: NO_FEE_ON_FEES }] : []),
    ...fees.flatMap(({ payment, steps }) => [
      { label: `Unpaid until ${isoDate(payment.paidDate)}`, value: payment.unpaid },
      ...steps,
    ]),
    ...(billed.gt(0) ? [{ label: "Less fees already billed on these sums", value: billed }] : []),
  ];
  const isPlain = first && others.length === 0 && billed.isZero();
  const working = isPlain ? workingOf(tariff, first, factorOf(tariff, first), amount) : undefined;
  return [
    { kind: "late fee", description, amount, source: section, steps, working, invoice, key: KEY, basis: item.id },
  ];
}

function feesOnItems(reckoning: Reckoning, slices: readonly Slice[], section: string): Entry[] {
  const { tariff, past, rows, customer, warnings } = reckoning;
  const items = groupBy(slices, ({ item }) => item);
  const ids = new Set([...items.keys()].map(({ id }) => id));
  const earlier = groupBy(past.under(KEY), ({ basis = "" }) => basis);
  const orphans = [...earlier].filter(([basis]) => !ids.has(basis));
  const entries = [...items].flatMap(([item, own]) =>
    feeOnItem(reckoning, item, own, earlier.get(item.id) ?? [], section),
  );
  const marked = rows.balances.find(({ status, feesThrough }) => status === "disputed" && feesThrough !== undefined);
  const isUnbacked = past.invoices.length === 0 && rows.balances.every(({ lateFees }) => lateFees.isZero());
  if (marked && isUnbacked && disputeRule(tariff) === "never late" && totalOf(entries).lt(0)) {
    warnings.push(
      `${customerLabel(customer)}: a late fee on the disputed sum in Balances row ${marked.row} is refunded, though no balance holds late fees. If none was billed, clear that row's Fees billed through.`,
    );
  }
  return [
    ...entries,
    ...orphans.flatMap(([basis, billed]): Entry | [] => {
      const amount = totalOf(billed).neg();
      const description = "Late fee refunded on an opening balance that was withdrawn";
      return amount.isZero() || rows.faults.length > 0
        ? []
        : { kind: "late fee", description, amount, key: KEY, basis };
    }),
  ];
}

/** What of a slice was overdue on a billing date and bore a fee, by all that is known today. */
function overdueOn({ tariff }: Reckoning, slice: Slice, day: Day): Decimal {
  const { item, standing, dispute, paid } = slice;
  if (dueOf(tariff, item.billDate) > day || standing === "won") return ZERO;
  if (tariff.lateFee?.exempt?.some(({ status }) => status === item.status)) return ZERO;
  if (dispute && isWithheld(tariff, slice)) {
    const rule = disputeRule(tariff);
    const isLateAgain = rule === "billed again" && dueOf(tariff, dispute.resolved ?? day) < day;
    const isOwed = standing === "lost" && (rule === "late if lost" || isLateAgain);
    if (rule === "never late" || (dispute.opened <= day && !isOwed)) return ZERO;
  }
  if (slice.left.isZero() && (paid.at(-1)?.date ?? 0) < day) return ZERO;
  const come = paid.filter(({ date, isLeftOver }) => date < day || (date === day && !isLeftOver));
  return slice.amount.minus(sum(come.map(({ amount }) => amount)));
}

/** One fee on all that is overdue on each billing date, earlier fees included. Its minimum is not charged per invoice. */
function feesOnArrears(reckoning: Reckoning, slices: readonly Slice[], section: string): Entry[] {
  const { tariff, past, billDate, rows } = reckoning;
  /** Fees that should have been billed and were not, or the reverse. They bear a fee as the billed ones do. */
  let missed = ZERO;
  function feeOn(day: Day, status: AccountStatus | undefined) {
    const overdue = slices
      .map((slice) => ({ slice, left: overdueOn(reckoning, slice, day) }))
      .filter(({ left }) => !left.isZero());
    const billed = sum(overdue.map(({ left }) => left));
    const unpaid = billed.isZero() ? ZERO : Decimal.max(billed.plus(missed), 0);
    const localTaxes = Decimal.min(sum(overdue.map(({ slice, left }) => partsOf(slice, left, ZERO).localTax)), unpaid);
    // The rule counts the billing dates that a sum has passed, and an invoice charges for just one.
    const payment = { unpaid, localTaxes, status, billDate: addMonths(day, -1), paidDate: day + 1 };
    return { payment, amount: unpaid.isZero() ? ZERO : lateFee(tariff, payment).value };
  }
  for (const invoice of past.invoices)
    missed = missed.plus(feeOn(invoice.billDate, invoice.status).amount).minus(invoice.totals.lateFee);

  const { payment, amount } = feeOn(billDate, rows.customers[0]?.status);
  const working = workingOf(tariff, payment, new Decimal(tariff.lateFee?.rate ?? 0), amount);
  const steps = [
    { label: `Overdue on ${isoDate(billDate)}, with earlier late fees`, value: payment.unpaid, section },
    { label: "Late fee for this billing date", value: amount, section },
  ];
  const description = `On ${dollars(payment.unpaid)} overdue on ${isoDate(billDate)}${working ? "" : ", the least fee"}`;
  const earlier = missed.lt(0) ? "Late fees refunded for earlier billing dates" : "Late fees for earlier billing dates";
  const entries: Entry[] = [
    { kind: "late fee", description: earlier, amount: missed, source: section },
    { kind: "late fee", description, amount, source: section, steps, working },
  ];
  return entries.filter((entry) => !entry.amount?.isZero());
}

export function lateFeeEntries(reckoning: Reckoning, slices: readonly Slice[]): Entry[] {
  const { tariff, billDate } = reckoning;
  if (!tariff.lateFee || !tariff.dueDate) {
    const description = `${tariff.carrier}'s tariff, as given, has no late fee or no due date, so no fee is charged.`;
    const isOwed = slices.some(({ item }) => !tariff.dueDate || dateBy(tariff.dueDate, item.billDate) < billDate);
    return isOwed ? [{ kind: reckoning.standsAlone ? "note" : "month note", description }] : [];
  }
  const section = cite(tariff, tariff.lateFee.section);
  return (tariff.lateFee.kind === "each billing date" ? feesOnArrears : feesOnItems)(reckoning, slices, section);
}
