// node large-bill-side.mjs BILL CALLS CUSTOMERS OFFICES: sums quantity × rate over a written bill, and prices its calls one by one.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import readXlsxFile from "read-excel-file/node";
import { priceEachRow } from "../baselines/decimal-loop.mjs";
import { usageGrid } from "../data.mjs";

const [bill, ...sizes] = process.argv.slice(2);
const [calls, customers, offices] = sizes.map(Number);

/** An element's name may hold a comma, so the figures are found by the unit that stands between them. */
async function* csvFigures() {
  for await (const line of createInterface({ input: createReadStream(bill) })) {
    const [, quantity, rate] = /,(\d+\.\d{6}),[\w -]+,([\d.]*),/.exec(line) ?? [];
    if (quantity) yield [Number(quantity), Number(rate)];
  }
}

async function* xlsxFigures() {
  for (const { sheet, data } of await readXlsxFile(bill)) {
    if (sheet.startsWith("Bill")) for (const row of data) if (typeof row[6] === "number") yield [row[6], row[8] ?? 0];
  }
}

let [lines, charge] = [0, 0];
for await (const [quantity, rate] of bill.endsWith(".csv") ? csvFigures() : xlsxFigures()) {
  lines++;
  charge += quantity * rate;
}
const loop = priceEachRow(usageGrid(calls, { customers, offices })).toNumber();
console.log(JSON.stringify({ lines, charge, loop }));
