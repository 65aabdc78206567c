import { ACCOUNT_STATUSES, type AccountStatus } from "../../tariffs/schema/late-fee";
import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { Decimal, ZERO } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { oneOf, readDay, refuse, type Reader } from "../../values/read";
import { CUSTOMER_WORDINGS, readDollars, readRows, type Rows } from "./rows";

const readStatus = oneOf(ACCOUNT_STATUSES);

const readPositiveDollars =
  (cure: string): Reader<Decimal> =>
  (name, cell) => {
    const amount = readDollars(name, cell);
    if (amount.lt(0)) throw refuse(name, cell, cure);
    return amount;
  };

export interface Customer {
  name: string;
  address: string;
  invoiceNumber: string;
  status: AccountStatus | undefined;
}

const CUSTOMERS_TABLE = {
  name: "customers",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Name: ["Customer name", "Company"],
    Address: ["Billing address"],
    "Invoice number": ["Invoice"],
    Status: ["Account status"],
  },
  required: ["Customer"],
} as const;

export function readCustomers(grid?: Grid): Rows<Customer> {
  return readRows(grid, CUSTOMERS_TABLE, (row) => ({
    name: row.text("Name"),
    address: row.text("Address"),
    invoiceNumber: row.text("Invoice number"),
    status: row.word("Status", readStatus),
  }));
}

export interface Payment {
  date: Day;
  amount: Decimal;
  reference: string;
}

const PAYMENTS_TABLE = {
  name: "payments",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Received: ["Date", "Date received", "Payment date", "Paid"],
    Amount: ["Payment"],
    Reference: ["Check", "Check number", "Memo", "Method", "Payment method"],
  },
  required: ["Received", "Amount"],
  dates: ["Received"],
  numbers: ["Amount"],
  money: ["Amount"],
  labels: ["Customer"],
  unreadMay: "say whose a payment is, or whether it counts",
} as const;

const readPaid = readPositiveDollars("Give a payment as a positive amount. Put a returned check among the charges.");

export function readPayments(grid?: Grid): Rows<Payment> {
  return readRows(grid, PAYMENTS_TABLE, (row) => ({
    date: readDay(row.place("Received"), row.cell("Received") || null),
    amount: row.required("Amount", readPaid),
    reference: row.text("Reference"),
  }));
}

/** What was still unpaid of one earlier invoice when the last one was made. */
export interface Balance {
  billDate: Day;
  /** Negative for a credit. */
  unpaid: Decimal;
  /** The parts of `unpaid` that are local tax, and earlier late fees. */
  localTax: Decimal;
  lateFees: Decimal;
  /** The date up to which late fees on it have been billed. */
  feesThrough: Day | undefined;
  status: AccountStatus | undefined;
}

const BALANCES_TABLE = {
  name: "balances",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    "Bill date": ["Invoice date", "Date"],
    Unpaid: ["Balance", "Amount"],
    "Of which local tax": ["Local tax"],
    "Of which late fees": ["Late fees"],
    "Fees billed through": [],
    Status: [],
  },
  required: ["Bill date", "Unpaid"],
  dates: ["Bill date", "Fees billed through"],
  numbers: ["Unpaid", "Of which local tax", "Of which late fees"],
  money: ["Unpaid"],
  labels: ["Customer"],
  unreadMay: "change what is owed",
} as const;

const readPart = readPositiveDollars("Give the part of Unpaid, as a positive amount.");

export function readBalances(grid?: Grid): Rows<Balance> {
  return readRows(grid, BALANCES_TABLE, (row) => {
    const unpaid = row.required("Unpaid", readDollars);
    const localTax = row.word("Of which local tax", readPart) ?? ZERO;
    const lateFees = row.word("Of which late fees", readPart) ?? ZERO;
    if (localTax.plus(lateFees).gt(Decimal.max(unpaid, 0))) {
      throw badInput(`${row.place("Unpaid")} is less than its local tax and late fees, which are parts of it.`);
    }
    return {
      billDate: readDay(row.place("Bill date"), row.cell("Bill date") || null),
      unpaid,
      localTax,
      lateFees,
      feesThrough: row.day("Fees billed through"),
      status: row.word("Status", readStatus),
    };
  });
}
