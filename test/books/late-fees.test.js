import fc from "fast-check";
import { totalOf } from "../../src/books/account";
import { ofKind } from "../../src/books/entry";
import { buildLedger } from "../../src/books/ledger";
import { readMonth } from "../../src/books/month-inputs";
import { findTariff, TARIFFS } from "../../src/tariffs/catalogue";
import { addMonths, fromIsoDate } from "../../src/values/calendar";
import { sum } from "../../src/values/decimal";
import { amounts, ledgerOf, monthArguments, texts } from "./support";

const owes = (Unpaid, more) => ({ "Bill date": "2023-07-01", Unpaid, ...more });
const paid = (Received, Amount) => ({ Received, Amount });

describe("the late fee on a bill of 1 July, as invoiced on 1 August", () => {
  test.each([
    ["Spectrotel charges nothing for payment on the due date", "spectrotel", [paid("2023-07-21", 1000)], []],
    ["Spectrotel charges 1.5% for payment a day later", "spectrotel", [paid("2023-07-22", 1000)], [15]],
    ["only the part that was not paid in time bears a fee", "spectrotel", [paid("2023-07-10", 600)], [6]],
    ["XO charges 1.5% once the 30 days are over", "xo", [], [15]],
    ["Broadview charges for the interval that has begun", "broadview", [], [15]],
    // 1000 × 1.5% × 1 / 30
    ["Conversent charges for the one day since the month's end", "conversent", [], [0.5]],
    ["MetTel charges nothing for a late payment that comes by the next bill", "mettel", [paid("2023-08-01", 1000)], []],
    ["MetTel charges 1.5% of what is unpaid at the next bill", "mettel", [paid("2023-07-30", 200)], [12]],
    ["MetTel charges at least $5", "mettel", [paid("2023-07-30", 990)], [5]],
  ])("%s", (_, tariff, payments, fees) => {
    expect(amounts(ledgerOf(tariff, { balances: [owes(1000)], payments }), "late fee")).toEqual(fees);
  });

  test("two late part payments bear one fee, rounded once", () => {
    // 1.5% of 100.30 is 1.5045 and of 200.60 is 3.009.
    const payments = [paid("2023-07-25", 100.3), paid("2023-07-28", 100.3)];
    expect(amounts(ledgerOf("spectrotel", { balances: [owes(200.6)], payments }), "late fee")).toEqual([3.01]);
  });

  test("Spectrotel leaves local tax out of the late sum, and XO does not", () => {
    const given = { balances: [owes(1000, { "Of which local tax": 60 })], payments: [paid("2023-07-10", 600)] };
    expect(amounts(ledgerOf("spectrotel", given), "late fee")).toEqual([5.1]);
    expect(amounts(ledgerOf("xo", given), "late fee")).toEqual([6]);
  });

  test("a government account is spared where the filing says so", () => {
    const given = { balances: [owes(1000)], customers: [{ Status: "government" }] };
    expect(amounts(ledgerOf("mettel", given), "late fee")).toEqual([]);
    expect(amounts(ledgerOf("xo", given), "late fee")).toEqual([15]);
  });

  test("a disputed balance is paid last, and under Broadview bears no fee", () => {
    const balances = [owes(400, { "Bill date": "2023-06-01", Status: "disputed" }), owes(1000)];
    expect(amounts(ledgerOf("broadview", { balances, payments: [paid("2023-07-15", 1000)] }), "late fee")).toEqual([]);
  });

  test("a credit from an earlier invoice pays a balance in time", () => {
    const balances = [owes(1000, { "Bill date": "2023-06-25" }), owes(-400)];
    const ledger = ledgerOf("xo", { balances });
    expect(amounts(ledger, "late fee")).toEqual([9]);
    expect(amounts(ledger, "amount due")).toEqual([609]);
  });

  test("a payment after the bill date is not counted, and a note says so", () => {
    const ledger = ledgerOf("xo", { balances: [owes(1000)], payments: [paid("2023-08-02", 1000)] });
    expect(amounts(ledger, "amount due")).toEqual([1015]);
    expect(texts(ledger, "month note")).toContainEqual(expect.stringMatching(/Payments row 2 is after the bill date/));
  });

  test("a fee is given back when the payment turns out to have come in time", () => {
    const balances = [owes(1000, { "Bill date": "2023-06-01", "Fees billed through": "2023-07-02" })];
    expect(amounts(ledgerOf("xo", { balances, payments: [paid("2023-06-20", 1000)] }), "late fee")).toEqual([-15]);
  });
});

/** Invoices on the first of each month from August, each taking over the balances that the last one left. */
function invoicesInARow(tariff, unpaid, paymentsByMonth) {
  let balances = [owes(unpaid)];
  return paymentsByMonth.map((payments, index) => {
    const month = addMonths(fromIsoDate("2023-07-01"), index);
    const given = { balances, payments, billDate: addMonths(month, 1), customers: [{}] };
    const [, , bill, settings, , , paymentRows, balanceRows, , customers] = monthArguments(tariff, given);
    const grids = { bill, settings, payments: paymentRows ?? undefined, balances: balanceRows ?? undefined, customers };
    const [invoice] = buildLedger(readMonth(findTariff(tariff), month, grids)).invoices;
    balances = invoice.carried.map(({ billDate, unpaid, lateFees, feesThrough }) => ({
      "Bill date": billDate,
      Unpaid: unpaid.toNumber(),
      "Of which late fees": lateFees.toNumber(),
      "Fees billed through": feesThrough,
    }));
    return invoice;
  });
}

const total = ({ entries }, kind) => totalOf(ofKind(entries, kind));

describe("$1,000 that stays unpaid over four invoices", () => {
  test.each([
    ["Spectrotel charges once", "spectrotel", [15, 0, 0, 0]],
    ["Broadview charges for two intervals and stops", "broadview", [15, 15, 0, 0]],
    // 1, 31, 30 and 31 days at 50 cents a day
    ["Conversent charges by the day, and not on its own fees", "conversent", [0.5, 15.5, 15, 15.5]],
    // 1.5% of 1000, 1015, 1030.23 and 1045.68
    ["MetTel charges on the balance with its fees", "mettel", [15, 15.23, 15.45, 15.69]],
  ])("%s", (_, tariff, fees) => {
    const invoices = invoicesInARow(tariff, 1000, [[], [], [], []]);
    expect(invoices.map((invoice) => total(invoice, "late fee").toNumber())).toEqual(fees);
  });
});

test("what a month carries forward adds up to its amount due, and is the next month's previous balance", () => {
  const cents = fc.integer({ min: 1, max: 200_000 }).map((count) => count / 100);
  const month = fc.array(fc.record({ day: fc.integer({ min: 1, max: 27 }), amount: cents }), { maxLength: 3 });
  const tariffs = fc.constantFrom(...TARIFFS.map(({ id }) => id));
  fc.assert(
    fc.property(tariffs, cents, fc.tuple(month, month, month), (tariff, unpaid, months) => {
      const payments = months.map((rows, index) =>
        rows.map(({ day, amount }) => paid(addMonths(fromIsoDate("2023-07-01"), index) + day, amount)),
      );
      const invoices = invoicesInARow(tariff, unpaid, payments);
      invoices.forEach((invoice, index) => {
        const due = total(invoice, "amount due").toFixed(2);
        expect(sum(invoice.carried.map((balance) => balance.unpaid)).toFixed(2)).toBe(due);
        expect(ofKind(invoice.entries, "incomplete")).toEqual([]);
        expect(total(invoice, "late fee").gte(0)).toBe(true);
        if (invoices[index + 1]) expect(total(invoices[index + 1], "previous balance").toFixed(2)).toBe(due);
      });
    }),
    { seed: 2023, numRuns: 60 },
  );
});
