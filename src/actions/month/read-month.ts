import { totalOf } from "../../books/account";
import { ofKind } from "../../books/entry";
import { buildLedger } from "../../books/ledger";
import { ACCOUNT_TABLES, ownRows, readMonth, type MonthGrids, type MonthInputs } from "../../books/month-inputs";
import { LINES_ROW } from "../../reports/bill";
import type { Area } from "../../values/address";
import type { Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { readCalculated } from "../../workbook/calculated";
import { sameName } from "../../workbook/names";
import { locateSource, readSource, type Source } from "../../workbook/source";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { readDraft, type BillForm } from "../bill/draft";
import { settingsIn } from "../bill/input-table";
import { readsAllUsage } from "../bill/written";
import { resolveTariff } from "../tariff-choice";
import { monthOf, type MonthRecord, type TableName } from "./record";

export const tableSource = ({ tables }: MonthRecord, key: TableName): Source => ({ kind: "table", name: tables[key] });

/** The month's bill as a form with nothing typed in it. */
export function monthForm(record: MonthRecord): BillForm {
  const [settings, rates] = [tableSource(record, "settings"), tableSource(record, "rates")];
  return { tariff: record.tariff, usage: record.usage, settings, rates, answers: [], typedRates: {} };
}

/** What BILL has spilled. A cell's error keeps its message from the pane, so the pane bills again to find it. */
async function readLines(workbook: Workbook, record: MonthRecord, task: Task): Promise<Grid> {
  const lines = (await readCalculated(workbook, record.sheets.lines, task)).slice(LINES_ROW - 1);
  const shown = String(lines[0]?.[0] ?? "");
  if (shown === "Customer") return lines;
  await readDraft(workbook, monthForm(record), task);
  const cure =
    shown === "#SPILL!" ? "Clear the cells under it." : "Undo the last change to that sheet, or to the usage.";
  throw badInput(
    `${record.sheets.lines} shows ${shown || "nothing"} in A${LINES_ROW}, where its lines should start. ${cure}`,
  );
}

/** The sheet has the warnings as text alone, so the pane bills again to find their remedies. */
async function billWarnings(workbook: Workbook, record: MonthRecord, { usage }: MonthInputs, task: Task) {
  return usage.warnings.length === 0 ? [] : (await readDraft(workbook, monthForm(record), task)).bill.warnings;
}

/** A month as its sheets now stand. */
export async function readMonthState(workbook: Workbook, record: MonthRecord, task: Task = {}) {
  const { tariff } = await resolveTariff(workbook, record.tariff);
  const bill = await readLines(workbook, record, task);
  // The list of tables costs two requests, and each of the reads below would ask for it.
  const listed = await workbook.tables();
  const book: Workbook = { ...workbook, tables: async () => listed };
  const tables = {} as Record<TableName, { area: Area; grid: Grid }>;
  for (const key of ["settings", "rates", ...ACCOUNT_TABLES] as const) {
    tables[key] = await readSource(book, tableSource(record, key));
  }
  const grids = Object.fromEntries(Object.entries(tables).map(([key, { grid }]) => [key, grid]));
  const inputs = readMonth(tariff, monthOf(record), { ...grids, bill } as MonthGrids);
  const ledger = buildLedger(inputs);

  const sheets = await workbook.sheets();
  const present = record.invoices.filter(({ sheet }) => sheets.some(({ name }) => sameName(name, sheet)));
  const { reference, area: usageArea } = await locateSource(book, record.usage);
  return {
    record,
    inputs,
    ledger,
    tables,
    usageArea,
    settings: settingsIn(tableSource(record, "settings"), tables.settings.grid),
    warnings: [
      ...(await billWarnings(workbook, record, inputs, task)),
      ...ACCOUNT_TABLES.flatMap((name) => inputs[name].warnings),
    ],
    /** The invoice sheets that are there, and the customers who have none. */
    present,
    unwritten: ledger.invoices.map(({ customer }) => customer).filter((name) => ownRows(present, name).length === 0),
    hasAllUsage: await readsAllUsage(workbook, record.sheets.lines, record.usage, reference),
  };
}

export type MonthState = Awaited<ReturnType<typeof readMonthState>>;

/** The customers whose previous balance is not what the month before now says that they owed. */
export async function changedBalances(workbook: Workbook, before: MonthRecord, { ledger }: MonthState) {
  // A month that has been broken or partly deleted says so on its own screen.
  const earlier = await readMonthState(workbook, before).catch(() => undefined);
  const entriesOf = (customer: string) => ownRows(ledger.invoices, customer).flatMap(({ entries }) => entries);
  return (earlier?.ledger.invoices ?? [])
    .filter(
      ({ customer, entries }) =>
        !totalOf(ofKind(entries, "amount due")).eq(totalOf(ofKind(entriesOf(customer), "previous balance"))),
    )
    .map(({ customer }) => customer);
}
