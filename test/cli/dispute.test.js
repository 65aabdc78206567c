import { pdfPages } from "../support/pdf";
import { BROADVIEW, csv, folderWith, sheetsOf, TWO_CUSTOMERS } from "./support";

// Made up: the first line should be $10.32, and the second $5.16.
const INVOICE = csv(
  "Customer,Element,Quantity,Rate,Amount",
  "0288,Switched access,1000,0.005,5.00",
  "0432,Switched access,500,0.02,10.00",
);
const DISPUTE = ["dispute", "invoice.csv", "--usage", "usage.csv", ...BROADVIEW];
const notice = (billDate) => [
  "--from",
  "Made-up Long Distance; 1 Sample Way",
  "--ban",
  "=0288",
  "--bill-date",
  billDate,
];
const folder = () => folderWith({ "usage.csv": TWO_CUSTOMERS, "invoice.csv": INVOICE });

test("the PDF holds the notice, and only the sender hears that it is late", () => {
  const { run, path } = folder();
  const { status, stderr } = run([...DISPUTE, ...notice("2023-08-01"), "--items", "all", "--out", "letter.pdf"]);
  expect(stderr).toMatch(/^2\. Wrong rate, \$4\.84.*before you send it: The last day to dispute was Sep 5, 2023/s);
  expect(status).toBe(1);
  const pages = pdfPages(path("letter.pdf"));
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/Made-up Long Distance.*Broadview Networks.*=0288.*Sep 5, 2023 \(Broadview §2\.6\.3\.A\)/s);
  expect(pages[0]).toMatch(/\$10\.00 \$5\.16 \$4\.84.*Total disputed \$4\.84.*Signature/s);
  expect(pages[0]).not.toMatch(/5\.32|0\.005|\blate\b/);
});

test("a letter that is in time exits with 0, and its xlsx keeps text as text", async () => {
  const { run, path } = folder();
  const today = new Date().toISOString().slice(0, 10);
  expect(run([...DISPUTE, ...notice(today), "--items", "2", "--out", "letter.xlsx"]).status).toBe(0);
  const { Dispute, ...others } = await sheetsOf(path("letter.xlsx"));
  expect(others).toEqual({});
  expect(Dispute.find(([label]) => label === "Billing account (BAN)")[2]).toBe("=0288");
  expect(Dispute.find(([label]) => label === "Total disputed")[5]).toBe(4.84);
});

test.each([
  [
    ["--items", "2", "--from", "A"],
    /§2\.6\.3\.A requires .* account number and the bill date\. Give --ban and --bill-date/,
  ],
  [["--items", "1", ...notice("2023-08-01")], /Item 1 is not an overcharge/],
  [["--items", "2-9", ...notice("2023-08-01")], /the audit has 2 numbered items/],
  [["--items", "two"], /--items has "two"/],
  [["--items", "2", ...notice("2023-08-01"), "--contact", "電"], /"電", which the PDF's font lacks/],
])("%j makes no letter", (args, message) => {
  const { run, names } = folder();
  const { status, stderr } = run([...DISPUTE, ...args, "--out", "letter.pdf"]);
  expect(stderr).toMatch(message);
  expect([status, names()]).toEqual([2, ["invoice.csv", "usage.csv"]]);
});
