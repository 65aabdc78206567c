// Rows of the settings and the rates that serve one customer, one end office or some dates. The rates are made up.
import { readTableFile } from "../../src/files/read";
import { TARIFF } from "../../src/functions";
import { isRatesTable, RATES_TABLE } from "../../src/tables/rates";
import { noRemarks } from "../../src/tables/warning";
import { workbook, workbookParts, zip } from "../files/workbooks";
import { ENCODINGS, fileOf, refusal } from "../tables/support";

const usage = (jurisdiction) => [
  ["Date", "Customer", "End office", "Direction", "Jurisdiction", "Minutes"],
  ["2023-07-01", "0288", "EAST", "originating", jurisdiction, 1000],
  ["2023-07-20", "0288", "WEST", "originating", jurisdiction, 100],
  ["2023-07-20", "0432", "WEST", "originating", jurisdiction, 10],
];
const FLAT = [
  ["Element", "Per", "Rate"],
  ["Access", "minute", 1],
];
const withStatus = (cells, status) => cells.filter((row) => row[10] === status);
const warnings = (cells) => withStatus(cells, "warning").map((row) => row[11]);

/** At $1 a minute, the interstate dollars are the minutes that each PIU gave. */
function byPiu(header, ...rows) {
  const settings = [["Setting", "Value", ...header], ...rows.map((row) => ["PIU originating", ...row])];
  const cells = TARIFF.BILL("conversent", usage("unknown"), settings, FLAT);
  return { minutes: cells.filter((row) => row[4] === "interstate").map((row) => row[9]), warnings: warnings(cells) };
}

describe("settings", () => {
  const SCOPE = ["Customer", "End office"];

  test("go by the row for both, then for either, then for all", () => {
    expect(byPiu(SCOPE, ["10%", "", ""], ["20%", "", "WEST"], ["30%", "0432", "WEST"])).toEqual({
      minutes: [100, 20, 3],
      warnings: [],
    });
  });

  test("refuse a customer's row and an office's row that disagree, unless a third names both", () => {
    const rows = [
      ["10%", "0288", ""],
      ["20%", "", "WEST"],
    ];
    expect(() => byPiu(SCOPE, ...rows)).toThrow(refusal(/row 2 .* customer 0288, and row 3 .* end office WEST/));
    expect(byPiu(SCOPE, ...rows, ["50%", "0288", "WEST"]).minutes).toEqual([100, 50, 2]);
  });

  test("refuse an office for a setting that has none", () => {
    const settings = [
      ["Setting", "Value", "End office"],
      ["PVU company", "10%", "EAST"],
    ];
    expect(() => TARIFF.BILL("conversent", usage("unknown"), settings)).toThrow(/cannot differ by end office/);
  });

  test("read a column of the usage's names under any header", () => {
    expect(byPiu(["Who", "Site"], ["10%", "", ""], ["20%", "288", "west"])).toEqual({
      minutes: [100, 20, 1],
      warnings: [],
    });
  });

  test("warn of any other column, until it is ignored", () => {
    const settings = [
      ["Setting", "Value", "Region"],
      ["PIU originating", "10%", "Coast"],
    ];
    const bill = (...rows) => warnings(TARIFF.BILL("conversent", usage("unknown"), [...settings, ...rows]));
    expect(bill()).toEqual([expect.stringMatching(/"Region" \(column 3\) is not read.*"Coast"/)]);
    expect(bill(["Ignore column", "Region", ""])).toEqual([]);
  });

  test("name the unread column when rows disagree without it", () => {
    expect(() => byPiu(["Region"], ["10%", "Coast"], ["20%", "Hills"])).toThrow(
      refusal(/rows 2 and 3 give different values .* unread column "Region"/),
    );
  });

  test.each([["AT&T"], ["CIC 0288"]])("warn of the customer %s, whom the usage may know as 0288", (name) => {
    expect(byPiu(SCOPE, ["10%", "", ""], ["20%", name, ""]).warnings).toEqual([
      expect.stringContaining(`rows for "${name}"`),
    ]);
  });

  test("do not warn of a customer who has no usage this month", () => {
    expect(byPiu(SCOPE, ["10%", "", ""], ["20%", "0222", ""]).warnings).toEqual([]);
  });
});

describe("rates", () => {
  const amounts = (header, ...rows) =>
    withStatus(
      TARIFF.BILL("conversent", usage("interstate"), null, [
        ["Element", "Per", ...header],
        ...rows.map((row) => ["Access", "minute", ...row]),
      ]),
      "priced",
    ).map((row) => row[9]);

  test("end on their To date", () => {
    expect(amounts(["Rate", "Expires"], [2, "2023-07-01"])).toEqual([2000]);
    expect(amounts(["Rate", "To"], [2, "2023-06-30"])).toEqual([]);
  });

  test("of a customer or an office win over later ones for all", () => {
    expect(
      amounts(["Rate", "From", "Payer", "CLLI"], [1, "2023-06-01", "", ""], [2, "", "0432", ""], [3, "", "", "EAST"]),
    ).toEqual([3000, 100, 20]);
  });

  test("may be in cents", () => {
    expect(amounts(["Rate (cents/min)"], [0.5])).toEqual([5, 0.5, 0.05]);
  });

  test("warn when an interstate rate is left out for want of miles", () => {
    const rates = [FLAT[0], ["Transport", "minute-mile", 1]];
    expect(warnings(TARIFF.BILL("conversent", usage("interstate"), null, rates))).toEqual([
      expect.stringMatching(/^3 interstate lines .* Add Miles/),
    ]);
  });

  test("are read from a visible sheet, with a warning of a hidden one named Rates", async () => {
    const remarks = noRemarks();
    const file = zip(workbookParts({ Rates: [FLAT[0], ["Old", "minute", 9]], Prices: FLAT }, { hidden: ["Rates"] }));
    expect(await readTableFile(fileOf(file), { sheet: "Rates", accepts: isRatesTable, remarks })).toEqual(FLAT);
    expect(remarks.warnings).toMatchObject([
      { kind: "sheet", text: expect.stringMatching(/^Only the sheet "Prices"/) },
    ]);
  });

  test("have a bare serial of a 1904 workbook moved, and a guessed code page told", async () => {
    const rows = [
      ["Element", "Per", "Rate", "From"],
      ["A", "minute", 30_000, 43_646],
    ];
    expect((await readTableFile(fileOf(workbook(rows, { is1904: true })), { spec: RATES_TABLE }))[1]).toEqual([
      "A",
      "minute",
      30_000,
      45_108,
    ]);
    const remarks = noRemarks();
    await readTableFile(fileOf(ENCODINGS["Windows-1252"]("Element,Per,Rate\nCafé,minute,1\n")), { remarks });
    expect(remarks.assumptions).toEqual([expect.stringMatching(/Windows-1252, such as "Café"/)]);
  });
});

test("a row that is dated years from the rest is a warning, until the dates to bill are given", () => {
  const row = (date, minutes) => [date, "O", "intra", minutes];
  const rows = [
    ["Date", "Direction", "Jurisdiction", "Minutes"],
    row("2032-07-01", 5),
    ...[...Array(10).keys()].map((at) => row("2023-07-01", 100 + at)),
  ];
  expect(warnings(TARIFF.BILL("conversent", rows))).toEqual([expect.stringMatching(/^1 row is dated 2032-07-01/)]);
  expect(
    warnings(
      TARIFF.BILL("conversent", rows, [
        ["Setting", "Value"],
        ["Usage to", "2023-07-31"],
      ]),
    ),
  ).toEqual([]);
});

test("a territory that is not the tariff's is named", () => {
  const rows = [
    ["Date", "Direction", "Jurisdiction", "Territory", "Route", "Minutes"],
    ["2023-07-01", "O", "intra", "Verison", "direct", 10],
  ];
  expect(() => TARIFF.BILLTOTAL("spectrotel", rows)).toThrow(
    /"Verison" is not one of the tariff's\. Write Verizon or Frontier/,
  );
});

test("an outage log's unread column is a warning, and a note is not", () => {
  const log = (header) =>
    TARIFF.OUTAGELOG("spectrotel", [
      ["Start", "Hours", "Monthly charge", header],
      ["2023-07-03 09:00", 10, 720, "yes"],
    ]);
  expect(
    ["Planned", "Note: planned"].map((header) => log(header).filter((row) => row[6] === "warning").length),
  ).toEqual([1, 0]);
});
