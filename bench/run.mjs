import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { auditCase } from "./cases/audit.mjs";
import { customersCase, ledgerCase, monthsCase } from "./cases/books.mjs";
import { coresCase, csvCase, scaleCase } from "./cases/files.mjs";
import { largeBillCase, officesCase } from "./cases/large-bill.mjs";
import { memoryCase } from "./cases/memory.mjs";
import { ruleCase } from "./cases/rules.mjs";
import { sheetCase } from "./cases/sheet.mjs";
import { projectFile } from "./measure.mjs";

const CASES = {
  csv: csvCase,
  cores: coresCase,
  memory: memoryCase,
  scale: scaleCase,
  "large-csv": largeBillCase("csv"),
  "large-xlsx": largeBillCase("xlsx"),
  offices: officesCase,
  pvu: ruleCase("PVU", "range"),
  "pvu-calls": ruleCase("PVU", "calls"),
  latefee: ruleCase("LATEFEE", "range"),
  "latefee-calls": ruleCase("LATEFEE", "calls"),
  workbench: sheetCase,
  customers: customersCase,
  ledger: ledgerCase,
  months: monthsCase,
  audit: auditCase("right"),
  "audit-off": auditCase("off"),
};

function wholeNumber(text) {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number of 1 or more.");
  return Number(text);
}

const program = new Command("npm run bench --")
  .description("Times the product against its baselines, on made-up calls, and checks that their sums agree.")
  .addArgument(new Argument("[cases...]", "the cases to run; all of them if none is named").choices(Object.keys(CASES)))
  .option("--runs <count>", "runs of each side, of which the median counts", wholeNumber, 5)
  .option("--calls <count>", "the size of the first two cases; the others follow it", wholeNumber, 1_000_000)
  .option("--lib <folder>", "the built command and library", projectFile("lib"))
  .parse();

const { runs, calls, lib } = program.opts();
const built = { command: resolve(lib, "command/tariff.mjs"), library: resolve(lib, "index.mjs") };
if (!Object.values(built).every(existsSync)) program.error(`Nothing is built in ${lib}. Run npm run build.`);

const figure = ({ ms, peakMb }) => `${(ms / 1000).toFixed(2)} s${peakMb ? `, ${Math.round(peakMb)} MB` : ""}`;
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

console.log(`Node ${process.versions.node}, ${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0]}\n`);
printRow("Work", "Time, peak memory", "Against", "Time, peak memory", "Ratio", "Target", "Met");
printRow(...Array(7).fill("---"));

const folder = mkdtempSync(join(tmpdir(), "tariff-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

for (const name of program.args.length > 0 ? program.args : Object.keys(CASES)) {
  try {
    const row = await CASES[name]({ ...built, folder, runs, calls });
    const met = row.met ? "yes" : "NO";
    printRow(row.work, figure(row.product), row.against, figure(row.baseline), row.ratio, row.target, met);
  } catch (error) {
    console.error(`The ${name} case failed. ${error.message}`);
    process.exitCode = 1;
  }
  // The cases block, so an interrupt is heard only here.
  await new Promise(setImmediate);
}
