// The late fees that an account has run up by now, less those that earlier invoices billed.
import { dueDay } from "../../rules/bill-dates";
import { lateFee, type LatePayment } from "../../rules/late-fee";
import { cite } from "../../tariffs/cite";
import { tariffOn, versionsOf } from "../../tariffs/revisions";
import type { Tariff } from "../../tariffs/schema";
import type { AccountStatus } from "../../tariffs/schema/late-fee";
import { isoDate, type Day } from "../../values/calendar";
import { Decimal, sum, ZERO } from "../../values/decimal";
import type { Step } from "../../values/explained";
import { groupBy } from "../../values/group-by";
import { dollars } from "../../values/text";
import { customerLabel, totalOf, type Entry } from "../entry";
import { partsOf, type Item, type Slice } from "./allocate";
import { feesOnArrears, ON_ITEM, workingOf } from "./arrears";
import { billedAgainOn, disputeRule, dueOf, isWithheld, rulesFor } from "./disputes";
import type { Reckoning } from "./terms";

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
  const rule = disputeRule(rulesFor(tariff, slice));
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

function feeOnItem(reckoning: Reckoning, item: Item, slices: readonly Slice[], earlier: readonly Entry[]): Entry[] {
  const { tariff } = reckoning;
  const rules = rulesFor(tariff, { item });
  const section = cite(rules, rules.lateFee?.section);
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
  const isTaxed = rules.lateFee?.excludesLocalTaxes && fees.some(({ payment }) => payment.localTaxes?.gt(0));
  const description = amount.lt(0)
    ? `Late fee refunded on ${which}`
    : `On ${dollars(late)} of ${which}${isTaxed ? ", less its local tax" : ""}, due ${isoDate(dueOf(tariff, first?.billDate ?? billDate))}${less}`;
  const steps: Step[] = [
    ...(lateFees.gt(0) ? [{ label: "Earlier late fees, left out", value: lateFees, reading: NO_FEE_ON_FEES }] : []),
    ...fees.flatMap(({ payment, steps }) => [
      { label: `Unpaid until ${isoDate(payment.paidDate)}`, value: payment.unpaid },
      ...steps(),
    ]),
    ...(billed.gt(0) ? [{ label: "Less fees already billed on these sums", value: billed }] : []),
  ];
  const isPlain = first && others.length === 0 && billed.isZero();
  const working = isPlain ? workingOf(rules, first, factorOf(tariff, first), amount) : undefined;
  return [
    { kind: "late fee", description, amount, source: section, steps, working, invoice, key: ON_ITEM, basis: item.id },
  ];
}

function feesOnItems(reckoning: Reckoning, slices: readonly Slice[]): Entry[] {
  const { tariff, past, rows, customer, warnings } = reckoning;
  const items = groupBy(slices, ({ item }) => item);
  const ids = new Set([...items.keys()].map(({ id }) => id));
  const earlier = groupBy(past.under(ON_ITEM), ({ basis = "" }) => basis);
  const orphans = [...earlier].filter(([basis]) => !ids.has(basis));
  const entries = [...items].flatMap(([item, own]) => feeOnItem(reckoning, item, own, earlier.get(item.id) ?? []));
  const marked = rows.balances.find(({ status, feesThrough }) => status === "disputed" && feesThrough !== undefined);
  const isUnbacked = past.invoices.length === 0 && rows.balances.every(({ lateFees }) => lateFees.isZero());
  if (
    marked &&
    isUnbacked &&
    disputeRule(tariffOn(tariff, marked.billDate)) === "never late" &&
    totalOf(entries).lt(0)
  ) {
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
        : { kind: "late fee", description, amount, key: ON_ITEM, basis };
    }),
  ];
}

export function lateFeeEntries(reckoning: Reckoning, slices: readonly Slice[]): Entry[] {
  const { tariff, billDate, standsAlone } = reckoning;
  const kindOf = ({ lateFee, dueDate }: Tariff) =>
    !lateFee || !dueDate ? "none" : lateFee.kind === "each billing date" ? "arrears" : "items";
  const kinds = new Set(versionsOf(tariff).map((version) => kindOf(version.tariff)));
  const byKind = groupBy(slices, (slice) => kindOf(rulesFor(tariff, slice)));
  const description = `${tariff.carrier}'s tariff, as given, has no late fee or no due date, so no fee is charged.`;
  const isOwed = byKind.get("none")?.some(({ item }) => (dueDay(tariff, item.billDate) ?? 0) < billDate);
  return [
    ...(kinds.has("items") ? feesOnItems(reckoning, byKind.get("items") ?? []) : []),
    ...(kinds.has("arrears") ? feesOnArrears(reckoning, byKind.get("arrears") ?? []) : []),
    ...(isOwed ? [{ kind: standsAlone ? ("note" as const) : ("month note" as const), description }] : []),
  ];
}
