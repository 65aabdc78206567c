import { join } from "node:path";
import { closedMonth } from "../../books/books";
import { invoiceDocument, type InvoiceDocument } from "../../books/document";
import { invoiceFileName, invoiceValues } from "../../reports/invoice";
import { TariffError } from "../../values/errors";
import { readMonth } from "../../values/read";
import { counted } from "../../values/text";
import { DONE, NEEDS_ATTENTION, type ExitCode } from "../exit-codes";
import { tell } from "../io/streams";
import { makeFolder } from "./new";
import { openBooks } from "./read";
import { save } from "./store";

const WRITERS = {
  pdf: async (document: InvoiceDocument) => (await import("../../files/write/pdf")).invoicePdf(document),
  xlsx: async (document: InvoiceDocument) =>
    (await import("../../files/write/report")).reportBytes([invoiceValues(document)]),
};

/** One that cannot be made does not keep the others back. */
export async function invoices(
  path: string,
  { month, out, format }: { month: string; out: string; format: keyof typeof WRITERS },
): Promise<ExitCode> {
  const wanted = readMonth("--month", month);
  const { invoices: all } = closedMonth((await openBooks(path)).issued, wanted);
  makeFolder(out);
  const failures: string[] = [];
  for (const invoice of all) {
    const bytes = await WRITERS[format](invoiceDocument(invoice)).catch((error: unknown) => {
      if (!(error instanceof TariffError)) throw error;
      failures.push(`not written: ${error.message}`);
    });
    if (bytes) save(join(out, `${invoiceFileName(invoice)}.${format}`), bytes);
  }
  tell([...failures, `Wrote ${counted(all.length - failures.length, "invoice")} to ${out}.`]);
  return failures.length === 0 ? DONE : NEEDS_ATTENTION;
}
