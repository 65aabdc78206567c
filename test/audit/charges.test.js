// The rates are those of Conversent §3.1.6 and §2.4.5, and Spectrotel §2.15.2 and §3.9.4.
import { refusal } from "../billing/support";
import { conversent, CONVERSENT_USAGE, HEADER, spectrotel, SPECTROTEL_USAGE } from "./months";

const beside = (lines, options) => conversent([CONVERSENT_USAGE, ...lines], options);

describe("a filed charge", () => {
  test.each([
    ["DS1 Dedicated Trunk Port", 4, 298.56, 1194.24],
    ["T1 port install", 1, 116.14, 116.14],
    ["Trunk port", 1, 298.56, 298.56],
    ["Trunk port DS-1", 1, 116.14, 116.14],
    ["Trunk port DS-1 prorated", 1, 298.56, 149.28],
    ["Trunk port DS-1, 2 months", 1, 298.56, 597.12],
    ["DS3 EF", 1, 739.96, 739.96],
    ["DS3 Ent Fac mileage", 8, 10.86, 86.88],
    ["DTT DS1 per mile", 12, 0.52, 6.24],
    ["Direct trunked transport DS-1 (12 miles)", 1, 114, 114],
    ["DS3/1 Mux", 1, 215.5, 215.5],
    ["X-conn DS1", 2, 4.32, 8.64],
    ["Power & space", null, null, 280.7],
    ["NSF fee", null, null, 25],
  ])("is right as %s, %s at %s", (...line) => {
    expect(beside([line])).toMatchObject({ found: [], unverified: [] });
  });

  test.each([
    ["TRK PRT T1", 2, 398.56, 797.12, ["rate", 200]],
    ["Monthly trunk port charge", 1, 398.56, 398.56, ["rate", 100]],
    ["Trunk port DS-1 NRC", 1, 298.56, 298.56, ["rate", 182.42]],
    ["Trunk port DS-1", 2, 298.56, 697.12, ["arithmetic", 100]],
    ["Trunk port DS-1", 1, 400, 200, ["rate", 50.72]],
    ["DTT DS1 mileage", 12, 0.62, 7.44, ["rate", 1.2]],
    ["Returned check fee", null, null, 35, ["rate", 10]],
  ])("is wrong as %s, %s at %s", (...row) => expect(beside([row.slice(0, 4)]).found).toEqual([row[4]]));

  test.each([
    ["Trunk port DS-1", 1, 179.14, 179.14, /bills less/],
    ["Trunk port DS-1", null, null, 700, /how many/],
    ["Trunk port DS-3", 1, 2000, 2000, /no charge of that name/],
    ["Trunk port DS-1 expedite", 1, 500, 500, /no charge of that name/],
    ["Interstate trunk port DS-1", 1, 400, 400, /another tariff/],
    ["Direct-trunked transport DS-1", 1, 150, 150, /no miles/],
    ["Entrance facility", 1, 500, 500, /whether it is for/],
  ])("is unverified as %s, %s at %s", (...row) => {
    expect(beside([row.slice(0, 4)])).toMatchObject({ found: [], why: [expect.stringMatching(row[4])] });
  });

  test("is the federal tariff's under an interstate heading", () => {
    const lines = [["Interstate"], ["Monthly charges"], ["Trunk port DS-1", 1, 400, 400]];
    expect(beside(lines)).toMatchObject({ found: [], why: [expect.stringContaining("another tariff")] });
  });

  test("is right at the share that a reported PIU leaves (§2.9.8)", () => {
    const settings = [["PIU originating", "40%"]];
    expect(beside([["Trunk port DS-1", 1, 298.56, 179.14]], { settings })).toMatchObject({ found: [], unverified: [] });
  });

  test("is Spectrotel's too, by the query or by the event", () => {
    const lines = (fee) => [
      ...SPECTROTEL_USAGE,
      ["Vertical features", 15_000, 0.0002, 3],
      ["Service restoral", 1, fee, fee],
    ];
    expect(spectrotel(lines(25))).toMatchObject({ found: [], unverified: [] });
    expect(spectrotel(lines(50)).findings).toMatchObject([{ Difference: 25, Source: "Spectrotel §2.15.2" }]);
  });
});

describe("with the circuits in service", () => {
  const COLUMNS = ["Item", "Quantity", "Circuit", "Start", "End", "Miles", "Rate"];
  const ports = (count) => ["Trunk port DS-1", count, 298.56, (count * 29856) / 100];
  const against = (lines, ...rows) => beside(lines, { circuits: [COLUMNS, ...rows] });

  test("more than there are is a finding, and fewer is none", () => {
    const found = [1, 2, 3].map((count) => against([ports(count)], ["T1 port", 2]).found);
    expect(found).toEqual([[], [], [["quantity", 298.56]]]);
  });

  test("one that has ended, or was never there, is not owed", () => {
    expect(against([ports(1)], ["Trunk port DS-1", 1, "A", null, "2023-05-31"]).found).toEqual([["not owed", 298.56]]);
    expect(against([ports(1)], ["Entrance facility DS-1", 1]).found).toEqual([["not owed", 298.56]]);
  });

  test("a new one may have its first days beside the month in advance", () => {
    // July 17 to 31 are 15 days.
    const lines = [["Trunk port DS-1 prorated", 1, 298.56, 149.28], ports(1)];
    expect(against(lines, ["Trunk port DS-1", 1, "A", "2023-07-17"]).found).toEqual([]);
  });

  test("a line is held against the circuit that it names", () => {
    const circuits = [COLUMNS, ["Trunk port DS-1", 1, "101/T1"], ["Trunk port DS-1", 1, "102/T1", null, "2023-06-30"]];
    const lines = [CONVERSENT_USAGE, [...ports(1), "101/T1"], [...ports(1), "102/T1"]];
    const { findings } = conversent(lines, { header: [...HEADER, "Ckt ID"], circuits });
    expect(findings).toMatchObject([{ Reason: "not owed", "Invoice row": 4 }]);
  });

  test("their miles and their own rate price a line", () => {
    // $107.76 and 12 miles at $0.52 are $114.
    expect(
      against([["DTT DS1", 1, 150, 150]], ["Direct-trunked transport DS-1", 1, "A", null, null, 12]).found,
    ).toEqual([["rate", 36]]);
    expect(against([ports(1)], ["Trunk port DS-1", 1, "A", null, null, null, 250]).found).toEqual([["rate", 48.56]]);
  });

  test("a row that cannot be read or placed leaves the count unchecked, and says so", () => {
    const unread = against([ports(3)], ["Trunk port DS-1", "two"]);
    expect([unread.found, unread.of("warning")[0].Detail]).toEqual([
      [],
      expect.stringMatching(/^Circuits row 2: Quantity/),
    ]);
    const unplaced = against([ports(3)], ["Our big pipe", 1]);
    expect([
      unplaced.found,
      unplaced
        .of("assumption")
        .map(({ Detail }) => Detail)
        .join(),
    ]).toEqual([[], expect.stringContaining("Our big pipe")]);
  });
});

describe("a late fee", () => {
  const COLUMNS = ["Bill date", "Amount", "Received", "Local tax", "Status"];
  const fee = (amount) => ["Late payment charge", null, null, amount];
  // Due on June 30 and paid 15 days late: 1.5% of $2,000 for half a month (Conversent §2.4.6).
  const payments = [COLUMNS, ["2023-06-01", 2000, "2023-07-15"]];

  test("is unverified without the payments", () => {
    expect(beside([fee(60)])).toMatchObject({ found: [], why: [expect.stringContaining("Give the payments")] });
  });

  test("is right, too much, or perhaps a part", () => {
    expect(beside([fee(15)], { payments })).toMatchObject({ found: [], unverified: [] });
    expect(beside([fee(60)], { payments }).findings).toMatchObject([{ Difference: 45, Source: "Conversent §2.4.6.A" }]);
    expect(beside([fee(5)], { payments })).toMatchObject({ found: [], unverified: [3] });
  });

  test("runs to the bill date on what is unpaid", () => {
    // 32 days from June 30 to August 1.
    expect(beside([fee(40)], { payments: [COLUMNS, ["2023-06-01", 2000]] }).found).toEqual([["not owed", 8]]);
  });

  test("is not owed on what was paid in time, is disputed, or is local tax (Spectrotel §2.10.4, §2.10.5)", () => {
    const found = (...row) =>
      spectrotel([...SPECTROTEL_USAGE, fee(30)], { payments: [COLUMNS, ["2023-07-01", 2000, ...row]] }).found;
    expect([found("2023-07-21"), found("2023-07-22"), found(null, null, "disputed"), found("2023-07-22", 200)]).toEqual(
      [[["not owed", 30]], [], [["not owed", 30]], [["not owed", 3]]],
    );
  });

  test("is unverified where the invoice shows a balance that the payments do not account for", () => {
    const { found, why } = beside([["Previous balance", null, null, 9000], fee(60)], { payments });
    expect([found, why[1]]).toEqual([[], expect.stringContaining("$9,000.00")]);
  });

  test("needs payments that can be read", () => {
    expect(() => beside([fee(60)], { payments: [COLUMNS, ["2023-06-01", 2000, "2023-05-01"]] })).toThrow(
      refusal("#VALUE!", /Payments row 2: Received is before/),
    );
  });
});
