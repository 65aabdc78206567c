// The cases that time `tariff bill` as a whole process.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { RATES, SETTINGS, TARIFF_ID, writeCsv, writeUsageCsv } from "../data.mjs";
import { inTurn, projectFile, runProcess } from "../measure.mjs";

const DUCKDB = projectFile("bench/baselines/duckdb.mjs");
const CORES = String(availableParallelism());
const MOST_MB = { cores: 300, scale: 250 };

function bill({ folder, command }, usage) {
  const tables = ["--settings", join(folder, "settings.csv"), "--rates", join(folder, "rates.csv")];
  return runProcess(command, ["bill", usage, "--tariff", TARIFF_ID, ...tables, "--format", "json"]);
}

/** Makes a file of calls once, and checks that DuckDB's groups bill to the very lines that the calls do. */
function checkedCalls(context, count) {
  const [usage, totals] = ["calls", "totals"].map((name) => join(context.folder, `${name}-${count}.csv`));
  if (existsSync(usage)) return usage;
  writeCsv(join(context.folder, "settings.csv"), SETTINGS);
  writeCsv(join(context.folder, "rates.csv"), RATES);
  writeUsageCsv(usage, count);
  runProcess(DUCKDB, [usage, CORES, totals]);
  const [ours, theirs] = [usage, totals].map((file) => JSON.parse(bill(context, file).stdout));
  if (ours.lines.length === 0 || !isDeepStrictEqual(ours.lines, theirs.lines)) {
    throw new Error(`The calls bill to ${ours.total} and DuckDB's groups to ${theirs.total}, or their lines differ.`);
  }
  return usage;
}

export function csvCase(context) {
  const usage = checkedCalls(context, context.calls);
  const { product, baseline } = inTurn(
    context.runs,
    () => bill(context, usage),
    () => runProcess(DUCKDB, [usage, "1"]),
  );
  const ratio = product.ms / baseline.ms;
  return {
    work: `\`tariff bill\` on a CSV of ${context.calls.toLocaleString("en-US")} calls`,
    against: "DuckDB on one thread, grouping only",
    product,
    baseline,
    ratio: `${ratio.toFixed(2)}× its time`,
    target: "at most 1.0×",
    met: ratio <= 1,
  };
}

export function coresCase(context) {
  const calls = 10 * context.calls;
  const usage = checkedCalls(context, calls);
  const { product, baseline } = inTurn(
    context.runs,
    () => bill(context, usage),
    () => runProcess(DUCKDB, [usage, CORES]),
  );
  const ratio = product.ms / baseline.ms;
  return {
    work: `\`tariff bill\` on a CSV of ${calls.toLocaleString("en-US")} calls`,
    against: `DuckDB on all ${CORES} cores, grouping only`,
    product,
    baseline,
    ratio: `${ratio.toFixed(2)}× its time`,
    target: `at most 0.9×, and under ${MOST_MB.cores} MB`,
    met: ratio <= 0.9 && product.peakMb < MOST_MB.cores,
  };
}

export function scaleCase(context) {
  const [small, large] = [context.calls, 10 * context.calls];
  const [smallFile, largeFile] = [small, large].map((count) => checkedCalls(context, count));
  const { product, baseline } = inTurn(
    Math.min(context.runs, 3),
    () => bill(context, largeFile),
    () => bill(context, smallFile),
  );
  const ratio = product.ms / baseline.ms;
  return {
    work: `\`tariff bill\` on ${large.toLocaleString("en-US")} calls`,
    against: `itself on ${small.toLocaleString("en-US")}`,
    product,
    baseline,
    ratio: `${ratio.toFixed(1)}× the time`,
    target: `at most 11×, and under ${MOST_MB.scale} MB`,
    met: ratio <= 11 && Math.max(product.peakMb, baseline.peakMb) < MOST_MB.scale,
  };
}
