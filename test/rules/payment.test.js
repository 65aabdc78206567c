import fc from "fast-check";
import { TARIFF } from "../../src/functions";
import { altered, error, explained, holds, IDS, serial } from "./support";

test.each([
  ["broadview-de", "2024-03-01", "2024-03-06"],
  ["mettel-ny", "2024-02-25", "2024-03-01"],
  ["spectrotel-va", "2024-02-20", "2024-05-05"],
  ["conversent-ri", "2024-01-31", "2024-05-05"],
  ["xo-ma", "2024-03-01", "2024-03-01"],
])("a bill of 2024-01-31 under %s is due on %s, and may be disputed until %s", (tariff, due, dispute) => {
  expect(TARIFF.DUEDATE(tariff, "January 31, 2024")).toBe(serial(due));
  expect(TARIFF.DISPUTEBY(tariff, "1/31/2024")).toBe(serial(dispute));
});

test("a Conversent bill is due on the last day of its month, and a dispute's steps give that day for withholding", () => {
  expect(TARIFF.DUEDATE("conversent-ri", [["2023-02-01", "2024-02-01"]])).toEqual([
    [serial("2023-02-28"), serial("2024-02-29")],
  ]);
  expect(explained("DISPUTEBY", "conversent-ri", "2023-02-01")).toContainEqual(
    expect.objectContaining({ Step: expect.stringContaining("withhold"), Value: "2023-02-28" }),
  );
});

describe.each([
  [
    "Broadview charges 1.5% for each of two intervals begun",
    "broadview-de",
    1000,
    [
      ["01-31", 0],
      ["02-01", 15],
      ["03-02", 15],
      ["03-03", 30],
      ["12-31", 30],
    ],
  ],
  [
    "MetTel compounds 1.5% on each billing date that has passed",
    "mettel-ny",
    1000,
    [
      ["01-27", 0],
      ["02-01", 0],
      ["02-02", 15],
      ["03-01", 15],
      ["03-02", 30.23],
      ["04-02", 45.68],
    ],
  ],
  [
    "MetTel charges $5 where that is more",
    "mettel-ny",
    330,
    [
      ["02-02", 5],
      ["03-02", 10.03],
    ],
  ],
  [
    "Spectrotel charges 1.5% once",
    "spectrotel-va",
    1000,
    [
      ["01-21", 0],
      ["01-22", 15],
      ["12-31", 15],
    ],
  ],
  [
    "Conversent accrues 1.5% a month by the day",
    "conversent-ri",
    1000,
    [
      ["01-31", 0],
      ["02-01", 0.5],
      ["03-02", 15],
      ["05-01", 45],
    ],
  ],
  [
    "XO charges 1.5% once",
    "xo-ma",
    1000,
    [
      ["01-31", 0],
      ["02-01", 15],
      ["12-31", 15],
    ],
  ],
])("on a bill of 2023-01-01, %s", (_, tariff, unpaid, cases) => {
  test.each(cases)("payment on %s costs $%d", (day, fee) => {
    expect(TARIFF.LATEFEE(tariff, unpaid, "2023-01-01", `2023-${day}`)).toBe(fee);
  });
});

test("MetTel's billing dates go back to the 31st after a short month", () => {
  expect(TARIFF.LATEFEE("mettel-ny", 100, "2023-01-31", [["2023-03-31", "2023-04-01"]])).toEqual([[5, 10]]);
});

test("a time of day does not make a payment late", () => {
  expect(TARIFF.LATEFEE("xo-ma", 1000, serial("2023-01-01"), serial("2023-01-31") + 0.99)).toBe(0);
});

test.each([
  ["disputed", ["broadview-de", "spectrotel-va"]],
  ["government", ["mettel-ny", "conversent-ri"]],
  ["final", ["mettel-ny"]],
])("the status %s lifts the fee only under %j", (status, exempt) => {
  expect(IDS.filter((id) => TARIFF.LATEFEE(id, 1000, "2023-01-01", "2023-03-01", null, status) === 0)).toEqual(exempt);
});

test("local taxes incur no fee under Spectrotel alone, and cannot exceed the unpaid sum", () => {
  expect(TARIFF.LATEFEE([["spectrotel-va", "xo-ma"]], 1000, "2023-01-01", "2023-03-01", 200)).toEqual([[12, 15]]);
  expect(() => TARIFF.LATEFEE("spectrotel-va", 100, "2023-01-01", "2023-03-01", 101)).toThrow(
    error("#VALUE!", "localTaxes"),
  );
});

test("nothing unpaid bears no fee, MetTel's $5 included", () => {
  expect(TARIFF.LATEFEE("mettel-ny", 0, "2023-01-01", "2023-06-01")).toBe(0);
});

test("Broadview's 5% ceiling would bind if the fee ran on", () => {
  const endless = altered("broadview-de", (tariff) => delete tariff.lateFee.mostIntervals);
  expect(TARIFF.LATEFEE(endless, 1000, "2023-01-01", [["2023-05-01", "2023-05-02"]])).toEqual([[45, 50]]);
});

test("a later payment never costs less", () => {
  holds(
    fc.constantFrom(...IDS),
    fc.nat(10_000_000),
    fc.nat(800),
    fc.nat(200),
    fc.nat(60),
    (tariff, cents, bill, wait, more) => {
      const fee = (days) => TARIFF.LATEFEE(tariff, cents / 100, 45000 + bill, 45000 + bill + days);
      expect(fee(wait + more)).toBeGreaterThanOrEqual(fee(wait));
    },
  );
});

describe("interest", () => {
  const overpaid = (to, rate) => TARIFF.INTEREST("broadview-de", "overpayment", 1000, "2023-01-01", to, rate);

  test("on a Broadview overpayment starts after 30 days, and then runs from the first day", () => {
    expect(overpaid("2023-01-31")).toBe(0);
    expect(overpaid("2023-02-01", "2%")).toBe(15.5);
  });

  test("on a Broadview overpayment takes the deposit rate where that gives more", () => {
    expect(overpaid("2024-01-01", "18.25%")).toBe(182.5);
    expect(overpaid("2024-01-01", "20%")).toBe(200);
  });

  test("needs the rate that the filing points to, and does not take a blank cell for 0%", () => {
    expect(() => overpaid("2023-02-01", 0)).toThrow(error("#N/A", "pays on deposits"));
    expect(overpaid("2023-02-01", "0%")).toBe(15.5);
  });

  test("on a Spectrotel deposit starts after 90 days, and on the others' at once", () => {
    expect(
      TARIFF.INTEREST("spectrotel-va", "deposit", 3650, "2023-01-01", [["2023-04-01", "2023-04-02"]], 0.02),
    ).toEqual([[0, 18.2]]);
    expect(
      TARIFF.INTEREST([["broadview-de", "conversent-ri", "xo-ma"]], "deposit", 3650, "2023-01-01", "2023-01-02", 0.02),
    ).toEqual([[0.2, 0.2, 0.2]]);
  });

  test("is #N/A where the filing has none, and refuses dates in the wrong order", () => {
    expect(() => TARIFF.INTEREST("mettel-ny", "deposit", 1, 45000, 45100, 0.02)).toThrow(
      error("#N/A", "interest on deposits"),
    );
    expect(() => TARIFF.INTEREST("xo-ma", "overpayment", 1, 45000, 45100, 0.02)).toThrow(error("#N/A", "overpayments"));
    expect(() => overpaid("2022-12-31")).toThrow(error("#VALUE!", "before from"));
  });
});
