// A carrier's invoice as the carrier lays it out, or a bill of ours in any of its forms.
import type { Day } from "../values/calendar";
import { cellText, nameKey, quote, type Cell, type Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import { listed, someOf } from "../values/text";
import { declaredZeros, hasBlank } from "../values/zeros";
import { columnChosen } from "./header";
import { readLine } from "./invoice/cells";
import {
  CARRIER_INVOICE_TABLE,
  headersOf,
  INVOICE_COLUMNS,
  invoiceColumnSetting,
  isFigure,
  lackingIn,
  type Header,
  type InvoiceColumn,
} from "./invoice/columns";
import { detailsOf, isDetailsRow } from "./invoice/details";
import { applyHeadings } from "./invoice/headings";
import type { CarrierLine, InvoiceDetails, Scope } from "./invoice/line";
import { constantColumns, partsOf, tidy, type Part } from "./invoice/parts";
import { markSums, type Entry } from "./invoice/sums";
import { scopeInWords } from "./invoice/words";
import { NO_OPTIONS, type Names, type ReadingOptions } from "./reading-options";
import { tableRow } from "./small/row";
import { hasHeader } from "./table";
import { noRemarks, warning, type Remarks } from "./warning";

export { CARRIER_INVOICE_TABLE, type CarrierLine, type InvoiceDetails, type Scope };

export interface CarrierInvoice extends Remarks {
  lines: CarrierLine[];
  details: InvoiceDetails;
  /** How much more a total says than its lines do. */
  unlisted: Decimal;
  /** The same invoice, read beside the usage's names. */
  knowing(names: Names): CarrierInvoice;
}

/** The rows that TARIFF.BILL spills under its lines. */
const FOOT_STATUSES = ["total", "incomplete", "rejected", "skipped", "assumption", "warning"];

/** True where some row could be an invoice's header, though the table may as well be something else. */
export function mayBeCarrierInvoice(grid: Grid, { invoiceColumns }: ReadingOptions = NO_OPTIONS): boolean {
  return lackingIn(headersOf(grid, invoiceColumns)[0]).length === 0;
}

/** True for a header that only an invoice would have. */
export function isCarrierInvoiceTable(grid: Grid): boolean {
  if (hasHeader(grid, CARRIER_INVOICE_TABLE)) return true;
  const [header] = headersOf(grid, {});
  const { Element = -1, Amount = -1 } = header?.found ?? {};
  return (
    lackingIn(header).length === 0 &&
    /billed|elem|rate|desc/i.test(`${header?.headers[Element]} ${header?.headers[Amount]}`)
  );
}

/** Where blank cells have come as zeros, only its words tell a free line with no quantity from a heading. */
const NAMES_AN_ELEMENT = /\b(access|switching|transport|quer(y|ies)|port|minutes|mou)\b/i;

function entriesOf(part: Part, near: Day | undefined, zerosAreBlank: boolean, unread: string[]): Entry[] {
  const { found } = part.header;
  const figures = CARRIER_INVOICE_TABLE.numbers.map((column) => found[column]);
  return part.rows.flatMap(({ number, cells }): Entry | [] => {
    const row = tableRow<InvoiceColumn>("Invoice", number, cells, found);
    if (FOOT_STATUSES.includes(nameKey(row.text("Status"))) && !row.text("Element")) return [];
    if (![found.Rate, found.Amount].some((at) => isFigure(cells[at ?? -1])) && isDetailsRow(cells))
      return {
        line: readLine(tableRow("Invoice", number, [], found), near, () => undefined),
        text: "",
        role: "heading",
      };
    const strange: string[] = [];
    const line = readLine(row, near, (column) => strange.push(`${quote(row.cell(column))} in row ${number}`));
    const hasFigures = [line.amount, line.quantity, line.rate].some((figure) => figure && !figure.isZero());
    const isWords = (cell: Cell) => typeof cell === "string" && /\p{L}/u.test(cell);
    const words = cells.filter((cell, at) => isWords(cell) && !(hasFigures && figures.includes(at))).map(cellText);
    const mayBeFree = found.Quantity === undefined && NAMES_AN_ELEMENT.test(line.element);
    const isBlankRow = zerosAreBlank && !hasFigures && !mayBeFree;
    const isHeading = isBlankRow || !(line.amount ?? line.quantity ?? line.rate);
    if (!isHeading) unread.push(...strange);
    if (isHeading)
      return {
        line,
        text: (words.length > 0 ? words : cells.map(cellText).filter(Boolean)).join(" "),
        role: "heading",
      };
    // A tax or a total is often named in the first column, whatever its header.
    const text = line.rate && line.element ? line.element : words.join(" ");
    return { line, text, role: "line" };
  });
}

/** The heading of the first group may stand above the header. A carrier's name there is no heading. */
function headingAbove(above: Grid): string[] {
  const [text, ...others] = (above.at(-1) ?? []).map(cellText).filter(Boolean);
  const isName = /\b(inc|llc|corp\w*|co|company|tele\w+|communications|networks?)\b/i.test(text ?? "");
  const says = text && (Object.values(scopeInWords(text)).some(Boolean) || /office|[A-Z]{6}\w\w/.test(text));
  return says && others.length === 0 && !isName ? [text] : [];
}

function refuseHeader(header: Header | undefined): never {
  const lacking = lackingIn(header);
  const seen = header ? ` Its header seems to be "${header.headers.filter(Boolean).join(", ").slice(0, 2000)}".` : "";
  throw badInput(
    `The invoice table has no ${listed(lacking)} column.${seen} Choose it under Invoice columns in the pane, or give its header in the setting ${listed(lacking.map(invoiceColumnSetting), "and")}.`,
  );
}

function unusedChoices(parts: readonly Part[], { invoiceColumns }: ReadingOptions) {
  return Object.entries(invoiceColumns).flatMap(([column, choice]) => {
    const isUsed =
      nameKey(choice) === "none" || parts.some(({ header }) => columnChosen(choice, header.headers) !== undefined);
    const problem = `The setting ${invoiceColumnSetting(column as InvoiceColumn)} names ${quote(choice)}, and the invoice has no such column. Correct the setting, or delete it.`;
    return isUsed ? [] : warning("invoice", problem);
  });
}

/** The columns under the invoice's fullest header, and what each is read as. It is no fault here if one is lacking. */
export function invoiceColumnsOf(
  grid: Grid,
  options: ReadingOptions,
): { header: string; role: InvoiceColumn | undefined }[] {
  const [part] = partsOf(grid, options).sort((a, b) => b.rows.length - a.rows.length);
  if (!part) return [];
  tidy(part, options, undefined, noRemarks());
  const { headers, found } = part.header;
  return headers.map((header, at) => ({ header, role: INVOICE_COLUMNS.find((column) => found[column] === at) }));
}

export function readCarrierInvoice(grid: Grid, options = NO_OPTIONS, names?: Names): CarrierInvoice {
  const parts = partsOf(grid, options);
  const [first] = parts;
  if (!first || lackingIn(first.header).length > 0) refuseHeader(first?.header);
  const remarks = noRemarks();
  for (const part of parts) tidy(part, options, names, remarks);
  const above = grid.slice(0, first.header.index);
  const { details, places } = detailsOf(above, constantColumns(first));

  const zerosAreBlank = declaredZeros(grid) !== "typed" && !hasBlank(grid);
  const unread: string[] = [];
  const entries = parts.flatMap((part) => entriesOf(part, details.billDate, zerosAreBlank, unread));
  const { warnings, unlisted } = markSums(entries);
  for (const { line, text, role } of entries) if (role === "line") line.element ||= text;
  applyHeadings(entries, [...places, ...headingAbove(above)], names, details.billDate);

  const told = (role: Entry["role"], one: string, several: string) => {
    const rows = entries.flatMap((entry) => (entry.role === role ? String(entry.line.row) : []));
    if (rows.length === 0) return [];
    return rows.length === 1 ? `Invoice row ${rows[0]} is ${one}.` : `Invoice rows ${someOf(rows, 12)} are ${several}.`;
  };
  return {
    lines: entries.flatMap(({ line, role }) => (role === "line" ? line : [])),
    details,
    unlisted,
    assumptions: [
      ...new Set(remarks.assumptions),
      told("heading", "read as a heading or a note", "read as headings or notes"),
      told("total", "skipped as a totals row", "skipped as totals rows"),
      unread.length > 0 ? `Invoice: no figure is read from ${someOf(unread)}.` : [],
    ].flat(),
    warnings: [...warnings, ...unusedChoices(parts, options), ...remarks.warnings, ...strayRows(above, first.header)],
    knowing: (known) => readCarrierInvoice(grid, options, known),
  };
}

/** Sorting a sheet can leave whole lines above its header. */
function strayRows(above: Grid, { found }: Header) {
  const needed = [found.Quantity, found.Rate, found.Amount].flatMap((at) => at ?? []);
  return above.flatMap((cells, at) => {
    const isLine =
      needed.length > 1 && cellText(cells[found.Element ?? -1]) && needed.every((column) => isFigure(cells[column]));
    const problem = `Invoice row ${at + 1} is above the header, and is not read, though it looks like one of the table's rows. Move it under the header, or delete it.`;
    return isLine ? warning("row", problem) : [];
  });
}
