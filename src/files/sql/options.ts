import type { Direction } from "../../values/traffic";

export const DIALECT_NAMES = ["duckdb", "postgresql", "spark", "trino"] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

/** The usage columns that the query can read. */
export const SQL_COLUMNS = [
  "Date",
  "Direction",
  "Seconds",
  "Minutes",
  "Customer",
  "End office",
  "Calling",
  "Called",
  "Jurisdiction",
  "Traffic",
  "Queries",
  "Territory",
  "Route",
  "Miles",
] as const;
export type SqlColumn = (typeof SQL_COLUMNS)[number];

/** The name in the user's table of each usage column that it has. */
export type ColumnNames = Partial<Record<SqlColumn, string>>;

export interface QueryOptions {
  dialect: DialectName;
  /** Such as `calls` or `billing.calls`. A part that holds a dot goes in double quotes. */
  table: string;
  columns: ColumnNames;
  /** For rows that give none. */
  direction?: Direction;
}
