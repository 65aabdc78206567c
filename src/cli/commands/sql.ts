import { Option } from "commander";
import { warningLines } from "../../reports/row-notes";
import { SQL_COLUMNS, type QueryRequest, type SqlColumn } from "../../sql/options";
import { totalsQuery } from "../../sql/query";
import { queryOptions } from "../../sql/settings";
import { noRemarks } from "../../tables/warning";
import { DONE, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { settingsFrom } from "../io/read-files";
import { readTariff, tariffFile } from "../io/read-tariff";
import { tell } from "../io/streams";
import { columnFlag } from "../options";

interface SqlOptions extends OutputOptionsOf<"sql">, Omit<QueryRequest, "columns"> {
  tariff: string;
  settings?: string;
  [column: `${string}Column`]: string | undefined;
}

export async function sql(options: SqlOptions): Promise<ExitCode> {
  const output = openOutput(options, FORMATS.sql, [tariffFile(options.tariff), options.settings]);
  const tariff = await readTariff(options.tariff);
  const ofFile = noRemarks();
  const settings = await settingsFrom(options.settings, ofFile);
  const named = (column: SqlColumn) => options[new Option(columnFlag(column)).attributeName() as `${string}Column`];
  const columns = Object.fromEntries(SQL_COLUMNS.map((column) => [column, named(column)]));
  const { dialect, table, direction } = options;
  const query = totalsQuery(tariff, queryOptions(tariff, { dialect, table, direction, columns }, settings.reading));
  tell([ofFile, settings].flatMap(warningLines));
  await output.write({ sql: () => query });
  return DONE;
}
