import { readTableFile, type TableFileOptions } from "../../files/read/table";
import { readUsageFile } from "../../files/read/usage";
import { isRatesTable, readRates, type UserRates } from "../../tables/rates";
import { isSettingsTable, readSettings, type Settings } from "../../tables/settings";
import type { Usage } from "../../tables/usage";
import type { Tariff } from "../../tariffs/schema";
import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { within } from "../../values/errors";
import { inputSource } from "./input";
import { withProgress } from "./progress";

/** Reads a small table, and names its file in any error. `which` picks its sheet, so one workbook can hold them all. */
export async function readTableAs<Table>(
  path: string,
  read: (grid: Grid) => Table,
  which: TableFileOptions,
): Promise<Table> {
  const source = inputSource(path);
  const grid = await readTableFile(source, which);
  return within(source.name, () => read(grid));
}

export async function settingsFrom(path: string | undefined, billDate?: Day): Promise<Settings> {
  const read = (grid?: Grid) => readSettings(grid, billDate);
  return path === undefined ? read() : readTableAs(path, read, { sheet: "Settings", accepts: isSettingsTable });
}

export async function ratesFrom(path: string | undefined): Promise<UserRates> {
  return path === undefined ? readRates() : readTableAs(path, readRates, { sheet: "Rates", accepts: isRatesTable });
}

export function usageFrom(path: string, tariff: Tariff, { reading }: Settings): Promise<Usage> {
  return withProgress(inputSource(path), (source) => readUsageFile(source, tariff, reading));
}
