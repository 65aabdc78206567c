// Made-up customers under Broadview, whose originating rate is $0.010318 a minute.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT, scratchFolder } from "../support/build";
import { pdfPages } from "../support/pdf";
import { commandFile, csv, folderWith, sheetsOf, TWO_CUSTOMERS } from "./support";

const FILES = {
  "07.csv": TWO_CUSTOMERS,
  "08.csv": TWO_CUSTOMERS.replaceAll("-07-", "-08-"),
  "09.csv": TWO_CUSTOMERS.replaceAll("-07-", "-09-"),
};
const NEW = ["books", "new", "b", "--tariff", "broadview", "--billed-by", "Biller; 1 Way", "--pay-to", "Biller; Box 9"];
const closeOf = (month, ...more) => [
  "books",
  "close",
  "b",
  "--month",
  `2023-0${month}`,
  "--bill-date",
  `2023-${String(month + 1).padStart(2, "0")}-01`,
  "--usage",
  `0${month}.csv`,
  ...more,
];

function helped(folder) {
  const names = () => readdirSync(folder.path("b"));
  return {
    ...folder,
    add: (table, ...lines) => appendFileSync(folder.path(`b/${table}.csv`), csv(...lines)),
    contents: () => Object.fromEntries(names().map((name) => [name, folder.read(`b/${name}`)])),
  };
}

let july;
beforeAll(() => {
  july = helped(folderWith(FILES));
  july.run(NEW);
  july.add("customers", "0288,Société Łódź,2 Road; Town,BAN-1", "0432,=Other & <Co>,3 Road");
  july.closed = july.json(closeOf(7));
});

/** A copy of the books with July closed. */
function afterJuly(from = july.path("b")) {
  const folder = helped(folderWith(FILES));
  cpSync(from, folder.path("b"), { recursive: true });
  return folder;
}

test("three months: a named payment, a late fee, a correction, aging and the journal", () => {
  expect(july.closed).toMatchObject({ month: "2023-07", closed: true, blockers: [] });
  expect(july.closed.invoices[0]).toEqual({
    ...{
      customer: "0288",
      number: "202307-001",
      billDate: "2023-08-01",
      dueDate: "2023-08-31",
      previousBalance: "0.00",
      payments: "0.00",
    },
    ...{
      adjustments: "0.00",
      lateFee: "0.00",
      usage: "10.32",
      otherCharges: "0.00",
      outageCredits: "0.00",
      taxes: "0.00",
      amountDue: "10.32",
    },
  });
  const books = afterJuly();
  books.add("payments", "288,8/20/2023,$10.32,Check 1,202307-001");
  // 0432 owes 5.16 twice, and 1.5% of the first.
  expect(books.json(closeOf(8)).invoices.map(({ amountDue }) => amountDue)).toEqual(["10.32", "10.40"]);

  books.add("rates", "Contract,minute,0.01,,,,,intrastate,,,0288");
  const before = books.contents();
  const blocked = books.run(closeOf(9, "--format", "json"));
  expect([blocked.status, JSON.parse(blocked.stdout).blockers.length, books.contents()]).toEqual([1, 2, before]);
  expect(books.json(closeOf(9, "--adjust", "--dry-run"))).toMatchObject({ closed: false, blockers: [] });
  expect(books.contents()).toEqual(before);
  expect(books.json(closeOf(9, "--adjust")).invoices[0]).toMatchObject({
    adjustments: "-0.64",
    usage: "10.00",
    amountDue: "19.68",
  });

  expect(books.json(["books", "aging", "b", "--on", "2023-10-02"]).customers[0]).toMatchObject({
    current: "10.00",
    days1to30: "9.68",
    total: "19.68",
  });
  expect(
    books
      .run(["books", "journal", "b", "--month", "2023-08", "--format", "csv"])
      .stdout.split("\n")
      .slice(0, 3)
      .map((line) => line.split(",").slice(0, 6).join()),
  ).toEqual([
    "date,account,customer,invoice,debit,credit",
    "2023-08-20,Cash,0288,202308-001,10.32,0.00",
    "2023-08-20,Accounts receivable,0288,202308-001,0.00,10.32",
  ]);
  expect(books.json(["books", "changes", "b", "--month", "2023-09"]).customers[0]).toMatchObject({
    volume: "0.00",
    rates: "-0.32",
  });
});

test("closing twice changes nothing, and other usage or another date is refused", () => {
  const books = afterJuly();
  const before = books.contents();
  expect(books.json(closeOf(7))).toMatchObject({ closed: true, invoices: july.closed.invoices });
  books.write("07.csv", TWO_CUSTOMERS.replace("1000", "1001"));
  expect(books.run(closeOf(7))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("was closed with other usage"),
  });
  expect(books.run(closeOf(9))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("open month is August 2023"),
  });
  expect(books.run(NEW)).toMatchObject({ status: 2, stderr: expect.stringContaining("not replaced") });
  expect(books.contents()).toEqual(before);
});

test("a voided month has no invoices until it is closed again, under new numbers", () => {
  const books = afterJuly();
  expect(books.run(["books", "void", "b", "--month", "2023-07", "--reason", "Wrong file"]).status).toBe(0);
  expect(books.run(["books", "journal", "b", "--month", "2023-07"]).stderr).toMatch(/July 2023 is not closed/);
  expect(books.json(closeOf(7)).invoices.map(({ number }) => number)).toEqual(["202307-003", "202307-004"]);
  expect(books.read("b/closes.csv")).toMatch(/voided.*Wrong file/);
});

test("each customer's PDF and xlsx hold their own invoice and nothing of the other's", async () => {
  const books = afterJuly();
  for (const format of ["pdf", "xlsx"])
    books.run(["books", "invoices", "b", "--month", "2023-07", "--out", "out", "--format", format]);
  expect(readdirSync(books.path("out")).sort()).toEqual(
    ["001-0288.pdf", "001-0288.xlsx", "002-0432.pdf", "002-0432.xlsx"].map((end) => `invoice-202307-${end}`),
  );
  const texts = async (end) => [
    pdfPages(books.path(`out/invoice-202307-${end}.pdf`)).join(),
    (await sheetsOf(books.path(`out/invoice-202307-${end}.xlsx`))).Invoice.join(),
  ];
  for (const text of await texts("001-0288")) {
    for (const part of ["Société Łódź", "BAN-1", "Box 9", "Aug 31, 2023", "Sep 5, 2023", "10.32"])
      expect(text).toContain(part);
    expect(text).not.toMatch(/0432|Other &|5\.16|†/);
  }
  for (const text of await texts("002-0432")) expect(text).toContain("=Other & <Co>");
});

test("an edited line is named, and files that a spreadsheet has sorted and saved are not", () => {
  const books = afterJuly();
  const lines = books.read("b/issued-lines.csv");
  books.write("b/issued-lines.csv", lines.replace(",5.16,", ",5.61,"));
  expect(books.json(closeOf(8)).blockers).toEqual([
    expect.stringMatching(/^Invoice 202307-002 of July 2023 is not as it was issued/),
  ]);
  expect(books.run(["books", "aging", "b", "--on", "2023-09-01"]).status).toBe(2);

  books.write("b/issued-lines.csv", lines);
  for (const name of ["issued-lines", "issued-invoices", "issued-usage", "closes"]) {
    const [header, ...rows] = books.read(`b/${name}.csv`).trimEnd().split("\n");
    const saved = rows.reverse().map(
      (row) =>
        `${row
          .replace(/,2023-0(\d)-0?(\d+)(?=,)/g, ",$1/$2/2023")
          .replace(",0288,", ",288,")
          .replaceAll(",0.00", ",0")},mine`,
    );
    books.write(`b/${name}.csv`, [`${header},Checked`, ...saved].join("\r\n"));
  }
  expect(books.json(closeOf(8))).toMatchObject({
    closed: true,
    invoices: [{ customer: "0288", previousBalance: "10.32" }, {}],
  });
  expect(books.read("b/issued-invoices.csv")).toContain(",mine\n");
  expect(books.json(["books", "aging", "b", "--on", "2023-09-01"]).customers.map(({ total }) => total)).toEqual([
    "20.79",
    "10.40",
  ]);
});

test("the digest of checked files vouches for no edit, and books without it give the same", () => {
  const [books, bare] = [afterJuly(), afterJuly()];
  rmSync(bare.path("b/.checked"));
  expect([books.run(closeOf(8)).status, bare.run(closeOf(8)).status]).toEqual([0, 0]);
  expect(bare.contents()).toEqual(books.contents());

  books.write("b/issued-lines.csv", books.read("b/issued-lines.csv").replace(",5.16,", ",5.61,"));
  expect(books.run(["books", "void", "b", "--month", "2023-08", "--reason", "Wrong date"]).status).toBe(0);
  expect(books.json(closeOf(8)).blockers).toEqual([expect.stringMatching(/^Invoice 202307-002 of July 2023 is not/)]);
});

test("a close that is killed at any write leaves its month wholly open or wholly closed, and can be run again", () => {
  const whole = afterJuly();
  whole.run(closeOf(8));
  const stopper = pathToFileURL(join(ROOT, "test/support/stop-at.mjs")).href;
  const outcomes = new Set();
  for (let stop = 1; ; stop++) {
    const books = afterJuly();
    const kill = (at) =>
      spawnSync(process.execPath, ["--import", stopper, commandFile(), ...closeOf(8)], {
        cwd: books.path("."),
        env: { STOP_AT: at },
      });
    if (kill(stop).status === 0) break;
    outcomes.add(
      books
        .json(["books", "aging", "b", "--on", "2023-09-01"])
        .customers.map(({ total }) => total)
        .join(),
    );
    // The run that tidies up can be killed too.
    if (stop % 3 === 0) kill(5);
    expect(books.run(closeOf(8)).status).toBe(0);
    expect(books.contents()).toEqual(whole.contents());
  }
  expect([...outcomes]).toEqual(["10.32,5.16", "20.79,10.40"]);
});

test("of two closes at once, one succeeds", async () => {
  const books = afterJuly();
  // The first waits for its usage while it holds the folder.
  const first = spawn(process.execPath, [commandFile(), ...closeOf(8).slice(0, -1), "-"], { cwd: books.path(".") });
  while (!readdirSync(books.path("b")).some((name) => name.endsWith(".lock")))
    await new Promise((resume) => setTimeout(resume, 10));
  expect(books.json(closeOf(8))).toMatchObject({
    closed: false,
    blockers: [expect.stringMatching(/Another close is at work/)],
  });
  first.stdin.end(FILES["08.csv"]);
  expect(await once(first, "close")).toEqual([0, null]);
  expect(books.read("b/closes.csv").trim().split("\n")).toHaveLength(3);
});

test("another machine's lock holds until it is renamed", () => {
  const books = afterJuly();
  books.write(`b/closing-1-not-${hostname()}.lock`, "");
  expect(books.run(closeOf(8)).stdout).toMatch(/stopped\.lock/);
  rmSync(books.path(`b/closing-1-not-${hostname()}.lock`));
  books.write("b/stopped.lock", "");
  expect([
    books.run(closeOf(8)).status,
    Object.keys(books.contents()).filter((name) => name.endsWith(".lock")),
  ]).toEqual([0, []]);
});

test("the user's own tariff is copied into the books", () => {
  const books = helped(folderWith(FILES));
  books.run(["export", "broadview", "--out", "own.json"]);
  books.write("own.json", books.read("own.json").replaceAll("0.010318", "0.02"));
  books.run(NEW.map((word) => (word === "broadview" ? "own.json" : word)));
  rmSync(books.path("own.json"));
  expect(books.json(closeOf(7, "--dry-run")).invoices[0].usage).toBe("20.00");
});

test("books that were stored in format 1 give the same invoices and journal, and go on", () => {
  const stored = join(ROOT, "test/promises/stored/books-1");
  const books = afterJuly(stored);
  const out = scratchFolder();
  books.run(["books", "invoices", "b", "--month", "2023-08", "--out", out]);
  expect(pdfPages(join(out, "invoice-202308-003-0288.pdf"))[0]).toMatch(/takes the place|Corrects invoice 202307-001/);
  expect(books.run(["books", "journal", "b", "--month", "2023-08", "--format", "csv"]).stdout).toBe(
    readFileSync(`${stored}-journal.csv`, "utf8"),
  );
  // Nothing that was billed, waived or paid comes up again.
  const { blockers, invoices } = books.json(closeOf(9));
  expect([blockers, invoices[0]]).toMatchObject([
    [],
    { adjustments: "0.00", payments: "0.00", otherCharges: "300.00", outageCredits: "0.00" },
  ]);
});
