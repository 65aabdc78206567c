// The Draft and Invoice sheets: formulas over the tables, or values where a formula cannot be handed so much.
import { BOOKS_TABLES } from "../../books/books";
import type { InvoiceRecord } from "../../books/issued/record";
import type { Draft } from "../../books/month/draft";
import { shownInvoice } from "../../books/shown";
import { draftRows } from "../../reports/books-figures";
import { DRAFT_CELLS, draftSheet, INVOICE_CELLS, invoiceSheet, VIEW_NAMES } from "../../reports/books-views";
import { invoiceRows } from "../../reports/invoice";
import { address, areaAt } from "../../values/address";
import { isoMonth } from "../../values/calendar";
import { cellText, isBlank, type Grid } from "../../values/cell";
import { attempt } from "../../values/errors";
import { readMonth } from "../../values/read";
import { freeNames } from "../../workbook/names";
import { fillResults } from "../../workbook/results/fill";
import { cellCount, fitsCall, tableArgument, type Report, type ResultSheet } from "../../workbook/results/report";
import { needsValues, standingOf, type Standing } from "../../workbook/results/standing";
import type { Task } from "../../workbook/task";
import type { Workbook } from "../../workbook/workbook";
import { inputOf } from "../bill/billed";
import { buildForResults, showSheet } from "../bill/written";
import { draftOf, readState, requireBooks, type BooksState } from "./read";

/** In the other tables a 0 is read as a blank, whatever the host. */
const ZERO_IS_A_VALUE: readonly string[] = ["settings", "rates", "charges", "deposits"];

const CHOICE_CELLS = `${INVOICE_CELLS.customer}:${INVOICE_CELLS.month}`;

/** Values that cannot be worked out say why. */
function orWhyNot(work: () => Grid): () => Grid {
  let known: Grid | undefined;
  return () => {
    const { value, error = "" } = known ? { value: known } : attempt(work);
    return (known = value ?? [[error]]);
  };
}

async function booksReport(
  workbook: Workbook,
  state: BooksState,
  sheets: Record<"draft" | "invoice", string>,
): Promise<Report> {
  const { tariff, usage, books } = state;
  const tables = BOOKS_TABLES.map((name) => ({ name, ...state.tables[name] }));
  const own = typeof tariff.argument === "string" ? [] : [tariff.argument];
  const isLive =
    fitsCall(workbook, [...own, usage.grid, ...tables.map(({ grid }) => grid)]) &&
    !(await needsValues(workbook, sheets.draft, DRAFT_CELLS.rows));
  const args = [
    own.length > 0 ? tableArgument(workbook, tariff.reference) : tariff.reference,
    tableArgument(workbook, usage.reference),
    ...tables.map(({ name, reference }) =>
      ZERO_IS_A_VALUE.includes(name) ? tableArgument(workbook, reference) : reference,
    ),
  ].join(",");

  const choices = areaAt(CHOICE_CELLS, sheets.invoice);
  const [[customer] = [], [month = null] = []] = isLive ? [] : await workbook.readValues(choices);
  let made: Draft | undefined;
  const draft = () => (made ??= draftOf({ ...state, warnings: [] }));
  const rows = {
    draft: orWhyNot(() => draftRows(draft())),
    invoice: orWhyNot(() => {
      const wanted = isBlank(month) ? undefined : readMonth("Month", month);
      return invoiceRows(shownInvoice(books, cellText(customer), wanted, draft).document);
    }),
  };
  const sheet = (
    view: keyof typeof rows,
    cells: typeof DRAFT_CELLS,
    plan: typeof draftSheet,
    more: string,
  ): ResultSheet => ({
    name: sheets[view],
    isLive,
    flagAt: cells.flag,
    styles: plan("", isLive ? 0 : rows[view]().length).styles ?? [],
    results: [{ at: cells.rows, formula: `=TARIFF.BOOKS(${args}${more})`, cells: rows[view] }],
  });
  return {
    tab: "Books",
    sheets: [
      sheet("draft", DRAFT_CELLS, draftSheet, ""),
      sheet("invoice", INVOICE_CELLS, invoiceSheet, `,"invoice",${INVOICE_CELLS.customer},${INVOICE_CELLS.month}`),
    ],
    inputs: [
      inputOf(usage),
      // The issued rows change only with the closes.
      ...tables.filter(({ name }) => !["invoices", "lines", "totals"].includes(name)).map(inputOf),
      ...own.map((grid) => ({ reference: tariff.reference, cellCount: cellCount(grid) })),
      { reference: address(choices, { fixed: true }), cellCount: 2 },
    ],
  };
}

/** Whether the two sheets show what the tables give. */
export async function viewsStanding(workbook: Workbook, state: BooksState): Promise<Standing> {
  const { draft, invoice } = state.places.views;
  if (!draft || !invoice) return { kind: "deleted", at: { ...state.tables.books.area, height: 1 } };
  return standingOf(workbook, (await booksReport(workbook, state, { draft, invoice })).sheets);
}

/** Brings the two sheets up to date, and puts back one that was deleted. Resolves to the Invoice sheet's name. */
export async function refreshViews(workbook: Workbook, task: Task = {}): Promise<string> {
  await workbook.calculate();
  const state = await readState(workbook, await requireBooks(workbook), task);
  const { views } = state.places;
  const names = views.draft && views.invoice ? undefined : await freeNames(workbook);
  const { draft = names?.sheet(VIEW_NAMES.draft) ?? "", invoice = names?.sheet(VIEW_NAMES.invoice) ?? "" } = views;
  const fill = async () => fillResults(workbook, await booksReport(workbook, state, { draft, invoice }), task);
  const plans = [...(views.draft ? [] : [draftSheet(draft)]), ...(views.invoice ? [] : [invoiceSheet(invoice)])];
  await (plans.length > 0 ? buildForResults(workbook, plans, task, fill) : fill());
  return invoice;
}

/** Shows one invoice on the Invoice sheet, by setting the two cells that choose it. */
export async function showInvoice(
  workbook: Workbook,
  invoice: Pick<InvoiceRecord, "customer" | "month">,
  task: Task,
): Promise<void> {
  const sheet = (await requireBooks(workbook)).views.invoice ?? (await refreshViews(workbook, task));
  const choices = areaAt(CHOICE_CELLS, sheet);
  await workbook.clear([choices]);
  await workbook.write(choices, [[invoice.customer], [isoMonth(invoice.month)]]);
  await refreshViews(workbook, task);
  await showSheet(workbook, sheet);
}
