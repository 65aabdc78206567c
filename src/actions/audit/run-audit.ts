import { auditInvoice } from "../../audit/audit";
import type { Audit } from "../../audit/types";
import { CIRCUITS_TABLE, readCharges } from "../../books/tables/charges";
import { auditSheet } from "../../reports/audit";
import { overchargesOf, type Overcharge } from "../../reports/dispute-charges";
import { readCarrierInvoice } from "../../tables/carrier-invoice";
import { readInvoicesPaid } from "../../tables/invoices-paid";
import { readRates } from "../../tables/rates";
import { namesIn } from "../../tables/reading-options";
import { readSettings } from "../../tables/settings";
import { readUsage } from "../../tables/usage/read";
import type { Tariff } from "../../tariffs/schema";
import type { Area } from "../../values/address";
import type { Day } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { compareText } from "../../values/text";
import type { Source } from "../../workbook/source";
import { stopIfCancelled, type Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { writeOnce } from "../../workbook/write-once";
import { readNumbered, refuse1904Dates } from "../numbered-rows";

export interface AuditInputs {
  invoice: Source;
  usage: Source;
  settings: Source | undefined;
  rates: Source | undefined;
  circuits: Source | undefined;
  payments: Source | undefined;
  billDate: Day | undefined;
  /** Checks the invoice against this customer's usage alone. */
  customer: string | undefined;
}

export interface AuditRun {
  audit: Audit;
  /** What may be ticked for a letter. */
  overcharges: Overcharge[];
  inputs: AuditInputs;
  /** Everyone whom the usage names. */
  customers: string[];
  /** The cells of a row, by the number that the audit gives it. */
  invoiceRow(row: number): Area;
  usageRow(row: number): Area;
}

/** Reads the tables as they are now, bills the usage, and checks the invoice against that bill. */
export async function runAudit(workbook: Workbook, tariff: Tariff, inputs: AuditInputs, task: Task): Promise<AuditRun> {
  await refuse1904Dates(workbook, "its usage would be priced");
  const read = (source: Source) => readNumbered(workbook, source, task);
  const settingsRows = inputs.settings && (await read(inputs.settings));
  const settings = readSettings(settingsRows?.grid, inputs.billDate);
  const invoiceRows = await read(inputs.invoice);
  const invoice = readCarrierInvoice(invoiceRows.grid, settings.reading);
  if (invoice.lines.length === 0) throw badInput(`${inputs.invoice.name} has no lines under its header. Fill them in.`);
  const ratesRows = inputs.rates && (await read(inputs.rates));
  const rates = readRates(ratesRows?.grid);
  const circuitsRows = inputs.circuits && (await read(inputs.circuits));
  const circuits = circuitsRows && readCharges(circuitsRows.grid, CIRCUITS_TABLE);
  const paymentsRows = inputs.payments && (await read(inputs.payments));
  const payments = paymentsRows && readInvoicesPaid(paymentsRows.grid);
  const usageRows = await read(inputs.usage);
  stopIfCancelled(task);

  const usage = readUsage(usageRows.grid, tariff, settings.reading);
  const audit = auditInvoice({
    tariff,
    invoice,
    usage,
    settings,
    rates,
    circuits,
    payments,
    customer: inputs.customer,
  });
  const notes = [invoiceRows, usageRows, settingsRows, ratesRows, circuitsRows, paymentsRows].flatMap(
    (rows) => rows?.notes ?? [],
  );
  return {
    audit: { ...audit, assumptions: [...audit.assumptions, ...notes] },
    overcharges: overchargesOf(audit),
    inputs,
    customers: [...namesIn(usage.groups).customers].sort(compareText),
    invoiceRow: invoiceRows.rowArea,
    usageRow: usageRows.rowArea,
  };
}

export const writeAudit = (workbook: Workbook, { audit }: AuditRun, task: Task) =>
  writeOnce(workbook, auditSheet(audit), task);
