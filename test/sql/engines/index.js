// Real engines. Each runs a statement, and gives a query's result as the CSV that a user would save.
import { DIALECTS } from "../../../src/sql/dialects";
import { startDuckdb } from "./duckdb";
import { postgresPrograms, startPostgresql } from "./postgresql";
import { startSpark } from "./spark";
import { startTrino } from "./trino";

const STARTS = { duckdb: startDuckdb, postgresql: startPostgresql, spark: startSpark, trino: startTrino };

/** Each engine's spelling of the types that the tests name. Any other is spelled alike in all. */
const TYPES = {
  duckdb: {},
  postgresql: { DOUBLE: "DOUBLE PRECISION" },
  spark: { TEXT: "STRING", TIMESTAMP: "TIMESTAMP_NTZ", TIMESTAMPTZ: "TIMESTAMP" },
  trino: { TEXT: "VARCHAR", TIMESTAMP: "TIMESTAMP(6)", TIMESTAMPTZ: "TIMESTAMP(6) WITH TIME ZONE" },
};

/** The statements that make `table` anew. `types` are by header, and text is the default. A blank cell is NULL. */
function tableOf(dialect, table, [header, ...rows], types) {
  const { name, text } = DIALECTS[dialect];
  const typeOf = (column) => TYPES[dialect][types[column] ?? "TEXT"] ?? types[column] ?? "TEXT";
  const columns = header.map((column) => `${name(column)} ${typeOf(column)}`);
  // Planning a VALUES list of some thousands of cells takes longer than the query, so each row is one text.
  const lines = rows.map((row) => `(${text(`${row.join("~")}~`)})`);
  const cells = header.map((column, at) => `CAST(NULLIF(split_part(line, '~', ${at + 1}), '') AS ${typeOf(column)})`);
  return [
    `DROP TABLE IF EXISTS ${table}`,
    `CREATE TABLE ${table} (${columns.join(", ")})${dialect === "spark" ? " USING parquet" : ""}`,
    ...(rows.length > 0 ? [`INSERT INTO ${table} SELECT ${cells} FROM (VALUES ${lines}) AS lines (line)`] : []),
  ];
}

/** The slow tier runs the engines that start at once. `npm run test:engines` names its own in TARIFF_ENGINES. */
function chosen() {
  if (process.env.TARIFF_ENGINES) return JSON.parse(process.env.TARIFF_ENGINES);
  const hasPostgres = postgresPrograms || process.env.CI;
  if (!hasPostgres) {
    process.stderr.write("\nSkipped the PostgreSQL tests: initdb was not found. Install PostgreSQL to run them.\n");
  }
  return ["duckdb", ...(hasPostgres ? ["postgresql"] : [])].map((name) => ({ name, dialect: name }));
}

export const ENGINES = chosen().map(({ name, dialect, environment }) => ({
  name,
  dialect,
  async start() {
    const engine = await STARTS[dialect](environment);
    process.stderr.write(`Started ${DIALECTS[dialect].title} ${engine.version}.\n`);
    async function load(table, grid, types = {}) {
      for (const statement of tableOf(dialect, table, grid, types)) await engine.run(statement);
    }
    return { ...engine, load };
  },
}));
