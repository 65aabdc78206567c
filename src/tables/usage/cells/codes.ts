// The codes and the bytes of the column readers.
// It imports nothing, so that the bundler writes these numbers into the row loop.

/** A column reads a cell as a number that is 0 or more, or as one of these. */
export const BLANK = -1;
export const BAD = -2;
/** The quick scanner does not know this spelling, so the general parser decides. */
export const UNSEEN = -3;
/** A label such as `Total`, where a name should be. */
export const TOTAL_LABEL = -4;
/** An amount that is too large for a number, or that depends on a decimal mark which is not settled yet. */
export const HELD = -5;

export const DIGIT_ZERO = 0x30;
export const COLON = 0x3a;
export const POINT = 0x2e;
export const COMMA = 0x2c;
export const PLUS = 0x2b;
export const HYPHEN = 0x2d;
export const SPACE = 0x20;
export const OPEN = 0x28;
export const CLOSE = 0x29;

export function isDigit(byte: number): boolean {
  return (byte - DIGIT_ZERO) >>> 0 <= 9;
}

/** The minutes or seconds of a clock, from two digits; -1 for anything else. */
export function sixtieths(bytes: DataView, at: number): number {
  const tens = bytes.getUint8(at) - DIGIT_ZERO;
  const units = bytes.getUint8(at + 1) - DIGIT_ZERO;
  return tens >>> 0 <= 5 && units >>> 0 <= 9 ? tens * 10 + units : -1;
}
