import { BROADVIEW, csv, folderWith, sheetsOf, TWO_CUSTOMERS } from "./support";

const HEADER = "Customer,Direction,Jurisdiction,Element,Quantity,Unit,Rate,Amount";
const RIGHT = ["0288,originating,intrastate,Switched access,1000,minute,0.010318,10.32"];
const SECOND = "0432,originating,intrastate,Switched access,500,minute,0.010318,5.16";
const AT_TWO_CENTS = "0432,originating,intrastate,Switched access,500,minute,0.02,10.00";
const AUDIT = ["audit", "invoice.csv", "--usage", "usage.csv", ...BROADVIEW];

const folder = (lines, usage = TWO_CUSTOMERS) =>
  folderWith({ "usage.csv": usage, "invoice.csv": csv(HEADER, ...RIGHT, ...lines) });

test("a correct invoice has no findings and exits with 0", () => {
  const { status, stdout } = folder([SECOND]).run(AUDIT);
  expect(stdout).toMatch(/\nNo findings\.\n$/);
  expect(status).toBe(0);
});

test("a wrong rate gets its dollars and its reason, and exits with 1", () => {
  const { run, json } = folder([AT_TWO_CENTS]);
  expect(json(AUDIT)).toMatchObject({
    billed: "20.32",
    expected: "15.48",
    difference: "4.84",
    findings: [{ reason: "rate", difference: "4.84", rows: [3] }],
    unverified: [],
  });
  const { status, stdout } = run(AUDIT);
  expect(stdout).toMatch(/1\. rate: \$4\.84 over, invoice row 3\n.*Billed less expected +\$4\.84/s);
  expect(status).toBe(1);
});

test("an unverified line is listed and does not change the exit code", () => {
  const { status, stdout } = folder(
    [SECOND, "0432,originating,interstate,Federal access,9,minute,1,9.00"],
    `${TWO_CUSTOMERS}2023-07-04,0432,O,interstate,9\n`,
  ).run(AUDIT);
  expect(stdout).toMatch(/Unverified lines\n {2}- Row 4, .*Billed +\$15\.48/s);
  expect(status).toBe(0);
});

test("rejected usage makes the audit incomplete, and is listed", () => {
  const { run, json } = folder([SECOND], `${TWO_CUSTOMERS}2023-06-31,0288,O,intrastate,5\n`);
  expect(json(AUDIT)).toMatchObject({ findings: [], complete: false, rejected: [{ row: 4 }], rejectedCount: 1 });
  expect(run(AUDIT).status).toBe(1);
});

test("--bill-date gives the last day to dispute, 35 days on for Broadview", () => {
  const { run, json } = folder([SECOND]);
  const dated = [...AUDIT, "--bill-date", "2023-08-01"];
  expect(json(dated).disputeBy).toBe("2023-09-05");
  expect(run(dated).stdout).toMatch(/Last day to dispute.*2023-09-05/s);
});

test("an impossible --bill-date is refused", () => {
  const { status, stderr } = folder([SECOND]).run([...AUDIT, "--bill-date", "2023-02-30"]);
  expect(stderr).toMatch(/^error: --bill-date .*2023-02-30/);
  expect(status).toBe(2);
});

test("the CSV and the xlsx hold each finding and the total", async () => {
  const { run, path } = folder([AT_TWO_CENTS]);
  expect(run([...AUDIT, "--format", "csv"]).stdout).toMatch(
    /^Reason,.*\nrate,4\.84,10,5\.16,3,0432,.*\ntotal,4\.84,20\.32,15\.48,/,
  );
  run([...AUDIT, "--out", "audit.xlsx"]);
  const sheets = await sheetsOf(path("audit.xlsx"));
  expect(Object.keys(sheets)).toEqual(["Audit", "Bill", "Notes"]);
  expect(sheets.Audit.slice(4).map((row) => row.slice(0, 4))).toEqual([
    ["rate", 4.84, 10, 5.16],
    ["total", 4.84, 20.32, 15.48],
  ]);
});

test("a carrier's own file is read with its details and parts, beside the circuits and the payments", () => {
  const { json } = folderWith({
    "usage.csv": csv("Date,End office,Direction,Jurisdiction,Minutes", "2023-07-15,PRVDRI01,O,intrastate,100000"),
    "invoice.csv": csv(
      "Made-up Telephone Company",
      "Bill Date:,8/1/2023",
      "Description,Amt Billed",
      "Late payment charge,60.00",
      "Rate Category,Qty,Rate,Amt Billed",
      "End Office: PRVDRI01DS0",
      'ORIG SW ACC,"100,000",0.055,"5,500.00"',
      "TRK PORT T1,3,298.56,895.68",
      "TERM LS,1000,0.01,10.00",
    ),
    "circuits.csv": csv("Item,Quantity", "Trunk port DS-1,2"),
    "paid.csv": csv("Bill date,Amount,Received", "2023-06-01,2000,2023-07-15"),
  });
  const more = ["--tariff", "conversent", "--circuits", "circuits.csv", "--payments", "paid.csv"];
  // Conversent §2.4.6 allows $15 on $2,000 that is 15 days late, and §3.1.6.E files a port at $298.56.
  expect(json(["audit", "invoice.csv", "--usage", "usage.csv", ...more])).toMatchObject({
    disputeBy: "2023-11-04",
    findings: [{ difference: "45.00" }, { difference: "298.56" }],
    unverified: [{ row: 9, aboveCeiling: { rate: "0", excess: "10.00" } }],
  });
});
