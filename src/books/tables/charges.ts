import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { oneOf, readAmount, readFactor, readNumber, refuse } from "../../values/read";
import { CUSTOMER_WORDINGS, readRows, type Rows } from "./rows";

export const BILLED = ["monthly", "in advance", "once"] as const;

/** A recurring or one-time charge. In every column a 0 is a blank, since desktop Excel sends blanks so. */
export interface ChargeRow {
  /** The name of a filed charge, or the user's own words. */
  item: string;
  circuit: string;
  /** A filed charge says this itself. */
  billed: (typeof BILLED)[number] | undefined;
  quantity: Decimal;
  miles: Decimal | undefined;
  /** Negative for a credit. */
  rate: Decimal | undefined;
  piu: Decimal | undefined;
  start: Day | undefined;
  end: Day | undefined;
  /** For a charge that is billed in advance, the last day that earlier invoices covered. */
  billedThrough: Day | undefined;
}

const CHARGES_TABLE = {
  name: "charges",
  columns: {
    Customer: CUSTOMER_WORDINGS,
    Item: ["Charge", "Description"],
    Circuit: ["Circuit id", "Facility"],
    Billed: ["Frequency"],
    Quantity: ["Qty"],
    Miles: [],
    Rate: ["Price", "Unit price"],
    PIU: [],
    Start: ["From", "Date"],
    End: ["To"],
    "Billed through": [],
  },
  required: ["Item", "Quantity"],
  dates: ["Start", "End", "Billed through"],
  numbers: ["Quantity", "Miles", "Rate"],
  money: ["Rate"],
  labels: ["Customer"],
  unreadMay: "change a charge",
} as const;

export function readCharges(grid?: Grid): Rows<ChargeRow> {
  return readRows(grid, CHARGES_TABLE, (row) => {
    const item = row.text("Item");
    if (!item) throw refuse(row.place("Item"), null, "Name the charge.");
    const quantity = row.word("Quantity", readAmount);
    if (!quantity) throw refuse(row.place("Quantity"), null, "Give how many, such as 1, or delete the row.");
    return {
      item,
      circuit: row.text("Circuit"),
      billed: row.word("Billed", oneOf(BILLED)),
      quantity,
      miles: row.word("Miles", readAmount),
      rate: row.word("Rate", readNumber),
      piu: row.word("PIU", readFactor),
      start: row.day("Start"),
      end: row.day("End"),
      billedThrough: row.day("Billed through"),
    };
  });
}
