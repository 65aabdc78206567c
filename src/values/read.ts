import { FIRST_DAY, LAST_DAY, SECONDS_PER_DAY, startOfMonth, type Day, type Moment } from "./calendar";
import { isLeftOut, nameKey, NO_RESULT, NO_RESULT_CURE, quote, type Cell } from "./cell";
import { parseDateText, parseMonthText } from "./date-text";
import { Decimal, ONE, ZERO } from "./decimal";
import { parseHoursText } from "./duration-text";
import { attempt, badInput, type TariffError } from "./errors";
import { Fraction } from "./fraction";
import { numberAsDecimal, parseNumberText } from "./number-text";
import { listed } from "./text";

/** Turns one cell into a value, or throws `#VALUE!` with the cell's name, what it holds and the cure. */
export interface Reader<T> {
  (name: string, cell: Cell): T;
  isFactor?: boolean;
  /** For a reader that takes any text: true for text that heads such a column. */
  isHeader?(text: string): boolean;
}

export function refuse(name: string, cell: Cell, cure: string): TariffError {
  return badInput(
    `${name} is ${isLeftOut(cell) ? "missing" : quote(cell)}. ${cell === NO_RESULT ? NO_RESULT_CURE : cure}`,
  );
}

/** `undefined` for a cell that is left out, else what `read` makes of it. */
export function optional<T>(read: Reader<T>, name: string, cell: Cell): T | undefined {
  return isLeftOut(cell) ? undefined : read(name, cell);
}

function asDecimal(cell: Cell): Decimal | undefined {
  if (typeof cell === "number") return Number.isFinite(cell) ? numberAsDecimal(cell) : undefined;
  return typeof cell === "string" ? parseNumberText(cell) : undefined;
}

/** Any number, of either sign. */
export const readNumber: Reader<Decimal> = (name, cell) => {
  const value = asDecimal(cell);
  if (!value) throw refuse(name, cell, "Give a number, such as 1234.56.");
  return value;
};

/** A number that is 0 or more. */
export const readAmount: Reader<Decimal> = (name, cell) => {
  const value = readNumber(name, cell);
  if (value.isZero()) return ZERO;
  if (value.isNeg()) throw refuse(name, cell, "Give a number that is 0 or more.");
  return value;
};

/** A whole number that is 0 or more. */
export const readCount: Reader<number> = (name, cell) => {
  const value = readAmount(name, cell).toNumber();
  if (!Number.isSafeInteger(value)) throw refuse(name, cell, "Give a whole number.");
  return value;
};

const HUNDREDTH = new Decimal("0.01");

/** A number from 0 to 1, or text such as `40%`. A bare 40 is refused: were it taken as 40%, a bare 1 would be ambiguous. */
export const readFactor: Reader<Decimal> = (name, cell) => {
  if (typeof cell === "number" && cell > 0 && cell <= 1) return numberAsDecimal(cell);
  const percentText = typeof cell === "string" ? /^(.*)%\s*$/.exec(cell)?.[1] : undefined;
  const value = percentText === undefined ? asDecimal(cell) : parseNumberText(percentText)?.times(HUNDREDTH);
  if (value?.isZero()) return ZERO;
  if (value?.isPos() && value.lte(ONE)) return value;
  const meantAsPercent = percentText === undefined && value?.gt(1) && value.lte(100);
  throw refuse(
    name,
    cell,
    meantAsPercent
      ? `Write ${value}% for a percentage: a factor runs from 0 to 1.`
      : "Give a factor from 0% to 100%, such as 40% or 0.4.",
  );
};
readFactor.isFactor = true;

const PLAIN_FIGURE = /^\d{1,15}(\.\d{1,15})?%?$/;

/** A figure of 0 or more that is written plainly. Anything else is left to the readers of decimals, which know the cures. */
function plainFraction(cell: Cell): Fraction | undefined {
  if (typeof cell === "number") return cell >= 0 && cell < Infinity ? Fraction.ofCell(cell) : undefined;
  if (typeof cell !== "string" || !PLAIN_FIGURE.test(cell)) return undefined;
  return cell.endsWith("%") ? Fraction.parse(cell.slice(0, -1)).scaled(1n, 100n) : Fraction.parse(cell);
}

/** As `readAmount`. */
export const readAmountFraction: Reader<Fraction> = (name, cell) =>
  (typeof cell === "string" && cell.endsWith("%") ? undefined : plainFraction(cell)) ??
  Fraction.of(readAmount(name, cell));

/** As `readFactor`. */
export const readFactorFraction: Reader<Fraction> = (name, cell) => {
  const plain = plainFraction(cell);
  return plain && !Fraction.ONE.lt(plain) ? plain : Fraction.of(readFactor(name, cell));
};
readFactorFraction.isFactor = true;

/** A number of hours, or text for a length of time. Unlike a call's length, `12:30` is hours and minutes. */
export const readHours: Reader<Decimal> = (name, cell) => {
  if (typeof cell !== "string" || asDecimal(cell)) return readAmount(name, cell);
  const seconds = parseHoursText(cell);
  if (!seconds) throw refuse(name, cell, 'Give hours, such as 12.5, or a length of time, such as "12:30".');
  return seconds.div(3600);
};

/** A serial or date text with its time of day, to the second. */
export const readMoment: Reader<Moment> = (name, cell) => {
  const serial = typeof cell === "string" && /^\s*\d{5}(\.\d+)?\s*$/.test(cell) ? Number(cell) : cell;
  if (typeof serial === "number" && serial >= FIRST_DAY && serial < LAST_DAY + 1)
    return Math.round(serial * SECONDS_PER_DAY);
  const parsed = typeof serial === "string" ? parseDateText(serial) : undefined;
  if (!parsed) throw refuse(name, cell, "Give a date that exists, as a date cell or as text such as 2023-07-01.");
  return parsed.day * SECONDS_PER_DAY + parsed.seconds;
};

/** A serial or date text. A time of day is dropped. */
export const readDay: Reader<Day> = (name, cell) => {
  const moment = readMoment(name, cell);
  return Math.floor(typeof cell === "number" ? cell : moment / SECONDS_PER_DAY);
};

/** The first day of a month that is named alone, or by any of its dates. */
export const readMonth: Reader<Day> = (name, cell) => {
  const named = cell === null ? undefined : parseMonthText(String(cell));
  const day = named ?? attempt(() => readDay(name, cell)).value;
  if (day === undefined) throw refuse(name, cell, "Give a month, such as 2023-07.");
  return startOfMonth(day);
};

/** A reader for one of a few words, in any letter case and spacing. */
export function oneOf<const Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  return (name, cell) => {
    const key = isLeftOut(cell) ? "" : nameKey(String(cell));
    const found = choices.find((choice) => nameKey(choice) === key);
    if (found === undefined) throw refuse(name, cell, `Write ${listed(choices)}.`);
    return found;
  };
}
