import type { Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { TariffError } from "../../values/errors";
import { readNumber, refuse, type Reader } from "../../values/read";
import { readTable, type TableRow, type TableSpec } from "../table";

/** What every row of a month's tables has. */
export interface AccountRow {
  /** Counted from the first row of the range. */
  row: number;
  customer: string;
}

/** A row that could not be read. It makes its customer's invoice incomplete, and leaves the others alone. */
export interface RowFault extends AccountRow {
  reason: string;
}

export interface Rows<Row> {
  rows: (Row & AccountRow)[];
  faults: RowFault[];
  notes: string[];
}

export const CUSTOMER_WORDINGS = ["CIC", "Carrier", "Carrier code", "Customer code", "Customer id", "Account"];

/** Reads one of a month's tables. A table that is left out has no rows. */
export function readRows<Column extends string, Row>(
  grid: Grid | undefined,
  spec: TableSpec<Column | "Customer">,
  read: (row: TableRow<Column | "Customer">) => Row,
): Rows<Row> {
  const table = grid && readTable(grid, spec);
  const result: Rows<Row> = { rows: [], faults: [], notes: table?.assumptions ?? [] };
  for (const row of table?.rows ?? []) {
    const place = { row: row.number, customer: row.text("Customer") };
    try {
      result.rows.push({ ...read(row), ...place });
    } catch (error) {
      if (!(error instanceof TariffError)) throw error;
      result.faults.push({ ...place, reason: error.message });
    }
  }
  return result;
}

/** A sum of money of either sign. A 0 is refused, because desktop Excel sends a blank cell as one. */
export const readDollars: Reader<Decimal> = (name, cell) => {
  if (cell === 0) throw refuse(name, null, "Give the amount, or delete the row.");
  const amount = readNumber(name, cell);
  if (amount.decimalPlaces() > 2) throw refuse(name, cell, "Give dollars and whole cents.");
  return amount;
};
