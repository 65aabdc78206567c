import { SECONDS_PER_DAY, UNIX_EPOCH } from "../../../values/calendar";
import { cellText, isBlankOrZero, type Cell } from "../../../values/cell";
import { parseDateText, type DateOrder, type DateText } from "../../../values/date-text";
import { fixedZone, parseZone, type Zone } from "../../../values/time-zone";
import { TICKS_PER_SECOND } from "../../../values/traffic";
import type { Row } from "../row";
import { BAD, BLANK } from "./codes";
import { MOST_SPELLINGS } from "./spellings";
import { isUnstated } from "./words";

const MS_PER_DAY = SECONDS_PER_DAY * 1000;

/** A time of day alone: `14:05`, `2:05:07 PM`, `140507` or a day's fraction. */
export function parseClock(cell: Cell): DateText | undefined {
  const text = String(cell ?? "").trim();
  if (/^0([.,]\d+)?$/.test(text)) {
    const seconds = Math.round(Number(text.replace(",", ".")) * SECONDS_PER_DAY);
    return { day: 0, seconds: Math.min(seconds, SECONDS_PER_DAY - 1), timed: true };
  }
  const clock = /^\d{5,6}$/.test(text) ? text.padStart(6, "0").replace(/(..)(..)(..)/, "$1:$2:$3") : text;
  const parsed = clock.includes(":") ? parseDateText(`2000-01-01 ${clock}`) : undefined;
  return parsed && { ...parsed, day: 0 };
}

/** True for a blank, and for the zeros that databases write for a time that never came. */
export const isNever = (cell: Cell) =>
  isBlankOrZero(cell) || isUnstated(cell) || /^(0+|0000-00-00[ 0:]*|1970-01-01[ T0:Z]*)$/.test(cellText(cell));

/** The zone in a cell of a zone column. A bare number is hours or minutes east of UTC, or minutes west. */
export function zoneOf(cell: Cell, isWest: boolean): Zone | undefined {
  const text = String(cell ?? "").trim();
  if (!/^-?(\d|[1-9]\d\d?)$/.test(text)) return parseZone(text);
  const number = Number(text);
  const minutes = Math.abs(number) <= 14 ? number * 60 : number;
  // Without a sign, 300 could be either side of Greenwich.
  const isClear = minutes % 15 === 0 && Math.abs(minutes) <= 14 * 60 && (isWest || number <= 0);
  return isClear ? fixedZone(text, isWest ? -minutes : minutes) : undefined;
}

/** The minutes and seconds of a clock, with what stands before and after them. */
const CLOCKED = /^(.*?\d):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?!\d)(.*)$/;
const COMPACT = /^((?:19|20)\d{6}[T _-]?\d\d)([0-5]\d)([0-5]\d(?:\.\d+)?)(\D.*|)$/;

/** The time from one moment of a call to another, each in a column of its own. */
export class Span {
  /** Milliseconds by a moment's text without its minutes and seconds. A time of day alone is less than a day. */
  private readonly hours = new Map<string, number>();

  constructor(
    private readonly from: number,
    private readonly to: number,
    private readonly order: DateOrder | undefined,
    private readonly zone: Zone,
  ) {}

  /** In ticks. It is `BLANK` for a call that never began. */
  read(row: Row): number {
    const began = row.cell(this.from);
    if (isNever(began)) return BLANK;
    const ended = row.cell(this.to);
    const ms = this.between(began, ended, this.order ?? "month first");
    // Around midnight, only the right order puts 1/7 and 2/7 a day apart.
    const isLikely = this.order !== undefined || (ms >= 0 && ms < MS_PER_DAY);
    const other = isLikely ? NaN : this.between(began, ended, "day first");
    const span = other >= 0 && !(ms >= 0 && ms < other) ? other : ms;
    return span >= 0 ? (span * TICKS_PER_SECOND) / 1000 : BAD;
  }

  private between(began: Cell, ended: Cell, order: DateOrder): number {
    const [start, end] = [this.moment(began, order), this.moment(ended, order)];
    if (start < MS_PER_DAY !== end < MS_PER_DAY) return NaN;
    return start < MS_PER_DAY && end < start ? end - start + MS_PER_DAY : end - start;
  }

  /** Milliseconds since day 0 in UTC, or NaN. */
  private moment(cell: Cell, order: DateOrder): number {
    const text = String(cell ?? "").trim();
    if (/^(\d{5}|0)([.,]\d+)?$/.test(text)) {
      const serial = Number(text.replace(",", "."));
      const day = Math.floor(serial);
      const offset = day === 0 ? 0 : this.zone.offsetOf(day, (serial - day) * SECONDS_PER_DAY);
      return Math.round(serial * MS_PER_DAY) - offset * 60_000;
    }
    if (/^1\d{9}(\d{3}|\.\d+)?$/.test(text)) {
      return UNIX_EPOCH * MS_PER_DAY + Math.round(Number(text) * (/^\d{13}$/.test(text) ? 1 : 1000));
    }
    const clocked = CLOCKED.exec(text);
    const [, before, minutes, seconds = 0, after] = clocked ?? COMPACT.exec(text) ?? [];
    if (before === undefined) return NaN;
    const hour = this.hour(`${before}${clocked ? ":00:00" : "0000"}${after}`, order);
    return hour + Math.round((Number(minutes) * 60 + Number(seconds)) * 1000);
  }

  private hour(text: string, order: DateOrder): number {
    const known = this.hours.get(order + text);
    if (known !== undefined) return known;
    const { day = NaN, seconds = 0, offset } = parseDateText(text, order) ?? parseClock(text) ?? {};
    const east = day > 0 ? (offset ?? this.zone.offsetOf(day, seconds)) : 0;
    const ms = (day * SECONDS_PER_DAY + seconds - east * 60) * 1000;
    if (this.hours.size < MOST_SPELLINGS) this.hours.set(order + text, ms);
    return ms;
  }
}
