import type { FileSheet, Style } from "../../reports/sheet";
import { areaAt, type Area } from "../../values/address";
import { defined } from "../../values/defined";
import { groupBy } from "../../values/group-by";
import { xlsxBytes, xlsxPieces, type FormattedCell, type FormattedSheet, type Look } from "./xlsx";

/** The part of a style that a cell in the middle of its area takes. What the style leaves out is left out here. */
function cellLook({ numberFormat, fontSize, rowHeight, bold, italic, color, fill, align, verticalAlign, wrap }: Style) {
  const look = {
    format: numberFormat,
    size: fontSize,
    height: rowHeight,
    bold,
    italic,
    color,
    fill,
    align,
    verticalAlign,
    wrap,
  };
  return defined(look);
}

interface Placed extends Area {
  style: Style;
  /** Later styles win. */
  order: number;
}

/** The look of each styled cell of a row, and `null` for one that a merged cell covers. */
function rowLooks(styles: readonly Placed[], at: number): (Look | null | undefined)[] {
  const looks: (Look | null | undefined)[] = [];
  for (const { style, row: top, column: left, height, width } of styles) {
    const look: Look = cellLook(style);
    if (style.lineAbove && at === top) look.ruleAbove = true;
    if (style.lineBelow && at === top + height - 1) look.ruleBelow = true;
    for (let column = left; column < left + width; column++)
      if (looks[column] !== null) looks[column] = { ...looks[column], ...look };
    const first = looks[left];
    if (style.merge && first) looks.fill(null, left + 1, left + width)[left] = { ...first, span: width };
  }
  return looks;
}

const UNSTYLED: Look = {};

/** A file gets no more rows, so styles that reach past the last one stop there. */
function* formattedRows({ name, rows, styles = [] }: FileSheet): Generator<(FormattedCell | null)[]> {
  const placed = styles.map((style, order): Placed => ({ ...areaAt(style.at, name), style, order }));
  const starting = groupBy(placed, ({ row }) => row);
  // A row looks like the one above it, unless it is at the edge of some style's area or just past that.
  const edges = new Set(placed.flatMap(({ row, height }) => [row, row + 1, row + height - 1, row + height]));
  let inForce: Placed[] = [];
  let looks = rowLooks([], 0);
  let at = 0;
  for (const values of rows) {
    if (edges.has(at)) {
      inForce = [...inForce.filter(({ row, height }) => at < row + height), ...(starting.get(at) ?? [])];
      looks = rowLooks(
        inForce.sort((a, b) => a.order - b.order),
        at,
      );
    }
    const cells: (FormattedCell | null)[] = [];
    for (let column = 0; column < Math.max(values.length, looks.length); column++) {
      const look = looks[column];
      cells.push(look === null ? null : { value: values[column] ?? null, look: look ?? UNSTYLED });
    }
    yield cells;
    at++;
  }
}

function formattedSheet(sheet: FileSheet): FormattedSheet {
  const { name, widths, frozenRows, gridlines, print } = sheet;
  const rows = { length: sheet.rows.length, [Symbol.iterator]: () => formattedRows(sheet) };
  return { name, rows, widths, frozenRows, gridLines: gridlines, ...print };
}

/** A report's sheets as an xlsx file. */
export const reportBytes = (sheets: readonly FileSheet[]) => xlsxBytes(sheets.map(formattedSheet));

/** The same file in pieces, which spares a large one being copied whole. */
export const reportPieces = (sheets: readonly FileSheet[]) => xlsxPieces(sheets.map(formattedSheet));
