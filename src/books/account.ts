import { disputeBy, dueDate } from "../rules/bill-dates";
import type { Tariff } from "../tariffs/schema";
import { isoDate, type Day } from "../values/calendar";
import { Decimal, sum, toCents, ZERO } from "../values/decimal";
import { badInput } from "../values/errors";
import { dollars, percent } from "../values/text";
import { chargeEntries } from "./charges";
import { incomplete, isMoney, MONEY_KINDS, ofKind, sectionsOf, type Entry, type Invoice } from "./entry";
import { lateFeeEntries } from "./late-fees";
import { ACCOUNT_TABLES, ownRows, type MonthInputs } from "./month-inputs";
import { outageEntries } from "./outages";
import { applyPayments, partsOf, type Settled } from "./payments";
import type { Balance, Customer } from "./tables/accounts";
import type { AccountRow } from "./tables/rows";
import type { Tax } from "./tables/taxes";
import { usageEntries } from "./usage";

/** A customer's invoice, and what it leaves for the next one. */
export interface Account extends Invoice {
  billDate: Day;
  /** These add up to the amount due. */
  carried: Balance[];
}

export const totalOf = (entries: readonly Entry[]) => sum(entries.flatMap(({ amount }) => amount ?? []));

function taxEntry(tax: Tax & AccountRow, charges: Decimal): Entry {
  const source = `Taxes row ${tax.row}`;
  if ("amount" in tax) return { kind: "tax", description: tax.name, amount: tax.amount, source };
  const description = `${tax.name}, ${percent(tax.percent)} of ${dollars(charges)}`;
  const amount = toCents(charges.times(tax.percent));
  const steps = [
    { label: "Usage and other charges, less outage credits", value: charges },
    { label: `${description}, to the cent`, value: amount },
  ];
  return { kind: "tax", description, amount, source, steps };
}

function headEntries([customer]: readonly Customer[], month: Day, billDate: Day): Entry[] {
  const texts = { name: customer?.name, address: customer?.address, "invoice number": customer?.invoiceNumber };
  return [
    ...(Object.keys(texts) as (keyof typeof texts)[]).flatMap((kind) => {
      const description = texts[kind];
      return description ? { kind, description } : [];
    }),
    { kind: "month", description: "First day of the month", date: month },
    { kind: "bill date", description: "Bill date", date: billDate },
  ];
}

function dateEntries(tariff: Tariff, billDate: Day): Entry[] {
  const due = tariff.dueDate && dueDate(tariff, billDate);
  const dispute = tariff.dispute && disputeBy(tariff, billDate);
  const dated = (kind: Entry["kind"], description: string, day: typeof due): Entry[] =>
    day ? [{ kind, description, date: day.value, source: sectionsOf(day.steps), steps: day.steps }] : [];
  const withhold = "To withhold payment, dispute this invoice by its due date.";
  return [
    ...dated("due date", "Due date", due),
    ...dated("dispute by", "Last day to dispute", dispute),
    ...(due && tariff.dispute?.withholdByDueDate ? [{ kind: "note" as const, description: withhold }] : []),
  ];
}

function faultEntries(inputs: MonthInputs, customer: string, billDate: Day): Entry[] {
  const faults = ACCOUNT_TABLES.flatMap((name) => [
    ...ownRows(inputs[name].faults, customer),
    ...(name === "taxes" && customer ? ownRows(inputs.taxes.faults, "") : []),
  ]);
  const [first, twin] = ownRows(inputs.customers.rows, customer);
  const early = ownRows(inputs.balances.rows, customer).filter((balance) => balance.billDate >= billDate);
  return [
    inputs.usage.rejected,
    ...faults.map(({ reason }) => reason),
    first && twin && `Customers rows ${first.row} and ${twin.row} are the same customer. Delete one.`,
    ...early.map(({ row }) => `Balances row ${row} is not dated before this invoice. Check the two bill dates.`),
  ].flatMap((reason) => (reason ? incomplete(reason) : []));
}

function stillOpen({ balance, left }: Settled, billDate: Day): Balance[] {
  return left.isZero() ? [] : [{ ...balance, ...partsOf(balance, left, ZERO), unpaid: left, feesThrough: billDate }];
}

function thisInvoice(unpaid: Decimal, fees: Decimal, localTax: Decimal, billDate: Day): Balance[] {
  const owed = Decimal.max(unpaid, 0);
  const lateFees = fees.clamp(0, owed);
  const parts = { lateFees, localTax: localTax.clamp(0, owed.minus(lateFees)) };
  return unpaid.isZero() ? [] : [{ billDate, unpaid, ...parts, feesThrough: undefined, status: undefined }];
}

function billDateOf({ settings }: MonthInputs, customer: string): Day {
  const billDate = settings.inForce("Bill date", customer)?.value;
  if (billDate !== undefined) return billDate;
  throw badInput("The settings have no Bill date. Add that row: due dates and late fees count from it.");
}

const KIND_ORDER: readonly string[] = Object.keys(MONEY_KINDS);

export function buildAccount(inputs: MonthInputs, customer: string): Account {
  const { tariff, month } = inputs;
  const billDate = billDateOf(inputs, customer);
  const details = ownRows(inputs.customers.rows, customer);
  const balances = ownRows(inputs.balances.rows, customer);
  const payments = ownRows(inputs.payments.rows, customer);
  const received = payments.filter(({ date }) => date <= billDate).sort((a, b) => a.date - b.date);
  const { settled, credit } = applyPayments(balances, received);

  const fees = lateFeeEntries({ tariff, billDate, status: details[0]?.status }, settled);
  const charges = [
    ...usageEntries(ownRows(inputs.usage.lines, customer)),
    ...chargeEntries(tariff, ownRows(inputs.charges.rows, customer), month),
    ...outageEntries(tariff, ownRows(inputs.outages.rows, customer), month),
  ];
  const taxRows = [...(customer ? ownRows(inputs.taxes.rows, "") : []), ...ownRows(inputs.taxes.rows, customer)];
  const taxes = taxRows.map((tax) => taxEntry(tax, totalOf(charges)));
  const all: Entry[] = [
    ...balances.map(({ billDate: date, unpaid, row, status }): Entry => {
      const description = `${unpaid.lt(0) ? "Credit from" : "Unpaid on"} the invoice of ${isoDate(date)}${status === "disputed" ? ", disputed" : ""}`;
      return { kind: "previous balance", description, date, amount: unpaid, source: `Balances row ${row}` };
    }),
    ...received.map(({ date, amount, reference, row }): Entry => {
      const description = `Received ${isoDate(date)}${reference && `, ${reference}`}`;
      return { kind: "payment", description, date, amount: amount.neg(), source: `Payments row ${row}` };
    }),
    ...fees,
    ...charges,
    ...taxes,
    ...payments
      .filter(({ date }) => date > billDate)
      .map(({ row }): Entry => ({
        kind: "month note",
        description: `Payments row ${row} is after the bill date, and waits for the next invoice.`,
      })),
  ];
  const money = all.filter(isMoney).sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind));

  const added = totalOf([...fees, ...charges, ...taxes]).minus(credit);
  const localTax = totalOf(taxes.filter((_, index) => taxRows[index]?.local));
  return {
    customer,
    billDate,
    entries: [
      ...headEntries(details, month, billDate),
      ...money,
      { kind: "amount due", description: "Amount due", amount: totalOf(money) },
      ...dateEntries(tariff, billDate),
      ...faultEntries(inputs, customer, billDate),
      ...ofKind(all, "incomplete", "note", "month note"),
    ],
    carried: [
      ...settled.flatMap((one) => stillOpen(one, billDate)),
      ...thisInvoice(added, totalOf(fees), localTax, billDate),
    ],
  };
}
