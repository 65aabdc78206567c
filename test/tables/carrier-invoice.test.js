// All of these invoices are made up.
import { readCarrierInvoice } from "../../src/tables/carrier-invoice";
import { scopeInWords } from "../../src/tables/invoice/words";
import { readSettings } from "../../src/tables/settings";
import { isoDate } from "../../src/values/calendar";
import { refusal } from "../billing/support";

const figures = ({ lines }) =>
  lines.map(({ element, quantity, rate, amount }) => [
    element,
    ...[quantity, rate, amount].map((one) => one?.toNumber()),
  ]);
const LINE = ["Orig access", 100_000, 0.065, 6500];
const HEADER = ["Description", "Quantity", "Rate", "Amount"];
const withSettings = (...rows) => readSettings([["Setting", "Value"], ...rows]).reading;

test.each([
  "Rate Category,Billed MOU,Tariff Rate,Amt Billed",
  "Chg Desc,Vol,Tariff,Ext Amt",
  "Service Description,Units,Price/Unit,Extended Price",
  "Line Item,Access Minutes,Rate/Min,Total Charges",
  "Particulars,Usage Qty,Rate ($),Amount ($)",
  "Usage Type,Mins,Per Min,Cost",
  "Charge,Minutes,Unit Cost,Amount",
  "USOC Description,Zork,Blee,Current Charges",
])("the header %s is read", (header) => expect(figures(readCarrierInvoice([header.split(","), LINE]))).toEqual([LINE]));

test("a header may take two rows, and a later part of the invoice may have its own", () => {
  const grid = [
    ["Rate", "Billed", "Unit", "Amount"],
    ["Element", "Minutes", "Rate", "Billed"],
    LINE,
    ["Amount", "Circuit", "Description"],
    [298.56, "101/T1", "Port"],
  ];
  expect(figures(readCarrierInvoice(grid))).toEqual([LINE, ["Port", undefined, undefined, 298.56]]);
});

test("of two columns of minutes, the one that multiplies out is the quantity", () => {
  const grid = [
    ["Description", "Minutes", "Intrastate MOU", "Rate", "Amount"],
    ["Orig access", 125_000, ...LINE.slice(1)],
  ];
  expect(readCarrierInvoice(grid)).toMatchObject({ warnings: [] });
  expect(figures(readCarrierInvoice(grid))).toEqual([LINE]);
});

test("lines need no description where they have a quantity and a rate", () => {
  const { lines } = readCarrierInvoice([
    ["Juris", "O/T", "MOU", "Rate", "Amt"],
    ["INTRA", "O", 10, 0.5, 5],
  ]);
  expect(lines).toMatchObject([{ jurisdiction: "intrastate", direction: "originating" }]);
});

test("figures may carry their units, and a minus after them", () => {
  const { lines } = readCarrierInvoice([HEADER, ["A", "1,000 MOU", "$0.05/min", "50.00-"], ["B", 1, "ICB", "N/C"]]);
  expect(figures({ lines })).toEqual([
    ["A", 1000, 0.05, -50],
    ["B", 1, undefined, 0],
  ]);
  expect(lines[0].unit).toBe("minute");
});

describe("a setting", () => {
  const grid = [["Made-up Telephone", "Page 1"], ["Was", "Menge", "Preis", "Soll"], LINE];

  test.each([
    ["Soll", "Was"],
    [4, 1],
  ])("names a column as %s", (amount, element) => {
    const options = withSettings(["Invoice Amount column", amount], ["invoice element column", element]);
    expect(figures(readCarrierInvoice(grid, options))).toEqual([LINE]);
  });

  test("is the cure that a refusal gives", () => {
    expect(() => readCarrierInvoice(grid)).toThrow(
      refusal("#VALUE!", /"Was, Menge, Preis, Soll".*Invoice Amount column/),
    );
  });

  test("leaves a column unread, and is a warning where it names none of the invoice's", () => {
    const invoice = readCarrierInvoice(
      [HEADER, LINE],
      withSettings(["Invoice Rate column", "none"], ["Invoice Miles column", "Km"]),
    );
    expect(figures(invoice)).toEqual([["Orig access", 100_000, undefined, 6500]]);
    expect(invoice.warnings).toMatchObject([{ text: expect.stringContaining('names "Km"') }]);
  });
});

test.each([
  [
    [
      ["BAN:", "804-555", null, "Invoice No.", "A-7"],
      ["Bill Date", 45139, "Usage Period", "07/01/2023", "07/31/2023"],
    ],
  ],
  [[["Account Number: 804-555   Invoice #A-7"], ["Invoice date: August 1, 2023"], ["Access usage for July 2023"]]],
  [
    [
      ["Billing Account", "Invoice Number", "Due Date", "Statement Date", "Billing Period"],
      ["804-555", "A-7", "8/31/23", "8/1/23", "Jul 2023"],
    ],
  ],
])("the account's details are read from %j", (above) => {
  const { ban, number, billDate, period } = readCarrierInvoice([...above, HEADER, LINE]).details;
  expect([ban, number, ...[billDate, period.first, period.last].map(isoDate)]).toEqual([
    "804-555",
    "A-7",
    "2023-08-01",
    "2023-07-01",
    "2023-07-31",
  ]);
});

test("the details may be columns of their own", () => {
  const grid = [
    ["BAN", "Invoice No", "Bill Date", ...HEADER],
    ["804-555", "A-7", "2023-08-01", ...LINE],
  ];
  expect(readCarrierInvoice(grid)).toMatchObject({
    details: { ban: "804-555", number: "A-7", billDate: 45139 },
    lines: [{ period: undefined }],
  });
});

describe("groups", () => {
  const GROUPED = [
    HEADER,
    ["End Office: RCMDVA01"],
    ["Intrastate"],
    ["Switching", 100, 0.1, 10],
    ["Transport", 100, 0.2, 20],
    ["Total intrastate", null, null, 30],
    ["Interstate"],
    ["Switching", 50, 0.1, 5],
    ["Office total", null, null, 35],
    ["NRFLVA02DS0 - Norfolk", null, null, 7],
    ["Switching", 30, 0.1, 3],
    ["Transport", 20, 0.2, 4],
    [null, null, null, 7],
    ["Invoice No: A-7", "Bill date: 8/1/2023"],
    HEADER,
    ["Prior period - May 2023"],
    ["Switching", 10, 0.1, 1],
    ["TOTAL CURRENT CHARGES", null, null, 43],
    ["Please remit to PO Box 1"],
  ];

  test.each([null, "", 0])("give their lines an office, a jurisdiction and a period, with %j for a blank", (blank) => {
    const { lines, warnings } = readCarrierInvoice(GROUPED.map((row) => HEADER.map((_, at) => row[at] ?? blank)));
    expect(
      lines.map(({ row, endOffice, jurisdiction, period }) => [
        row,
        endOffice,
        jurisdiction,
        period && isoDate(period.first),
      ]),
    ).toEqual([
      [4, "RCMDVA01", "intrastate", undefined],
      [5, "RCMDVA01", "intrastate", undefined],
      [8, "RCMDVA01", "interstate", undefined],
      [11, "NRFLVA02DS0", undefined, undefined],
      [12, "NRFLVA02DS0", undefined, undefined],
      [17, undefined, undefined, "2023-05-01"],
    ]);
    expect(warnings).toEqual([]);
  });

  test("are accounted for, row by row", () => {
    expect(readCarrierInvoice(GROUPED).assumptions).toEqual([
      "Invoice rows 2, 3, 7, 10, 14, 16 and 19 are read as headings or notes.",
      "Invoice rows 6, 9, 13 and 18 are skipped as totals rows.",
    ]);
  });

  test("may have their label on the first line alone", () => {
    const grid = [
      ["Office", ...HEADER],
      ["A", ...LINE],
      [null, ...LINE],
      ["B", ...LINE],
      [null, ...LINE],
    ];
    expect(readCarrierInvoice(grid).lines.map(({ endOffice }) => endOffice)).toEqual(["A", "A", "B", "B"]);
  });

  test("may have a subtotal with a rate, unless every line is called a total", () => {
    const named = (...names) =>
      readCarrierInvoice([HEADER, ...names.map((name) => [name, ...LINE.slice(1)])]).lines.length;
    expect([named("Access", "Total access"), named("Total east", "Total west")]).toEqual([1, 2]);
  });

  test("do not take in a fee that happens to equal the line under it", () => {
    expect(
      readCarrierInvoice([HEADER, ["Returned check", null, null, 20], ["Transport", 20_000, 0.001, 20]]).lines,
    ).toHaveLength(2);
  });
});

test.each([
  ["INTRA ORG SW ACC", { jurisdiction: "intrastate", direction: "originating" }],
  ["InterLATA term", { direction: "terminating" }],
  ["Orig & Term, inter/intra", {}],
  ["Orig TST Term", { direction: "originating" }],
  ["Transport termination", {}],
  ["Non-toll-free, non-VoIP intrastate", { traffic: "non-8YY", jurisdiction: "intrastate" }],
  ["800 Toll VoIP-PSTN", { traffic: "8YY", jurisdiction: "intrastate VoIP" }],
])("%s names %j", (words, scope) => expect(scopeInWords(words)).toEqual(scope));
