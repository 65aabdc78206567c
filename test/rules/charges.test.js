import fc from "fast-check";
import { TARIFF } from "../../src/functions";
import { altered, error, explained, holds, records, serial } from "./support";

const ORDER = ["quantity", "miles", "piu", "month", "start", "end", "rate", "alsoBilled"];
const charge = (tariff, item, terms = {}) => TARIFF.CHARGE(tariff, item, ...ORDER.map((name) => terms[name]));

test.each([
  ["broadview-de", "PIC change", 5.5],
  ["broadview-de", "Returned check", 20],
  ["mettel-ny", "Recording", 0.0081],
  ["mettel-ny", "Assembling and editing", 0.0102],
  ["mettel-ny", "ANI", 0.0121],
  ["mettel-ny", "BNA order", 50],
  ["mettel-ny", "BNA manual request", 0.33],
  ["mettel-ny", "BNA mechanized request", 0.02],
  ["mettel-ny", "BNA listing", 0.02],
  ["mettel-ny", "Order cancellation", 125],
  ["spectrotel-va", "Restoration", 25],
  ["spectrotel-va", "Returned check", 20],
  ["spectrotel-va", "Administrative change", 0],
  ["conversent-ri", "Entrance facility DS-1", 160.95],
  ["conversent-ri", "Entrance facility DS-1 installation", 144.38],
  ["conversent-ri", "Entrance facility DS-3", 739.96],
  ["conversent-ri", "Entrance facility DS-3 installation", 354.1],
  ["conversent-ri", "Direct-trunked transport DS-1", 107.76],
  ["conversent-ri", "Direct-trunked transport DS-1 installation", 236],
  ["conversent-ri", "Direct-trunked transport DS-3", 839.72],
  ["conversent-ri", "Direct-trunked transport DS-3 installation", 354.1],
  ["conversent-ri", "Cross-connect DS-1", 4.32],
  ["conversent-ri", "Cross-connect DS-1 installation", 270.66],
  ["conversent-ri", "Cross-connect DS-3", 39.12],
  ["conversent-ri", "Cross-connect DS-3 installation", 393.44],
  ["conversent-ri", "Multiplexing DS-3/1", 215.5],
  ["conversent-ri", "Trunk port DS-1", 298.56],
  ["conversent-ri", "Trunk port DS-1 installation", 116.14],
  ["conversent-ri", "Power and space", 280.7],
  ["conversent-ri", "Port back", 50],
  ["conversent-ri", "Order cancellation", 250],
  ["conversent-ri", "Returned check", 25],
])("%s files %s at $%d", (tariff, item, rate) => {
  expect(charge(tariff, item, { quantity: 10_000, miles: 0 })).toBe(Math.round(rate * 10_000));
  expect(records(TARIFF.CHARGES(tariff))).toContainEqual(expect.objectContaining({ Item: item, Rate: rate }));
});

test("Conversent's DS-3 entrance facility adds $10.86 for each quarter mile begun", () => {
  expect(charge("conversent-ri", "entrance facility ds3", { miles: [[0.25, 0.26, 2]] })).toEqual([
    [750.82, 761.68, 826.84],
  ]);
});

test("Conversent's transport adds its rate for each mile begun, on each circuit", () => {
  expect(charge("conversent-ri", "Direct-trunked transport DS-1", { quantity: 2, miles: [[10, 10.01]] })).toEqual([
    [225.92, 226.96],
  ]);
  expect(charge("conversent-ri", "Direct-trunked transport DS-3", { miles: 10 })).toBe(983.82);
  expect(() => charge("conversent-ri", "Direct-trunked transport DS-3")).toThrow(error("#N/A", "Give miles"));
});

test("the PIU leaves the intrastate share of what the filing splits, and is passed over in words for the rest", () => {
  expect(charge("conversent-ri", "Trunk port DS-1 installation", { quantity: 3, piu: "37%" })).toBe(219.5);
  expect(charge("mettel-ny", "BNA order", { piu: 0.4 })).toBe(30);
  expect(charge("conversent-ri", "Returned check", { piu: 0.4 })).toBe(25);
  expect(
    explained("CHARGE", "conversent-ri", "Returned check", 1, null, 0.4)
      .map((step) => step.Step)
      .join(),
  ).toContain("PIU is not used");
});

test("MetTel §8.3.1 charges no ANI on what is billed for recording", () => {
  expect(charge("mettel-ny", "ANI", { quantity: 10_000, alsoBilled: [[0, 4000, 10_000, 12_000]] })).toEqual([
    [121, 72.6, 0, 0],
  ]);
});

test("Spectrotel's vertical features pay the rate of their date", () => {
  const features = (month) => charge("spectrotel-va", "Vertical feature package", { quantity: 100_000, month });
  expect(features([["2022-06-30", "2022-07-01", "2023-07-01"]])).toEqual([[308.9, 164.45, 20]]);
  expect(() => features("2021-06-30")).toThrow(error("#N/A", "2021-06-30"));
  expect(() => features()).toThrow(error("#VALUE!", "month"));
});

test("a Spectrotel move costs half the contract's installation charge in one building, and all of it to another", () => {
  expect(
    charge("spectrotel-va", [["Move within a building", "Move to another building", "Feature change"]], {
      rate: 301.01,
    }),
  ).toEqual([[150.51, 301.01, 150.51]]);
});

test("a rate that is not filed is #N/A, and a blank cell is never a rate of zero", () => {
  expect(() => charge("spectrotel-va", "Direct-trunked transport", { rate: 0 })).toThrow(error("#N/A", "§3.9.2.B"));
  expect(charge("conversent-ri", "Trunk port DS-1", { month: 0, start: 0, end: 0, rate: 0, piu: 0 })).toBe(298.56);
  expect(charge("conversent-ri", "Trunk port DS-1", { rate: "0" })).toBe(0);
});

test("a tariff without rates prices the user's own charges", () => {
  expect(
    charge("xo-ma", "Other monthly charge", { rate: 300, piu: 0.5, month: "2023-06-01", start: "2023-06-21" }),
  ).toBe(50);
});

test("another carrier's charge is #N/A, and an unknown one is #VALUE! with the nearest names", () => {
  expect(() => charge("xo-ma", "Returned check")).toThrow(error("#N/A", "CHARGES"));
  expect(() => charge("conversent-ri", "Trunk port")).toThrow(error("#VALUE!", 'Did you mean "Trunk port DS-1"'));
});

test("a one-time charge falls in its own month alone", () => {
  expect(
    charge("broadview-de", "PIC change", {
      month: "2023-07-15",
      start: [["2023-06-30", "2023-07-01", "2023-07-31", "2023-08-01"]],
    }),
  ).toEqual([[0, 5.5, 5.5, 0]]);
});

test("a split and prorated charge is rounded once", () => {
  // 160.95 × 0.5 × 15/30 is 40.2375, and 160.95 × 0.7 × 15/30 is 56.3325, which would be 56.34 from a rounded 112.67.
  expect(
    charge("conversent-ri", "Entrance facility DS-1", { piu: [[0.5, 0.3]], month: "2023-06-01", start: "2023-06-16" }),
  ).toEqual([[40.24, 56.33]]);
  expect(() => charge("conversent-ri", "Entrance facility DS-1", { start: "2023-06-16" })).toThrow(
    error("#VALUE!", "month is missing"),
  );
});

describe("at $300 a month", () => {
  test.each([
    ["a whole February is a whole month", "2023-02-10", "2023-02-01", null, 300],
    ["a whole July is no more", "2023-07-10", null, "2023-07-31", 300],
    ["30 days of July are a whole month", "2023-07-10", "2023-07-02", null, 300],
    ["29 days of July are not", "2023-07-10", "2023-07-03", null, 290],
    ["27 days of February are 27 thirtieths", "2023-02-10", "2023-02-02", null, 270],
    ["the first day is billed", "2023-07-10", "2023-07-31", null, 10],
    ["the last day is billed", "2023-07-10", "2023-01-01", "2023-07-01", 10],
    ["a month before the service is free", "2023-06-30", "2023-07-01", null, 0],
    ["a month after it is free", "2023-08-01", "2023-07-05", "2023-07-06", 0],
    ["two days of service pay the minimum month", "2023-07-10", "2023-07-05", "2023-07-06", 300],
    ["the month that ends 29 days of service makes up the 30th", "2023-07-10", "2023-06-21", "2023-07-19", 200],
    ["31 days of service need no making up", "2023-07-10", "2023-06-21", "2023-07-21", 210],
  ])("%s", (_, month, start, end, amount) => {
    expect(
      TARIFF.PRORATE([["broadview-de", "spectrotel-va", "conversent-ri", "xo-ma"]], 300, month, start, end),
    ).toEqual([Array(4).fill(amount)]);
  });

  test("MetTel's copy settles a whole month and the minimum period, but not part of a month", () => {
    expect(TARIFF.PRORATE("mettel-ny", 300, "2023-07-10")).toBe(300);
    expect(TARIFF.PRORATE("mettel-ny", 300, "2023-07-10", "2023-07-05", "2023-07-06")).toBe(300);
    expect(() => TARIFF.PRORATE("mettel-ny", 300, "2023-07-10", "2023-07-05")).toThrow(
      error("#N/A", "part of a month"),
    );
  });

  test("an end before the start is refused", () => {
    expect(() => TARIFF.PRORATE("xo-ma", 300, "2023-07-10", "2023-07-05", "2023-07-04")).toThrow(
      error("#VALUE!", "before start"),
    );
  });

  test("a service never pays less than its minimum period in all, nor less for running a day longer", () => {
    const months = [Array.from({ length: 12 }, (_, month) => `2023-${String(month + 1).padStart(2, "0")}-01`)];
    const quarterly = altered("xo-ma", (tariff) => (tariff.minimumPeriod.months = 3));
    holds(
      fc.constantFrom(["xo-ma", 300], [quarterly, 900]),
      fc.nat(120),
      fc.nat(130),
      ([tariff, least], offset, days) => {
        const start = serial("2023-01-01") + offset;
        const paid = (end) => TARIFF.PRORATE(tariff, 300, months, start, end)[0].reduce((a, b) => a + b);
        expect(paid(start + days)).toBeGreaterThanOrEqual(least);
        expect(paid(start + days + 1)).toBeGreaterThanOrEqual(paid(start + days));
      },
    );
  });
});
