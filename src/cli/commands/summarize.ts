import { csvLines } from "../../files/write/csv";
import { gridSheet } from "../../reports/page";
import { noteLines, warningLines } from "../../reports/row-notes";
import { totalsTable } from "../../tables/totals";
import type { Usage } from "../../tables/usage";
import { noRemarks } from "../../tables/warning";
import { counted, countText } from "../../values/text";
import { exitCode, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { settingsFrom, usageFrom } from "../io/read-files";
import { readTariff, tariffFile } from "../io/read-tariff";
import { tell } from "../io/streams";

interface SummarizeOptions extends OutputOptionsOf<"summarize"> {
  tariff: string;
  settings?: string;
  strict?: boolean;
  threads?: number;
}

function rowCounts({ rowsRead, rowsBilled, rejectedCount, skippedCount }: Usage): string {
  return `${counted(rowsRead, "row")} read: ${countText(rowsBilled)} summed, ${countText(rejectedCount)} rejected, ${countText(skippedCount)} skipped.`;
}

export async function summarize(paths: string[], options: SummarizeOptions): Promise<ExitCode> {
  const output = openOutput(options, FORMATS.summarize, [tariffFile(options.tariff), options.settings, ...paths]);
  const tariff = await readTariff(options.tariff);
  const settings = await settingsFrom(options.settings, noRemarks());
  const { parts, usage } = await usageFrom(paths, tariff, settings, options.threads);
  for (const part of parts) tell(noteLines(part.usage, part.usage.assumptions).map((line) => `${part.name}: ${line}`));
  tell(warningLines(usage));
  const totals = totalsTable([usage]);
  await output.write({
    csv: () => csvLines(totals),
    xlsx: () => [gridSheet("Usage", totals)],
  });
  tell([`${output.file ? `Wrote ${output.file}. ` : ""}${rowCounts(usage)}`]);
  return exitCode(usage.rejectedCount === 0, usage.warnings, options.strict);
}
