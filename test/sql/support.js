// Runs the command's query in an engine, and puts its result and the reader's in forms that can be compared.
import Decimal from "decimal.js";
import { inferSchema, initParser } from "udsv";
import { SQL_COLUMNS } from "../../src/sql/options";
import { folderWith, json, tariff } from "../cli/support";

export function gridOf(text) {
  const schema = inferSchema(text, { col: ",", encl: '"' });
  return [schema.cols.map(({ name }) => name), ...initParser(schema).stringArrs(text)];
}

const csvOf = (grid) =>
  grid.map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\n`).join("");

function recordsIn(text) {
  const [header, ...rows] = gridOf(text);
  return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}

const KEYS = ["Date", "Customer", "End office", "Direction", "Traffic", "Jurisdiction", "Territory", "Route", "Miles"];
const keyOf = (total) => KEYS.map((name) => (total[name] ?? "").replace(/^none$/, "")).join("|");
const figure = (text) => new Decimal(text || 0).toFixed();
const datedIn = (text) => recordsIn(text).filter((total) => total.Date);

/** A table's totals as sorted text, with figures in their shortest form. A column that is left out is blank. */
export const totalsIn = (text) =>
  datedIn(text)
    .map((total) => `${keyOf(total)}|${figure(total.Seconds)}|${figure(total.Queries)}`)
    .sort();

/** One column of a table in which each customer has one total. */
export const byCustomer = (text, column) =>
  Object.fromEntries(
    datedIn(text).map((total) => [total.Customer, column === "Seconds" ? figure(total.Seconds) : total[column]]),
  );

/** The count of calls of each total that has time, and `?` where it is not known. */
export const callsIn = (text) =>
  Object.fromEntries(
    datedIn(text)
      .filter((total) => Number(total.Seconds) > 0)
      .map((total) => [keyOf(total), total.Calls || "?"]),
  );

export const rejectedIn = (text) => recordsIn(text).reduce((sum, row) => sum + Number(row.Rejected ?? 0), 0);

/** The count for each reason, under Rejected or Skipped. */
export const reasonsIn = (text, column = "Rejected") =>
  Object.fromEntries(
    recordsIn(text)
      .filter((row) => Number(row[column]) > 0)
      .map((row) => [row.Reason, Number(row[column])]),
  );

/** The counts of rejected rows, by the words with which their reasons start. */
export function expectReasons(text, expected) {
  const startOf = (reason) => Object.keys(expected).find((start) => reason.startsWith(start)) ?? reason;
  const found = Object.entries(reasonsIn(text)).map(([reason, count]) => [startOf(reason), count]);
  expect(found.sort()).toEqual(Object.entries(expected).sort());
}

/** The options for a table that has these columns under their usual names, and no others. */
export const columnOptions = (header) =>
  SQL_COLUMNS.flatMap((name) => [
    `--${name.toLowerCase().replace(" ", "-")}-column`,
    header.includes(name) ? name : "none",
  ]);

/** A made-up call within Delaware. */
const ONE_CALL = {
  Date: "2023-07-01",
  Customer: "0288",
  "End office": "EO",
  Direction: "originating",
  Calling: "3025550101",
  Called: "3025550102",
  Seconds: "60",
};
export const CALL = Object.keys(ONE_CALL);

/** A table with a row for each set of changes to that call. */
export const callsWith = (changes, header = CALL) => [
  header,
  ...changes.map((change) => header.map((name) => change[name] ?? ONE_CALL[name] ?? "")),
];

/** The total of such calls, as `totalsIn` gives it. */
export const billed = (day, seconds) => `${day}|0288|EO|originating|non-8YY|intrastate||||${seconds}|0`;

export const tariffFile = (own) => folderWith({ "own.json": JSON.stringify(own) }).path("own.json");

/** `settings` are rows of Setting, Value and Customer. */
function readingOptions({ id = "broadview-de", settings }) {
  if (!settings) return ["--tariff", id];
  const rows = [["Setting", "Value", "Customer"], ...settings.map(([name, value, who = ""]) => [name, value, who])];
  return ["--tariff", id, "--settings", folderWith({ "settings.csv": csvOf(rows) }).path("settings.csv")];
}

export const summarized = (grid, how = {}) =>
  tariff(["summarize", "-", ...readingOptions(how)], { input: csvOf(grid) }).stdout;

export const billOf = (text, how = {}) => json(["bill", "-", ...readingOptions(how)], { input: text });

/** What a user does with an engine. `engine` gives the one that is running. */
export function userOf(dialect, engine) {
  function query(how) {
    const { stdout, stderr } = tariff(["sql", "--dialect", dialect, ...readingOptions(how), ...how.options]);
    expect(stderr).toBe("");
    return engine().csv(stdout);
  }

  /** The query's result for a table of these rows. `how` may give `id`, `settings`, `types` and `options`. */
  async function totalsOf(grid, how = {}) {
    await engine().load("usage", grid, how.types);
    return query({ options: columnOptions(grid[0]), ...how });
  }

  /** The same, once its totals and its bill are seen to be those of the rows as a file. */
  async function agreedTotalsOf(grid, how = {}) {
    const totals = await totalsOf(grid, how);
    const [theirs, ours] = [billOf(totals, how), billOf(csvOf(grid), how)];
    const figures = ({ total, complete, rejectedCount, lines }) => ({ total, complete, rejectedCount, lines });
    expect(totalsIn(totals)).toEqual(totalsIn(summarized(grid, how)));
    expect(figures(theirs)).toEqual(figures(ours));
    return totals;
  }

  /** Spark and Trino take seconds to plan a query, so they get a third of a long list of like cases. */
  const some = (cases) => cases.filter((_, at) => at % 3 === 0 || !["spark", "trino"].includes(dialect));

  return { dialect, engine, query, totalsOf, agreedTotalsOf, some };
}
