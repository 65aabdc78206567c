import type { Tariff } from "../../tariffs/schema";
import type { Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { atOnce, inBatches, type Work } from "../../values/work";
import type { ReadingOptions } from "../reading-options";
import type { Usage } from "../usage";
import { doubtZeros } from "./doubts/zeros";
import { OPENING_ROWS, WHOLLY_COMPARED } from "./limits";
import { UsageReader } from "./reader";
import { History } from "./repeats/history";
import { Row } from "./row";

export { guessColumns, isUsageTable } from "./layout/recognise";

export function* readingUsage(grid: Grid, tariff: Tariff, options: ReadingOptions): Work<Usage> {
  const part = { name: "", history: new History(), isLarge: grid.length > WHOLLY_COMPARED.rows };
  const reader = new UsageReader(grid.slice(0, OPENING_ROWS), tariff, options, part);
  const row = new Row();
  yield* inBatches(grid.length, (start, end) => {
    for (let index = start; index < end; index++) {
      const cells = grid[index];
      if (!Array.isArray(cells))
        throw badInput(`Row ${index + 1} of usage is not a row. Give each as an array of cells.`);
      reader.add(row.hold(cells, index + 1));
    }
  });
  const usage = reader.finish();
  doubtZeros(grid, usage, reader.timeless);
  return usage;
}

/** Sums a range of calls or totals into groups. Throws `#VALUE!` when the table as a whole cannot be read. */
export const readUsage = (grid: Grid, tariff: Tariff, options: ReadingOptions): Usage =>
  atOnce(readingUsage(grid, tariff, options));
