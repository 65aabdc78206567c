// In a piece, these take the place of what depends on the rows above. They note what the join will need.
import type { Sampler } from "../doubts/sample";
import { Comparer, type By } from "../repeats/comparer";
import type { Row } from "../row";
import { Subtotals } from "../subtotals";

/** Entries of a few numbers each. */
class Log {
  entries: Float64Array = new Float64Array();
  private length = 0;

  /** Starts anew in memory that the main thread shares, so that nothing is copied while the entries fit there. */
  open(room: Float64Array): void {
    this.entries = room;
    this.length = 0;
  }

  /** Makes room for an entry, and returns its place. */
  next(size: number): number {
    if (this.length + size > this.entries.length) {
      const larger = new Float64Array(2 * (this.length + size));
      larger.set(this.entries);
      this.entries = larger;
    }
    return (this.length += size) - size;
  }

  get written(): Float64Array {
    return this.entries.subarray(0, this.length);
  }
}

export enum Billed {
  Offset,
  Ticks,
  Kind,
  Size,
}

/** Any billed row may be the one that is due for the sample. */
export class SampleLog implements Sampler {
  due = 1;
  readonly log = new Log();

  take(row: Row, ticks: number, kind: number): void {
    const at = this.log.next(Billed.Size);
    const { entries } = this.log;
    entries[at + Billed.Offset] = row.offset;
    entries[at + Billed.Ticks] = ticks;
    entries[at + Billed.Kind] = kind;
    this.due = 1;
  }
}

export enum Compared {
  Offset,
  Number,
  Ticks,
  By,
  High,
  Low,
  Size,
}

export class RepeatLog extends Comparer {
  readonly log = new Log();

  protected compare(row: Row, ticks: number, by: By, high: number, low: number): boolean {
    const at = this.log.next(Compared.Size);
    const { entries } = this.log;
    entries[at + Compared.Offset] = row.offset;
    entries[at + Compared.Number] = row.number;
    entries[at + Compared.Ticks] = ticks;
    entries[at + Compared.By] = by;
    entries[at + Compared.High] = high;
    entries[at + Compared.Low] = low;
    return false;
  }
}

/** Takes no row for a sum. That is right if the time above the piece is well past `largest`. */
export class NoSubtotals extends Subtotals {
  largest = 0;
  /** True after a row that is a subtotal, or that only the sums above can tell from one. */
  needsOrder = false;

  override isGrandTotal(ticks: number): boolean {
    this.largest = Math.max(this.largest, ticks);
    return false;
  }

  override rowsSummedBy(): number {
    return 0;
  }

  override isSum(): boolean {
    this.needsOrder = true;
    return false;
  }

  override restart(): void {
    this.needsOrder = true;
  }
}
