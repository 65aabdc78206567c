// Made-up copies of vendors' layouts, and shapes that spreadsheets take.
import { totalsTable } from "../../src/tables/totals";
import { workbookParts, zip } from "../files/workbooks";
import {
  csv,
  fromFile,
  fromRange,
  kindsOf,
  notesOf,
  reasons,
  refusal,
  secondsBy,
  secondsOf,
  warningsOf,
} from "./support";

const OUT = { Direction: "originating" };
const [NEAR, FAR] = ["8045550101", "2125550111"];

/** A record with these fields, counted from 1. */
const record = (width, fields) => Array.from({ length: width }, (_, index) => fields[index + 1] ?? "");

// Each is one call of 75 seconds from Virginia to New York, on the evening of 30 June there.
test.each([
  [
    "Cisco CUCM",
    `dateTimeOrigination,callingPartyNumber,originalCalledPartyNumber,finalCalledPartyNumber,duration,pkid\nINTEGER,VARCHAR(50),VARCHAR(50),VARCHAR(50),INTEGER,UNIQUEIDENTIFIER\n1688176800,${NEAR},91${FAR},91${FAR},75,a1`,
  ],
  [
    "FusionPBX",
    `start_stamp,direction,billsec,caller_id_number,source_number,destination_number\n2023-06-30 22:00:00-04,outbound,75,${NEAR},204,*67${FAR}`,
  ],
  [
    "Telnyx",
    `Start Timestamp (UTC),Originating Number,Terminating number,Call duration,Billable time\n2023-07-01 02:00:00,+1${NEAR},+1${FAR},75,120`,
  ],
  [
    "Twilio",
    `Sid,From,To,Status,StartTime,EndTime,Duration,Price,Direction\nCA1,+1${NEAR},+1${FAR},completed,"Sat, 01 Jul 2023 02:00:00 +0000","Sat, 01 Jul 2023 02:01:15 +0000",75,-0.02,trunking-terminating`,
  ],
  ["thinQ", `date,time,from_ani,to_did,dest,billsec\n2023-06-30,22:00:00,1${NEAR},1${FAR},192.0.2.7,75`],
  [
    "46 Labs",
    `call_start_time (UTC),from_did,to_did,duration_real,orig_billed_duration\n2023-07-01 02:00:00,1${NEAR},77712#1${FAR},75,78`,
  ],
  ["MagnusBilling", `starttime,callerid,calledstation,sessiontime\n2023-06-30 22:00:00,${NEAR},1${FAR},75`],
  [
    "Bandwidth",
    `CallStartDateTime,CallType,CallSource,CallDestination,Duration\n2023/07/01 2:00:00 AM,INTERSTATE,1${NEAR},${FAR},75`,
  ],
  [
    "a date in GMT beside a time",
    `Call Date (GMT),Call Time,CgPN,CdPN,Elapsed (tenths)\n07/01/2023,2:00 AM,${NEAR},${FAR},750`,
  ],
  [
    "a zone in minutes west",
    `When,Minutes west of GMT,A number,B number,Conversation ms\n2023-07-01 02:00,0,${NEAR},${FAR},75000`,
  ],
  ["a year of two digits first", `Day,ANI,DNIS,Secs\n23-06-30,${NEAR},1010288${FAR},75`],
  ["groups above the header", `,Number,,Time\nDate,Calling,Called,sec\n2023-06-30,${NEAR},${FAR},75`],
  ["units under the header", `Start,From,To,Length\n(UTC),,,(min)\n2023-07-01 02:00,${NEAR},${FAR},1.25`],
  [
    "answer and release",
    `Seized,Answered at,Released at,From,To\n6/30/2023 23:58:50,6/30/2023 23:59:00,7/1/2023 00:00:15,${NEAR},${FAR}`,
  ],
  [
    "Asterisk's table",
    csv([
      [
        "2023-06-30 22:00:00",
        "x",
        NEAR,
        FAR,
        "out",
        "SIP/1",
        "SIP/2",
        "Dial",
        "",
        82,
        75,
        "ANSWERED",
        3,
        "",
        "16.1",
        "",
      ],
    ]),
  ],
  [
    "Sansay",
    csv(
      [
        record(60, {
          1: "000001",
          2: "V1.10",
          3: "R",
          7: "Sat Jul  1 02:00:00 2023",
          10: "0",
          16: NEAR,
          18: `1${FAR}`,
          54: "75",
        }),
      ],
      ";",
    ),
  ],
  [
    "BroadWorks",
    csv([
      record(20, { 1: "1", 3: "Start" }),
      record(20, {
        1: "2",
        3: "Normal",
        6: "Originating",
        7: `+1${NEAR}`,
        9: FAR,
        10: "20230701020000.000",
        12: "Yes",
        13: "20230701020005.250",
        14: "20230701020120.250",
      }),
    ]),
  ],
])("%s", async (_, text) => {
  const usage = await fromFile(`${text.trim()}\n`, OUT);
  expect(secondsBy(usage, "day", "direction", "jurisdiction")).toEqual({ "2023-06-30 originating interstate": "75" });
  expect([usage.rejected, usage.warnings]).toEqual([[], []]);
});

test("Ribbon's records are recognised, and billed only once the duration's field is named", async () => {
  const fields = { 6: "06/30/2023", 7: "22:00:00.5", 14: "7500", 20: NEAR, 21: FAR };
  const text = csv(["START", "STOP", "ATTEMPT"].map((type) => record(30, { ...fields, 1: type })));
  await expect(fromFile(text, OUT)).rejects.toEqual(refusal(/Ribbon.*Duration column, which is likely 14/));
  const usage = await fromFile(text, { ...OUT, "Duration column": 14 });
  expect([secondsOf(usage), usage.skippedCount]).toEqual(["75", 2]);
});

test("the Time zone setting moves times that carry none, in summer and in winter", () => {
  const rows = [
    ["Date", "Seconds"],
    ["2023-06-30 21:30", 1],
    ["2023-12-31 20:59", 10],
    ["2023-06-30 21:30 -04:00", 100],
  ];
  const usage = fromRange(rows, { ...OUT, "Time zone": "America/Los_Angeles" });
  expect(secondsBy(usage, "day")).toEqual({ "2023-07-01": "1", "2023-12-31": "10", "2023-06-30": "100" });
});

test("a call longer than its own gross duration is rejected", () => {
  const call = (gross, billsec) => ["2023-07-01", NEAR, FAR, gross, billsec];
  const usage = fromRange(
    [["Date", "src", "dst", "duration", "billsec"], call(70, 61), call(20, 9000), call(9, 4)],
    OUT,
  );
  expect(reasons(usage.rejected)).toEqual({ 3: expect.stringMatching(/is 9000, but "duration" .* lasted 20/) });
});

test("a pivot table's blank labels are filled, and its subtotals skipped", () => {
  const usage = fromRange([
    ["Customer", "Direction", "Month", "Sum of Minutes (MOU)"],
    ["0288", "Originating", "Jul-23", 1],
    [null, null, "Aug-23", 2],
    [null, "Terminating", "Jul-23", 4],
    ["0288 Total", null, null, 7],
    ["0432", "Terminating", "Jul-23", 8],
    [null, null, "Aug-23", 16],
    ["0432 Total", null, null, 24],
    ["Grand Total", null, null, 31],
  ]);
  expect(secondsBy(usage, "customer", "direction")).toEqual({
    "0288 originating": "180",
    "0288 terminating": "240",
    "0432 terminating": "1440",
  });
  expect([usage.warnings, usage.rejected, usage.skippedCount]).toEqual([[], [], 3]);
});

test("a header that is not understood is quoted whole", () => {
  const header = Array.from({ length: 30 }, (_, index) => `Vendor field ${String.fromCharCode(97 + (index % 26))}`);
  expect(() => fromRange([header, ["2023-07-01", ...header.slice(1).map(() => 5)]], OUT)).toThrow(header.join(", "));
});

test("totals keep their warnings, and bill under the settings of the file that they were made from", () => {
  const settings = {
    ...OUT,
    "Duration column": "Len",
    "Duration unit": "tenths",
    "Decimal mark": "comma",
    "Queries column": "none",
  };
  const calls = [
    ["Date", "Called", "Len", "Type"],
    ["2023-07-01", "8005550100", "12,34", "toll-free"],
    ["2023-07-01", FAR, 5, "local"],
  ];
  const totals = totalsTable([fromRange(calls, settings)]).map((row) => row.map(String));
  const again = fromRange(totals, settings);
  expect([secondsOf(again), again.groups[0].queries, kindsOf(again)]).toEqual(["1.234", 1n, ["local calls"]]);
  expect(again.rejected).toEqual([]);
});

describe("a workbook", () => {
  const calls = (...seconds) => [["Date", "Seconds"], ...seconds.map((one) => ["2023-07-01", one])];
  const read = (sheets, settings, options) => fromFile(zip(workbookParts(sheets, options)), { ...OUT, ...settings });

  test("with usage in other columns on a second sheet is incomplete until the sheets are chosen", async () => {
    const sheets = {
      Calls: calls(1),
      Summary: [
        ["Month", "MOU"],
        ["Jul-23", 2],
      ],
    };
    const usage = await read(sheets);
    expect([secondsOf(usage), usage.rejectedCount]).toEqual(["1", 1]);
    const settled = await Promise.all(usage.warnings[0].remedies.map(({ settings }) => read(sheets, settings)));
    expect(settled.map((one) => [secondsOf(one), one.rejectedCount, one.warnings])).toEqual([
      ["1", 0, []],
      ["121", 0, []],
    ]);
    await expect(read(sheets, { "Usage sheet": "June" })).rejects.toEqual(
      refusal(/no such sheet. Write "Calls" or "Summary"/),
    );
  });

  test("never takes a hidden sheet over a visible one, even one named Usage", async () => {
    const usage = await read({ Usage: calls(1), July: calls(2) }, {}, { hidden: ["Usage"] });
    expect([secondsOf(usage), kindsOf(usage)]).toEqual(["2", ["sheet"]]);
  });

  test("warns of a sheet that is a copy of another", async () => {
    expect(warningsOf(await read({ A: calls(1, 5), B: calls(1, 5) }))).toMatch(
      /^sheet "B": 2 rows .* row 2 of sample, sheet A/,
    );
  });

  test("does not bill one merged figure in each of its rows", async () => {
    const usage = await read({ A: calls(60, null) }, {}, { merges: ["B2:B3"] });
    expect([secondsOf(usage), reasons(usage.rejected)]).toEqual([
      "60",
      { 3: expect.stringMatching(/merged with the cell above/) },
    ]);
    expect(notesOf(usage)).toBe("");
  });

  test("names a formula with no stored result", async () => {
    const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
    const usage = await read({
      A: `<row>${text("Date")}${text("Seconds")}</row><row><c><v>45108</v></c><c><f>1+1</f></c></row>`,
    });
    expect(usage.rejected[0].reason).toMatch(/^Seconds is a formula with no stored result\. Open the workbook/);
  });

  test.each([
    [{ mimetype: "x", "content.xml": "<a/>" }, /OpenDocument file \(\.ods\)/],
    [{ "xl/workbook.bin": "x" }, /binary workbook \(\.xlsb\)/],
  ])("of another kind is refused by its name", async (parts, words) => {
    await expect(fromFile(zip(parts), OUT)).rejects.toEqual(refusal(words));
  });
});
