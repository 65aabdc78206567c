// Each expected figure is worked out in the test's own comment or arithmetic. Usage and own rates are made up.
import { TARIFF } from "../../src/functions";
import { linesOf, notesOf, refusal, settings, table, totals } from "./support";

const unknown = (row) => ({ Jurisdiction: "unknown", ...row });

/** The quantity of each jurisdiction among the lines that match, counting one element of each. */
function quantities(bill, where = {}) {
  const lines = linesOf(bill).filter((line) => Object.entries(where).every(([name, value]) => line[name] === value));
  return Object.fromEntries(lines.map((line) => [line.Jurisdiction, line.Quantity]));
}

describe("the PIU", () => {
  test("splits only the minutes of unknown jurisdiction", () => {
    const usage = totals({ Minutes: 100 }, { Jurisdiction: "interstate", Minutes: 10 }, unknown({ Minutes: 1000 }));
    const bill = TARIFF.BILL("conversent-ri", usage, settings(["PIU originating", "30%"]));
    expect(quantities(bill)).toEqual({ interstate: 310, intrastate: 800 });
  });

  test("splits queries too", () => {
    const usage = totals(unknown({ Traffic: "8YY", Minutes: 0, Queries: 1000 }));
    const bill = TARIFF.BILL("conversent-ri", usage, settings(["PIU 8YY", "75%"]));
    expect(quantities(bill, { Unit: "query" })).toEqual({ interstate: 750, intrastate: 250 });
  });

  test("is measured by Broadview at each end office, from originating time, for both directions", () => {
    const usage = totals(
      { "End office": "A", Jurisdiction: "interstate", Minutes: 125 },
      { "End office": "A", Minutes: 875 },
      unknown({ "End office": "A", Direction: "terminating", Minutes: 100 }),
      unknown({ "End office": "B", Direction: "terminating", Minutes: 100 }),
    );
    const bill = TARIFF.BILL("broadview-de", usage);
    // 12.5% rounds half up to 13%. B has nothing to measure, so it takes the 50% default.
    expect(quantities(bill, { "End office": "A", Direction: "terminating" })).toEqual({
      interstate: 13,
      intrastate: 87,
    });
    expect(quantities(bill, { "End office": "B" })).toEqual({ interstate: 50, intrastate: 50 });
    expect(notesOf(bill, "assumption").join()).toMatch(/13%.*Broadview §2\.3\.3/);
  });

  test("is measured by XO over the whole bill, and wins there over the reported originating PIU", () => {
    const usage = totals(
      { "End office": "A", Jurisdiction: "interstate", Minutes: 20 },
      { "End office": "B", Minutes: 80 },
      unknown({ "End office": "C", Minutes: 100 }),
      unknown({ "End office": "D", Direction: "terminating", Minutes: 100 }),
    );
    const bill = TARIFF.BILL("xo-ma", usage, settings(["PIU originating", "90%"]));
    expect(quantities(bill, { "End office": "C" })).toEqual({ interstate: 20, intrastate: 80 });
    expect(quantities(bill, { "End office": "D" })).toEqual({ interstate: 20, intrastate: 80 });
  });

  test("is measured by Conversent from both directions, without 8YY, for each customer apart", () => {
    const usage = totals(
      { Customer: "A", Minutes: 60 },
      { Customer: "A", Direction: "terminating", Jurisdiction: "interstate", Minutes: 40 },
      { Customer: "A", Traffic: "8YY", Jurisdiction: "interstate", Minutes: 900 },
      unknown({ Customer: "A", "End office": "X", Minutes: 10 }),
      { Customer: "B", Jurisdiction: "interstate", Minutes: 5000 },
    );
    expect(quantities(TARIFF.BILL("conversent-ri", usage), { "End office": "X" })).toEqual({
      interstate: 4,
      intrastate: 6,
    });
  });

  test("leaves a line unknown and unpriced when Conversent has none to use", () => {
    const usage = totals(unknown({ Minutes: 100 }));
    expect(linesOf(TARIFF.BILL("conversent-ri", usage))).toMatchObject([
      { Jurisdiction: "unknown", Quantity: 100, Rate: "", Amount: "", Status: "no price" },
    ]);
    expect(() => TARIFF.BILLTOTAL("conversent-ri", usage)).toThrow(refusal("#N/A", /PIU originating/));
  });

  test.each([
    ["mettel-ny", { interstate: 30, intrastate: 70 }],
    ["spectrotel-va", { interstate: 30, intrastate: 70 }],
    ["broadview-de", { interstate: 50, intrastate: 50 }],
    ["xo-ma", { interstate: 50, intrastate: 50 }],
    ["conversent-ri", { interstate: 100 }],
  ])("for 8YY under %s, with only an originating PIU of 30%% reported, gives %j", (tariff, expected) => {
    const usage = totals(unknown({ Traffic: "8YY", Minutes: 100 }));
    expect(quantities(TARIFF.BILL(tariff, usage, settings(["PIU originating", "30%"])))).toEqual(expected);
  });
});

describe("the PVU", () => {
  const factors = settings(["PVU customer", "40%"], ["PVU company", "10%"]);
  const usage = totals({ Minutes: 100 }, { Direction: "terminating", Minutes: 100 });
  const [split, whole] = [{ intrastate: 54, "intrastate VoIP": 46 }, { intrastate: 100 }];

  test.each([
    ["broadview-de", whole, split],
    ["mettel-ny", split, split],
    ["spectrotel-va", split, split],
    ["conversent-ri", split, split],
    ["xo-ma", split, whole],
  ])("under %s splits the directions that its filing names", (tariff, originating, terminating) => {
    const bill = TARIFF.BILL(tariff, usage, factors);
    expect(quantities(bill, { Direction: "originating" })).toEqual(originating);
    expect(quantities(bill, { Direction: "terminating" })).toEqual(terminating);
  });

  test("splits 8YY minutes but never queries", () => {
    const bill = TARIFF.BILL("conversent-ri", totals({ Traffic: "8YY", Minutes: 100, Queries: 100 }), factors);
    expect(quantities(bill, { Unit: "minute" })).toEqual(split);
    expect(quantities(bill, { Unit: "query" })).toEqual(whole);
  });

  test.each([
    [0.06, 50 * 0.055 + 50 * 0.055],
    [0.01, 50 * 0.055 + 50 * 0.01],
  ])("under Conversent pays the lower of the filed rate and an interstate %d", (rate, total) => {
    const rates = table({ Element: "Switching", Per: "minute", Rate: rate });
    expect(
      TARIFF.BILLTOTAL("conversent-ri", totals({ Minutes: 100 }), settings(["PVU company", "50%"]), rates),
    ).toBeCloseTo(total, 9);
  });

  test("under Conversent has no price until there is an interstate rate to compare", () => {
    expect(() => TARIFF.BILLTOTAL("conversent-ri", totals({ Minutes: 100 }), factors)).toThrow(refusal("#N/A", /FCC/));
  });

  test("is the state default under Conversent when both factors equal it", () => {
    const equal = settings(["PVU customer", "20%"], ["PVU company", "20%"], ["PVU state default", "20%"]);
    expect(quantities(TARIFF.BILL("conversent-ri", totals({ Minutes: 100 }), equal))["intrastate VoIP"]).toBe(20);
    expect(quantities(TARIFF.BILL("mettel-ny", totals({ Minutes: 100 }), equal))["intrastate VoIP"]).toBe(36);
  });
});

describe("one set of factors serves a whole bill", () => {
  const usage = totals(
    unknown({ Customer: "0288", Date: "2023-08-01", Minutes: 50 }),
    unknown({ Customer: "0288", Date: "2023-08-20", Minutes: 50 }),
    unknown({ Customer: "0432", Date: "2023-08-02", Minutes: 100 }),
  );
  const dated = [
    ["PIU originating", "10%"],
    ["PIU originating", "20%", null, "2023-08-15"],
    ["PIU originating", "30%", null, "2023-09-01"],
  ];
  const interstate = (rows, Customer) =>
    quantities(TARIFF.BILL("conversent-ri", usage, settings(...rows)), { Customer }).interstate;

  test("that of the table's latest usage date, which the assumptions name", () => {
    expect([interstate(dated, "0288"), interstate(dated, "0432")]).toEqual([20, 20]);
    expect(notesOf(TARIFF.BILL("conversent-ri", usage, settings(...dated)), "assumption").join()).toMatch(/2023-08-20/);
  });

  test.each([
    ["2023-08-14", 10],
    ["2023-08-15", 20],
    ["2023-09-01", 30],
  ])("or that of the bill date %s", (date, expected) => {
    expect(interstate([...dated, ["Bill date", date]], "0288")).toBe(expected);
  });

  test("a customer's own row wins over a later general one, even when a sheet has dropped the code's zero", () => {
    const rows = [...dated, ["PIU originating", "70%", 288, "2020-01-01"]];
    expect([interstate(rows, "0288"), interstate(rows, "0432")]).toEqual([70, 20]);
  });
});
