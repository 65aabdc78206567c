// July's invoice is 202307-001, of 1 August. Each expected fee is worked out beside it from the filing's rate.
import { readPayments } from "../../src/books/tables/accounts";
import { column, figures, MemoryBooks, sectionLines } from "./memory";

const paid = (Received, Amount, more) => ({ Received, Amount, ...more });
const JULY = "202307-001";

describe("$1,000 that stays unpaid over four more invoices", () => {
  test.each([
    ["Spectrotel charges once", "spectrotel", [15, 0, 0, 0]],
    ["XO charges once", "xo", [15, 0, 0, 0]],
    ["Broadview charges for two intervals and stops", "broadview", [15, 15, 0, 0]],
    // Due 31 August, then 1, 30, 31 and 30 days at 50 cents a day.
    ["Conversent charges by the day, and not on its own fees", "conversent", [0.5, 15, 15.5, 15]],
    // 1.5% of 1000, 1015, 1030.23 and 1045.68
    ["MetTel charges on the balance with its fees", "mettel", [15, 15.23, 15.45, 15.69]],
  ])("%s", async (_, tariff, fees) => {
    const [, ...later] = await new MemoryBooks(tariff).months(1000, [], [], [], []);
    expect(column(later, "lateFee")).toEqual(fees);
  });
});

describe("a payment", () => {
  const withJune = (...payments) =>
    new MemoryBooks("spectrotel", { balances: [{ "Bill date": "2023-07-01", Unpaid: 400 }], payments });

  test("that names July's invoice pays that, and causes no fee there", async () => {
    const books = withJune(paid("2023-08-10", 1006, { Invoice: JULY }));
    // 1.5% of June's 400, once.
    expect(column(await books.months(1000, []), "lateFee")).toEqual([6, 0]);
    expect(books.aging("2023-09-01").customers[0].days31to60.toNumber()).toBe(400);
  });

  test("that names none pays the oldest balance", async () => {
    // 400 goes to June. Of July's 1,000 and its fee of 6, 400 is left, of which 394 bears a fee.
    expect(column(await withJune(paid("2023-08-10", 1006)).months(1000, []), "lateFee")).toEqual([6, 5.91]);
  });

  test("of more than its invoice goes on to the oldest balance, and then to the next invoice", async () => {
    const books = withJune(paid("2023-08-10", 1500, { Invoice: " 202307 001" }));
    const [, august, september] = await books.months(1000, 50, 100);
    expect([august.amountDue, september.amountDue, september.lateFee]).toEqual([-44, 56, 0]);
  });

  test("may name its customer by BAN, by name, or by the invoice alone", async () => {
    const customers = [
      { Name: "Alpha", Address: "1 Road", BAN: "804-77" },
      { Customer: "B", Name: "Beta", Address: "2 Road" },
    ];
    const books = new MemoryBooks("xo", { customers });
    await books.close(1000);
    books.add(
      "payments",
      paid("2023-08-02", 1, { Customer: "804 77" }),
      paid("2023-08-02", 20, { Customer: "ALPHA" }),
      paid("2023-08-02", 300, { Customer: "", Invoice: JULY }),
    );
    expect(books.draft().invoices.map((invoice) => [invoice.customer, figures(invoice).payments])).toEqual([
      ["A", -321],
    ]);
  });

  test("that names an invoice which the customer does not have is a warning", async () => {
    const books = new MemoryBooks("xo", { payments: [paid("2023-08-02", 10, { Invoice: "202307-009" })] });
    await books.close(1000);
    expect(books.draft(1).warnings.map(({ text }) => text)).toEqual([
      expect.stringMatching(/Payments row 2 names the invoice "202307-009"/),
    ]);
  });

  test.each(["spectrotel", "mettel"])(
    "that is entered late, but came in time, brings %s's fee back",
    async (tariff) => {
      const books = new MemoryBooks(tariff);
      await books.months(1000, []);
      books.add("payments", paid("2023-08-15", 1000));
      expect(await books.months([])).toMatchObject([{ payments: -1000, lateFee: -15, amountDue: 0 }]);
    },
  );

  test("that is edited after an invoice showed it is put right, with a warning", async () => {
    const books = new MemoryBooks("xo");
    const row = books.add("payments", paid("2023-08-02", 1100));
    await books.months(1000, []);
    row.Amount = 1000;
    const draft = await books.close(1);
    expect(figures(draft.invoices[0])).toMatchObject({ previousBalance: -100, payments: 100, amountDue: 1 });
    expect(draft.warnings[0].text).toMatch(/invoice 202308-001 showed "Received 2023-08-02" at -\$1,100.00/);
  });

  test("twice on one day for one amount is two payments", async () => {
    const books = new MemoryBooks("xo", { payments: [paid("2023-08-02", 500)] });
    await books.months(1000, []);
    books.add("payments", paid("2023-08-02", 500));
    expect(await books.months([])).toMatchObject([{ payments: -500, amountDue: 0 }]);
  });
});

describe("a returned check", () => {
  test.each([
    ["spectrotel", 15],
    ["xo", 15],
    ["broadview", 30], // Two intervals have begun by 1 October.
    ["conversent", 15.5], // 31 days
    ["mettel", 30.23], // 15 for 1 September, and 1.5% of 1,015
  ])("under %s is undone untaxed, and its balance bears the fee from the first", async (tariff, lateFee) => {
    const books = new MemoryBooks(tariff);
    const row = books.add("payments", paid("2023-08-15", 1000));
    await books.months(1000, []);
    row.Returned = "2023-09-04";
    books.add("taxes", { Tax: "State", Percent: 0.05 });
    expect(await books.months([])).toMatchObject([{ payments: 1000, lateFee, taxes: 0, otherCharges: 0 }]);
  });

  test("is shown with its return, and the filed charge is offered", async () => {
    const books = new MemoryBooks("conversent", { payments: [paid("2023-08-15", 1000, { Returned: "2023-08-20" })] });
    await books.close(1000);
    const { notes } = await books.close();
    expect(sectionLines(books.document("2023-08"), "Payments").map(([, amount]) => amount)).toEqual([-1000, 1000]);
    expect(notes).toContainEqual(expect.stringMatching(/allows \$25.00 for a returned check, which is not added/));
  });
});

describe("a dispute of all July's $1,000, of which nothing is paid", () => {
  /** The fees on the invoices of 1 September to 1 December. */
  async function fees(tariff, dispute) {
    const books = new MemoryBooks(tariff, { disputes: [{ Invoice: JULY, Amount: 1000, ...dispute }] });
    return (await books.months(1000, [], [], [], [])).slice(1).map((invoice) => invoice?.lateFee ?? 0);
  }

  test.each([
    ["broadview", [0, 0, 0, 0]],
    // Billed again on 1 November, and due on the 21st.
    ["spectrotel", [0, 0, 0, 15]],
    ["xo", [0, 0, 15, 0]],
    // 15, 15.23 and 15.45, then 15.69
    ["mettel", [0, 0, 45.68, 15.69]],
    // 62 days from 31 August, then 30
    ["conversent", [0, 0, 31, 15]],
  ])("opened in time and lost on 10 October, under %s", async (tariff, expected) => {
    expect(await fees(tariff, { Opened: "2023-08-10", Resolved: "2023-10-10" })).toEqual(expected);
  });

  test.each([
    ["broadview", [15, -15, 0, 0]],
    ["spectrotel", [15, 0, -15, 0]],
    ["xo", [15, 0, -15, 0]],
    // The fee of 15 is itself overdue on 1 October, and bears the least fee.
    ["mettel", [15, 5, -20, 0]],
    // Disputed after the due date, so the fee runs on until the customer wins.
    ["conversent", [0.5, 15, -15.5, 0]],
  ])("opened after a fee was billed, and won on 10 October, under %s", async (tariff, expected) => {
    expect(await fees(tariff, { Opened: "2023-09-03", Resolved: "2023-10-10", Credited: 1000 })).toEqual(expected);
  });

  test("what is won comes off that invoice, and only the rest is late", async () => {
    const disputes = [{ Invoice: JULY, Amount: 400, Opened: "2023-08-10", Resolved: "2023-09-10", Credited: 300 }];
    const books = new MemoryBooks("xo", { disputes, payments: [paid("2023-08-10", 600), paid("2023-09-05", 50)] });
    const [, august, september] = await books.months(1000, 50, []);
    expect([august.lateFee, september.adjustments, september.lateFee, september.amountDue]).toEqual([
      0, -300, 1.5, 101.5,
    ]);
    expect(books.aging("2023-09-05").total.disputed.toNumber()).toBe(400);
  });

  test("Spectrotel's invoice says what it bills again, and aging counts from that", async () => {
    const books = new MemoryBooks("spectrotel", {
      disputes: [{ Invoice: JULY, Amount: 1000, Opened: "2023-08-10", Resolved: "2023-08-25" }],
    });
    await books.months(1000, []);
    expect(books.document("2023-08").notes[0]).toMatch(/\$1,000.00 that is unpaid .* due by 2023-09-21/);
    expect(books.aging("2023-09-22").customers[0].daysPastDue).toBe(1);
  });

  test("a tariff that says nothing of disputes keeps its fee", async () => {
    const { tariff } = new MemoryBooks("xo");
    expect(
      await fees({ ...tariff, lateFee: { ...tariff.lateFee, disputed: undefined } }, { Opened: "2023-08-10" }),
    ).toEqual([15, 0, 0, 0]);
  });

  test.each([
    [{ Invoice: "77" }, /names the invoice "77", which A does not have/],
    [{ Credited: 5 }, /Resolved is missing/],
    [{ Credited: 2000, Resolved: "2023-08-20" }, /more than the Amount/],
    [{ Resolved: "2023-08-01" }, /Resolved is before Opened/],
  ])("%j blocks the close", async (row, cause) => {
    const books = new MemoryBooks("xo");
    await books.close(1000);
    books.add("disputes", { Invoice: JULY, Amount: 1000, Opened: "2023-08-10", ...row });
    expect(books.draft(1).gaps).toEqual([expect.stringMatching(cause)]);
  });
});

describe("deposits", () => {
  test("a deposit is held apart, then applied with its interest", async () => {
    const deposits = [{ Received: "2023-07-01", Amount: 730, "Interest rate": 0.05, Applied: "2023-08-30" }];
    const books = new MemoryBooks("xo", { deposits });
    // 730 × 5% × 60 / 365
    expect(await books.months(1000, [])).toMatchObject([{ amountDue: 1000 }, { payments: -730, adjustments: -6 }]);
    expect(["2023-08-29", "2023-08-30"].map((on) => books.aging(on).total.deposit.toNumber())).toEqual([730, 0]);
  });

  test("a refund leaves the account alone, and reaches the journal", async () => {
    const books = new MemoryBooks("xo", {
      deposits: [{ Received: "2023-05-21", Amount: 730, "Interest rate": 0.05, Refunded: "2023-07-20" }],
    });
    expect(await books.months(10)).toMatchObject([{ amountDue: 10 }]);
    const cash = books.journal("2023-07").filter(({ account }) => account === "Cash");
    expect(cash.map(({ credit }) => credit.toNumber())).toEqual([730, 6]);
  });

  test("interest at a rate that the filing does not state is asked for, never taken as zero", () => {
    const books = new MemoryBooks("xo", { deposits: [{ Received: "2023-01-01", Amount: 730, Applied: "2023-07-20" }] });
    expect(books.draft(1).gaps).toEqual([expect.stringMatching(/Deposits row 2: .*under Interest rate/)]);
  });

  test("an advance payment is credited on the next invoice", async () => {
    const books = new MemoryBooks("xo", {
      deposits: [{ Received: "2023-06-20", Amount: 300, Kind: "advance payment" }],
    });
    expect(column(await books.months(100, 250), "amountDue")).toEqual([-200, 50]);
  });
});

test.each([
  ["Batch", "B-17", 0],
  ["Void?", "yes", 1],
  ["Outcome", "NSF", 1],
])("a column %s that the user adds, holding %s, gives %d warnings", (header, value, count) => {
  const table = [
    ["Customer", "Received", "Amount", "Reference", "Invoice", "Returned", header],
    ["A", "2023-08-01", 5, "", "", "", value],
  ];
  expect(readPayments(table).warnings).toHaveLength(count);
});
