// One settings table serves the query and then the bill, as it serves the reader.
import { billed, billOf, byCustomer, CALL, callsWith, expectReasons, reasonsIn, totalsIn } from "../support";

const NO_NUMBERS = ["--calling-column", "none", "--called-column", "none", "--end-office-column", "none"];

/** Each unit, a length in it, and that length in seconds. */
const UNITS = [
  ["time", "0.0010416666666666667", "90"],
  ["minutes", "2.5000005", "150.00003"],
  ["hours", "0.025", "90"],
  ["milliseconds", "61500", "61.5"],
  ["tenths", "615", "61.5"],
  ["hundredths", "6151", "61.51"],
  ["seconds", "61.5", "61.5"],
];

export function settingSuite({ totalsOf, agreedTotalsOf, some }) {
  test("follows the columns, Date order, Decimal mark, Time zone and each customer's Direction", async () => {
    const odd = "O'Neil \\ ${x}; --";
    const grid = [
      ["when", "who", "length"],
      ["1/7/2023 06:59", "0288", "1.234,5"],
      ["01.07.23 9:00 PM", "432", "0,25"],
      ["13-7-2023", odd, "2"],
      ["2/12/2023 05:59:59", "Night", "1"],
      ["2023-07-01T06:00:00Z", "Zoned", "0:01:30"],
      ["31/6/2023", "0288", "1"],
      ["4/7/3", "0288", "1"],
      ["4/7/2023 9:5", "0288", "1"],
    ];
    const settings = [
      ["Date column", "when"],
      ["Customer column", "who"],
      ["Minutes column", "length"],
      ["Direction column", "none"],
      ["Date order", "day first"],
      ["Decimal mark", "comma"],
      ["Time zone", "Europe/Helsinki"],
      ["Direction", "originating"],
      ["Direction", "terminating", "0432"],
      ["Direction", "terminating", odd.toUpperCase()],
    ];
    const totals = await agreedTotalsOf(grid, { settings, options: NO_NUMBERS });
    // Helsinki is seven hours ahead of Delaware.
    expect(totalsIn(totals)).toEqual([
      "2023-06-30|0288||originating|non-8YY|unknown||||74070|0",
      "2023-07-01|432||terminating|non-8YY|unknown||||15|0",
      "2023-07-01|Zoned||originating|non-8YY|unknown||||90|0",
      `2023-07-13|${odd}||terminating|non-8YY|unknown||||120|0`,
      "2023-12-01|Night||originating|non-8YY|unknown||||60|0",
    ]);
    expectReasons(totals, { "Date (when) has a value that the query cannot read, such as '31/6/2023'": 3 });
  });

  test.each([
    ["month first", ["7/1/2023", "07-01-23 11:59 PM"], "13/1/2023"],
    ["year first", ["23/7/01", "2023.7.1 9:00"], "7/1/23"],
  ])("follows the Date order %s", async (order, dates, bad) => {
    const grid = callsWith(
      [...dates, bad].map((Date) => ({ Date })),
      ["Date", "Direction", "Seconds"],
    );
    const totals = await agreedTotalsOf(grid, { settings: [["Date order", order]] });
    expect(totalsIn(totals)).toEqual(["2023-07-01|||originating|non-8YY|unknown||||120|0"]);
    expectReasons(totals, { [`Date has a value that the query cannot read, such as '${bad}'`]: 1 });
  });

  test.each(some(UNITS))("follows the Duration unit %s", async (unit, Duration, seconds) => {
    const grid = callsWith([{ Duration }], ["Date", "Customer", "Direction", "Duration"]);
    const how = { settings: [["Duration unit", unit]], options: NO_NUMBERS, types: { Duration: "DOUBLE" } };
    expect(byCustomer(await agreedTotalsOf(grid, how), "Seconds")).toEqual({ "0288": seconds });
  });

  const RULED = [...CALL, "Call type", "Status", "Charge number"];
  const DOUBTED = [
    { Customer: "local", "Call type": "Local" },
    { Customer: "reciprocal", "Call type": "intraMTA" },
    { Customer: "unanswered", Direction: "T", Status: "Busy" },
    { Customer: "long", Seconds: "90000" },
    { Customer: "unplaced", Calling: "4471" },
    { Customer: "noun", Direction: "Termination" },
    { Customer: "charged", Calling: "", "Charge number": "2125550101" },
  ];
  const ruled = (choice, unplaced, words) => [
    ...["Local calls", "Unanswered calls", "Long calls"].map((name) => [name, choice]),
    ["Unplaced numbers", unplaced],
    ["Direction words", words],
    ["Charge number column", "Charge number"],
  ];

  test("bills the rows that the settings say to bill, with no warning", async () => {
    const how = { settings: ruled("bill", "PIU", "access") };
    const totals = await agreedTotalsOf(callsWith(DOUBTED, RULED), how);
    expect(byCustomer(totals, "Jurisdiction")).toEqual({
      local: "intrastate",
      unanswered: "unknown",
      long: "intrastate",
      unplaced: "unknown",
      noun: "unknown",
      charged: "interstate",
    });
    expect(byCustomer(totals, "Direction").noun).toBe("terminating");
    expect(billOf(totals, how).warnings).toEqual([]);
  });

  test("leaves out the rows that the settings say to leave out", async () => {
    const totals = await agreedTotalsOf(callsWith(DOUBTED, RULED), { settings: ruled("skip", "reject", "reversed") });
    expect(byCustomer(totals, "Direction")).toEqual({ noun: "originating", charged: "originating" });
    expect(reasonsIn(totals, "Skipped")).toEqual({
      "a local call": 2,
      "an unanswered call": 1,
      "a call longer than a day": 1,
    });
    expectReasons(totals, { "Calling has something other than a phone number, such as '4471'": 1 });
  });

  test("times a call from answer to release, across a change of clocks", async () => {
    const spans = {
      plain: ["2023-07-01 10:00:00.25", "2023-07-01 10:01:01.75"],
      spring: ["2023-03-12 01:59:00", "2023-03-12 03:01:00"],
      autumn: ["2023-11-05 00:59:00", "2023-11-05 02:01:00"],
      unanswered: ["", "2023-07-01 10:00:09"],
      backwards: ["2023-07-01 10:00:01", "2023-07-01 10:00:00"],
    };
    const grid = callsWith(
      Object.entries(spans).map(([Customer, [answer, end]]) => ({ Customer, "Answer time": answer, "End time": end })),
      ["Date", "Customer", "Direction", "Answer time", "End time"],
    );
    const totals = await agreedTotalsOf(grid, { types: { "Answer time": "TIMESTAMP", "End time": "TIMESTAMP" } });
    expect(byCustomer(totals, "Seconds")).toEqual({ plain: "61.5", spring: "120", autumn: "7320", unanswered: "0" });
    expectReasons(totals, { "End time has a value that the query cannot read": 1 });
  });

  test("joins a date to its Time column, in the zone that its name gives", async () => {
    const header = ["Date", "Time UTC", ...CALL.slice(1)];
    const times = ["03:59:59", "4:00", "35959", ""];
    const grid = callsWith([...times.map((time) => ({ "Time UTC": time })), { Direction: "" }], header);
    const totals = await totalsOf(grid, { options: ["--time-column", "Time UTC", "--direction", "originating"] });
    expect(totalsIn(totals)).toEqual([billed("2023-06-30", 120), billed("2023-07-01", 180)]);
  });
}
