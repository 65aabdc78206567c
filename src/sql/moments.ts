// The SQL twin of tables/usage/columns/dates.ts and cells/moments.ts. Moments are counted in seconds from 1970, so
// that an engine is asked only what a zone's clocks read, and the repeated hour of November goes as in the reader.
import { zoneInHeader } from "../tables/usage/layout/headers";
import type { Tariff } from "../tariffs/schema";
import type { DateOrder } from "../values/date-text";
import { TimeZone, type Zone } from "../values/time-zone";
import { decimal } from "./amounts";
import { fieldOf, isUnstated, textOf } from "./cells";
import type { Dialect } from "./dialects";
import type { QueryOptions } from "./options";
import { cases, type Fields, type Stage } from "./syntax";

const DAY_OF_ANY_YEAR = "(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31";
const LEAP_YEAR = "19([2468][048]|[13579][26])|20([02468][048]|[13579][26])";
const DAY = `((19[1-9][0-9]|20[0-9]{2})-(${DAY_OF_ANY_YEAR})|(${LEAP_YEAR})-02-29)`;
const MINUTES = ":[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?";
const CLOCK = `(([01][0-9]|2[0-3])${MINUTES}|(0[0-9]|1[0-2])${MINUTES} ?[AP]M)`;
const OFFSET = "[+-](0[0-9]|1[0-4])(:?[0-5][0-9])?";
const MOMENT = `^${DAY}([ T]${CLOCK}( ?(Z|UTC|GMT|${OFFSET}))?)?$`;
const UNIX = "^[1-3][0-9]{9}([0-9]{3}|[.][0-9]+)?$";

type Rewrites = readonly (readonly [pattern: string, template: string])[];

const COMPACT: Rewrites = [
  ["^((?:19|20)[0-9]{6})[T _-]?([0-9]{2})([0-9]{2})([0-9]{2}(?:[.][0-9]+)?Z?)$", "$1 $2:$3:$4"],
  ["^((?:19|20)[0-9]{2})([0-9]{2})([0-9]{2})( |$)", "$1-$2-$3$4"],
  ["^([0-9]{4})[/.]([0-9]{2})[/.]", "$1-$2-"],
];
const TEMPLATES: Record<DateOrder, string> = {
  "month first": "$3-$1-$2$4",
  "day first": "$3-$2-$1$4",
  "year first": "$1-$2-$3$4",
};

/** Two digits of a year are read as Excel reads them. */
function inOrder(order: DateOrder): Rewrites {
  const last = order === "year first" ? "[0-9]{2}" : "[0-9]{4}|[0-9]{2}";
  return [
    [`^([0-9]{2})[-/.]([0-9]{2})[-/.](${last})( |$)`, TEMPLATES[order]],
    ["^([0-2][0-9]-[0-9]{2}-[0-9]{2}( |$))", "20$1"],
    ["^([3-9][0-9]-[0-9]{2}-[0-9]{2}( |$))", "19$1"],
  ];
}

/**
 * Gives each lone digit a 0 before it. A fraction of a second first gets one after it, and so keeps its value. A minute
 * of one digit may have been cut short, and is made unreadable.
 */
function padded(sql: Dialect, text: string): string {
  const whole = sql.replace(`upper(${text})`, `~|:[0-9]${sql.wordEdge}`, "?");
  const marked = sql.replace(whole, `(:[0-9]{2}[.][0-9])${sql.wordEdge}`, "$1~");
  return sql.replace(`replace(${marked}, '~', '0')`, `${sql.wordEdge}([0-9])${sql.wordEdge}`, "0$1");
}

/** A date in any form that the query reads, in ISO form. */
function isoText(sql: Dialect, text: string, order: DateOrder | undefined): string {
  const rewritten = [...COMPACT, ...(order ? inOrder(order) : [])].reduce(
    (value, [pattern, template]) => sql.replace(value, pattern, template),
    padded(sql, text),
  );
  // One digit is no year, and must not be padded into one.
  const shortYear = `^[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]( |$)${order === "year first" ? "|^[0-9][-/.]" : ""}`;
  return cases(
    [[[MOMENT, UNIX, shortYear].map((pattern) => sql.matches(text, pattern)).join(" OR "), text]],
    rewritten,
  );
}

/** A date that has no time, or only midnight, takes the Time column's. */
function withTime(sql: Dialect, iso: string): string {
  const text = textOf("Time");
  const digits = sql.replace(`lpad(${text}, 6, '0')`, "(..)(..)(..)", "$1:$2:$3");
  const clock = cases([[sql.matches(text, "^[0-9]{5,6}$"), digits]], padded(sql, text));
  const isAlone = sql.matches(iso, "^[0-9]{4}-.{5}([ T]00:00(:00([.][0-9]+)?)?)?$");
  return cases([[`${isAlone} AND NOT (${isUnstated(sql, text)})`, `substr(${iso}, 1, 10) || ' ' || ${clock}`]], iso);
}

const dayOf = (iso: string) => `CAST(substr(${iso}, 1, 10) AS DATE)`;

/** The seconds on the clock that is written, its offset in seconds if it has one, and whether it has a time at all. */
function readings(sql: Dialect, field: string): Fields {
  const iso = `${field}_iso`;
  const two = (at: number) => `CAST(substr(${iso}, ${at}, 2) AS INTEGER)`;
  const hour = cases(
    [
      [`${iso} LIKE '%AM%'`, `mod(${two(12)}, 12)`],
      [`${iso} LIKE '%PM%'`, `mod(${two(12)}, 12) + 12`],
    ],
    two(12),
  );
  const second = cases([[`substr(${iso}, 17, 1) = ':'`, two(18)]], "0");
  const clock = cases([[`length(${iso}) > 10`, `${hour} * 3600 + ${two(15)} * 60 + ${second}`]], "0");
  const withOffset = "^.{16}.*([+-])([0-9]{2}):?([0-9]{2})?$";
  const signed = (group: number) =>
    `CAST(${sql.replace(iso, withOffset, "$1")} || ${sql.replace(iso, withOffset, `0$${group}`)} AS INTEGER)`;
  return {
    [`${field}_clock`]: cases([
      [sql.matches(iso, MOMENT), `${sql.secondsOn(`CAST(${dayOf(iso)} AS ${sql.clockType})`)} + ${clock}`],
      [sql.matches(iso, UNIX), `CAST(substr(${iso}, 1, 10) AS BIGINT)`],
    ]),
    [`${field}_offset`]: cases([
      [sql.matches(iso, withOffset), `${signed(2)} * 3600 + ${signed(3)} * 60`],
      [sql.matches(iso, `(Z|UTC|GMT)$|${UNIX}`), "0"],
    ]),
    [`${field}_timed`]: `(length(${iso}) > 10 OR ${sql.matches(iso, UNIX)})`,
  };
}

/** Java knows a zone only in its own letter case. */
const zoneName = (name: string) => new Intl.DateTimeFormat("en-US", { timeZone: name }).resolvedOptions().timeZone;

/** How many seconds east of UTC a reading of a zone's clocks is, as `TimeZone.offsetOf` finds it. */
function offsetIn(sql: Dialect, zone: Zone, clock: string): string {
  if (!(zone instanceof TimeZone)) return `(${zone.offsetOf(0, 0) * 60})`;
  const offsetAt = (utc: string) => `(${sql.secondsOn(sql.clockAt(utc, zoneName(zone.name)))} - (${utc}))`;
  return offsetAt(`${clock} - ${offsetAt(clock)}`);
}

/** The zone of times that carry none. A column's name comes before the setting. */
export function writtenZone({ columns, zone }: QueryOptions): Zone | undefined {
  return zoneInHeader(columns.Date ?? "") ?? zoneInHeader(columns.Time ?? "") ?? zone;
}

/** True for a row whose day would be another if its time were an instant. `undefined` where nothing is in doubt. */
export function movesAsInstant(sql: Dialect, { timeZone }: Tariff, options: QueryOptions): string | undefined {
  if (!sql.possibleInstant || writtenZone(options)) return undefined;
  return `CAST(${sql.clockAt("date_instant", zoneName(timeZone))} AS DATE) <> usage_day`;
}

/** True for a blank, and for the zeros that databases write for a time that never came. */
export function isNever(sql: Dialect, text: string): string {
  return `(${isUnstated(sql, text)} OR ${sql.matches(text, "^(0+|0000-00-00[ 0:]*|1970-01-01[ T0:.Z]*)$")})`;
}

/** The seconds from answer to release, to the millisecond. */
function span(sql: Dialect, zone: Zone): string {
  const moment = (field: string) => {
    const [iso, clock] = [`${field}_iso`, `${field}_clock`];
    const fraction = cases(
      [
        [sql.matches(iso, "^[0-9]{13}$"), `'0.' || substr(${iso}, 11)`],
        [`${iso} LIKE '%.%'`, sql.replace(iso, "^[^.]*([.][0-9]{1,9}).*$", "0$1")],
      ],
      "'0'",
    );
    const utc = `${clock} - COALESCE(${field}_offset, ${offsetIn(sql, zone, clock)})`;
    return `(${decimal(utc, 0)} + ${decimal(fraction, 3)})`;
  };
  const [answer, end] = [fieldOf("Answer time"), fieldOf("End time")];
  const areRead = [answer, end].map((field) => `${field}_clock IS NOT NULL AND ${field}_timed`).join(" AND ");
  const isRead = `${areRead} AND NOT ${isNever(sql, textOf("Answer time"))}`;
  return cases([[isRead, decimal(`${moment(end)} - ${moment(answer)}`, 5)]]);
}

/** The steps to `usage_day`, and to `span_seconds` where two moments time the call. */
export function momentStages(sql: Dialect, tariff: Tariff, options: QueryOptions): Stage[] {
  const isSpan = options.timing.column === "End time";
  const moments = isSpan ? (["Date", "Answer time", "End time"] as const) : (["Date"] as const);
  const hasTime = options.columns.Time !== undefined;
  const isos = moments.map((column) => [
    hasTime && column === "Date" ? "date_alone" : `${fieldOf(column)}_iso`,
    isoText(sql, textOf(column), options.dateOrder),
  ]);
  const [home, from] = [zoneName(tariff.timeZone), writtenZone(options)];
  const dayAt = (offset: string) => `CAST(${sql.clockAt(`date_clock - ${offset}`, home)} AS DATE)`;
  const day = cases(
    [
      ["date_clock IS NULL", "NULL"],
      ["date_offset IS NOT NULL", dayAt("date_offset")],
      from !== undefined && from.name !== home && ["date_timed", dayAt(offsetIn(sql, from, "date_clock"))],
    ],
    dayOf("date_iso"),
  );
  return [
    ["Dates in ISO form.", Object.fromEntries(isos)],
    ["Each date with its time.", hasTime ? { date_iso: withTime(sql, "date_alone") } : {}],
    [
      "Clocks and their offsets, in seconds.",
      Object.fromEntries(moments.flatMap((column) => Object.entries(readings(sql, fieldOf(column))))),
    ],
    [
      "The day in the tariff's zone.",
      { usage_day: day, ...(isSpan ? { span_seconds: span(sql, from ?? new TimeZone(home)) } : {}) },
    ],
  ];
}
