// Usage: node audit-side.mjs LIBRARY LINES SHAPE. Prints the mean milliseconds of one AUDIT, after a few to warm up.
import { pathToFileURL } from "node:url";

const [library, count, shape] = process.argv.slice(2);
const { TARIFF } = await import(pathToFileURL(library));

const SETTINGS = [
  ["Setting", "Value"],
  ["Territory", "Frontier"],
  ["Route", "tandem"],
  ["Miles", 12],
  ["PVU company", "10%"],
  ["Bill date", "2023-08-01"],
];
/** Four elements on the VoIP share and on the rest, tandem on both shares of 8YY, and the queries. */
const LINES_PER_OFFICE = 11;
const LINES_IN_ALL = 8250;

function monthOf(lines) {
  const usage = Array.from({ length: Math.ceil(lines / LINES_PER_OFFICE) }, (_, office) => [
    ["2023-07-15", `OFFICE${office}`, "originating", "non-8YY", "intrastate", 100_000 + office * 730, 0],
    [
      "2023-07-15",
      `OFFICE${office}`,
      "originating",
      "8YY",
      "intrastate",
      400_000 + office * 310,
      900_000 + office * 70,
    ],
  ]).flat();
  return [["Date", "End office", "Direction", "Traffic", "Jurisdiction", "Minutes", "Queries"], ...usage];
}

function auditTime(lines) {
  const usage = monthOf(lines);
  const isOff = shape === "off";
  const rows = TARIFF.BILL("spectrotel-va", usage, SETTINGS)
    .filter((row) => row[10] === "priced" && row[8] > 0)
    .map(([, office, direction, traffic, jurisdiction, element, ours, , rate, owed]) => {
      const quantity = isOff ? Math.round(ours * 1.07) + 3 : ours;
      const amount = isOff ? Math.round(quantity * rate * 100) / 100 : owed;
      return {
        owed,
        cells: [...(isOff ? [] : [office]), direction, traffic, jurisdiction, element, quantity, rate, amount],
      };
    });
  const header = [
    ...(isOff ? [] : ["End office"]),
    "Direction",
    "Traffic",
    "Jurisdiction",
    "Element",
    "Quantity",
    "Rate",
    "Amount",
  ];
  const start = performance.now();
  const audit = TARIFF.AUDIT("spectrotel-va", [header, ...rows.map(({ cells }) => cells)], usage, SETTINGS);
  const ms = performance.now() - start;
  const over = rows.reduce((cents, { cells, owed }) => cents + Math.round((cells.at(-1) - owed) * 100), 0);
  const [, difference] = audit.find(([reason]) => reason === "total");
  if (rows.length < lines || Math.round(difference * 100) !== over)
    throw new Error(`${rows.length} lines are ${over / 100} too much, and the audit gives ${difference}.`);
  return ms;
}

for (let run = 0; run < 10; run++) auditTime(275);
// Either size audits as many lines in all, so that both bear their share of collecting garbage.
const calls = Math.ceil(LINES_IN_ALL / Number(count));
const times = Array.from({ length: calls }, () => auditTime(Number(count)));
console.log(times.reduce((total, ms) => total + ms) / calls);
