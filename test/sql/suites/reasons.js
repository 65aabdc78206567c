import { billed, billOf, CALL, callsWith, expectReasons, reasonsIn, totalsIn } from "../support";

export function reasonSuite({ totalsOf, agreedTotalsOf }) {
  test("counts rejected rows by their reason, and the bill gives each", async () => {
    const changes = [
      {},
      ...Array(3).fill({ Date: "7/1/2023" }),
      { Date: "2023-06-31" },
      { Seconds: "1,200" },
      { Seconds: 'x"y\\{}' },
      { Calling: "2125550101", Called: "7185550102" },
      { Calling: "Total", Called: "" },
      { Called: "8.05E+09" },
      { Direction: "sideways" },
      { Seconds: "2678401" },
      { Customer: "#REF!" },
      Object.fromEntries(CALL.map((name) => [name, ""])),
    ];
    const totals = await totalsOf(callsWith(changes));
    expect(totalsIn(totals)).toEqual([billed("2023-07-01", 60)]);
    expectReasons(totals, {
      "Date has dates that do not start with the year, such as '7/1/2023'. Add the setting Date order.": 3,
      "Date has a value that the query cannot read, such as '2023-06-31'": 1,
      "Seconds has a value that the query cannot read, such as '1,200'": 2,
      "Calling and Called are both in one other state or country, such as 'NY'": 1,
      "The row says Total in place of a phone number": 1,
      "Called has a number whose last digits were cut off, such as '8.05E+09'": 1,
      "Direction has a value that the query cannot read, such as 'sideways'": 1,
      "Seconds makes a call last longer than its month": 1,
      "Customer has a value that the query cannot read, such as '#REF!'": 1,
      "Date is missing": 1,
    });
    const bill = billOf(totals);
    expect(bill).toMatchObject({ total: "0.01", complete: false, rejectedCount: 13, warnings: [] });
    expect(bill.rejected.map(({ reason }) => reason)).toEqual(
      Object.entries(reasonsIn(totals)).map(([reason, count]) =>
        expect.stringContaining(
          `${count} ${count > 1 ? "rows were" : "row was"} rejected when these totals were made. ${reason}`,
        ),
      ),
    );
  });

  test("says why when every row is rejected", async () => {
    const grid = callsWith([{ Seconds: "long" }, { Seconds: "longer" }], ["Date", "Direction", "Seconds"]);
    const { complete, rejected } = billOf(await totalsOf(grid));
    expect(complete).toBe(false);
    expect(rejected).toEqual([{ row: 2, reason: expect.stringMatching(/^2 rows were rejected.* Seconds .*'long'/) }]);
  });

  test("skips, rejects and warns of the same kinds of row as the reader", async () => {
    const marks = ["Local", "EAS", "Recip Comp", "Wireless intra-MTA", "Local Inbound", "Extended Area Service"];
    const changes = [
      ...marks.flatMap((mark) => [{ Jurisdiction: mark }, { "Call type": mark }]),
      ...["", "toll", "non-local", "interMTA", "overseas", "SMS"].map((type) => ({ "Call type": type })),
      { Status: "BUSY", Date: "", Seconds: "" },
      { Status: "NO ANSWER", Direction: "T", Seconds: "7" },
      { Seconds: "90000" },
      { Calling: "4471" },
      { Customer: "" },
    ];
    const totals = await agreedTotalsOf(callsWith(changes, [...CALL, "Jurisdiction", "Call type", "Status"]));
    expect(totalsIn(totals)).toContain(billed("2023-07-01", 90_300));
    expectReasons(totals, { "The row is marked as reciprocal compensation": 4 });
    expect(reasonsIn(totals, "Skipped")).toEqual({ "a local call": 8, "a text message": 1, "an unanswered call": 1 });
    const { warnings, skipped } = billOf(totals);
    expect(skipped[0].reason).toBe("8 rows skipped when these totals were made, as a local call");
    expect(warnings.map(({ kind, text }) => [kind, /Rows: \d+\. Seconds: \d+/.exec(text)?.[0]])).toEqual([
      ["local calls", "Rows: 8. Seconds: 480"],
      ["unanswered calls", "Rows: 1. Seconds: 7"],
      ["long calls", "Rows: 1. Seconds: 90000"],
      ["numbers", "Rows: 1. Seconds: 60"],
      ["blank labels", "Rows: 1. Seconds: 60"],
    ]);
  });
}
