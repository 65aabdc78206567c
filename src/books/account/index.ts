// One customer's next invoice. The pane, the command and LEDGER all come through here.
import { disputeBy, dueDate } from "../../rules/bill-dates";
import { tariffOn } from "../../tariffs/revisions";
import { isoDate, type Day } from "../../values/calendar";
import type { Decimal } from "../../values/decimal";
import { incomplete, isMoney, MONEY_KINDS, ofKind, sectionsOf, totalOf, USAGE_KINDS, type Entry } from "../entry";
import { allocate } from "./allocate";
import { chargeEntries } from "./charges";
import { disputeEntries } from "./disputes";
import { eventEntries } from "./events";
import { lateFeeEntries } from "./late-fees";
import { outageEntries } from "./outages";
import { correct } from "./reconcile";
import { taxEntries } from "./taxes";
import { keyOf, type AccountTerms, type Correction, type Reckoning, type Totals } from "./terms";

/** What a closed month's usage comes to by today's tables. */
export interface Repriced {
  month: Day;
  amount: Decimal;
  why: string;
}

interface Account {
  /** Those that add up to the amount due, in an invoice's order, then that amount, then the rest. */
  entries: Entry[];
  totals: Totals;
  corrections: Correction[];
  warnings: string[];
}

function dateEntries({ tariff, billDate }: AccountTerms): Entry[] {
  const rules = tariffOn(tariff, billDate);
  const due = rules.dueDate && dueDate(tariff, billDate);
  const dispute = rules.dispute && disputeBy(tariff, billDate);
  const dated = (kind: Entry["kind"], description: string, day: typeof due): Entry[] =>
    day ? [{ kind, description, date: day.value, source: sectionsOf(day.steps()), steps: day.steps() }] : [];
  const withhold = "To withhold payment, dispute this invoice by its due date.";
  return [
    ...dated("due date", "Due date", due),
    ...dated("dispute by", "Last day to dispute", dispute),
    ...(due && rules.dispute?.withholdByDueDate ? [{ kind: "note" as const, description: withhold }] : []),
  ];
}

function faultEntries({ rows, billDate }: AccountTerms): Entry[] {
  const [first, twin] = rows.customers;
  const early = rows.balances.filter((balance) => balance.billDate >= billDate);
  return [
    ...rows.faults.map(({ reason }) => reason),
    first && twin && `Customers rows ${first.row} and ${twin.row} are the same customer. Delete one.`,
    ...early.map(({ row }) => `Balances row ${row} is not dated before this invoice. Check the two bill dates.`),
  ].flatMap((reason) => (reason ? incomplete(reason) : []));
}

function previousBalance({ past }: AccountTerms): Entry[] {
  const last = past.invoices.at(-1);
  if (!last) return [];
  const description = `Amount due on invoice ${last.number} of ${isoDate(last.billDate)}`;
  return [{ kind: "previous balance", description, amount: last.totals.amountDue, invoice: last.number }];
}

export function totalsOf(entries: readonly Entry[]): Totals {
  const of = (...kinds: Entry["kind"][]) => totalOf(ofKind(entries, ...kinds));
  const parts = {
    previousBalance: of("previous balance"),
    payments: of("payment"),
    adjustments: of("adjustment"),
    lateFee: of("late fee"),
    usage: of(...USAGE_KINDS),
    otherCharges: of("charge"),
    outageCredits: of("outage credit"),
    taxes: of("tax"),
  };
  return {
    ...parts,
    amountDue: Object.values(parts).reduce((total, part) => total.plus(part)),
    localTax: totalOf(ofKind(entries, "tax").filter(({ isLocalTax }) => isLocalTax)),
  };
}

const KIND_ORDER = Object.keys(MONEY_KINDS).flatMap((kind) => (kind === "late fee" ? ["adjustment", kind] : kind));

/** `usage` holds the open month's entries for usage, with any reasons for which it is incomplete. */
export function buildAccount(
  terms: AccountTerms,
  usage: readonly Entry[],
  repriced: readonly Repriced[] = [],
): Account {
  const { past, month, billDate } = terms;
  const reckoning: Reckoning = { ...terms, corrections: [], warnings: [] };
  const adjusted = repriced.flatMap(({ month: own, amount: due, why }) =>
    correct(reckoning, { topic: "usage", month: own, due, billed: past.of(own)?.totals.usage, why }),
  );
  function usageIn(own: Day): Decimal {
    if (own === month) return totalOf(usage);
    const key = keyOf("usage", own);
    const adjustments = ofKind([...past.under(key), ...adjusted.filter((entry) => entry.key === key)], "adjustment");
    return totalOf(adjustments).plus(past.of(own)?.totals.usage ?? 0);
  }
  const charges = [...usage, ...adjusted, ...chargeEntries(reckoning, usageIn), ...outageEntries(reckoning)];
  const billed = [...charges, ...taxEntries(reckoning, charges)];

  const { slices, doubts } = allocate(terms, past.invoices, billDate, billed);
  reckoning.warnings.push(...doubts.flatMap(({ text, isFault }) => (isFault ? [] : text)));
  const all = [
    ...previousBalance(terms),
    ...lateFeeEntries(reckoning, slices),
    ...billed,
    ...eventEntries(reckoning),
    ...disputeEntries(reckoning, slices),
    ...doubts.flatMap(({ text, isFault }) => (isFault ? incomplete(text) : [])),
  ];
  const money = all.filter(isMoney).sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind));
  const totals = totalsOf(money);
  return {
    entries: [
      ...money,
      { kind: "amount due", description: "Amount due", amount: totals.amountDue },
      ...dateEntries(terms),
      ...faultEntries(terms),
      ...all.filter((entry) => !isMoney(entry)),
    ],
    totals,
    corrections: reckoning.corrections,
    warnings: reckoning.warnings,
  };
}
