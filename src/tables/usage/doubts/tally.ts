import { quote, type Cell } from "../../../values/cell";
import { counted, groupThousands } from "../../../values/text";
import { TICKS_PER_MINUTE } from "../../../values/traffic";
import type { RowPlace } from "../row";

/** The time of some usage, near enough for a message or a comparison. */
export const ticksOf = (groups: readonly { ticks: bigint }[]) =>
  groups.reduce((total, { ticks }) => total + Number(ticks), 0);

/** `1,234.5 minutes`, for what a warning says is at stake. */
export function minutesText(ticks: number): string {
  const minutes = Math.round((ticks / TICKS_PER_MINUTE) * 10) / 10;
  return `${groupThousands(String(minutes))} minute${minutes === 1 ? "" : "s"}`;
}

export type TallyData = Pick<Tally, "rows" | "ticks" | "first">;

/** The rows that share one doubt. */
export class Tally {
  rows = 0;
  ticks = 0;
  first: { row: number; cell: Cell | undefined } | undefined;

  /** `index` is where the cell stands that shows the doubt. */
  add(row: RowPlace, ticks: number, index = -1): void {
    this.first ??= { row: row.number, cell: index < 0 ? undefined : row.cell(index) };
    this.rows++;
    if (ticks > 0) this.ticks += ticks;
  }

  /** Adds the tally of a piece that has so many lines above it. */
  join({ rows, ticks, first }: TallyData, linesAbove: number): void {
    this.first ??= first && { row: first.row + linesAbove, cell: first.cell };
    this.rows += rows;
    this.ticks += ticks;
  }

  get firstRow(): number | undefined {
    return this.first?.row;
  }

  /** `2 rows (3.5 minutes, first in row 7: "local")`, and then one of two verbs. */
  text(singular: string, plural: string): string {
    const { row, cell } = this.first ?? {};
    const where = `${this.rows > 1 ? "first in " : ""}row ${row}${cell === undefined ? "" : `: ${quote(cell)}`}`;
    return `${counted(this.rows, "row")} (${minutesText(this.ticks)}, ${where}) ${this.rows === 1 ? singular : plural}`;
  }
}
