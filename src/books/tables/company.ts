// The table named books: who bills, under which tariff, and the ledger's account codes.
import { readTable, type TableSpec } from "../../tables/table";
import type { Remarks } from "../../tables/warning";
import type { Day } from "../../values/calendar";
import { nameKey, type Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { readCount, readDay, readMonth, type Reader } from "../../values/read";
import { addressText } from "./rows";

/** The version of the books' layout: their tables, and the columns and seals of what is issued. */
const BOOKS_FORMAT = 1;

/** The ledger's accounts, each with the name that stands for it until the user gives a code. */
export const LEDGER_ACCOUNTS = {
  Receivables: "Accounts receivable",
  Cash: "Cash",
  Usage: "Access revenue, usage",
  "Other charges": "Access revenue, other",
  "Outage credits": "Outage credits",
  Adjustments: "Billing adjustments",
  "Late fees": "Late fee income",
  Taxes: "Taxes payable",
  Deposits: "Customer deposits",
  Interest: "Interest on deposits",
  "Opening balances": "Opening balances",
} as const;
export type LedgerAccount = keyof typeof LEDGER_ACCOUNTS;

const ACCOUNT_NAMES = Object.keys(LEDGER_ACCOUNTS) as LedgerAccount[];

export interface Company {
  /** A built-in tariff's id, or the place of the user's own. */
  tariff: string;
  /** A name, then any address, with semicolons between the lines. */
  billedBy: string;
  payTo: string;
  firstMonth?: Day | undefined;
  /** For the open month. One that is not after the last invoice's is passed over. */
  billDate?: Day | undefined;
}

export const COMPANY_TABLE: TableSpec<"Field" | "Value"> = {
  name: "books",
  columns: { Field: [], Value: [] },
  required: ["Field", "Value"],
  dates: ["Value"],
};

export function readCompany(grid: Grid): Company & Remarks & { accounts: Record<LedgerAccount, string> } {
  const { rows, assumptions, warnings } = readTable(grid, COMPANY_TABLE);
  function field<T>(name: string, read: Reader<T>): T | undefined {
    const [row, twin] = rows.filter((one) => nameKey(one.text("Field")) === nameKey(name));
    if (row && twin) throw badInput(`Books rows ${row.number} and ${twin.number} both give ${name}. Delete one.`);
    return row?.text("Value")
      ? row.word("Value", (_, cell) => read(`Books row ${row.number}: ${name}`, cell))
      : undefined;
  }
  const text = (name: string) => field(name, (_, cell) => addressText(cell)) ?? "";

  const format = field("Format", readCount);
  if (format === undefined)
    throw badInput(`The books table has lost its row Format. Add it, with the Value ${BOOKS_FORMAT}.`);
  if (format > BOOKS_FORMAT)
    throw badInput(`These books are in format ${format}, from a later release. Update Tariff.`);
  const codes = ACCOUNT_NAMES.map((name) => [name, text(`${name} account`) || LEDGER_ACCOUNTS[name]]);
  return {
    tariff: text("Tariff"),
    billedBy: text("Billed by"),
    payTo: text("Pay to"),
    firstMonth: field("First month", readMonth),
    billDate: field("Bill date", readDay),
    accounts: Object.fromEntries(codes),
    assumptions,
    warnings,
  };
}

/** The rows of a new books table. The dates are there only if there is a first month. */
export function companyRows({ tariff, billedBy, payTo, firstMonth, billDate }: Company): Grid {
  return [
    ["Format", BOOKS_FORMAT],
    ["Tariff", tariff],
    ["Billed by", billedBy],
    ["Pay to", payTo],
    ...(firstMonth === undefined
      ? []
      : [
          ["First month", firstMonth],
          ["Bill date", billDate ?? ""],
        ]),
    ...ACCOUNT_NAMES.map((name) => [`${name} account`, LEDGER_ACCOUNTS[name]]),
  ];
}
