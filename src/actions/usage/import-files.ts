import { browserSource, readTableFile, readUsageFile } from "../../files/read";
import type { ReadingOptions } from "../../tables/reading-options";
import { makingTotals } from "../../tables/totals";
import type { Usage } from "../../tables/usage";
import { combineUsage } from "../../tables/usage/combine";
import { OPENING_ROWS } from "../../tables/usage/limits";
import { guessColumns, readingUsage } from "../../tables/usage/read";
import { History } from "../../tables/usage/repeats/history";
import type { Tariff } from "../../tariffs/schema";
import type { Cell, Grid } from "../../values/cell";
import { TariffError } from "../../values/errors";
import { counted } from "../../values/text";
import { mapped, paced, type Work } from "../../values/work";
import { withZeros } from "../../values/zeros";
import type { RunningTask } from "../../workbook/task";
import { usageOrRefusal, type PickedFiles, type UsageRead } from "./usage-read";

/** A sheet holds a million rows, but every edit would then send them all to BILL again. */
const MOST_CELLS = 1_000_000;
const LONGEST_CELL = 32_767;

/** A number where the text is exactly how that number prints, so that `0288` and long ids stay text. */
function typed(cell: Cell): Cell {
  const isPlain = typeof cell === "string" && /^[\d.]{1,11}$/.test(cell) && String(Number(cell)) === cell;
  return isPlain ? Number(cell) : cell;
}

/** The file's rows as a sheet can hold them, provided that they bill there exactly as the file does. */
async function rowsThatFit(file: File, usage: Usage, read: (rows: Grid) => Work<Usage>, signal: AbortSignal) {
  const mostRows = Math.floor(MOST_CELLS / Math.max(usage.columns.length, 1));
  if (usage.rowsRead >= mostRows) return undefined;
  const rows = await readTableFile(browserSource(file), { signal, mostRows });
  if (rows.some((row) => row.some((cell) => typeof cell === "string" && cell.length > LONGEST_CELL))) return undefined;
  const totals = async (one: Usage) => JSON.stringify(await paced(makingTotals([one]), signal));
  const ofFile = await totals(usage);
  const typedRows = mapped(rows, (row) => row.map(typed));
  for (const candidate of [await paced(typedRows, signal), rows]) {
    const { usage: onSheet } = await usageOrRefusal(read(candidate), signal);
    if (onSheet && (await totals(onSheet)) === ofFile) return candidate;
  }
  return undefined;
}

async function refused(
  file: File,
  { message }: TariffError,
  reading: ReadingOptions,
  signal: AbortSignal,
): Promise<UsageRead> {
  const head = await readTableFile(browserSource(file), { signal, mostRows: OPENING_ROWS }).catch(() => []);
  const refusal = message.includes(file.name) ? message : `${file.name}: ${message}`;
  return { columns: guessColumns(head, reading), usage: undefined, refusal };
}

/** Reads files of any size as streams, and works out what a sheet should get of them. */
export async function readFiles(
  { files, asTotals }: PickedFiles,
  tariff: Tariff,
  reading: ReadingOptions,
  { signal, onProgress }: RunningTask,
): Promise<UsageRead> {
  const size = files.reduce((sum, file) => sum + file.size, 0);
  const read: { file: File; usage: Usage }[] = [];
  const history = new History();
  let done = 0;
  for (const file of files) {
    const report = ({ bytes, rows }: { bytes: number; rows: number }) =>
      onProgress({ label: `Reading ${file.name}: ${counted(rows, "row")}`, fraction: (done + bytes) / (size || 1) });
    try {
      read.push({
        file,
        usage: await readUsageFile(browserSource(file), tariff, reading, { signal, onProgress: report, history }),
      });
    } catch (error) {
      if (error instanceof TariffError) return refused(file, error, reading, signal);
      throw error;
    }
    done += file.size;
  }

  const [first] = read;
  if (!first) return { columns: [], usage: undefined, refusal: "No file was chosen." };
  const usage = combineUsage(
    read.map((one) => ({ name: one.file.name, usage: one.usage })),
    reading.rulings,
  );
  const { columns } = first.usage;
  const rows =
    asTotals || files.length > 1
      ? undefined
      : await rowsThatFit(
          first.file,
          first.usage,
          (grid) => readingUsage(withZeros("typed", grid), tariff, reading),
          signal,
        );
  const imported = {
    rows: rows ?? (await paced(makingTotals([usage]), signal)),
    asTotals: !rows,
    dateColumn: columns.find(({ role }) => role === "Date")?.index,
    rejected: read.flatMap((one) => one.usage.rejected.map((note) => ({ ...note, file: one.file.name }))),
  };
  return { columns, usage, refusal: undefined, imported };
}
