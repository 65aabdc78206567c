import fc from "fast-check";
import { USAGE_CONTAINERS } from "../files/containers";
import { fromFile, fromRange, notesOf, reasons, refusal, RUNS, secondsBy, secondsOf, warningsOf } from "./support";

const HEADER = ["Date", "Customer", "Direction", "Seconds", "Note"];
const call = (seconds, customer = "0288") => ["2023-07-01", customer, "O", seconds, null];
const OUT = { Direction: "originating" };

describe.each(USAGE_CONTAINERS)("rows in %s", (_, read) => {
  test("that are not calls are skipped and listed by their place", async () => {
    const title = ["Usage for July 2023"];
    const usage = await read([title, [], HEADER, call(60), [], title, HEADER, call(30), ["End of report"]]);
    expect(secondsOf(usage)).toBe("90");
    expect(reasons(usage.skipped)).toEqual({ 1: "a title", 6: "a title", 7: "a repeated header", 9: "a trailer" });
    expect(usage.rejected).toEqual([]);
  });

  test.each([
    [["Total", null, null, 90]],
    [["Grand Total:", null, null, 90]],
    [[null, null, null, 90]],
    [[null, "0288 Total", null, 90]],
    [["2023-07-01", "0288 Subtotal", "O", 90]],
    [["2023-07-01", "0288", "Total", 90]],
    [["2023-07-01", "0288", "O", 90, "Total"]],
    [["2023-07-01", "All", "O", 90]],
    [["July 2023", "0288", "O", 90]],
  ])("the totals row %j is not billed twice", async (total) => {
    for (const zeros of [0, 200]) {
      const usage = await read([HEADER, ...Array(zeros).fill(call(0)), call(60), call(30), total]);
      expect(secondsOf(usage)).toBe("90");
      expect(reasons(usage.skipped)).toEqual({ [4 + zeros]: "a totals row" });
    }
  });

  test("a totals row may stand first", async () => {
    const rows = [
      ["Line", ...HEADER],
      ["Total", ...call(90)],
      [1, ...call(60)],
      [2, ...call(30)],
    ];
    expect(secondsOf(await read(rows))).toBe("90");
  });

  test.each([
    ["a carrier called Total Telecom", [call(60), call(30), call(90, "Total Telecom")]],
    ["a customer called All throughout", [call(60, "All"), call(30, "All"), call(90, "All")]],
    ["rows that are all called totals", [60, 30, 90].map((seconds) => [...call(seconds).slice(0, 4), "Total"])],
    ["a row for each month", [60, 30, 90].map((seconds, at) => [`2023-0${5 + at}`, ...call(seconds).slice(1)])],
  ])("%s is billed, though a row equals the sum above it", async (_, rows) => {
    expect(secondsOf(await read([HEADER, ...rows]))).toBe("180");
  });

  test("a bad call whose caller is named Total is rejected, not skipped", async () => {
    const rows = [
      ["Date", "Name", "Calling", "Seconds"],
      ["2023-07-01", "Total", "8045550101", "?"],
    ];
    expect(reasons((await read(rows, OUT)).rejected)).toEqual({ 2: expect.stringMatching(/^Seconds is "\?"/) });
  });

  test("calls that were sorted above the header are rejected, not skipped as titles", async () => {
    const usage = await read([call(60), HEADER, call(30)]);
    expect(reasons(usage.rejected)).toEqual({ 1: expect.stringMatching(/above the header/) });
  });

  test("a title with a header's words is still a title", async () => {
    const usage = await read([["Period", "July 2023", "Total minutes", 1], HEADER, call(60)]);
    expect([secondsOf(usage), reasons(usage.skipped)]).toEqual(["60", { 1: "a title" }]);
  });

  test.each([[["Date", "Customer", "Direction", "Minutes", "Note"]], [["Day", "Total seconds"]]])(
    "a second header, %j, is refused",
    async (header) => {
      await expect(read([HEADER, call(60), header, call(1)])).rejects.toEqual(refusal(/Row 3 is a second header/));
    },
  );

  test("a repeated call id is billed, with a warning", async () => {
    const rows = ["a", "b", "a", null, null].map((id) => ["2023-07-01", id, 60]);
    const usage = await read([["Date", "Call ID", "Seconds"], ...rows], OUT);
    expect(secondsOf(usage)).toBe("300");
    expect(warningsOf(usage)).toMatch(/^1 row \(1 minute, row 4: "a"\) repeats a call id, first that of row 2\./);
  });

  test("a Rejected column carries the count from a totals table", async () => {
    const usage = await read([[...HEADER, "Rejected"], call(60), [null, null, null, null, null, 7]]);
    expect(usage).toMatchObject({ rowsBilled: 1, rejectedCount: 7, rowsRead: 8 });
  });

  test("sums past a safe integer lose no digit", async () => {
    const many = Array(3000).fill(call("999999999.99999"));
    // 3,000 × 999,999,999.99999 = 2,999,999,999,999.97
    const usage = await read([HEADER, ...many, call("0.00001"), call("12345678901234567890.12345", "0432")]);
    expect(secondsBy(usage, "customer")).toEqual({
      "0288": "2999999999999.97001",
      "0432": "12345678901234567890.12345",
    });
    const queries = Array(1001).fill(["2023-07-01", 0, "9007199254740993"]);
    const { groups } = await read([["Date", "Seconds", "Queries"], ...queries], OUT);
    expect(groups[0].queries).toBe(9007199254740993n * 1001n);
  });

  test("each is billed, rejected or skipped, and only once", () => {
    const row = fc.oneof(
      fc.integer({ min: 1, max: 5000 }).map((seconds) => ({ cells: call(seconds), seconds })),
      fc
        .constantFrom(call("x"), call(-1), ["2023-06-31", "0288", "O", 5], ["2023-07-01", "0288", "?", 5])
        .map((cells) => ({ cells, isBad: true })),
      fc.constantFrom(HEADER, ["Total", null, null, 5], ["Page 2"], ["Some words"], []).map((cells) => ({ cells })),
    );
    const property = fc.asyncProperty(fc.array(row, { maxLength: 30 }), async (rows) => {
      const usage = await read([HEADER, ...rows.map(({ cells }) => cells)]);
      const numbers = (test) => rows.flatMap((one, index) => (test(one) ? index + 2 : []));
      const listed = [...usage.rejected, ...usage.skipped].map(({ row }) => row).sort((a, b) => a - b);
      expect(listed).toEqual(numbers(({ cells, seconds }) => cells.length > 0 && !seconds));
      expect(usage.rejected.map(({ row }) => row)).toEqual(expect.arrayContaining(numbers(({ isBad }) => isBad)));
      expect(usage.rowsBilled).toBe(numbers(({ seconds }) => seconds).length);
      expect(usage.rowsRead).toBe(numbers(({ cells }) => cells.length > 0).length);
      expect(usage.rowsRead).toBe(usage.rowsBilled + usage.rejectedCount + usage.skippedCount);
      expect(secondsOf(usage)).toBe(String(rows.reduce((sum, { seconds = 0 }) => sum + seconds, 0)));
    });
    return fc.assert(property, { ...RUNS, numRuns: 40 });
  });
});

test("blanks that desktop Excel sends as 0 make no rows and no names", () => {
  const usage = fromRange([HEADER, ["2023-07-01", 0, "O", 60, 0], [0, 0, 0, 0, 0]]);
  expect([secondsBy(usage, "customer"), usage.rowsRead]).toEqual([{ "": "60" }, 1]);
});

describe("a text file", () => {
  test("counts rows by their lines, with those inside quotes", async () => {
    const usage = await fromFile('Date,Seconds,Note\n2023-07-01,60,"a, b, c,\nd"\n\n2023-07-01,x,\n', OUT);
    expect([secondsOf(usage), Object.keys(reasons(usage.rejected))]).toEqual(["60", ["5"]]);
  });

  test.each(["", "\n"])("loses no rows between two stray quotes, after %j", async (gap) => {
    const usage = await fromFile(`Date,Seconds,Note\n${gap}2023-07-01,1,"a\n2023-07-01,2,b\n2023-07-01,4,5"\n`, OUT);
    expect(secondsOf(usage)).toBe("6");
    expect(usage.rejected).toEqual([{ row: 2 + gap.length, reason: expect.stringMatching(/quote/) }]);
  });

  test.each([
    "Date,Seconds\n2023-07-01,1,234\n2023-07-01,60\n",
    "Date,Seconds,Note\n2023-07-01,1,234,\n2023-07-01,60,\n",
  ])("rejects a number that its separator has split: %j", async (text) => {
    const usage = await fromFile(text, OUT);
    expect(secondsOf(usage)).toBe("60");
    expect(reasons(usage.rejected)).toEqual({ 2: expect.stringMatching(/Put quotes around/) });
  });

  test("may end every row in a spare separator", async () => {
    expect(secondsOf(await fromFile("Date,Seconds,Queries\n2023-07-01,1,234,\n2023-07-01,60,1,\n", OUT))).toBe("61");
  });

  test("warns when it seems to be cut short in its last row", async () => {
    const text = "Date,Seconds,Called\n2023-07-01,60,8045550101\n2023-07-01,6";
    expect(warningsOf(await fromFile(text, OUT))).toMatch(/Row 3, the last, has fewer fields/);
    for (const end of ["\n", "\r", "0,"]) expect(warningsOf(await fromFile(text + end, OUT))).toBe("");
  });

  test("says when it took text for Windows-1252", async () => {
    const text = "Date,Customer,Seconds\n2023-07-01,Café,60\n";
    expect(notesOf(await fromFile(Buffer.from(text, "latin1"), OUT))).toMatch(/Windows-1252, such as "Café"/);
    expect(notesOf(await fromFile(text, OUT))).toBe("");
  });

  test("with semicolons is refused where 1.234 could be read either way", async () => {
    await expect(fromFile("Date;Minutes\n2023-07-01;1.234\n", OUT)).rejects.toEqual(
      refusal(/^sample: Minutes is ambiguous.*Decimal mark/),
    );
  });

  test.each([
    ["a sep= line", "sep=;\nDate;Seconds\n2023-07-01;60\n"],
    ["a database's printed table", "    date    | seconds \n------------+---------\n 2023-07-01 |      60\n(1 row)\n"],
    ["two files joined", '\ufeff"Date","Seconds"\n"2023-07-01","20"\n\ufeff"Date","Seconds"\n"2023-07-01","40"\n'],
    ["values kept as text by a formula", 'Date,Seconds\n="2023-07-01",="60"\n'],
    ["a DOS end mark", "Date,Seconds\r\n2023-07-01,60\r\n\x1a"],
  ])("may have %s", async (_, text) => {
    const usage = await fromFile(text, OUT);
    expect([secondsOf(usage), usage.rejected]).toEqual(["60", []]);
  });
});
