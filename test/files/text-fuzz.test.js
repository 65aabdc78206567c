import fc from "fast-check";
import { peek } from "../../src/files/read/chunks";
import { fieldText, narrowText } from "../../src/files/read/text/decode";
import { Splitter } from "../../src/files/read/text/splitter";
import { csv, ENCODINGS, fromFile, pieces, RUNS, unlessRefused } from "../tables/support";

const separators = fc.constantFrom(",", ";", "\t", "|");
const chunkSizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 5 });
const textOf = (letters, maxLength) => fc.string({ unit: fc.constantFrom(...letters), maxLength, size: "max" });

function split(text, separator, sizes) {
  const rows = [];
  const add = (row) => rows.push({ line: row.number, cells: row.allCells(), fault: row.fault });
  const splitter = new Splitter(separator.charCodeAt(0), { add });
  for (const piece of pieces(Buffer.from(text), sizes)) splitter.push(piece);
  splitter.end();
  return rows;
}

describe("the splitter", () => {
  test("gives back what was written, with each row's line, at any chunk boundary", () => {
    // A field of several lines with a row's worth of separators is taken for stray quotes, so none has both.
    const field = fc.oneof(textOf('ab1 ",;\t|é😀\x0b', 9), textOf('a "\n\r', 5));
    const rows = fc.array(fc.array(field, { minLength: 1, maxLength: 5 }), { maxLength: 6 });
    const lineEnds = fc.constantFrom("\n", "\r\n", "\r");
    const property = fc.property(rows, separators, lineEnds, chunkSizes, (given, separator, lineEnd, sizes) => {
      const lineAfter = (count) => csv(given.slice(0, count), separator, lineEnd).split(/\r\n|\r|\n/).length;
      expect(split(csv(given, separator, lineEnd), separator, sizes)).toEqual(
        given.map((cells, index) => ({ line: lineAfter(index), cells, fault: "" })),
      );
    });
    fc.assert(property, { ...RUNS, numRuns: 1000 });
  });

  test("splits any text the same way wherever it is cut", () => {
    const property = fc.property(textOf('a1 ,,,""\n\ré', 40), (text) => {
      const whole = split(text, ",");
      expect(split(text, ",", [1])).toEqual(whole);
      for (let at = 1; at < text.length; at += 3) expect(split(text, ",", [at, Infinity])).toEqual(whole);
    });
    fc.assert(property, { ...RUNS, numRuns: 500 });
  });

  test("keeps every line of a table with stray quotes as a row", () => {
    const note = fc.constantFrom("x", "", '"x', 'x"', '"x"');
    const property = fc.property(fc.array(note, { maxLength: 8 }), fc.nat(2), (notes, column) => {
      const lines = ["x", ...notes].map((text) => ["a", "b", "c"].with(column, text).join());
      expect(split(lines.join("\n"), ",").map(({ line }) => line)).toEqual(lines.map((_, index) => index + 1));
    });
    fc.assert(property, RUNS);
  });
});

describe("decoding", () => {
  test("gives the same text from each Unicode encoding, at any chunk boundary", () => {
    const names = Object.keys(ENCODINGS).filter((name) => name.startsWith("UTF"));
    const property = fc.asyncProperty(
      fc.constantFrom(...names),
      textOf("ab,\né€一😀", 12),
      chunkSizes,
      async (name, rest, sizes) => {
        const text = `Date,Customer,Direction,Seconds\n${rest.repeat(2)}`;
        const chunks = [];
        for await (const chunk of narrowText(await peek(pieces(ENCODINGS[name](text), sizes), 33))) chunks.push(chunk);
        expect(Buffer.concat(chunks).toString()).toBe(text);
      },
    );
    return fc.assert(property, RUNS);
  });

  test("reads a field as UTF-8 or else Windows-1252, and tells of the guess", () => {
    const property = fc.property(textOf("ab éñü", 8), fc.constantFrom("’", "–", "€"), (rest, sign) => {
      const text = sign + rest;
      for (const name of ["UTF-8", "Windows-1252"]) {
        const bytes = new Uint8Array(ENCODINGS[name](`,${text},`));
        const guesses = [];
        expect(fieldText(new DataView(bytes.buffer), 1, bytes.length - 1, (guess) => guesses.push(guess))).toBe(text);
        expect(guesses).toEqual(name === "UTF-8" ? [] : [text]);
      }
    });
    fc.assert(property, RUNS);
  });
});

test("any bytes after a header are refused or accounted for, the same in any chunks", () => {
  const words = fc.constantFrom("2023-07-01", "1/7/23", "60", "1.5", "O", "Total", ",", ",", ",", "\n", "\n", '"');
  const junk = fc.array(fc.oneof({ arbitrary: words, weight: 6 }, fc.uint8Array({ maxLength: 3 })), {
    maxLength: 40,
    size: "max",
  });
  const property = fc.asyncProperty(junk, chunkSizes, async (parts, sizes) => {
    const bytes = Buffer.concat(
      ["Date,Seconds,Direction\n2023-07-01,1,O\n", ...parts].map((part) => Buffer.from(part)),
    );
    const usage = await unlessRefused(fromFile(bytes));
    expect(await unlessRefused(fromFile(bytes, {}, sizes))).toEqual(usage);
    if (!usage) return;
    expect(usage.groups.reduce((sum, { rows }) => sum + rows, 0)).toBe(usage.rowsBilled);
    expect(usage.rowsRead).toBe(usage.rowsBilled + usage.rejected.length + usage.skipped.length);
  });
  return fc.assert(property, { ...RUNS, numRuns: 200 });
});
