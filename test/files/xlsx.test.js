import fc from "fast-check";
import { gzipSync } from "node:zlib";
import writeXlsxFile from "write-excel-file/node";
import { expand, zipEntries } from "../../src/files/read/xlsx/zip";
import { isRatesTable, readRates } from "../../src/tables/rates";
import {
  fromFile,
  gridOf,
  notesOf,
  reasons,
  refusal,
  RUNS,
  secondsBy,
  secondsOf,
  serial,
  unlessRefused,
  warningsOf,
} from "../tables/support";
import { shown, workbook, workbookParts, zip } from "./workbooks";

const OUT = { Direction: "originating" };
const usageRows = (seconds) => [
  ["Date", "Seconds"],
  ["2023-07-01", seconds],
];
const sheetXml = (xml) => zip(workbookParts({ Sheet1: xml }));

describe("a workbook", () => {
  test("from another program's writer is read, gzipped or not", async () => {
    const bytes = await writeXlsxFile([
      [{ value: "Date" }, { value: "Seconds" }],
      [{ value: new Date(Date.UTC(2023, 6, 1, 23, 59)), format: "mm/dd/yyyy hh:mm" }, { value: 60.5 }],
    ]).toBuffer();
    for (const file of [bytes, gzipSync(bytes)])
      expect(secondsBy(await fromFile(file, OUT), "day")).toEqual({ "2023-07-01": "60.5" });
  });

  test("of the 1904 system gives the same days, and leaves durations alone", async () => {
    const day = (Date.UTC(2023, 6, 1) - Date.UTC(1904, 0, 1)) / 86_400_000;
    const rows = [
      ["Date", "Duration"],
      [shown(day + 0.5, "m/d/yyyy h:mm"), shown(205 / 86_400, "mm:ss")],
      [day, shown(1.5, "[h]:mm:ss")],
    ];
    expect(secondsBy(await fromFile(workbook(rows, { is1904: true }), OUT), "day")).toEqual({ "2023-07-01": "129805" });
    const rates = [
      ["Element", "Per", "Rate", "From"],
      ["A", "minute", 0.5, shown(day, "d-mmm-yy")],
    ];
    expect(readRates(await gridOf(workbook(rates, { is1904: true }))).rows[0].from).toBe(serial("2023-07-01"));
  });

  test("keeps what only a format says", async () => {
    const row = [shown(0.4, "0%"), shown(288, "0000"), shown(0.0025, '"$"0.00'), shown(5, '0 "days"')];
    expect(await gridOf(workbook([row]))).toEqual([["40%", "0288", 0.0025, 5]]);
  });

  test("gives the text of runs, the stored results of formulas, and cells with no address", async () => {
    const cells = [
      '<c t="inlineStr"><is><r><t>a_x000D_</t></r><r><t><![CDATA[<b>]]></t></r><rPh><t>hint</t></rPh></is></c>',
      "<c><f>1+1</f><v>2</v></c>",
      '<c t="str"><f>A1</f><v>x</v></c>',
      "<c><f>1+1</f></c>",
      '<c t="e"><v>#REF!</v></c>',
      '<x:c t="d"><x:v>2023-07-01T00:00:00Z</x:v></x:c>',
    ];
    expect(await gridOf(sheetXml(`<row>${cells.join("")}</row>`))).toEqual([
      ["a\r<b>", 2, "x", "#UNCALCULATED!", "#REF!", "2023-07-01T00:00:00"],
    ]);
  });

  test("has its usage found among its sheets, and names any that it leaves", async () => {
    const sheets = { Cover: [["July"]], Old: usageRows(1), June: usageRows(2), July: usageRows(4) };
    const usage = await fromFile(zip(workbookParts(sheets, { hidden: ["Old"] })), OUT);
    expect(secondsOf(usage)).toBe("6");
    expect(notesOf(usage)).toMatch(/read from the sheets "June" and "July".*\n.*no usage: "Cover"/);
    expect(warningsOf(usage)).toMatch(/^The hidden sheet "Old" looks like usage too/);
    expect(secondsOf(await fromFile(zip(workbookParts({ ...sheets, usage: usageRows(8) })), OUT))).toBe("8");
  });

  test("has a small table found by its header", async () => {
    const rates = [["Element", "Per", "Rate"]];
    const file = zip(workbookParts({ Calls: usageRows(1), Prices: rates }));
    expect(await gridOf(file, { accepts: isRatesTable })).toEqual(rates);
  });

  test("may be stored with no compression, in many blocks", async () => {
    const rows = [["Date", "Seconds"], ...Array(2000).fill([45108, 1])];
    expect(secondsOf(await fromFile(zip(workbookParts({ Sheet1: rows }), 0), OUT))).toBe("2000");
  });

  test("numbers a bad row as the sheet does", async () => {
    const usage = await fromFile(workbook([[], ...usageRows(1), [], ["2023-07-01", "x"]]), OUT);
    expect(Object.keys(reasons(usage.rejected))).toEqual(["5"]);
  });

  test.each([
    ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old .xls workbook/],
    ["a zip of other files", zip({ "usage.csv": "Date,Seconds" }), /not an xlsx workbook/],
    ["half a workbook", workbook(usageRows(1)).subarray(0, 600), /damaged or cut short/],
    ["half a gzip", gzipSync("Date,Seconds\n2023-07-01,60\n").subarray(0, -4), /damaged or cut short/],
    ["a PDF", "%PDF-1.7\n", /not a table/],
    ["an empty file", "", /empty/],
  ])("is not taken from %s", async (_, content, words) => {
    await expect(fromFile(content, OUT)).rejects.toEqual(refusal(words));
  });
});

describe("fuzzed", () => {
  const QUICK = { ...RUNS, numRuns: 100 };

  test("zip entries come back whole, stored or deflated", () => {
    const parts = fc.dictionary(fc.stringMatching(/^[a-z]{1,8}\/[a-z]{1,8}$/), fc.uint8Array({ maxLength: 300 }), {
      maxKeys: 4,
    });
    const property = fc.asyncProperty(parts, fc.constantFrom(0, 1, 9), async (given, level) => {
      const found = {};
      for (const [name, entry] of zipEntries(zip(given, level))) {
        found[name] = [];
        for await (const chunk of expand(entry, 1000)) found[name].push(...chunk);
      }
      expect(Object.entries(found)).toEqual(Object.entries(given).map(([name, bytes]) => [name, [...bytes]]));
    });
    return fc.assert(property, QUICK);
  });

  test.each([6, 0])("a workbook at zip level %i with a changed byte is refused or reads the same", (level) => {
    const rows = [
      ["Date", "Customer", "Seconds"],
      ...[1, 22, 333].map((seconds) => [45108, shown(288, "0000"), seconds]),
    ];
    const whole = zip(workbookParts({ Sheet1: rows }), level);
    const property = fc.asyncProperty(fc.noBias(fc.nat(whole.length - 1)), fc.nat(7), async (at, bit) => {
      const bytes = Buffer.from(whole);
      bytes[at] ^= 1 << bit;
      const usage = await unlessRefused(fromFile(bytes, OUT));
      if (usage) expect(secondsBy(usage, "day", "customer")).toEqual({ "2023-07-01 0288": "356" });
    });
    return fc.assert(property, { ...RUNS, numRuns: 400 });
  });

  test("cells come back from a sheet's XML, with shared or inline strings", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab <>&\"'\n\ré€😀"), minLength: 1 });
    const cell = fc.oneof(text, fc.double({ noNaN: true, min: 0, max: 1e20 }), fc.boolean(), fc.constant(null));
    const grid = fc.array(fc.array(cell, { minLength: 29, maxLength: 29 }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(grid, fc.boolean(), async (cells, inline) => {
      const rows = cells.map((row) => [...row, "end"]);
      expect(await gridOf(workbook(rows, { inline }))).toEqual(rows);
    });
    return fc.assert(property, { ...RUNS, numRuns: 50 });
  });

  test("XML with any damage is refused, or gives a rectangle of cells", () => {
    const parts = workbookParts({
      Sheet1: [
        ["Date", shown(0.5, "h:mm")],
        [shown(45108, "m/d/yy"), true],
      ],
    });
    const junk = fc.constantFrom("", "<", ">", '"', "&", "&x;", "9", "-", "ZZZZ", "1e999", "</row>", "<c/>", "<row/>");
    const place = fc.noBias(fc.nat(1000));
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(parts)),
      place,
      fc.nat(3),
      junk,
      async (name, index, cut, text) => {
        const at = index % parts[name].length;
        const damaged = parts[name].slice(0, at) + text + parts[name].slice(at + cut);
        const grid = (await unlessRefused(gridOf(zip({ ...parts, [name]: damaged })))) ?? [];
        for (const row of grid) {
          expect(row).toHaveLength(grid[0].length);
          for (const cell of row) expect(cell === null || /string|number|boolean/.test(typeof cell)).toBe(true);
        }
      },
    );
    return fc.assert(property, RUNS);
  });
});
