import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder } from "../../support/build";
import { endOf, logOf, SESSION_ZONE } from "./session";

const HOST = "127.0.0.1";
const HEADERS = {
  "X-Trino-User": "tariff",
  "X-Trino-Catalog": "memory",
  "X-Trino-Schema": "default",
  "X-Trino-Time-Zone": SESSION_ZONE,
};
/** Ends the server when its input ends, so that it cannot outlive the tests. */
const WHILE_INPUT_LASTS = 'exec 3<&0; (cat <&3; kill -9 $$) >/dev/null 2>&1 & exec "$@"';

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A folder that sets up one node, with the memory connector alone. */
function nodeFolder(home, port) {
  const folder = scratchFolder();
  for (const name of ["etc/catalog", "plugin"]) mkdirSync(join(folder, name), { recursive: true });
  symlinkSync(join(home, "plugin/memory"), join(folder, "plugin/memory"));
  writeFileSync(join(folder, "etc/catalog/memory.properties"), "connector.name=memory\n");
  const config = [
    "node.environment=test",
    `node.bind-ip=${HOST}`,
    `node.internal-address=${HOST}`,
    `http-server.http.port=${port}`,
    "http-server.log.enabled=false",
    `discovery.uri=http://${HOST}:${port}`,
    "web-ui.enabled=false",
  ];
  writeFileSync(join(folder, "etc/config.properties"), config.join("\n"));
  return folder;
}

/** A statement's header and rows, by Trino's client protocol. */
async function gridOf(url, sql) {
  let page = await (await fetch(`${url}/v1/statement`, { method: "POST", headers: HEADERS, body: sql })).json();
  const rows = [];
  for (;;) {
    if (page.error) throw new Error(page.error.message);
    rows.push(...(page.data ?? []));
    if (!page.nextUri) return [page.columns?.map(({ name }) => name) ?? [], ...rows];
    page = await (await fetch(page.nextUri, { headers: HEADERS })).json();
  }
}

/** As Trino's own client writes it: every cell is quoted, and NULL is empty. */
const csvLine = (row) => `${row.map((cell) => `"${String(cell ?? "").replaceAll('"', '""')}"`).join(",")}\n`;

/** One node of Trino, from a conda environment. */
export async function startTrino(environment) {
  const home = join(environment, "opt/trino-server");
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const java = [
    join(environment, "lib/jvm/bin/java"),
    ...["-Xmx2G", "-XX:+UseG1GC", "-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=512M"],
    ...["-Djdk.attach.allowAttachSelf=true", "-Dfile.encoding=UTF-8", "-Dconfig=etc/config.properties"],
    ...["-cp", join(home, "lib/*"), "io.trino.server.TrinoServer"],
  ];
  const child = spawn("sh", ["-c", WHILE_INPUT_LASTS, "sh", ...java], { cwd: nodeFolder(home, port) });
  const [log, ended] = [logOf(child.stdout, child.stderr), endOf(child)];

  // A table can be written only once the node has announced its catalog.
  while (!(await gridOf(url, "CREATE TABLE IF NOT EXISTS ready AS SELECT 1 AS one").catch(() => false))) {
    if ((child.exitCode ?? child.signalCode) !== null) throw new Error(`Trino has stopped:\n${log()}`);
    await sleep(500);
  }
  return {
    version: (await gridOf(url, "SELECT version()"))[1][0],
    run: (sql) => gridOf(url, sql),
    csv: async (sql) => (await gridOf(url, sql)).map(csvLine).join(""),
    stop() {
      child.stdin.end();
      return ended;
    },
  };
}
