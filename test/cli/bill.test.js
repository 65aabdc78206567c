import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { xlsxBytes } from "../../src/files/write/xlsx";
import { BROADVIEW, csv, folderWith, json, sample, SAMPLES, sheetsOf, tariff, TWO_CUSTOMERS } from "./support";

const cents = (lines) => lines.reduce((total, { amount }) => total + Math.round(Number(amount) * 100), 0);

describe.each(SAMPLES)("the acceptance bill $name", ({ expected, usage, options }) => {
  test("has the expected sums and exit code", () => {
    const { status, stdout, stderr } = tariff(["bill", usage, ...options, "--format", "json"]);
    const { total, complete, lines } = JSON.parse(stdout);
    expect({ total, complete, status, stderr }).toEqual({
      total: expected.total,
      complete: expected.complete,
      status: expected.complete ? 0 : 1,
      stderr: "",
    });
    for (const [jurisdiction, amount] of Object.entries(expected.byJurisdiction)) {
      expect((cents(lines.filter((line) => line.jurisdiction === jurisdiction)) / 100).toFixed(2)).toBe(amount);
    }
    const unpriced = lines.filter(({ amount }) => amount === null).map(({ jurisdiction }) => jurisdiction);
    expect([...new Set(unpriced)].sort()).toEqual(expected.unpriced);
  });

  test("reads back from its CSV as a correct invoice", () => {
    const input = tariff(["bill", usage, ...options, "--format", "csv"]).stdout;
    const { status, stdout } = tariff(["audit", "-", "--usage", usage, ...options, "--format", "json"], { input });
    expect(JSON.parse(stdout)).toMatchObject({ billed: expected.total, difference: "0.00", findings: [] });
    expect(status).toBe(0);
  });
});

describe("tariff bill", () => {
  const WITH_BAD_ROWS = `${TWO_CUSTOMERS}2023-06-31,0288,originating,intrastate,5\nTotal,,,,1505\n`;
  const bill = (input, ...args) => tariff(["bill", "-", ...BROADVIEW, ...args], { input });

  test("prints a table that ends in the total", () => {
    const { status, stdout } = bill(TWO_CUSTOMERS);
    expect(stdout).toMatch(/Customer 0288\n.*1,000\.000000 +minute +0\.010318 +\$10\.32/s);
    expect(stdout).toMatch(/\nTotal \$15\.48\n$/);
    expect(status).toBe(0);
  });

  test("writes a CSV of the header and the lines only", () => {
    const [header, ...lines] = bill(TWO_CUSTOMERS, "--format", "csv").stdout.trimEnd().split("\n");
    expect(header).toBe("customer,endOffice,direction,traffic,jurisdiction,element,quantity,unit,rate,amount,source");
    expect(lines).toEqual([
      expect.stringMatching(/^0288,,originating,non-8YY,intrastate,.*,1000\.000000,minute,0\.010318,10\.32,.*§4\.1/),
      expect.stringMatching(/^0432,.*,500\.000000,minute,0\.010318,5\.16,/),
    ]);
  });

  test("lists rejected and skipped rows by their line in the file", () => {
    expect(json(["bill", "-", ...BROADVIEW], { input: WITH_BAD_ROWS })).toMatchObject({
      total: "15.48",
      complete: false,
      rejected: [{ row: 4, reason: expect.stringContaining("2023-06-31") }],
      rejectedCount: 1,
      skipped: [{ row: 5 }],
    });
  });

  test("says at the head and the foot of a table that the bill is incomplete", () => {
    const { status, stdout } = bill(WITH_BAD_ROWS);
    expect(stdout).toMatch(/is incomplete.*Rejected rows\n {2}- Row 4: .*\$15\.48 \(INCOMPLETE\)\n$/s);
    expect(status).toBe(1);
  });

  test("tells on standard error what a CSV has no place for", () => {
    const { status, stderr } = bill(WITH_BAD_ROWS, "--format", "csv");
    expect(stderr).toMatch(/^note: .*^skipped: Row 5.*^rejected: Row 4.*^incomplete: /ms);
    expect(status).toBe(1);
  });

  test("shows 50 rejected rows in a table, and counts the rest", () => {
    const { stdout } = bill(TWO_CUSTOMERS + "2023-06-31,0288,originating,intrastate,5\n".repeat(60));
    expect(stdout).toMatch(/- Row 53: [^]*- And 10 more rows/);
    expect(stdout).not.toContain("Row 54");
  });

  test("never shows a missing rate as zero", () => {
    const run = (format) => tariff(["bill", "-", "--tariff", "XO", "--format", format], { input: TWO_CUSTOMERS });
    expect(JSON.parse(run("json").stdout).lines[0]).toMatchObject({
      quantity: "1000.000000",
      rate: null,
      amount: null,
    });
    expect(run("csv").stdout).toContain("1000.000000,minute,,,");
    expect(run("table").stdout).toMatch(/1,000\.000000 +minute +no price/);
  });

  test("reads gzip, from a file and from standard input", () => {
    const { usage, options, expected } = sample("mettel-ny");
    const input = gzipSync(readFileSync(usage));
    expect(folderWith({ "calls.csv.gz": input }).json(["bill", "calls.csv.gz", ...options]).total).toBe(expected.total);
    expect(json(["bill", "-", ...options], { input }).total).toBe(expected.total);
  });

  test("writes an xlsx of values, with its total, subtotals and notes", async () => {
    const folder = folderWith({ "usage.csv": WITH_BAD_ROWS });
    const { status, stdout, stderr } = folder.run(["bill", "usage.csv", ...BROADVIEW, "--out", "bill.xlsx"]);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toContain("Wrote bill.xlsx. Total of the priced lines $15.48 (INCOMPLETE)");
    const { Bill, Summary, Notes } = await sheetsOf(folder.path("bill.xlsx"));
    expect(Bill[2][0]).toMatch(/^INCOMPLETE/);
    expect(Bill.slice(3).map((row) => [row[0], row[9]])).toEqual([
      ["Customer", "Amount"],
      ["0288", 10.32],
      ["0432", 5.16],
      ["Total", 15.48],
    ]);
    expect(Summary).toContainEqual(["jurisdiction", "intrastate", 15.48, 0]);
    expect(Notes).toContainEqual(["rejected", expect.stringMatching(/^Row 4/)]);
  });

  test("takes usage, settings and rates from the sheets of one workbook", async () => {
    const { usage, expected } = sample("xo-ma");
    const sheets = ["rates", "usage", "settings"].map((table, index) => {
      const lines = readFileSync(join(dirname(usage), `${table}.csv`), "utf8")
        .trim()
        .split(/\r?\n/);
      return { name: `Sheet${index + 1}`, rows: lines.map((line) => line.split(",")) };
    });
    const folder = folderWith({ "all.xlsx": await xlsxBytes(sheets) });
    const bill = folder.json(["bill", "all.xlsx", "--tariff", "xo", "--settings", "all.xlsx", "--rates", "all.xlsx"]);
    expect(bill.total).toBe(expected.total);
  });

  test("lets --format win over the ending of --out, in any letter case", () => {
    const folder = folderWith({ "usage.csv": TWO_CUSTOMERS });
    folder.run(["bill", "usage.csv", ...BROADVIEW, "--format", "JSON", "--out", "bill.csv"]);
    expect(JSON.parse(folder.read("bill.csv")).total).toBe("15.48");
  });
});

describe("users' text", () => {
  const NAMES = ["=1+1", "+SUM(A1)", "@home", "-x", "0288", "<b>", "A, B; C"];
  const usage = csv(
    "Date,Customer,Direction,Jurisdiction,Minutes",
    ...NAMES.map((name) => `2023-07-03,"${name}",O,intra,100`),
  );
  const folder = () => folderWith({ "usage.csv": usage });
  const BILL = ["bill", "usage.csv", ...BROADVIEW];
  const customers = ({ lines }) => lines.map(({ customer }) => customer).sort();

  test("is as written in JSON", () => {
    expect(customers(folder().json(BILL))).toEqual([...NAMES].sort());
  });

  test("starts no formula in a CSV", () => {
    const { stdout } = folder().run([...BILL, "--format", "csv"]);
    expect(stdout).toContain("\n'=1+1,");
    expect(stdout).not.toMatch(/^"?[=+@-]/m);
  });

  test.each(["bill.csv", "bill.xlsx"])("comes back from %s as a correct invoice", (file) => {
    const { run, json } = folder();
    run([...BILL, "--out", file]);
    const audit = json(["audit", file, "--usage", "usage.csv", ...BROADVIEW]);
    expect(audit).toMatchObject({ billed: "7.21", findings: [], unverified: [] });
  });

  test.each(["totals.csv", "totals.xlsx"])("comes back from %s as written", (file) => {
    const { run, json } = folder();
    run(["summarize", "usage.csv", ...BROADVIEW, "--out", file]);
    expect(customers(json(["bill", file, ...BROADVIEW]))).toEqual([...NAMES].sort());
  });

  test("cannot drive a terminal from a table or a message", () => {
    const input = csv("Date,Customer,Direction,Minutes", "2023-07-03,\x1b[2Jred\u202e,O,100", "\x1b[31m,A,O,1");
    const { stdout } = tariff(["bill", "-", ...BROADVIEW], { input });
    expect(stdout).toContain("Customer [2Jred\\u202e");
    expect(stdout).toContain('Date is "\\u001b[31m"');
    expect(stdout + tariff(["summarize", "-", ...BROADVIEW], { input }).stderr).not.toContain("\x1b");
  });
});
