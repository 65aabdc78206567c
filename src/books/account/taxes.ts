// One customer's taxes. A month's tax follows that month's charges, so an adjustment moves its taxes with it.
import { monthsBetween, startOfMonth, type Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { sum, toCents, ZERO, type Decimal } from "../../values/decimal";
import { monthText } from "../../values/format";
import { dollars, percent } from "../../values/text";
import { ofKind, totalOf, USAGE_KINDS, type Entry } from "../entry";
import type { AccountRow } from "../tables/rows";
import type { Tax } from "../tables/taxes";
import { firstMonths, reconcile, withBases, type Due } from "./reconcile";
import { topicOf, type Reckoning } from "./terms";

/** What is taxed in each month in which the customer has an invoice. */
function taxedByMonth({ past, month }: Reckoning, entries: readonly Entry[]): Map<Day, Decimal> {
  const taxed = new Map<Day, Decimal>();
  const add = (to: Day, amount = ZERO) => taxed.set(to, sum([amount, taxed.get(to) ?? ZERO]));
  const addAdjustments = (own: Day, all: readonly Entry[]) => {
    for (const { key, invoice, amount } of ofKind(all, "adjustment")) {
      if ((topicOf(key) ?? "taxes") === "taxes") continue;
      add(past.invoices.find(({ number }) => number === invoice)?.month ?? own, amount);
    }
  };
  for (const { month: own, totals, keyed } of past.invoices) {
    add(own, sum([totals.usage, totals.otherCharges, totals.outageCredits]));
    addAdjustments(own, keyed);
  }
  add(month, totalOf(ofKind(entries, ...USAGE_KINDS, "charge", "outage credit")));
  addAdjustments(month, entries);
  return taxed;
}

function taxEntry(tax: Tax & AccountRow, name: string, charges: Decimal, amount: Decimal): Entry {
  const entry: Entry = {
    kind: "tax",
    description: name,
    amount,
    source: `Taxes row ${tax.row}`,
    isLocalTax: tax.local,
  };
  if ("amount" in tax) return entry;
  const description = `${name}, ${percent(tax.percent)} of ${dollars(charges)}`;
  const steps = [
    { label: "Usage and other charges, less outage credits", value: charges },
    { label: `${description}, to the cent`, value: amount },
  ];
  return { ...entry, description, steps, working: { quantity: charges, unit: "dollars", share: percent(tax.percent) } };
}

/** A Percent runs from the month of From to that of To. An Amount does so only if it has a To, and is else billed once. */
export function taxEntries(reckoning: Reckoning, entries: readonly Entry[]): Entry[] {
  const { rows, past, month: open, firstMonth } = reckoning;
  const taxed = taxedByMonth(reckoning, entries);
  const named = withBases(rows.taxes, (tax) => [
    [nameKey(tax.name)],
    ["amount" in tax ? tax.amount : `${tax.percent}%`, tax.from],
  ]);
  const firstOf = firstMonths(past, ["taxes"], named);
  const dues = named.flatMap(({ row: tax, basis }) => {
    const first = Math.max(tax.from === undefined ? (firstOf(basis) ?? open) : startOfMonth(tax.from), firstMonth);
    const invoiced = monthsBetween(first, open).filter((month) => taxed.has(month));
    const months = "amount" in tax && tax.to === undefined ? invoiced.slice(0, 1) : invoiced;
    return months.flatMap((month): Due | [] => {
      // A month past To that was billed is due nothing, which is no edit.
      const isOver = month > (tax.to ?? month);
      const charges = isOver ? ZERO : (taxed.get(month) ?? ZERO);
      const amount = "percent" in tax ? toCents(charges.times(tax.percent)) : isOver ? ZERO : tax.amount;
      const name = () => (month === open ? tax.name : `${tax.name} for ${monthText(month)}`);
      return {
        topic: "taxes",
        month,
        basis,
        amount,
        isSilent: isOver,
        entries: () => [taxEntry(tax, name(), charges, amount)],
      };
    });
  });
  return reconcile(reckoning, ["taxes"], dues, !rows.faults.some(({ table }) => table === "taxes"));
}
