import { DIALECTS } from "../../src/sql/dialects";
import { totalsQuery } from "../../src/sql/query";
import { queryOptions } from "../../src/sql/settings";
import { NO_OPTIONS } from "../../src/tables/reading-options";
import { findTariff } from "../../src/tariffs/catalogue";

const XO = findTariff("xo");
const query = (dialect, table, Customer = "who") =>
  totalsQuery(XO, queryOptions(XO, { dialect, table, columns: { Customer } }, NO_OPTIONS));

test.each([
  ["duckdb", String.raw`'it''s \1'`],
  ["postgresql", String.raw`E'it''s \\1'`],
  ["spark", String.raw`'it\'s \\1'`],
  ["trino", String.raw`'it''s \1'`],
])("%s quotes text as %s", (dialect, quoted) => {
  expect(DIALECTS[dialect].text(String.raw`it's \1`)).toBe(quoted);
});

test("Spark's names go in backticks, and never in double quotes, which it reads as text", () => {
  const sql = query("spark", "lake.calls", "a`b");
  expect(sql).toContain("FROM `lake`.`calls` AS t");
  expect(sql).toContain("CAST(t.`a``b` AS STRING)");
  expect(sql.replace(/'(\\.|[^'\\])*'|--.*/g, "")).not.toContain('"');
});

test("Trino's table may have a catalog and a schema", () => {
  expect(query("trino", 'hive.billing."cdr.2023"')).toContain('FROM "hive"."billing"."cdr.2023" AS t');
});

test.each(["", "a\nb", "a\0b", "${env:HOME}"])("the name %j is refused", (name) => {
  expect(() => query("spark", "calls", name)).toThrow(/cannot be the name of a table or column/);
});
