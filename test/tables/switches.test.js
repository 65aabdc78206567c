import fc from "fast-check";
import { emiCells } from "../../src/tables/usage/emi";
import { USAGE_CONTAINERS } from "../files/containers";
import { fromFile, notesOf, reasons, refusal, RUNS, secondsBy, secondsOf, warningsOf } from "./support";

const OUT = { Direction: "originating" };
const NAME = '"Doe, Pat" <8045550101>';
const CHANNELS = ["SIP/a-01", "SIP/b-02", "Dial", "SIP/trunk/7035550102,30"];
const times = (start, billsec) => [start, billsec ? start : "", start, 99, billsec];

const LAYOUTS = {
  "Asterisk Master.csv records": (start, billsec, id) => [
    ...["0288", "8045550101", "7035550102", "default", NAME, ...CHANNELS, ...times(start, billsec)],
    ...[billsec ? "ANSWERED" : "NO ANSWER", "DOCUMENTATION", id, ""],
  ],
  "the kind that starts with clid": (start, billsec, id) => [
    ...[NAME, "8045550101", "7035550102", "default", ...CHANNELS, ...times(start, billsec)],
    ...[billsec ? "ANSWERED" : "BUSY", "DOCUMENTATION", "0288", id, ""],
  ],
  FreeSWITCH: (start, billsec, id) => [
    ...["Doe, Pat", "8045550101", "7035550102", "default", ...times(start, billsec)],
    ...[billsec ? "NORMAL_CLEARING" : "USER_BUSY", id, "", "0288", "PCMU", "PCMU"],
  ],
};

describe.each(Object.entries(LAYOUTS))("%s", (name, record) => {
  const rows = [record("2023-07-01 10:00:00", 0, "a"), record("2023-07-01 11:00:00", 61, "b")];

  test.each(USAGE_CONTAINERS)("in %s is recognized, and billsec is billed", async (_, read) => {
    const usage = await read([...rows, record("2023/7/2 22:41", 30, "b")], OUT);
    expect(secondsBy(usage, "day", "jurisdiction")).toEqual({
      "2023-07-01 intrastate": "61",
      "2023-07-02 intrastate": "30",
    });
    expect(usage.rowsBilled).toBe(3);
    expect(notesOf(usage)).toContain(name);
    expect(warningsOf(usage)).toMatch(/row 3: "b"\) repeats a call id, first that of row 2/);
  });

  const [, read] = USAGE_CONTAINERS[1];

  test("takes its direction and its customer from the settings", async () => {
    await expect(read(rows)).rejects.toEqual(refusal(/setting Direction/));
    const usage = await read(rows, { ...OUT, "Customer column": "accountcode" });
    expect(secondsBy(usage, "customer")).toEqual({ "0288": "61" });
  });

  test("rejects a damaged first record, and skips only a title", async () => {
    const usage = await read([["Calls in July"], record("2023-06-31 10:00:00", 5, "c"), ...rows], OUT);
    expect(reasons(usage.skipped)).toEqual({ 1: "a title" });
    expect(reasons(usage.rejected)).toEqual({ 2: expect.stringMatching(/2023-06-31/) });
  });
});

/** A made-up record of 210 characters, from the text at each position. */
function emi({ id = "110101", date = "230701", to = "7035550102", direction = "1", time = "0001305" } = {}) {
  const fields = { 1: id, 7: date, 15: "8045550101", 30: to, 40: direction, 46: "0288", 55: "101500", 61: time };
  const line = Array(210).fill("0");
  for (const [position, text] of Object.entries(fields)) line.splice(position - 1, text.length, ...text);
  return line.join("");
}

describe.each(USAGE_CONTAINERS)("EMI in %s", (_, readRows) => {
  const read = (...lines) => readRows(lines.map((line) => [line]));

  test("gives the date, customer, direction and tenths of a second", async () => {
    const usage = await read(
      emi({ id: "202201" }),
      emi(),
      emi({ direction: "2", time: "0100000" }),
      emi({ id: "202202" }),
    );
    expect(secondsBy(usage, "day", "customer", "direction", "jurisdiction")).toEqual({
      "2023-07-01 0288 originating intrastate": "90.5",
      "2023-07-01 0288 terminating intrastate": "6000",
    });
    expect(usage.skipped.map(({ row }) => row)).toEqual([1, 4]);
    expect(notesOf(usage)).toMatch(/not been tested on real files/);
  });

  test("counts one query for a toll-free call, with or without its query record", async () => {
    const [call, query] = ["110105", "110125"].map((id) => emi({ id, to: "8005550102" }));
    for (const usage of [await read(call), await read(call, query)]) {
      expect(usage.groups).toMatchObject([{ traffic: "8YY", queries: 1n }]);
      expect(secondsOf(usage)).toBe("90.5");
    }
  });

  test("rejects what is not a whole category 11 record, even before the first that is", async () => {
    const usage = await read(
      emi({ id: "010101" }),
      emi(),
      emi().slice(0, 60),
      emi({ time: "0001605" }),
      emi({ direction: "7" }),
    );
    expect(reasons(usage.rejected)).toEqual({
      1: expect.stringMatching(/record id is "010101"/),
      3: expect.stringMatching(/cut short/),
      4: expect.stringMatching(/MMMMSST/),
      5: expect.stringMatching(/^Direction/),
    });
  });
});

describe("fuzzed EMI", () => {
  test("gives back any billable time", () => {
    const digits = (value, length) => String(value).padStart(length, "0");
    const property = fc.property(fc.nat(9999), fc.nat(59), fc.nat(9), (minutes, seconds, tenths) => {
      const cells = emiCells(emi({ time: digits(minutes, 4) + digits(seconds, 2) + tenths }));
      expect(cells[5]).toBe(Number(`${minutes * 60 + seconds}.${tenths}`));
    });
    fc.assert(property, RUNS);
  });

  test("accounts for a record with any damage, and bills its neighbors", () => {
    const damage = fc.string({ unit: fc.constantFrom(..."0129 -xé"), maxLength: 6 });
    const property = fc.asyncProperty(fc.nat(70), fc.nat(6), damage, async (at, cut, text) => {
      const damaged = emi().slice(0, at) + text + emi().slice(at + cut);
      const usage = await fromFile([emi({ date: "990101" }), damaged, emi({ date: "990101" })].join("\r\n"));
      expect(usage.rowsRead).toBe(3);
      expect(secondsBy(usage, "day")["2099-01-01"]).toBe("181");
    });
    return fc.assert(property, { ...RUNS, numRuns: 150 });
  });
});
