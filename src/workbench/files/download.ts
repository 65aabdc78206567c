import type { Outlet } from "../../workbook/workbook";

/** Long enough for the browser to have taken the data. */
const KEEP_MS = 60_000;

export function download(name: string, contents: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(contents);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}

export const DOWNLOADS: Outlet = {
  downloads: true,
  send: async (name, bytes) => download(name, new Blob([bytes])),
  pdf: async (invoice) => (await import("../../files/write/pdf")).invoicePdf(invoice),
  checkPdf: async (report) => (await import("../../files/write/pdf")).checkPdf(report),
  disputePdf: async (letter) => (await import("../../files/write/pdf")).disputePdf(letter),
};
