import { SECONDS_PER_DAY, UNIX_EPOCH, type Day } from "../../../values/calendar";
import { isBlankOrZero, type Cell } from "../../../values/cell";
import { parseDateText, parseMonthText, type DateOrder, type DateText } from "../../../values/date-text";
import type { TimeZone, Zone } from "../../../values/time-zone";
import { remedy, warning, type Remarks } from "../../warning";
import { BAD, BLANK, COLON, COMMA, DIGIT_ZERO, isDigit, POINT, sixtieths, UNSEEN } from "../cells/codes";
import { parseClock, zoneOf } from "../cells/moments";
import { MOST_SPELLINGS, Spellings } from "../cells/spellings";
import { isUnstated } from "../cells/words";
import { ASCII, copyAscii, type Row } from "../row";
import { exampleText, OpenDates, type Example } from "./date-order";

/** A number outside 1970 to 2099 is some other figure, not the serial of a call's date. */
const FIRST_SERIAL = UNIX_EPOCH;
const LAST_SERIAL = 73_050;
/** No date is written in fewer bytes before its clock's first colon than `1/1/23 9`. */
const EARLIEST_COLON = 8;
const LONGEST_KEY = 64;
const KEY = new DataView(new ArrayBuffer(LONGEST_KEY));

function dayOfSerial(serial: number): number {
  // A sum of a date and a time can fall short of midnight by binary noise.
  return serial >= FIRST_SERIAL && serial < LAST_SERIAL + 1 ? Math.floor(serial + 1e-9) : UNSEEN;
}

function ofSerial(serial: number): DateText | undefined {
  const day = dayOfSerial(serial);
  const seconds = Math.min(Math.round((serial - day) * SECONDS_PER_DAY), SECONDS_PER_DAY - 1);
  return day === UNSEEN ? undefined : { day, seconds, timed: serial !== day };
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

/** True for two digits from 00 to 23 that follow a space or a T. */
function isHour(bytes: DataView, at: number): boolean {
  const before = bytes.getUint8(at - 1);
  return (before === 0x20 || before === 0x54) && sixtieths(bytes, at) >>> 0 < 24;
}

export interface DateRules {
  /** As messages name the column. */
  name: string;
  /** The tariff's. */
  zone: TimeZone;
  order: DateOrder | undefined;
  /** The zone of times that carry none, if it is known. */
  from?: Zone | undefined;
  /** Where a time of day and a zone stand in columns of their own, or -1. */
  timeIndex?: number;
  zoneIndex?: number;
  /** True when the zone column counts minutes west of Greenwich. */
  isWest?: boolean;
}

const withoutMinutes = (cell: Cell) => String(cell).replace(/(\d)(:[0-5]\d){1,2}(\.\d+)?/, "$1:");

/**
 * Reads each date as a code, which `settle` turns into a day once the whole column has shown its order. Minutes and
 * seconds cannot change the day, so a spelling is remembered without them: a month has only 744 hours.
 */
export class DateColumn {
  private readonly known = new Spellings();
  private readonly days = new Spellings();
  private readonly joined = new Map<string, number>();
  private readonly zones = new Map<Cell, Zone | undefined>();
  readonly open: OpenDates;
  readonly seen: Partial<Record<"month" | "offset" | "no time" | "strange zone", Example>> = {};
  /** False after a date whose offset is not whole hours, so that its minutes matter. */
  private hourDecides = true;
  /** True when other columns bear on the day. */
  private readonly isJoined: boolean;
  private readonly isMoved: boolean;

  constructor(
    private readonly index: number,
    private readonly rules: DateRules,
  ) {
    const { timeIndex = -1, zoneIndex = -1, from } = rules;
    this.open = new OpenDates(rules.name);
    this.isMoved = from !== undefined;
    this.isJoined = zoneIndex >= 0 || timeIndex >= 0;
  }

  read(row: Row): number {
    if (this.isJoined) return this.readJoined(row);
    if (!row.cells) return this.scan(row, row.bytes, row.start(this.index), row.end(this.index));
    const cell = row.cells[this.index];
    if (typeof cell === "string") return copyAscii(cell) ? this.scan(row, ASCII, 0, cell.length) : this.parse(row);
    const day = typeof cell === "number" && !this.isMoved ? dayOfSerial(cell) : UNSEEN;
    return day === UNSEEN ? this.parse(row) : day;
  }

  private readJoined(row: Row): number {
    const { timeIndex = -1, zoneIndex = -1 } = this.rules;
    const key = `${withoutMinutes(row.cell(this.index))}|${withoutMinutes(row.cell(timeIndex))}|${row.cell(zoneIndex)}`;
    const known = this.joined.get(key);
    if (known !== undefined) return known;
    this.hourDecides = true;
    const code = this.parse(row);
    if (this.hourDecides && code !== BAD && this.joined.size < MOST_SPELLINGS) this.joined.set(key, code);
    return code;
  }

  private scan(row: Row, bytes: DataView, start: number, end: number): number {
    if (end <= start) return BLANK;
    let colon = start + EARLIEST_COLON;
    while (colon < end && bytes.getUint8(colon) !== COLON) colon++;
    if (colon >= end) {
      const day = this.isMoved ? UNSEEN : scanSerial(bytes, start, end);
      return day === UNSEEN ? this.lookUp(row, this.known, bytes, start, end) : day;
    }
    const rest = endOfClock(bytes, colon, end);
    if (rest === end) {
      // A local time's hour cannot change its day either.
      const isLocal = !this.isMoved && isHour(bytes, colon - 2);
      return isLocal
        ? this.lookUp(row, this.days, bytes, start, colon - 2)
        : this.lookUp(row, this.known, bytes, start, colon + 1);
    }
    if (rest < 0 || end - start > LONGEST_KEY) return this.parse(row);
    let length = 0;
    for (let at = start; at < end; at = at === colon ? rest : at + 1) KEY.setUint8(length++, bytes.getUint8(at));
    return this.lookUp(row, this.known, KEY, 0, length);
  }

  private lookUp(row: Row, spellings: Spellings, key: DataView, start: number, end: number): number {
    const known = spellings.get(key, start, end);
    return known === UNSEEN ? this.learn(row, spellings, key, start, end) : known;
  }

  private learn(row: Row, spellings: Spellings, key: DataView, start: number, end: number): number {
    this.hourDecides = true;
    const code = this.parse(row);
    if (this.hourDecides && code !== BAD) spellings.set(key, start, end, code);
    return code;
  }

  private parse(row: Row): number {
    const cell: Cell = row.cell(this.index);
    if (isBlankOrZero(cell)) return BLANK;
    const text = String(cell).trim();
    const example = { text, row: row.number };
    const dayOf = (date: DateText | undefined) => date && this.localDay(date, row, example);
    if (/^\d{5}([.,]\d*)?$/.test(text)) return dayOf(ofSerial(Number(text.replace(",", ".")))) ?? BAD;
    if (/^[1-3]\d{9}(\d{3}|\.\d+)?$/.test(text)) {
      return dayOf({ day: UNIX_EPOCH, seconds: Number(text.slice(0, 10)), timed: true, offset: 0 }) ?? BAD;
    }
    const { order } = this.rules;
    const monthFirst = dayOf(parseDateText(text, order ?? "month first"));
    const isOpen = !order && /^(\p{L}+\.?,? )?\d\d?[-/.] ?\d/u.test(text);
    const dayFirst = isOpen ? dayOf(parseDateText(text, "day first")) : undefined;
    if (isOpen && (monthFirst ?? dayFirst) !== undefined) {
      const yearFirst = dayOf(parseDateText(text, "year first"));
      return this.open.codeOf({ "month first": monthFirst, "day first": dayFirst, "year first": yearFirst }, example);
    }
    if (monthFirst !== undefined) return monthFirst;
    const month = parseMonthText(text);
    if (month !== undefined) this.seen.month ??= example;
    return month ?? BAD;
  }

  private zoneIn(row: Row): Zone | undefined {
    const { zoneIndex = -1, isWest = false, from } = this.rules;
    const cell = row.cell(zoneIndex);
    if (isUnstated(cell)) return from;
    if (!this.zones.has(cell)) this.zones.set(cell, zoneOf(cell, isWest));
    const zone = this.zones.get(cell) ?? from;
    if (!zone) this.seen["strange zone"] ??= { text: String(cell), row: row.number };
    return zone;
  }

  private localDay(date: DateText, row: Row, example: Example): Day {
    const isDateAlone = !date.timed || (date.seconds === 0 && date.offset === undefined);
    const clock = isDateAlone && this.isJoined ? parseClock(row.cell(this.rules.timeIndex ?? -1)) : undefined;
    const { day } = date;
    const { seconds, timed, offset } = clock ?? date;
    const zone = offset === undefined ? this.zoneIn(row) : undefined;
    if (zone?.name === this.rules.zone.name) return day;
    if (zone && !timed) this.seen["no time"] ??= example;
    const east = offset ?? (timed ? zone?.offsetOf(day, seconds) : undefined);
    if (east === undefined) return day;
    this.seen.offset ??= example;
    const local = this.rules.zone.local(day, seconds, east);
    if ((local - seconds) % 3600 !== 0) this.hourDecides = false;
    return Math.floor(local / SECONDS_PER_DAY);
  }

  likelyDay(code: number): Day {
    return this.open.likelyDay(code);
  }

  /** Decides the order, says what was decided, and gives the day of each code. */
  settle(remarks: Remarks): (code: number) => Day {
    const { name, zone } = this.rules;
    const { month, offset, "no time": untimed, "strange zone": strange } = this.seen;
    const dayOf = this.open.settle(remarks);
    const note = (text: string) => remarks.assumptions.push(`${name}: ${text}`);
    if (month) note(`a month alone, such as ${exampleText(month)}, takes the rates of its first day.`);
    if (offset) note(`times in UTC or with an offset, such as ${exampleText(offset)}, are moved to ${zone.name}.`);
    if (untimed) note(`a date with no time, such as ${exampleText(untimed)}, stays on its day, whatever its zone.`);
    if (strange) {
      const problem = `The time zone ${exampleText(strange)} is not known, so such times are taken as local. Calls near midnight may fall on the wrong day.`;
      const choose = (one: string) => remedy(`read them as ${one}`, { "Time zone": one });
      remarks.warnings.push(warning("date", problem, choose(zone.name), choose("UTC")));
    }
    return dayOf;
  }
}
