import { namesIn } from "../../tables/reading-options";
import { readSettings, type Settings } from "../../tables/settings";
import type { Tariff } from "../../tariffs/schema";
import { startOfMonth, type Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { readAccountTables, type AccountTable, type AccountTables } from "../tables";
import { readUsageLines, type UsageLines } from "./usage-lines";

type LedgerGrids = { bill: Grid; settings: Grid } & Partial<Record<AccountTable, Grid | undefined>>;

/** LEDGER's arguments, read. */
export interface LedgerInputs {
  tariff: Tariff;
  /** Its first day. */
  month: Day;
  usage: UsageLines;
  settings: Settings;
  tables: AccountTables;
}

export function readLedgerInputs(tariff: Tariff, day: Day, grids: LedgerGrids): LedgerInputs {
  const usage = readUsageLines(grids.bill);
  const settings = readSettings(grids.settings).knowing(namesIn(usage.lines));
  return { tariff, month: startOfMonth(day), usage, settings, tables: readAccountTables(tariff, grids) };
}
