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

export interface Sampler {
  /** How many billed rows on the next one is due. The row loop counts it down. */
  due: number;
  take(row: Row, ticks: number, kind: number): void;
}

/** Billed rows spread evenly over a table of any length, by which its columns are judged at the end. */
export class Sample implements Sampler {
  due = 1;
  private kept: { row: Row; ticks: number; kind: number }[] = [];
  private stride = 1;

  get rows(): Sampled[] {
    return this.kept.map(({ row, ticks, kind }) => ({ cells: row.allCells(), ticks, kind }));
  }

  take(row: Row, ticks: number, kind: number): void {
    this.kept.push({ row: row.copy(), ticks, kind });
    if (this.kept.length > MOST_ROWS) {
      this.kept = this.kept.filter((_, at) => at % THINNING === 0);
      this.stride *= THINNING;
    }
    // An odd step keeps out of time with a file whose rows alternate.
    this.due = this.stride === 1 ? 1 : this.stride + 1;
  }
}
