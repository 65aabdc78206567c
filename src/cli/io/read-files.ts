import { readTableFile } from "../../files/read/table";
import { readUsageFile } from "../../files/read/usage";
import { RATES_TABLE, readRates, type UserRates } from "../../tables/rates";
import { readSettings, SETTINGS_TABLE, type Settings } from "../../tables/settings";
import { titleOf } from "../../tables/small/spec";
import { hasHeader, type TableSpec } from "../../tables/table";
import { interstateRates } from "../../tables/tariff-rates";
import type { Usage } from "../../tables/usage";
import { combineUsage, type NamedUsage } from "../../tables/usage/combine";
import { History } from "../../tables/usage/repeats/history";
import type { Remarks } from "../../tables/warning";
import type { Tariff } from "../../tariffs/schema";
import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { within } from "../../values/errors";
import { inputSource, refuseRepeats } from "./input";
import { withProgress } from "./progress";
import { namesTariff, readTariff } from "./read-tariff";
import { ThreadPool } from "./threads";

/**
 * Reads a small table, and names its file in any error. Its header picks its sheet, so one workbook can hold them all.
 * What only the file shows is added to `remarks`.
 */
export async function readTableAs<Table>(
  path: string,
  read: (grid: Grid) => Table,
  spec: TableSpec<string>,
  remarks?: Remarks,
  accepts = (rows: Grid) => hasHeader(rows, spec),
): Promise<Table> {
  const source = inputSource(path);
  const grid = await readTableFile(source, {
    sheet: titleOf(spec),
    accepts,
    spec,
    remarks,
  });
  return within(source.name, () => read(grid));
}

export async function settingsFrom(path: string | undefined, remarks: Remarks, billDate?: Day): Promise<Settings> {
  const read = (grid?: Grid) => readSettings(grid, billDate);
  return path === undefined ? read() : readTableAs(path, read, SETTINGS_TABLE, remarks);
}

export async function ratesFrom(path: string | undefined, remarks: Remarks): Promise<UserRates> {
  if (path === undefined) return readRates();
  if (!(await namesTariff(path))) return readTableAs(path, (grid) => readRates(grid), RATES_TABLE, remarks);
  const tariff = await readTariff(path);
  return within(path, () => readRates(interstateRates(tariff)));
}

/** Reads each file in turn, and gives them one by one and as a whole. */
export async function usageFrom(
  paths: readonly string[],
  tariff: Tariff,
  { reading }: Settings,
  threadCount: number | undefined,
): Promise<{ parts: NamedUsage[]; usage: Usage }> {
  refuseRepeats(paths);
  const history = new History();
  const parts: NamedUsage[] = [];
  const sources = paths.map(inputSource);
  const storedBytes = sources.reduce((sum, { size = 0 }) => sum + size, 0);
  const threads = new ThreadPool(storedBytes, threadCount);
  try {
    for (const file of sources) {
      const usage = await withProgress(file, (source) => readUsageFile(source, tariff, reading, { history, threads }));
      parts.push({ name: file.name, usage });
    }
  } finally {
    threads.stop();
  }
  return { parts, usage: combineUsage(parts, reading.rulings) };
}
