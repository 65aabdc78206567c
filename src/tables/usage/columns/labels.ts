import type { Cell } from "../../../values/cell";
import { UNSEEN } from "../cells/codes";
import { MOST_SPELLINGS, Spellings } from "../cells/spellings";
import type { WordColumn } from "../cells/words";
import type { Row } from "../row";

/** Columns that stand side by side. */
interface Run {
  first: number;
  last: number;
  /** Each column's place in `Labels.codes`. */
  slots: Int32Array;
  spellings: Spellings;
  /** The columns' codes for each spelling of the whole run, one after another. */
  known: number[];
}

/**
 * Reads all of a row's columns of few values. Those that a table lacks cost nothing, and in a text file those that
 * stand side by side are looked up as one, since they have few values together too.
 */
export class Labels {
  /** Those of the last row, in the order of the columns given. */
  readonly codes: Int32Array;
  private readonly present: number[];
  private readonly runs: Run[] = [];

  constructor(private readonly columns: readonly WordColumn[]) {
    this.codes = Int32Array.from(columns, ({ blank }) => blank);
    const indexOf = (slot: number) => columns[slot]?.index ?? -1;
    this.present = [...columns.keys()].filter((slot) => indexOf(slot) >= 0).sort((a, b) => indexOf(a) - indexOf(b));
    for (const slot of this.present) {
      const [index, run] = [indexOf(slot), this.runs.at(-1)];
      if (run?.last === index - 1) Object.assign(run, { last: index, slots: Int32Array.of(...run.slots, slot) });
      else
        this.runs.push({
          first: index,
          last: index,
          slots: Int32Array.of(slot),
          spellings: new Spellings(),
          known: [],
        });
    }
  }

  read(row: Row): Int32Array {
    const { codes, runs } = this;
    if (row.cells) return this.readCells(row, row.cells);
    for (let at = 0; at < runs.length; at++) {
      const run = runs[at] as Run;
      const { slots, known } = run;
      const start = row.start(run.first);
      const end = row.end(run.last);
      const found = end > start ? run.spellings.get(row.bytes, start, end) : UNSEEN;
      if (found === UNSEEN) this.learn(row, run, start, end);
      else for (let one = 0; one < slots.length; one++) codes[slots[one] as number] = known[found + one] as number;
    }
    return codes;
  }

  private readCells(row: Row, cells: readonly Cell[]): Int32Array {
    const { codes, columns, present } = this;
    for (let at = 0; at < present.length; at++) {
      const slot = present[at] as number;
      const column = columns[slot] as WordColumn;
      codes[slot] = column.byCell.get(cells[column.index]) ?? column.read(row);
    }
    return codes;
  }

  private learn(row: Row, { slots, spellings, known }: Run, start: number, end: number): void {
    const { codes, columns } = this;
    for (const slot of slots) codes[slot] = (columns[slot] as WordColumn).read(row);
    if (end <= start || known.length >= MOST_SPELLINGS) return;
    spellings.set(row.bytes, start, end, known.length);
    for (const slot of slots) known.push(codes[slot] as number);
  }
}
