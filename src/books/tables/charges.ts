import { warning } from "../../tables/warning";
import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { oneOf, readAmount, readFactor, readNumber, refuse, type Reader } from "../../values/read";
import { GUARD_CURE } from "../../values/zeros";
import { CUSTOMER_WORDINGS, readRows, type Rows } from "./rows";

export const BILLED = ["monthly", "in advance", "once"] as const;

/** A recurring or one-time charge. */
export interface ChargeRow {
  /** The name of a filed charge, or the user's own words. */
  item: string;
  circuit: string;
  /** A filed charge says this itself. */
  billed: (typeof BILLED)[number] | undefined;
  quantity: Decimal;
  miles: Decimal | undefined;
  /** Negative for a credit, and 0 to waive the charge. */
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
  numbers: ["Quantity", "Miles", "Rate", "PIU"],
  money: ["Rate"],
  labels: ["Customer"],
  unreadMay: "change a charge",
} as const;

/** A payer keeps the same table, of what it has in service. */
export const CIRCUITS_TABLE = { ...CHARGES_TABLE, name: "circuits" };

export function readCharges(grid?: Grid, spec: typeof CIRCUITS_TABLE = CHARGES_TABLE): Rows<ChargeRow> {
  return readRows(grid, spec, (row, table) => {
    // Taken as 0, a blank Rate would waive every filed charge.
    const figure = (column: "Miles" | "Rate" | "PIU", read: Reader<Decimal>) =>
      table.mayHaveLostBlanks ? row.word(column, read) : row.optional(column, read);
    const item = row.text("Item");
    if (!item) throw refuse(row.place("Item"), null, "Name the charge.");
    const quantity = row.word("Quantity", readAmount);
    if (!quantity) throw refuse(row.place("Quantity"), null, "Give how many, such as 1, or delete the row.");
    if (row.cell("Rate") === 0) {
      const place = row.place("Rate");
      const doubt = `${place} is 0 or a blank cell, and is read as blank. To waive the charge, type '0. ${GUARD_CURE}`;
      if (table.mayHaveLostBlanks) table.warnings.push(warning("zeros", doubt));
      else table.assumptions.push(`${place} is 0, which waives the charge.`);
    }
    return {
      item,
      circuit: row.text("Circuit"),
      billed: row.word("Billed", oneOf(BILLED)),
      quantity,
      miles: figure("Miles", readAmount),
      rate: figure("Rate", readNumber),
      piu: figure("PIU", readFactor),
      start: row.day("Start"),
      end: row.day("End"),
      billedThrough: row.day("Billed through"),
    };
  });
}
