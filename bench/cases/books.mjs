// The cases that time the books, on made-up customers. Each has factors of its own, a circuit, a tax and a payment a month.
import { appendFileSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeCsv } from "../data.mjs";
import { compared, mustAgree, projectFile, runProcess } from "../measure.mjs";

const TARIFF = "spectrotel-va";
const [OFFICES, DAYS] = [3, 28];
const [FEW, MANY, KEPT_UP] = [100, 1000, 200];

const code = (index) => String(index + 1).padStart(4, "0");
const each = (count, row) => Array.from({ length: count }, (_, index) => row(code(index), index));
const dateOf = (month, day = 1) => new Date(Date.UTC(2023, 6 + month, day)).toISOString().slice(0, 10);

/** Daily totals, the least that a month can be given as, so that reading calls does not hide the time of the books. */
export function totalsOf(customers, month, { offices = OFFICES, days = DAYS } = {}) {
  const rows = [
    ["Date", "Customer", "End office", "Direction", "Jurisdiction", "Territory", "Route", "Miles", "Seconds"],
  ];
  for (let at = 0; at < customers * offices * days * 4; at++) {
    const [kind, day, office] = [at % 4, 1 + ((at >> 2) % days), Math.floor(at / 4 / days) % offices];
    const traffic = [
      kind % 2 ? "terminating" : "originating",
      kind < 2 ? "intrastate" : "unknown",
      "Verizon",
      "tandem",
      12,
    ];
    rows.push([
      dateOf(month, day),
      code(Math.floor(at / 4 / days / offices)),
      `EO${office}`,
      ...traffic,
      600 + ((at * 7919 + month) % 50_000),
    ]);
  }
  return rows;
}

function startBooks({ folder, command }, name, customers) {
  const books = join(folder, name);
  runProcess(command, [
    "books",
    "new",
    books,
    "--tariff",
    TARIFF,
    "--billed-by",
    "Made-up Carrier",
    "--pay-to",
    "Box 1",
  ]);
  const add = (table, rows) =>
    appendFileSync(join(books, `${table}.csv`), rows.map((row) => `${row.join()}\n`).join(""));
  add(
    "customers",
    each(customers, (who) => [who, `Carrier ${who}`, "1 Example Road"]),
  );
  add("settings", [
    ["PVU company", "10%"],
    ...each(customers, (who, index) => ["PIU originating", `${index % 90}%`, who]),
  ]);
  add(
    "charges",
    each(customers, (who) => [who, "Dedicated access", `DS1-${who}`, "", 1, "", 240, "", dateOf(0)]),
  );
  add("taxes", [["", "Made-up tax", "2%"]]);
  const usage = join(folder, `${name}-usage.csv`);

  function close(month, where = books) {
    const dates = ["--month", dateOf(month).slice(0, 7), "--bill-date", dateOf(month + 1)];
    const run = runProcess(command, [
      "books",
      "close",
      where,
      ...dates,
      "--usage",
      `${usage}${month}`,
      "--format",
      "json",
    ]);
    const { invoices } = JSON.parse(run.stdout);
    mustAgree("the count of invoices", invoices.length, customers, 0);
    return { ...run, invoices };
  }
  return {
    /** Closes a month for good. Everyone then pays it, one in five after its due date. */
    advance(month) {
      writeCsv(`${usage}${month}`, totalsOf(customers, month));
      const paid = ({ customer, amountDue, number }, index) => [
        customer,
        dateOf(month + 1, index % 5 ? 15 : 26),
        amountDue,
        "",
        number,
      ];
      add("payments", close(month).invoices.map(paid));
    },
    /** Gives a way to time the close of a month again and again, from the books as they now are. */
    timer(month) {
      const [kept, trial] = [`${books}-${month}`, `${books}-trial`];
      writeCsv(`${usage}${month}`, totalsOf(customers, month));
      cpSync(books, kept, { recursive: true });
      return () => {
        rmSync(trial, { recursive: true, force: true });
        cpSync(kept, trial, { recursive: true });
        return close(month, trial);
      };
    },
  };
}

export function customersCase(context) {
  const timers = [MANY, FEW].map((customers) => {
    const books = startBooks(context, `books-${customers}`, customers);
    books.advance(0);
    return books.timer(1);
  });
  return compared(context, ...timers, 12, {
    work: "`tariff books close` for 1,000 customers",
    against: `itself for ${FEW}`,
  });
}

export function ledgerCase(context) {
  const side = (customers) => () => {
    const run = runProcess(projectFile("bench/cases/ledger-side.mjs"), [context.library, customers]);
    return { ...run, ms: Number(run.stdout) };
  };
  return compared(context, side(MANY), side(FEW), 12, {
    work: "LEDGER for 1,000 customers",
    against: `itself for ${FEW}`,
  });
}

export function monthsCase(context) {
  const books = startBooks(context, "years", KEPT_UP);
  books.advance(0);
  const second = books.timer(1);
  for (let month = 1; month < 23; month++) books.advance(month);
  return compared(context, books.timer(23), second, 2, {
    work: `\`tariff books close\` of a 24th month, for ${KEPT_UP} customers`,
    against: "their second month",
  });
}
