// LEDGER's view: one month as the first of new books, whose opening balances are its balances.
import type { Day } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { buildAccount } from "../account";
import { Past } from "../account/terms";
import { incomplete, ofKind, warningNote, type Entry, type Ledger } from "../entry";
import { byCustomer, customersOf, remarksOn, rowsByCustomer } from "../tables";
import type { Customer } from "../tables/accounts";
import type { LedgerInputs } from "./inputs";
import { usageEntries } from "./usage";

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

/** Every customer's account for one month. */
export function buildLedger({ tariff, month, usage, settings, tables }: LedgerInputs): Ledger {
  const [rowsOf, linesOf] = [rowsByCustomer(tables), byCustomer(usage.lines)];
  const accounts = customersOf(usage.lines, tables).map((customer) => {
    const billDate = settings.inForce("Bill date", customer)?.value;
    if (billDate === undefined)
      throw badInput("The settings have no Bill date. Add that row: due dates and late fees count from it.");
    const rows = rowsOf(customer);
    const terms = { tariff, customer, month, firstMonth: month, billDate, rows, past: new Past([]), standsAlone: true };
    const used = [...(usage.rejected ? [incomplete(usage.rejected)] : []), ...usageEntries(linesOf(customer))];
    const { entries, warnings } = buildAccount(terms, used);
    return { customer, entries: [...headEntries(rows.customers, month, billDate), ...entries], warnings };
  });
  const remarks = remarksOn(tables);
  return {
    invoices: accounts.map(({ customer, entries }) => ({
      customer,
      entries: entries.filter(({ kind }) => kind !== "month note" && kind !== "waived"),
    })),
    notes: [
      ...[
        ...usage.warnings,
        ...remarks.warnings.map(({ text }) => text),
        ...accounts.flatMap(({ warnings }) => warnings),
      ].map(warningNote),
      `Usage: ${usage.counts}`,
      ...remarks.assumptions,
      ...accounts.flatMap(({ entries }) => ofKind(entries, "month note").map(({ description }) => description)),
    ],
  };
}
