// The cells of the product's tables, read as the same values however a spreadsheet or a file has spelled them.
import { placesOf } from "../../tables/header";
import { cellText, type Cell } from "../../values/cell";
import { parseDateText } from "../../values/date-text";
import { badInput } from "../../values/errors";
import { parseNumberText } from "../../values/number-text";
import { listed } from "../../values/text";
import {
  ISSUED_TITLES,
  issuedHeader,
  issuedTypes,
  type ColumnType,
  type IssuedColumn,
  type IssuedTable,
} from "./layout";

/** A table's rows. An array of them serves. */
export interface RowList {
  length: number;
  at(index: number): Cell[] | undefined;
  /** One cell, for less work than its whole row. */
  cell?(index: number, column: number): Cell;
  /** True if the rows are known to be those that were last found to match their seals. */
  isChecked?: boolean;
}

export const firstRows = (rows: RowList, count = Infinity) =>
  Array.from({ length: Math.min(rows.length, count) }, (_, index) => rows.at(index) ?? []);

/** A blank is `""` in a column of text, and 0 in any other. */
type Value = string | number;

const text = (cell: Cell | undefined) => (typeof cell === "string" ? (cell === "0" ? "" : cell) : cellText(cell));

const [DIGIT_0, POINT, EXACT_DIGITS] = [0x30, 0x2e, 15];

/** What `Number` gives for a few digits and a point, and several times as fast. NaN for any other text. */
function shortFigure(cell: string): number {
  if (cell.length > EXACT_DIGITS || cell === ".") return NaN;
  let digits = 0;
  let scale = 0;
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code === POINT && scale === 0) scale = 1;
    else if (code < DIGIT_0 || code > DIGIT_0 + 9) return NaN;
    else {
      digits = digits * 10 + code - DIGIT_0;
      scale *= 10;
    }
  }
  return digits / (scale || 1);
}

function figure(cell: Cell | undefined): Value {
  if (typeof cell !== "string") return Number(cell ?? 0);
  const short = shortFigure(cell);
  if (!Number.isNaN(short)) return short;
  const plain = Number(cell);
  if (!Number.isNaN(plain)) return plain;
  return /\d/.test(cell) ? (parseNumberText(cell)?.toNumber() ?? cell) : cell;
}

function readerOf(type: ColumnType): (cell: Cell | undefined) => Value {
  if (type === "text") return text;
  if (type === "code")
    return (cell) => (text(cell).startsWith("0") ? text(cell).replace(/^0+(?=\d*$)/, "") : text(cell));
  if (type !== "date") return figure;
  const days = new Map<string, Value>();
  return (cell) => {
    if (typeof cell !== "string") return figure(cell);
    if (!days.has(cell)) days.set(cell, parseDateText(cell)?.day ?? figure(cell));
    return days.get(cell) ?? 0;
  };
}

const HEADER_ROWS = 20;

/** Where a table's header is, and each of our columns in it. The user may have moved them, and added others. */
export function locateColumns(table: IssuedTable, grid: RowList): { top: number; places: number[] } {
  const header = issuedHeader(table);
  const rows = firstRows(grid, HEADER_ROWS).map((row) => placesOf(row, header));
  const counts = rows.map((found) => found.filter((place) => place !== undefined).length);
  const top = counts.indexOf(Math.max(...counts));
  const missing = header.filter((_, index) => rows[top]?.[index] === undefined);
  if (missing.length > 0) {
    throw badInput(
      `${ISSUED_TITLES[table]} has lost the header of ${listed(missing, "and")}. Put it back, with Undo or from a copy of the books.`,
    );
  }
  return { top, places: header.map((_, index) => rows[top]?.[index] ?? 0) };
}

/** A view of one table's rows by our columns' names. */
export class IssuedCells<Table extends IssuedTable> {
  /** Where the first row under the header stands in the grid. */
  readonly first: number;
  private readonly places: number[];
  private readonly readers: ReturnType<typeof readerOf>[];
  private readonly index: Map<string, number>;
  private readonly sealed: number;

  constructor(
    table: Table,
    readonly grid: RowList = [issuedHeader(table)],
  ) {
    const { top, places } = locateColumns(table, grid);
    const header: string[] = issuedHeader(table);
    this.first = top + 1;
    this.places = places;
    this.readers = issuedTypes(table).map(readerOf);
    this.index = new Map(header.map((name, at) => [name, at]));
    this.sealed = header.filter((name) => name !== "Seal").length;
  }

  /** As it is written. */
  cell(row: number, column: IssuedColumn<Table>): Cell {
    return this.grid.at(row)?.[this.places[this.index.get(column) ?? 0] ?? 0] ?? null;
  }

  text(row: number, column: IssuedColumn<Table>): string {
    return cellText(this.cell(row, column));
  }

  /** As `text`, for going through many rows of which little is needed. */
  glance(column: IssuedColumn<Table>): (row: number) => string {
    const { grid } = this;
    const place = this.places[this.index.get(column) ?? 0] ?? 0;
    return (row) => text(grid.cell ? grid.cell(row, place) : grid.at(row)?.[place]);
  }

  /** A figure or a date. It is 0 for a blank, and for a word. */
  number(row: number, column: IssuedColumn<Table>): number {
    const value = this.readers[this.index.get(column) ?? 0]?.(this.cell(row, column));
    return typeof value === "number" && Number.isFinite(value) ? value : 0;
  }

  /** All that a seal covers of a row. */
  values(row: number): Value[] {
    const cells = this.grid.at(row) ?? [];
    const values = new Array<Value>(this.sealed);
    for (let at = 0; at < this.sealed; at++) values[at] = this.readers[at]?.(cells[this.places[at] ?? 0]) ?? "";
    return values;
  }
}
