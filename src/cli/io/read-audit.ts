import { auditInvoice } from "../../audit/audit";
import type { Audit } from "../../audit/types";
import { Room } from "../../billing/room";
import { CIRCUITS_TABLE, readCharges } from "../../books/tables/charges";
import { CARRIER_INVOICE_TABLE, mayBeCarrierInvoice, readCarrierInvoice } from "../../tables/carrier-invoice";
import { INVOICES_PAID_TABLE, readInvoicesPaid } from "../../tables/invoices-paid";
import type { TableSpec } from "../../tables/table";
import { noRemarks } from "../../tables/warning";
import { isBlank, type Grid } from "../../values/cell";
import { readDay } from "../../values/read";
import { heapGb } from "./heap";
import { billFiles, type BillInputs } from "./read-bill";
import { ratesFrom, readTableAs, settingsFrom, usageFrom } from "./read-files";
import { readTariff } from "./read-tariff";

/** What `tariff audit` and `tariff dispute` both take, so that both find the same things under the same numbers. */
export interface AuditOptions extends Omit<BillInputs, "usage"> {
  usage: string;
  billDate?: string;
  circuits?: string;
  payments?: string;
}

export const auditFiles = (invoiceFile: string, options: AuditOptions) => [
  invoiceFile,
  options.circuits,
  options.payments,
  ...billFiles({ ...options, usage: [options.usage] }),
];

/** The usage is read last, so that a mistake in a small table is told at once. */
export async function readAudit(invoiceFile: string, options: AuditOptions): Promise<Audit> {
  const billDate = options.billDate === undefined ? undefined : readDay("--bill-date", options.billDate);
  const ofFiles = noRemarks();
  const tariff = await readTariff(options.tariff);
  const settings = await settingsFrom(options.settings, ofFiles, billDate);
  const readInvoice = (grid: Grid) => {
    // The audit checks this too, but reading so many lines would itself take long.
    new Room("audit", heapGb()).require(grid.filter((row) => !row.every(isBlank)).length - 1, "invoice");
    return readCarrierInvoice(grid, settings.reading);
  };
  const isInvoice = (grid: Grid) => mayBeCarrierInvoice(grid, settings.reading);
  const invoice = await readTableAs(invoiceFile, readInvoice, CARRIER_INVOICE_TABLE, ofFiles, isInvoice);
  const optional = async <Table>(path: string | undefined, read: (grid: Grid) => Table, spec: TableSpec<string>) =>
    path === undefined ? undefined : readTableAs(path, read, spec, ofFiles);
  const circuits = await optional(options.circuits, (grid) => readCharges(grid, CIRCUITS_TABLE), CIRCUITS_TABLE);
  const payments = await optional(options.payments, readInvoicesPaid, INVOICES_PAID_TABLE);
  const rates = await ratesFrom(options.rates, ofFiles);
  const { usage } = await usageFrom([options.usage], tariff, settings, options.threads);
  const audit = auditInvoice({ tariff, invoice, usage, settings, rates, circuits, payments, heapGb: heapGb() });
  return {
    ...audit,
    warnings: [...ofFiles.warnings, ...audit.warnings],
    assumptions: [...audit.assumptions, ...ofFiles.assumptions],
  };
}
