import type { ReadingOptions } from "../../tables/reading-options";
import { guessColumns, readingUsage } from "../../tables/usage/read";
import type { Tariff } from "../../tariffs/schema";
import { readSource, type Reading, type Source } from "../../workbook/source";
import type { RunningTask } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { usageOrRefusal, type PickedFiles, type UsageRead } from "./usage-read";

export type UsageInput = { source: Source } | PickedFiles;

export async function readUsageInput(
  workbook: Workbook,
  input: UsageInput,
  tariff: Tariff,
  reading: ReadingOptions,
  task: RunningTask & Reading,
): Promise<UsageRead> {
  if ("files" in input) return (await import("./import-files")).readFiles(input, tariff, reading, task);
  const { grid, area } = await readSource(workbook, input.source, task);
  const { usage, refusal } = await usageOrRefusal(readingUsage(grid, tariff, reading), task.signal);
  return { columns: usage?.columns ?? guessColumns(grid, reading), usage, refusal, area };
}
