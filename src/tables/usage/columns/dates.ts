import { LAST_DAY, SECONDS_PER_DAY, UNIX_EPOCH, type Day } from "../../../values/calendar";
import { isBlankOrZero, quote, type Cell } from "../../../values/cell";
import { parseDateText, parseMonthText, type DateOrder, type DateText } from "../../../values/date-text";
import { badInput } from "../../../values/errors";
import type { TimeZone } from "../../../values/time-zone";
import { ASCII, copyAscii, type Row } from "../row";
import { BAD, BLANK, COLON, COMMA, DIGIT_ZERO, isDigit, POINT, sixtieths, UNSEEN } from "./codes";
import { Spellings } from "./spellings";

/** A number outside 1970 to 2099 is some other figure, not the serial of a call's date. */
const FIRST_SERIAL = UNIX_EPOCH;
const LAST_SERIAL = 73_050;
/** Codes from here on stand for dates that read two ways, until the column's order is known. */
const TWO_WAYS = LAST_DAY + 2;
/** No date is written in fewer bytes before its clock's first colon than `1/1/23 9`. */
const EARLIEST_COLON = 8;
const LONGEST_KEY = 64;
const KEY = new DataView(new ArrayBuffer(LONGEST_KEY));

function dayOfSerial(serial: number): number {
  // A sum of a date and a time can fall short of midnight by binary noise.
  return serial >= FIRST_SERIAL && serial < LAST_SERIAL + 1 ? Math.floor(serial + 1e-9) : UNSEEN;
}

/** `45108` or `45108.6`. */
function scanSerial(bytes: DataView, start: number, end: number): number {
  let day = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes.getUint8(at);
    if (at === start + 5 ? byte !== POINT && byte !== COMMA : !isDigit(byte)) return UNSEEN;
    if (at < start + 5) day = day * 10 + byte - DIGIT_ZERO;
    else if (at === start + 13 && bytes.getInt32(at - 3) === 0x39393939) return UNSEEN;
  }
  return dayOfSerial(day);
}

/** Where the `mm`, `mm:ss` or `mm:ss.fff` after a clock's first colon ends; -1 when it is none of these. */
function endOfClock(bytes: DataView, colon: number, end: number): number {
  if (colon + 3 > end || sixtieths(bytes, colon + 1) < 0) return -1;
  let at = colon + 3;
  if (at === end || bytes.getUint8(at) !== COLON) return at;
  if (at + 3 > end || sixtieths(bytes, at + 1) < 0) return -1;
  at += 3;
  if (at + 1 < end && bytes.getUint8(at) === POINT && isDigit(bytes.getUint8(at + 1))) {
    for (at++; at < end && isDigit(bytes.getUint8(at));) at++;
  }
  return at < end && bytes.getUint8(at) === COLON ? -1 : at;
}

interface Example {
  text: string;
  row: number;
}

export interface DateRules {
  /** As messages name the column. */
  name: string;
  zone: TimeZone;
  order: DateOrder | undefined;
  /** True when the header says that its times are in UTC. */
  utc: boolean;
}

/**
 * Reads each date as a code, which `settle` turns into a day once the whole column has shown its order. Minutes and
 * seconds cannot change the day, so a spelling is remembered without them: a month has only 744 hours.
 */
export class DateColumn {
  private readonly known = new Spellings();
  private readonly twoWays: [monthFirst: Day, dayFirst: Day][] = [];
  private readonly twoWayCodes = new Map<number, number>();
  private readonly seen: Partial<Record<DateOrder | "either" | "month" | "offset", Example>> = {};
  /** False after a date whose offset is not whole hours, so that its minutes matter. */
  private hourDecides = true;

  constructor(
    private readonly index: number,
    private readonly rules: DateRules,
  ) {}

  read(row: Row): number {
    if (!row.cells) return this.scan(row, row.bytes, row.start(this.index), row.end(this.index));
    const cell = row.cells[this.index];
    if (typeof cell === "string") return copyAscii(cell) ? this.scan(row, ASCII, 0, cell.length) : this.parse(row);
    const day = typeof cell === "number" && !this.rules.utc ? dayOfSerial(cell) : UNSEEN;
    return day === UNSEEN ? this.parse(row) : day;
  }

  private scan(row: Row, bytes: DataView, start: number, end: number): number {
    if (end <= start) return BLANK;
    let colon = start + EARLIEST_COLON;
    while (colon < end && bytes.getUint8(colon) !== COLON) colon++;
    if (colon >= end) {
      const day = this.rules.utc ? UNSEEN : scanSerial(bytes, start, end);
      return day === UNSEEN ? this.lookUp(row, bytes, start, end) : day;
    }
    const rest = endOfClock(bytes, colon, end);
    if (rest === end) return this.lookUp(row, bytes, start, colon + 1);
    if (rest < 0 || end - start > LONGEST_KEY) return this.parse(row);
    let length = 0;
    for (let at = start; at < end; at = at === colon ? rest : at + 1) KEY.setUint8(length++, bytes.getUint8(at));
    return this.lookUp(row, KEY, 0, length);
  }

  private lookUp(row: Row, key: DataView, start: number, end: number): number {
    const known = this.known.get(key, start, end);
    if (known !== UNSEEN) return known;
    this.hourDecides = true;
    const code = this.parse(row);
    if (this.hourDecides && code !== BAD) this.known.set(key, start, end, code);
    return code;
  }

  private parse(row: Row): number {
    const cell: Cell = row.cell(this.index);
    if (isBlankOrZero(cell)) return BLANK;
    const example = { text: String(cell).trim(), row: row.number };
    if (/^\d{5}([.,]\d*)?$/.test(example.text)) return this.ofSerial(Number(example.text.replace(",", ".")), example);
    if (/^[1-3]\d{9}(\d{3}|\.\d+)?$/.test(example.text)) {
      return this.localDay({ day: UNIX_EPOCH, seconds: Number(example.text.slice(0, 10)), offset: 0 }, example);
    }
    const { order } = this.rules;
    const first = parseDateText(example.text, order ?? "month first");
    const second = order || /^\d{4}/.test(example.text) ? first : parseDateText(example.text, "day first");
    if (first && second) return this.eitherOf(this.localDay(first, example), this.localDay(second, example), example);
    const only = first ?? second;
    if (only) {
      this.seen[first ? "month first" : "day first"] ??= example;
      return this.localDay(only, example);
    }
    const month = parseMonthText(example.text);
    if (month !== undefined) this.seen.month ??= example;
    return month ?? BAD;
  }

  private ofSerial(serial: number, example: Example): number {
    const day = dayOfSerial(serial);
    if (day === UNSEEN) return BAD;
    const seconds = Math.min(Math.round((serial - day) * SECONDS_PER_DAY), SECONDS_PER_DAY - 1);
    return this.localDay({ day, seconds, timed: serial !== day }, example);
  }

  private localDay({ day, seconds, timed, offset }: DateText, example: Example): Day {
    const east = offset ?? (this.rules.utc && timed ? 0 : undefined);
    if (east === undefined) return day;
    this.seen.offset ??= example;
    const local = this.rules.zone.local(day, seconds, east);
    if ((local - seconds) % 3600 !== 0) this.hourDecides = false;
    return Math.floor(local / SECONDS_PER_DAY);
  }

  private eitherOf(monthFirst: Day, dayFirst: Day, example: Example): number {
    if (monthFirst === dayFirst) return monthFirst;
    this.seen.either ??= example;
    const pair = monthFirst * TWO_WAYS + dayFirst;
    const code = this.twoWayCodes.get(pair) ?? TWO_WAYS + this.twoWays.push([monthFirst, dayFirst]) - 1;
    this.twoWayCodes.set(pair, code);
    return code;
  }

  /** Decides the order, adds what was decided to `notes`, and gives the day of each code. */
  settle(notes: string[]): (code: number) => Day {
    const { name, zone } = this.rules;
    const { "month first": monthFirst, "day first": dayFirst, either, month, offset } = this.seen;
    const at = ({ text, row }: Example) => `${quote(text)} in row ${row}`;
    if (monthFirst && dayFirst) {
      throw badInput(
        `${name} is ambiguous: ${at(monthFirst)} has the month first, and ${at(dayFirst)} has the day first. Write every date one way, or add the setting Date order.`,
      );
    }
    if (dayFirst) {
      const mayStartWithYear = /^\d\d\D\d\d\D\d\d(?!\d)/.test(dayFirst.text);
      const cure = mayStartWithYear ? " If the year comes first, write it with four digits." : "";
      notes.push(`${name} is read day first, as ${at(dayFirst)} shows.${cure}`);
    } else if (either && !monthFirst) {
      notes.push(
        `${name} is read in US order, month first, since no date settles it: see ${at(either)}. If the day comes first, add the setting Date order.`,
      );
    }
    if (month) notes.push(`${name}: a month alone, such as ${at(month)}, takes the rates of its first day.`);
    if (offset)
      notes.push(`${name}: times in UTC or with an offset, such as ${at(offset)}, are moved to ${zone.name}.`);
    return (code) => (code < TWO_WAYS ? code : (this.twoWays[code - TWO_WAYS]?.[dayFirst ? 1 : 0] ?? code));
  }
}
