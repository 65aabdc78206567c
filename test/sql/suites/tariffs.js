import { readFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "../../cli/support";
import { ROOT } from "../../support/build";
import { CALL, callsWith, tariffFile, totalsIn } from "../support";

export function tariffSuite({ agreedTotalsOf, some }) {
  test.each(some([2, 1]))("gives the reader's bill under the stored tariff of format %i", async (format) => {
    const id = join(ROOT, `test/promises/stored/tariff-format-${format}.json`);
    const changes = ["2021-06-30", "2022-07-01", "2023-07-01", "2025-01-01"].flatMap((Date) => [
      { Date, Jurisdiction: "intrastate", Route: "tandem", Miles: "12", Seconds: "6000" },
      { Date, Jurisdiction: "intrastate", Route: "direct", Direction: "T", Seconds: "1200" },
      { Date, Called: "8005550102" },
    ]);
    const totals = await agreedTotalsOf(callsWith(changes, [...CALL, "Jurisdiction", "Route", "Miles"]), { id });
    expect(JSON.parse(readFileSync(id, "utf8")).format).toBe(format);
    expect(totalsIn(totals)).toHaveLength(12);
    expect(Number(json(["bill", "-", "--tariff", id], { input: totals }).total)).toBeGreaterThan(0);
  });

  test("follows an own tariff's state, zone and revisions, and keeps its id out of the SQL", async () => {
    const own = json(["export", "mettel-ny"]);
    const revisions = [
      { from: "2023-07-02", piu: { ...own.piu, splitsAllTerminating: { section: "1" } } },
      { from: "2023-07-03", piu: own.piu },
    ];
    const id = tariffFile({ ...own, id: "own\n, broken", state: "CA", timeZone: "America/Los_Angeles", revisions });
    const call = { Direction: "T", Calling: "2135550101", Called: "4155550102" };
    const grid = callsWith([2, 3, 4].map((day) => ({ ...call, Date: `2023-07-0${day}T06:59:00Z` })));
    expect(totalsIn(await agreedTotalsOf(grid, { id }))).toEqual([
      "2023-07-01|0288|EO|terminating|non-8YY|intrastate||||60|0",
      "2023-07-02|0288|EO|terminating|non-8YY|unknown||||60|0",
      "2023-07-03|0288|EO|terminating|non-8YY|intrastate||||60|0",
    ]);
  });
}
