// Turns a column of any type into text that is the same in every engine. A column's `_cell` is as the engine prints
// it, and its `_text` is what the later steps read.
import type { Dialect } from "./dialects";
import { quotedName } from "./names";
import { SQL_COLUMNS, type QueryOptions, type SqlColumn } from "./options";
import { cases, isOneOf, type Fields, type Stage } from "./syntax";

const AMOUNTS: readonly SqlColumn[] = ["Seconds", "Minutes", "Duration", "Queries", "Miles", "Calls"];
const MOMENTS: readonly SqlColumn[] = ["Date", "Answer time", "End time"];
const WORDS: readonly SqlColumn[] = ["Direction", "Jurisdiction", "Traffic", "Route", "Call type"];

/** The text of a phone number, a code or a date that has more digits than its floating-point column holds. */
export const LOST_DIGITS = "'#DIGITS!'";

const SPACES = "' ' || chr(9) || chr(10) || chr(13) || chr(160)";
/** Types go by the first four letters of their names. */
const SINGLE = "IN ('real', 'floa')";
const FRACTIONAL = "IN ('real', 'floa', 'doub', 'deci', 'nume')";
const EXPONENT = "[eE][+-]?0?[0-9]{1,2}";

/** The start of the names of a column's fields. */
export const fieldOf = (column: SqlColumn) => column.toLowerCase().replace(" ", "_");
export const textOf = (column: SqlColumn) => `${fieldOf(column)}_text`;
export const cellOf = (column: SqlColumn) => (WORDS.includes(column) ? textOf(column) : `${fieldOf(column)}_cell`);

/** True for a blank, and for what exports write in place of one. */
export function isUnstated(sql: Dialect, text: string): string {
  return isOneOf(sql, `lower(${text})`, ["", "none", "na", "n/a", "null", "\\n", "-", "--", "---", "–", "—"]);
}

/** True for a spreadsheet's error. */
export function isError(sql: Dialect, text: string): string {
  return sql.matches(text, "^#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|NAME[?]|##+)$");
}

/** Text with the decimal mark that the settings state, as a number with a point and no grouping. */
function withPoint(sql: Dialect, field: string, mark: "." | ","): string {
  const cell = `${field}_cell`;
  const group = mark === "." ? "," : ".";
  const shape = `^[+]?([0-9]*|[1-9][0-9]{0,2}([${group} ][0-9]{3})+)([${mark}][0-9]*)?(${EXPONENT})?$`;
  return cases(
    [
      [`${field}_type ${FRACTIONAL}`, cell],
      [sql.matches(cell, shape), `replace(${sql.replace(cell, `[${group} ]`)}, ',', '.')`],
      [sql.matches(cell, "^[^:]*[.][^:]*$"), "'?'"],
    ],
    cell,
  );
}

/** A number that has a point, without its idle zeros. */
const shortest = (sql: Dialect, number: string) =>
  sql.replace(sql.replace(`'0' || ${number}`, "[+]|[.]?0*$"), "^0+([0-9])", "$1");

/** Moves the point by hand, since a cast of text with an exponent rounds wrongly in some engines. */
function spelledOut(sql: Dialect, number: string, point: string): string {
  const digits = sql.replace(number, "[eE].*|[+.]");
  const [before, after] = [`GREATEST(${point}, 0)`, `GREATEST(-${point}, 0)`];
  return `rpad(${digits}, ${before}, '0') || '.' || rpad('', ${after}, '0') || substr(${digits}, ${before} + 1)`;
}

/** True for a number with more whole digits than `most`. */
function isLonger(sql: Dialect, field: string, most: number): string {
  return `(${field}_point > ${most} OR ${sql.matches(`${field}_cell`, `^-?[0-9]{${most + 1}}|^-.*[0-9][eE][+]?[0-9]*[1-9]`)})`;
}

/** The fields that the user's table gives. */
export function cellFields(sql: Dialect, { columns }: QueryOptions): Fields {
  const fields: Fields = {};
  for (const column of SQL_COLUMNS) {
    const name = columns[column];
    if (name === undefined) continue;
    const source = `t.${quotedName(sql, name)}`;
    // Local times are often loaded as if they were instants. Their day is the one that is shown.
    const instant = column === "Date" ? sql.possibleInstant?.(source) : undefined;
    if (instant) fields.date_instant = instant;
    const printed = MOMENTS.includes(column) && !instant ? sql.printedMoment(source) : sql.printed(source);
    fields[cellOf(column)] = `COALESCE(TRIM(BOTH ${SPACES} FROM ${printed}), '')`;
    if (!WORDS.includes(column)) fields[`${fieldOf(column)}_type`] = `substr(lower(${sql.typeOf(source)}), 1, 4)`;
  }
  return fields;
}

/** Writes out any amount in plain digits, and likewise any other number that has a column of a fractional type. */
export function textStages(sql: Dialect, { columns, decimalMark }: QueryOptions): Stage[] {
  const [marked, points, texts]: [Fields, Fields, Fields] = [{}, {}, {}];
  for (const column of SQL_COLUMNS.filter((one) => columns[one] !== undefined && !WORDS.includes(one))) {
    const [field, isAmount] = [fieldOf(column), AMOUNTS.includes(column)];
    const mark = isAmount ? decimalMark : undefined;
    const [number, point] = [mark ? `${field}_marked` : `${field}_cell`, `${field}_point`];
    if (mark) marked[number] = withPoint(sql, field, mark);
    const isNumber = (pattern: string) =>
      `${isAmount ? "" : `${field}_type ${FRACTIONAL} AND `}${sql.matches(number, pattern)}`;
    const wholeDigits = `CAST(length(${sql.replace(number, "^[+]|[.eE].*")}) AS INTEGER)`;
    const exponent = `CAST(${sql.replace(number, ".*[eE][+]?")} AS INTEGER)`;
    points[point] = cases([[isNumber(`^[+]?[0-9]+([.][0-9]*)?${EXPONENT}$`), `${wholeDigits} + ${exponent}`]]);
    texts[textOf(column)] = cases(
      [
        !isAmount && [`${field}_type ${SINGLE} AND ${isLonger(sql, field, 7)}`, LOST_DIGITS],
        !isAmount && [`${field}_type = 'doub' AND ${isLonger(sql, field, 15)}`, LOST_DIGITS],
        [`${point} IS NOT NULL`, shortest(sql, spelledOut(sql, number, point))],
        [isNumber("^[+]?([0-9]+[.][0-9]*|[.][0-9]+)$"), shortest(sql, number)],
        [isNumber("^-0([.]0*)?(E0)?$"), "'0'"],
      ],
      number,
    );
  }
  return [
    ["Numbers with a decimal point.", marked],
    ["Where an exponent puts the point.", points],
    ["Numbers in plain digits. A REAL holds 7 digits and a DOUBLE 15, so a longer phone number is lost.", texts],
  ];
}
