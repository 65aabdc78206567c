// The usage and the invoices are made up. The right lines are worked out from Spectrotel §3.9 in RIGHT.
import fc from "fast-check";
import { refusal, settings, table, totals } from "../billing/support";
import { audited } from "./support";

const usage = totals(
  { Date: "2022-08-01", "End office": "A", Jurisdiction: "unknown", Minutes: 100000 },
  { Date: "2022-08-01", "End office": "B", Jurisdiction: "unknown", Minutes: 50000 },
  { Date: "2022-08-01", "End office": "A", Traffic: "8YY", Minutes: 20000, Queries: 7000 },
);
const FACTORS = [
  ["PIU originating", "40%"],
  ["PVU company", "10%"],
  ["Territory", "Frontier"],
  ["Route", "direct"],
];

const line = (office, Traffic, Jurisdiction, Element, Quantity, Unit, Rate, Amount) => ({
  "End office": office,
  Direction: "originating",
  Traffic,
  Jurisdiction,
  Element,
  Quantity,
  Unit,
  Rate,
  Amount,
});
const RIGHT = [
  line("A", "non-8YY", "intrastate", "Local switching", 54000, "minute", 0.002273, 122.74),
  line("A", "non-8YY", "intrastate VoIP", "Local switching", 6000, "minute", 0.002273, 13.64),
  line("A", "8YY", "intrastate", "Local switching", 18000, "minute", 0.00113625, 20.45),
  line("A", "8YY", "intrastate VoIP", "Local switching", 2000, "minute", 0.00113625, 2.27),
  line("A", "8YY", "intrastate", "8YY database query", 7000, "query", 0.0016445, 11.51),
  line("B", "non-8YY", "intrastate", "Local switching", 27000, "minute", 0.002273, 61.37),
  line("B", "non-8YY", "intrastate VoIP", "Local switching", 3000, "minute", 0.002273, 6.82),
];
const TOTAL = 238.8;

const audit = (lines, { rows = usage, factors = FACTORS, tariff = "spectrotel-va", billDate } = {}) =>
  audited(tariff, table(...lines), rows, settings(...factors), null, billDate);
const changed = (index, change) => RIGHT.map((one, at) => (at === index ? { ...one, ...change } : one));
const without = (names, lines) =>
  lines.map((one) => Object.fromEntries(Object.entries(one).filter(([name]) => !names.includes(name))));
const reworded = (lines) =>
  lines.map((one) => ({
    ...one,
    Element: { "Local switching": "EO SW", "8YY database query": "Toll-free DB dip" }[one.Element] ?? one.Element,
  }));

const SEEDED = [
  ...changed(0, { Quantity: 63000, Amount: 143.2 }).slice(0, 1),
  { ...RIGHT[1], Amount: 31.64 },
  RIGHT[2],
  RIGHT[3],
  { ...RIGHT[4], Rate: 0.003089, Amount: 21.62 },
  RIGHT[5],
  RIGHT[5],
  line("B", "non-8YY", "intrastate", "Carrier common line", 27000, "minute", 0.001, 27),
];

describe("a correct invoice has no findings", () => {
  const summed = [
    line("all", "non-8YY", "intrastate", "Local switching", 81000, "minute", 0.002273, 184.11),
    line("all", "non-8YY", "intrastate VoIP", "Local switching", 9000, "minute", 0.002273, 20.46),
    ...RIGHT.slice(2, 5),
  ];
  const halves = [0, 1].map(() => ({ ...RIGHT[0], Quantity: 27000, Amount: 61.37 }));
  const terse = [
    { Description: "Intrastate switching", Amount: 204.57 },
    { Description: "Intrastate 8YY local switching", Amount: 22.72 },
    { Description: "Toll-free queries", Amount: 11.51 },
  ];
  test.each([
    ["line for line", RIGHT],
    ["in other words", reworded(RIGHT)],
    ["under names that say nothing", RIGHT.map((one, at) => ({ ...one, Element: `Item ${at}` }))],
    ["summed over end offices", summed],
    ["with no End office column", without(["End office"], RIGHT)],
    [
      "with no column that says which traffic",
      without(["End office", "Direction", "Traffic", "Jurisdiction", "Unit"], reworded(summed)),
    ],
    ["with one line split into two equal halves", [...halves, ...RIGHT.slice(1)]],
    ["with a rate printed to fewer places", RIGHT.map((one) => ({ ...one, Rate: Number(one.Rate.toFixed(5)) }))],
    ["with amounts alone", terse],
    ["with a totals row", [...RIGHT, { Element: "Total usage charges", Amount: TOTAL }]],
    [
      "as text with dollar signs",
      RIGHT.map((one) => ({ ...one, Quantity: one.Quantity.toLocaleString("en-US"), Amount: `$${one.Amount}` })),
    ],
    [
      "as one composite charge",
      [{ Element: "Switched access", Quantity: 110000, Rate: 0.0020663, Amount: 227.29 }, RIGHT[4]],
    ],
  ])("%s", (_, lines) => {
    const { found, total, of } = audit(lines);
    expect(found).toEqual([]);
    expect(of("unverified")).toEqual([]);
    expect([total.Billed, total.Expected]).toEqual([TOTAL, TOTAL]);
  });

  test("when it rounds its sum once, and we round each end office", () => {
    // Three offices of 19 minutes at $0.055 are 3 × $1.05 on our bill, and $3.135 together.
    const rows = totals(...["A", "B", "C"].map((office) => ({ "End office": office, Minutes: 19 })));
    const { found, total, of } = audit([{ Element: "Usage", Quantity: 57, Rate: 0.055, Amount: 3.14 }], {
      rows,
      factors: [],
      tariff: "conversent-ri",
    });
    expect([found, total.Expected]).toEqual([[], 3.14]);
    expect(of("assumption")[0].Detail).toMatch(/\$3\.15/);
  });

  test("when it prints minutes and miles apart", () => {
    const rows = totals({ Territory: "Frontier", Route: "tandem", Miles: 12, Minutes: 100000 });
    const lines = [
      ["Switching", 0.002273, 227.3],
      ["Facility", 0.000002, 2.4, 12],
      ["Tandem", 0.001684, 168.4],
      ["Port", 0.001581, 158.1],
    ];
    const invoice = lines.map(([Element, Rate, Amount, Miles]) => ({ Element, Quantity: 100000, Miles, Rate, Amount }));
    expect(audit(invoice, { rows, factors: [] }).found).toEqual([]);
  });
});

describe("an invoice seeded with each kind of error", () => {
  const expected = [
    ["quantity", 20.46],
    ["arithmetic", 18],
    ["rate", 10.11],
    ["duplicate", 61.37],
    ["not owed", 27],
    ["missing", -6.82],
  ];

  test.each([
    ["in our words", SEEDED],
    ["in its own words", reworded(SEEDED)],
  ])("gets exactly those findings, %s", (_, lines) => {
    const { found, total, findings } = audit(lines);
    expect(found).toEqual(expected);
    expect(total.Expected).toBe(TOTAL);
    expect(findings.map((finding) => finding["Invoice row"])).toEqual([2, 3, 6, 8, 9, ""]);
  });

  test("gets them in any order of its rows", () => {
    fc.assert(
      fc.property(fc.shuffledSubarray(SEEDED, { minLength: SEEDED.length }), (lines) => {
        expect(audit(lines).found.sort()).toEqual([...expected].sort());
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  test("says which PIU the quantity implies, and that the rate is an earlier period's", () => {
    const [, , rate] = audit(SEEDED).findings;
    const [quantity] = audit(SEEDED.with(1, { ...RIGHT[1], Quantity: 7000, Amount: 15.91 })).findings;
    // 63,000 of 100,000 minutes, after a PVU of 10%, is an intrastate share of 70%.
    expect(quantity.Detail).toMatch(/a PIU of 30% in place of 40%/);
    expect(rate.Detail).toMatch(/earlier period's rate \(.*2021-07-01/);
    expect(rate.Source).toMatch(/Spectrotel §3\.9\.4/);
  });
});

describe("one finding", () => {
  test("says which PVU a quantity implies, unless the other share shows that the invoice used ours", () => {
    const voip = changed(3, { Quantity: 5000, Amount: 5.68 });
    const both = voip.with(2, { ...RIGHT[2], Quantity: 15000, Amount: 17.04 });
    const implied = expect.stringMatching(/implies a PVU of 25%/);
    expect(audit(both).findings).toMatchObject([
      { Reason: "quantity", Difference: -3.41, Detail: implied },
      { Reason: "quantity", Difference: 3.41, Detail: implied },
    ]);
    expect(audit(voip).findings).toMatchObject([{ Difference: 3.41, Detail: expect.not.stringMatching(/PVU/) }]);
  });

  test("is as small as a cent", () => {
    expect(audit(changed(0, { Amount: 122.75 })).found).toEqual([["arithmetic", 0.01]]);
  });

  test("becomes three when quantity, rate and sum are all wrong", () => {
    // 60,000 at the right rate is $136.38, and at $0.003 it is $180.
    const { found } = audit(changed(0, { Quantity: 60000, Rate: 0.003, Amount: 181 }));
    expect(found).toEqual([
      ["arithmetic", 1],
      ["quantity", 13.64],
      ["rate", 43.62],
    ]);
  });

  test("can be an undercharge", () => {
    expect(audit(changed(5, { Rate: 0.002, Amount: 54 })).found).toEqual([["rate", -7.37]]);
  });

  test("covers a whole month billed at the old rate across a change", () => {
    const rows = totals(
      ...["2022-06-30", "2022-07-01"].map((Date) => ({ Date, Traffic: "8YY", Minutes: 0, Queries: 10000 })),
    );
    const invoice = [{ Element: "800 query", Quantity: 20000, Rate: 0.003089, Amount: 61.78 }];
    expect(audit(invoice, { rows }).findings).toMatchObject([
      { Reason: "rate", Difference: 14.44, Detail: expect.stringMatching(/earlier period/) },
    ]);
  });

  test("is not owed for traffic that the usage lacks", () => {
    expect(audit([...RIGHT, { ...RIGHT[0], "End office": "Z" }]).found).toEqual([["not owed", 122.74]]);
  });

  test("is a duplicate in other words too, but not under the name of another element", () => {
    expect(audit([{ ...RIGHT[0], Element: "Carrier common line" }, ...reworded(RIGHT)]).findings).toMatchObject([
      { Reason: "not owed", Difference: 122.74, "Invoice row": 2 },
    ]);
    expect(audit([...RIGHT, { ...RIGHT[0], Element: "End office usage" }]).found).toEqual([["duplicate", 122.74]]);
  });

  test("is not made of a missing line while a surcharge has its very minutes", () => {
    const { found, unverified } = audit(reworded(changed(6, { Element: "Network surcharge", Rate: 0.01, Amount: 30 })));
    expect([found, unverified]).toEqual([[], [8]]);
  });

  test("names no factor that would only explain the quantity by chance", () => {
    const [{ Detail }] = audit(changed(0, { Quantity: 54321, Amount: 123.47 })).findings;
    expect(Detail).toBe("Billed for 54,321 minutes, where the usage gives 54,000 minutes.");
  });

  test("stands for all end offices when the invoice sums over them", () => {
    const lines = without(
      ["End office"],
      RIGHT.filter(({ Traffic, Jurisdiction }) => Traffic === "8YY" || Jurisdiction === "intrastate"),
    );
    expect(audit(lines).found).toEqual([["missing", -20.46]]);
  });
});

describe("lines that we cannot price", () => {
  const interstate = line("A", "non-8YY", "interstate", "Local switching", 40000, "minute", 0.004, 160);

  test.each([
    ["an interstate line", interstate, /federal|FCC/],
    [
      "a monthly charge",
      { Element: "Entrance facility", Quantity: 1, Unit: "month", Rate: 200, Amount: 200 },
      /not a charge for minutes/,
    ],
    ["a tax", { Element: "State sales tax", Amount: 12 }, /not a charge for minutes/],
  ])("such as %s are set apart, outside all three sums", (_, extra, why) => {
    const { found, total, of } = audit([...RIGHT, extra]);
    expect([found, total.Billed]).toEqual([[], TOTAL]);
    expect(of("unverified")).toMatchObject([
      { Billed: extra.Amount, "Invoice row": 9, Detail: expect.stringMatching(why) },
    ]);
  });

  test("are not taken for a wrong line when the invoice names no jurisdiction", () => {
    const { found, of } = audit(without(["Jurisdiction"], [interstate, ...RIGHT]));
    expect([found, of("unverified").length]).toEqual([[], 1]);
  });

  test("include a line that adds priced and unpriced minutes together", () => {
    const rows = totals({ Minutes: 100 }, { Jurisdiction: "interstate", Minutes: 50 });
    const invoice = [{ Element: "Switched access usage", Quantity: 150, Rate: 0.055, Amount: 8.25 }];
    const { found, of } = audit(invoice, { rows, factors: [], tariff: "conversent-ri" });
    expect([found, of("unverified").length]).toEqual([[], 1]);
  });
});

test("the bill date gives the last day to dispute, and chooses the factors", () => {
  const factors = [["PIU originating", "90%"], ["PIU originating", "40%", null, "2022-09-01"], ...FACTORS.slice(1)];
  const { found, of } = audit(RIGHT, { factors, billDate: "2022-09-01" });
  expect(found).toEqual([]);
  // 95 days: 29 of September, 31 of October, 30 of November and 5 of December.
  expect(of("deadline")).toMatchObject([
    { Detail: expect.stringMatching(/^2022-12-05/), Source: expect.stringMatching(/§2\.10\.4/) },
  ]);
});

test("a total that the lines do not add up to is pointed out", () => {
  expect(audit([...RIGHT, { Element: "Total", Amount: 250 }]).of("warning")[0].Detail).toMatch(/\$250\.00.*\$238\.80/);
});

test("rejected usage makes the audit say that it is incomplete", () => {
  const rows = [...usage, usage[1].map((cell, at) => (at === 0 ? "soon" : cell))];
  expect(audit(RIGHT, { rows }).total.Detail).toMatch(/INCOMPLETE/);
});

test("an invoice that cannot be read is refused with its row", () => {
  expect(() => audit(changed(2, { Amount: "lots" }))).toThrow(refusal("#VALUE!", /Invoice row 4: Amount is "lots"/));
  expect(() => audit(without(["Amount"], RIGHT))).toThrow(refusal("#VALUE!", /no Amount column/));
});
