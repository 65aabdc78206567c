// The tables of the accounts, read and parted by customer.
import { customerKey } from "../../tables/customer";
import type { Remarks } from "../../tables/warning";
import type { Tariff } from "../../tariffs/schema";
import type { Grid } from "../../values/cell";
import { groupBy } from "../../values/group-by";
import { readBalances, readCustomers, readPayments } from "./accounts";
import { readCharges } from "./charges";
import { readDeposits } from "./deposits";
import { readDisputes } from "./disputes";
import { readAccountOutages } from "./outages";
import type { AccountRow, RowFault } from "./rows";
import { readTaxes } from "./taxes";

export const ACCOUNT_TABLES = [
  "charges",
  "outages",
  "payments",
  "balances",
  "taxes",
  "customers",
  "disputes",
  "deposits",
] as const;
export type AccountTable = (typeof ACCOUNT_TABLES)[number];

export function readAccountTables(tariff: Tariff, grids: Partial<Record<AccountTable, Grid | undefined>>) {
  const charges = readCharges(grids.charges);
  return {
    charges,
    outages: readAccountOutages(tariff, grids.outages, charges.rows),
    payments: readPayments(grids.payments),
    balances: readBalances(grids.balances),
    taxes: readTaxes(grids.taxes),
    customers: readCustomers(grids.customers),
    disputes: readDisputes(grids.disputes),
    deposits: readDeposits(grids.deposits),
  };
}
export type AccountTables = ReturnType<typeof readAccountTables>;

export const remarksOn = (tables: AccountTables): Remarks => ({
  assumptions: ACCOUNT_TABLES.flatMap((name) => tables[name].assumptions),
  warnings: ACCOUNT_TABLES.flatMap((name) => tables[name].warnings),
});

/** One customer's rows. Taxes that name no customer are among everyone's. */
export type OwnRows = { [Name in AccountTable]: AccountTables[Name]["rows"] } & {
  faults: (RowFault & { table: AccountTable })[];
};

export function byCustomer<Row extends { customer: string }>(rows: readonly Row[]): (customer: string) => Row[] {
  const groups = groupBy(rows, (row) => customerKey(row.customer));
  return (customer) => groups.get(customerKey(customer)) ?? [];
}

export function rowsByCustomer(tables: AccountTables): (customer: string) => OwnRows {
  const rows = ACCOUNT_TABLES.map((name) => [name, byCustomer<AccountRow>(tables[name].rows)] as const);
  const faults = byCustomer(ACCOUNT_TABLES.flatMap((table) => tables[table].faults.map((one) => ({ ...one, table }))));
  return (customer) => {
    const everyones = (name: AccountTable) => name === "taxes" && customer !== "";
    const own = rows.map(([name, of]) => [name, everyones(name) ? [...of(""), ...of(customer)] : of(customer)]);
    return {
      ...Object.fromEntries(own),
      faults: [...faults(customer), ...faults("").filter(({ table }) => everyones(table))],
    };
  };
}

/** Everyone in `first` or with a row in any table, so that a mistyped code shows up as an account and is not lost. */
export function customersOf(first: readonly { customer: string }[], tables: AccountTables): string[] {
  const named = ACCOUNT_TABLES.flatMap((name) => {
    const rows: AccountRow[] = [...tables[name].rows, ...tables[name].faults];
    return rows.filter(({ customer }) => customer || name !== "taxes");
  });
  const spellings = new Map<string, string>();
  for (const { customer } of [...first, ...named]) {
    if (!spellings.has(customerKey(customer))) spellings.set(customerKey(customer), customer);
  }
  return [...spellings.values()];
}
