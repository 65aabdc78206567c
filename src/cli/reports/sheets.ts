import { xlsxBytes, type FormattedCell, type FormattedSheet } from "../../files/write/xlsx";
import type { Cell, Grid } from "../../values/cell";

export const MONEY = '"$"#,##0.00;-"$"#,##0.00';
export const QUANTITY = "#,##0.000000";
export const RATE = "0.000000####";

const NARROWEST = 10;
const WIDEST = 70;

export function title(value: string): FormattedCell[] {
  return [{ value, bold: true, size: 14 }];
}

export function alarm(value: string): FormattedCell[] {
  return [{ value, bold: true, color: "#B10E1C" }];
}

export interface TableLook {
  /** Rows above the header. */
  head?: FormattedSheet["rows"];
  /** Number formats, by header. */
  formats?: Partial<Record<string, string>>;
  /** Which row under the header is the total, counted from 0. */
  totalRow?: number;
}

/** A grid with a header row, as a sheet whose header stays in view and whose columns fit. */
export function tableSheet(name: string, [header = [], ...rows]: Grid, look: TableLook = {}): FormattedSheet {
  const { head = [], totalRow } = look;
  const formats = header.map((column) => look.formats?.[String(column)]);
  const shownLength = (cell: Cell | undefined, format: string | undefined) =>
    typeof cell === "number" && format ? cell.toFixed(0).length * 1.4 + format.length / 2 : String(cell ?? "").length;
  const widths = header.map((column, index) => {
    const longest = rows.reduce((most, row) => Math.max(most, shownLength(row[index], formats[index])), 0);
    return Math.min(Math.ceil(Math.max(longest, String(column).length)) + 2, WIDEST);
  });
  const headerRow = header.map((value, index): FormattedCell => {
    return { value, bold: true, color: "#FFFFFF", fill: "#1F4E79", align: formats[index] ? "right" : undefined };
  });
  const body = rows.map((row, at) => {
    const isTotal = at === totalRow;
    return row.map((value, index): FormattedCell => {
      const wrap = typeof value === "string" && value.length > WIDEST;
      return { value, format: formats[index], wrap, bold: isTotal, ruleAbove: isTotal };
    });
  });
  return {
    name,
    rows: [...head, headerRow, ...body],
    widths: widths.map((width) => Math.max(width, NARROWEST)),
    frozenRows: head.length + 1,
    orientation: "landscape",
  };
}

/** One grid as a workbook. */
export function gridWorkbook(name: string, grid: Grid): Promise<Uint8Array> {
  return xlsxBytes([tableSheet(name, grid)]);
}

/** A tariff in range form, which has no one header row. */
export function tariffWorkbook(rows: Grid): Promise<Uint8Array> {
  const widths = (rows[0] ?? []).map((_, index) => (index === 0 ? 36 : 20));
  return xlsxBytes([{ name: "Tariff", rows, widths }]);
}
