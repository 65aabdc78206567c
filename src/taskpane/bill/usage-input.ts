import type { ReadingOptions } from "../../tables/reading-options";
import type { ColumnUse, RowNote, Usage } from "../../tables/usage";
import { guessColumns, readUsage } from "../../tables/usage/read";
import type { Tariff } from "../../tariffs/schema";
import type { Grid } from "../../values/cell";
import type { Area, Workbook } from "../../workbook/workbook";
import type { RunningTask } from "../hooks/use-action";
import { readSource, type Source } from "../state/source";
import { attempt } from "./answers";

export interface PickedFiles {
  files: readonly File[];
  /** Sums the calls by day even when they would fit on a sheet. */
  asTotals: boolean;
}

export type UsageInput = { source: Source } | PickedFiles;

/** Usage that was read, or refused as a whole. Either way its columns are known, so that they can be corrected. */
export interface UsageRead {
  columns: ColumnUse[];
  usage: Usage | undefined;
  refusal: string | undefined;
  /** Where the rows are, when they are in the workbook. */
  area?: Area;
  /** What importing the files would write. */
  imported?: { rows: Grid; asTotals: boolean; dateColumn?: number; rejected: (RowNote & { file: string })[] };
}

export async function readUsageInput(
  workbook: Workbook,
  input: UsageInput,
  tariff: Tariff,
  reading: ReadingOptions,
  task: RunningTask,
): Promise<UsageRead> {
  if ("files" in input) return (await import("./import-files")).readFiles(input, tariff, reading, task);
  const { grid, area } = await readSource(workbook, input.source, task);
  const { value: usage, error: refusal } = attempt(() => readUsage(grid, tariff, reading));
  return { columns: usage?.columns ?? guessColumns(grid, reading), usage, refusal, area };
}
