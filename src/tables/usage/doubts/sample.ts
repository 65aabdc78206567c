import type { Cell } from "../../../values/cell";
import type { Row } from "../row";

export interface Sampled {
  cells: Cell[];
  ticks: number;
  /** The bits of `bits.ts`. */
  kind: number;
}

const MOST_ROWS = 400;
const THINNING = 4;

/** Billed rows spread evenly over a table of any length, by which its columns are judged at the end. */
export class Sample {
  private kept: { cells(): Cell[]; ticks: number; kind: number }[] = [];
  private stride = 1;

  get rows(): Sampled[] {
    return this.kept.map((one) => ({ ...one, cells: one.cells() }));
  }

  /** Keeps a row, and returns how many rows on the next one is due. */
  take(row: Row, ticks: number, kind: number): number {
    this.kept.push({ cells: row.keep(), ticks, kind });
    if (this.kept.length > MOST_ROWS) {
      this.kept = this.kept.filter((_, at) => at % THINNING === 0);
      this.stride *= THINNING;
    }
    // An odd step keeps out of time with a file whose rows alternate.
    return this.stride === 1 ? 1 : this.stride + 1;
  }
}
