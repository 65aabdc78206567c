import { readUsageFile } from "../../src/files/read";
import { csv, fromFile, fromRange, gridOf, readingOf, reasons, refusal, VIRGINIA, warningsOf } from "../tables/support";
import { workbook, workbookParts, zip } from "./workbooks";

const OUT = { Direction: "originating" };
const MB = 1_000_000;
const read = (source) => readUsageFile({ name: "sample", ...source }, VIRGINIA, readingOf(OUT));
const widened = (width) => [
  ["Date", "Seconds", ...Array(width - 2).fill("x")],
  ["2023-07-01", 60, ...Array(width - 2).fill("y")],
];

/** A workbook whose directory claims this expanded size for one part. */
function claiming(part, size) {
  const bytes = workbook(widened(2));
  bytes.writeUInt32LE(size, bytes.lastIndexOf(part) - 46 + 24);
  return bytes;
}

test.each([
  ["a range", async (rows) => fromRange(rows, OUT)],
  ["a CSV", (rows) => fromFile(csv(rows), OUT)],
  ["an xlsx", (rows) => fromFile(workbook(rows), OUT)],
])("%s may have 1,000 columns and no more", async (_, readRows) => {
  expect((await readRows(widened(1000))).rowsBilled).toBe(1);
  await expect(readRows(widened(1001))).rejects.toEqual(refusal(/more than 1,000 columns/));
});

test("a line may have 1 MB, and one without end is refused before it is all read", async () => {
  const start = "Date,Seconds,Note\n2023-07-01,60,";
  expect((await fromFile(`${start}${"x".repeat(MB - 20)}\n`, OUT)).rowsBilled).toBe(1);
  function* endless() {
    yield Buffer.from(start);
    for (;;) yield Buffer.alloc(65_536, "x");
  }
  await expect(read({ bytes: endless() })).rejects.toEqual(refusal(/Line 2 is longer than 1 MB/));
});

test("a file that is too large is refused by its size", async () => {
  await expect(read({ size: 100_001 * MB, bytes: [] })).rejects.toEqual(refusal(/more than 100 GB/));
  await expect(read({ size: 501 * MB, bytes: [workbook(widened(2))] })).rejects.toEqual(refusal(/larger than 500 MB/));
});

test.each([
  ["xl/worksheets/sheet1.xml", 2001 * MB, /more than 2 GB/],
  ["xl/sharedStrings.xml", 251 * MB, /more than 250 MB/],
  ["xl/worksheets/sheet1.xml", 21 * MB, /more than 200 times/],
  ["xl/worksheets/sheet1.xml", 10, /damaged/],
])("a workbook whose %s claims %i bytes is refused", async (part, size, words) => {
  await expect(fromFile(claiming(part, size), OUT)).rejects.toEqual(refusal(words));
});

test("a workbook's value may not pass 1 MB", async () => {
  await expect(gridOf(workbook([["x".repeat(2 * MB)]]))).rejects.toEqual(refusal(/value longer than 1 MB/));
});

test("a small table may not pass 20,000,000 cells", async () => {
  const farCorner = zip(workbookParts({ Sheet1: '<row r="1000000"><c r="Z1000000"><v>1</v></c></row>' }));
  await expect(gridOf(farCorner)).rejects.toEqual(refusal(/20,000,000 cells/));
});

test("usage may not pass 1,000,000 different totals", async () => {
  function* offices() {
    yield Buffer.from("Date,End office,Seconds\n");
    for (let office = 1; office <= 1001; office++) {
      yield Buffer.from(Array.from({ length: 1000 }, (_, day) => `${45000 + day},${office},1\n`).join(""));
    }
  }
  await expect(read({ bytes: offices() })).rejects.toEqual(refusal(/more than 1,000,000 different totals/));
});

test("a name may have 255 characters", () => {
  const rows = [255, 256].map((length) => ["2023-07-01", "x".repeat(length), 1]);
  const usage = fromRange([["Date", "Customer", "Seconds"], ...rows], OUT);
  expect(reasons(usage.rejected)).toEqual({ 3: expect.stringMatching(/at most 255 characters/) });
});

test("10,000 rejected rows are listed, and all are counted", () => {
  const usage = fromRange([["Date", "Seconds"], ...Array(10_050).fill([45108, -1])], OUT);
  expect([usage.rejected.length, usage.rejectedCount, usage.rowsRead]).toEqual([10_000, 10_050, 10_050]);
});

test("a call id is compared with those of the 100,000 rows before it", async () => {
  const ids = Array.from({ length: 250_000 }, (_, index) => `c${index}`);
  ids[190_000] = "c90000";
  ids[240_001] = "c40000";
  const usage = await fromFile(`Date,Seconds,Call id\n${ids.map((id) => `45108,1,${id}\n`).join("")}`, OUT);
  expect(warningsOf(usage)).toMatch(/^1 row .*row 190002: "c90000".* first that of row 90002\./);
});
