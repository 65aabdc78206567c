import { readFileSync } from "node:fs";
import { DIALECTS } from "../../../src/sql/dialects";
import { json, SAMPLES, TARIFF_IDS } from "../../cli/support";
import { COUNTED } from "../../tables/counted";
import { awkwardRows, COLUMNS } from "../awkward";
import {
  billed,
  CALL,
  callsIn,
  callsWith,
  columnOptions,
  gridOf,
  reasonsIn,
  rejectedIn,
  summarized,
  totalsIn,
} from "../support";

const TYPES = { Date: "TIMESTAMP", Calling: "DOUBLE", Called: "BIGINT", Seconds: "DOUBLE", Miles: "INTEGER" };

const AWKWARD = [
  ["numbers alone", [...CALL, "Territory", "Route", "Miles"], TARIFF_IDS],
  ["Traffic but no Queries", [...CALL, "Traffic", "Jurisdiction"], ["mettel-ny"]],
  ["columns that win over the numbers", Object.keys(COLUMNS), ["spectrotel-va", "xo-ma"]],
  ["Traffic but no Queries", [...CALL, "Traffic", "Jurisdiction"], ["broadview-de"]],
].flatMap(([what, header, ids]) => ids.map((id) => ({ what, header, id })));

export function callSuite({ dialect, engine, query, totalsOf, some }) {
  test.each(some(SAMPLES))("gives the table of summarize, and the expected bill, for $name", async (sample) => {
    const grid = gridOf(readFileSync(sample.usage, "utf8"));
    const { tariff: id, total, complete } = sample.expected;
    // A table of calls with the usual headers needs no options.
    const options = grid[0].includes("Calling") ? [] : columnOptions(grid[0]);
    const [theirs, ours] = [await totalsOf(grid, { id, options, types: TYPES }), summarized(grid, { id })];
    expect(totalsIn(theirs)).toEqual(totalsIn(ours));
    expect(rejectedIn(theirs)).toBe(rejectedIn(ours));
    expect(callsIn(theirs)).toEqual(callsIn(ours));
    expect(json(["bill", "-", ...sample.options], { input: theirs })).toMatchObject({ total, complete });
  });

  test.each(some(AWKWARD))("agrees with summarize on awkward rows with $what, under $id", async ({ header, id }) => {
    const grid = awkwardRows(header, 1500, TARIFF_IDS.indexOf(id) + 1);
    const [theirs, ours] = [await totalsOf(grid, { id }), summarized(grid, { id })];
    expect(totalsIn(theirs)).toEqual(totalsIn(ours));
    expect(rejectedIn(theirs)).toBe(rejectedIn(ours));
    expect(callsIn(theirs)).toEqual(callsIn(ours));
    expect(Object.values(callsIn(theirs)).filter((count) => count !== "?").length).toBeGreaterThan(100);
    expect(totalsIn(theirs).length).toBeGreaterThan(300);
    expect(rejectedIn(theirs)).toBeGreaterThan(100);
  });

  test.each(some(COUNTED))("counts the calls of %s", async (_, text, calls) => {
    const grid = gridOf(text);
    const options = [...columnOptions(grid[0]), "--direction", "originating"];
    const counts = Object.values(callsIn(await totalsOf(grid, { options })));
    expect(counts.includes("?") ? undefined : counts.reduce((sum, count) => sum + Number(count), 0)).toBe(calls);
  });

  test("sums past a safe integer without losing a digit, and rejects a time of 16 digits", async () => {
    const times = [...Array(3).fill("900719925474099.00001"), "1e15"].map((Seconds) => ({ Seconds }));
    const totals = await totalsOf(callsWith(times, ["Date", "Direction", "Seconds"]));
    const expected = ["2023-07-01|||originating|non-8YY|unknown||||2702159776422297.00003|0"];
    expect(totalsIn(totals)).toEqual(expected);
    expect(reasonsIn(totals)).toEqual({
      "Seconds has a value that the query cannot read, such as '1e15'. Give a number from 0 up to 15 whole digits, or a time such as 0:03:25. For numbers with commas, add the setting Decimal mark.": 1,
    });
  });

  test("gives an empty table no rows", async () => {
    expect(gridOf(await totalsOf([["Date", "Direction", "Seconds"]])).slice(1)).toEqual([]);
  });

  test("takes quotes, dots and keywords in names as part of the names", async () => {
    const { name } = DIALECTS[dialect];
    // Spark's own catalog takes only letters, digits and underscores in the name of a table.
    const [schema, table] = dialect === "spark" ? ["order", "from"] : ["my schema", 'calls."v2"'];
    const names = ["select", 'it\'s "who" `x`; --', "back\\slash.2", ...CALL.slice(3)];
    await engine().run(`CREATE SCHEMA ${name(schema)}`);
    await engine().load(`${name(schema)}.${name(table)}`, [names, callsWith([{}])[1]]);
    const options = [
      ...["--table", `${schema}."${table.replaceAll('"', '""')}"`],
      ...["--date-column", names[0], "--customer-column", names[1], "--end-office-column", names[2]],
    ];
    expect(totalsIn(await query({ options }))).toEqual([billed("2023-07-01", 60)]);
  });
}
