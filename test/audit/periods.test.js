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

// At Spectrotel's $0.013228, 50,000 minutes are $661.40 and 10,000 are $132.28.
const extra = (name) => [name, 50_000, 0.013228, 661.4];
const credit = (name) => [name, -50_000, 0.013228, -661.4];
const OVERBILLED = [[ACCESS, 350_000, 0.013228, 4629.8], ...TOLL_FREE];

describe("a back-billed line", () => {
  test.each([
    "Back-billed usage",
    "Orig access (May)",
    "Orig Sw Acc 05/2023",
    `${ACCESS} 5/1/23-5/31/23`,
    "Usage true-up",
    `${ACCESS} Q1 2023`,
    `${ACCESS} - late-arriving records`,
  ])("is unverified without its usage: %s", (name) => {
    const { found, unverified } = spectrotel([...SPECTROTEL_USAGE, extra(name)]);
    expect([found, unverified]).toEqual([[], [5]]);
  });

  test("is not owed from before Spectrotel §2.10.3.D's 36 months, except for fraud", () => {
    const foundFor = (words) => spectrotel([...SPECTROTEL_USAGE, extra(`${ACCESS} ${words}`)]).findings;
    expect(foundFor("July 2020")).toMatchObject([
      { Reason: "not owed", Difference: 661.4, Source: "Spectrotel §2.10.3.D" },
    ]);
    expect(["August 2020", "7/15/2020 - 8/14/2020", "July 2020 fraud"].flatMap(foundFor)).toEqual([]);
  });

  test("may show it by nothing but an earlier period's rate", () => {
    const { found, why } = spectrotel([...SPECTROTEL_USAGE, ["Intrastate 8YY DB Query", 4000, 0.0016445, 6.58]]);
    expect([found, why]).toEqual([[], [expect.stringContaining("may be back-billed")]]);
  });

  test("may be for the last days before the invoice's own month, or be marked in another column", () => {
    const own = SPECTROTEL_USAGE.map((row) => [...row, "Usage", "2023-07-01", "2023-07-31"]);
    const more = [
      [...extra(ACCESS), "Usage", "2023-06-29", "2023-06-30"],
      [...extra("Composite switched access"), "Adjustment"],
    ];
    const { found, unverified } = spectrotel([...own, ...more], { header: [...HEADER, "Type", "From", "To"] });
    expect([found, unverified]).toEqual([[], [5, 6]]);
  });

  test("has no limit where the filing sets none", () => {
    expect(conversent([CONVERSENT_USAGE, ["Usage for May 2015", 1000, 0.055, 55]]).found).toEqual([]);
  });

  describe("with its period's usage", () => {
    const more = [usageRow(50_000, { date: "2023-05-15" })];
    const withMay = (...figures) => spectrotel([...SPECTROTEL_USAGE, [`${ACCESS} May 2023`, ...figures]], { more });

    test("is right for all of it, and wrong beyond it or at another rate", () => {
      expect(withMay(50_000, 0.013228, 661.4)).toMatchObject({ found: [], unverified: [] });
      expect(withMay(60_000, 0.013228, 793.68).found).toEqual([["quantity", 132.28]]);
      expect(withMay(10_000, 0.02, 200).found).toEqual([["rate", 67.72]]);
    });

    test("is no undercharge for a part of it, which an earlier invoice may have billed", () => {
      expect(withMay(10_000, 0.013228, 132.28)).toMatchObject({
        found: [],
        why: [expect.stringContaining("earlier invoice")],
      });
    });

    test("leaves that usage off the invoice's own period, with or without a line for it", () => {
      expect(spectrotel(SPECTROTEL_USAGE, { more }).found).toEqual([]);
      expect(spectrotel([...OVERBILLED, credit("Credit May 2023")], { more }).found).toEqual([["quantity", 661.4]]);
    });

    test("is not held against a few stray days of it", () => {
      const usage = [1, 8, 15, 22, 29].map((day) => usageRow(20_000, { date: `2023-07-${day}` }));
      const options = { usage, more: [usageRow(10, { date: "2023-06-30" })] };
      const { found, why } = conversent([CONVERSENT_USAGE, ["Usage June 2023", 1000, 0.055, 55]], options);
      expect([found, why]).toEqual([[], [expect.stringContaining("only part of June 2023")]]);
    });
  });
});

describe("a credit", () => {
  test.each(["Credit - May 2023 usage", "Prior period adjustment", "Outage credit"])(
    "hides no overcharge: %s",
    (name) => {
      expect(spectrotel([...OVERBILLED, credit(name)])).toMatchObject({
        found: [["quantity", 661.4]],
        unverified: [5],
      });
    },
  );

  test.each([
    [["Usage Period"], ["Jul-23"], ["May-23"]],
    [["Month"], [45108], [45047]],
    [
      ["From Date", "Thru Date"],
      [45108, 45138],
      [45047, 45077],
    ],
    [["Period"], [null], ["2023-05"]],
  ])("is dated by %j", (columns, july, may) => {
    const lines = [...OVERBILLED.map((row) => [...row, ...july]), [...credit(ACCESS), ...may]];
    expect(spectrotel(lines, { header: [...HEADER, ...columns] }).found).toEqual([["quantity", 661.4]]);
  });

  test("for the same usage takes back all of an overcharge, or some", () => {
    expect(spectrotel([...OVERBILLED, credit(ACCESS)])).toMatchObject({
      found: [],
      unverified: [],
      total: { Billed: 4031.4 },
    });
    expect(spectrotel([...OVERBILLED, [ACCESS, -10_000, 0.013228, -132.28]]).found).toEqual([["quantity", 529.12]]);
  });

  test("is never an undercharge", () => {
    expect(spectrotel([...SPECTROTEL_USAGE, credit(ACCESS)])).toMatchObject({ found: [], unverified: [5] });
  });
});

describe("the invoice's own period", () => {
  const wrong = [["Access", 110_000, 0.055, 6050]];

  test("may be billed by the week, though the usage is one total", () => {
    const weeks = (first) => [
      ["Access 7/1-7/10", ...first],
      ["Access 7/11-7/20", 30_000, 0.055, 1650],
      ["Access 7/21-7/31", 30_000, 0.055, 1650],
    ];
    expect(conversent(weeks([40_000, 0.055, 2200]))).toMatchObject({ found: [], unverified: [] });
    expect(conversent(weeks([41_000, 0.055, 2255])).found).toEqual([["quantity", 55]]);
  });

  test("chooses among the usage's months", () => {
    const more = [usageRow(70_000, { date: "2023-06-15" })];
    expect(conversent([["Access", 70_000, 0.065, 4550]], { more, above: [["Usage period: June 2023"]] }).found).toEqual(
      [["rate", 700]],
    );
    expect(conversent(wrong, { more }).found).toEqual([["quantity", 550]]);
  });

  test("is not the month that is billed in advance, nor a date of posting", () => {
    expect(conversent(wrong, { above: [["Bill period", "8/1/2023 - 8/31/2023"]] }).found).toEqual([["quantity", 550]]);
    expect(conversent([[...wrong[0], "2023-08-01"]], { header: [...HEADER, "Date"] }).found).toEqual([
      ["quantity", 550],
    ]);
  });

  test("is not judged by another month's usage", () => {
    const { found, why } = conversent(wrong, { above: [["Usage period: June 2023"]] });
    expect([found, why]).toEqual([[], [expect.stringContaining("no row of that period")]]);
  });
});

test("the invoice's date gives the last day to dispute, and another date is a warning", () => {
  const above = [["Invoice date", "Aug 5, 2023"]];
  // 95 days: 26 of August, 30 of September, 31 of October and 8 of November.
  expect(conversent([CONVERSENT_USAGE], { above, billDate: null }).of("deadline").at(-1).Detail).toMatch(/^2023-11-08/);
  expect(conversent([CONVERSENT_USAGE], { above }).of("warning")[0].Detail).toMatch(/dated 2023-08-05.*2023-08-01/);
});
