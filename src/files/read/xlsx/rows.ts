import { MOST_COLUMNS } from "../../../tables/usage/limits";
import { NO_RESULT, type Cell } from "../../../values/cell";
import { badInput } from "../../../values/errors";
import { counted } from "../../../values/text";
import { MOST_LINES } from "../limits";
import { DAYS_TO_1904, type NumberFormat } from "./formats";
import { RichText, unescaped, type Attributes, type XmlHandler } from "./xml";
import { damagedBook } from "./zip";

/** What the sheets of one workbook share. */
export interface Shared {
  strings: string[];
  /** By a cell's style number. */
  formats: (NumberFormat | undefined)[];
  is1904: boolean;
  /** True when the program that wrote the workbook may have put 0 for every formula. */
  isUncalculated: boolean;
}

export interface SheetRow {
  /** Counted from 1. */
  number: number;
  /** A cell that is formatted as a date holds a serial of the 1900 system. */
  cells: Cell[];
  formats: (NumberFormat | undefined)[];
  /** The columns whose cells were filled from a merged cell above. */
  merged?: number[];
}

export function columnIndex(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 0x41; at++) column = column * 26 + (reference.charCodeAt(at) & 0x1f);
  return column - 1;
}

/** Turns a sheet's XML into the rows that hold something. */
export class SheetHandler implements XmlHandler {
  /** In characters. */
  readonly widths: (number | undefined)[] = [];
  formulas = 0;
  private row: SheetRow = { number: 0, cells: [], formats: [] };
  private column = -1;
  private cell: Attributes = {};
  private value = "";
  private hasFormula = false;
  private hasValue = false;
  private readonly inline = new RichText();

  constructor(
    private readonly shared: Shared,
    private readonly onRow: (row: SheetRow) => void,
    readonly isDone: (bytes: number) => boolean,
  ) {}

  open(name: string, attributes: Attributes): void {
    if (name === "c") {
      this.column = attributes.r ? columnIndex(attributes.r) : this.column + 1;
      this.cell = attributes;
      this.value = "";
      this.hasFormula = this.hasValue = false;
    } else if (name === "row") {
      const number = Number(attributes.r ?? this.row.number + 1);
      if (!(Number.isInteger(number) && number > this.row.number && number <= MOST_LINES)) throw damagedBook();
      this.row = { number, cells: [], formats: [] };
      this.column = -1;
    } else if (name === "f") this.hasFormula = true;
    else if (name === "col") this.setWidths(attributes);
    else this.inline.open(name);
  }

  close(name: string, text: string): void {
    if (name === "v") [this.value, this.hasValue] = [text, true];
    else if (name === "c") this.endCell();
    else if (name !== "row") this.inline.close(name, text);
    else if (this.row.cells.length > 0) this.onRow(this.row);
  }

  private setWidths({ min, max, width }: Attributes): void {
    for (let column = Math.max(Number(min), 1); column <= Math.min(Number(max), MOST_COLUMNS); column++) {
      this.widths[column - 1] = Number(width) || undefined;
    }
  }

  private endCell(): void {
    const { row, column } = this;
    const format = this.shared.formats[Number(this.cell.s ?? 0)];
    const cell = this.cellValue(format);
    if (this.hasFormula) this.formulas++;
    if (cell === null || cell === "") return;
    if (column < 0) throw damagedBook();
    if (column >= MOST_COLUMNS) {
      throw badInput(
        `Row ${row.number} has more than ${counted(MOST_COLUMNS, "column")}. Delete the columns that are not in use.`,
      );
    }
    while (row.cells.length < column) row.cells.push(null);
    row.cells[column] = cell;
    row.formats[column] = format;
  }

  private cellValue(format: NumberFormat | undefined): Cell {
    const { value, shared } = this;
    const { t: type = "n" } = this.cell;
    if (type === "inlineStr") return this.inline.take() || unescaped(value);
    if (type === "str") return this.hasFormula && !this.hasValue ? NO_RESULT : unescaped(value);
    if (this.hasFormula && shared.isUncalculated && value === "0") return NO_RESULT;
    if (value.trim() === "") return this.hasFormula ? NO_RESULT : null;
    if (type === "b") return value === "1" || value === "true";
    // A workbook's dates know no zone, though some programs end them in Z.
    if (type === "d") return value.replace(/Z$/, "");
    if (type === "s") {
      const text = shared.strings[Number(value)];
      if (text === undefined) throw damagedBook();
      return text;
    }
    const number = Number(value);
    if (type !== "n" || !Number.isFinite(number)) return value;
    return shared.is1904 && format?.kind === "date" ? number + DAYS_TO_1904 : number;
  }
}
