import { SECONDS_PER_DAY } from "../../../values/calendar";
import { quote, type Cell } from "../../../values/cell";
import type { Decimal } from "../../../values/decimal";
import { parseDurationText } from "../../../values/duration-text";
import type { DecimalMark } from "../../../values/number-text";
import { TICKS_PER_MINUTE, TICKS_PER_SECOND } from "../../../values/traffic";
import { BAD, BLANK, COLON, DIGIT_ZERO, HELD, sixtieths, UNSEEN } from "../cells/codes";
import { isUnstated } from "../cells/words";
import { ASCII, copyAscii, type Row } from "../row";
import type { Marks, Readings } from "./marks";

/** A number times `scale` is rounded to a whole, and that times `grain` is what the groups sum. */
const UNITS = {
  seconds: { scale: TICKS_PER_SECOND, grain: 1 },
  minutes: { scale: TICKS_PER_MINUTE, grain: 1 },
  hours: { scale: 60 * TICKS_PER_MINUTE, grain: 1 },
  tenths: { scale: TICKS_PER_SECOND / 10, grain: 1 },
  hundredths: { scale: TICKS_PER_SECOND / 100, grain: 1 },
  milliseconds: { scale: TICKS_PER_SECOND / 1000, grain: 1 },
  // Excel keeps a time to the millisecond. Finer digits of a day's fraction are noise.
  time: { scale: SECONDS_PER_DAY * 1000, grain: TICKS_PER_SECOND / 1000 },
  count: { scale: 1, grain: 1 },
};
export type AmountUnit = keyof typeof UNITS;

/** Below this, a product of two doubles is within 0.03 of the truth, so it rounds as the exact product does. */
const LARGEST_QUICK = 1e14;
const NEAR_A_TIE = 0.4;
const MOST_DIGITS = 15;

interface AmountsData {
  largest: number;
  held: Map<number, Readings<bigint>>;
}

/** Reads durations as ticks, or counts as they are. */
export class AmountColumn {
  /** The largest plain number so far, in ticks; clock readings are left out. */
  largest = 0;
  /** The first duration such as `3:25`, which has only two parts. */
  readonly seen: { twoPartClock?: string } = {};
  private readonly scale: number;
  private readonly grain: number;
  private readonly tolerance: number;
  /** The scale of a number's digits, by its count of decimal places. */
  private readonly scaleAt: Float64Array;
  private markByte = -1;
  private last: Readings<bigint> = { ".": 0n, ",": 0n };
  private held = new Map<number, Readings<bigint>>();

  constructor(
    readonly index: number,
    private readonly unit: AmountUnit,
    readonly marks: Marks,
  ) {
    this.scale = UNITS[unit].scale;
    this.grain = UNITS[unit].grain;
    this.tolerance = unit === "count" ? 0 : NEAR_A_TIE;
    this.scaleAt = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, places) => this.scale / 10 ** places);
    this.noteMark();
  }

  /** Lets the quick scanner take the mark that the column has shown. */
  noteMark(): void {
    this.markByte = this.marks.mark?.charCodeAt(0) ?? -1;
  }

  read(row: Row): number {
    const { index } = this;
    if (index < 0) return BLANK;
    let amount = UNSEEN;
    if (row.cells) {
      const cell = row.cells[index];
      if (typeof cell === "number") amount = this.rounded(cell * this.scale);
      else if (typeof cell === "string" && copyAscii(cell)) amount = this.scan(ASCII, 0, cell.length);
      else if (cell === null) return BLANK;
    } else {
      amount = this.scan(row.bytes, row.start(index), row.end(index));
    }
    return amount === UNSEEN ? this.parse(row.cell(index)) : amount;
  }

  private rounded(scaled: number): number {
    const whole = Math.floor(scaled + 0.5);
    const amount = whole * this.grain;
    if (!(scaled >= 0 && amount < LARGEST_QUICK && Math.abs(scaled - whole) <= this.tolerance)) return UNSEEN;
    if (amount > this.largest) this.largest = amount;
    return amount;
  }

  private scan(bytes: DataView, start: number, end: number): number {
    if (end <= start) return BLANK;
    if (end - start > MOST_DIGITS) return UNSEEN;
    let digits = 0;
    let places = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes.getUint8(at);
      if ((byte - DIGIT_ZERO) >>> 0 <= 9) digits = digits * 10 + (byte - DIGIT_ZERO);
      else if (places > 0 || at === start || at === end - 1) return UNSEEN;
      else if (byte === this.markByte) places = end - at - 1;
      else return byte === COLON && at + 6 === end && at - start <= 4 ? this.scanClock(bytes, at, digits) : UNSEEN;
    }
    return this.rounded(digits * (this.scaleAt[places] as number));
  }

  private scanClock(bytes: DataView, colon: number, hours: number): number {
    const minutes = sixtieths(bytes, colon + 1);
    const seconds = sixtieths(bytes, colon + 4);
    if (this.unit === "count" || minutes < 0 || seconds < 0 || bytes.getUint8(colon + 3) !== COLON) return UNSEEN;
    return (hours * 3600 + minutes * 60 + seconds) * TICKS_PER_SECOND;
  }

  private parse(cell: Cell): number {
    if (isUnstated(cell)) return BLANK;
    const seconds = this.unit === "count" ? undefined : parseDurationText(String(cell));
    if (seconds) {
      if (/^\s*\d+:\d\d\s*$/.test(String(cell))) this.seen.twoPartClock ??= quote(cell);
      const ticks = BigInt(seconds.times(TICKS_PER_SECOND).toFixed(0));
      return this.amountOf({ ".": ticks, ",": ticks });
    }
    const readings = this.marks.read(cell, (value) => value.gte(0) && (this.unit !== "count" || value.isInteger()));
    if (!readings) return BAD;
    const { mark } = this.marks;
    this.noteMark();
    const exact = (value: Decimal) => BigInt(value.times(this.scale).toFixed(0)) * BigInt(this.grain);
    const amounts = { ".": exact(readings[mark ?? "."]), ",": exact(readings[mark ?? ","]) };
    this.largest = Math.max(this.largest, Number(amounts["."]));
    return this.amountOf(amounts);
  }

  private amountOf(amounts: Readings<bigint>): number {
    if (amounts["."] === amounts[","] && amounts["."] < LARGEST_QUICK) return Number(amounts["."]);
    this.last = amounts;
    return HELD;
  }

  /** Roughly the amount that was last read as `HELD`, by its smaller reading. */
  get lastHeld(): number {
    return Math.min(Number(this.last["."]), Number(this.last[","]));
  }

  /** Keeps for a group the amount that was last read as `HELD`. */
  hold(group: number, amounts = this.last): void {
    const sums = this.held.get(group) ?? { ".": 0n, ",": 0n };
    this.held.set(group, { ".": sums["."] + amounts["."], ",": sums[","] + amounts[","] });
  }

  /** Hands over what is held, so that the next piece starts with nothing. */
  release(): AmountsData {
    const { largest, held } = this;
    this.held = new Map();
    return { largest, held };
  }

  /** `groups` gives our number for each of the piece's. */
  join({ largest, held }: AmountsData, groups: readonly number[]): void {
    this.largest = Math.max(this.largest, largest);
    for (const [group, amounts] of held) this.hold(groups[group] as number, amounts);
  }

  plusHeld(sum: bigint, group: number, mark: DecimalMark): bigint {
    return this.held.size === 0 ? sum : sum + (this.held.get(group)?.[mark] ?? 0n);
  }
}
