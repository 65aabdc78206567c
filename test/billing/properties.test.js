import fc from "fast-check";
import { TARIFF } from "../../src/functions";
import { linesOf, settings, sumOfCents, table, totalOf } from "./support";

const RUNS = { seed: 20230701, numRuns: 60 };
const IDS = ["broadview-de", "mettel-ny", "spectrotel-va", "conversent-ri", "xo-ma"];

const call = fc.record({
  Date: fc.constantFrom("2022-06-15", "2022-06-30", "2022-07-01", "2023-07-01"),
  Customer: fc.constantFrom("0288", "0432"),
  "End office": fc.constantFrom("A", "B"),
  Direction: fc.constantFrom("originating", "terminating"),
  Traffic: fc.constantFrom("non-8YY", "8YY"),
  Jurisdiction: fc.constantFrom("interstate", "intrastate", "unknown"),
  Seconds: fc.integer({ min: 2, max: 500000 }),
});
const calls = fc.array(call, { minLength: 1, maxLength: 25 });
const factor = fc.integer({ min: 0, max: 100 }).map((whole) => `${whole}%`);
const terms = fc
  .tuple(factor, factor, factor, factor, factor)
  .map((values) =>
    settings(
      ...["PIU originating", "PIU terminating", "PIU 8YY", "PVU customer", "PVU company"].map((name, at) => [
        name,
        values[at],
      ]),
      ["Territory", "Verizon"],
      ["Route", "direct"],
    ),
  );
const tariff = fc.constantFrom(...IDS);
const RATES = table({ Element: "Made-up switching", Per: "minute", Rate: 0.0031415 });

const bill = (id, rows, factors) => TARIFF.BILL(id, table(...rows), factors, RATES);
const charges = (spilled) =>
  linesOf(spilled)
    .map((line) => Object.values(line).join("|"))
    .sort();

test("minutes are conserved through the PIU and PVU splits", () => {
  fc.assert(
    fc.property(tariff, calls, terms, (id, rows, factors) => {
      const offices = {};
      for (const row of rows)
        offices[row.Customer + row["End office"]] = (offices[row.Customer + row["End office"]] ?? 0) + row.Seconds;
      const minutesOf = (seconds) => (id === "broadview-de" ? Math.ceil(seconds / 60) : seconds / 60);
      // On a direct route each minute pays one element, but for the second of Spectrotel's two terminating zeros.
      const lines = linesOf(bill(id, rows, factors)).filter(
        ({ Element }) => !Element.startsWith("Composite terminating"),
      );
      const billed = lines.reduce((minutes, line) => minutes + line.Quantity, 0);
      expect(billed).toBeCloseTo(
        Object.values(offices).reduce((minutes, seconds) => minutes + minutesOf(seconds), 0),
        4,
      );
    }),
    RUNS,
  );
});

test("the lines add up to the total", () => {
  fc.assert(
    fc.property(tariff, calls, terms, (id, rows, factors) => {
      const spilled = bill(id, rows, factors);
      expect(sumOfCents(linesOf(spilled))).toBe(Math.round(totalOf(spilled) * 100));
    }),
    RUNS,
  );
});

test("the order of the rows changes nothing", () => {
  const orders = calls.chain((rows) =>
    fc.tuple(fc.constant(rows), fc.shuffledSubarray(rows, { minLength: rows.length })),
  );
  fc.assert(
    fc.property(tariff, orders, terms, (id, [rows, shuffled], factors) => {
      expect(bill(id, shuffled, factors)).toEqual(bill(id, rows, factors));
    }),
    RUNS,
  );
});

test("splitting one call in two changes no charge", () => {
  fc.assert(
    fc.property(tariff, calls, terms, fc.nat(), (id, [first, ...rest], factors, cut) => {
      const part = 1 + (cut % (first.Seconds - 1));
      const halves = [part, first.Seconds - part].map((Seconds) => ({ ...first, Seconds }));
      expect(charges(bill(id, [...halves, ...rest], factors))).toEqual(charges(bill(id, [first, ...rest], factors)));
    }),
    RUNS,
  );
});

test("a bill audited as its own invoice has no findings", () => {
  fc.assert(
    fc.property(tariff, calls, terms, (id, rows, factors) => {
      const [, total] = TARIFF.AUDIT(id, bill(id, rows, factors), table(...rows), factors, RATES);
      expect(total.slice(0, 2)).toEqual(["total", 0]);
    }),
    RUNS,
  );
});
