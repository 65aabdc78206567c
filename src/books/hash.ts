// Hashes that notice an accident. They are stored in users' books, so their values must never change.

const FLOAT = new Float64Array(1);
const WORDS = new Int32Array(FLOAT.buffer);

function spread(lane: number): number {
  const mixed = Math.imul(lane ^ (lane >>> 16), 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) ^ (mixed >>> 16);
}

/** A hash of rows that does not depend on their order. */
export class RowSum {
  private high = 0;
  private low = 0;

  add(values: readonly (string | number)[]): this {
    let a = 0x811c9dc5 | 0;
    let b = 0x1b873593;
    for (const value of values) {
      if (typeof value === "number") {
        FLOAT[0] = value + 0;
        a = Math.imul(a ^ (WORDS[0] as number), 0x01000193) ^ (WORDS[1] as number);
        b = Math.imul(b ^ (WORDS[1] as number), 0x5bd1e995) ^ (WORDS[0] as number);
      } else {
        for (let at = 0; at < value.length; at++) {
          const code = value.charCodeAt(at);
          a = Math.imul(a ^ code, 0x01000193);
          b = (Math.imul(b, 31) + code) | 0;
        }
      }
      a = spread(a + 1);
      b = spread(b + 2);
    }
    this.high = (this.high + a) | 0;
    this.low = (this.low + b) | 0;
    return this;
  }

  /** It starts with a letter, so that no spreadsheet takes it for a number or a date. */
  toString(): string {
    return `x${(this.high >>> 0).toString(36)}${(this.low >>> 0).toString(36)}`;
  }
}

/** A short name for some values. */
export const tagOf = (...values: unknown[]) => String(new RowSum().add(values.map((value) => String(value ?? ""))));
