import fc from "fast-check";
import { fieldText } from "../../src/files/read/text/decode";
import { BAD, BLANK, HELD, UNSEEN } from "../../src/tables/usage/cells/codes";
import { MOST_SPELLINGS, Spellings } from "../../src/tables/usage/cells/spellings";
import { AmountColumn } from "../../src/tables/usage/columns/amounts";
import { DateColumn } from "../../src/tables/usage/columns/dates";
import { Marks } from "../../src/tables/usage/columns/marks";
import { readPlace } from "../../src/tables/usage/columns/phones";
import { Groups, Sum } from "../../src/tables/usage/groups";
import { Row } from "../../src/tables/usage/row";
import { parseDateText, parseMonthText } from "../../src/values/date-text";
import { parseDurationText } from "../../src/values/duration-text";
import { numberAsDecimal, parseNumberText } from "../../src/values/number-text";
import { placeOf } from "../../src/values/phone";
import { TimeZone, UTC } from "../../src/values/time-zone";
import { RUNS } from "../tables/support";

const MANY = { ...RUNS, numRuns: 3000 };
const viewOf = (text) => new DataView(new Uint8Array(Buffer.from(text)).buffer);
const textOf = (letters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength, size: "max" });
const digits = (least, most = least) => textOf("0123456789", least, most);
const oneOf = (...choices) => fc.constantFrom(...choices);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));

/** The text, now and then with one character changed, added or dropped. */
const withSlips = (texts) =>
  fc.oneof(
    { arbitrary: texts, weight: 3 },
    fc.tuple(texts, fc.nat(30), fc.nat(1), oneOf("", ..."069:.,-+/ xé")).map(([text, place, cut, slip]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + slip + text.slice(at + cut);
    }),
  );

const cellRow = (cell) => new Row().hold([cell], 1);

/** The digits on both sides would spoil any scan that left its field. */
function byteRow(text) {
  const row = new Row(fieldText);
  row.bytes = viewOf(`99${text}99999999`);
  row.bounds.set([2, 2 + Buffer.byteLength(text)]);
  row.width = 1;
  return row;
}
const ROWS = [
  ["a file's bytes", byteRow],
  ["a cell's text", cellRow],
];

describe.each(ROWS)("the scanners read %s as the plain parsers do", (_, rowOf) => {
  test.each([false, true])("dates, with a UTC header %p", (utc) => {
    const zone = new TimeZone("America/New_York");
    const days = oneOf("2023-07-01", "2023-03-12", "2023-11-05", "7/1/23", "1jul23", "July 1, 2023", "20230701");
    const sixty = oneOf(":00", ":14", ":29", ":30", ":59", ":60");
    const clocks = joined(
      oneOf(" ", "T"),
      oneOf("0", "03", "4", "09", "11", "23"),
      sixty,
      fc.oneof(oneOf("", ":07.5", ".15"), sixty),
    );
    const zones = oneOf("", "", " PM", "Z", "+05:30", "+05:00", "-0700", " -03:30", " PDT");
    const dates = withSlips(
      fc.oneof(days, joined(days, clocks, zones), joined(oneOf("Sat Jul 1"), clocks, oneOf(" 2023"))),
    );
    // One column serves every run, so that what it remembers is tested too.
    const column = new DateColumn(0, { name: "Date", zone, order: "month first", from: utc ? UTC : undefined });
    const property = fc.property(dates, (text) => {
      const date = parseDateText(text);
      const offset = date?.offset ?? (utc && date?.timed ? 0 : undefined);
      const day = offset === undefined ? date?.day : zone.localDay(date.day, date.seconds, offset);
      expect(column.read(rowOf(text))).toBe(day ?? parseMonthText(text) ?? BAD);
    });
    fc.assert(property, { ...MANY, numRuns: 8000 });
  });

  test("serials", () => {
    const column = new DateColumn(0, { name: "Date", zone: new TimeZone("UTC"), order: undefined });
    const fraction = fc.oneof(oneOf(""), joined(oneOf(".", ","), textOf("0999999", 0, 14)));
    const property = fc.property(digits(5), fraction, (whole, rest) => {
      const number = Number(whole + rest.replace(",", "."));
      const day = column.read(rowOf(whole + rest));
      expect(day).toBe(number >= 25_569 && number < 73_051 ? Math.floor(number + 1e-9) : BAD);
    });
    fc.assert(property, MANY);
  });

  test.each([
    ["seconds", ".", 100_000],
    ["seconds", ",", 100_000],
    ["minutes", ".", 6_000_000],
    ["count", ".", 1],
  ])("amounts in %s with the mark %p", (unit, mark, scale) => {
    const amounts = fc.oneof(
      digits(1, 17),
      joined(
        digits(1, 10),
        oneOf(".", ","),
        fc.oneof(digits(1, 9), joined(digits(5), oneOf("5", "49", "50")), oneOf("0", "00")),
      ),
      joined(digits(1, 5), oneOf(":"), textOf("0156", 2, 2), oneOf(":"), textOf("0156", 2, 2)),
    );
    const property = fc.property(withSlips(amounts), (text) => {
      fc.pre(!/^[\s-]*$/.test(text));
      const column = new AmountColumn(0, unit, new Marks("Amount", mark));
      const read = column.read(rowOf(text));
      const clock = unit === "count" ? undefined : parseDurationText(text)?.times(100_000);
      const exact = clock ?? parseNumberText(text, mark)?.times(scale);
      if (!exact || exact.lt(0) || (unit === "count" && !exact.isInteger())) return void expect(read).toBe(BAD);
      if (read === HELD) column.hold(0);
      expect(String(read === HELD ? column.plusHeld(0n, 0, mark) : read)).toBe(exact.abs().toFixed(0));
    });
    fc.assert(property, MANY);
  });

  test("phone numbers", () => {
    const gap = oneOf("", "", "-", " ", ".", ") ");
    const area = fc.oneof(oneOf("804", "212", "800", "999", "011", "100"), digits(3));
    const numbers = joined(
      oneOf("", "", "1", "+1", "+", "(", "1 (", "011"),
      area,
      gap,
      textOf("00125", 3, 3),
      gap,
      textOf("0007", 3, 5),
    );
    const property = fc.property(withSlips(numbers), (text) => {
      expect(readPlace(rowOf(text), 0)).toBe(placeOf(text));
    });
    fc.assert(property, { ...MANY, numRuns: 10_000 });
  });

  test("a blank", () => {
    expect(new AmountColumn(0, "seconds", new Marks("Amount", ".")).read(rowOf(""))).toBe(BLANK);
  });
});

describe("a number cell is read as its text is", () => {
  test("for an amount", () => {
    const property = fc.property(
      digits(1, 9),
      fc.oneof(digits(0, 6), joined(digits(5), oneOf("5"))),
      (whole, fraction) => {
        const cell = Number(`${whole}.${fraction}`);
        const column = new AmountColumn(0, "seconds", new Marks("Amount", undefined));
        expect(String(column.read(cellRow(cell)))).toBe(numberAsDecimal(cell).times(100_000).toFixed(0));
      },
    );
    fc.assert(property, MANY);
  });

  test("for a phone number", () => {
    const numbers = joined(oneOf("", "1", "2", "11"), oneOf("804", "212", "800", "999", "100"), textOf("00025", 6, 8));
    fc.assert(
      fc.property(numbers, (text) => void expect(readPlace(cellRow(Number(text)), 0)).toBe(placeOf(text))),
      MANY,
    );
  });
});

describe("the spellings cache", () => {
  test("acts as a map, for keys that differ in one byte anywhere", () => {
    const key = fc
      .tuple(fc.integer({ min: 1, max: 40 }), fc.nat(39), oneOf("a", "b", "\0"))
      .map(([length, at, letter]) => [..."a".repeat(length)].with(at % length, letter).join(""));
    const property = fc.property(fc.array(fc.tuple(key, fc.nat(3)), { maxLength: 300, size: "max" }), (keys) => {
      const [cache, model] = [new Spellings(), new Map()];
      const found = keys.map(([text, start], code) => {
        const place = [viewOf(`${"x".repeat(start)}${text}${code}`), start, start + text.length];
        const before = cache.get(...place);
        cache.set(...place, code);
        return before;
      });
      expect(found).toEqual(keys.map(([text], code) => model.get(text) ?? (model.set(text, code) && UNSEEN)));
    });
    fc.assert(property, { ...RUNS, numRuns: 100 });
  });

  test("stops growing when it is full, and keeps what it has", () => {
    const cache = new Spellings();
    const view = new DataView(new ArrayBuffer(4));
    const keyOf = (code) => (view.setInt32(0, code), [view, 0, 4]);
    for (let code = 0; code <= MOST_SPELLINGS; code++) cache.set(...keyOf(code), code);
    const asked = [0, MOST_SPELLINGS - 1, MOST_SPELLINGS];
    expect(asked.map((code) => cache.get(...keyOf(code)))).toEqual([0, MOST_SPELLINGS - 1, UNSEEN]);
  });
});

test("the groups keep each key and its sum apart as they grow", () => {
  const code = fc.integer({ min: -1, max: 4 });
  const key = fc.tuple(fc.integer({ min: 45_100, max: 45_140 }), code, code, code, code, fc.nat(47));
  const keys = fc.sample(key, { ...RUNS, numRuns: 5000 });
  const [groups, model] = [new Groups(), new Map()];
  [...keys, ...keys].forEach((parts, index) => {
    groups.sums.add(groups.find(...parts), Sum.Ticks, index);
    model.set(parts.join(), (model.get(parts.join()) ?? 0) + index);
  });
  const entry = (_, group) => [Object.values(groups.key(group)).join(), Number(groups.sums.total(group, Sum.Ticks))];
  expect(Array.from({ length: groups.count }, entry)).toEqual([...model]);
});
