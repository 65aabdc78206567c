import { billRecord } from "../../billing/bill-record";
import { exitCode, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { billFiles, readBill, type BillInputs } from "../io/read-bill";
import { tell } from "../io/streams";
import { billCsv } from "../reports/bill-csv";
import { billPage } from "../reports/bill-page";
import { totalText } from "../reports/bill-summary";
import { jsonText } from "../reports/json";
import { noteLines, warningLines } from "../reports/row-notes";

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
    json: () => jsonText(billRecord(made)),
    xlsx: async () => (await import("../reports/bill-workbook")).billWorkbook(made),
  });
  if (output.format === "csv") tell(noteLines(made.usage, made.assumptions));
  if (output.format === "csv" || output.file) tell(made.incomplete.map((reason) => `incomplete: ${reason}`));
  if (output.format === "csv" || output.file) tell(warningLines(made));
  if (output.file) tell([`Wrote ${output.file}. ${totalText(made)}`]);
  return exitCode(made.incomplete.length === 0, made.warnings, options.strict);
}
