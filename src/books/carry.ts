import { addMonths, endOfMonth } from "../values/calendar";
import type { Cell, Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { itemOf } from "./charges";
import type { buildLedger } from "./ledger";
import { ownRows, type AccountTable, type MonthInputs } from "./month-inputs";
import { beginsAfter } from "./outages";

/** The rows of a month's tables, without their headers. */
export type AccountRows = Partial<Record<AccountTable, Grid>>;

/** The cells of a row of one of the month's tables, by its number, in the order of the table's usual columns. */
type CopyRow = (table: AccountTable, row: number) => Cell[];

/** The circuits that are still in service, and one-time charges that are dated later. */
function carriedCharges({ tariff, month, charges }: MonthInputs, copyRow: CopyRow): Grid {
  const monthEnd = endOfMonth(month);
  return charges.rows.flatMap((charge) => {
    const { start = 0, end = Infinity, billed, billedThrough = 0, row } = charge;
    if (itemOf(tariff, charge).billed === "monthly" ? end <= monthEnd : start <= monthEnd) return [];
    const cells = copyRow("charges", row);
    if (billed !== "in advance") return [cells];
    return [[...cells.slice(0, -1), Math.max(billedThrough, Math.min(end, endOfMonth(addMonths(month, 1))))]];
  });
}

const orBlank = (amount: Decimal) => (amount.isZero() ? "" : amount.toNumber());

/** What the next month starts with. The month must be complete, so that every row has been read. */
export function carriedRows(
  inputs: MonthInputs,
  ledger: ReturnType<typeof buildLedger>,
  copyRow: CopyRow,
): AccountRows {
  const copy = (table: AccountTable, rows: readonly { row: number }[]) => rows.map(({ row }) => copyRow(table, row));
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
    charges: carriedCharges(inputs, copyRow),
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
