import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { ZERO, type Decimal } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { readDay, refuse } from "../../values/read";
import { CUSTOMER_WORDINGS, dayFrom, INVOICE_WORDINGS, readPositiveDollars, readRows, type Rows } from "./rows";

export interface Dispute {
  invoice: string;
  amount: Decimal;
  opened: Day;
  resolved: Day | undefined;
  /** What the customer won. */
  credited: Decimal;
}

const DISPUTES_TABLE = {
  name: "disputes",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Invoice: INVOICE_WORDINGS,
    Amount: ["Disputed", "Amount disputed", "Disputed amount"],
    Opened: ["Date", "Date opened", "Filed"],
    Resolved: ["Date resolved", "Closed"],
    Credited: ["Credit", "Amount credited"],
  },
  required: ["Amount", "Opened"],
  dates: ["Opened", "Resolved"],
  numbers: ["Amount", "Credited"],
  money: ["Amount", "Credited"],
  labels: ["Customer"],
  unreadMay: "say how a dispute ended",
} as const;

const readSum = readPositiveDollars("Give it as a positive amount.");

export function readDisputes(grid?: Grid): Rows<Dispute> {
  return readRows(grid, DISPUTES_TABLE, (row) => {
    const invoice = row.text("Invoice");
    if (!invoice) throw refuse(row.place("Invoice"), null, "Give the number of the invoice that is disputed.");
    const amount = row.required("Amount", readSum);
    const opened = readDay(row.place("Opened"), row.cell("Opened") || null);
    const resolved = dayFrom(row, "Resolved", "Opened", opened);
    const credited = row.word("Credited", readSum) ?? ZERO;
    if (credited.gt(amount)) throw badInput(`${row.place("Credited")} is more than the Amount in dispute. Check both.`);
    if (credited.gt(0) && resolved === undefined)
      throw refuse(row.place("Resolved"), null, "A credit needs the date on which the dispute ended.");
    return { invoice, amount, opened, resolved, credited };
  });
}
