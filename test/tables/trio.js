// Bills usage, settings and rates that are given as files, as the command does.
import { buildBill } from "../../src/billing/bill";
import { readTableFile, readUsageFile } from "../../src/files/read";
import { RATES_TABLE, readRates } from "../../src/tables/rates";
import { readSettings, SETTINGS_TABLE } from "../../src/tables/settings";
import { combineUsage } from "../../src/tables/usage/combine";
import { History } from "../../src/tables/usage/repeats/history";
import { csv, fileOf, VIRGINIA } from "./support";

const sourceOf = (table) => fileOf(Array.isArray(table) ? csv(table) : table);

/** Each table is rows or a file's bytes. `usage` is a list of them. */
export async function billOf({ usage, settings, rates }) {
  const terms = readSettings(settings && (await readTableFile(sourceOf(settings), { spec: SETTINGS_TABLE })));
  const own = readRates(rates && (await readTableFile(sourceOf(rates), { spec: RATES_TABLE })));
  const history = new History();
  const parts = [];
  for (const [at, table] of usage.entries()) {
    const name = `${at + 1}.csv`;
    parts.push({
      name,
      usage: await readUsageFile({ ...sourceOf(table), name }, VIRGINIA, terms.reading, { history }),
    });
  }
  return buildBill(VIRGINIA, combineUsage(parts, terms.reading.rulings), terms, own);
}
