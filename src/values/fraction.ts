import { Decimal } from "./decimal";
import { isShort, keptDigits } from "./number-text";
import { onceFor } from "./once";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const POWERS = Array.from({ length: 40 }, (_, places) => 10n ** BigInt(places));
/** The powers of ten that a number holds exactly. */
const EXACT_POWERS = POWERS.slice(0, 23).map(Number);
const tenTo = (places: number) => POWERS[places] ?? 10n ** BigInt(places);

/**
 * An exact ratio of whole numbers, for the arithmetic that is done for each row of a range or each line of a bill.
 * There decimal.js spends most of its time on parsing, copying and dividing to a hundred digits.
 */
export class Fraction {
  static readonly ZERO = new Fraction(0n);
  static readonly ONE = new Fraction(1n);

  /** `bottom` is above 0. The ratio is not reduced. */
  constructor(
    private readonly top: bigint,
    private readonly bottom = 1n,
  ) {}

  /** Digits with an optional sign, point and exponent, as JavaScript and decimal.js print them. */
  static parse(text: string): Fraction {
    const power = text.indexOf("e");
    const digits = power < 0 ? text : text.slice(0, power);
    const point = digits.indexOf(".");
    const top = BigInt(point < 0 ? digits : digits.slice(0, point) + digits.slice(point + 1));
    const places = (point < 0 ? 0 : digits.length - point - 1) - (power < 0 ? 0 : Number(text.slice(power + 1)));
    return places < 0 ? new Fraction(top * tenTo(-places)) : new Fraction(top, tenTo(places));
  }

  static ofUnits(units: bigint, places: number): Fraction {
    return new Fraction(units, tenTo(places));
  }

  static of(value: Decimal): Fraction {
    return Fraction.parse(value.toString());
  }

  /** As `of`, for a rate or a factor that serves many times. */
  static readonly ofShared = onceFor((value: Decimal) => Fraction.of(value));

  /** The figure that a cell's number stands for, as in `numberAsDecimal`. */
  static ofCell(value: number): Fraction {
    if (isShort(value)) {
      const hundredths = Math.round(value * 100);
      return hundredths / 100 === value
        ? new Fraction(BigInt(hundredths), 100n)
        : new Fraction(BigInt(Math.round(value * 1e6)), 1_000_000n);
    }
    // Scaled to 15 digits, the number is out by 1/16 at most. That can change its rounding only near a half.
    const places = 14 - Math.floor(Math.log10(value));
    const digits = value * (EXACT_POWERS[places] ?? NaN);
    const isClear = digits > 1e14 && digits < 1e15 && Math.abs(digits - Math.round(digits)) < 0.4;
    return isClear ? new Fraction(BigInt(Math.round(digits)), tenTo(places)) : Fraction.parse(keptDigits(value));
  }

  plus({ top, bottom }: Fraction): Fraction {
    if (bottom === this.bottom) return new Fraction(this.top + top, bottom);
    // A running sum of decimals keeps the larger of their denominators, and so does not grow.
    if (this.bottom % bottom === 0n) return new Fraction(this.top + top * (this.bottom / bottom), this.bottom);
    if (bottom % this.bottom === 0n) return new Fraction(this.top * (bottom / this.bottom) + top, bottom);
    return new Fraction(this.top * bottom + top * this.bottom, this.bottom * bottom);
  }

  minus({ top, bottom }: Fraction): Fraction {
    return this.plus(new Fraction(-top, bottom));
  }

  times({ top, bottom }: Fraction): Fraction {
    return new Fraction(this.top * top, this.bottom * bottom);
  }

  /** This times `top`, over `bottom`, which is above 0. */
  scaled(top: bigint, bottom = 1n): Fraction {
    return new Fraction(this.top * top, this.bottom * bottom);
  }

  isZero(): boolean {
    return this.top === 0n;
  }

  lt({ top, bottom }: Fraction): boolean {
    return this.top * bottom < top * this.bottom;
  }

  eq({ top, bottom }: Fraction): boolean {
    return this.top * bottom === top * this.bottom;
  }

  /** In units of the last of `places` decimal places, rounded half away from zero. */
  units(places: number): bigint {
    const { top, bottom } = this;
    const twice = 2n * top * tenTo(places);
    return (top < 0n ? twice - bottom : twice + bottom) / (2n * bottom);
  }

  rounded(places: number): Fraction {
    return Fraction.ofUnits(this.units(places), places);
  }

  toDecimal(): Decimal {
    return new Decimal(this.top.toString()).div(this.bottom.toString());
  }

  /** The nearest number. */
  toNumber(): number {
    const { top, bottom } = this;
    if (bottom <= SAFE && top <= SAFE && top >= -SAFE) return Number(top) / Number(bottom);
    // With bits to spare, and the last of them set for any remainder, the quotient rounds as the ratio itself would.
    const shifted = top << 128n;
    const quotient = shifted / bottom;
    const near = Number(quotient * bottom === shifted ? quotient : quotient | 1n);
    return near > 2 ** 64 && near < Infinity ? near / 2 ** 128 : this.toDecimal().toNumber();
  }
}

/** Whole units of the last of `places` decimal places, printed with all those places: `12.30`. */
export function unitsText(units: bigint, places: number): string {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

export const fromCents = (cents: bigint) => new Decimal(`${cents}e-2`);
