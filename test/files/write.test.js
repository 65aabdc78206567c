import fc from "fast-check";
import { strFromU8, unzipSync } from "fflate";
import readXlsxFile from "read-excel-file/node";
import { guardFormula, unguardFormula } from "../../src/files/formula-guard";
import { csvText } from "../../src/files/write/csv";
import { xlsxBytes } from "../../src/files/write/xlsx";

describe("the formula guard", () => {
  test.each(["=1+1", "+1", "-x", "-1+2", "@SUM(A1)", " =1", "\t=1", "＝1", "'=1"])("marks %j as text", (text) => {
    expect(guardFormula(text)).toBe(`'${text}`);
  });

  test.each(["0288", "-4.84", "a=b", "'t Hooft", ""])("leaves %j alone", (text) => {
    expect([guardFormula(text), unguardFormula(text)]).toEqual([text, text]);
  });

  test("can always be undone", () => {
    const text = fc.string({ unit: fc.constantFrom(..."'=+-@ \t1.a") });
    fc.assert(
      fc.property(text, (one) => unguardFormula(guardFormula(one)) === one),
      { seed: 1, numRuns: 2000 },
    );
  });
});

describe("CSV", () => {
  test("quotes any separator, quote, line end or outer space", () => {
    expect(csvText([["a,b", "a;b", 'a"b', "a\nb", " a", "a b"]])).toBe('"a,b","a;b","a""b","a\nb"," a",a b\n');
  });

  test("writes numbers without an exponent, and a blank as nothing", () => {
    expect(csvText([[2e-7, 1e21, -4.84, null, true]])).toBe("0.0000002,1000000000000000000000,-4.84,,TRUE\n");
  });

  test("puts the guard inside the quotes", () => {
    expect(csvText([["=A1,B1"]])).toBe(`"'=A1,B1"\n`);
  });
});

describe("xlsx", () => {
  const read = async (sheets) => readXlsxFile(Buffer.from(await xlsxBytes(sheets)));
  const part = async (rows, name) => strFromU8(unzipSync(await xlsxBytes([{ name: "S", rows }]))[name]);

  test("keeps text as text and numbers as numbers", async () => {
    const rows = [["=1+1", "0288", "<b>&amp;", "§ é", "constructor", 0.0022703, -4.84, true]];
    expect((await read([{ name: "S", rows }]))[0].data).toEqual(rows);
    expect(await part(rows, "xl/worksheets/sheet1.xml")).not.toContain("<f>");
  });

  test("spells what XML cannot hold, and text that looks spelled already", async () => {
    const strings = await part([["a\x07b", "_x0007_"]], "xl/sharedStrings.xml");
    expect(strings).toMatch(/a_x0007_b.*_x005F_x0007_/s);
  });

  test("makes sheet names legal and different", async () => {
    const names = ["A/B", "a b", "x".repeat(40), "x".repeat(41)];
    const sheets = await read(names.map((name) => ({ name, rows: [[1]] })));
    expect(sheets.map(({ sheet }) => sheet)).toEqual(["A B", "a b (2)", "x".repeat(31), `${"x".repeat(27)} (2)`]);
  });

  test.each([
    ["text too long for a cell", [["x".repeat(32_768)]]],
    ["more rows than a sheet has", Array(1_048_577).fill([1])],
    ["more columns than a sheet has", [Array(16_385).fill(1)]],
  ])("refuses %s", async (_, rows) => {
    await expect(xlsxBytes([{ name: "S", rows }])).rejects.toThrow(/Write CSV instead/);
  });
});
