import { auditInvoice } from "../../audit/audit";
import { auditRecord } from "../../audit/record";
import { auditRows, verdict } from "../../audit/rows";
import { csvText } from "../../files/write/csv";
import { auditReport } from "../../reports/audit";
import { noteLines, warningLines } from "../../reports/row-notes";
import { CARRIER_INVOICE_TABLE, readCarrierInvoice } from "../../tables/carrier-invoice";
import { noRemarks } from "../../tables/warning";
import type { Grid } from "../../values/cell";
import { readDay } from "../../values/read";
import { exitCode, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { openOutput } from "../io/output";
import { billFiles, type BillInputs } from "../io/read-bill";
import { ratesFrom, readTableAs, settingsFrom, usageFrom } from "../io/read-files";
import { readTariff } from "../io/read-tariff";
import { tell } from "../io/streams";
import { auditPage } from "../pages/audit-page";
import { jsonText } from "../terminal/json";

interface AuditOptions extends Omit<BillInputs, "usage">, OutputOptionsOf<"audit"> {
  usage: string;
  billDate?: string;
}

export async function audit(invoiceFile: string, options: AuditOptions): Promise<ExitCode> {
  const billDate = options.billDate === undefined ? undefined : readDay("--bill-date", options.billDate);
  const inputs = { ...options, usage: [options.usage] };
  const output = openOutput(options, FORMATS.audit, [invoiceFile, ...billFiles(inputs)]);
  const ofFiles = noRemarks();
  const tariff = await readTariff(options.tariff);
  const settings = await settingsFrom(options.settings, ofFiles, billDate);
  const readInvoice = (grid: Grid) => readCarrierInvoice(grid, settings.reading);
  const invoice = await readTableAs(invoiceFile, readInvoice, CARRIER_INVOICE_TABLE, ofFiles);
  const rates = await ratesFrom(options.rates, ofFiles);
  const { usage } = await usageFrom(inputs.usage, tariff, settings);
  const audited = auditInvoice({ tariff, invoice, usage, settings, rates });
  const result = {
    ...audited,
    warnings: [...ofFiles.warnings, ...audited.warnings],
    assumptions: [...audited.assumptions, ...ofFiles.assumptions],
  };
  const { rejected, rejectedCount, skipped } = result.bill.usage;
  await output.write({
    table: (style) => auditPage(result, style),
    csv: () => csvText(auditRows(result)),
    json: () => jsonText({ ...auditRecord(result), rejected, rejectedCount, skipped }),
    xlsx: () => auditReport(result),
  });
  if (output.format === "csv") tell(noteLines(result.bill.usage, []));
  if (output.file) tell([...warningLines(result), `Wrote ${output.file}. ${verdict(result)}`]);
  return exitCode(result.findings.length === 0 && result.complete, result.warnings, options.strict);
}
