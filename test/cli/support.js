import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import readXlsxFile from "read-excel-file/node";
import { buildFolder, ROOT, scratchFolder } from "../support/build";

export const commandFile = () => join(buildFolder("command"), "lib/command/tariff.mjs");

/** Runs the built command to its end. `options` are those of spawnSync. */
export function tariff(args, options = {}) {
  const run = spawnSync(process.execPath, [commandFile(), ...args], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status: run.status, stdout: run.stdout, stderr: run.stderr };
}

/** What the command prints with `--format json`. */
export function json(args, options) {
  const { stdout, stderr } = tariff([...args, "--format", "json"], options);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** A new folder with these files, and a way to run the command there. */
export function folderWith(files = {}) {
  const cwd = scratchFolder();
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  return {
    path,
    names: () => readdirSync(cwd).sort(),
    read: (name) => readFileSync(path(name), "utf8"),
    write: (name, content) => writeFileSync(path(name), content),
    run: (args, options) => tariff(args, { cwd, ...options }),
    json: (args, options) => json(args, { cwd, ...options }),
  };
}

/** An xlsx file's rows by sheet, as a library other than ours reads them. */
export async function sheetsOf(file) {
  return Object.fromEntries((await readXlsxFile(file)).map(({ sheet, data }) => [sheet, data]));
}

export const csv = (...lines) => `${lines.join("\n")}\n`;

const BILLS = join(ROOT, "test/support/acceptance/bills");

/** Each acceptance bill: its expected sums, its usage file, and the options that name its tariff and other tables. */
export const SAMPLES = readdirSync(BILLS).map((name) => {
  const file = (table) => join(BILLS, name, table);
  const expected = JSON.parse(readFileSync(file("expected.json"), "utf8"));
  const option = (table) => (existsSync(file(`${table}.csv`)) ? [`--${table}`, file(`${table}.csv`)] : []);
  const reading = ["--tariff", expected.tariff, ...option("settings")];
  return { name, expected, usage: file("usage.csv"), reading, options: [...reading, ...option("rates")] };
});

export const sample = (name) => SAMPLES.find((one) => one.name === name);

export const TARIFF_IDS = ["broadview-de", "mettel-ny", "spectrotel-va", "conversent-ri", "xo-ma"];

/** Broadview's originating rate is $0.010318 a minute, so these 1,000 and 500 minutes cost $10.32 and $5.16. */
export const TWO_CUSTOMERS = csv(
  "Date,Customer,Direction,Jurisdiction,Minutes",
  "2023-07-03,0288,originating,intrastate,1000",
  "2023-07-04,0432,originating,intrastate,500",
);
export const BROADVIEW = ["--tariff", "broadview-de"];
