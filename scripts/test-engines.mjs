// Usage: node scripts/test-engines.mjs [ENGINE…] [Jest's arguments]
// Runs the SQL tests in those engines, or in all. The tests start each one on loopback, and stop it.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { inRoot } from "./paths.mjs";
import { runNode } from "./run.mjs";

/** `setting` may name a conda environment that already has the `packages`. */
const ENGINES = {
  duckdb: { dialect: "duckdb" },
  postgresql: { dialect: "postgresql" },
  spark: { dialect: "spark", setting: "TARIFF_SPARK", packages: ["pyspark=4.1"], program: "bin/spark-submit" },
  spark3: {
    dialect: "spark",
    setting: "TARIFF_SPARK3",
    packages: ["pyspark=3.4", "python=3.12"],
    program: "bin/spark-submit",
  },
  trino: { dialect: "trino", setting: "TARIFF_TRINO", packages: ["trino-server=434"], program: "opt/trino-server" },
};
const JAVA = "openjdk=17";

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** An environment in the cache. It counts as installed only once it is whole. */
function installed(name, { setting, packages }) {
  const folder = inRoot(".cache/engines", name);
  const mark = join(folder, [...packages, JAVA].join(" "));
  if (existsSync(mark)) return folder;
  rmSync(folder, { recursive: true, force: true });
  const wanted = `${packages.join(", ")} and ${JAVA}`;
  const args = ["create", "-y", "-q", "-p", folder, "-c", "conda-forge", ...packages, JAVA];
  console.log(`Installing ${wanted} in ${folder}.`);
  const { error, status } = spawnSync("micromamba", args, { stdio: "inherit" });
  if (error || status !== 0) {
    const cause = error ? "micromamba is not on PATH. Install it" : "micromamba could not install it. Try again";
    fail(`The tests did NOT run in ${name}: ${cause}, or set ${setting} to a conda environment with ${wanted}.`);
  }
  writeFileSync(mark, "");
  return folder;
}

function environmentOf(name) {
  const { setting, program } = ENGINES[name];
  if (!setting) return undefined;
  const given = process.env[setting];
  if (!given) return installed(name, ENGINES[name]);
  const lacking = [program, "lib/jvm/bin/java"].find((path) => !existsSync(join(given, path)));
  if (lacking) fail(`${setting} is ${given}, which has no ${lacking}. Name a conda environment that has, or unset it.`);
  return resolve(given);
}

const given = process.argv.slice(2);
const firstOption = given.findIndex((word) => word.startsWith("-"));
const named = given.splice(0, firstOption < 0 ? given.length : firstOption);
const unknown = named.find((name) => !Object.hasOwn(ENGINES, name));
if (unknown) fail(`There is no engine called ${unknown}. Name any of ${Object.keys(ENGINES).join(", ")}.`);

const engines = (named.length > 0 ? named : Object.keys(ENGINES)).map((name) => ({
  name,
  dialect: ENGINES[name].dialect,
  environment: environmentOf(name),
}));
const jest = [inRoot("node_modules/jest/bin/jest.js"), "test/sql/engines.slow.js", "--selectProjects=slow"];
process.exitCode = runNode([...jest, ...given], { env: { ...process.env, TARIFF_ENGINES: JSON.stringify(engines) } });
