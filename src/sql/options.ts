import type { DurationUnit, ReadingOptions } from "../tables/reading-options";
import { USAGE_COLUMNS, type UsageColumn } from "../tables/usage";
import type { Direction } from "../values/traffic";

export const DIALECT_NAMES = ["duckdb", "postgresql", "spark", "trino"] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

const OF_TOTALS = "The query reads calls, and only a table of totals has that column.";

/** The usage columns that the query cannot read, and what to do about each. */
export const FILES_ONLY = {
  "Call id": "The query does not look for repeated calls. Leave them out in a view.",
  "Time zone":
    "One unknown zone would stop the query. Make a timestamp with a zone in a view, or use the setting Time zone.",
  Rejected: OF_TOTALS,
  Warning: OF_TOTALS,
  Skipped: OF_TOTALS,
  Reason: OF_TOTALS,
} satisfies Partial<Record<UsageColumn, string>>;

/** The usage columns that the query can read. */
export type SqlColumn = Exclude<UsageColumn, keyof typeof FILES_ONLY>;
export const SQL_COLUMNS = USAGE_COLUMNS.filter((column): column is SqlColumn => !(column in FILES_ONLY));

/** The name in the user's table of each usage column that it has. */
export type ColumnNames = Partial<Record<SqlColumn, string>>;

/** What the command's options say. A column's name may be `none`. */
export interface QueryRequest {
  dialect: DialectName;
  /** Such as `calls` or `billing.calls`. A part that holds a dot goes in double quotes. */
  table: string;
  columns: ColumnNames;
  /** For rows that give none. */
  direction?: Direction | undefined;
}

/** The request and the settings as one. */
export interface QueryOptions
  extends QueryRequest, Pick<ReadingOptions, "dateOrder" | "decimalMark" | "zone" | "rulings" | "hasDirection"> {
  /** `End time` when the time is the span between two moments. */
  timing: { column: SqlColumn; unit: DurationUnit };
  /** The customers whose rows take another direction than `direction`. */
  customerDirections: readonly (readonly [customer: string, direction: Direction])[];
}
