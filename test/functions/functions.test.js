import fc from "fast-check";
import { TARIFF } from "../../src/functions";
import { FUNCTION_HELP } from "../../src/functions/metadata";
import { TariffError } from "../../src/values/errors";
import { records, refusal, settings, totals } from "../billing/support";

describe("a range", () => {
  test("spills row by row, with single values serving every row", () => {
    expect(TARIFF.PVU([[0.4], ["20%"], ["none"]], 0.1)).toEqual([[0.46], [0.28], [0.1]]);
    expect(TARIFF.PIUSPLIT([[100], [10]], 0.3)).toEqual([
      [30, 70],
      [3, 7],
    ]);
  });

  test("across and a range down give a table", () => {
    expect(TARIFF.PVU([[0], [0.5]], [[0.1, 0.2]])).toEqual([
      [0.1, 0.2],
      [0.55, 0.6],
    ]);
  });

  test.each([[null], [0], [""]])("may reach past its data, when blanks arrive as %j", (blank) => {
    expect(TARIFF.QUERYRATE("broadview", [["2023-07-01"], [blank]])).toEqual([[0.0002], [""]]);
  });

  test("with one bad cell is refused with that cell's row", () => {
    expect(() => TARIFF.PVU([[0.4], [40]], 0.1)).toThrow(refusal("#VALUE!", /Row 2.*customer is 40\. Write 40%/));
  });

  test("must be as long as the other ranges", () => {
    expect(() => TARIFF.PVU([[0.4], [0.2]], [[0.1], [0.1], [0.1]])).toThrow(refusal("#VALUE!", /3 rows.* 2\b/));
  });
});

test("whatever the arguments, a function gives cells that Excel can show or an error with a message", () => {
  const cell = fc.constantFrom(
    null,
    "",
    0,
    1,
    -1,
    0.4,
    45108,
    1e308,
    NaN,
    true,
    "none",
    "40%",
    "2023-07-01",
    "junk",
    "constructor",
    "PVU",
    {},
  );
  const tariff = fc.constantFrom("broadview", "mettel", "spectrotel", "conversent", "xo");
  const argument = fc.oneof(
    { weight: 6, arbitrary: cell },
    { weight: 1, arbitrary: fc.array(fc.array(cell, { maxLength: 2 }), { maxLength: 2 }) },
  );
  const isShown = (one) => ["string", "boolean"].includes(typeof one) || Number.isFinite(one);
  for (const { name, parameters } of FUNCTION_HELP) {
    const args = fc.tuple(
      ...parameters.map((one) =>
        one.name === "tariff" ? tariff : one.optional ? fc.option(argument, { freq: 2 }) : argument,
      ),
    );
    fc.assert(
      fc.property(args, (given) => {
        try {
          return [TARIFF[name](...given)].flat(2).every(isShown);
        } catch (error) {
          if (error instanceof TariffError) return !/undefined|\[object/.test(error.message);
          throw new Error(`${name} threw ${error.stack}`);
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  }
});

describe("EXPLAIN", () => {
  test("gives the inputs, the steps with their section, and the function's own result", () => {
    const steps = records(TARIFF.EXPLAIN("tariff.pvu", 0.4, 0.1, "XO"));
    expect(steps[0]).toMatchObject({ Step: "Input: customer", Value: 0.4 });
    expect(steps).toContainEqual(expect.objectContaining({ Value: 0.06, Section: "XO §2.3.4.C" }));
    expect(steps.at(-1).Value).toBe(0.46);
  });

  test("sets the other reading beside one that was chosen", () => {
    const [step] = records(TARIFF.EXPLAIN("DUEDATE", "broadview", "2023-07-01")).filter(({ Reading }) => Reading);
    expect(step).toMatchObject({
      Reading: expect.stringMatching(/^†.*30/),
      "Other reading": expect.stringMatching(/15/),
    });
  });

  test("says where a figure that our copy of the filing lacks is filed", () => {
    expect(records(TARIFF.EXPLAIN("QUERYRATE", "mettel", "2023-07-01")).at(-1).Step).toMatch(/FCC Tariff No\. 1/);
  });

  test("traces a line of a bill back to its minutes, factors and rate", () => {
    const usage = totals({ Jurisdiction: "unknown", Minutes: 1000 });
    const factors = settings(["PIU originating", "30%"], ["PVU company", "10%"]);
    const values = records(TARIFF.EXPLAIN("BILL", "conversent", usage, factors, null, 2)).map(({ Value }) => Value);
    expect(values).toEqual(expect.arrayContaining([1000, 0.3, 700, 0.1, 630, 0.055]));
    expect(values.at(-1)).toBe(34.65);
  });

  test.each([
    [["SUM", 1], /name is "SUM"\. Write .*PVU/],
    [["PVU", 40, 0.1], /Write 40%/],
    [["MILES", 1, 2, 3, 4, 5], /takes 4 arguments/],
    [["BILL", "conversent", totals({ Minutes: 1 }), null, null, 99], /line is 99/],
  ])("refuses %j", (args, message) => {
    expect(() => TARIFF.EXPLAIN(...args)).toThrow(refusal("#VALUE!", message));
  });
});

describe("JURISDICTION", () => {
  test.each([
    ["spectrotel", "804-555-0120", "757-555-0191", "originating", "intrastate"],
    ["spectrotel", 8045550120, 2125550191, "terminating", "interstate"],
    ["spectrotel", "804-555-0120", "416-555-0191", "originating", "interstate"],
    ["spectrotel", "804-555-0120", "888-555-0191", "originating", "unknown"],
    ["spectrotel", null, "757-555-0191", "terminating", "unknown"],
    ["broadview", "302-555-0120", "302-555-0191", "terminating", "unknown"],
    ["xo", "212-555-0120", "212-555-0191", "terminating", "unknown"],
  ])("under %s from %s to %s, %s, is %s", (tariff, calling, called, direction, expected) => {
    expect(TARIFF.JURISDICTION(tariff, calling, called, direction)).toBe(expected);
  });

  test("refuses a call within another state", () => {
    expect(() => TARIFF.JURISDICTION("spectrotel", "212-555-0120", "718-555-0191")).toThrow(/NY/);
  });
});

describe("MEASUREDPIU", () => {
  const usage = (interstate) =>
    totals(
      { Customer: "A", Jurisdiction: "interstate", Seconds: interstate },
      { Customer: "A", Seconds: 10000 - interstate },
      { Customer: "B", Jurisdiction: "unknown", Seconds: 500 },
    );

  test("rounds half up to a whole percent", () => {
    expect([1249, 1250].map((seconds) => TARIFF.MEASUREDPIU("xo", usage(seconds), "A"))).toEqual([0.12, 0.13]);
  });

  test("is not available when no jurisdiction is known", () => {
    expect(() => TARIFF.MEASUREDPIU("xo", usage(1), "B")).toThrow(refusal("#N/A", /known jurisdiction/));
  });
});

describe("COMPARE", () => {
  test("prices one usage range under several tariffs, and never shows a missing rate as zero", () => {
    const rows = records(TARIFF.COMPARE([["broadview", "conversent", "xo"]], totals({ Minutes: 1000 })));
    expect(rows.map(({ Total }) => Total)).toEqual([10.32, 55, "no price"]);
  });

  test("prices it at the rates of several dates", () => {
    const usage = totals({ Traffic: "8YY", Minutes: 0, Queries: 100000 });
    const rows = records(
      TARIFF.COMPARE("broadview", usage, null, null, [["2021-07-01"], ["2022-07-01"], ["2023-07-01"]]),
    );
    expect(rows.map(({ Total }) => Total)).toEqual([308.6, 164.3, 20]);
  });
});

test("a usage row that is no array is refused by its number, however far down it stands", () => {
  const calls = Array.from({ length: 150 }, () => ["2023-07-01", "originating", 60]);
  const usage = [["Date", "Direction", "Seconds"], ...calls, "2023-07-01,originating,60"];
  expect(() => TARIFF.BILL("spectrotel-va", usage)).toThrow("Row 152 of usage is not a row.");
});
