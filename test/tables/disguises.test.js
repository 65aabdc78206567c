import fc from "fast-check";
import { cleanMonth, disguised } from "./disguises";
import { csv, RUNS, seeded, unlessRefused } from "./support";
import { billOf } from "./trio";

/** Set DISGUISES to try more of them. */
const numRuns = Number(process.env.DISGUISES ?? 150);

/** The made-up rates are above the federal ceilings, which says nothing of how the tables were read. */
const doubtsOf = ({ warnings }) => warnings.filter(({ kind }) => kind !== "ceiling");

test("a disguised month has the same total, or says that it may not", async () => {
  const outcomes = { same: 0, flagged: 0, refused: 0 };
  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.integer())), async (seed) => {
    const random = seeded(seed);
    const month = cleanMonth(random);
    const clean = await billOf({ ...month, usage: [month.usage] });
    expect([doubtsOf(clean), clean.incomplete]).toEqual([[], []]);

    const { files, tables, steps } = disguised(random, month);
    const bill = await unlessRefused(billOf(files));
    const isFlagged = bill && doubtsOf(bill).length + bill.incomplete.length > 0;
    outcomes[!bill ? "refused" : isFlagged ? "flagged" : "same"]++;
    if (!bill || isFlagged || bill.total.eq(clean.total)) return;
    const shown = Object.values(tables).map((rows) => csv(rows.slice(0, 7)));
    throw new Error([`${bill.total} in place of ${clean.total} after ${steps.join(", ")}`, ...shown].join("\n"));
  });
  await fc.assert(property, { ...RUNS, numRuns });
  // Warning of everything would pass the test above.
  expect(outcomes.same).toBeGreaterThan(0.25 * numRuns);
});
