// The ways in which a table may start: with a header of one row or two, with a switch's record, or with a bare call.
import { cellText, type Cell, type Grid } from "../../../values/cell";
import { EMI_FIELDS, isEmiRecord } from "../emi";
import { filledCells, hasFigures, rowKey } from "../other-rows";
import { isTypesRow, isWordsRow, joinedHeader } from "./header-rows";
import { isDayOrMonth } from "./profile";
import type { Found } from "./roles";
import { exportOf, switchLayoutOf, type SwitchLayout, type Vendor } from "./vendors";

export interface Start {
  layout: "header" | "no header" | "switch" | "EMI";
  /** How many rows stand before the first call: titles, and the header if there is one. */
  rowsAbove: number;
  /** The last of those rows, which are the header. */
  headerRows: Grid;
  headers: string[];
  /** The columns that a layout fixes. */
  fixed: Found;
  vendor?: (Vendor & Partial<SwitchLayout>) | undefined;
}

/** With no header to mark the start, a damaged record above the first whole one must not pass as a title. */
function titleRows(above: Grid): number {
  const isRecord = (filled: string[]) =>
    /\d{10}/.test(filled.join()) ||
    (filled.length > 5 && hasFigures(filled)) ||
    filled.filter((text) => hasFigures([text])).length * 2 > Math.max(filled.length, 2);
  const first = above.findIndex((cells) => isRecord(filledCells(cells)));
  return first < 0 ? above.length : first;
}

const widthOf = (rows: Grid) => Math.max(0, ...rows.map((cells) => cells.length));

/** The start that a row makes if it is a record of a known layout. */
export function recordStart(opening: Grid, index: number): Start | undefined {
  const cells = opening[index] ?? [];
  const base = () => ({ rowsAbove: titleRows(opening.slice(0, index)), headerRows: [] });
  if (isEmiRecord(cellText(cells[0]))) {
    const fixed = Object.fromEntries(EMI_FIELDS.map(([column], at) => [column, at]));
    return { layout: "EMI", ...base(), headers: EMI_FIELDS.map(([, field]) => field), fixed };
  }
  const vendor = switchLayoutOf(cells);
  if (!vendor) return undefined;
  const headers = Array.from({ length: widthOf(opening.slice(index)) }, (_, at) => vendor.fields[at + 1] ?? "");
  const fields = Object.entries(vendor.roles).filter(([, field]) => field <= headers.length);
  const fixed = Object.fromEntries(fields.map(([column, field]) => [column, field - 1]));
  return { layout: "switch", ...base(), headers, fixed, vendor };
}

function headerStart(opening: Grid, index: number, rows: number, headers: string[]): Start {
  const end = index + rows + Number(isTypesRow(opening[index + rows] ?? []));
  const headerRows = opening.slice(index, end);
  return { layout: "header", rowsAbove: end, headerRows, headers, fixed: {}, vendor: exportOf(headers) };
}

export const headerAt = (opening: Grid, index: number) =>
  headerStart(opening, index, 1, (opening[index] ?? []).map(cellText));

/** The header that a row makes with the row beneath it, if both are words. */
export function joinedAt(opening: Grid, index: number): Start | undefined {
  const [above = [], below = []] = opening.slice(index, index + 2);
  const isPair = isWordsRow(above) && isWordsRow(below) && !isTypesRow(below) && rowKey(above) !== rowKey(below);
  return isPair ? headerStart(opening, index, 2, joinedHeader(above, below)) : undefined;
}

const isCounting = (cells: readonly Cell[]) =>
  cells.length > 2 && cells.every((cell, at) => Number(cell) === Number(cells[0]) + at) && Number(cells[0]) <= 1;

/** Where no row reads as a header: the row over the first call, if it could be one, or else no header at all. */
export function startByValues(opening: Grid): Start | undefined {
  const dateAt = (cells: readonly Cell[]) => cells.findIndex((cell) => isDayOrMonth(cellText(cell)));
  const usual = opening
    .map((cells) => filledCells(cells).length)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const least = Math.max((usual[usual.length >> 1] ?? 0) * 0.51, 2);
  const first = opening.findIndex((cells) => dateAt(cells) >= 0 && filledCells(cells).length >= least);
  if (first < 0) return undefined;
  let above = first - 1;
  while (above >= 0 && (filledCells(opening[above] ?? []).length === 0 || isTypesRow(opening[above] ?? []))) above--;
  const cells = opening[above] ?? [];
  const figures = filledCells(cells).filter((text) => /^[\d\s.,:/+()-]+$/.test(text));
  const isHeader = figures.length * 3 < filledCells(cells).length && !/\d{7}|\d:\d\d/.test(cells.join());
  if (filledCells(cells).length >= least && (isHeader || isCounting(cells))) return headerAt(opening, above);
  const headers = Array.from({ length: widthOf(opening.slice(first)) }, () => "");
  return { layout: "no header", rowsAbove: titleRows(opening.slice(0, first)), headerRows: [], headers, fixed: {} };
}
