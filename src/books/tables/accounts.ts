import { ACCOUNT_STATUSES, type AccountStatus } from "../../tariffs/schema/late-fee";
import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { Decimal, ZERO } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { oneOf, readDay } from "../../values/read";
import {
  addressText,
  CUSTOMER_WORDINGS,
  dayFrom,
  INVOICE_WORDINGS,
  readDollars,
  readPositiveDollars,
  readRows,
  type Rows,
} from "./rows";

const readStatus = oneOf(ACCOUNT_STATUSES);

export interface Customer {
  name: string;
  address: string;
  ban: string;
  /** Only LEDGER takes it. The books number their own invoices. */
  invoiceNumber: string;
  status: AccountStatus | undefined;
}

const CUSTOMERS_TABLE = {
  name: "customers",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Name: ["Customer name", "Company"],
    Address: ["Billing address"],
    BAN: ["Billing account number", "Account number"],
    "Invoice number": ["Invoice"],
    Status: ["Account status"],
  },
  required: ["Customer"],
} as const;

export function readCustomers(grid?: Grid): Rows<Customer> {
  return readRows(grid, CUSTOMERS_TABLE, (row) => ({
    name: row.text("Name"),
    address: row.text("Address") && addressText(row.cell("Address")),
    ban: row.text("BAN"),
    invoiceNumber: row.text("Invoice number"),
    status: row.word("Status", readStatus),
  }));
}

type Payment = {
  date: Day;
  amount: Decimal;
  reference: string;
  /** The number of the invoice that it pays, or `""`. */
  invoice: string;
  returned: Day | undefined;
};

const PAYMENTS_TABLE = {
  name: "payments",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Received: ["Date", "Date received", "Payment date", "Paid"],
    Amount: ["Payment"],
    Reference: ["Check", "Check number", "Memo", "Method", "Payment method"],
    Invoice: INVOICE_WORDINGS,
    Returned: ["Date returned", "Returned on", "Return date", "Bounced"],
  },
  required: ["Received", "Amount"],
  dates: ["Received", "Returned"],
  numbers: ["Amount"],
  money: ["Amount"],
  labels: ["Customer"],
  unreadMay: "say whose a payment is, or whether it counts",
} as const;

const readPaid = readPositiveDollars(
  "Give a payment as a positive amount. For a returned check, give its Returned date.",
);

export function readPayments(grid?: Grid): Rows<Payment> {
  return readRows(grid, PAYMENTS_TABLE, (row) => {
    const date = readDay(row.place("Received"), row.cell("Received") || null);
    return {
      date,
      amount: row.required("Amount", readPaid),
      reference: row.text("Reference"),
      invoice: row.text("Invoice"),
      returned: dayFrom(row, "Returned", "Received", date),
    };
  });
}

/** What was still unpaid of one invoice from before the books began. */
export interface Balance {
  invoice: string;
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
    Invoice: INVOICE_WORDINGS,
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
      invoice: row.text("Invoice"),
      unpaid,
      localTax,
      lateFees,
      feesThrough: row.day("Fees billed through"),
      status: row.word("Status", readStatus),
    };
  });
}
