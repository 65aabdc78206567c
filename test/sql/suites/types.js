// Each type of column that a warehouse has. A row's customer names its case.
import Decimal from "decimal.js";
import fc from "fast-check";
import { SESSION_ZONE } from "../engines/session";
import { billed, billOf, byCustomer, CALL, callsWith, expectReasons, totalsIn } from "../support";

const WIDE = [...CALL, "Queries", "Miles"];
const typed = (type, columns) => Object.fromEntries(columns.map((column) => [column, type]));
const NUMBERS = ["Customer", "Calling", "Called", "Seconds", "Queries", "Miles"];
const named = (column, values) => values.map((value) => ({ Customer: `case ${value}`, [column]: value }));
const cases = (expected) => Object.fromEntries(Object.entries(expected).map(([value, as]) => [`case ${value}`, as]));

export function typeSuite({ dialect, engine, query, totalsOf, agreedTotalsOf }) {
  test("DOUBLE seconds, large or small, are exact to five places", async () => {
    const digits = fc.tuple(fc.integer({ min: 1, max: 999_999_999 }), fc.integer({ min: -16, max: 3 }));
    const drawn = fc.sample(digits, { seed: 7, numRuns: 300, unbiased: true }).map((parts) => parts.join("e"));
    const chosen = ["1037.9", "0.30000000000000004", "0.000005", "0.0000049", "1e7", "1e-30", "1e-99", "0"];
    const values = [...chosen, ...drawn].map((text) => String(Number(text)));
    // The reader too takes no exponent of three digits.
    const bad = ["NaN", "Infinity", "-Infinity", "-0.5", "-1e-7", "1e-300", "1e300", "1.7976931348623157e308"];
    const grid = callsWith(named("Seconds", [...values, ...bad]), ["Date", "Customer", "Direction", "Seconds"]);
    const totals = await agreedTotalsOf(grid, { types: { Seconds: "DOUBLE" }, settings: [["Subtotal rows", "bill"]] });
    const rounded = (text) => new Decimal(text).toDecimalPlaces(5, Decimal.ROUND_HALF_UP).toFixed();
    expect(byCustomer(totals, "Seconds")).toEqual(cases(Object.fromEntries(values.map((one) => [one, rounded(one)]))));
    expectReasons(totals, { "Seconds has a value that the query cannot read": bad.length });
  });

  test.each(["DOUBLE", "DECIMAL(24, 8)", "BIGINT"])("%s holds dates, codes, phone numbers and counts", async (type) => {
    const call = { Date: "20230701", Customer: "288", Queries: "0", Miles: "13" };
    const changes = [
      { Seconds: type === "BIGINT" ? "1038" : "1037.9" },
      { Calling: "13025550101", Called: "12125550100", Miles: "100" },
      { Called: "8005550102", Queries: "1", Seconds: "0", Miles: "0" },
      // 03:59:59 UTC on 3 July 2023.
      { Date: "1688356799", Customer: "10000000", Calling: "", Queries: "", Miles: "" },
      { Seconds: "" },
      { Date: "" },
    ];
    const grid = callsWith(
      changes.map((change) => ({ ...call, ...change })),
      WIDE,
    );
    const totals = await agreedTotalsOf(grid, { types: typed(type, ["Date", ...NUMBERS]) });
    expect(totalsIn(totals)).toEqual([
      "2023-07-01|288|EO|originating|8YY|unknown|||0|0|1",
      "2023-07-01|288|EO|originating|non-8YY|interstate|||100|60|0",
      `2023-07-01|288|EO|originating|non-8YY|intrastate|||13|${changes[0].Seconds}|0`,
      "2023-07-02|10000000|EO|originating|non-8YY|unknown||||60|0",
    ]);
    expectReasons(totals, { "Seconds is missing": 1, "Date is missing": 1 });
  });

  test("REAL keeps the amounts that it can hold, and a phone number that it cannot is rejected", async () => {
    const call = { Customer: "288", Calling: "302555", Called: "302556", Queries: "0", Miles: "12.3" };
    const changes = [
      ...["1037.9", "0.1", "16777215", "12345.678"].map((Seconds) => ({ Seconds })),
      // The nearest REAL is 3030000128, a number in Colorado.
      { Calling: "3029999999" },
      { Called: "3025550102" },
      { Called: "8005550102" },
      { Customer: "123456789" },
      { Seconds: "NaN" },
    ];
    const grid = callsWith(
      changes.map((change) => ({ ...call, ...change })),
      WIDE,
    );
    const totals = await totalsOf(grid, { types: { ...typed("REAL", NUMBERS), Date: "DATE" } });
    expect(totalsIn(totals)).toEqual(["2023-07-01|288|EO|originating|non-8YY|intrastate|||12.3|16790598.678|0"]);
    expectReasons(totals, {
      "Calling has lost digits in a floating-point column": 1,
      "Called has lost digits in a floating-point column": 2,
      "Customer has lost digits in a floating-point column": 1,
      "Seconds has a value that the query cannot read": 1,
    });
    expect(billOf(totals)).toMatchObject({ complete: false, rejectedCount: 5 });
  });

  test("CHAR is read without its padding, and a TIMESTAMP with no zone is local", async () => {
    const changes = [{ Date: "2023-07-01 00:00:00" }, { Date: "2023-07-01 23:59:59.999999" }, { Direction: "" }];
    const types = { ...typed("CHAR(20)", CALL), Date: "TIMESTAMP" };
    const totals = await agreedTotalsOf(callsWith(changes), { types });
    expect(totalsIn(totals)).toEqual([billed("2023-07-01", 120)]);
    expectReasons(totals, { "The row gives no direction": 1 });
  });

  test("a TIMESTAMP with a zone moves to the tariff's day, and an INTERVAL is a time", async () => {
    const days = {
      "2023-07-01 03:59:59.999999+00:00": "2023-06-30",
      "2023-07-01 04:00:00+00:00": "2023-07-01",
      "2023-12-01 04:59:59+00:00": "2023-11-30",
      "2023-12-01 10:30:00+05:30": "2023-12-01",
    };
    const grid = callsWith([...named("Date", Object.keys(days)), { Date: "" }]);
    await engine().load("typed", grid, { Date: "TIMESTAMPTZ" });
    const length = dialect === "spark" || dialect === "trino" ? "'0 01:02:03.5' DAY TO SECOND" : "'01:02:03.5'";
    await engine().run(`CREATE VIEW timed AS SELECT t.*, INTERVAL ${length} AS lasted FROM typed AS t`);
    // Spark has no type that keeps a zone, so it is told the session's.
    const settings = dialect === "spark" ? [["Time zone", SESSION_ZONE]] : undefined;
    const totals = await query({ settings, options: ["--table", "timed", "--seconds-column", "lasted"] });
    expect(billOf(totals).warnings).toEqual([]);
    expect(byCustomer(totals, "Date")).toEqual(cases(days));
    expect(Object.values(byCustomer(totals, "Seconds"))).toEqual(Array(4).fill("3723.5"));
    expectReasons(totals, { "Date is missing": 1 });
  });

  if (dialect !== "spark") return;
  test("local times in Spark's own TIMESTAMP keep their day, with a warning where instants would not", async () => {
    // Tokyo is 13 hours ahead of New York in July.
    const dates = ["2023-07-01", "2023-07-01 12:59:59", "2023-07-01 13:00:00"];
    const grid = callsWith(dates.map((Date) => ({ Date })));
    const totals = await agreedTotalsOf(grid, { types: { Date: "TIMESTAMPTZ" } });
    expect(totalsIn(totals)).toEqual([billed("2023-07-01", 180)]);
    expect(billOf(totals).warnings).toEqual([
      { kind: "date", text: expect.stringMatching(/As instants, some rows would be on another day.* Rows: 2\./) },
    ]);
  });
}
