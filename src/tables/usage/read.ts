import type { Tariff } from "../../tariffs/schema";
import type { Grid } from "../../values/cell";
import type { ReadingOptions } from "../reading-options";
import type { Usage } from "../usage";
import { OPENING_ROWS } from "./limits";
import { UsageReader } from "./reader";
import { Row } from "./row";

export { isUsageTable } from "./plan";

/** Sums a range of calls or totals into groups. Throws `#VALUE!` when the table as a whole cannot be read. */
export function readUsage(grid: Grid, tariff: Tariff, options: ReadingOptions): Usage {
  const reader = new UsageReader(grid.slice(0, OPENING_ROWS), tariff, options);
  const row = new Row();
  for (let index = 0; index < grid.length; index++) reader.add(row.hold(grid[index] ?? [], index + 1));
  return reader.finish();
}
