// The cases where the bill is large, and not only its usage: the same calls, spread over many customers and end offices.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { RATES, SETTINGS, TARIFF_ID, writeCsv, writeUsageCsv } from "../data.mjs";
import { inTurn, mustAgree, projectFile, runProcess } from "../measure.mjs";

const CHECK = projectFile("bench/cases/large-bill-side.mjs");
const FEW = { customers: 5, offices: 20 };
const MANY_CUSTOMERS = { customers: 500, offices: 50 };
const MANY_OFFICES = { customers: 100, offices: 1000 };
const MOST_MEMORY_MB = 500;
const MOST_RUNS = 3;

const count = (number) => number.toLocaleString("en-US");
const named = ({ customers, offices }) => `${count(customers)} customers × ${count(offices)} end offices`;

/** Gives a way to bill the calls into a file, and a way to hold that file against the loop that prices each call. */
function biller({ folder, command, calls }, spread, format) {
  const stem = join(folder, `spread-${spread.customers}-${spread.offices}`);
  const [usage, out] = [`${stem}.csv`, `${stem}-bill.${format}`];
  const [settings, rates] = ["settings.csv", "rates.csv"].map((name) => join(folder, name));
  writeCsv(settings, SETTINGS);
  writeCsv(rates, RATES);
  if (!existsSync(usage)) writeUsageCsv(usage, calls, spread);
  const tables = ["--tariff", TARIFF_ID, "--settings", settings, "--rates", rates];
  return {
    run: () => runProcess(command, ["bill", usage, ...tables, "--out", out]),
    checkedLines() {
      const { lines, charge, loop } = JSON.parse(
        runProcess(CHECK, [out, calls, spread.customers, spread.offices]).stdout,
      );
      rmSync(out);
      // Each quantity is printed to six places, and no rate reaches two cents.
      mustAgree("the charge", charge, loop, 0.0001 + lines * 1e-8);
      return lines;
    },
  };
}

function measured(context, format, ...spreads) {
  const [larger, smaller] = spreads.map((spread) => biller(context, spread, format));
  const sides = inTurn(Math.min(context.runs, MOST_RUNS), larger.run, smaller.run);
  const lines = [larger.checkedLines(), smaller.checkedLines()];
  const row = {
    ...sides,
    work: `\`tariff bill\` for ${named(spreads[0])}: ${count(lines[0])} lines of ${format === "csv" ? "CSV" : format}`,
    against: `the same calls for ${named(spreads[1])}: ${count(lines[1])} lines`,
  };
  return { row, lines };
}

export const largeBillCase = (format) => (context) => {
  const { row } = measured(context, format, MANY_CUSTOMERS, FEW);
  return {
    ...row,
    ratio: `${(row.product.peakMb / row.baseline.peakMb).toFixed(1)}× the memory`,
    target: `under ${MOST_MEMORY_MB} MB`,
    met: row.product.peakMb < MOST_MEMORY_MB,
  };
};

export function officesCase(context) {
  const { row, lines } = measured(context, "csv", MANY_OFFICES, MANY_CUSTOMERS);
  const [ratio, most] = [row.product.peakMb / row.baseline.peakMb, lines[0] / lines[1]];
  return {
    ...row,
    ratio: `${ratio.toFixed(1)}× the memory`,
    target: `a bill, in at most ${most.toFixed(1)}×, as its lines`,
    met: ratio <= most,
  };
}
