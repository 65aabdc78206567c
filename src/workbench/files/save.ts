import { BooleanNumber, ColorKit, WrapStrategy, type IColorStyle, type Nullable, type Worksheet } from "@univerjs/core";
import { xlsxBytes, type FormattedCell, type FormattedSheet, type Look } from "../../files/write/xlsx";
import { listed } from "../../values/text";
import { stopIfCancelled, type Task } from "../../workbook/task";
import { mapArea } from "../adapter/areas";
import { ALIGNMENTS, pixelCharacters, PIXELS_PER_POINT } from "../adapter/measures";
import { usedArea, valueReader } from "../adapter/read";
import type { OpenBook } from "../engine/open";
import { download } from "./download";
import type { Report } from "./report";

const FILE_NAME = "Tariff workbench.xlsx";
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const hex = (colour: Nullable<IColorStyle>) => (colour?.rgb ? new ColorKit(colour.rgb).toHexString() : undefined);

function look(sheet: Worksheet, row: number, column: number): Look {
  const style = sheet.getComposedCellStyle(row, column);
  const format = style.n?.pattern;
  return {
    format: format === "General" ? undefined : format,
    bold: style.bl === BooleanNumber.TRUE,
    italic: style.it === BooleanNumber.TRUE,
    size: style.fs,
    color: hex(style.cl),
    fill: hex(style.bg),
    align: (["left", "center", "right"] as const).find((align) => ALIGNMENTS[align] === style.ht),
    wrap: style.tb === WrapStrategy.WRAP,
    ruleAbove: Boolean(style.bd?.t),
    ruleBelow: Boolean(style.bd?.b),
  };
}

function formattedSheet(book: OpenBook, sheet: Worksheet): FormattedSheet {
  const used = usedArea(book, sheet);
  const name = sheet.getName();
  if (!used) return { name, rows: [] };
  const area = { ...used, row: 0, column: 0, height: used.row + used.height, width: used.column + used.width };
  const value = valueReader(book, sheet);
  const { defaultRowHeight, freeze, showGridlines } = sheet.getConfig();

  const rows = mapArea(area, (row, column): FormattedCell | null => {
    const merged = sheet.getMergedCell(row, column);
    if (merged && row === merged.startRow && column > merged.startColumn) return null;
    const shown = value(row, column);
    const pixels = sheet.getRowHeight(row);
    const span = merged?.startRow === row ? merged.endColumn - merged.startColumn + 1 : undefined;
    const height = pixels === defaultRowHeight ? undefined : pixels / PIXELS_PER_POINT;
    return { value: shown === "" ? null : shown, look: { ...look(sheet, row, column), span, height } };
  });
  return {
    name,
    rows,
    widths: Array.from({ length: area.width }, (_, column) => pixelCharacters(sheet.getColumnWidth(column))),
    frozenRows: freeze.ySplit || undefined,
    gridLines: showGridlines === BooleanNumber.TRUE,
    orientation: (["portrait", "landscape"] as const).find((way) => way === sheet.getCustomMetadata()?.orientation),
  };
}

/** Downloads every sheet as values with their formats. Excel would not know a TARIFF formula written outside it. */
export async function saveXlsx(book: OpenBook, task: Task): Promise<Report> {
  await book.calculated();
  const sheets = book.model.getSheets();
  const bytes = await xlsxBytes(sheets.map((sheet) => formattedSheet(book, sheet)));
  stopIfCancelled(task);
  download(FILE_NAME, new Blob([bytes], { type: XLSX }));

  const hidden = sheets.filter((sheet) => sheet.isSheetHidden()).map((sheet) => sheet.getName());
  const notes = ["It holds values and their formats. To keep the formulas too, press Back up."];
  if (hidden.length > 0) notes.push(`Hidden sheets show in it: ${listed(hidden, "and")}.`);
  return { done: `Saved ${FILE_NAME}.`, notes };
}
