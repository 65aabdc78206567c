import { itemOf } from "../../billing/invoice/charges";
import type { AccountTable } from "../../billing/invoice/month-inputs";
import { ownRows } from "../../billing/invoice/month-inputs";
import { beginsAfter } from "../../billing/invoice/outages";
import { matchHeader } from "../../tables/header";
import { addMonths, endOfMonth } from "../../values/calendar";
import type { Cell, Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { headerOf } from "../bill/input-table";
import { ACCOUNT_SHEETS, type AccountRows } from "./account-sheets";
import type { MonthState } from "./read-month";

/** A row of one of the month's tables, in the order of a new sheet's columns whatever the user did to these. */
function copyRow({ tables }: MonthState, table: AccountTable, row: number): Cell[] {
  const { grid } = tables[table];
  const header = headerOf(ACCOUNT_SHEETS[table].columns);
  const { found } = matchHeader(grid[0] ?? [], Object.fromEntries(header.map((name) => [name, []])));
  return header.map((name) => grid[row - 1]?.[found[name] ?? -1] ?? "");
}

/** The circuits that are still in service, and one-time charges that are dated later. */
function carriedCharges(state: MonthState): Grid {
  const { tariff, month, charges } = state.inputs;
  const monthEnd = endOfMonth(month);
  return charges.rows.flatMap((charge) => {
    const { start = 0, end = Infinity, billed, billedThrough = 0, row } = charge;
    if (itemOf(tariff, charge).billed === "monthly" ? end <= monthEnd : start <= monthEnd) return [];
    const cells = copyRow(state, "charges", row);
    if (billed !== "in advance") return [cells];
    return [[...cells.slice(0, -1), Math.max(billedThrough, Math.min(end, endOfMonth(addMonths(month, 1))))]];
  });
}

const orBlank = (amount: Decimal) => (amount.isZero() ? "" : amount.toNumber());

/** What the next month starts with. The month must be complete, so that every row has been read. */
export function carriedRows(state: MonthState): AccountRows {
  const { inputs, ledger } = state;
  const copy = (table: AccountTable, rows: readonly { row: number }[]) =>
    rows.map(({ row }) => copyRow(state, table, row));
  const latePayments = ledger.invoices.flatMap(({ customer, billDate }) =>
    ownRows(inputs.payments.rows, customer).filter(({ date }) => date > billDate),
  );
  return {
    balances: ledger.invoices.flatMap(({ customer, carried }) =>
      carried.map(({ billDate, unpaid, localTax, lateFees, feesThrough = "", status = "" }) => [
        customer,
        billDate,
        unpaid.toNumber(),
        orBlank(localTax),
        orBlank(lateFees),
        feesThrough,
        status,
      ]),
    ),
    charges: carriedCharges(state),
    outages: copy(
      "outages",
      inputs.outages.rows.filter((outage) => beginsAfter(outage, inputs.month)),
    ),
    payments: copy("payments", latePayments),
    taxes: copy(
      "taxes",
      inputs.taxes.rows.filter((tax) => "percent" in tax),
    ),
    customers: copy("customers", inputs.customers.rows),
  };
}
