// Each doubt is raised, says what is at stake, and goes away once any one of its remedies is taken.
import { USAGE_CONTAINERS } from "../files/containers";
import { fromRange, kindsOf, secondsBy, secondsOf, warningsOf } from "./support";

const OUT = { Direction: "originating" };
const HEADER = ["Date", "Calling", "Called", "Seconds"];
const at = (minute) => `2023-07-10 09:${String(minute).padStart(2, "0")}:00`;
const call = (minute, seconds = 60, called = "7035550111", calling = "8045550101") => [
  at(minute),
  calling,
  called,
  seconds,
];
const withColumn = (header, ...cells) => [
  [...HEADER, header],
  ...cells.map((cell, index) => [...call(index, 60 + index), cell]),
];
const total = (customer, minutes, day = "2023-07-10") => [day, customer, minutes];
const TOTALS = ["Date", "Customer", "Minutes"];

/** A name, the kind, the rows, words of the warning, the seconds billed at first and after each remedy, and settings. */
const CASES = [
  ["a row marked as a test", "column", withColumn("Record type", "Stop", "TEST"), /with "TEST"/, ["121", "121"]],
  ["a column of yes and no", "column", withColumn("Billable", "Y", "N"), /billed alike/, ["121", "121"]],
  ["a direction in codes", "column", withColumn("Dir Ind", 1, 2), /may be the Direction/, ["121", "0", "121"]],
  [
    "minutes of another kind",
    "column",
    [
      ["Date", "Terminating minutes"],
      ["2023-07-10", 1],
    ],
    /names a kind/,
    ["60", "60"],
  ],
  [
    "queries with no toll-free time",
    "column",
    [
      ["Date", "Minutes", "Queries"],
      ["2023-07-10", 2, 40],
    ],
    /nothing says which time is toll-free/,
    ["120", "120"],
  ],
  [
    "queries on non-8YY traffic",
    "column",
    [
      ["Date", "Traffic", "Minutes", "Queries"],
      ["2023-07-10", "non-8YY", 2, 40],
    ],
    /queries of another kind/,
    ["120", "120"],
  ],
  ["dates for end offices", "column", withColumn("End office", "7/1/2023", "7/2/2023"), /holds dates/, ["121", "121"]],
  [
    "totals over too many miles",
    "column",
    [
      ["Date", "Minutes", "Miles"],
      ["2023-07-10", 2, 49200],
    ],
    /too large/,
    ["120", "120", "120"],
  ],
  [
    "an empty column beside one end's numbers",
    "numbers",
    [
      ["Date", "A-Nr", "Called", "Seconds"],
      [at(1), "", "7035550111", 60],
    ],
    /no Calling column/,
    ["60", "60"],
  ],
  [
    "one end's numbers for customers",
    "column",
    [
      ["Date", "Customer", "Called", "Seconds"],
      [at(1), "8045550101", "7035550111", 60],
    ],
    /holds phone numbers/,
    ["60", "60"],
  ],
  [
    "jurisdictions under a harmless header",
    "column",
    [
      ["Date", "Billing date", "Minutes"],
      ["2023-07-10", "Interstate", 2],
    ],
    /may be the Jurisdiction/,
    ["120", "120", "120"],
  ],
  [
    "two tables side by side",
    "column",
    [
      [...HEADER, "", ...HEADER],
      [...call(1), "", ...call(2)],
    ],
    /column 6/,
    ["60", "60"],
  ],
  [
    "a direction in a title",
    "direction",
    [["Inbound calls, July"], HEADER, call(1)],
    /a title says/,
    ["60", "60", "60"],
  ],
  ["thousands in a title", "duration", [["Minutes in thousands"], TOTALS, total("A", 1)], /a title says/, ["60", "60"]],
  [
    "a clock without its colons",
    "duration",
    [
      ["Date", "Calling", "Called", "Length"],
      ...["000130", "000045", "001002", "000359", "000200"].map((time, minute) => call(minute, time)),
    ],
    /HHMMSS/,
    ["1736", "1736"],
  ],
  [
    "local calls",
    "local calls",
    withColumn("Type", "outbound", "Internal"),
    /1 row \(1 minute, row 3\)/,
    ["60", "60", "121"],
  ],
  [
    "a call of two days",
    "long calls",
    [HEADER, call(1), call(2, 172_800), call(3)],
    /2,880 minutes, row 3/,
    ["172920", "172920", "120"],
  ],
  [
    "an unanswered call in",
    "unanswered calls",
    withColumn("Disposition", "ANSWERED", "BUSY"),
    /row 3: "BUSY"/,
    ["121", "121", "60"],
    { Direction: "terminating" },
  ],
  [
    "a failed toll-free call with no date",
    "unanswered calls",
    [
      [...HEADER, "Status"],
      [...call(1), "completed"],
      [null, "8045550101", "8005550100", null, "failed"],
    ],
    /no query is billed/,
    ["60", "60"],
  ],
  [
    "one call twice",
    "duplicates",
    [HEADER, call(1), call(2, 30), call(1)],
    /row 4\) repeats an earlier call.* row 2\./,
    ["150", "90", "150"],
  ],
  [
    "totals pasted twice",
    "duplicates",
    [TOTALS, total("A", 1), total("B", 5), total("A", 1), total("B", 5)],
    /2 rows \(6 minutes/,
    ["720", "720"],
  ],
  [
    "a subtotal among calls",
    "subtotals",
    [HEADER, call(1, 10), call(2, 20), call(3, 40), ["2023-07-10", null, null, 70], call(4, 5)],
    /row 5.*not billed/,
    ["75", "75", "145"],
  ],
  [
    "a subtotal among totals",
    "subtotals",
    [TOTALS, total("A", 1), total("B", 5), total("C", 7), total("C", 13)],
    /row 5.*They are billed/,
    ["1560", "1560", "780"],
  ],
  [
    "subtotals above their rows",
    "subtotals",
    [TOTALS, total("A", 7), total("A", 3), total("A", 4), total("B", 11), total("B", 5), total("B", 6)],
    /billed twice/,
    ["2160", "2160"],
  ],
  [
    "a blank customer among named ones",
    "blank labels",
    [TOTALS, total("A", 1), total(null, 5), total("A", 9)],
    /1 row \(5 minutes, row 3\) has no Customer/,
    ["900", "900", "900"],
  ],
  [
    "an extension for a number",
    "numbers",
    [HEADER, call(1), call(2, 30, "7035550111", "4410")],
    /row 3: "?4410/,
    ["90", "90", "60"],
  ],
  ["an error for a number", "numbers", [HEADER, call(1), call(2, 30, "#REF!")], /"#REF!"/, ["90", "90", "60"]],
  [
    "a charge number",
    "numbers",
    [
      [...HEADER, "BTN"],
      [...call(1), "8045550100"],
      [...call(2, 30, "7035550111", null), "8045550100"],
    ],
    /could be used instead/,
    ["90", "90", "90"],
  ],
  [
    "numbers under unknown headers",
    "numbers",
    [["Date", "P1", "P2", "Seconds"], call(1), call(2)],
    /"P1" \(column 2\) is read as the calling/,
    ["120", "120", "120"],
  ],
  [
    "a forwarded call's two numbers",
    "numbers",
    withColumn("Final called number", "7035550111", "2125550100"),
    /1 of 2 sampled/,
    ["121", "121", "121"],
  ],
  [
    "a column with no numbers",
    "numbers",
    [HEADER, ...[1, 2, 3].map((one) => call(one, 60, "7035550111", null))],
    /holds no phone numbers.*3 rows \(3 minutes\)/,
    ["180", "180"],
  ],
  [
    "calls turned round",
    "direction",
    [HEADER, call(1, 60, "8045550101", "2125550100"), call(2, 60, "8045550102", "4155550100")],
    /look reversed/,
    ["120", "120", "120"],
  ],
  [
    "a seller's nouns",
    "direction",
    withColumn("Leg", "Termination", "Origination"),
    /the Direction setting decides/,
    ["121", "121", "121"],
  ],
  [
    "an unknown call type",
    "column",
    withColumn("Category", "Intrastate", "Outbound", "Voicemail"),
    /"Voicemail"/,
    ["183", "183"],
  ],
  [
    "names under an unknown header",
    "column",
    withColumn("Payer", "Acme", "Zenith", "Acme"),
    /"Payer" \(column 5\) is not read.*"Acme" and "Zenith"/,
    ["183", "183", "183", "183"],
  ],
  ["an empty Customer column", "column", withColumn("CIC", null, null), /is empty/, ["121", "121"]],
  [
    "two durations that disagree",
    "duration",
    withColumn("Talk time", 500, 700),
    /2 minutes against 20/,
    ["121", "121", "1200"],
  ],
  [
    "milliseconds with no unit",
    "duration",
    [["Date", "Calling", "Called", "Length"], call(1, 45_000), call(2, 61_000)],
    /12\.5 hours/,
    ["106000", "106", "10600", "106000"],
  ],
  [
    "minutes with no unit",
    "duration",
    [["Date", "Calling", "Called", "Duration"], call(1, 2.5), call(2, 11)],
    /only 2\.5 seconds/,
    ["13.5", "810", "13.5"],
  ],
  [
    "a unit in a title",
    "duration",
    [["Durations in minutes"], ["Date", "Calling", "Called", "Duration"], call(1, 300)],
    /a title says/,
    ["300", "18000", "300"],
  ],
  [
    "start and end alone",
    "duration",
    [
      ["Start", "Calling", "Called", "End"],
      [...call(1).slice(0, 3), at(3)],
    ],
    /includes any ringing/,
    ["120", "120"],
  ],
  [
    "no header and no settings",
    "duration",
    [call(1, 90, "8005550100"), call(2, 45)],
    /column 4 is billed as seconds/,
    ["135", "135", "8100"],
  ],
  [
    "days that look like months",
    "date",
    [TOTALS, total("A", 1, "3/7/2023"), total("A", 5, "4/7/2023"), total("A", 9, "5/7/2023")],
    /2023-07-03 to 2023-07-05/,
    ["900", "900", "900"],
  ],
  [
    "the date of the export",
    "date",
    [["Exported", "Calling", "Called", "Seconds"], call(1)],
    /no header says/,
    ["60", "60"],
  ],
  ["an unknown zone", "date", withColumn("TZ", "UTC", "Mars"), /"Mars" in row 3/, ["121", "121", "121"]],
];

test.each(CASES)("%s", (_, kind, rows, words, [before, ...after], settings = OUT) => {
  const usage = fromRange(rows, settings);
  expect(kindsOf(usage)).toEqual([kind]);
  expect(warningsOf(usage)).toMatch(words);
  expect(secondsOf(usage)).toBe(before);
  const settled = usage.warnings[0].remedies.map((remedy) => fromRange(rows, { ...settings, ...remedy.settings }));
  expect(settled.map(secondsOf)).toEqual(after);
  expect(settled.flatMap(warningsOf).join("")).toBe("");
});

test.each(USAGE_CONTAINERS.slice(1, 2))("a file in %s raises the same doubts as a range", async (_, read) => {
  for (const [, kind, rows, , , settings = OUT] of CASES) expect(kindsOf(await read(rows, settings))).toEqual([kind]);
});

test("a remedy changes what it says that it does", () => {
  const rowsOf = (name) => CASES.find(([one]) => one === name)[2];
  const by = (name, settings, ...keys) => secondsBy(fromRange(rowsOf(name), { ...OUT, ...settings }), ...keys);
  expect(by("a charge number", {}, "jurisdiction")).toEqual({ intrastate: "60", unknown: "30" });
  expect(by("a charge number", { "Charge number column": "BTN" }, "jurisdiction")).toEqual({ intrastate: "90" });
  expect(by("a blank customer among named ones", { "Blank labels": "fill" }, "customer")).toEqual({ A: "900" });
  expect(by("a seller's nouns", {}, "direction")).toEqual({ originating: "121" });
  expect(by("a seller's nouns", { "Direction words": "reversed" }, "direction")).toEqual({
    originating: "60",
    terminating: "61",
  });
  expect(by("a seller's nouns", { "Direction words": "access" }, "direction")).toEqual({
    originating: "61",
    terminating: "60",
  });
});

test.each([
  [
    "a blank number, and one withheld",
    [HEADER, call(1), call(2, 30, "7035550111", null), call(3, 40, "7035550111", "Anonymous")],
  ],
  [
    "a switch's other fields",
    [
      [...HEADER, "Codec", "Cost", "Trunk group", "Notes"],
      [...call(1), "PCMU", 0.01, "TG1", "a"],
      [...call(2), "G729", 0.01, "TG2", "b"],
      [...call(3), "PCMU", 0.02, "TG1", "a"],
    ],
  ],
  ["two totals that add up to the third", [TOTALS, total("A", 100), total("B", 200), total("C", 300)]],
  [
    "monthly totals on the first of each month",
    [TOTALS, total("A", 1, "1/1/2023"), total("A", 5, "2/1/2023"), total("A", 9, "3/1/2023")],
  ],
  [
    "a gross duration beside billsec",
    [
      ["Date", "Duration", "Billsec"],
      [at(1), 70, 62],
      [at(2), 31, 17],
    ],
  ],
  [
    "totals by area code and exchange",
    [
      HEADER,
      call(1, 5000, "703555", "804555"),
      call(2, 3_000_000, "703555", "804555"),
      call(3, 70, "212555", "804555"),
    ],
  ],
])("%s is no warning", (_, rows) => {
  expect(fromRange(rows, OUT)).toMatchObject({ warnings: [], rejectedCount: 0 });
});
