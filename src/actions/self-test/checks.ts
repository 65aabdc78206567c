import { answerOf } from "../../functions";
import { rowsOf } from "../../functions/answer";
import { FUNCTION_HELP } from "../../functions/metadata";
import { findTariff } from "../../tariffs/catalogue";
import { tariffToRange } from "../../tariffs/range-form";
import type { Cell, Grid } from "../../values/cell";
import { formula, literal, type Entries } from "../../values/formula";
import { guarded, keepingBlanks } from "../../values/zeros";
import { raisedFlag } from "../../workbook/results/flag";

/** One formula of the self-test. */
export interface Check {
  title: string;
  /** `place` writes rows on the sheet and gives their address. */
  formula(place: (rows: Entries) => string): string;
  /** Any of these passes. `note` says what that one shows about this Excel. */
  expected: [Expected, ...Expected[]];
  /** Set when the result goes on below the expected rows: how many rows it fills. */
  height?: number;
  /** What a failure means. */
  cure?: string;
}

interface Expected {
  rows: Grid;
  note?: string;
}

const gives = (cells: Cell | Grid): Check["expected"] => [{ rows: rowsOf(cells) }];

/** The examples in each function's help. One whose result is a table gives only its first rows. */
function examples(): Check[] {
  return FUNCTION_HELP.flatMap(({ name, result, examples }) =>
    examples.map((example, index) => ({
      title: examples.length === 1 ? name : `${name}, example ${index + 1}`,
      formula: (place) => {
        const written = example.args.map((arg) => (Array.isArray(arg) ? place(arg) : arg === null ? "" : literal(arg)));
        return `=TARIFF.${name}(${written.join(",")})`;
      },
      expected: gives(example.result),
      ...(result === "table" && { height: rowsOf(answerOf(name, example.args).cells).length }),
    })),
  );
}

/** Made-up usage. Spectrotel §3.9.3.A prices its 1,000 minutes at $0.013228, which comes to $13.23. */
const USAGE_WITH_BLANKS: Grid = [
  ["Date", "Direction", "Minutes", "Jurisdiction", "Territory", "Route", "Calling"],
  ["2023-07-03", "originating", 600, "intrastate", "Verizon", "tandem", null],
  [null, null, null, null, null, null, null],
  ["2023-07-04", "originating", 400, "intrastate", "Verizon", "tandem", null],
];

const withMinutes = (minutes: Cell): Grid =>
  USAGE_WITH_BLANKS.map((row, index) =>
    index === 1 ? row.map((cell, column) => (column === 2 ? minutes : cell)) : row,
  );

/** The same minutes at $0.015 come to $15.00, which is $1.77 too much. */
const INVOICE: Grid = [
  ["Element", "Quantity", "Rate", "Amount"],
  ["Composite switched access", 1000, 0.015, 15],
];

function ledger(place: (rows: Grid) => string): string {
  const settings = place([
    ["Setting", "Value"],
    ["Bill date", "2023-08-01"],
  ]);
  return `TARIFF.LEDGER("spectrotel-va","2023-07-01",TARIFF.BILL("spectrotel-va",${place(USAGE_WITH_BLANKS)}),${settings})`;
}

const BOOKS = [
  ["Field", "Value"],
  ["Format", 1],
  ["First month", "2023-07"],
];

/** One figure out of each function that gives a long table. */
const TABLES: Check[] = [
  {
    title: "BILL prices a line",
    formula: (place) => `=INDEX(TARIFF.BILL("spectrotel-va",${place(USAGE_WITH_BLANKS)}),2,10)`,
    expected: gives(13.23),
  },
  {
    title: "COMPARE gives a tariff's total",
    formula: (place) => `=INDEX(TARIFF.COMPARE("spectrotel-va",${place(USAGE_WITH_BLANKS)}),2,6)`,
    expected: gives(13.23),
  },
  {
    title: "AUDIT finds a wrong rate",
    formula: (place) => `=INDEX(TARIFF.AUDIT("spectrotel-va",${place(INVOICE)},${place(USAGE_WITH_BLANKS)}),2,2)`,
    expected: gives(1.77),
  },
  {
    title: "INVOICE gives the amount due from a LEDGER",
    formula: (place) => `=TARIFF.INVOICE(${ledger(place)},"","amount due")`,
    expected: gives(13.23),
  },
  {
    title: "INVOICES adds up the month's usage",
    formula: (place) => `=INDEX(TARIFF.INVOICES(${ledger(place)}),2,5)`,
    expected: gives(13.23),
  },
  {
    title: "BOOKS drafts the open month",
    formula: (place) => `=INDEX(TARIFF.BOOKS("spectrotel-va",${place(USAGE_WITH_BLANKS)},${place(BOOKS)}),2,7)`,
    expected: gives(13.23),
  },
  {
    title: "EXPLAIN ends in the result",
    formula: () => '=VLOOKUP("Result of PVU",TARIFF.EXPLAIN("PVU",40%,10%),2,FALSE)',
    expected: gives(0.46),
  },
  {
    title: "DEFINITION gives a tariff that reads back",
    formula: () => '=TARIFF.QUERYRATE(TARIFF.DEFINITION("conversent-ri"),"2022-07-01")',
    expected: gives(0.0020905),
  },
];

/** What the add-in relies on in the way that Excel calls a function and shows its result. */
const PLATFORM: Check[] = [
  { title: "Bad input shows #VALUE!", formula: () => "=TARIFF.PVU(40,0.1)", expected: gives("#VALUE!") },
  {
    title: "A missing rate shows #N/A",
    formula: () => '=TARIFF.QUERYRATE("xo-ma","2023-07-01")',
    expected: gives("#N/A"),
  },
  {
    title: "An error in an argument never gives a number",
    formula: () => "=TARIFF.PVU(NA(),0.1)",
    expected: [{ rows: [["#N/A"]] }, { rows: [["#VALUE!"]] }],
  },
  {
    title: "An argument that is left out is not taken as 0",
    formula: () => '=TARIFF.PIUSPLIT(1000,,"mettel-ny")',
    expected: gives([[500, 500]]),
  },
  {
    title: "A blank cell arrives as a blank or as 0",
    formula: (place) => `=TARIFF.PIUSPLIT(1000,${place([[null]])},"mettel-ny")`,
    expected: [
      { rows: [[500, 500]], note: "Here a blank cell counts as left out." },
      { rows: [[0, 1000]], note: "Here a blank cell counts as 0. Type none for a factor that was not reported." },
    ],
  },
  {
    title: "Blank rows and cells in a table change nothing",
    formula: (place) => `=TARIFF.BILLTOTAL("spectrotel-va",${place(USAGE_WITH_BLANKS)})`,
    expected: gives(13.23),
  },
  {
    title: "A range of arguments spills row by row",
    formula: (place) => `=TARIFF.PVU(${place([[0.4], [0.2], ["none"]])},10%)`,
    expected: gives([[0.46], [0.28], [0.1]]),
  },
  {
    title: "A row of headers gives a label",
    formula: (place) => `=TARIFF.PVU(${place([["Customer factor"], [0.4]])},10%)`,
    expected: gives([["PVU"], [0.46]]),
  },
  {
    title: "An error inside a spill leaves the other rows",
    formula: (place) => `=TARIFF.PVU(${place([[0.4], [40], [0.2]])},10%)`,
    expected: gives([[0.46], ["#VALUE!"], [0.28]]),
    cure: "Here one bad row may fail a whole range. No wrong figure comes of that.",
  },
  {
    title: "An error cell in a range fails its own row",
    formula: (place) => `=TARIFF.PVU(${place([[0.4], [formula("NA()")], [0.2]])},10%)`,
    expected: gives([[0.46], ["#N/A"], [0.28]]),
  },
  {
    title: "IF and ISBLANK keep a blank apart from a 0",
    formula: (place) => `=TARIFF.PIUSPLIT(1000,${keepingBlanks(place([[null], [0]]))},"mettel-ny")`,
    expected: gives([
      [500, 500],
      [0, 1000],
    ]),
    cure: "The formulas that the pane writes rely on this. Use Write values only.",
  },
  {
    title: "A blank duration is refused in the pane's formulas",
    formula: (place) => `=TARIFF.BILLTOTAL("spectrotel-va",${guarded(place(withMinutes(null)))})`,
    expected: gives("#N/A"),
  },
  {
    title: "A typed 0 raises no warning in the pane's formulas",
    formula: (place) =>
      `=ISNA(MATCH("Warning",INDEX(TARIFF.BILL("spectrotel-va",${guarded(place(withMinutes(0)))}),0,1),0))`,
    expected: gives(true),
  },
  {
    title: "A sheet of values can tell that its inputs have changed",
    formula: (place) => {
      const flagOf = (rate: number) =>
        raisedFlag({
          inputs: [
            {
              reference: place([
                ["Rate", null],
                ["minute", rate],
              ]),
              cellCount: 4,
            },
          ],
        }).formula.slice(1);
      return `=(${flagOf(0.0002)})=(${flagOf(0.00021)})`;
    },
    expected: gives(false),
  },
  {
    title: "One function takes another's result",
    formula: () => "=TARIFF.PIUSPLIT(1000,TARIFF.PVU(40%,10%))",
    expected: gives([[460, 540]]),
  },
  {
    title: "A tariff can be given as a range",
    formula: (place) => `=TARIFF.QUERYRATE(${place(tariffToRange(findTariff("broadview-de")))},"2022-07-01")`,
    expected: gives(0.001643),
  },
  {
    title: "Date cells count from 1900",
    formula: () => '=TARIFF.DUEDATE("xo-ma",DATE(2023,7,1))',
    expected: gives(45_138),
    cure: "The workbook may use the 1904 date system, in which date cells reach the functions four years early.",
  },
  { title: "A code keeps its leading zero", formula: (place) => `=${place([["0288"]])}`, expected: gives("0288") },
  {
    title: "Text that looks like a formula stays text",
    formula: (place) => `=${place([["=1+1"]])}`,
    expected: gives("=1+1"),
  },
];

export const selfTestChecks = (): Check[] => [...PLATFORM, ...TABLES, ...examples()];
