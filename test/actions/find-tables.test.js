import { tablesFor } from "../../src/actions/audit/picks";
import { findTables } from "../../src/actions/find-tables";
import { formula } from "../../src/values/formula";
import { freshBook } from "../support/book";
import { SETTINGS, USAGE, WRONG_INVOICE } from "../taskpane/audit-tables";

const book = freshBook();
const sheet = (name) => ({ kind: "sheet", name });

test("tables are told apart by their headers, and what TARIFF has spilled is left out", async () => {
  const sheets = {
    A: [["July calls"], [null], ...USAGE].map((row) => USAGE[0].map((_, column) => row[column] ?? null)),
    B: SETTINGS,
    C: WRONG_INVOICE,
    D: [
      ["Element", "Per", "Rate"],
      ["Made-up switching", "minute", 0.001],
    ],
    E: [[formula('TARIFF.RATES("broadview-de")')]],
    F: [[formula('TARIFF.BILL("spectrotel-va",A!A1:G7,B!A1:B3)')]],
    G: [["Shopping", "list"]],
  };
  for (const [name, rows] of Object.entries(sheets)) {
    await book.workbook.addSheet(name);
    await book.write(`${name}!A1`, rows);
  }
  await book.workbook.addTable({ name: "Terms", area: book.at("B!A1:B3") });
  expect(await findTables(book.workbook)).toEqual({
    usage: [sheet("A")],
    settings: [{ kind: "table", name: "Terms" }],
    invoice: [sheet("C")],
    rates: [sheet("D")],
  });
});

describe("the tables suggested for an audit", () => {
  const tariff = { id: "xo-ma" };
  const bills = [{ tariff, usage: sheet("Sample"), settings: sheet("S"), rates: sheet("R"), sheet: "Bill" }];
  const found = {
    invoice: [sheet("I")],
    usage: [sheet("Sample"), sheet("Real")],
    settings: [sheet("S")],
    rates: [sheet("R")],
  };

  test("leave a choice between two to the user", () => {
    expect(tablesFor({}, found, bills, tariff)).toEqual({ invoice: sheet("I") });
  });

  test("take a bill's settings and rates for its own usage and for no other", () => {
    expect(tablesFor({ usage: sheet("Sample") }, found, bills, tariff)).toMatchObject({
      settings: sheet("S"),
      rates: sheet("R"),
    });
    expect(tablesFor({ usage: sheet("Real") }, found, bills, tariff)).toEqual({
      invoice: sheet("I"),
      usage: sheet("Real"),
    });
  });

  test("give way to None", () => {
    expect(tablesFor({ usage: sheet("Sample"), rates: null }, found, bills, tariff).rates).toBeUndefined();
  });
});
