import { auditInvoice } from "../../audit/audit";
import type { Audit } from "../../audit/types";
import { CARRIER_INVOICE_TABLE, readCarrierInvoice } from "../../tables/carrier-invoice";
import { noRemarks } from "../../tables/warning";
import type { Grid } from "../../values/cell";
import { readDay } from "../../values/read";
import { billFiles, type BillInputs } from "./read-bill";
import { ratesFrom, readTableAs, settingsFrom, usageFrom } from "./read-files";
import { readTariff } from "./read-tariff";

/** What `tariff audit` and `tariff dispute` both take, so that both find the same things under the same numbers. */
export interface AuditOptions extends Omit<BillInputs, "usage"> {
  usage: string;
  billDate?: string;
}

export const auditFiles = (invoiceFile: string, options: AuditOptions) => [
  invoiceFile,
  ...billFiles({ ...options, usage: [options.usage] }),
];

/** The usage is read last, so that a mistake in a small table is told at once. */
export async function readAudit(invoiceFile: string, options: AuditOptions): Promise<Audit> {
  const billDate = options.billDate === undefined ? undefined : readDay("--bill-date", options.billDate);
  const ofFiles = noRemarks();
  const tariff = await readTariff(options.tariff);
  const settings = await settingsFrom(options.settings, ofFiles, billDate);
  const readInvoice = (grid: Grid) => readCarrierInvoice(grid, settings.reading);
  const invoice = await readTableAs(invoiceFile, readInvoice, CARRIER_INVOICE_TABLE, ofFiles);
  const rates = await ratesFrom(options.rates, ofFiles);
  const { usage } = await usageFrom([options.usage], tariff, settings);
  const audit = auditInvoice({ tariff, invoice, usage, settings, rates });
  return {
    ...audit,
    warnings: [...ofFiles.warnings, ...audit.warnings],
    assumptions: [...audit.assumptions, ...ofFiles.assumptions],
  };
}
