// The monthly workbooks of format 1, which had a set of sheets for each month. They are only read.
import * as z from "zod/mini";
import { buildLedger } from "../../books/ledger";
import { readLedgerInputs } from "../../books/ledger/inputs";
import { areaAt } from "../../values/address";
import { fromIsoDate } from "../../values/calendar";
import { cellText } from "../../values/cell";
import { sameName } from "../../workbook/names";
import { readSource, sourceSchema, type Reading, type Source, type SourceRows } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import { readBilled } from "../bill/billed";
import { tariffChoiceSchema } from "../tariff-choice";

const name = z.string();

/** Where the parts of one month are in the workbook. */
const monthSchema = z.object({
  format: z.literal(1),
  /** Its first day. */
  month: z.string().check(z.regex(/^\d{4}-(0[1-9]|1[0-2])-01$/)),
  tariff: tariffChoiceSchema,
  usage: sourceSchema,
  tables: z.object({
    settings: name,
    rates: name,
    charges: name,
    outages: name,
    payments: name,
    balances: name,
    taxes: name,
    customers: name,
  }),
  sheets: z.object({ summary: name, lines: name, ledger: name }),
  /** The summary sheet of the month whose balances this one took over. */
  follows: z.optional(name),
  /** The sheets of the latest values-only copy. */
  frozen: z.optional(z.array(name)),
  sample: z.optional(z.boolean()),
});
export type MonthRecord = z.infer<typeof monthSchema>;

/** The saved part `months`, the latest last. */
export const monthsSchema = z.array(monthSchema);

/** Each run of months that carried their balances forward, the earliest month first and the latest run last. */
export function runsOf(records: readonly MonthRecord[], tables: readonly { name: string }[]): MonthRecord[][] {
  const present = records.filter((record) => tables.some((table) => sameName(table.name, record.tables.customers)));
  const runTo = (last: MonthRecord): MonthRecord[] => {
    const before = present.find((one) => one.sheets.summary === last.follows && one.month < last.month);
    return [...(before ? runTo(before) : []), last];
  };
  return present.filter(({ sheets }) => !present.some(({ follows }) => follows === sheets.summary)).map(runTo);
}

const ACCOUNTS = ["charges", "outages", "payments", "balances", "taxes", "customers"] as const;

/** The summary's cells that say who bills, and where to pay. */
const BILLER_CELLS = "B4:B5";

/** A month as its own formulas work it out. */
export async function readOldMonth(workbook: Workbook, record: MonthRecord, task: Reading) {
  const source = (key: keyof MonthRecord["tables"]): Source => ({ kind: "table", name: record.tables[key] });
  const billed = await readBilled(workbook, { ...record, settings: source("settings"), rates: source("rates") }, task);
  const tables = { settings: billed.settings, rates: billed.rates } as Record<keyof MonthRecord["tables"], SourceRows>;
  for (const key of ACCOUNTS) tables[key] = await readSource(workbook, source(key));
  const grids = Object.fromEntries(ACCOUNTS.map((key) => [key, tables[key].grid]));
  const inputs = readLedgerInputs(billed.bill.tariff, fromIsoDate(record.month), {
    ...grids,
    bill: billed.rows,
    settings: billed.settings.grid,
  });
  const summary = (await workbook.sheets()).find((sheet) => sameName(sheet.name, record.sheets.summary));
  const [[billedBy] = [], [payTo] = []] = summary ? await workbook.readValues(areaAt(BILLER_CELLS, summary.name)) : [];
  return {
    record,
    bill: billed.bill,
    tables,
    inputs,
    ledger: buildLedger(inputs),
    billedBy: cellText(billedBy),
    payTo: cellText(payTo),
  };
}

export type OldMonth = Awaited<ReturnType<typeof readOldMonth>>;
