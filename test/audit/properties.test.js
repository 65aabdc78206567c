// AUDIT_RUNS sets how many invoices each property is tried on, and prints the share of overcharges that was found.
import fc from "fast-check";
import { madeUpAudit } from "./made-up-invoices";
import { audited, rowsOf } from "./support";

const RUNS = { seed: 14, numRuns: Number(process.env.AUDIT_RUNS ?? 120) };
const seeds = fc.noShrink(fc.noBias(fc.nat()));

test("a right invoice has no finding, however it is worded, grouped and split, and whatever else it lawfully holds", () => {
  fc.assert(
    fc.property(seeds, (seed) => void expect(audited(...madeUpAudit(seed, false).args).found).toEqual([])),
    RUNS,
  );
});

test("one overcharge is found to the cent or its line is unverified, and there is never an undercharge", () => {
  const count = { priced: 0, found: 0, unpriced: 0 };
  fc.assert(
    fc.property(seeds, (seed) => {
      const { args, planted } = madeUpAudit(seed, true);
      fc.pre(planted !== undefined);
      const { findings, total, unverified } = audited(...args);
      const isPlanted = (row) => planted.rows.includes(row);
      expect(findings.filter((one) => one.Difference < 0 || !rowsOf(one).some(isPlanted))).toEqual([]);
      if (findings.length > 0)
        expect([planted.over, planted.overBill(findings.flatMap(rowsOf))]).toContain(total.Difference);
      else expect(unverified.filter(isPlanted)).not.toEqual([]);
      count[planted.line.isPriced ? "priced" : "unpriced"]++;
      if (planted.line.isPriced && findings.length > 0) count.found++;
    }),
    RUNS,
  );
  if (process.env.AUDIT_RUNS) console.log(count);
  // An audit that left every line unverified would pass the rest.
  expect(count.found / count.priced).toBeGreaterThan(0.9);
});
