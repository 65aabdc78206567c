// The SQL twin of tables/usage/columns/amounts.ts. Each reading takes a cell's text, and gives NULL for what it cannot
// read. A pattern guards every cast, because one failed cast would stop the whole query.
import type { DurationUnit } from "../tables/reading-options";
import { SECONDS_IN } from "../tables/usage/layout/durations";
import { isUnstated } from "./cells";
import type { Dialect } from "./dialects";
import { cases, type Branch } from "./syntax";

const MOST_DIGITS = 15;
/** With these and the unit's own, a product stays within the 38 digits that every engine has. */
const MOST_PLACES = 18;

export function decimal(value: string, places: number): string {
  return `CAST(${value} AS DECIMAL(${17 + places}, ${places}))`;
}

/** `1:02:03`, `2:03.5`, or an interval such as `1 day 02:00:00`. */
function fromClock(sql: Dialect, text: string): Branch[] {
  const last = "([0-5][0-9])(?:[.,]([0-9]{1,9}))?$";
  const sum = (pattern: string, factors: readonly number[]) => {
    const group = (at: number) => sql.replace(text, pattern, `0$${at}`);
    const wholes = factors.map((factor, at) => `CAST(${group(at + 1)} AS BIGINT) * ${factor}`);
    const rest = sql.replace(text, pattern, `$${factors.length + 1}.$${factors.length + 2}`);
    return [
      sql.matches(text, pattern),
      decimal(`${decimal(wholes.join(" + "), 0)} + ${decimal(`${rest} || '0'`, 5)}`, 5),
    ] as const;
  };
  return [
    sum(`^(?:([0-9]{1,6})(?: days?,? |[. ]))?([0-9]{1,12}):([0-5]?[0-9]):${last}`, [86_400, 3600, 60]),
    sum(`^([0-9]{1,12}):${last}`, [60]),
  ];
}

/** The whole digits that a time may have. */
export const mostDigits = (unit: DurationUnit) => (SECONDS_IN[unit] > 60 ? 10 : MOST_DIGITS);

/** Time in seconds, rounded once to five places. An Excel time is kept to the millisecond. */
export function seconds(sql: Dialect, text: string, unit: DurationUnit): string {
  const cut = sql.replace(text, `([.][0-9]{${MOST_PLACES}})[0-9]+$`, "$1");
  const product = `CAST(${cut} AS DECIMAL(${mostDigits(unit) + MOST_PLACES}, ${MOST_PLACES})) * ${SECONDS_IN[unit]}`;
  const value = unit === "seconds" ? cut : unit === "time" ? decimal(product, 3) : product;
  const number = `^[+]?[0-9]{1,${mostDigits(unit)}}([.][0-9]+)?$`;
  return cases([[sql.matches(text, number), decimal(value, 5)], ...fromClock(sql, text)]);
}

/** A whole number, or 0 for a blank. */
export function count(sql: Dialect, text: string): string {
  return cases([
    [sql.matches(text, `^[+]?[0-9]{1,${MOST_DIGITS}}$`), decimal(text, 0)],
    [isUnstated(sql, text), "0"],
  ]);
}

/** A number as its shortest text, so that 13 and 013 fall in one group; `none` for a blank. */
export function miles(sql: Dialect, text: string): string {
  return cases([
    [sql.matches(text, "^[+]?[0-9]{1,30}([.][0-9]{1,60})?$"), sql.replace(text, "^[+]?0*([0-9])", "$1")],
    [isUnstated(sql, text), "'none'"],
  ]);
}
