// How a bill reads the query's result. The tables are made up.
import { BROADVIEW, csv, json } from "../cli/support";

const HEADER = "Date,Customer,End office,Direction,Traffic,Jurisdiction,Seconds,Queries,Rejected";
/** 1,000 minutes at $0.010318. */
const TOTAL = "2023-07-03,0288,EO,originating,non-8YY,intrastate,60000.00000,0,0";
const billOf = (...lines) => json(["bill", "-", ...BROADVIEW], { input: csv(...lines) });

test.each([
  ["", "", ""],
  [",Calls", ",40", ",0"],
])("totals that end in Rejected%s, and give no reasons, still read", (header, total, rest) => {
  const reason = "3 rows were rejected when these totals were made. Fix the usage and make the totals again.";
  expect(billOf(HEADER + header, TOTAL + total, `,,,,,,0,0,3${rest}`)).toMatchObject({
    total: "10.32",
    complete: false,
    rejectedCount: 3,
    rejected: [{ row: 3, reason }],
    warnings: [],
  });
});

const WITH_REASONS = [`${HEADER},Calls,Skipped,Reason,Warning`, `${TOTAL},40,0,,`];

test("each reason is given with its count", () => {
  expect(billOf(...WITH_REASONS, ",,,,,,0,0,2,0,0,Date is missing.,", ",,,,,,0,0,1,0,0,Miles is bad.,")).toMatchObject({
    total: "10.32",
    complete: false,
    rejectedCount: 3,
    rejected: [
      { reason: "2 rows were rejected when these totals were made. Date is missing. Then make the totals again." },
      { reason: "1 row was rejected when these totals were made. Miles is bad. Then make the totals again." },
    ],
    warnings: [],
  });
});

test("skipped rows are listed, and leave the bill complete", () => {
  expect(billOf(...WITH_REASONS, ",,,,,,0,0,0,0,5,a text message,")).toMatchObject({
    total: "10.32",
    complete: true,
    skipped: [{ row: 3, reason: "5 rows skipped when these totals were made, as a text message" }],
  });
});

test("a user's own column named Skipped or Reason carries nothing", () => {
  const bill = billOf("Date,Direction,Jurisdiction,Minutes,Skipped,Reason", "2023-07-03,O,intrastate,1000,2,normal");
  expect(bill).toMatchObject({ total: "10.32", complete: true, skipped: [] });
});
