import { nameKey, quote, type Grid } from "../../../values/cell";
import type { ReadingOptions } from "../../reading-options";
import { USAGE_COLUMNS, type ColumnUse, type UsageColumn } from "../../usage";
import type { Remarks } from "../../warning";
import type { Timing } from "./durations";
import { Roles, type Found } from "./roles";
import type { Start } from "./starts";

/** How a table will be read, as its opening rows show. */
export interface Plan extends Start, Remarks {
  found: Found;
  roles: Roles;
  timing: Timing;
  /** The settings that apply to this table. */
  options: ReadingOptions;
  /** The opening rows under the header. */
  rows: Grid;
  isOwnTotals: boolean;
}

export function columnUses({ headers, found }: Pick<Plan, "headers" | "found">): ColumnUse[] {
  return headers.map((header, index) => ({
    index,
    header,
    role: USAGE_COLUMNS.find((column) => found[column] === index),
  }));
}

/** A column as messages name it: `Seconds`, or `Seconds ("billsec")`. */
export function columnName({ headers, found }: Plan, column: UsageColumn): string {
  const index = found[column];
  const header = headers[index ?? -1];
  if (index !== undefined && !header) return `${column} (column ${index + 1})`;
  return !header || nameKey(header) === nameKey(column) ? column : `${column} (${quote(header)})`;
}
