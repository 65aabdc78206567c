// An invoice, a dispute letter or a check as a PDF. The library and its font are large, so whoever needs this imports it on demand.
import pdfmake from "pdfmake/build/pdfmake";
import fonts from "pdfmake/build/vfs_fonts";
import type { InvoiceDocument } from "../../books/document";
import type { CheckReport } from "../../reports/check";
import type { DisputeLetter } from "../../reports/dispute";
import { quote } from "../../values/cell";
import { badInput } from "../../values/errors";
import { someOf } from "../../values/text";
import { checkPages } from "./pdf-check";
import { disputePages } from "./pdf-dispute";
import { invoicePages } from "./pdf-pages";

/** What the font lacks, and would print as an empty box. It has Latin with Vietnamese, Greek and Cyrillic. */
export const UNPRINTABLE =
  /[^ -~\u00a0-\u017f\u018f\u0192\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u0259\u02bc\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u0482\u048a-\u0513\u1e80-\u1e85\u1e9e\u1ea0-\u1ef9\u2010\u2011\u2013-\u2015\u2018-\u201e\u2020-\u2022\u2026\u2032\u2033\u2039\u203a\u20ac\u2116\u2122\u2212]/gu;

pdfmake.addVirtualFileSystem(fonts);
// A document names no file and no address to fetch.
pdfmake.setUrlAccessPolicy(() => false);
Object.assign(pdfmake, { localAccessPolicy: () => false });

/** What goes to another company must show its names as they are written. */
function refuseUnprintable(document: object, name: string, cure: string): void {
  const lacking = [...new Set(JSON.stringify(document).match(UNPRINTABLE))];
  if (lacking.length > 0)
    throw badInput(`${name} holds ${someOf(lacking.map(quote))}, which the PDF's font lacks. ${cure}`);
}

export async function invoicePdf(document: InvoiceDocument): Promise<Uint8Array<ArrayBuffer>> {
  refuseUnprintable(document, `Invoice ${document.number}`, "Send that one as an xlsx.");
  return new Uint8Array(await pdfmake.createPdf(invoicePages(document)).getBuffer());
}

export async function disputePdf(letter: DisputeLetter): Promise<Uint8Array<ArrayBuffer>> {
  refuseUnprintable(letter, "The letter", "Send it as an xlsx.");
  return new Uint8Array(await pdfmake.createPdf(disputePages(letter)).getBuffer());
}

/** A scanned passage may hold any sign, so one that the font lacks is given by its number, and the report says so. */
export async function checkPdf(report: CheckReport): Promise<Uint8Array<ArrayBuffer>> {
  const numbered = (sign: string) => `[U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
  const printable = (_: string, value: unknown) =>
    typeof value === "string" ? value.replace(/\s/g, " ").replace(UNPRINTABLE, numbered) : value;
  const shown = JSON.parse(JSON.stringify(report), printable) as CheckReport;
  if (JSON.stringify(shown).includes("[U+"))
    shown.basis.push(
      "A sign that this font lacks is given by its Unicode number. The xlsx report shows it as written.",
    );
  return new Uint8Array(await pdfmake.createPdf(checkPages(shown)).getBuffer());
}
