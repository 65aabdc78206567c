import { csvText } from "../../files/write/csv";
import { totalsTable } from "../../tables/totals";
import type { Usage } from "../../tables/usage";
import { counted, countText } from "../../values/text";
import { DONE, NEEDS_ATTENTION, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { inputName, refuseRepeats } from "../io/input";
import { openOutput } from "../io/output";
import { settingsFrom, usageFrom } from "../io/read-files";
import { readTariff, tariffFile } from "../io/read-tariff";
import { tell } from "../io/streams";
import { noteLines } from "../reports/row-notes";

interface SummarizeOptions extends OutputOptionsOf<"summarize"> {
  tariff: string;
  settings?: string;
}

function rowCounts(usages: readonly Usage[]): string {
  const all = (count: "rowsRead" | "rowsBilled" | "rejectedCount" | "skippedCount") =>
    usages.reduce((total, usage) => total + usage[count], 0);
  return `${counted(all("rowsRead"), "row")} read: ${countText(all("rowsBilled"))} summed, ${countText(all("rejectedCount"))} rejected, ${countText(all("skippedCount"))} skipped.`;
}

export async function summarize(paths: string[], options: SummarizeOptions): Promise<ExitCode> {
  const output = openOutput(options, FORMATS.summarize, [tariffFile(options.tariff), options.settings, ...paths]);
  refuseRepeats(paths);
  const tariff = await readTariff(options.tariff);
  const settings = await settingsFrom(options.settings);
  const usages: Usage[] = [];
  for (const path of paths) {
    const usage = await usageFrom(path, tariff, settings);
    tell(noteLines(usage, usage.assumptions).map((line) => `${inputName(path)}: ${line}`));
    usages.push(usage);
  }
  const totals = totalsTable(usages);
  await output.write({
    csv: () => csvText(totals),
    xlsx: async () => (await import("../reports/sheets")).gridWorkbook("Usage", totals),
  });
  tell([`${output.file ? `Wrote ${output.file}. ` : ""}${rowCounts(usages)}`]);
  return usages.some(({ rejectedCount }) => rejectedCount > 0) ? NEEDS_ATTENTION : DONE;
}
