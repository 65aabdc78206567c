// Picks the invoice that a sheet shows.
import { customerKey } from "../tables/customer";
import type { Day } from "../values/calendar";
import { nameKey, quote } from "../values/cell";
import { notAvailable } from "../values/errors";
import { monthText } from "../values/format";
import { someOf } from "../values/text";
import { closedMonth, openMonth, type Books } from "./books";
import { invoiceDocument, type InvoiceDocument } from "./document";
import type { InvoiceRecord } from "./issued/record";
import type { Draft, DraftInvoice } from "./month/draft";

function draftDocument(invoice: DraftInvoice): InvoiceDocument {
  const { causes } = invoice;
  const document = invoiceDocument(
    invoice,
    causes.length > 0 ? "INCOMPLETE DRAFT: see the notes" : "DRAFT: not issued",
  );
  return { ...document, notes: [...causes, ...document.notes] };
}

/** By code, name, BAN or invoice number. With none of them, the month's first. */
function invoiceOf<Invoice extends InvoiceRecord>(invoices: readonly Invoice[], wanted: string, month: Day): Invoice {
  const found = wanted
    ? (invoices.find(({ customer }) => customerKey(customer) === customerKey(wanted)) ??
      invoices.find(({ name, ban, number }) =>
        [name, ban, number].some((one) => one && nameKey(one) === nameKey(wanted)),
      ))
    : invoices[0];
  if (found) return found;
  const others = someOf(
    invoices.map(({ customer }) => quote(customer)),
    10,
  );
  throw notAvailable(
    `${monthText(month)} has no invoice${wanted && ` for ${quote(wanted)}`}.${others && ` It has them for ${others}.`}`,
  );
}

/** A customer's invoice for a closed month, or for the open one, which is the default. */
export function shownInvoice(books: Books, customer: string, month: Day | undefined, draft: () => Draft) {
  if (month !== undefined && month !== openMonth(books)?.month) {
    const invoice = invoiceOf(closedMonth(books.issued, month).invoices, customer, month);
    return { invoice, document: invoiceDocument(invoice) };
  }
  const { invoices, month: open } = draft();
  const invoice = invoiceOf(invoices, customer, open);
  return { invoice, document: draftDocument(invoice) };
}
