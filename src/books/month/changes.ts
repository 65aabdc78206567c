// Why a month's usage charges differ from the last month's.
import { totalOf } from "../../billing/line";
import { lacksPrice } from "../../billing/line-status";
import type { BillLine } from "../../billing/types";
import { customerKey } from "../../tables/customer";
import { namesIn } from "../../tables/reading-options";
import type { UsageGroup } from "../../tables/usage";
import { minutesText, ticksOf } from "../../tables/usage/doubts/tally";
import { addMonths, type Day } from "../../values/calendar";
import { sum, ZERO, type Decimal } from "../../values/decimal";
import { attempt } from "../../values/errors";
import { groupBy } from "../../values/group-by";
import { TICKS_PER_MINUTE } from "../../values/traffic";
import type { Books } from "../books";
import { customerLabel, ofKind } from "../entry";
import type { Close, InvoiceRecord } from "../issued/record";
import { byCustomer } from "../tables";
import { Pricer } from "./pricing";

/** From last month's usage charges to this month's. `unsplit` is a change that today's tables cannot price. */
export const CHANGE_FIGURES = {
  last: "Last month",
  volume: "Volume",
  rates: "Rates",
  factors: "Factors",
  unsplit: "Not split",
  now: "This month",
} as const;
type ChangeFigure = keyof typeof CHANGE_FIGURES;
export const CHANGE_NAMES = Object.keys(CHANGE_FIGURES) as ChangeFigure[];
export type Change = Record<ChangeFigure, Decimal>;

export interface Changes {
  customers: (Change & { customer: string; name: string })[];
  total: Change;
  /** Customers and end offices whose minutes jumped, fell, came or vanished. */
  flags: string[];
}

/** A change is flagged from half as much again, or half as much, if it is this many minutes at least. */
const LEAST_MINUTES = 100;

function flagOf(who: string, before: readonly UsageGroup[], after: readonly UsageGroup[]): string[] {
  const [was, is] = [ticksOf(before), ticksOf(after)];
  if (was > 0 && is === 0) return [`${who} vanished: no usage, after ${minutesText(was)}.`];
  if (Math.abs(is - was) < LEAST_MINUTES * TICKS_PER_MINUTE) return [];
  if (was === 0) return [`${who} is new, with ${minutesText(is)}.`];
  const verb = is >= 1.5 * was ? "jumped" : is <= was / 2 ? "fell" : undefined;
  return verb ? [`${who} ${verb} from ${minutesText(was)} to ${minutesText(is)}.`] : [];
}

function flagsOf(customer: string, before: UsageGroup[], after: UsageGroup[]): string[] {
  const whole = flagOf(customerLabel(customer), before, after);
  const offices = groupBy([...before, ...after], ({ endOffice }) => customerKey(endOffice));
  if (offices.size < 2 || before.length === 0 || after.length === 0) return whole;
  const old = new Set(before);
  const own = [...offices.values()].flatMap((groups) =>
    flagOf(
      `${customerLabel(customer)} at ${groups[0]?.endOffice || "no end office"}`,
      groups.filter((group) => old.has(group)),
      groups.filter((group) => !old.has(group)),
    ),
  );
  return [...whole, ...own];
}

const ownUsage = (invoices: readonly InvoiceRecord[]) =>
  invoices.flatMap(({ month, usage, customer }) =>
    usage().flatMap((kept) => (kept.month === month ? kept.groups.map((group) => ({ ...group, customer })) : [])),
  );

/** The factors that an invoice printed, but for a measured PIU, which moves with the traffic. */
const factorsOf = (invoice: InvoiceRecord | undefined) =>
  ofKind(invoice?.entries() ?? [], "factor").flatMap(({ description }) =>
    /as measured/.test(description) ? [] : description,
  );

/** `undefined` for a customer with a line that lacks a price. The lines are not kept, since five bills are compared. */
function totalsByCustomer(lines: readonly BillLine[]): (customer: string) => Decimal | undefined {
  const totals = new Map<string, Decimal | undefined>();
  for (const [key, own] of groupBy(lines, ({ customer }) => customerKey(customer)))
    totals.set(key, own.some(lacksPrice) ? undefined : totalOf(own));
  return (customer) => (totals.has(customerKey(customer)) ? totals.get(customerKey(customer)) : ZERO);
}

/**
 * Volume is this month's usage less last month's, both at last month's closing rates and factors. Then the rates are
 * changed, then the factors. `undefined` for the first month.
 */
export function changesOf(
  { issued }: Books,
  pricer: Pricer,
  { month, billDate, invoices }: { month: Day; billDate: Day; invoices: readonly InvoiceRecord[] },
): Changes | undefined {
  const last = issued.months.find((close) => close.month === addMonths(month, -1));
  if (!last) return undefined;
  const [before, after] = [ownUsage(last.invoices), ownUsage(invoices)];
  function priced(groups: UsageGroup[], on: Day, ratesOn?: Day) {
    const { value: bill } = attempt(() => pricer.billKept(groups, () => on, ratesOn));
    return bill ? totalsByCustomer(bill.lines) : () => undefined;
  }
  const steps = [
    priced(before, last.billDate),
    priced(before, last.billDate, month - 1),
    priced(after, last.billDate, month - 1),
    priced(after, last.billDate),
    priced(after, billDate),
  ];

  const [oldOf, newOf, usedBefore, usedAfter] = [
    byCustomer(last.invoices),
    byCustomer(invoices),
    byCustomer(before),
    byCustomer(after),
  ] as const;
  const all = [...groupBy([...invoices, ...last.invoices], ({ customer }) => customerKey(customer)).values()].flatMap(
    ([first]) => first ?? [],
  );
  const customers = all.map(({ customer, name }) => {
    const [[old], [current]] = [oldOf(customer), newOf(customer)];
    const [was, now] = [old?.totals.usage ?? ZERO, current?.totals.usage ?? ZERO];
    const none = { customer, name, last: was, volume: ZERO, rates: ZERO, factors: ZERO, unsplit: ZERO, now };
    if (usedBefore(customer).length === 0 || usedAfter(customer).length === 0)
      return { ...none, volume: now.minus(was) };
    const [again, closing, grown, rated, final] = steps.map((step) => step(customer));
    if (!again || !closing || !grown || !rated || !final) return { ...none, unsplit: now.minus(was) };
    // What an edit of an undated row moved is put down to the factors if the two invoices print different ones.
    const edited = again.minus(was).plus(now.minus(final));
    const isFactors = !edited.isZero() && String(factorsOf(old)) !== String(factorsOf(current));
    return {
      ...none,
      volume: grown.minus(closing),
      rates: closing
        .minus(again)
        .plus(rated.minus(grown))
        .plus(isFactors ? 0 : edited),
      factors: final.minus(rated).plus(isFactors ? edited : 0),
    };
  });
  return {
    customers,
    total: Object.fromEntries(CHANGE_NAMES.map((name) => [name, sum(customers.map((one) => one[name]))])) as Change,
    flags: all.flatMap(({ customer }) => flagsOf(customer, usedBefore(customer), usedAfter(customer))),
  };
}

export function closedChanges(books: Books, close: Close): Changes | undefined {
  const names = namesIn(ownUsage(close.invoices));
  return changesOf(books, new Pricer(books.tariff, books.settingsOn(close.billDate), books.rates(), names), close);
}
