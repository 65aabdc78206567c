// Files for customers and for accounting, by the host's own way out.
import { invoiceDocument } from "../../books/document";
import type { InvoiceRecord } from "../../books/issued/record";
import type { JournalLine } from "../../books/journal";
import { csvText } from "../../files/write/csv";
import { JOURNAL_FIELDS, journalRecords, journalSheet, recordRows } from "../../reports/books-figures";
import { invoiceFileName, invoiceValues } from "../../reports/invoice";
import type { ValuesSheet } from "../../reports/sheet";
import { isoMonth, type Day } from "../../values/calendar";
import { badInput, TariffError } from "../../values/errors";
import { counted } from "../../values/text";
import { stopIfCancelled, type Task } from "../../workbook/task";
import type { Outlet } from "../../workbook/workbook";

export type InvoiceFormat = "pdf" | "xlsx";

const xlsxOf = async (sheet: ValuesSheet) => (await import("../../files/write/report")).reportBytes([sheet]);

export const sendSheet = async (outlet: Outlet, name: string, sheet: ValuesSheet) =>
  outlet.send(`${name}.xlsx`, await xlsxOf(sheet));

function bytesOf({ pdf }: Outlet, invoice: InvoiceRecord, format: InvoiceFormat) {
  const document = invoiceDocument(invoice);
  if (format === "xlsx") return xlsxOf(invoiceValues(document));
  if (!pdf) throw badInput("A PDF cannot be made here. Open the invoice as a workbook, and save that as a PDF.");
  return pdf(document);
}

export async function sendInvoice(outlet: Outlet, invoice: InvoiceRecord, format: InvoiceFormat): Promise<void> {
  await outlet.send(`${invoiceFileName(invoice)}.${format}`, await bytesOf(outlet, invoice, format));
}

/** One zip, with a file for each customer. An invoice that a PDF cannot show goes in as an xlsx. Resolves to what to tell. */
export async function sendInvoices(
  outlet: Outlet,
  month: Day,
  invoices: readonly InvoiceRecord[],
  format: InvoiceFormat,
  task: Task,
): Promise<string> {
  const files: Record<string, Uint8Array> = {};
  const others: string[] = [];
  for (const [index, invoice] of invoices.entries()) {
    stopIfCancelled(task);
    task.onProgress?.({ label: `Making invoice ${invoice.number}`, fraction: index / invoices.length });
    try {
      files[`${invoiceFileName(invoice)}.${format}`] = await bytesOf(outlet, invoice, format);
    } catch (error) {
      if (!(error instanceof TariffError) || format === "xlsx") throw error;
      others.push(` ${error.message} It is in the zip as one.`);
      files[`${invoiceFileName(invoice)}.xlsx`] = await bytesOf(outlet, invoice, "xlsx");
    }
    // The page must be able to draw progress and hear Cancel.
    await new Promise((resume) => setTimeout(resume));
  }
  const name = `invoices-${isoMonth(month)}.zip`;
  await outlet.send(name, new Uint8Array((await import("fflate")).zipSync(files, { level: 0 })));
  return `${name} holds ${counted(invoices.length, "invoice")}, a file for each customer.${others.join("")}`;
}

export async function sendJournal(outlet: Outlet, month: Day, lines: readonly JournalLine[]): Promise<void> {
  const name = `journal-${isoMonth(month)}`;
  if (!outlet.downloads) return sendSheet(outlet, name, journalSheet(lines));
  return outlet.send(
    `${name}.csv`,
    new TextEncoder().encode(csvText(recordRows(JOURNAL_FIELDS, journalRecords(lines)))),
  );
}
