import {
  ACCESS,
  conversent,
  CONVERSENT_USAGE,
  HEADER,
  spectrotel,
  SPECTROTEL_USAGE,
  TOLL_FREE,
  usageRow,
} from "./months";

const UNPRICED = {
  "8YY": usageRow(20_000, { kind: "8YY" }),
  terminating: usageRow(80_000, { kind: "terminating" }),
  interstate: usageRow(150_000, { kind: "interstate" }),
};

describe("beside traffic that has no price", () => {
  const more = Object.values(UNPRICED);

  test.each(Object.keys(UNPRICED))("a wrong rate is found, though %s minutes could be on the line", (kind) => {
    expect(conversent([["Access minutes", 100_000, 0.065, 6500]], { more: [UNPRICED[kind]] }).found).toEqual([
      ["rate", 1000],
    ]);
  });

  test("two names at our rate are no layers of one charge, where the other traffic has as many minutes", () => {
    const halves = (name) => [
      [`${name} day`, 70_000, 0.055, 3850],
      [`${name} night`, 30_000, 0.055, 1650],
    ];
    const lines = [...halves("Access"), ...halves("Tandem transport")];
    expect(conversent(lines, { more: [usageRow(100_000, { kind: "interstate" })] }).found).toEqual([]);
  });

  test("a repeat is found, though toll-free and terminating minutes add up to the same", () => {
    expect(conversent([CONVERSENT_USAGE, CONVERSENT_USAGE], { more }).found).toEqual([["duplicate", 5500]]);
  });

  test("queries are unverified where the usage has toll-free minutes and counts no query", () => {
    const { found, why } = conversent([CONVERSENT_USAGE, ["8YY query", 5000, 0.0002, 1]], { more });
    expect([found, why]).toEqual([[], [expect.stringContaining("no queries at all")]]);
  });

  test("extra minutes are found where the other traffic could not lawfully have that rate", () => {
    const { found } = conversent([["Intrastate originating", 110_000, 0.055, 6050]], { more: [UNPRICED["8YY"]] });
    expect(found).toEqual([["quantity", 550]]);
    const apart = conversent([CONVERSENT_USAGE, ["Access", 10_000, 0.055, 550]], { more: [UNPRICED["8YY"]] });
    expect(apart.found).toEqual([["quantity", 550]]);
  });

  test.each([
    ["has just the minutes of either", [["Originating access", 100_000, 0.004, 400]], 100_000],
    ["is nearer the other's minutes", [["Originating access", 145_000, 0.055, 7975]], 150_000],
    [
      "is a part, and might be of either",
      [
        ["Access day", 60_000, 0.055, 3300],
        ["Access night", 30_000, 0.07, 2100],
      ],
      150_000,
    ],
  ])("a line that %s is unverified, and nothing is missing", (_, lines, minutes) => {
    const { found, unverified } = conversent(lines, { more: [usageRow(minutes, { kind: "interstate" })] });
    expect([found, unverified]).toEqual([[], lines.map((_, at) => at + 2)]);
  });

  test("a line is missing when the unverified ones say that they are for something else", () => {
    const others = [
      ["Interstate Orig Switched Access", 450_000, 0.005, 2250],
      ["State tax", null, null, 20],
    ];
    expect(spectrotel([SPECTROTEL_USAGE[0], TOLL_FREE[1], ...others]).found).toEqual([["missing", -60]]);
  });
});

test.each([
  "Monthly access charges",
  "Recurring usage",
  "Access fee",
  "Total originating minutes",
  "Usage, net of credits",
  "Usage before tax",
  "Previous month usage",
  "Late night usage",
  "July 2023",
  "CABS FGD",
])("a line with our minutes is usage, though it is called %s", (name) =>
  expect(conversent([[name, 100_000, 0.065, 6500]]).found).toEqual([["rate", 1000]]),
);

test.each([
  ["Universal service surcharge", null, null, 12, /surcharge/],
  ["Cost recovery", 100_000, 0.001, 100, /surcharge/],
  ["RI gross earnings tax", null, "5%", 275, /is a tax/],
  ["Previous balance", null, null, 4000, /balance or a payment/],
  ["Payment - thank you", null, null, -4000, /balance or a payment/],
  ["Local traffic recip comp", 9000, 0.0007, 6.3, /other than switched access/],
  ["Admin fee", 1, 10, 10, /no charge of that name/],
  ["Item 7", 500, 0.01, 5, /do not show what it is for/],
  ["Switched access - storm reroute", 500, 0.055, 27.5, /"storm" and "reroute"/],
  ["Interstate access", 500, 0.005, 2.5, /no such interstate calls/],
  ["Terminating access", 500, 0, 0.5, /no terminating calls at all/],
])("%s is unverified, with its reason", (...row) => {
  const { found, why, total } = conversent([CONVERSENT_USAGE, row.slice(0, 4)]);
  expect([found, total.Billed, why]).toEqual([[], 5500, [expect.stringMatching(row[4])]]);
});

describe("a line in parts", () => {
  const parts = (evening) => [
    ["Orig access day", 150_000, 0.013228, 1984.2],
    ["Orig access evening", ...evening],
    ["Orig access night", 50_000, 0.013228, 661.4],
    ...TOLL_FREE,
  ];

  test("is wrong as a whole when their minutes are", () => {
    const { findings } = spectrotel(parts([110_000, 0.013228, 1455.08]));
    expect(findings).toMatchObject([{ Difference: 132.28, "Invoice row": "2, 3, 4", "End office": "" }]);
  });

  test("is wrong in the one part whose rate is", () => {
    const { findings } = spectrotel(parts([100_000, 0.014228, 1422.8]));
    expect(findings).toMatchObject([{ Reason: "rate", Difference: 100, "Invoice row": 3 }]);
  });

  test("may be the elements of a composite rate", () => {
    const layers = (rate, amount) => [
      ["Local switching", 100_000, 0.03, 3000],
      ["Tandem transport", 100_000, rate, amount],
    ];
    expect([conversent(layers(0.025, 2500)).found, conversent(layers(0.03, 3000)).found]).toEqual([
      [],
      [["rate", 500]],
    ]);
  });
});

test("a line does not take the equal minutes that a narrower line is for", () => {
  const rates = [
    ["Element", "Per", "Rate"],
    ["Tandem transport", "minute", 0.001],
  ];
  const usage = [usageRow(60_000, { kind: "interstate 8YY" }), usageRow(60_000, { kind: "interstate" })];
  const lines = [
    ["8YY transport", 70_000, 0.001, 70],
    ["Transport", 60_000, 0.001, 60],
  ];
  for (const rows of [usage, usage.toReversed()])
    expect(conversent(lines, { usage: rows, rates }).found).toEqual([["quantity", 10]]);
});

test("a charge for what is filed at zero is a wrong rate", () => {
  const { findings } = spectrotel([...SPECTROTEL_USAGE, ["Intrastate Term Switched Access", 240_000, 0.001, 240]]);
  expect(findings).toMatchObject([{ Reason: "rate", Difference: 240, Source: expect.stringContaining("§3.9.3") }]);
});

test("an element that the user's interstate rates lack may be in the federal tariff", () => {
  const rates = [
    ["Element", "Per", "Rate"],
    ["Local switching", "minute", 0.003],
  ];
  const lines = [
    CONVERSENT_USAGE,
    ["Interstate LS", 150_000, 0.003, 450],
    ["Interstate tandem switching", 150_000, 0.001, 150],
  ];
  const { found, why } = conversent(lines, { more: [UNPRICED.interstate], rates });
  expect([found, why]).toEqual([[], [expect.stringContaining("no such element")]]);
});

test("a printed PIU is applied to the line's minutes", () => {
  const header = ["Description", "Total MOU", "PIU", "Rate", "Amount"];
  expect(conversent([["Orig access", 125_000, "20%", 0.055, 5500]], { header }).found).toEqual([]);
  expect(conversent([["Orig access", 125_000, 20, 0.065, 6500]], { header }).found).toEqual([["rate", 1000]]);
});

describe("end offices in the carrier's own spelling", () => {
  const header = ["Office", ...HEADER];
  const lines = (first, second) => [
    [first, ACCESS, 110_000, 0.013228, 1455.08],
    [second, ACCESS, 200_000, 0.013228, 2645.6],
    ...TOLL_FREE.map((row) => ["all", ...row]),
  ];

  test.each([
    ["RCMDVA01DS0", "NRFLVA02DS0"],
    ["Richmond (RCMDVA01)", "nrflva02"],
    ["Richmond", "Norfolk"],
  ])("are the usage's: %s and %s", (first, second) => {
    expect(spectrotel(lines(first, second), { header }).findings).toMatchObject([
      { Difference: 132.28, "Invoice row": 2 },
    ]);
  });
});

test("an office whose building is two letters is known with its switch", () => {
  const usage = [usageRow(100_000, { office: "PRVDRIWA" }), usageRow(40_000, { office: "WRWKRIAB" })];
  const lines = [["PRVDRIWADS0"], ["Access", 110_000, 0.055, 6050], ["WRWKRIABDS0"], ["Access", 30_000, 0.055, 1650]];
  expect(conversent(lines, { usage }).found).toEqual([
    ["quantity", 550],
    ["quantity", -550],
  ]);
});

test("usage of other customers is not missing from an invoice that is plainly one customer's", () => {
  const more = [usageRow(7000, { customer: "0432" })];
  expect(conversent([CONVERSENT_USAGE], { more }).found).toEqual([]);
  expect(conversent([["Access", 110_000, 0.055, 6050]], { more, above: [["CIC:", 288]] }).found).toEqual([
    ["quantity", 550],
  ]);
});

describe("a line above a federal ceiling", () => {
  // The cuts of 2023-07-01 bind a competitive carrier from the 18th.
  const on = (date) => ({
    usage: [
      usageRow(100_000, { date }),
      usageRow(20_000, { date, kind: "8YY" }),
      usageRow(80_000, { date, kind: "terminating" }),
    ],
  });
  const above = (lines, date = "2023-07-25") => {
    const { of, total } = conversent(lines, on(date));
    expect(total.Difference).toBe(0);
    return of("unverified").flatMap(({ Detail, Source }) => (Source ? [[Detail, Source]] : []));
  };
  const listed = (excess, rule) => [
    [expect.stringContaining(`At least ${excess} over`), expect.stringContaining(rule)],
  ];

  test("is listed with its excess, outside the sums", () => {
    expect(above([CONVERSENT_USAGE, ["Term local switching", 80_000, 0.002, 160]])).toEqual(
      listed("$160.00", "51.907(g)"),
    );
    // 20,000 minutes at the $0.001 that is allowed are $20.
    expect(above([CONVERSENT_USAGE, ["8YY access", 20_000, 0.01, 200]])).toEqual(listed("$180.00", "(k)"));
  });

  test("may be the toll-free part of a line that is otherwise right", () => {
    expect(above([["Originating access", 120_000, 0.055, 6600]])).toEqual(listed("$1,080.00", "(k)"));
  });

  test("is not listed at the ceiling, in the days of grace, or where it may be for traffic that has none", () => {
    expect(above([CONVERSENT_USAGE, ["8YY access", 20_000, 0.001, 20]])).toEqual([]);
    expect(above([CONVERSENT_USAGE, ["8YY access", 20_000, 0.01, 200]], "2023-07-15")).toEqual([]);
    expect(above([CONVERSENT_USAGE, ["Interstate access", 5000, 0.01, 50]])).toEqual([]);
  });
});
