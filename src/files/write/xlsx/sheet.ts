import { columnLetters, SHEET_COLUMNS, SHEET_ROWS } from "../../../values/address";
import type { Cell } from "../../../values/cell";
import { badInput } from "../../../values/errors";
import type { Sequence } from "../../../values/sequence";
import { counted } from "../../../values/text";
import type { Look, Styles } from "./styles";
import { escaped, MAIN_SCHEMA, XML_HEAD, type Numbering } from "./text";

export interface FormattedCell {
  value: Cell;
  look: Look;
}

type Row = readonly (Cell | FormattedCell)[];

export interface FormattedSheet {
  name: string;
  rows: Sequence<Row>;
  /** In characters. */
  widths?: readonly (number | undefined)[];
  frozenRows?: number;
  gridLines?: boolean;
  /** With one, the sheet prints scaled to one page wide. */
  orientation?: "portrait" | "landscape";
  /** The rows to repeat on each page, such as `5:5`. */
  titleRows?: string;
  /** Printed at the foot of each page, beside its number. */
  footer?: string;
}

/** What the sheets of one file share. */
interface Shared {
  strings: Numbering;
  styles: Styles;
}

const LONGEST_TEXT = 32_767;
/** Older versions of Excel show longer text in the Text format as a row of # signs. */
const LONGEST_IN_TEXT_FORMAT = 255;
const US_LETTER = 1;
const PLAIN: Look = {};

/** What follows a cell's address. */
function cellXml(value: Cell, look: Look, shared: Shared): string {
  const { strings, styles } = shared;
  if (value === null || value === "") return `" s="${styles.ofOther(look)}"/>`;
  if (typeof value === "boolean") return `" s="${styles.ofOther(look)}" t="b"><v>${Number(value)}</v></c>`;
  if (typeof value === "number")
    return Number.isFinite(value)
      ? `" s="${styles.ofNumber(look)}"><v>${value}</v></c>`
      : cellXml("#NUM!", look, shared);
  if (value.length > LONGEST_TEXT)
    throw badInput(`A cell holds ${counted(value.length, "character")}, more than an xlsx can. Write CSV instead.`);
  // The Text format keeps 0288 and =1+1 as they are, even when the cell is edited.
  const style = value.length <= LONGEST_IN_TEXT_FORMAT ? styles.ofText(look) : styles.ofOther(look);
  return `" s="${style}" t="s"><v>${strings.of(value)}</v></c>`;
}

const openings: string[] = [];
const opening = (column: number) => (openings[column] ??= `<c r="${columnLetters(column)}`);

/** Adds the row's merged cells to `merges`. */
function rowXml(row: Row, number: string, merges: string[], shared: Shared): string {
  let [cells, tallest] = ["", 0];
  for (let column = 0; column < row.length; column++) {
    const cell = row[column] ?? null;
    if (cell === null) continue;
    const look = typeof cell === "object" ? cell.look : PLAIN;
    const { height = 0, span = 1 } = look;
    cells += opening(column) + number + cellXml(typeof cell === "object" ? cell.value : cell, look, shared);
    tallest = Math.max(tallest, height);
    if (span < 2) continue;
    merges.push(`<mergeCell ref="${columnLetters(column)}${number}:${columnLetters(column + span - 1)}${number}"/>`);
    // A rule runs under a merged cell only as far as the cells that it covers have it too.
    for (let more = 1; more < span; more++) cells += opening(++column) + number + cellXml(null, look, shared);
  }
  return `<row r="${number}"${tallest ? ` ht="${tallest}" customHeight="1"` : ""}>${cells}</row>`;
}

function headXml({ orientation, frozenRows, gridLines, widths = [] }: FormattedSheet, isFirst: boolean): string {
  const fit = orientation ? '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>' : "";
  const pane = frozenRows
    ? `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`
    : "";
  const view = `<sheetView${gridLines === false ? ' showGridLines="0"' : ""} tabSelected="${Number(isFirst)}" workbookViewId="0">${pane}</sheetView>`;
  const columns = widths
    .map((width, at) => (width ? `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>` : ""))
    .join("");
  return `${fit}<sheetViews>${view}</sheetViews>${columns && `<cols>${columns}</cols>`}`;
}

function printXml({ orientation, footer }: FormattedSheet): string {
  if (!orientation) return "";
  // Excel allows 255 characters in all, and reads a lone `&` as a code.
  const foot = footer && escaped(`&L&8 ${footer.slice(0, 100).replaceAll("&", "&&")}&R&8 Page &P of &N`);
  return [
    '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>',
    `<pageSetup paperSize="${US_LETTER}" orientation="${orientation}" fitToHeight="0"/>`,
    foot ? `<headerFooter><oddFooter>${foot}</oddFooter></headerFooter>` : "",
  ].join("");
}

export function* sheetXml(sheet: FormattedSheet, isFirst: boolean, shared: Shared): Generator<string> {
  const tooMany = (most: string) =>
    badInput(`The sheet ${sheet.name} has more than ${most}, which is all that an xlsx can hold. Write CSV instead.`);
  if (sheet.rows.length > SHEET_ROWS) throw tooMany(counted(SHEET_ROWS, "row"));
  yield `${XML_HEAD}<worksheet xmlns="${MAIN_SCHEMA}">${headXml(sheet, isFirst)}<sheetData>`;
  const merges: string[] = [];
  let number = 0;
  for (const row of sheet.rows) {
    if (row.length > SHEET_COLUMNS) throw tooMany(counted(SHEET_COLUMNS, "column"));
    yield rowXml(row, String(++number), merges, shared);
  }
  const merged = merges.length > 0 ? `<mergeCells count="${merges.length}">${merges.join("")}</mergeCells>` : "";
  yield `</sheetData>${merged}${printXml(sheet)}</worksheet>`;
}
