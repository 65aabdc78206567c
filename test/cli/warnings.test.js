import { BROADVIEW, csv, folderWith, sheetsOf, TWO_CUSTOMERS } from "./support";

const DOUBTED = `${TWO_CUSTOMERS}2023-07-05,0432,originating,local,7\n`;
const WARNING = /1 row \(7 minutes, row 4\) is marked local/;
const files = () => folderWith({ "u.csv": DOUBTED, "s.csv": csv("Setting,Value", "Local calls,skip") });

test("a warning appears beside the total, and changes the exit code only under --strict", () => {
  const { run, json } = files();
  const bill = ["bill", "u.csv", ...BROADVIEW];
  const { status, stdout } = run(bill);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Warnings\n {2}- 1 row [^]*\nTotal \$15\.48, with 1 warning\n$/),
  ]);
  expect(json(bill)).toMatchObject({
    complete: true,
    warnings: [{ kind: "local calls", text: expect.stringMatching(WARNING) }],
  });
  expect([run([...bill, "--strict"]).status, run([...bill, "--strict", "--settings", "s.csv"]).status]).toEqual([1, 0]);
});

test("with --out it goes to standard error, and into the workbook", async () => {
  const { run, path } = files();
  expect(run(["bill", "u.csv", ...BROADVIEW, "--out", "bill.xlsx"]).stderr).toMatch(
    /^warning: 1 row .*\nWrote bill\.xlsx\. Total \$15\.48, with 1 warning/,
  );
  expect((await sheetsOf(path("bill.xlsx"))).Bill.at(-1).at(-1)).toMatch(WARNING);
});

test("an audit and a table of totals carry it too", () => {
  const { run, json } = files();
  expect(run(["bill", "u.csv", ...BROADVIEW, "--out", "invoice.csv"]).stderr).toMatch(WARNING);
  expect(run(["summarize", "u.csv", ...BROADVIEW, "--out", "totals.csv", "--strict"]).status).toBe(1);
  const audit = ["audit", "invoice.csv", "--usage", "totals.csv", ...BROADVIEW];
  expect(json(audit)).toMatchObject({ findings: [], warnings: [{ text: expect.stringMatching(WARNING) }] });
  expect(run([...audit, "--strict"]).status).toBe(1);
});

test("several files make one bill, which warns of a copy in another form", () => {
  const copy = csv("Day,CIC,O/T,Juris,Seconds", "7/3/2023,288,O,intra,60000", "7/4/2023,432,O,intra,30000");
  const { total, warnings } = folderWith({ "a.csv": TWO_CUSTOMERS, "b.csv": copy }).json([
    "bill",
    "a.csv",
    "b.csv",
    ...BROADVIEW,
  ]);
  // 2,000 and 1,000 minutes at $0.010318.
  expect([total, warnings]).toEqual([
    "30.96",
    [{ kind: "duplicates", text: expect.stringMatching(/^b\.csv has the same time as a\.csv, 1,500 minutes/) }],
  ]);
});

test.each(["bill.xls", "bill.PDF", "bill.csv.gz"])("--out refuses %s", (name) => {
  const { run, names } = files();
  expect(run(["bill", "u.csv", ...BROADVIEW, "--format", "csv", "--out", name])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--out names a \.(xls|pdf|gz) file/),
  });
  expect(names()).toEqual(["s.csv", "u.csv"]);
});
