import { Seen } from "./seen";

/** What the tables of one bill have held so far, so that a call is known when another file or sheet repeats it. */
export class History {
  private seenIds: Seen | undefined;
  readonly contents = new Seen();
  private readonly tables: { name: string; base: number }[] = [];
  /** The last place that was given out. */
  last = 0;

  get ids(): Seen {
    return (this.seenIds ??= new Seen());
  }

  /** Starts a table. Its rows' places are their numbers plus the result. */
  open(name: string): number {
    this.tables.push({ name, base: this.last });
    return this.last;
  }

  /** `row 5`, or `row 5 of june.csv` for an earlier table. */
  describe(place: number, base: number): string {
    const table = this.tables.findLast((one) => one.base < place);
    return place > base || !table ? `row ${place - base}` : `row ${place - table.base} of ${table.name}`;
  }
}
