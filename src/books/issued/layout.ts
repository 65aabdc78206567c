// The product's own tables, in format 1. A seal covers these columns in this order, so none may be added or moved.
import type { Cell } from "../../values/cell";

/** A spreadsheet may take the zeros off the front of a `code`, and that is no edit. */
export type ColumnType = "text" | "code" | "date" | "money" | "number";

export const ISSUED_COLUMNS = {
  closes: {
    Entry: "number",
    Month: "date",
    Action: "text",
    "Bill date": "date",
    Invoices: "number",
    "First invoice": "text",
    "Last invoice": "text",
    "Amount due": "money",
    Tariff: "text",
    Recorded: "date",
    Note: "text",
    Seal: "text",
  },
  invoices: {
    Entry: "number",
    Invoice: "text",
    Customer: "code",
    Name: "text",
    Month: "date",
    "Bill date": "date",
    "Due date": "date",
    "Dispute by": "date",
    "Previous balance": "money",
    Payments: "money",
    Adjustments: "money",
    "Late fee": "money",
    Usage: "money",
    "Other charges": "money",
    "Outage credits": "money",
    Taxes: "money",
    "Amount due": "money",
    "Of which local tax": "money",
    Address: "text",
    BAN: "text",
    Status: "text",
    "Billed by": "text",
    "Pay to": "text",
    Terms: "text",
    Pricing: "text",
    Seal: "text",
  },
  lines: {
    Entry: "number",
    Invoice: "text",
    Line: "number",
    Kind: "text",
    Description: "text",
    Date: "date",
    "End office": "code",
    Quantity: "number",
    Unit: "text",
    Rate: "number",
    Share: "text",
    Amount: "money",
    Source: "text",
    "Applies to": "text",
    Key: "text",
    Basis: "text",
  },
  totals: {
    Entry: "number",
    Invoice: "text",
    Month: "date",
    Basis: "text",
    "End office": "code",
    Direction: "text",
    Traffic: "text",
    Jurisdiction: "text",
    Territory: "text",
    Route: "text",
    Miles: "text",
    Days: "text",
  },
} as const satisfies Record<string, Record<string, ColumnType>>;

export type IssuedTable = keyof typeof ISSUED_COLUMNS;
export type IssuedColumn<Table extends IssuedTable> = keyof (typeof ISSUED_COLUMNS)[Table] & string;

/** In the order of writing. A close counts once its row is in `closes`. */
export const ISSUED_TABLES = ["totals", "lines", "invoices", "closes"] as const;

export const ISSUED_TITLES = {
  closes: "Closes",
  invoices: "Issued invoices",
  lines: "Issued lines",
  totals: "Issued usage",
} as const;

export const issuedHeader = <Table extends IssuedTable>(table: Table) =>
  Object.keys(ISSUED_COLUMNS[table]) as IssuedColumn<Table>[];

export const issuedTypes = (table: IssuedTable): ColumnType[] => Object.values(ISSUED_COLUMNS[table]);

/** Rows to add, in the order of the columns. A date is its serial. */
export type IssuedRows = Record<IssuedTable, Cell[][]>;

/** The column of each of an invoice's totals. */
export const TOTAL_COLUMNS = {
  previousBalance: "Previous balance",
  payments: "Payments",
  adjustments: "Adjustments",
  lateFee: "Late fee",
  usage: "Usage",
  otherCharges: "Other charges",
  outageCredits: "Outage credits",
  taxes: "Taxes",
  amountDue: "Amount due",
} as const;
export const TOTAL_NAMES = Object.keys(TOTAL_COLUMNS) as (keyof typeof TOTAL_COLUMNS)[];

export const isIssued = (table: string): table is IssuedTable => Object.hasOwn(ISSUED_COLUMNS, table);
