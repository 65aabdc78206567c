// node duckdb.mjs USAGE THREADS [TOTALS]: groups the calls. It is told the column types, checks no row and prices
// nothing. Only the run that checks the sums, which is not timed, names TOTALS and writes the groups out.
import { DuckDBInstance } from "@duckdb/node-api";
import { AREAS, TOLL_FREE } from "../data.mjs";

const [usagePath, threads, totalsPath] = process.argv.slice(2);
const [usage, totals] = [usagePath, totalsPath].map((path) => path && `'${path.replaceAll("'", "''")}'`);
const areas = Object.entries(AREAS).flatMap(([state, codes]) => codes.map((code) => `(${code}, '${state}')`));

const grouping = `
  WITH areas (code, state) AS (VALUES ${areas.join(", ")})
  SELECT "Date"::DATE AS "Date", "Customer", "End office", "Direction",
    CASE WHEN "Direction" = 'Originating' AND "Called" // 10000000 IN (${TOLL_FREE.join(", ")})
      THEN '8YY' ELSE 'non-8YY' END AS "Traffic",
    CASE WHEN a.state = b.state THEN 'intrastate' WHEN a.state <> b.state THEN 'interstate'
      ELSE 'unknown' END AS "Jurisdiction",
    "Route", "Miles", sum("Seconds") AS "Seconds", count(*) AS calls
  FROM read_csv(${usage}, header = true, auto_detect = false, columns = {
    'Date': 'TIMESTAMP', 'Customer': 'VARCHAR', 'End office': 'VARCHAR', 'Direction': 'VARCHAR', 'Calling': 'BIGINT',
    'Called': 'BIGINT', 'Seconds': 'DECIMAL(12, 1)', 'Route': 'VARCHAR', 'Miles': 'INTEGER' })
  LEFT JOIN areas a ON a.code = "Calling" // 10000000
  LEFT JOIN areas b ON b.code = "Called" // 10000000
  GROUP BY ALL`;

const connection = await (await DuckDBInstance.create(":memory:", { threads })).connect();
await connection.run(
  totals
    ? `COPY (SELECT * EXCLUDE (calls), if("Traffic" = '8YY', calls, 0) AS "Queries" FROM (${grouping})) TO ${totals}`
    : grouping,
);
