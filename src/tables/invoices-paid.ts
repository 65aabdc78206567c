// A payer's record of a carrier's earlier invoices, and of when it paid each part of them.
import { ACCOUNT_STATUSES, type AccountStatus } from "../tariffs/schema/late-fee";
import type { Day } from "../values/calendar";
import type { Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import { oneOf, readAmount, readDay } from "../values/read";
import { readTable } from "./table";
import type { Remarks } from "./warning";

export interface PaidPart {
  billDate: Day;
  amount: Decimal;
  /** When the carrier received it. `undefined` while it is unpaid. */
  paid: Day | undefined;
  localTaxes: Decimal | undefined;
  status: AccountStatus | undefined;
}

export interface InvoicesPaid extends Remarks {
  rows: PaidPart[];
}

export const INVOICES_PAID_TABLE = {
  name: "payments",
  columns: {
    "Bill date": ["Invoice date", "Billed on"],
    Amount: ["Payment", "Amount paid", "Amount due"],
    Received: ["Paid", "Date paid", "Paid on", "Paid date", "Payment date", "Date received"],
    "Local tax": ["Of which local tax", "Local taxes"],
    Status: [],
    Invoice: ["Invoice number", "Invoice no"],
  },
  required: ["Bill date", "Amount", "Received"],
  dates: ["Bill date", "Received"],
  numbers: ["Amount", "Local tax"],
  money: ["Amount", "Local tax"],
  unreadMay: "say whose a payment is, or whether it counts",
} as const;

const readStatus = oneOf([...ACCOUNT_STATUSES, "paid", "unpaid", "open"]);

export function readInvoicesPaid(grid: Grid): InvoicesPaid {
  const { rows, assumptions, warnings } = readTable(grid, INVOICES_PAID_TABLE);
  const parts = rows.map((row): PaidPart => {
    const billDate = readDay(row.place("Bill date"), row.cell("Bill date") || null);
    const paid = row.day("Received");
    if (paid !== undefined && paid < billDate)
      throw badInput(`${row.place("Received")} is before the Bill date. Check the two dates.`);
    const status = row.word("Status", readStatus);
    return {
      billDate,
      amount: readAmount(row.place("Amount"), row.cell("Amount") || null),
      paid,
      localTaxes: row.word("Local tax", readAmount),
      status: ACCOUNT_STATUSES.find((one) => one === status),
    };
  });
  return { rows: parts, assumptions, warnings };
}
