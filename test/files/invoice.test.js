import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { invoicePdf, UNPRINTABLE } from "../../src/files/write/pdf";
import { reportBytes } from "../../src/files/write/report";
import { invoiceFileName, invoiceValues } from "../../src/reports/invoice";
import { MemoryBooks, minutes } from "../books/memory";
import { scratchFolder } from "../support/build";
import { pdfPages } from "../support/pdf";

async function pagesOf(document) {
  const file = join(scratchFolder(), "invoice.pdf");
  writeFileSync(file, await invoicePdf(document));
  return pdfPages(file);
}

async function documentOf(customer, usage = 1, tables = {}) {
  const books = new MemoryBooks("spectrotel", {
    customers: [{ Name: "Alpha", Address: "1 Road", ...customer }],
    ...tables,
  });
  await books.close(usage);
  return books.document("2023-07");
}

test("a long invoice has page numbers, its headings on every page, and every line", async () => {
  const charges = Array.from({ length: 120 }, (_, index) => ({
    Item: `Rack ${index}.`,
    Billed: "once",
    Quantity: 1,
    Rate: 1,
  }));
  const usage = Array.from({ length: 40 }, (_, index) => minutes(100, "2023-07-10", { "End office": `EO${index}` }));
  const pages = await pagesOf(await documentOf({}, usage, { charges }));
  expect(pages.length).toBeGreaterThan(5);
  pages.forEach((text, index) => {
    expect(text).toContain(`Invoice 202307-001, page ${index + 1} of ${pages.length}`);
    if (/Rack|Access/.test(text)) expect(text).toMatch(/(Other charges|Usage at EO\d+)\s+Description/);
  });
  expect([pages.join().match(/Rack \d+\./g).length, pages.join().match(/Usage at EO/g).length]).toEqual([120, 40]);
});

test("every character that is let through is in the font, and any other is refused by name", async () => {
  const all = Array.from({ length: 0x2300 }, (_, code) => String.fromCodePoint(code)).filter(
    (char) => !char.match(UNPRINTABLE) && /[\p{L}\p{N}]/u.test(char),
  );
  const document = await documentOf({});
  const [printed] = [(await pagesOf({ ...document, notes: [all.join(" ")] })).join().normalize("NFKC")];
  expect(all.filter((char) => !printed.includes(char.normalize("NFKC")))).toEqual([]);
  await expect(invoicePdf({ ...document, billTo: ["東京 Telecom"] })).rejects.toThrow(
    /"東" and "京", which the PDF's font lacks/,
  );
});

test("lines at a rate of zero are folded away, and our marks stay off", async () => {
  const traffic = { Territory: "Verizon", Route: "tandem", Miles: 5 };
  const usage = ["originating", "terminating"].map((Direction) =>
    minutes(1000, "2023-07-10", { ...traffic, Direction, Traffic: Direction[0] === "o" ? "8YY" : "" }),
  );
  const { sections, notes } = await documentOf({}, usage, { rates: [] });
  const lines = sections.flatMap(({ parts }) => parts.flatMap((part) => part.lines));
  expect(lines.filter(({ rate }) => rate.isZero())).toEqual([]);
  expect(notes[0]).toMatch(/usage lines at a rate of zero are not shown/);
  expect(JSON.stringify([lines, notes])).not.toContain("†");
});

test("an xlsx has the whole of a long address, and prints with its header and page numbers", async () => {
  const Address = Array.from({ length: 9 }, (_, index) => `Line ${index}`).join("; ");
  const sheet = invoiceValues(await documentOf({ Name: "A & B", Address }));
  expect(sheet.rows.map(([first]) => first)).toEqual(expect.arrayContaining(Address.split("; ")));
  const header = sheet.rows.findIndex(([first]) => first === "Description") + 1;
  const files = unzipSync(await reportBytes([sheet]));
  expect(strFromU8(files["xl/workbook.xml"])).toContain(`localSheetId="0">'Invoice'!$${header}:$${header}<`);
  expect(strFromU8(files["xl/worksheets/sheet1.xml"]).replaceAll("&amp;", "&")).toMatch(
    /<oddFooter>.*A && B.*Page &P of &N</,
  );
});

test("a file's name holds nothing that leads out of its folder", () => {
  expect(invoiceFileName({ number: "7/8", customer: "../A:B" })).toBe("invoice-7_8-_A_B");
});
