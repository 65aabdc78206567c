import { execFileSync } from "node:child_process";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { SESSION_ZONE } from "./session";

const DEBIAN = "/usr/lib/postgresql";
export const postgresPrograms = [
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : []),
  ...process.env.PATH.split(delimiter),
].find((folder) => ["initdb", "pg_ctl", "psql"].every((program) => existsSync(join(folder, program))));

/** A throwaway cluster that listens on a socket in its own folder, and on no port. */
export function startPostgresql() {
  if (!postgresPrograms) throw new Error("PostgreSQL is not installed. Install it, or put its initdb on PATH.");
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
    version: psql("SHOW server_version").split(/\s/)[1],
    run: psql,
    csv: psql,
    stop() {
      call("pg_ctl", ["stop", "--wait", "--mode=immediate"]);
      rmSync(folder, { recursive: true });
    },
  };
}
