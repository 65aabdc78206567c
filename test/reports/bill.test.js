import { strFromU8, unzipSync } from "fflate";
import readXlsxFile from "read-excel-file/node";
import { reportBytes } from "../../src/files/write/report";
import { billFrom, ratesArgument, settingsArgument } from "../../src/functions/bill-inputs";
import { billReport, billValues, linesSheets } from "../../src/reports/bill";
import { builtInTariff } from "../../src/tariffs/catalogue";
import { directMinutes, TOTALS_HEADER } from "../support/totals";

const usage = [TOTALS_HEADER, directMinutes("2023-07-03", "0288", 10_000), directMinutes("2023-07-04", "=1+1", 5_000)];
const bill = billFrom(builtInTariff("spectrotel-va"), usage, settingsArgument(null), ratesArgument(null));
const inPane = billValues(bill, { name: "Bill", title: "Bill", note: "" });
const [inFile] = billReport(bill);

/** The header, the two lines and the total. */
const tableOf = ({ rows, frozenRows }) => [...rows].slice(frozenRows - 1, frozenRows + 3);

test("The pane's sheet and the command's file have the same table", () => {
  expect(tableOf(inFile)).toEqual(tableOf(inPane));
  // At $0.012328 a minute (Spectrotel §3.9.3.A).
  expect(tableOf(inFile).map((row) => row[9])).toEqual(["Amount", 123.28, 61.64, 184.92]);
});

test("A report's xlsx has its values as they are, its frozen header and its page setup", async () => {
  const bytes = await reportBytes([inFile]);
  const [{ data }] = await readXlsxFile(Buffer.from(bytes));
  expect(data.slice(4, 7).map((row) => [row[0], row[9]])).toEqual([
    ["0288", 123.28],
    ["=1+1", 61.64],
    ["Total", 184.92],
  ]);
  const parts = unzipSync(bytes);
  expect(strFromU8(parts["xl/worksheets/sheet1.xml"])).toMatch(/ySplit="4".*orientation="landscape"/s);
  expect(strFromU8(parts["xl/styles.xml"])).toContain("[$$-409]#,##0.00");
});

test("Lines that one sheet cannot hold go on to the next, and the total of them all comes last", async () => {
  const sheets = await readXlsxFile(Buffer.from(await reportBytes(linesSheets(bill, 1))));
  expect(sheets.map(({ sheet, data }) => [sheet, data[2][0], data.slice(3).map((row) => row[9])])).toEqual([
    ["Bill", expect.stringMatching(/lines 1 to 1 of 2\. .* on the sheet Bill 2/), ["Amount", 123.28]],
    ["Bill 2", expect.stringMatching(/lines 2 to 2 of 2/), ["Amount", 61.64, 184.92]],
  ]);
});
