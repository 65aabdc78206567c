import { USAGE_CONTAINERS } from "../files/containers";
import { notesOf, reasons, refusal, secondsBy, secondsOf } from "./support";

const OUT = { Direction: "originating" };
const dated = (...dates) => [["Date", "Seconds"], ...dates.map((date) => [date, 60])];
const timed = (header, ...times) => [["Date", header], ...times.map((time) => ["2023-07-01", time])];
const between = (calling, called) => [
  ["Date", "Calling", "Called", "Seconds"],
  ["2023-07-01", calling, called, 60],
];

describe.each(USAGE_CONTAINERS)("usage in %s", (_, read) => {
  describe("headers", () => {
    test.each([
      ["Call Date", "CIC", "CLLI", "Orig/Term", "ANI", "Dialed", "Billsec"],
      ["CALL_DATE", "carrier", "END OFFICE", "direction", "From Number", "To Number", "SECONDS"],
      ["CallStartDateTime", "IXC", "Switch", "In/Out", "CallSource", "CallDestination", "Duration"],
      [" Date (local) ", "Customer [CIC]", "end-office", "Call Type", "src", "dst", "Duration (sec)"],
    ])("are found in any order as %s, %s, %s, %s, %s, %s, %s", async (...header) => {
      const rows = [
        [...header, "Cost"],
        ["2023-07-01", "0288", "RCMD", "O", "8045550101", "7035550102", 90, 0.5],
      ];
      for (const table of [rows, rows.map((row) => [...row].reverse())]) {
        const usage = await read(table);
        expect(secondsBy(usage, "day", "customer", "endOffice", "direction", "jurisdiction")).toEqual({
          "2023-07-01 0288 RCMD originating intrastate": "90",
        });
      }
    });

    test("that could both serve are named, and a setting chooses", async () => {
      const rows = [
        ["Date", "Duration", "Billsec"],
        ["2023-07-01", 65, 60],
      ];
      const usage = await read(rows, OUT);
      expect(secondsOf(usage)).toBe("60");
      expect(notesOf(usage)).toMatch(/Seconds is read from "Billsec" \(column 3\), not from "Duration"/);
      for (const choice of ["duration", 2])
        expect(secondsOf(await read(rows, { ...OUT, "Seconds column": choice }))).toBe("65");
      await expect(read(rows, { ...OUT, "Seconds column": "Talk" })).rejects.toEqual(refusal(/"Talk".*no such column/));
    });

    test("of a time of day give way to the column that holds the day", async () => {
      const rows = [
        ["Start Time", "Day", "Seconds"],
        ["10:15:00", "2023-07-01", 60],
      ];
      expect(secondsBy(await read(rows, OUT), "day")).toEqual({ "2023-07-01": "60" });
    });

    test.each(["Duration (ticks)", "Minutes (000s)", "Seconds (x10)"])("such as %s are not taken", async (header) => {
      await expect(read(timed(header, 60), OUT)).rejects.toEqual(refusal(/no Seconds or Minutes column/));
    });

    test("that lack a direction are refused with the cure", async () => {
      await expect(read(dated("2023-07-01"))).rejects.toEqual(refusal(/no Direction column.*setting Direction/));
    });
  });

  describe("dates", () => {
    test.each([
      45122,
      45122.99,
      "45122",
      "2023-07-15",
      "2023-07-15T23:59:59",
      "7/15/2023",
      "7/15/23 11:59 PM",
      "15/07/2023",
      "15.07.2023 23:59",
      "July 15, 2023",
      "15-Jul-23",
      20230715,
      "2023/7/15 22:41",
      "2023/07/15 9:12:46 PM",
      "Sat Jul 15 11:38:34 2023",
      "15-JUL-23 10.15.30.000000 PM",
      1689422400,
    ])("%p is 15 July", async (date) => {
      expect(secondsBy(await read(dated(date), OUT), "day")).toEqual({ "2023-07-15": "60" });
    });

    test("take their order from the whole column, however late it shows", async () => {
      const usage = await read(dated(...Array(500).fill("1/7/2023"), "15/7/2023"), OUT);
      expect(secondsBy(usage, "day")).toEqual({ "2023-07-01": "30000", "2023-07-15": "60" });
      expect(notesOf(usage)).toMatch(/day first, as "15\/7\/2023" in row 502/);
    });

    test("that nothing settles are in US order, said so, unless a setting says otherwise", async () => {
      const usage = await read(dated("1/7/2023"), OUT);
      expect(secondsBy(usage, "day")).toEqual({ "2023-01-07": "60" });
      expect(notesOf(usage)).toMatch(/Date is read in US order/);
      const chosen = await read(dated("1/7/2023"), { ...OUT, "Date order": "day first" });
      expect(secondsBy(chosen, "day")).toEqual({ "2023-07-01": "60" });
    });

    test("in both orders are refused", async () => {
      await expect(read(dated("7/15/2023", "15/7/2023"), OUT)).rejects.toEqual(
        refusal(/Date is ambiguous: "7\/15\/2023" in row 2.*"15\/7\/2023" in row 3/),
      );
    });

    test("may be a month alone", async () => {
      const usage = await read(dated("2023-05", "June 2023", "Jul-23", "8/2023"), OUT);
      expect(Object.keys(secondsBy(usage, "day"))).toEqual(["2023-05-01", "2023-06-01", "2023-07-01", "2023-08-01"]);
      expect(notesOf(usage)).toMatch(/a month alone/);
    });

    // Virginia is four hours behind UTC in summer, and five in winter.
    test.each([
      ["2023-07-01 03:59:59", "2023-07-01"],
      ["2023-07-01T03:59:59Z", "2023-06-30"],
      ["2023-07-01T04:00:00Z", "2023-07-01"],
      ["2023-01-01T04:59:59Z", "2022-12-31"],
      ["2023-06-30T21:00:00-07:00", "2023-07-01"],
      ["2023-06-30 21:00 PDT", "2023-07-01"],
      ["2023-07-01T09:29:00+05:30", "2023-06-30"],
    ])("%s falls on %s in the tariff's zone", async (date, day) => {
      expect(secondsBy(await read(dated(date), OUT), "day")).toEqual({ [day]: "60" });
    });

    test("move to the tariff's zone under a header that says UTC", async () => {
      const rows = [["Start (UTC)", "Seconds"], ...dated("2023-07-01 02:00", 45108.125, "2023-07-01").slice(1)];
      expect(secondsBy(await read(rows, OUT), "day")).toEqual({ "2023-06-30": "120", "2023-07-01": "60" });
    });

    test("are moved by a column of zones", async () => {
      const rows = [
        ["Date", "Time Zone", "Seconds"],
        ["2023-07-01 02:00", "UTC", 60],
      ];
      expect(secondsBy(await read(rows, OUT), "day")).toEqual({ "2023-06-30": "60" });
    });

    test("that do not exist reject their rows", async () => {
      const usage = await read(dated("2023-06-31", "2/29/2023", 12, "2023-07-01 10:60"), OUT);
      expect(usage.rejected.map(({ row }) => row)).toEqual([2, 3, 4, 5]);
      expect(usage.rejected[0].reason).toMatch(/Date is "2023-06-31". Give a date that exists/);
    });
  });

  describe("durations", () => {
    test.each([
      ["Seconds", 0.00001, "0.00001"],
      ["Seconds", "1,234.5", "1234.5"],
      ["Seconds", "1.234,5", "1234.5"],
      ["Seconds", "1 234,5", "1234.5"],
      ["Seconds", "3.66e-02", "0.0366"],
      ["MOU", 1.5, "90"],
      ["Minutes", "0.000001", "0.00006"],
      ["Duration", 205, "205"],
      ["Duration", "0:03:25", "205"],
      ["Duration", "3:25", "205"],
      ["Duration", "3m 25s", "205"],
      ["Minutes", "100:00:01", "360001"],
    ])("%s of %p is %s seconds", async (header, time, seconds) => {
      expect(secondsOf(await read(timed(header, time), OUT))).toBe(seconds);
    });

    test("that may be Excel times need their unit", async () => {
      const rows = timed("Duration", 205 / 86_400, 0.5);
      await expect(read(rows, OUT)).rejects.toEqual(refusal(/Duration is ambiguous.*Duration unit/));
      expect(secondsOf(await read(rows, { ...OUT, "Duration unit": "time" }))).toBe("43405");
      expect(secondsOf(await read(timed("Duration", 0.5), { ...OUT, "Duration unit": "minutes" }))).toBe("30");
    });

    test("under a header of mm:ss are never whole days by a guess", async () => {
      expect(secondsOf(await read(timed("Duration (mm:ss)", 90 / 86_400), OUT))).toBe("90");
      await expect(read(timed("Duration (mm:ss)", 90), OUT)).rejects.toEqual(refusal(/ambiguous.*Duration unit/));
    });

    test("take their decimal mark from the whole column", async () => {
      expect(secondsOf(await read(timed("Seconds", "1,234", "0,5"), OUT))).toBe("1.734");
      expect(secondsOf(await read(timed("Seconds", "1,234", "0.5"), OUT))).toBe("1234.5");
      expect(secondsOf(await read(timed("Seconds", "1,234"), { ...OUT, "Decimal mark": "comma" }))).toBe("1.234");
      expect(notesOf(await read(timed("Seconds", "1,234"), OUT))).toMatch(/Seconds: "1,234" is read the US way/);
      await expect(read(timed("Seconds", "0,5", "0.5"), OUT)).rejects.toEqual(refusal(/Seconds is ambiguous/));
    });

    test("that are negative, missing or no number reject their rows", async () => {
      const usage = await read(timed("Billsec", -1, null, "about 5", "#DIV/0!", 0), OUT);
      expect(Object.keys(reasons(usage.rejected))).toEqual(["2", "3", "4", "5"]);
      expect(reasons(usage.rejected)[4]).toMatch(/^Seconds \("Billsec"\) is "about 5". Give a number/);
      expect(usage.rowsBilled).toBe(1);
    });
  });

  describe("phone numbers", () => {
    test.each([
      [7035550102, "intrastate"],
      [17035550102, "intrastate"],
      ["+1 703 555 0102", "intrastate"],
      ["1 (703) 555-0102", "intrastate"],
      ["703.555.0102 x12", "intrastate"],
      ["7035550102.0", "intrastate"],
      ["7.035550102E+09", "intrastate"],
      ['"Pat" <sip:+17035550102@example.com;user=phone>', "intrastate"],
      ["212-555-0102", "interstate"],
      ["011442079460000", "interstate"],
      ["+44 20 7946 0000", "interstate"],
      ["anonymous", "unknown"],
      [null, "unknown"],
    ])("a call from Virginia to %p is %s", async (called, jurisdiction) => {
      const usage = await read(between("8045550101", called), OUT);
      expect(secondsBy(usage, "jurisdiction")).toEqual({ [jurisdiction]: "60" });
    });

    test("a toll-free one makes an 8YY call with one query", async () => {
      const { groups } = await read(between("8045550101", "1-800-555-0102"), OUT);
      expect(groups).toMatchObject([{ traffic: "8YY", jurisdiction: "unknown", queries: 1n }]);
    });

    test.each(["8.05E+09", 8050000000, "1.80456E+10"])("%p is reported as damaged", async (called) => {
      const usage = await read(between("8045550101", called), OUT);
      expect(reasons(usage.rejected)).toEqual({ 2: expect.stringMatching(/^Called is .*damaged/) });
    });

    test("both in another state reject the row", async () => {
      const usage = await read(between("2125550101", "7185550102"), OUT);
      expect(reasons(usage.rejected)).toEqual({ 2: expect.stringMatching(/both in NY/) });
    });
  });

  test("a direction has many wordings", async () => {
    const words = ["O", "orig", "OUT", "Outbound", "outbound-dial", "t", "Term.", "in", "Incoming", "sideways"];
    const usage = await read([["Date", "Direction", "Seconds"], ...words.map((word) => ["2023-07-01", word, 1])]);
    expect(secondsBy(usage, "direction")).toEqual({ originating: "5", terminating: "4" });
    expect(reasons(usage.rejected)).toEqual({ 11: 'Direction is "sideways". Write originating or terminating.' });
  });

  test("a customer is one, however a program has spelled it", async () => {
    const names = [288, "0288", "288.0", " 0288 ", "0288\u200b", "Acme", "ACME", "NULL", null];
    const rows = [["Date", "Customer", "Seconds"], ...names.map((name) => ["2023-07-01", name, 1])];
    expect(secondsBy(await read(rows, OUT), "customer")).toEqual({ "0288": "5", Acme: "2", "": "2" });
  });
});
