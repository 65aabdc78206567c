import { auditRecord } from "../../audit/record";
import { auditRows, verdict } from "../../audit/rows";
import { csvLines } from "../../files/write/csv";
import { auditReport } from "../../reports/audit";
import { noteLines, warningLines } from "../../reports/row-notes";
import { exitCode, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { auditFiles, readAudit, type AuditOptions } from "../io/read-audit";
import { tell } from "../io/streams";
import { auditPage } from "../pages/audit-page";
import { jsonParts } from "../terminal/json";

export async function audit(invoiceFile: string, options: AuditOptions & OutputOptionsOf<"audit">): Promise<ExitCode> {
  const output = openOutput(options, FORMATS.audit, auditFiles(invoiceFile, options));
  const result = await readAudit(invoiceFile, options);
  const { rejected, rejectedCount, skipped } = result.bill.usage;
  await output.write({
    table: (style) => auditPage(result, style),
    csv: () => csvLines(auditRows(result)),
    json: () => jsonParts({ ...auditRecord(result), rejected, rejectedCount, skipped }),
    xlsx: () => auditReport(result),
  });
  if (output.format === "csv") tell(noteLines(result.bill.usage, []));
  if (output.file) tell([...warningLines(result), `Wrote ${output.file}. ${verdict(result)}`]);
  return exitCode(result.findings.length === 0 && result.complete, result.warnings, options.strict);
}
