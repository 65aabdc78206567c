import { auditInvoice } from "../../billing/audit";
import { auditRecord } from "../../billing/audit/record";
import { auditRows, verdict } from "../../billing/audit/rows";
import { csvText } from "../../files/write/csv";
import { isInvoiceTable, readInvoice } from "../../tables/invoice";
import { readDay } from "../../values/read";
import { DONE, NEEDS_ATTENTION, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { billFiles, readBill, type BillInputs } from "../io/read-bill";
import { readTableAs } from "../io/read-files";
import { tell } from "../io/streams";
import { auditPage } from "../reports/audit-page";
import { jsonText } from "../reports/json";
import { noteLines } from "../reports/row-notes";

interface AuditOptions extends BillInputs, OutputOptionsOf<"audit"> {
  billDate?: string;
}

export async function audit(invoiceFile: string, options: AuditOptions): Promise<ExitCode> {
  const billDate = options.billDate === undefined ? undefined : readDay("--bill-date", options.billDate);
  const output = openOutput(options, FORMATS.audit, [invoiceFile, ...billFiles(options)]);
  const invoice = await readTableAs(invoiceFile, readInvoice, { sheet: "Invoice", accepts: isInvoiceTable });
  const result = auditInvoice(await readBill(options, billDate), invoice);
  const { rejected, rejectedCount, skipped } = result.bill.usage;
  await output.write({
    table: (style) => auditPage(result, style),
    csv: () => csvText(auditRows(result)),
    json: () => jsonText({ ...auditRecord(result), rejected, rejectedCount, skipped }),
    xlsx: async () => (await import("../reports/audit-workbook")).auditWorkbook(result),
  });
  if (output.format === "csv") tell(noteLines(result.bill.usage, []));
  if (output.file) tell([`Wrote ${output.file}. ${verdict(result)}`]);
  return result.findings.length === 0 && result.complete ? DONE : NEEDS_ATTENTION;
}
