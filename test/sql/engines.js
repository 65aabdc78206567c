// Real engines. Each runs statements, and gives a query's result as the CSV that a user would save.
import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { scratchFolder } from "../support/build";

/** Far from every tariff's zone, so that a query that leans on the session's zone shows it. */
const SESSION_ZONE = "Asia/Tokyo";

async function startDuckdb() {
  const instance = await DuckDBInstance.create(":memory:", { threads: "1", autoinstall_known_extensions: "false" });
  const connection = await instance.connect();
  const result = join(scratchFolder(), "result.csv");
  await connection.run(`SET TimeZone = '${SESSION_ZONE}'`);
  return {
    run: (statements) => connection.run(statements),
    async csv(query) {
      await connection.run(`COPY (${query}) TO '${result}' (HEADER)`);
      return readFileSync(result, "utf8");
    },
    stop() {
      connection.closeSync();
      instance.closeSync();
    },
  };
}

const DEBIAN = "/usr/lib/postgresql";
const postgresPrograms = [
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : []),
  ...process.env.PATH.split(delimiter),
].find((folder) => ["initdb", "pg_ctl", "psql"].every((program) => existsSync(join(folder, program))));

/** A throwaway cluster that listens on a socket in its own folder, and on no port. */
function startPostgresql() {
  if (!postgresPrograms) throw new Error("PostgreSQL is not installed, and CI may not skip it.");
  const folder = mkdtempSync(join(tmpdir(), "tariff-pg-"));
  // The server refuses to run as root.
  const id = (flag) => Number(execFileSync("id", [flag, "nobody"]));
  const user = process.getuid() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const env = { PATH: process.env.PATH, LC_ALL: "C", PGDATA: join(folder, "data"), PGCLIENTENCODING: "UTF8" };
  const call = (program, args, input) =>
    execFileSync(join(postgresPrograms, program), args, { ...user, env, input, cwd: folder, encoding: "utf8" });
  const psql = (input) =>
    call("psql", ["-Xqh", folder, "-U", "tariff", "--csv", "-v", "ON_ERROR_STOP=1", "postgres"], input);

  call("initdb", ["--username=tariff", "--auth=trust", "--encoding=UTF8", "--no-sync"]);
  const options = `-k '${folder}' -c listen_addresses= -c fsync=off -c client_min_messages=warning -c timezone=${SESSION_ZONE}`;
  call("pg_ctl", ["start", "--wait", "--timeout=170", "--log", join(folder, "log"), "-o", options]);
  return {
    run: psql,
    csv: psql,
    stop() {
      call("pg_ctl", ["stop", "--wait", "--mode=immediate"]);
      rmSync(folder, { recursive: true });
    },
  };
}

export const ENGINES = [{ dialect: "duckdb", start: startDuckdb }];
if (postgresPrograms || process.env.CI) ENGINES.push({ dialect: "postgresql", start: startPostgresql });
else process.stderr.write("\nSkipped the PostgreSQL tests: initdb was not found. Install PostgreSQL to run them.\n");

/** The statements that make `table` anew. `types` are by header, and text is the default. A blank cell is NULL. */
export function tableOf(table, [header, ...rows], types = {}) {
  const columns = header.map((name) => `"${name.replaceAll('"', '""')}" ${types[name] ?? "TEXT"}`);
  const literal = (cell) => (cell === "" ? "NULL" : `'${cell.replaceAll("'", "''")}'`);
  const values = rows.map((row) => `(${row.map(literal).join(", ")})`);
  const insert = rows.length > 0 ? `INSERT INTO ${table} VALUES ${values.join(",\n")};` : "";
  return `DROP TABLE IF EXISTS ${table}; CREATE TABLE ${table} (${columns.join(", ")}); ${insert}`;
}
