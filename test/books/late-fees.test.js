import { amounts, ledgerOf, texts } from "./support";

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
