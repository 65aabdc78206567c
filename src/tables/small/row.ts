import type { Day } from "../../values/calendar";
import { isErrorValue, isLeftOut, type Cell } from "../../values/cell";
import { badInput } from "../../values/errors";
import { tidyName } from "../../values/name-text";
import { optional, readDay, refuse, type Reader } from "../../values/read";
import type { HeaderMatch } from "../header";

export interface TableRow<Column extends string> {
  /** Counted from the first row of the range or file. */
  number: number;
  /** `null` when the table has no such column. */
  cell(column: Column): Cell;
  /** `Rates row 4: Per`, for a message. */
  place(column: Column): string;
  required<T>(column: Column, read: Reader<T>): T;
  /** For a column in which 0 is a value. */
  optional<T>(column: Column, read: Reader<T>): T | undefined;
  /** In `text`, `word` and `day` a 0 is a blank, since desktop Excel sends blanks so. */
  text(column: Column): string;
  word<T>(column: Column, read: Reader<T>): T | undefined;
  day(column: Column): Day | undefined;
}

export function tableRow<Column extends string>(
  title: string,
  number: number,
  cells: Cell[],
  found: HeaderMatch<Column>["found"],
): TableRow<Column> {
  const place = (column: Column) => `${title} row ${number}: ${column}`;
  function cell(column: Column): Cell {
    const held = cells[found[column] ?? -1] ?? null;
    if (typeof held === "object" && held !== null)
      throw badInput(`${place(column)} holds an error or a linked value. Give text or a number.`);
    return held;
  }
  const word = <T>(column: Column, read: Reader<T>) =>
    cell(column) === 0 || isLeftOut(cell(column)) ? undefined : read(place(column), cell(column));
  return {
    number,
    cell,
    place,
    required: (column, read) => read(place(column), cell(column)),
    optional: (column, read) => optional(read, place(column), cell(column)),
    text(column) {
      if (isErrorValue(cell(column))) throw refuse(place(column), cell(column), "Fix the formula, or give text.");
      return tidyName(cell(column));
    },
    word,
    day: (column) => word(column, readDay),
  };
}
