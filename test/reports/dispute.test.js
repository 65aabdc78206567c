// All usage, invoices and companies here are made up. Broadview's originating rate is $0.010318 a minute.
import { carriedTicks } from "../../src/actions/audit/ticks";
import { auditInvoice } from "../../src/audit/audit";
import { auditPage } from "../../src/cli/pages/audit-page";
import { PLAIN } from "../../src/cli/terminal/style";
import { auditReport } from "../../src/reports/audit";
import { disputeLetter, disputeSheet } from "../../src/reports/dispute";
import { letterCautions, letterRefusal } from "../../src/reports/dispute-cautions";
import { overchargesOf, reasonText } from "../../src/reports/dispute-charges";
import { letterFacts, missingFacts } from "../../src/reports/dispute-facts";
import { readCarrierInvoice } from "../../src/tables/carrier-invoice";
import { readRates } from "../../src/tables/rates";
import { readSettings } from "../../src/tables/settings";
import { readUsage } from "../../src/tables/usage/read";
import { TARIFFS } from "../../src/tariffs/catalogue";
import { fromIsoDate } from "../../src/values/calendar";
import { Decimal } from "../../src/values/decimal";

const BILLED_ON = fromIsoDate("2023-08-01");
const SOON = fromIsoDate("2023-08-10");
const FACTS = { from: "Made-up Long Distance; 1 Sample Way", ban: "0288", invoiceNumber: "A-7" };
const tariffOf = (id) => TARIFFS.find((tariff) => tariff.id === id);

/** Each of the customers A and B has 10,000 minutes, which cost $103.18. */
function auditOf(lines, { tariff = tariffOf("broadview-de"), rates, billDate = BILLED_ON } = {}) {
  const settings = readSettings(undefined, billDate ?? undefined);
  const usage = [
    ["Date", "Customer", "Direction", "Jurisdiction", "Minutes"],
    ["2023-07-03", "A", "originating", "intrastate", 10_000],
    ["2023-07-30", "B", "originating", "intrastate", 10_000],
  ];
  const rows = lines.map(([customer, ...figures]) => [customer, "Switched access", ...figures]);
  return auditInvoice({
    tariff,
    settings,
    invoice: readCarrierInvoice([["Customer", "Element", "Quantity", "Rate", "Amount"], ...rows]),
    usage: readUsage(usage, tariff, settings.reading),
    rates: readRates(rates),
  });
}

const RIGHT_B = ["B", 10_000, 0.010318, 103.18];
const TWO_CENTS = [["A", 10_000, 0.02, 200], RIGHT_B];
const letterOf = (audit, typed, charges = overchargesOf(audit)) =>
  disputeLetter(audit, charges, letterFacts(audit, { ...FACTS, ...typed }, SOON));
const wordsOf = (letter) => disputeSheet(letter).rows.flat().join("\n");
const figuresOf = ({ items }) => items.map((item) => [item.billed, item.shouldBe, item.disputed].map(Number));
const cautionsOf = (audit, typed, day = SOON) =>
  letterCautions(audit, overchargesOf(audit), letterFacts(audit, { ...FACTS, ...typed }, day), day);
const withFinding = (audit, change) => ({ ...audit, findings: [{ ...audit.findings[0], ...change }] });

test("a letter gives the notice's facts, and neither shows nor nets off an undercharge", () => {
  const letter = letterOf(auditOf([TWO_CENTS[0], ["B", 10_000, 0.005, 50]]));
  expect(figuresOf(letter)).toEqual([[200, 103.18, 96.82]]);
  expect(letter).toMatchObject({ from: ["Made-up Long Distance", "1 Sample Way"], to: ["Broadview Networks, Inc."] });
  expect(Object.fromEntries(letter.facts)).toMatchObject({
    "Billing account (BAN)": "0288",
    "Invoice number": "A-7",
    "Invoice date": "Aug 1, 2023",
    "Usage period": "Jul 3, 2023 to Jul 30, 2023",
    "Amount disputed": "$96.82",
    "Last day to dispute": "Sep 5, 2023 (Broadview §2.6.3.A)",
  });
  expect(letter.items[0].reasons[0].section).toMatch(/^Broadview §/);
  expect(wordsOf(letter)).not.toMatch(/53\.18|43\.64|0\.005|206\.36|†/);
});

test("the invoice's own details are used until the user types over them", () => {
  const audit = auditOf(TWO_CENTS);
  const read = { ...audit, details: { ...audit.details, ban: "1", number: "2", billedTo: "Made-up Co" } };
  expect(letterFacts(read, { ban: "9", from: undefined }, SOON)).toMatchObject({
    ban: "9",
    invoiceNumber: "2",
    from: "Made-up Co",
  });
});

test("a line with two errors is billed once, and each error may be disputed alone", () => {
  const audit = auditOf([["A", 15_000, 0.02, 300], RIGHT_B]);
  const letter = letterOf(audit);
  expect(figuresOf(letter)).toEqual([[300, 103.18, 196.82]]);
  // 5,000 minutes at $0.010318, and 15,000 at the $0.009682 above it.
  expect(letter.items[0].reasons.map(({ text }) => /\$[\d.]+/.exec(text)[0])).toEqual(["$51.59", "$145.23"]);
  expect(
    disputeSheet(letter)
      .rows.flat()
      .filter((cell) => cell === 300),
  ).toHaveLength(1);
  const rate = overchargesOf(audit).filter(({ title }) => title === "Wrong rate");
  expect(figuresOf(letterOf(audit, {}, rate))).toEqual([[300, 154.77, 145.23]]);
});

test("an error in the sender's favor on the same line is told to the sender alone", () => {
  const audit = auditOf([["A", 5_000, 0.02, 100], RIGHT_B]);
  // 5,000 minutes at $0.010318 are $51.59.
  expect(figuresOf(letterOf(audit))).toEqual([[100, 51.59, 48.41]]);
  expect(wordsOf(letterOf(audit))).not.toMatch(/103\.18|10,000/);
  expect(cautionsOf(audit).map(({ text }) => text)).toContainEqual(
    expect.stringContaining("undercharge on invoice row 2"),
  );
});

test("no more is disputed on a line than it bills", () => {
  const audit = auditOf([["A", 20_000, 0.001, 20], RIGHT_B]);
  const refusal = letterRefusal(audit, overchargesOf(audit), letterFacts(audit, FACTS, SOON), {});
  expect(refusal).toMatch(/\$103\.18 on invoice row 2, where only \$20\.00/);
});

describe("what an item cites", () => {
  const sectionOf = (audit) => letterOf(audit).items[0].reasons[0].section;

  test("is the agreed rate, and never a row of the sender's rates", () => {
    const rates = [
      ["Element", "Per", "Rate", "Jurisdiction", "From"],
      ["Switched access", "minute", 0.02, "intrastate", "2022-01-01"],
      ["Switched access", "minute", 0.008, "intrastate", "2023-01-01"],
    ];
    const audit = auditOf([TWO_CENTS[0], ["B", 10_000, 0.008, 80]], { rates });
    expect(figuresOf(letterOf(audit))).toEqual([[200, 80, 120]]);
    expect(sectionOf(audit)).toBe("The agreed rate");
    expect(JSON.stringify(letterOf(audit).items)).not.toMatch(/your|row \d/i);
  });

  test("is the dispute clause where the audit has no section, and no section where the tariff has no clause", () => {
    const lines = [["A", 10_000, 0.010318, 103.18], RIGHT_B, ["C", 100, 0.5, 50]];
    const bare = (audit) => withFinding(audit, { source: "", lines: [] });
    expect(sectionOf(bare(auditOf(lines)))).toBe("Disputed under Broadview §2.6.3.A");
    const audit = bare(auditOf(lines, { tariff: { ...tariffOf("broadview-de"), dispute: undefined } }));
    expect(wordsOf(letterOf(audit))).not.toMatch(/§|Last day/);
  });

  test("has no dagger, of which the sender is told", () => {
    const audit = withFinding(auditOf(TWO_CENTS), { source: "Broadview §9.1 †, undated", lines: [] });
    expect(sectionOf(audit)).toBe("Broadview §9.1");
    expect(cautionsOf(audit)).toEqual([{ text: expect.stringMatching(/invoice row 2 rests on a reading †/) }]);
  });
});

test.each([
  ["Billed at $2, an earlier rate (row 3 of your rates). It is $1.", "Billed at $2, an earlier rate. It is $1."],
  ["Neither the tariff nor your rates give this †.", "Neither the tariff nor the agreed rates give this."],
  ["It was paid on time. See Payments row 4. Add a rate.", "It was paid on time."],
  ["Row 9 charges again what row 2 charges.", "Row 9 charges again what row 2 charges."],
])("%s is put to the carrier in the sender's voice", (text, said) => expect(reasonText({ text })).toBe(said));

test.each([
  ["broadview-de", ["account number", "bill date"]],
  ["conversent-ri", ["account number", "invoice number", "bill date"]],
  ["mettel-ny", []],
  ["spectrotel-va", []],
  ["xo-ma", ["account number", "trouble ticket number"]],
])("a notice under %s needs the sender and %j", (id, needed) => {
  const audit = auditOf(TWO_CENTS, { tariff: tariffOf(id), billDate: null });
  expect(missingFacts(audit, letterFacts(audit, { from: " ; " }, SOON))).toEqual(["sender", ...needed]);
});

test("only MetTel's letter asks for a review, and none says what was paid unless the sender does", () => {
  const lines = [["C", 100, 0.5, 50]];
  const words = (id, typed) => wordsOf(letterOf(auditOf(lines, { tariff: tariffOf(id) }), typed));
  expect(words("mettel-ny")).toMatch(/review .* under MetTel §2\.7/);
  expect(words("xo-ma")).not.toMatch(/review|withhold|paid/);
  expect(words("xo-ma", { payment: "withheld" })).toMatch(/withholding .* paying the undisputed/);
  expect(words("xo-ma", { payment: "paid" })).toMatch(/We have paid.*refund/s);
});

test("the sender is told from the day after each deadline, even of a letter that is dated earlier", () => {
  const isLate = (audit, typed, day) => cautionsOf(audit, typed, fromIsoDate(day)).some(({ isGrave }) => isGrave);
  const broadview = auditOf(TWO_CENTS);
  expect(["2023-09-05", "2023-09-06"].map((day) => isLate(broadview, { date: SOON }, day))).toEqual([false, true]);
  // Conversent's bill is due on the last day of its month.
  const conversent = auditOf([["C", 100, 0.5, 50]], { tariff: tariffOf("conversent-ri") });
  expect(["2023-08-31", "2023-09-01"].map((day) => isLate(conversent, { payment: "withheld" }, day))).toEqual([
    false,
    true,
  ]);
  expect(isLate(conversent, { payment: "paid" }, "2023-09-01")).toBe(false);
});

test("a line above a ceiling is numbered after the findings, and disputed for its excess", () => {
  const audit = auditOf(TWO_CENTS);
  const line = {
    row: 9,
    element: "Query",
    quantity: new Decimal(1000),
    rate: new Decimal("0.004"),
    amount: new Decimal(4),
  };
  const aboveCeiling = {
    rate: new Decimal("0.0002"),
    excess: new Decimal("3.8"),
    text: "Too high.",
    source: "47 CFR 51.907(k) ‡",
  };
  const unverified = [
    { line: { ...line, row: 8, element: "Tax" }, why: "" },
    { line, why: "", aboveCeiling },
  ];
  const above = { ...audit, unverified };
  const letter = letterOf(above);
  expect(figuresOf(letter)[1]).toEqual([4, 0.2, 3.8]);
  expect(letter.items[1].reasons[0].section).toBe("47 CFR 51.907(k)");
  expect(wordsOf(letter)).not.toMatch(/Tax|‡/);
  expect(cautionsOf(above).at(-1).text).toMatch(/row 9 rests on a rule that is recalled/);
  expect(auditPage(above, PLAIN)).toMatch(/Above a federal ceiling.*\n\n2\. at least \$3\.80 over, invoice row 9\n/);
});

test("thousands of rows are given as runs, or else in full at the end", () => {
  const audit = auditOf(TWO_CENTS);
  const every = (step) => withFinding(audit, { rows: Array.from({ length: 9000 }, (_, at) => 2 + at * step) });
  expect(letterOf(every(1))).toMatchObject({ items: [{ rows: "2-9001" }], rowLists: [] });
  const { items, rowLists } = letterOf(every(2));
  expect(items[0].rows).toBe("2, 4, 6, 8, 10, 12 and 8,994 more");
  expect(rowLists[0].paragraphs.join(" ").split(", ")).toHaveLength(9000);
  expect(auditReport(every(2))[0].rows[4][4]).toBe(items[0].rows);
});

test("the audit's own sheet has rows as tall as its details", () => {
  const [{ styles }] = auditReport(withFinding(auditOf(TWO_CENTS), { text: "Nine long ".repeat(70) }));
  // Ten lines of 70 characters, at 15 points each.
  expect(styles).toContainEqual({ at: "A5:A5", rowHeight: 150 });
});

describe("a tick", () => {
  const charge = (number, row, amount) => ({
    number,
    title: "Not owed",
    element: "Port",
    scope: "",
    rows: [row],
    billed: { amount },
  });
  const before = [charge(1, 2, 10), charge(2, 3, 20)];
  test.each([
    ["follows a line that has moved", [charge(1, 2, 5), charge(2, 3, 10), charge(3, 4, 20)], [3]],
    ["stays on a line that was edited", [charge(1, 2, 10), charge(2, 3, 25)], [2]],
    ["does not pass to a line that took its row", [charge(1, 3, 10)], []],
  ])("%s", (_, after, numbers) => expect([...carriedTicks(before, new Set([2]), after)]).toEqual(numbers));
});
