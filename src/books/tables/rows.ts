import { CUSTOMER_WORDINGS as ALL_WORDINGS } from "../../tables/customer";
import { readTable, type Table, type TableRow, type TableSpec } from "../../tables/table";
import { noRemarks, type Remarks } from "../../tables/warning";
import { cellText, type Cell, type Grid } from "../../values/cell";
import type { Decimal } from "../../values/decimal";
import { badInput, TariffError } from "../../values/errors";
import { tidyName } from "../../values/name-text";
import { readNumber, refuse, type Reader } from "../../values/read";

/** What every row of the accounts' tables has. */
export interface AccountRow {
  /** Counted from the first row of the range. */
  row: number;
  customer: string;
}

/** A row that could not be read. It makes its customer's invoice incomplete, and leaves the others alone. */
export interface RowFault extends AccountRow {
  reason: string;
}

export interface Rows<Row> extends Remarks {
  rows: (Row & AccountRow)[];
  faults: RowFault[];
}

/** In these tables a customer's name is a column of its own. */
export const CUSTOMER_WORDINGS = ALL_WORDINGS.filter((header) => header !== "Customer name");

/** Reads one of the accounts' tables. A table that is left out has no rows. */
export function readRows<Column extends string, Row>(
  grid: Grid | undefined,
  spec: TableSpec<Column | "Customer">,
  read: (row: TableRow<Column | "Customer">, table: Table<Column | "Customer">) => Row,
): Rows<Row> {
  if (!grid) return { rows: [], faults: [], ...noRemarks() };
  const table = readTable(grid, { ...spec, takesOwnColumns: true });
  const result: Rows<Row> = { rows: [], faults: [], assumptions: table.assumptions, warnings: table.warnings };
  for (const row of table.rows) {
    const place = { row: row.number, customer: tidyName(row.cell("Customer")) };
    try {
      result.rows.push({ ...read(row, table), ...place, customer: row.text("Customer") });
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

export const readPositiveDollars =
  (cure: string): Reader<Decimal> =>
  (name, cell) => {
    const amount = readDollars(name, cell);
    if (amount.lt(0)) throw refuse(name, cell, cure);
    return amount;
  };

export const INVOICE_WORDINGS = ["Invoice number", "Invoice no", "Invoice paid", "Applies to"];

/** An address on one line, with a semicolon for each line break. */
export const addressText = (cell: Cell) => tidyName(cellText(cell).replace(/[\s;]*[\r\n][\s;]*/g, "; "));

export const addressLines = (text: string) => text.split(/\s*[;\n]\s*/).filter(Boolean);

/** A date that may be left out, and cannot come before another of its row. */
export function dayFrom<Column extends string>(row: TableRow<Column>, column: Column, other: Column, first = 0) {
  const day = row.day(column);
  if (day !== undefined && day < first) throw badInput(`${row.place(column)} is before ${other}. Check the two dates.`);
  return day;
}
