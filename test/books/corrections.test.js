import { blockersOf } from "../../src/books/month/draft";
import { closedChanges } from "../../src/books/month/changes";
import { A_CENT, column, day, figures, MemoryBooks, minutes, sectionLines } from "./memory";

const unknown = (count, date, more) => minutes(count, date, { Jurisdiction: "unknown", ...more });
const differences = ({ corrections }) =>
  corrections.map(({ topic, invoice, amount }) => [topic, invoice, amount.toNumber()]);
const PREPAID = [{ Received: "2023-07-01", Amount: 100_000 }];

describe("July's PIU is changed from 40% to 30% in August", () => {
  async function changed() {
    const books = new MemoryBooks("spectrotel", { taxes: [{ Tax: "State", Percent: 0.02 }] });
    const piu = books.add("settings", { Setting: "PIU originating", Value: "40%" });
    await books.close([unknown(100_000, "2023-07-10")]);
    const before = books.document("2023-07");
    piu.Value = "30%";
    return { books, piu, before };
  }

  test("the difference is shown, and blocks the close until it is decided", async () => {
    const draft = (await changed()).books.draft(1);
    expect(differences(draft)).toEqual([["usage", "202307-001", 100]]);
    expect(blockersOf(draft, true)).toEqual([expect.stringMatching(/A: usage for July 2023 .* \+\$100.00/)]);
  });

  test("billed, it names the invoice, moves its tax, leaves July alone and is not asked again", async () => {
    const { books, before } = await changed();
    const { invoices } = await books.close([], { decision: "adjust" });
    expect(figures(invoices[0])).toMatchObject({ adjustments: 100, taxes: 2, usage: 0 });
    expect(sectionLines(books.document("2023-08"), "Adjustments")).toEqual([
      ["Corrects invoice 202307-001. Usage for July 2023: $700.00, less $600.00 billed", 100],
    ]);
    expect(books.document("2023-07")).toEqual(before);
    expect(differences(books.draft(1))).toEqual([]);
  });

  test("waived, it is not billed, not printed and not asked again, nor credited if the PIU is put back", async () => {
    const { books, piu } = await changed();
    expect(figures((await books.close([], { decision: "waive" })).invoices[0])).toMatchObject({
      adjustments: 0,
      taxes: 0,
    });
    expect(JSON.stringify(books.document("2023-08"))).not.toContain("Corrects");
    expect(differences(books.draft(1))).toEqual([]);
    piu.Value = "40%";
    expect(differences(books.draft(1))).toEqual([]);
    piu.Value = "25%";
    expect(differences(books.draft(1))).toEqual([["usage", "202307-001", 50]]);
  });

  test("a credit leaves the late fee that was billed", async () => {
    const { books, piu } = await changed();
    piu.Value = "40%";
    // 1.5% of 612
    expect(await books.months([])).toMatchObject([{ lateFee: 9.18 }]);
    piu.Value = "100%";
    const { invoices } = await books.close([], { decision: "adjust" });
    expect(figures(invoices[0])).toMatchObject({ adjustments: -600, taxes: -12, lateFee: 0, amountDue: 9.18 });
  });
});

test("a factor or a rate with a later From corrects nothing", async () => {
  const books = new MemoryBooks("xo", { settings: [{ Setting: "PIU originating", Value: "40%" }] });
  await books.close([unknown(1000, "2023-07-10")]);
  books.add("settings", { Setting: "PIU originating", Value: "10%", From: "2023-08-02" });
  books.add("rates", { ...A_CENT, Rate: 0.02, From: "2023-08-01" });
  const draft = books.draft([unknown(1000, "2023-08-10")]);
  expect([differences(draft), figures(draft.invoices[0]).usage]).toEqual([[], 18]);
});

test("a closed month that can no longer be priced is a warning, never a credit", async () => {
  const books = new MemoryBooks("xo");
  await books.close(100);
  books.tables.rates[0].From = "2023-08-01";
  const draft = books.draft(1);
  expect([differences(draft), draft.warnings[0].text]).toEqual([
    [],
    expect.stringMatching(/cannot price July 2023 for A/),
  ]);
});

describe("usage that is dated in a closed month", () => {
  const july = [3, 10, 17, 24].map((date) => minutes(1000, `2023-07-${date}`));
  const after = async (rows, options) => {
    const books = new MemoryBooks("xo");
    await books.close(july);
    return { books, amounts: books.draft(rows, options).corrections.map(({ amount }) => amount.toNumber()) };
  };

  test.each([
    ["the same again changes nothing", july, []],
    ["a part of the same changes nothing", july.slice(0, 1), []],
    ["a few late records are added", [minutes(200, "2023-07-31")], [2]],
    ["late records on a day that had usage are added", [minutes(200, "2023-07-24")], [2]],
    ["late records at another end office are added", july.map((row) => ({ ...row, "End office": "TWO" })), [40]],
    ["the month again with more takes its place", [...july, minutes(200, "2023-07-31")], [2]],
    ["the month again with less takes its place", july.slice(1), [-10]],
    ["another customer's is billed to them", [minutes(200, "2023-07-31", { Customer: "B" })], [2]],
  ])("%s", async (_, rows, expected) => expect((await after(rows)).amounts).toEqual(expected));

  test("the user can say which it is", async () => {
    const more = july.map((row) => ({ ...row, Minutes: 500 }));
    expect((await after(more, { earlier: "late" })).amounts).toEqual([20]);
    expect((await after(more.slice(3), { earlier: "whole" })).amounts).toEqual([-35]);
  });

  test("late records are billed once, and are part of any later correction", async () => {
    const late = [minutes(200, "2023-07-31")];
    const { books } = await after([]);
    await books.close(late, { decision: "adjust" });
    expect(differences(books.draft(late))).toEqual([]);
    expect(differences(books.draft([minutes(300, "2023-07-31")], { isStanding: true }))).toEqual([
      ["usage", "202307-001", 1],
    ]);
    books.tables.rates[0].Rate = 0.02;
    expect(differences(books.draft(1))).toEqual([["usage", "202307-001", 42]]);
  });

  test("rows of later months and of earlier ones are told of", () => {
    const draft = new MemoryBooks("xo").draft([...july, minutes(1, "2023-08-01"), minutes(1, "2023-06-30")]);
    expect(figures(draft.invoices[0]).usage).toBe(40);
    expect([draft.notes[0], draft.warnings[0].text]).toEqual([
      expect.stringMatching(/1 usage row from after July/),
      expect.stringMatching(/1 usage row from before/),
    ]);
  });
});

test("Spectrotel §2.10.3.D: a charge from over 36 months back is not billed, and a credit still is", async () => {
  const books = new MemoryBooks("spectrotel", { payments: PREPAID });
  await books.close(100);
  books.tables.rates[0].Rate = 0.02;
  const late = { billDate: day("2026-08-02"), decision: "adjust" };
  const draft = books.draft([], late);
  expect(figures(draft.invoices[0]).adjustments).toBe(0);
  expect(draft.warnings.at(-1).text).toMatch(/\$100.00 is not billed, since Spectrotel §2.10.3.D/);
  books.tables.rates[0].Rate = 0.005;
  expect(figures(books.draft([], late).invoices[0]).adjustments).toBe(-50);
});

describe("charges over several months", () => {
  const circuit = (more) => ({ Item: "Rack", Billed: "monthly", Quantity: 1, Rate: 300, ...more });
  const start = (tariff, table, row) => {
    const books = new MemoryBooks(tariff, { payments: PREPAID });
    return [books, books.add(table, row)];
  };

  test("one that is entered after its months closed goes on the next invoice, in full", async () => {
    const books = new MemoryBooks("spectrotel", { payments: PREPAID });
    await books.months(1, 1);
    books.add("charges", circuit({ Start: "2023-07-11" }), circuit({ Billed: "once", Rate: 7, Start: "2023-07-02" }));
    // 21/30 of July, August, September, and 7
    expect(column(await books.months(1, 1), "otherCharges")).toEqual([817, 300]);
  });

  test("one with no date starts in the open month, and a one-time one is billed once", async () => {
    const books = new MemoryBooks("spectrotel", { payments: PREPAID });
    await books.months(1);
    books.add("charges", circuit(), { Item: "Returned check", Quantity: 1 });
    expect(column(await books.months(1, 1), "otherCharges")).toEqual([320, 300]);
    books.add("charges", { Item: "Returned check", Quantity: 1 });
    expect(column(await books.months(1), "otherCharges")).toEqual([320]);
  });

  test.each([
    // Half of July, and August.
    ["monthly", [300, 300, -450, 0]],
    // The same, and September.
    ["in advance", [600, 300, -750, 0]],
  ])("one billed %s that turns out to have ended gets back all past its end", async (Billed, expected) => {
    const [books, row] = start("conversent", "charges", circuit({ Billed, Start: "2023-01-01" }));
    const before = await books.months(1, 1);
    row.End = "2023-07-15";
    expect(column([...before, ...(await books.months(1, 1))], "otherCharges")).toEqual(expected);
  });

  test("an edited rate is a correction, and a renamed circuit is none", async () => {
    const [books, row] = start("spectrotel", "charges", circuit({ Circuit: "DS1-7" }));
    await books.months(1, 1);
    row.Circuit = "DS1-8";
    expect(await books.months(1)).toMatchObject([{ otherCharges: 300, adjustments: 0 }]);
    row.Rate = 320;
    expect(differences(books.draft(1)).map(([, , amount]) => amount)).toEqual([20, 20, 20]);
    await books.close(1, { decision: "waive" });
    expect(await books.months(1)).toMatchObject([{ otherCharges: 320, adjustments: 0 }]);
  });

  test("a row that cannot be read takes nothing back", async () => {
    const [books, row] = start("spectrotel", "charges", circuit());
    await books.months(1);
    row.Quantity = "one";
    expect(books.draft(1)).toMatchObject({ corrections: [], gaps: [expect.stringMatching(/Charges row 2: Quantity/)] });
  });

  test("a typed rate of 0 waives a filed charge", async () => {
    const [books] = start("spectrotel", "charges", { Item: "Restoration", Quantity: 1, Rate: 0 });
    expect(await books.months(1)).toMatchObject([{ otherCharges: 0 }]);
  });

  test("MetTel's recordings excuse ANI in their own month only", async () => {
    const [books] = start("mettel", "charges", { Item: "Recording", Quantity: 1000, Start: "2023-07-05" });
    books.add("charges", ...["2023-07-09", "2023-08-09"].map((Start) => ({ Item: "ANI", Quantity: 600, Start })));
    // 1,000 × 0.0081, then 600 × 0.0121
    expect(column(await books.months(1, 1), "otherCharges")).toEqual([8.1, 7.26]);
  });

  test("Conversent's minimum use is billed, and follows a correction of the usage", async () => {
    const [books] = start("conversent", "charges", { Item: "Minimum use", Quantity: 1, Rate: 500 });
    expect(column(await books.months(300, 600), "otherCharges")).toEqual([200, 0]);
    const { invoices } = await books.close([minutes(5000, "2023-07-31"), minutes(50_000, "2023-09-10")], {
      decision: "adjust",
    });
    expect(figures(invoices[0])).toMatchObject({ adjustments: 50, otherCharges: -50 });
  });

  test.each([
    // 288, 744 and 168 hours at $1
    ["spectrotel", [-288, -744, -168]],
    // 50 days, shared alike, and August held to its monthly charge
    ["xo", [-288, -720, -168]],
  ])("%s credits an outage in each month that it touches", async (tariff, credits) => {
    const [books] = start(tariff, "outages", { "Monthly charge": 720, Start: "2023-07-20", Hours: 1200 });
    expect(column(await books.months(1, 1, 1), "outageCredits")).toEqual(credits);
  });

  test("an outage and a tax that are entered late are billed for their months", async () => {
    const books = new MemoryBooks("spectrotel", { payments: PREPAID });
    await books.months(100);
    books.add("outages", { "Monthly charge": 720, Start: "2023-07-20", Hours: 10 });
    books.add(
      "taxes",
      { Tax: "State", Percent: 0.1, From: "2023-07-01", To: "2023-08-31" },
      { Tax: "Fund", Amount: 2 },
    );
    // 10% of 100, 10% of 200 less 10, and 2
    expect(await books.months(200, 200)).toMatchObject([
      { outageCredits: -10, taxes: 31 },
      { outageCredits: 0, taxes: 0 },
    ]);
  });
});

test("the change from last month splits into volume, rates and factors, with flags", async () => {
  const customers = ["A", "B"].map((Customer) => ({ Customer, Name: Customer, Address: "1 Road" }));
  const settings = [
    { Setting: "PIU originating", Value: "40%" },
    { Setting: "PIU originating", Value: "50%", From: "2023-09-01" },
  ];
  const books = new MemoryBooks("xo", {
    customers,
    settings,
    rates: [A_CENT, { ...A_CENT, Rate: 0.02, From: "2023-08-01" }],
  });
  const at = (office, count, date, more) => unknown(count, date, { "End office": office, ...more });
  await books.close([
    at("ONE", 9000, "2023-07-10"),
    at("TWO", 1000, "2023-07-10"),
    at("ONE", 500, "2023-07-10", { Customer: "B" }),
  ]);
  await books.close([at("ONE", 20_000, "2023-08-10")]);
  const {
    customers: [a, b],
    flags,
  } = closedChanges(books.read(), books.closed("2023-08"));
  // 10,000 more minutes × 60% × 0.01; 20,000 × 60% × 0.01 more; 20,000 × 10% less × 0.02
  expect([a.last, a.volume, a.rates, a.factors, a.now, b.volume].map(Number)).toEqual([60, 60, 120, -40, 200, -3]);
  expect(flags.map((text) => text.split(/ from|:/)[0])).toEqual([
    "A jumped",
    "A at ONE jumped",
    "A at TWO vanished",
    "B vanished",
  ]);
});
