import { auditInvoice } from "../../src/audit/audit";
import { forgetWorkings } from "../../src/billing/line";
import { Room } from "../../src/billing/room";
import { Pricer } from "../../src/books/month/pricing";
import { billFrom, ratesArgument, settingsArgument, usageArgument } from "../../src/functions/bill-inputs";
import { readCarrierInvoice } from "../../src/tables/carrier-invoice";
import { namesIn } from "../../src/tables/reading-options";
import { builtInTariff } from "../../src/tariffs/catalogue";
import { directMinutes, TOTALS_HEADER } from "../support/totals";
import { refusal, table, totals } from "./support";

// Broadview's originating rate is $0.010318 a minute, so each of these rows makes one line.
const tariff = builtInTariff("broadview-de");
const [settings, rates] = [settingsArgument(null), ratesArgument(null)];
const usageOf = (...minutes) => totals(...minutes.map((Minutes, at) => ({ Customer: `C${at}`, Minutes })));
const THREE = usageOf(1000, 500, 2000);
const usage = usageArgument(tariff, THREE, settings);

/** The heap in which some work has room for so many lines. */
const heapFor = (work, lines) => lines / new Room(work, 1).lines;

describe("a line", () => {
  test("works out the same quantity and steps again, once they have been let go of", () => {
    const { lines } = billFrom(tariff, THREE, settings, rates);
    const [steps, parts] = [lines[1].steps(), lines[1].parts];
    expect(lines[1].parts).toBe(parts);
    forgetWorkings(lines);
    expect(lines[1].parts).not.toBe(parts);
    expect(lines[1].steps()).toEqual(steps);
    expect(lines.map(({ quantity, amount }) => `${quantity} ${amount}`)).toEqual([
      "1000 10.32",
      "500 5.16",
      "2000 20.64",
    ]);
  });

  test("keeps a quantity exact that has more digits than a number", () => {
    const rows = [...Array(11).fill(999_999_999.00001), 0.000001].map((minutes, at) =>
      directMinutes(`2023-08-${at + 10}`, "A", minutes),
    );
    const [line] = billFrom(builtInTariff("spectrotel-va"), [TOTALS_HEADER, ...rows], settings, rates).lines;
    // 10,999,999,989.000111 × $0.012328 is $135,607,999.8644.
    expect([line.millionths, line.cents]).toEqual([10_999_999_989_000_111n, 13_560_799_986n]);
  });
});

describe("past the lines that there is memory for", () => {
  test.each([
    ["bill", 6_000_000, 12_000_000],
    ["cells", 1_400_000, 2_800_000],
    ["close", 700_000, 1_400_000],
    ["audit", 200_000, 400_000],
  ])("the limit of %s is %d, and %d in a heap of about 4 GB", (work, usual, larger) => {
    expect([new Room(work).lines, new Room(work, 4.047).lines]).toEqual([usual, larger]);
  });

  test("a bill is refused, and one that just fits is made", () => {
    const bill = (lines) => billFrom(tariff, THREE, settings, rates, new Room("bill", heapFor("bill", lines)));
    expect(bill(3).total.toFixed()).toBe("36.12");
    expect(() => bill(2)).toThrow(refusal("#VALUE!", /more than 2 lines.*End office columns.*max-old-space-size=2048/));
  });

  test("a month is refused, while a closed one is still priced again", () => {
    const pricer = new Pricer(tariff, settings, rates, namesIn(usage.groups), heapFor("close", 2));
    expect(() => pricer.bill(usage, () => 45_200)).toThrow(/more than 2 lines.*several sets of books/);
    expect(pricer.billKept(usage.groups, () => 45_200).total.toFixed()).toBe("36.12");
  });

  const audit = (lines, given) => {
    const line = { Element: "Switched access", Quantity: 500, Rate: 0.010318, Amount: 5.16 };
    const invoice = readCarrierInvoice(table(...Array(lines).fill(line)), settings.reading);
    return auditInvoice({ tariff, invoice, usage, settings, rates, heapGb: heapFor("audit", 2), ...given });
  };

  test("an audit is refused, for the bill or for the invoice", () => {
    expect(() => audit(1)).toThrow(/^The bill has more than 2 lines.*an audit/);
    expect(() => audit(3, { customer: "C1" })).toThrow(/^The invoice has more than 2 lines/);
  });

  test("one customer of the same usage is audited", () => {
    const { findings, expected } = audit(1, { customer: "C1" });
    expect([findings, expected.toFixed()]).toEqual([[], "5.16"]);
  });
});
