import { auditInvoice } from "../../audit/audit";
import type { Audit } from "../../audit/types";
import { disputeSheet } from "../../reports/audit";
import { readCarrierInvoice } from "../../tables/carrier-invoice";
import { readRates } from "../../tables/rates";
import { namesIn } from "../../tables/reading-options";
import { readSettings } from "../../tables/settings";
import { readUsage } from "../../tables/usage/read";
import type { Tariff } from "../../tariffs/schema";
import { address, type Area } from "../../values/address";
import type { Day } from "../../values/calendar";
import type { Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { compareText } from "../../values/text";
import { withZeros } from "../../values/zeros";
import { readSource, type Source } from "../../workbook/source";
import { stopIfCancelled, type Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { writeOnce } from "../../workbook/write-once";

export interface AuditInputs {
  invoice: Source;
  usage: Source;
  settings: Source | undefined;
  rates: Source | undefined;
  billDate: Day | undefined;
  /** Checks the invoice against this customer's usage alone. */
  customer: string | undefined;
}

export interface AuditRun {
  audit: Audit;
  inputs: AuditInputs;
  /** Everyone whom the usage names. */
  customers: string[];
  /** The cells of a row, by the number that the audit gives it. */
  invoiceRow(row: number): Area;
  usageRow(row: number): Area;
}

/** The readers look for a header among the first rows, so only a few empty ones can be put above it. */
const MOST_PADDING = 25;

/** A source's rows, under enough empty ones that the readers' row numbers are the sheet's own. */
async function readNumbered(workbook: Workbook, source: Source, task: Task) {
  const { grid, area } = await readSource(workbook, source, task);
  const padding = area.row <= MOST_PADDING ? area.row : 0;
  return {
    grid: withZeros("typed", [...Array.from({ length: padding }, (): Grid[number] => []), ...grid]),
    rowArea: (row: number): Area => ({ ...area, row: area.row - padding + row - 1, height: 1 }),
    notes: padding === area.row ? [] : [`Rows of ${address(area)} are counted from its first row, not the sheet's.`],
  };
}

/** Reads the tables as they are now, bills the usage, and checks the invoice against that bill. */
export async function runAudit(workbook: Workbook, tariff: Tariff, inputs: AuditInputs, task: Task): Promise<AuditRun> {
  if (await workbook.uses1904Dates()) {
    throw badInput(
      "This workbook counts dates from 1904, so its usage would be priced four years early. Use a workbook that counts from 1900.",
    );
  }
  const read = (source: Source) => readNumbered(workbook, source, task);
  const settingsRows = inputs.settings && (await read(inputs.settings));
  const settings = readSettings(settingsRows?.grid, inputs.billDate);
  const invoiceRows = await read(inputs.invoice);
  const invoice = readCarrierInvoice(invoiceRows.grid, settings.reading);
  if (invoice.lines.length === 0) throw badInput(`${inputs.invoice.name} has no lines under its header. Fill them in.`);
  const ratesRows = inputs.rates && (await read(inputs.rates));
  const rates = readRates(ratesRows?.grid);
  const usageRows = await read(inputs.usage);
  stopIfCancelled(task);

  const usage = readUsage(usageRows.grid, tariff, settings.reading);
  const audit = auditInvoice({ tariff, invoice, usage, settings, rates, customer: inputs.customer });
  const notes = [invoiceRows, usageRows, settingsRows, ratesRows].flatMap((rows) => rows?.notes ?? []);
  return {
    audit: { ...audit, assumptions: [...audit.assumptions, ...notes] },
    inputs,
    customers: [...namesIn(usage.groups).customers].sort(compareText),
    invoiceRow: invoiceRows.rowArea,
    usageRow: usageRows.rowArea,
  };
}

export const writeDispute = (workbook: Workbook, { audit, inputs }: AuditRun, task: Task) =>
  writeOnce(workbook, disputeSheet(audit, inputs), task);
