import fc from "fast-check";
import { decideDateOrder, parseDateText, parseMonthText } from "../../src/values/date-text";
import { parseDurationText } from "../../src/values/duration-text";
import { decideDecimalMark, numberAsDecimal, parseNumberText } from "../../src/values/number-text";
import { classifyCall } from "../../src/values/phone";
import { TimeZone } from "../../src/values/time-zone";
import { iso, refusal, RUNS, serial } from "../tables/support";

const MANY = { ...RUNS, numRuns: 2000 };
const two = (number) => String(number).padStart(2, "0");
const soup = (...parts) => fc.array(fc.constantFrom(...parts), { maxLength: 9 }).map((chosen) => chosen.join(""));
const seconds = fc.noBias(fc.integer({ min: Date.UTC(2000, 0, 1) / 1000, max: Date.UTC(2029, 11, 31) / 1000 }));

describe("date text", () => {
  const inEnglish = (options) => {
    const format = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", ...options });
    return (date) => format.format(date);
  };
  const WRITERS = [
    (date) => date.toISOString(),
    (date) => date.toUTCString(),
    (date) => date.toISOString().replace(/[-:]|\.000/g, ""),
    (date) => date.toISOString().replace(/[T]/, "-").replaceAll(":", ".").replace("Z", "000"),
    (date) => date.toISOString().replace(/(.*)T(.*)\..*/, "$2 UTC $1"),
    inEnglish({ dateStyle: "short", timeStyle: "medium" }),
    inEnglish({ dateStyle: "medium", timeStyle: "medium" }),
    inEnglish({ dateStyle: "full", timeStyle: "long" }),
  ];

  test("gives back any moment as the platform writes it", () => {
    const property = fc.property(seconds, fc.constantFrom(...WRITERS), (time, write) => {
      const date = new Date(time * 1000);
      const day = serial(date.toISOString().slice(0, 10));
      expect(parseDateText(write(date))).toMatchObject({ day, seconds: time % 86_400 });
    });
    fc.assert(property, MANY);
  });

  test("is read only when the day exists, in either order", () => {
    const property = fc.property(fc.integer({ min: 1999, max: 2101 }), fc.nat(13), fc.nat(32), (year, month, day) => {
      const date = new Date(Date.UTC(year, month - 1, day));
      const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
      const expected = exists ? serial(`${year}-${two(month)}-${two(day)}`) : undefined;
      expect(parseDateText(`${year}-${two(month)}-${two(day)}`)?.day).toBe(expected);
      expect(parseDateText(`${month}/${day}/${year}`)?.day).toBe(expected);
      expect(parseDateText(`${day}.${month}.${year}`, "day first")?.day).toBe(expected);
    });
    fc.assert(property, MANY);
  });

  test("of any pieces is no date, or a whole day and a time within it", () => {
    const text = soup(
      "2023",
      "07",
      "1",
      "31",
      "jul",
      "sat",
      "-",
      "/",
      ".",
      " ",
      "T",
      "10:15",
      ":60",
      "pm",
      "z",
      "+05",
      "2023-07-01",
    );
    const property = fc.property(text, (written) => {
      const { day = parseMonthText(written) ?? 61, seconds = 0, offset = 0 } = parseDateText(written) ?? {};
      expect([day, seconds, offset].every(Number.isInteger) && day >= 61 && seconds < 86_400).toBe(true);
    });
    fc.assert(property, MANY);
  });

  test.each([
    "7/1",
    "2023-07-01 13:00 PM",
    "2023-07-01 10:00 XYZ",
    "2023-07-01 10:00+15:00",
    "ju 1, 2023",
    "1900-02-29",
  ])("%p is no date", (text) => expect(parseDateText(text)).toBeUndefined());

  test.each(["2023-07", "7/2023", "July 2023", "Jul-23", "202307", "2023 Jul"])("%p is a month", (text) => {
    expect(parseMonthText(text)).toBe(serial("2023-07-01"));
  });

  test("has one order for a whole column", () => {
    expect(decideDateOrder(["1/7/2023", 45108, "15/7/2023"])).toEqual({ order: "day first" });
    expect(decideDateOrder(["1/1/2023", "1/7/2023"])).toEqual({ order: "month first", assumedFor: "1/7/2023" });
    expect(() => decideDateOrder(["7/15/2023", "15/7/2023"])).toThrow(refusal(/Write every date one way/));
  });

  test("with an offset falls on the day that the platform gives in the zone", () => {
    const zone = new TimeZone("America/New_York");
    const local = new Intl.DateTimeFormat("sv-SE", { timeZone: zone.name });
    const offsets = fc.constantFrom("Z", "-08:00", "-03:30", "+05:45", "+14:00");
    const property = fc.property(seconds, offsets, (time, offset) => {
      const text = new Date(time * 1000).toISOString().slice(0, 19) + offset;
      const date = parseDateText(text);
      expect(iso(zone.localDay(date.day, date.seconds, date.offset))).toBe(local.format(new Date(text)));
    });
    fc.assert(property, RUNS);
  });
});

describe("number text", () => {
  test.each([
    ["$1,234.50", "1234.5"],
    ["3.66e-04", "0.000366"],
    [".5", "0.5"],
    ["-$3", "-3"],
    ["$ (12.00)", "-12"],
    ["12.00 CR", "-12"],
    ["USD 12.5", "12.5"],
    ["12.5 USD", "12.5"],
    ["1’234.5", "1234.5"],
    ...["", ".", "1,23", "0,002", "1.2.3", "--1", "(-1)", "-1CR", "0x10", "NaN", "Infinity", "1e999", "5%"].map(
      (text) => [text, undefined],
    ),
  ])("%p is %p", (text, value) => expect(parseNumberText(text)?.toFixed()).toBe(value));

  test("gives back every digit, however the thousands are grouped", () => {
    const locales = fc.constantFrom(["en-US", "."], ["de-CH", "."], ["de-DE", ","], ["fr-FR", ","]);
    const property = fc.property(
      fc.bigInt(1n, 10n ** 25n),
      fc.stringMatching(/^\d{0,8}[1-9]$/),
      locales,
      fc.constantFrom("", "-"),
      (whole, fraction, [locale, mark], sign) => {
        const text = sign + whole.toLocaleString(locale) + mark + fraction;
        expect(parseNumberText(text, mark).toFixed()).toBe(`${sign}${whole}.${fraction}`);
      },
    );
    fc.assert(property, RUNS);
  });

  test("of any pieces is no number, or the one that its digits and point spell", () => {
    const property = fc.property(soup("1", "0", "234", ".", ",", " ", "$", "-", "+", "e", "(", ")"), (text) => {
      const value = parseNumberText(text);
      if (value) expect(value.abs().toNumber()).toBe(Math.abs(Number(text.replace(/[, $()]/g, ""))));
    });
    fc.assert(property, { ...RUNS, numRuns: 5000 });
  });

  test("has one mark for a whole column", () => {
    expect(decideDecimalMark(["1,234", "12,5%"])).toEqual({ mark: "," });
    expect(decideDecimalMark(["1,234", 0.5])).toEqual({ mark: ".", assumedFor: "1,234" });
    expect(() => decideDecimalMark(["0.5", "0,5"])).toThrow(refusal(/Write every number one way/));
  });

  test("is not made of a cell's binary noise", () => expect(numberAsDecimal(0.1 + 0.2).toFixed()).toBe("0.3"));
});

describe("duration text", () => {
  test("gives back any count of seconds", () => {
    const property = fc.property(fc.nat(400), fc.nat(59), fc.nat(59), (h, m, s) => {
      const forms = [
        `${h}:${two(m)}:${two(s)}`,
        `${h * 60 + m}:${two(s)}`,
        `${Math.floor(h / 24)} days, ${h % 24}:${two(m)}:${two(s)}`,
        `${h}h ${m}m ${s}s`,
        `PT${h}H${m}M${s}S`,
        `${h * 60 + m} min ${s} sec`,
      ];
      for (const text of forms) expect(parseDurationText(text).toNumber()).toBe(h * 3600 + m * 60 + s);
    });
    fc.assert(property, RUNS);
  });

  test("of any pieces is no duration, or one that is 0 or more", () => {
    const property = fc.property(soup("1", "05", "60", ":", ":", ".", ",", " ", "h", "m", "s", "-", "pt"), (text) => {
      expect(parseDurationText(text)?.toFixed() ?? "0").toMatch(/^\d+(\.\d+)?$/);
    });
    fc.assert(property, MANY);
  });

  test.each(["", "60", "1:60", "1:60:00", "-0:01:00", "10:15:00 PM"])("%p is no duration", (text) => {
    expect(parseDurationText(text)).toBeUndefined();
  });
});

describe("phone text", () => {
  const to = (called) => classifyCall({ calling: "8045550101", called, direction: "originating" }, "VA", false).to;

  test("shows its place in any punctuation", () => {
    const places = fc.constantFrom(["703", "VA"], ["212", "NY"], ["416", "Canada"], ["833", "toll-free"]);
    const forms = fc.constantFrom(
      "ABC",
      "1ABC",
      "+1 A B C",
      "(A) B-C",
      "A.B.C x7",
      "tel:+1-A-B-C",
      "<sip:ABC@example.com:5060>",
    );
    const property = fc.property(places, fc.integer({ min: 100, max: 199 }), forms, ([area, place], line, form) => {
      expect(to(form.replace("A", area).replace("B", "555").replace("C", `0${line}`))).toBe(place);
    });
    fc.assert(property, RUNS);
  });

  test("is damaged whenever an exponent has cut digits off", () => {
    const property = fc.property(fc.integer({ min: 2e9, max: 9e9 }), fc.nat(8), (number, places) => {
      expect(() => to(number.toExponential(places).toUpperCase())).toThrow(refusal(/damaged/));
    });
    fc.assert(property, RUNS);
  });
});
