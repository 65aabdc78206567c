import { billRecord, lineRecord } from "../../billing/bill-record";
import type { Bill, LineRecord } from "../../billing/types";
import { csvLines } from "../../files/write/csv";
import { billReport } from "../../reports/bill";
import { totalText } from "../../reports/bill-summary";
import { noteLines, warningLines } from "../../reports/row-notes";
import { chained, mapped } from "../../values/sequence";
import { exitCode, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { billFiles, readBill, type BillInputs } from "../io/read-bill";
import { tell } from "../io/streams";
import { billPage } from "../pages/bill-page";
import { jsonParts } from "../terminal/json";

const FIELDS: readonly (keyof LineRecord)[] = [
  "customer",
  "endOffice",
  "direction",
  "traffic",
  "jurisdiction",
  "element",
  "quantity",
  "unit",
  "rate",
  "amount",
  "source",
];

/** The header and the lines only, with the fields of the JSON form. */
function billCsv({ lines }: Bill): Generator<string> {
  const fieldsOf = (line: LineRecord) => FIELDS.map((field) => line[field]);
  return csvLines(chained<readonly (string | null)[]>([FIELDS], mapped(mapped(lines, lineRecord), fieldsOf)));
}

export async function bill(
  usage: string[],
  options: Omit<BillInputs, "usage"> & OutputOptionsOf<"bill">,
): Promise<ExitCode> {
  const inputs = { ...options, usage };
  const output = openOutput(options, FORMATS.bill, billFiles(inputs));
  const made = await readBill(inputs);
  await output.write({
    table: (style) => billPage(made, style),
    csv: () => billCsv(made),
    json: () => jsonParts(billRecord(made)),
    xlsx: () => billReport(made),
  });
  if (output.format === "csv") tell(noteLines(made.usage, made.assumptions));
  if (output.format === "csv" || output.file) tell(made.incomplete.map((reason) => `incomplete: ${reason}`));
  if (output.format === "csv" || output.file) tell(warningLines(made));
  if (output.file) tell([`Wrote ${output.file}. ${totalText(made)}`]);
  return exitCode(made.incomplete.length === 0, made.warnings, options.strict);
}
