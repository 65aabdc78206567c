// Rewrites a column's text in the one spelling that the cell readers take.
import { isoDate, isoMoment, SECONDS_PER_DAY } from "../../values/calendar";
import { quote, type Cell } from "../../values/cell";
import { decideDateOrder, parseDateText } from "../../values/date-text";
import { decideDecimalMark, numberAsDecimal, parseNumberText } from "../../values/number-text";

/** `guess` is a sentence for what was assumed, and `doubt` one for what could not be told. */
type Respell = (cells: Cell[]) => { cells: Cell[]; guess?: string | undefined; doubt?: string | undefined };

export const respellDates: Respell = (cells) => {
  const { order, assumedFor, doubtedFor } = decideDateOrder(cells);
  const respelled = cells.map((cell) => {
    const date = order !== "month first" && typeof cell === "string" ? parseDateText(cell, order) : undefined;
    if (!date) return cell;
    return date.seconds === 0 ? isoDate(date.day) : isoMoment(date.day * SECONDS_PER_DAY + date.seconds);
  });
  const yearFirst = order === "year first" ? "dates with two digits of the year are read year first" : undefined;
  return {
    cells: respelled,
    guess: assumedFor ? `${quote(assumedFor)} is read in US order, month first` : yearFirst,
    doubt:
      doubtedFor &&
      `${quote(doubtedFor)} is read day first, but it may start with its year. Write the year with four digits`,
  };
};

export const respellNumbers: Respell = (cells) => {
  const { mark, assumedFor } = decideDecimalMark(cells);
  const respelled = cells.map((cell) => {
    const hasComma = mark === "," && typeof cell === "string" && parseNumberText(cell.replace(/\s*%\s*$/, ""), mark);
    return hasComma ? cell.replaceAll(".", "").replace(",", ".") : cell;
  });
  return { cells: respelled, guess: assumedFor && `${quote(assumedFor)} is read with a point as its decimal mark` };
};

/** Cents as dollars. Text that is no number stays as it is. */
export function inDollars(cell: Cell): Cell {
  const cents = typeof cell === "number" ? numberAsDecimal(cell) : parseNumberText(String(cell).replace("¢", ""));
  return cents && cell !== 0 && !String(cell).includes("$") ? cents.div(100).toFixed() : cell;
}
