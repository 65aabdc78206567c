// Filed rates are taken from the filings' rate pages. Usage and own rates are made up.
import { TARIFF } from "../../src/functions";
import { linesOf, notesOf, refusal, settings, table, totalOf, totals } from "./support";

const priced = (bill) => linesOf(bill).map((line) => [line.Element, line.Quantity, line.Rate, line.Amount]);
const rates = (...rows) => table(...rows.map((row) => ({ Element: "Switching", Per: "minute", ...row })));

describe("Spectrotel §3.9", () => {
  const bill = (row, ...rows) => TARIFF.BILL("spectrotel-va", totals({ Minutes: 100000, ...row }), settings(...rows));

  test.each([
    ["tandem", 0.013228, 1322.8],
    ["direct", 0.012328, 1232.8],
  ])("charges Verizon minutes on a %s route one composite rate", (Route, rate, amount) => {
    expect(priced(bill({ Territory: "Verizon", Route }))).toEqual([
      ["Composite switched access", 100000, rate, amount],
    ]);
  });

  test("charges Frontier tandem minutes element by element", () => {
    // 227.30 switching + 0 transport + 12 miles × 0.20 + 168.40 tandem switching + 158.10 port
    expect(totalOf(bill({ Territory: "Frontier", Route: "tandem", Miles: 12 }))).toBe(556.2);
  });

  test("charges only the billing carrier's share of the miles at a meet point", () => {
    const lines = priced(bill({ Territory: "Frontier", Route: "tandem", Miles: 12 }, ["Billing percentage", "25%"]));
    expect(lines).toContainEqual(["Tandem switched transport mileage", 300000, 0.000002, 0.6]);
    expect(lines).toContainEqual(["Tandem switching", 100000, 0.001684, 168.4]);
  });

  test("prices each day at its own rate when a rate changes in the middle of a bill", () => {
    const call = { Traffic: "8YY", Territory: "Verizon", Route: "direct", Minutes: 10000, Queries: 10000 };
    const usage = totals({ ...call, Date: "2022-06-30" }, { ...call, Date: "2022-07-01" });
    expect(priced(TARIFF.BILL("spectrotel-va", usage))).toEqual([
      ["Local switching", 10000, 0.002406, 24.06],
      ["Local switching", 10000, 0.001203, 12.03],
      ["8YY database query", 10000, 0.003089, 30.89],
      ["8YY database query", 10000, 0.0016445, 16.45],
    ]);
  });

  test("shows terminating minutes at their filed zero, whatever the territory", () => {
    const lines = linesOf(bill({ Direction: "terminating" }));
    expect(lines.length).toBeGreaterThan(0);
    expect(lines.every(({ Rate, Amount, Status }) => Rate === 0 && Amount === 0 && Status === "priced")).toBe(true);
  });

  test.each([
    [{ Route: "direct" }, /Territory/],
    [{ Territory: "Verizon" }, /Route/],
    [{ Territory: "Frontier", Route: "tandem" }, /Miles/],
  ])("has no price for %j, and says what is missing", (row, missing) => {
    expect(() => TARIFF.BILLTOTAL("spectrotel-va", totals({ Minutes: 1, ...row }))).toThrow(refusal("#N/A", missing));
  });

  test("takes a row's own territory before that of the settings", () => {
    expect(totalOf(bill({ Territory: "Frontier" }, ["Territory", "Verizon"], ["Route", "direct"]))).toBe(227.3);
  });
});

describe("rounding", () => {
  test("takes half a cent up, where binary arithmetic would take it down", () => {
    // 19 × 0.055 = 1.045
    expect(TARIFF.BILLTOTAL("conversent-ri", totals({ Minutes: 19 }))).toBe(1.05);
  });

  test("happens once for a line, never for a call", () => {
    // 600 calls of one second are 10 minutes. Each alone would round to nothing.
    const usage = totals(...Array.from({ length: 600 }, () => ({ Seconds: 1 })));
    expect(TARIFF.BILLTOTAL("conversent-ri", usage)).toBe(0.55);
  });

  test("divides last, so that a third of a minute at the right rate is exactly half a cent", () => {
    const own = rates({ Rate: 0.015, Jurisdiction: "intrastate" });
    expect(TARIFF.BILLTOTAL("xo-ma", totals({ Seconds: 20 }), null, own)).toBe(0.01);
  });

  test("gives a total that is the sum of the rounded lines", () => {
    const usage = totals(...["A", "B", "C"].map((office) => ({ "End office": office, Minutes: 19 })));
    expect(TARIFF.BILLTOTAL("conversent-ri", usage)).toBe(3.15);
  });

  test("at Broadview lifts each end office's total to a whole minute, with its lines in proportion", () => {
    const usage = totals(
      { "End office": "A", Seconds: 45 },
      { "End office": "A", Jurisdiction: "interstate", Seconds: 30 },
      { "End office": "B", Seconds: 120 },
    );
    const minutes = linesOf(TARIFF.BILL("broadview-de", usage)).map((line) => [line["End office"], line.Quantity]);
    expect(minutes).toEqual([
      ["A", 0.8],
      ["A", 1.2],
      ["B", 2],
    ]);
  });
});

describe("a missing rate", () => {
  test("leaves an interstate line without an amount, and the bill complete", () => {
    const usage = totals({ Minutes: 100 }, { Jurisdiction: "interstate", Minutes: 7 });
    expect(linesOf(TARIFF.BILL("conversent-ri", usage))[0]).toMatchObject({
      Quantity: 7,
      Amount: "",
      Status: "federal tariff",
    });
    expect(TARIFF.BILLTOTAL("conversent-ri", usage)).toBe(5.5);
  });

  test.each([
    ["mettel-ny", {}, /FCC Tariff No\. 1/],
    ["xo-ma", {}, /intrastate rate/],
    ["broadview-de", { Direction: "terminating" }, /FCC Tariff No\. 3/],
    ["conversent-ri", { Traffic: "8YY" }, /FCC Tariff No\. 7/],
    ["conversent-ri", { Date: "2022-05-21" }, /2022-05-22/],
    ["broadview-de", { Date: "2021-06-30" }, /2021-07-01/],
  ])("makes %s incomplete for %j", (tariff, row, cause) => {
    const usage = totals({ Minutes: 100, ...row });
    expect(linesOf(TARIFF.BILL(tariff, usage))).toMatchObject([{ Quantity: 100, Rate: "", Amount: "" }]);
    expect(() => TARIFF.BILLTOTAL(tariff, usage)).toThrow(refusal("#N/A", cause));
  });

  test("does not touch Conversent's queries, which are priced from before its minutes", () => {
    const usage = totals({ Date: "2021-07-01", Traffic: "8YY", Minutes: 0, Queries: 1000 });
    expect(TARIFF.BILLTOTAL("conversent-ri", usage)).toBe(3.98);
  });
});

describe("the user's rates", () => {
  const total = (own, row) => TARIFF.BILLTOTAL("mettel-ny", totals({ Minutes: 100, ...row }), null, own);

  test("choose the latest From in force, and then the row with more conditions", () => {
    const own = rates(
      { Rate: 0.01 },
      { Rate: 0.02, Direction: "originating" },
      { Rate: 0.03, From: "2023-08-02" },
      { Rate: 0.04, Direction: "terminating", From: "2023-08-02" },
    );
    expect(total(own, { Direction: "terminating" })).toBe(1);
    expect(total(own)).toBe(2);
    expect(total(own, { Date: "2023-08-02" })).toBe(3);
    expect(total(own, { Date: "2023-08-02", Direction: "terminating" })).toBe(4);
  });

  test("are refused when two rows tie", () => {
    const own = rates({ Rate: 0.01, Direction: "originating" }, { Rate: 0.02, Traffic: "non-8YY" });
    expect(() => total(own)).toThrow(refusal("#VALUE!", /rows 2 and 3/));
  });

  test("give each element a line", () => {
    expect(
      total(rates({ Rate: 0.01 }, { Element: "Transport", Per: "minute-mile", Rate: "3.66e-04" }), { Miles: 10 }),
    ).toBe(1.37);
  });

  test("leave without a price what a row marked needed matches", () => {
    expect(() => total(rates({ Rate: 0.01 }, { Element: "Port", Rate: "needed" }))).toThrow(
      refusal("#N/A", /row 3.*needed/),
    );
  });

  test("refuse a blank rate, and list a rate of 0 among the assumptions", () => {
    expect(() => total(rates({ Rate: null }))).toThrow(refusal("#VALUE!", /Rates row 2: Rate.*needed/));
    const bill = TARIFF.BILL("mettel-ny", totals({ Minutes: 1 }), null, rates({ Rate: 0 }));
    expect(notesOf(bill, "assumption").join()).toMatch(/Rates row 2: the rate is 0/);
  });

  test("as a contract replace every filed element for minutes, but not for queries or VoIP", () => {
    const usage = totals({
      Date: "2022-06-01",
      Traffic: "8YY",
      Territory: "Verizon",
      Route: "direct",
      Minutes: 10000,
      Queries: 1000,
    });
    const own = rates({ Element: "Contract", Rate: 0.001, Jurisdiction: "intrastate" });
    const bill = TARIFF.BILL("spectrotel-va", usage, settings(["PVU company", "50%"]), own);
    expect(priced(bill)).toEqual([
      ["Contract", 5000, 0.001, 5],
      ["8YY database query", 1000, 0.003089, 3.09],
      ["Local switching", 5000, 0.002406, 12.03],
    ]);
    expect(linesOf(bill)[0].Source).toMatch(/contract/);
  });
});

describe("rows that are not billed", () => {
  test("are listed when rejected, and keep the bill incomplete", () => {
    const usage = totals({ Minutes: 100 }, { Date: "2023-06-31", Minutes: 100 });
    const bill = TARIFF.BILL("conversent-ri", usage);
    expect(totalOf(bill)).toBe(5.5);
    expect(notesOf(bill, "rejected")).toEqual([expect.stringMatching(/^Row 3: .*2023-06-31/)]);
    expect(() => TARIFF.BILLTOTAL("conversent-ri", usage)).toThrow(refusal("#N/A", /Row 3/));
  });

  test("are counted when Usage from and Usage to leave them out", () => {
    const usage = totals(
      ...["2023-07-31", "2023-08-01", "2023-08-31", "2023-09-01"].map((Date) => ({ Date, Minutes: 100 })),
    );
    const bill = TARIFF.BILL(
      "conversent-ri",
      usage,
      settings(["Usage from", "2023-08-01"], ["Usage to", "2023-08-31"]),
    );
    expect(totalOf(bill)).toBe(11);
    expect(notesOf(bill, "assumption").join()).toMatch(/2 rows are dated outside/);
  });
});

test("Conversent §6.1.2 chooses the lower rate for each mileage by itself", () => {
  const usage = totals(
    { "End office": "NEAR", Minutes: 1000, Miles: 5 },
    { "End office": "FAR", Minutes: 1000, Miles: 6 },
  );
  const own = rates({ Per: "minute-mile", Rate: 0.01 });
  const bill = TARIFF.BILL("conversent-ri", usage, settings(["PVU company", "100%"]), own);
  // 6 miles at $0.01 pass the filed $0.055 a minute, and 5 miles do not.
  expect(linesOf(bill).map((line) => [line["End office"], line.Amount])).toEqual([
    ["FAR", 55],
    ["NEAR", 50],
  ]);
});
