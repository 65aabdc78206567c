import type { Cell, Grid } from "../../values/cell";
import { badInput } from "../../values/errors";
import { counted } from "../../values/text";
import { MOST_CELLS, MOST_HELD_CHARACTERS, sizeText } from "./limits";
import type { TextFile } from "./text/file";

/** Counts what is held of one file, and refuses it before memory runs out. */
export class Allowance {
  private cells = 0;
  private characters = 0;

  spend(cells: number, characters: number): void {
    if ((this.cells += cells) <= MOST_CELLS && (this.characters += characters) <= MOST_HELD_CHARACTERS) return;
    throw badInput(
      `The file is too large to hold as a table: it has more than ${counted(MOST_CELLS, "cell")} or ${sizeText(MOST_HELD_CHARACTERS)} of text. Only usage may be that large, and it is read as a stream.`,
    );
  }
}

/** Gathers rows into a rectangle like a range, in which row `n` of the file has index `n - 1`. */
export class GridBuilder {
  isFull = false;
  private readonly rows: Grid = [];
  private width = 0;

  constructor(
    private readonly mostRows = Infinity,
    private readonly allowance = new Allowance(),
  ) {}

  add(number: number, cells: Cell[]): void {
    this.isFull = number >= this.mostRows;
    if (number > this.mostRows) return;
    const width = Math.max(this.width, cells.length);
    const characters = cells.reduce<number>((count, cell) => count + (typeof cell === "string" ? cell.length : 0), 0);
    // An empty row costs about as much memory as this many cells.
    const overhead = 4 * (number - this.rows.length);
    this.allowance.spend(number * width - this.rows.length * this.width + overhead, characters);
    this.width = width;
    while (this.rows.length < number - 1) this.rows.push([]);
    this.rows.push(cells);
  }

  finish(): Grid {
    for (const row of this.rows) while (row.length < this.width) row.push(null);
    return this.rows;
  }
}

/** A text file's fields, all as text. `check` sees each row as it was split, before any is padded. */
export async function textGrid(
  text: TextFile,
  mostRows?: number,
  check?: (cells: Cell[], line: number) => void,
  onGuess?: (text: string) => void,
): Promise<Grid> {
  const grid = new GridBuilder(mostRows);
  const { guessedText } = await text.read(
    {
      add(row) {
        // A look at the first rows must not fail on a line that a usage reader would only reject.
        if (row.fault && mostRows === undefined) throw badInput(`Line ${row.number}: ${row.fault}`);
        if (grid.isFull) return;
        const cells = row.allCells();
        check?.(cells, row.number);
        grid.add(row.number, cells);
      },
    },
    () => grid.isFull,
  );
  if (guessedText !== undefined) onGuess?.(guessedText);
  return grid.finish();
}
