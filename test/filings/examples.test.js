import { TARIFF } from "../../src/functions";
import { error, records } from "../rules/support";

const check = (tariff, grid) => records(TARIFF.CHECK(tariff, grid));
const statuses = (tariff, grid) => check(tariff, grid).map(({ Status }) => Status);

test("another filing's PVU examples each get a pass or a fail, in their order", () => {
  const findings = check("xo-ma", [
    ["Examples, all made up"],
    ["Section", "PVU-A", "PVU-B", "Expected"],
    ["4.1", 0.25, 0.2, 0.4],
    ["4.2", "25%", "20%", "45%"],
    ["4.3", "none", 0.2, 0.2],
    ["4.4", 1, "", 1],
  ]);
  expect(findings.map(({ Status, Section }) => `${Section} ${Status}`)).toEqual([
    "4.1 pass",
    "4.2 fail",
    "4.3 pass",
    "4.4 pass",
  ]);
  expect(findings[1].Finding).toBe("Row 4: the PVU for customer 25%, company 20% is 40%, not the 45% that is printed.");
});

describe.each([[""], [0]])("with blanks as %j", (blank) => {
  const header = [
    "Clause",
    "Quantity",
    "PIU",
    "Monthly charge",
    "Hours",
    "Service",
    "Unpaid",
    "Bill date",
    "Paid date",
    "Local taxes",
    "Date",
    "V1",
    "H1",
    "V2",
    "H2",
    "Printed",
  ];
  const row = (cells) => header.map((name) => cells[name] ?? blank);

  test.each([
    [{ Clause: "PIU split", Quantity: 1000, PIU: 0.37 }, 370, 630],
    [{ Clause: "OUTAGECREDIT", "Monthly charge": 720, Hours: 10 }, 10, 10.01],
    [{ Clause: "late fee", Unpaid: 1000, "Bill date": "2023-01-01", "Paid date": "2023-03-01" }, "$15.00", 30],
    [{ Clause: "due date", "Bill date": "2023-01-01" }, "1/21/2023", "2023-01-31"],
    [{ Clause: "dispute by", "Bill date": "2023-01-01" }, "2023-04-06", "2023-04-01"],
    [{ Clause: "query rate", Date: "2022-07-01" }, 0.0016445, 0.001644],
    [{ Clause: "miles", V1: 5000, H1: 1400, V2: 5030, H2: 1410 }, 10, 11],
  ])("%j passes at %j and fails at %j", (cells, right, wrong) => {
    expect(
      statuses("spectrotel-va", [header, row({ ...cells, Printed: right }), row({ ...cells, Printed: wrong })]),
    ).toEqual(["pass", "fail"]);
  });
});

test("an example that cannot be recomputed fails with its reason, and the rest are still checked", () => {
  const findings = check("mettel-ny", [
    ["Clause", "Customer", "Company", "Monthly charge", "Hours", "Printed"],
    ["", 40, 10, "", "", 46],
    ["outage credit", "", "", 300, 24, 10],
    ["", 0.4, 0.1, "", "", 0.46],
  ]);
  expect(findings).toMatchObject([
    { Status: "fail", Finding: expect.stringContaining("Write 40%") },
    { Status: "fail", Finding: expect.stringContaining("no schedule") },
    { Status: "pass" },
  ]);
});

test.each([
  [
    [
      ["Customer", "Company"],
      [0.4, 0.1],
    ],
    "no Printed column",
  ],
  [[["Customer", "Company", "Printed"]], "no rows"],
  [
    [
      ["Clause", "Printed"],
      ["tax", 1],
    ],
    "row 2: Clause",
  ],
])("the table %j is refused", (grid, words) => {
  expect(() => TARIFF.CHECK("xo-ma", grid)).toThrow(error("#VALUE!", words));
});
