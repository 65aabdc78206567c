// Each reading takes a cell as trimmed text, and gives NULL for what it cannot read. A pattern guards every cast,
// because one failed cast would stop the whole query.
import type { Words } from "../values/call-words";
import { nameKey } from "../values/cell";
import type { Dialect } from "./dialects";
import { cases, isOneOf, type Branch } from "./syntax";

const SPACES = "' ' || chr(9) || chr(10) || chr(13) || chr(160)";

/** A column of any type as trimmed text, empty for NULL. */
export function cellText(sql: Dialect, column: string): string {
  return `COALESCE(TRIM(BOTH ${SPACES} FROM CAST(${column} AS ${sql.textType})), '')`;
}

/** True for a blank, and for what exports write in place of one. */
export function isUnstated(sql: Dialect, cell: string): string {
  return isOneOf(sql, `lower(${cell})`, ["", "none", "na", "n/a", "null", "\\n", "-", "--"]);
}

const DAY_OF_ANY_YEAR = "(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31";
const LEAP_YEAR = "(19|20)(0[48]|[2468][048]|[13579][26])|2000";
const DAY = `((19[1-9][0-9]|20[0-9]{2})-(${DAY_OF_ANY_YEAR})|(${LEAP_YEAR})-02-29)`;
const MINUTE = "[ T]([01][0-9]|2[0-3]):[0-5][0-9]";
const SECOND = ":[0-5][0-9]([.][0-9]+)?";
const OFFSET = "(Z| UTC|[+-](0[0-9]|1[0-4])(:?[0-5][0-9])?)";

/**
 * An ISO date, which is how engines print theirs. A time with an offset moves to `zone`. One without is local, unless
 * the column `isUtc`.
 */
export function day(sql: Dialect, cell: string, zone: string, isUtc: boolean): string {
  // An engine would round a long fraction up, perhaps into the next day.
  const whole = sql.strip(cell, "[.][0-9]+");
  const inUtc: Branch = [sql.matches(cell, `^${DAY}${MINUTE}${SECOND}$`), sql.dateIn(`${whole} || 'Z'`, zone)];
  const local = `^${DAY}${isUtc ? "" : `(${MINUTE}(${SECOND})?)?`}$`;
  return cases([
    [sql.matches(cell, local), `CAST(substr(${cell}, 1, 10) AS DATE)`],
    [sql.matches(cell, `^${DAY}${MINUTE}${SECOND}${OFFSET}$`), sql.dateIn(`replace(${whole}, ' UTC', 'Z')`, zone)],
    ...(isUtc ? [inUtc] : []),
  ]);
}

const NUMBER = "^[+]?([0-9]{1,15}([.][0-9]{0,20})?|[.][0-9]{1,20})$";

function decimal(value: string, places: number): string {
  return `CAST(${value} AS DECIMAL(${17 + places}, ${places}))`;
}

function fromClock(sql: Dialect, cell: string): Branch {
  const part = (at: number) => decimal(`split_part(${cell}, ':', ${at})`, 5);
  return [
    sql.matches(cell, "^[0-9]{1,4}:[0-5][0-9]:[0-5][0-9]([.][0-9]{1,20})?$"),
    decimal(`${part(1)} * 3600 + ${part(2)} * 60 + ${part(3)}`, 5),
  ];
}

/** Time in seconds, exact to five places of a second or six of a minute. */
export function seconds(sql: Dialect, cell: string, unit: "Seconds" | "Minutes"): string {
  const value = decimal(unit === "Seconds" ? cell : `${decimal(cell, 18)} * 60`, 5);
  return cases([[sql.matches(cell, NUMBER), value], fromClock(sql, cell)]);
}

/** A whole number, or 0 for a blank. */
export function count(sql: Dialect, cell: string): string {
  return cases([
    [isUnstated(sql, cell), "0"],
    [sql.matches(cell, "^[0-9]{1,15}([.]0{0,20})?$"), decimal(cell, 0)],
  ]);
}

/** A number as its shortest text, so that 13 and 13.0 fall in one group; `none` for a blank. */
export function miles(sql: Dialect, cell: string): string {
  return cases([
    [isUnstated(sql, cell), "'none'"],
    [sql.matches(cell, "^[0-9]{1,9}$"), `CAST(CAST(${cell} AS INTEGER) AS ${sql.textType})`],
    [
      sql.matches(cell, "^[0-9]{1,9}[.][0-9]{0,20}$"),
      sql.strip(sql.strip(cell, "^0+([0-9])", "first group"), "[.]?0*$"),
    ],
  ]);
}

/** A cell as `nameKey` reduces it, and empty when unstated. Engines disagree on letters, so only ASCII marks go. */
export function wordKey(sql: Dialect, cell: string): string {
  const key = sql.strip(`lower(${cell})`, "[ -/:-@_|]");
  return cases([[isUnstated(sql, cell), "''"]], `NULLIF(${key}, '')`);
}

/** The word that a key stands for, or `blank` for an empty key. */
export function word<Word extends string>(sql: Dialect, key: string, words: Words<Word>, blank: string): string {
  const branches = Object.entries<readonly string[]>(words).map(([one, others]): Branch => [
    isOneOf(sql, key, [nameKey(one), ...others]),
    sql.text(one),
  ]);
  return cases([...branches, [`${key} = ''`, blank]]);
}
