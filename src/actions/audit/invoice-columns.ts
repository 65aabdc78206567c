// How an invoice's columns are read, and the settings that correct that.
import { invoiceColumnsOf } from "../../tables/carrier-invoice";
import { columnChoice } from "../../tables/header";
import { INVOICE_COLUMNS, invoiceColumnSetting, lackingIn, type InvoiceColumn } from "../../tables/invoice/columns";
import { readSettings } from "../../tables/settings";
import { readSource, type Source } from "../../workbook/source";
import type { Workbook } from "../../workbook/workbook";
import type { Answer } from "../bill/answers";

export type Role = InvoiceColumn | undefined;

interface ColumnsRead {
  headers: string[];
  roles: Role[];
  /** What the audit needs and did not find. */
  lacking: InvoiceColumn[];
  /** The columns that the settings choose. */
  chosen: InvoiceColumn[];
}

export async function readInvoiceColumns(
  workbook: Workbook,
  invoice: Source,
  settings: Source | undefined,
): Promise<ColumnsRead> {
  const { reading } = readSettings(settings && (await readSource(workbook, settings)).grid);
  const columns = invoiceColumnsOf((await readSource(workbook, invoice)).grid, reading);
  const roles = columns.map(({ role }) => role);
  const found = Object.fromEntries(roles.flatMap((role, at) => (role ? [[role, at]] : [])));
  return {
    headers: columns.map(({ header }) => header),
    roles,
    lacking: lackingIn({ found, passedOver: {} }),
    chosen: INVOICE_COLUMNS.filter((column) => column in reading.invoiceColumns),
  };
}

/** One column takes a role, and any other that had it loses it. */
export const withRole = (roles: readonly Role[], index: number, role: Role) =>
  roles.map((other, at) => (at === index ? role : other === role ? undefined : other));

const answer = (column: InvoiceColumn, text: string): Answer => ({
  setting: invoiceColumnSetting(column),
  customer: "",
  text,
});

/** A setting for each role that has moved. */
export function columnAnswers({ headers, roles }: ColumnsRead, wanted: readonly Role[]): Answer[] {
  return INVOICE_COLUMNS.flatMap((column) => {
    const at = wanted.indexOf(column);
    return at === roles.indexOf(column) ? [] : answer(column, at < 0 ? "none" : columnChoice(headers, at));
  });
}

export const undoingAnswers = ({ chosen }: ColumnsRead) => chosen.map((column) => answer(column, ""));
