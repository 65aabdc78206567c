import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { oneOf, readDay, readFactor } from "../../values/read";
import { CUSTOMER_WORDINGS, dayFrom, readPositiveDollars, readRows, type Rows } from "./rows";

export const DEPOSIT_KINDS = ["deposit", "advance payment"] as const;

/** A deposit is held apart from the account until it is applied or refunded. An advance payment is credited at once. */
type Deposit = {
  kind: (typeof DEPOSIT_KINDS)[number];
  date: Day;
  amount: Decimal;
  /** For a year. */
  interestRate: Decimal | undefined;
  applied: Day | undefined;
  refunded: Day | undefined;
};

const DEPOSITS_TABLE = {
  name: "deposits",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Received: ["Date", "Date received"],
    Amount: ["Deposit"],
    Kind: ["Type"],
    "Interest rate": ["Interest", "Rate"],
    Applied: ["Date applied"],
    Refunded: ["Date refunded", "Returned"],
  },
  required: ["Received", "Amount"],
  dates: ["Received", "Applied", "Refunded"],
  numbers: ["Amount", "Interest rate"],
  money: ["Amount"],
  labels: ["Customer"],
  unreadMay: "change what is held",
} as const;

const readHeld = readPositiveDollars("Give it as a positive amount. When it goes back, give its Refunded date.");

export function readDeposits(grid?: Grid): Rows<Deposit> {
  return readRows(grid, DEPOSITS_TABLE, (row, table) => {
    const date = readDay(row.place("Received"), row.cell("Received") || null);
    const kind = row.word("Kind", oneOf(DEPOSIT_KINDS)) ?? "deposit";
    const [applied, refunded] = [dayFrom(row, "Applied", "Received", date), dayFrom(row, "Refunded", "Received", date)];
    if (applied !== undefined && refunded !== undefined)
      throw badInput(`${row.place("Applied")} and Refunded both have a date. Give each part a row of its own.`);
    if (kind !== "deposit" && refunded !== undefined)
      throw badInput(`${row.place("Refunded")} is only for a deposit. An advance payment is credited to the account.`);
    const interestRate = (table.mayHaveLostBlanks ? row.word : row.optional)("Interest rate", readFactor);
    return { kind, date, amount: row.required("Amount", readHeld), interestRate, applied, refunded };
  });
}
