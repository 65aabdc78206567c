// The commands about tariffs themselves.
import { csvText } from "../../files/write/csv";
import { tariffSheet } from "../../reports/tariff-sheet";
import { TARIFFS } from "../../tariffs/catalogue";
import { tariffJsonSchema } from "../../tariffs/json-schema";
import { tariffToRange } from "../../tariffs/range-form";
import { DONE, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { readTariff, tariffFile } from "../io/read-tariff";
import { jsonText } from "../terminal/json";
import { Page } from "../terminal/page";
import type { Style } from "../terminal/style";

function listPage(style: Style): string {
  const rows = TARIFFS.map(({ id, carrier, state, holds = "" }) => ({ cells: [id, carrier, state, holds] }));
  const columns = [{ header: "Id" }, { header: "Carrier" }, { header: "State" }];
  return new Page(style).table([...columns, { header: "What the copy holds", kind: "wraps" }], rows).toString();
}

export async function list(options: OutputOptionsOf<"list">): Promise<ExitCode> {
  await openOutput(options, FORMATS.list).write({
    table: listPage,
    json: () =>
      jsonText({
        tariffs: TARIFFS.map(({ id, carrier, company, state, filing, holds }) => {
          return { id, carrier, company, state, filing, holds };
        }),
      }),
  });
  return DONE;
}

export async function exportTariff(name: string, options: OutputOptionsOf<"export">): Promise<ExitCode> {
  const output = openOutput(options, FORMATS.export, [tariffFile(name)]);
  const tariff = await readTariff(name);
  await output.write({
    json: () => jsonText(tariff),
    csv: () => csvText(tariffToRange(tariff)),
    xlsx: () => [tariffSheet("Tariff", tariff)],
  });
  return DONE;
}

export async function schema(options: OutputOptionsOf<"schema">): Promise<ExitCode> {
  await openOutput(options, FORMATS.schema).write({ json: () => jsonText(tariffJsonSchema()) });
  return DONE;
}
