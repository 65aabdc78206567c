import { carriedRows } from "../../books/carry";
import { causesOf, monthText } from "../../books/invoice-parts";
import { ownRows, type AccountTable } from "../../books/month-inputs";
import { ACCOUNT_SHEETS } from "../../reports/account-sheets";
import { BILLER_CELLS, invoiceSheet, summarySheet, usageLinesSheet } from "../../reports/month-sheets";
import type { SheetPlan } from "../../reports/sheet";
import { matchHeader } from "../../tables/header";
import { areaAt } from "../../values/address";
import { cellText, type Cell } from "../../values/cell";
import { badInput } from "../../values/errors";
import { counted, listed } from "../../values/text";
import { buildSheets } from "../../workbook/build";
import { readCalculated } from "../../workbook/calculated";
import { appendRows } from "../../workbook/insert";
import { freeNames } from "../../workbook/names";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { readDraft, type BillForm } from "../bill/draft";
import { headerOf } from "../bill/input-table";
import { holdsValues, orRemove, showSheet } from "../bill/written";
import { buildMonth, invoiceNumber, monthNote, planInvoice, type MonthTerms } from "./build-month";
import { monthForm, readMonthState, type MonthState } from "./read-month";
import { monthKey, monthOf, monthPrefix, type MonthRecord } from "./record";

export interface MonthChange {
  record: MonthRecord;
  message: string;
}

/** Adds what a month has come to lack: an invoice for each new customer, and a row for each rate that is needed. */
export async function completeMonth(workbook: Workbook, record: MonthRecord, task: Task): Promise<MonthChange> {
  const { inputs, present, unwritten } = await readMonthState(workbook, record, task);
  const { rates } = await readDraft(workbook, monthForm(record), task);
  const names = await freeNames(workbook);
  const note = monthNote(inputs.tariff, record.sample);
  const plans = unwritten.map((customer) => planInvoice(names, customer, inputs.month, record.sheets, note));
  const customers = unwritten
    .filter((customer) => ownRows(inputs.customers.rows, customer).length === 0)
    .map((customer, index) => [customer, "", "", invoiceNumber(inputs.month, inputs.customers.rows.length + index)]);

  await buildSheets(workbook, plans, task);
  const sheets = plans.map(({ name }) => name);
  await orRemove(workbook, sheets, async () => {
    await appendRows(workbook, record.tables.rates, rates.added);
    await appendRows(workbook, record.tables.customers, customers);
  });
  const added = [
    ...(plans.length > 0 ? [counted(plans.length, "invoice")] : []),
    ...(rates.added.length > 0 ? [`${counted(rates.added.length, "rate")} marked as needed`] : []),
  ];
  const invoices = [...present, ...unwritten.map((customer, index) => ({ customer, sheet: sheets[index] ?? "" }))];
  return {
    record: { ...record, invoices },
    message: added.length > 0 ? `Added ${listed(added, "and")}.` : "Nothing was missing.",
  };
}

const ERROR_VALUE = /^#(N\/A|[A-Z/0]+[!?])$/;

/** Copies the summary, the usage lines and the invoices as values, for readers who do not have the add-in. */
export async function freezeMonth(workbook: Workbook, record: MonthRecord, task: Task): Promise<MonthChange> {
  const { present, unwritten, inputs } = await readMonthState(workbook, record, task);
  if (unwritten.length > 0) throw badInput("Some customers have no invoice sheet. Add what is missing first.");
  const { sheets } = record;
  const month = monthOf(record);
  // Only the look of these plans is used. What the sheets hold is read from them, with any change that the user made.
  const originals: [string, SheetPlan][] = [
    ["Summary", summarySheet(sheets, { month, note: "", biller: ["", ""], customers: present.length })],
    ["Usage lines", usageLinesSheet(sheets.lines, month, "", [], inputs.usage.lines.length)],
    ...present.map(({ customer, sheet }): [string, SheetPlan] => [
      customer || "Invoice",
      invoiceSheet(sheet, customer, sheets, ""),
    ]),
  ];

  const names = await freeNames(workbook);
  const copies: SheetPlan[] = [];
  let isFrozen = record.frozen?.length === originals.length;
  for (const [index, [title, plan]] of originals.entries()) {
    const rows = await readCalculated(workbook, plan.name, task);
    const error = rows.flat().find((cell) => typeof cell === "string" && ERROR_VALUE.test(cell));
    if (error) throw badInput(`${plan.name} shows ${error}. Fix that cell, then freeze the month.`);
    isFrozen &&= await holdsValues(workbook, record.frozen?.[index], rows);
    copies.push({ ...plan, name: names.sheet(`Frozen ${monthPrefix(month)} ${title}`), blocks: [{ at: "A1", rows }] });
  }

  const [earlier] = record.frozen ?? [];
  if (isFrozen && earlier) {
    await showSheet(workbook, earlier);
    return { record, message: `Nothing has changed since the copy that starts at ${earlier}.` };
  }
  await buildSheets(workbook, copies, task);
  const frozen = copies.map(({ name }) => name);
  return {
    record: { ...record, frozen },
    message: `Added ${counted(frozen.length, "sheet")} of values. The first is ${frozen[0]}.`,
  };
}

/** A row of one of the month's tables, in the order of a new sheet's columns whatever the user did to these. */
function copyRow({ tables }: MonthState, table: AccountTable, row: number): Cell[] {
  const { grid } = tables[table];
  const header = headerOf(ACCOUNT_SHEETS[table].columns);
  const { found } = matchHeader(grid[0] ?? [], Object.fromEntries(header.map((name) => [name, []])));
  return header.map((name) => grid[row - 1]?.[found[name] ?? -1] ?? "");
}

/** Builds the month after `record`, with its balances, factors, rates, circuits and customers. */
export async function buildNextMonth(
  workbook: Workbook,
  record: MonthRecord,
  next: Pick<BillForm, "usage" | "answers"> & MonthTerms,
  task: Task,
): Promise<MonthRecord> {
  const state = await readMonthState(workbook, record, task);
  const [cause] = state.ledger.invoices.flatMap(causesOf);
  if (cause) throw badInput(`${monthText(monthOf(record))} is incomplete, so its balances are not known. ${cause}`);
  if (state.ledger.invoices.some(({ billDate }) => next.billDate <= billDate)) {
    throw badInput("The bill date is not after the last month's. Give a later one.");
  }
  const [[name] = [], [payTo] = []] = await workbook.readValues(areaAt(BILLER_CELLS, record.sheets.summary));
  const opening = {
    rows: carriedRows(state.inputs, state.ledger, (table, row) => copyRow(state, table, row)),
    biller: [cellText(name), cellText(payTo)] as const,
    follows: monthKey(record),
    sample: record.sample,
  };
  return buildMonth(workbook, { ...monthForm(record), usage: next.usage, answers: next.answers }, next, opening, task);
}
