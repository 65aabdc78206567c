import type { Tariff } from "../../tariffs/schema";
import type { Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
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
  for (let index = 0; index < grid.length; index++) {
    const cells = grid[index];
    if (!Array.isArray(cells))
      throw badInput(`Row ${index + 1} of usage is not a row. Give each as an array of cells.`);
    reader.add(row.hold(cells, index + 1));
  }
  return reader.finish();
}
