// The SQL twin of `placeOf` in values/phone.ts. A seeded test holds the two to the same answers.
import { AREA_CODES, TOLL_FREE_CODES } from "../values/area-codes";
import { DIALLING_RULES, ROUNDED, WRAPPINGS } from "../values/dialling";
import { COUNTRY_CODE } from "../values/phone";
import { isError, LOST_DIGITS } from "./cells";
import type { Dialect } from "./dialects";
import { cases, indent, isOneOf, type Branch } from "./syntax";

export const DAMAGED = "'damaged'";
export const TOLL_FREE = "'toll-free'";

/** A query for the `code` and `place` of each area code. */
export function areaCodes(sql: Dialect): string {
  const rows = Object.entries(AREA_CODES).map(([place, codes]) =>
    codes
      .split(" ")
      .map((code) => `(${sql.text(code)}, ${sql.text(place)})`)
      .join(", "),
  );
  return `SELECT code, place FROM (VALUES\n${indent(rows.join(",\n"))}\n) AS areas (code, place)`;
}

/** The number alone. Text with an exponent has lost digits, unless it shows them all. */
export function dialled(sql: Dialect, cell: string): string {
  const bare = WRAPPINGS.reduce(
    (value, [pattern, keep]) => sql.replace(value, pattern, keep && "$1"),
    `replace(replace(lower(${cell}), '%2b', '+'), '%23', '#')`,
  );
  const digits = sql.replace(cell, "[eE].*|[+.,]");
  const length = `CAST(${sql.replace(cell, ".*[eE][+]?")} AS INTEGER) + 1`;
  return cases(
    [
      [sql.matches(cell, "^[+]?[0-9]{0,11}$"), cell],
      [`${cell} = ${LOST_DIGITS}`, DAMAGED],
      [
        sql.matches(cell, "^[+]?[0-9]([.,][0-9]*)?[eE][+]?[0-9][0-9]?$"),
        cases([[`length(${digits}) < ${length}`, DAMAGED]], `substr(${digits}, 1, ${length})`),
      ],
    ],
    bare,
  );
}

const LISTED_AREAS = [...Object.values(AREA_CODES).flatMap((codes) => codes.split(" ")), ...TOLL_FREE_CODES];

/** True when a dialled number ends in ten digits of a known area code. */
export function endsListed(sql: Dialect, number: string): string {
  const isListed = sql.matches(number, `(${LISTED_AREAS.join("|")})[2-9][0-9]{6}$`);
  return cases([[sql.matches(number, "^1?[0-9]{0,10}$"), "FALSE"]], isListed);
}

/** A dialled number with its country code first; NULL when it is no number. */
export function international(sql: Dialect, number: string, isListed: string): string {
  const results = {
    "last ten": `'1' || substr(${number}, length(${number}) - 9)`,
    exchange: `'1' || ${number} || '0001'`,
    "two ways": "NULL",
  };
  return cases([
    [`${number} = ${DAMAGED} OR ${sql.matches(number, ROUNDED)}`, DAMAGED],
    ...DIALLING_RULES.map(({ pattern, ifListed, read }): Branch => [
      `${ifListed ? `${isListed} AND ` : ""}${sql.matches(number, pattern)}`,
      typeof read === "number" ? `substr(${number}, ${read + 1})` : results[read],
    ]),
  ]);
}

export function areaOf(number: string): string {
  return `substr(${number}, 2, 3)`;
}

/** The calling codes of one digit or of two. */
function shortCountryCodes(length: 1 | 2): string[] {
  const starts = Array.from({ length: 10 ** length }, (_, start) => String(start));
  return starts.filter((start) => start.length === length && COUNTRY_CODE.exec(`${start}000`)?.[0] === start);
}

/** The state or country of an international number, given the place of its area code; NULL when it has none. */
export function place(sql: Dialect, number: string, areaPlace: string): string {
  const start = (length: number) => `substr(${number}, 1, ${length})`;
  const inPlan = cases([
    [`${sql.matches(number, "^1[2-9][0-9]{2}0{7}$")} AND ${areaOf(number)} <> '999'`, DAMAGED],
    [isOneOf(sql, areaOf(number), TOLL_FREE_CODES), TOLL_FREE],
    [`substr(${number}, 5, 1) NOT IN ('0', '1')`, areaPlace],
  ]);
  const country = cases(
    ([1, 2] as const).map((length) => [isOneOf(sql, start(length), shortCountryCodes(length)), start(length)]),
    start(3),
  );
  return cases([
    [`${number} = ${DAMAGED}`, DAMAGED],
    [sql.matches(number, "^1[0-9]{10}$"), inPlan],
    [sql.matches(number, "^[2-9][0-9]{6,14}$"), country],
  ]);
}

/** True for something that may stand for a number but gives none, as an extension does. A word says that there is none. */
export function isUnplaced(sql: Dialect, cell: string, bare: string, number: string): string {
  return cases(
    [
      [sql.matches(number, "^(1[0-9]{10}|[2-9][0-9]{6,14})$"), "FALSE"],
      [isError(sql, cell), "TRUE"],
    ],
    `NOT (${sql.matches(bare, "^([^0-9]*|[+]?0+|[2-9]11|988)$")} OR ${sql.matches(bare, ROUNDED)})`,
  );
}
