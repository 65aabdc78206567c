// node rules-side.mjs NAME SHAPE ROWS [LIBRARY]: makes the rows, then times the library's function on them, or else the loop.
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { lateFee, pvu } from "../baselines/rule-loops.mjs";
import { seeded, TARIFF_ID } from "../data.mjs";

const [name, shape, count, library] = process.argv.slice(2);
const { TARIFF } = library ? await import(pathToFileURL(library).href) : {};
const random = seeded(20230901);

const { row, loop, call } = {
  PVU: {
    row: () => [random(10_001) / 10_000, random(101) / 100],
    loop: pvu,
    call: (customer, company) => TARIFF.PVU(customer, company, TARIFF_ID),
  },
  LATEFEE: {
    row: (billDate = 45_000 + random(365)) => [(1 + random(1e7)) / 100, billDate, billDate + 10 + random(110)],
    loop: lateFee,
    call: (unpaid, billDate, paidDate) => TARIFF.LATEFEE(TARIFF_ID, unpaid, billDate, paidDate),
  },
}[name];
const rows = Array.from({ length: Number(count) }, () => row());
const ranges = rows[0].map((_, column) => rows.map((cells) => [cells[column]]));
const each = TARIFF ? call : loop;

const start = performance.now();
const values = TARIFF && shape === "range" ? call(...ranges) : rows.map((cells) => each(...cells));
const ms = performance.now() - start;
console.log(JSON.stringify({ ms, digest: createHash("sha256").update(values.join()).digest("hex") }));
