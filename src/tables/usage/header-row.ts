import {
  DIRECTION_WORDS,
  JURISDICTION_WORDS,
  ROUTE_WORDS,
  TRAFFIC_WORDS,
  wordFor,
  type Words,
} from "../../values/call-words";
import { cellText, nameKey, quote, type Cell, type Grid } from "../../values/cell";
import { matchHeader, type HeaderMatch } from "../header";
import type { UsageColumn } from "../usage";
import { isDate } from "./other-rows";
import { USAGE_WORDINGS, VAGUE_HEADERS } from "./wordings";

export type UsageMatch = HeaderMatch<UsageColumn>;

export const TIME_COLUMNS = ["Seconds", "Minutes", "Duration"] as const;

/** A remark in a header, as in `Date (UTC)`, `Customer [CIC]` or `start_time_utc`. */
const REMARK = /\s*[([].*[)\]]\s*$|[\s_]+(utc|gmt|local|e[sd]?t)$/i;

/** A remark that changes what a figure is worth, as in `Minutes (000s)` or `Seconds (tenths)`. */
const SCALE = /[([].*(\d|thousand|million|tenth|hundredth|milli|\b(ms|k)\b)/i;

const WORD_COLUMNS: [UsageColumn, Words<string>][] = [
  ["Direction", DIRECTION_WORDS],
  ["Jurisdiction", JURISDICTION_WORDS],
  ["Traffic", TRAFFIC_WORDS],
  ["Route", ROUTE_WORDS],
];

const isScaled = (header: string) =>
  /min|mou|sec|quer/i.test(header.replace(REMARK, "")) && SCALE.test(header.replace(/8yy/i, ""));

/** Finds columns by their headers. A remark on a duration is its unit, so `Duration (ms)` must not pass as `Duration`. */
export function matchUsageHeader(header: readonly Cell[]): UsageMatch {
  const exact = matchHeader(header, USAGE_WORDINGS);
  const loose = matchHeader(
    header.map((cell) => cellText(cell)).map((text) => (isScaled(text) ? text : text.replace(REMARK, ""))),
    USAGE_WORDINGS,
  );
  for (const column of ["Duration", "Rejected"] as const) {
    loose.found[column] = undefined;
    loose.passedOver[column] = undefined;
  }
  return { found: { ...loose.found, ...exact.found }, passedOver: { ...loose.passedOver, ...exact.passedOver } };
}

/** Lets the rows beneath a header settle what its words cannot. */
export function matchByValues({ found, passedOver }: UsageMatch, header: readonly Cell[], rows: Grid): void {
  const valuesAt = (index: number) =>
    rows.map((row) => cellText(row[index])).filter((text) => text && text !== cellText(header[index]));
  const vague = new Set(VAGUE_HEADERS.map(nameKey));
  header.forEach((cell, index) => {
    if (!vague.has(nameKey(cellText(cell)))) return;
    const values = valuesAt(index);
    const fitting = WORD_COLUMNS.find(
      ([column, words]) =>
        found[column] === undefined && 2 * values.filter((text) => wordFor(text, words)).length > values.length,
    );
    if (fitting) found[fitting[0]] = index;
  });
  // Start Time may hold only the time of day, with the day in a column that is worded less well.
  const dates = [found.Date ?? -1, ...(passedOver.Date ?? [])];
  const isTimeOfDay = valuesAt(found.Date ?? -1).some((text) => /^(\d\d?(:\d\d)+ ?([ap]m)?|0\.\d+)$/i.test(text));
  const dated = isTimeOfDay ? dates.find((index) => valuesAt(index).some(isDate)) : undefined;
  if (dated !== undefined) [found.Date, passedOver.Date] = [dated, dates.filter((index) => index !== dated)];
  // Some exports have a Rejected column of yes and no, which is not the count that a totals table carries.
  if (found.Rejected !== undefined && valuesAt(found.Rejected).some((text) => !/^\d/.test(text))) {
    found.Rejected = undefined;
  }
}

/** True for a header such as `Start (UTC)`, whose times are then moved to the tariff's zone. */
export function isUtcHeader(header: string): boolean {
  return /(?<![a-z])(utc|gmt)(?![a-z]|\s*[+−-]\s*\d)/i.test(header);
}

/** A zone, or a time in UTC, that stands in a column of its own is not joined to the date. */
export function zoneNotes(headers: readonly string[], found: UsageMatch["found"]): string[] {
  const zone = headers.find((header) => /^(timezone|tz|utcoffset|(start|call)?time(utc|gmt))$/.test(nameKey(header)));
  if (zone === undefined || isUtcHeader(headers[found.Date ?? -1] ?? "")) return [];
  return [
    `The column ${quote(zone)} is not used, so a date with no offset is taken as local. If it is not, put the time and its offset in the date's own cell.`,
  ];
}
