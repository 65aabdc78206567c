// Two years of random business under each tariff. Sums are checked in whole cents, apart from the engine's own arithmetic.
import fc from "fast-check";
import { agingReport } from "../../src/books/aging";
import { invoiceDocument } from "../../src/books/document";
import { journalOf } from "../../src/books/journal";
import { TARIFF } from "../../src/functions";
import { TARIFFS } from "../../src/tariffs/catalogue";
import { addMonths, endOfMonth, isoDate } from "../../src/values/calendar";
import { Decimal } from "../../src/values/decimal";
import { A_CENT, JULY, MemoryBooks, minutes } from "./memory";

const MONTHS = 24;
const CODES = ["0288", "0432"];
const cents = (amount) => Math.round(Number(amount) * 100) + 0;
const total = (items, of) => items.reduce((sum, item) => sum + of(item), 0);

const upTo = (max) => fc.integer({ min: 0, max });
const event = fc.record({
  kind: fc.constantFrom(
    "pay",
    "pay",
    "pay named",
    "pay named",
    "return",
    "dispute",
    "resolve",
    "piu",
    "rate",
    "late usage",
    "circuit",
    "end",
    "outage",
    "deposit",
    "void",
  ),
  customer: fc.constantFrom(...CODES),
  day: upTo(27),
  share: fc.integer({ min: 1, max: 100 }),
  pick: upTo(1000),
});
const month = fc.record({
  usage: fc.array(fc.integer({ min: 1, max: 90_000 }), { minLength: 4, maxLength: 4 }),
  events: fc.array(event, { maxLength: 5 }),
});

const call = (count, day, Customer, office) =>
  minutes(count / 7, isoDate(day), {
    Customer,
    "End office": `EO${office}`,
    Jurisdiction: office ? "unknown" : "intrastate",
  });

/** Does one thing to the tables, as a clerk would in the month that starts on `first`. */
function happen(books, { kind, customer: Customer, day, share, pick }, first, issued, late) {
  const date = first + 1 + day;
  const own = (table) => (books.tables[table] ?? []).filter((row) => row.Customer === Customer);
  const one = (rows) => rows[pick % rows.length];
  const invoice = one(issued.filter(({ customer }) => customer === Customer));
  const part = (amount) => Math.max(1, Math.round((cents(amount) * share) / 100)) / 100;
  const earlier = first > JULY ? addMonths(JULY, pick % Math.round((first - JULY) / 30.4)) : undefined;
  const actions = {
    pay: () => books.add("payments", { Customer, Received: date, Amount: part(300) }),
    "pay named": () =>
      invoice &&
      books.add("payments", {
        Customer,
        Received: date,
        Amount: part(invoice.totals.amountDue),
        Invoice: invoice.number,
      }),
    return: () =>
      Object.assign(one(own("payments").filter((row) => !row.Returned && row.Received <= date)) ?? {}, {
        Returned: date,
      }),
    dispute: () =>
      invoice &&
      books.add("disputes", { Customer, Invoice: invoice.number, Amount: part(invoice.totals.usage), Opened: date }),
    resolve() {
      const row = one(own("disputes").filter(({ Resolved, Opened }) => !Resolved && Opened <= date));
      if (row) Object.assign(row, { Resolved: date, Credited: day % 3 ? Math.min(part(row.Amount), row.Amount) : "" });
    },
    piu: () => (one(books.tables.settings).Value = `${share}%`),
    rate: () => (one(books.tables.rates).Rate = share / 7000),
    "late usage": () =>
      earlier && late.push(call(share * 70, earlier + 20 + (late.length % 8), Customer, 2 + late.length)),
    circuit: () =>
      books.add("charges", {
        Customer,
        Item: "Rack",
        Circuit: `C${pick}`,
        Billed: day % 2 ? "monthly" : "in advance",
        Quantity: 1,
        Rate: share * 1.37,
        Start: earlier ?? first,
      }),
    end() {
      const row = one(own("charges").filter(({ End }) => !End));
      if (row)
        row.End = Math.max(endOfMonth(row.Start), endOfMonth(earlier ?? first) - (books.tariff.proration ? day : 0));
    },
    outage: () =>
      books.tariff.id !== "mettel-ny" &&
      books.add("outages", { Customer, Circuit: `O${pick}`, "Monthly charge": 97.31, Start: date, Hours: share * 9 }),
    deposit: () =>
      books.add("deposits", {
        Customer,
        Received: date,
        Amount: share,
        "Interest rate": books.tariff.interest ? 0.03 : "",
        [day % 2 ? "Applied" : "Refunded"]: date + 100,
      }),
  };
  actions[kind]?.();
}

/** Quantity, rate and share as they are printed. */
function product({ quantity, rate, share }) {
  const parts = (share ?? "").split(" × ").filter(Boolean);
  const top = parts.reduce((so, part) => so.times(parseFloat(part)), quantity.times(rate ?? 1));
  return parts.reduce((so, part) => so.div(part.split("/")[1] ?? 100), top).toDecimalPlaces(2, Decimal.ROUND_HALF_UP);
}

function checkMonth(read, close, receivable, lastDue) {
  const journal = journalOf(close, read.company.accounts);
  const aging = agingReport(read, close.billDate).customers;
  for (const number of new Set(journal.map((line) => line.journal)))
    expect(
      total(
        journal.filter((line) => line.journal === number),
        (line) => cents(line.debit) - cents(line.credit),
      ),
    ).toBe(0);
  for (const invoice of close.invoices) {
    const { customer, totals } = invoice;
    const { amountDue, localTax, ...parts } = totals;
    const posted = journal.filter((line) => line.customer === customer && line.account === "Accounts receivable");
    receivable[customer] += total(posted, (line) => cents(line.debit) - cents(line.credit));
    const document = invoiceDocument(invoice);
    const lines = document.sections
      .filter(({ title }) => !/^(Deposits|Previous)/.test(title))
      .flatMap((one) => one.parts.flatMap((part) => part.lines));
    const sums = {
      parts: total(Object.values(parts), cents),
      lines: cents(totals.previousBalance) + total(lines, ({ amount }) => cents(amount)),
      journal: receivable[customer],
      aging: cents(aging.find((one) => one.customer === customer).total),
      printedAging: total(document.aging.slice(0, 6), ([, amount]) => cents(amount)),
    };
    expect(sums).toEqual(Object.fromEntries(Object.keys(sums).map((name) => [name, cents(amountDue)])));
    expect([cents(totals.previousBalance), cents(localTax)]).toEqual([lastDue[customer], 0]);
    expect(lines.filter((line) => line.quantity && !product(line).eq(line.amount))).toEqual([]);
    lastDue[customer] = cents(amountDue);
  }
}

async function run(tariff, months) {
  const settings = [
    { Setting: "PIU originating", Value: "40%" },
    { Setting: "PIU originating", Value: "25%", Customer: "0432" },
  ];
  const rates = [{ ...A_CENT }, { ...A_CENT, Jurisdiction: "interstate", Rate: 0.004 }];
  const books = new MemoryBooks(tariff, {
    ...{ settings, rates, taxes: [{ Tax: "State", Percent: 0.0275 }] },
    customers: CODES.map((Customer) => ({ Customer, Name: Customer, Address: "1 Road" })),
    balances: [{ Customer: "0288", "Bill date": "2023-07-01", Unpaid: 250 }],
  });
  const [receivable, lastDue] = [0, 1].map(() => ({ "0288": 25_000, "0432": 0 }));
  const [all, late, issued, printed] = [[], [], [], []];
  let read;
  for (const [index, { usage, events }] of months.entries()) {
    const first = addMonths(JULY, index);
    const known = late.length;
    for (const one of events) happen(books, one, first, issued, late);
    const rows = usage.map((count, at) => call(count, first + 3 * at, CODES[at % 2], at >> 1));
    all.push(...rows);
    const close = () => books.close([...rows, ...late.slice(known)], { decision: "adjust" });
    await close();
    if (events.some(({ kind }) => kind === "void")) await books.void(isoDate(first).slice(0, 7)).then(close);
    read = books.read();
    const closed = read.issued.months.at(-1);
    checkMonth(read, closed, receivable, lastDue);
    issued.push(...closed.invoices);
    printed.push(...closed.invoices.map((invoice) => JSON.stringify(invoiceDocument(invoice))));
  }

  const invoices = read.issued.months.flatMap((close) => close.invoices);
  expect(invoices.map((invoice) => JSON.stringify(invoiceDocument(invoice)))).toEqual(printed);
  expect(new Set(invoices.map(({ number }) => number)).size).toBe(invoices.length);

  // BILL knows nothing of the books. It prices each month with today's tables, as if they had been right at first.
  const table = (rows, header = [...new Set(rows.flatMap(Object.keys))]) => [
    header,
    ...rows.map((row) => header.map((name) => row[name] ?? "")),
  ];
  const right = total([...months.keys()], (index) => {
    const rows = [...all, ...late].filter(({ Date }) => Date.startsWith(isoDate(addMonths(JULY, index)).slice(0, 7)));
    return cents(TARIFF.BILLTOTAL(tariff, table(rows), table(settings), table(rates)));
  });
  const corrected = invoices.flatMap(({ keyed }) =>
    keyed.filter(({ kind, key }) => kind === "adjustment" && key.startsWith("usage")),
  );
  expect(total(invoices, ({ totals }) => cents(totals.usage)) + total(corrected, ({ amount }) => cents(amount))).toBe(
    right,
  );
  return corrected.length;
}

test.each(TARIFFS.map(({ id }) => id))(
  "two years of books under %s stay whole",
  async (tariff) => {
    let corrections = 0;
    const years = fc.array(month, { minLength: MONTHS, maxLength: MONTHS });
    const property = fc.asyncProperty(years, async (months) => void (corrections += await run(tariff, months)));
    await fc.assert(property, {
      seed: 2023 + tariff.length,
      numRuns: Number(process.env.TARIFF_RUNS ?? 2),
      endOnFailure: true,
    });
    expect(corrections).toBeGreaterThan(0);
  },
  600_000,
);
