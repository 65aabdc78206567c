import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { badInput } from "../../values/errors";
import { oneOf, readFactor, refuse, type Reader } from "../../values/read";
import { CUSTOMER_WORDINGS, dayFrom, readDollars, readRows, type Rows } from "./rows";

/** A tax as the user entered it: a share of the month's charges, or a sum. With no customer it is on every invoice. */
export type Tax = { name: string; local: boolean; from: Day | undefined; to: Day | undefined } & (
  { percent: Decimal } | { amount: Decimal }
);

const TAXES_TABLE = {
  name: "taxes",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Tax: ["Name", "Description"],
    Percent: ["Rate"],
    Amount: [],
    Local: ["Local tax"],
    From: ["Start", "Date", "Effective", "Effective date"],
    To: ["End", "Through", "Until"],
  },
  required: ["Tax"],
  dates: ["From", "To"],
  numbers: ["Percent", "Amount"],
  money: ["Amount"],
  unreadMay: "limit where a tax applies",
} as const;

const readYesOrNo = oneOf(["yes", "no"]);
const readYes: Reader<boolean> = (name, cell) => (typeof cell === "boolean" ? cell : readYesOrNo(name, cell) === "yes");

export function readTaxes(grid?: Grid): Rows<Tax> {
  return readRows(grid, TAXES_TABLE, (row): Tax => {
    const name = row.text("Tax");
    if (!name) throw refuse(row.place("Tax"), null, "Name the tax.");
    const local = row.word("Local", readYes) ?? false;
    const percent = row.word("Percent", readFactor);
    const amount = row.word("Amount", readDollars);
    const from = row.day("From");
    const tax = { name, local, from, to: dayFrom(row, "To", "From", from) };
    if (percent && !amount) return { ...tax, percent };
    if (amount && !percent) return { ...tax, amount };
    throw badInput(
      `${row.place("Tax")} has ${amount ? "both a Percent and" : "neither a Percent nor"} an Amount. Give one.`,
    );
  });
}
