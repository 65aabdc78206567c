import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance, version } from "@duckdb/node-api";
import { scratchFolder } from "../../support/build";
import { SESSION_ZONE } from "./session";

export async function startDuckdb() {
  const instance = await DuckDBInstance.create(":memory:", { threads: "1", autoinstall_known_extensions: "false" });
  const connection = await instance.connect();
  const result = join(scratchFolder(), "result.csv");
  await connection.run(`SET TimeZone = '${SESSION_ZONE}'`);
  return {
    version: version(),
    run: (statement) => connection.run(statement),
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
