// Rows that sum other rows and have no label to say so.
import { cellText, isBlankOrZero } from "../../values/cell";
import { TICKS_PER_MINUTE } from "../../values/traffic";
import { warning, type Warning } from "../warning";
import { rule } from "./doubts/rows";
import type { Plan } from "./layout/plan";
import { amountIn } from "./layout/profile";
import type { Row } from "./row";

/** A total that was summed from rounded figures may differ from ours by this share. */
const TOLERANCE = 1e-4;
/** Two rows may add up to a third by chance. */
const LEAST_SURE_ROWS = 3;

const isAbout = (a: number, b: number, tolerance = TOLERANCE) => Math.abs(a - b) <= b * tolerance;

/** Without a label, a sum may be off only by what rounding each row to a hundredth of a minute would do. */
const isSumOf = (ticks: number, sum: number, rows: number) =>
  isAbout(ticks, sum) && Math.abs(ticks - sum) <= (rows * TICKS_PER_MINUTE) / 200;

/** Keeps the running sums that a subtotal would equal. */
export class Subtotals {
  /** Roughly all the time so far, and its rows. */
  ticks = 0;
  rows = 0;
  private ticksAtLast = 0;
  private rowsAtLast = 0;
  private found = 0;

  constructor(private readonly plan: Plan) {}

  /** True when this much time is about all the time so far. */
  isGrandTotal(ticks: number): boolean {
    return isAbout(ticks, this.ticks);
  }

  /** The same, or about the time since the last subtotal. */
  isSum(readTicks: () => number): boolean {
    if (this.rows <= 0) return false;
    const ticks = readTicks();
    return (
      this.isGrandTotal(ticks) || (this.rows - this.rowsAtLast > 1 && isAbout(ticks, this.ticks - this.ticksAtLast))
    );
  }

  /** True when no row of up to this much time can be taken for a sum, until the next subtotal. */
  isWellPast(ticks: number): boolean {
    return ticks * (1 + 2 * TOLERANCE) <= this.ticks - this.ticksAtLast;
  }

  /** Starts a new run, after a subtotal with or without a label. */
  restart(): void {
    this.ticksAtLast = this.ticks;
    this.rowsAtLast = this.rows;
  }

  /** For a row with no phone number: 0, or how many rows above it add up to its time, if that is unlikely to be chance. */
  rowsSummedBy(row: Row, ticks: number): number {
    const isOfRun = isSumOf(ticks, this.ticks - this.ticksAtLast, this.rows - this.rowsAtLast);
    if (!isOfRun && !isSumOf(ticks, this.ticks, this.rows)) return 0;
    const rows = isOfRun ? this.rows - this.rowsAtLast : this.rows;
    const [first = []] = this.plan.rows;
    const isBarer = first.some((cell, index) => !isBlankOrZero(cell) && isBlankOrZero(row.cell(index)));
    const isLikely =
      rows >= LEAST_SURE_ROWS || (rows === 2 && (isBarer || this.found > 0)) || (isBarer && this.found > 0);
    if (!isLikely) return 0;
    this.found++;
    this.restart();
    return rows;
  }

  /** A pivot table's compact form puts each subtotal above its rows. The opening rows show that. */
  doubtHeads(): Warning[] {
    const { rows, found, timing, options } = this.plan;
    if (options.rulings["Subtotal rows"] === "bill" || timing.column === "End time") return [];
    const times = rows.map((cells) => amountIn(cellText(cells[found[timing.column] ?? -1])) ?? 0);
    const endOfGroup = (head: number) => {
      let sum = 0;
      const end = times.findIndex((time, at) => at > head && isAbout((sum += time), times[head] ?? 0, 1e-6));
      return sum > 0 && end - head >= 2 ? end + 1 : undefined;
    };
    const hasNumber = [found.Calling, found.Called].some((index = -1) => !isBlankOrZero(rows[0]?.[index]));
    const end = hasNumber ? undefined : endOfGroup(0);
    if (
      end === undefined ||
      !(end > LEAST_SURE_ROWS + 1 || endOfGroup(end) || (end > LEAST_SURE_ROWS && end === times.length))
    )
      return [];
    const problem = `The first row's time, ${times[0]}, is that of the ${end - 1} rows under it, as a subtotal's would be. If subtotals are above their rows, the time is billed twice: delete them.`;
    return [warning("subtotals", problem, rule("bill every row", "Subtotal rows", "bill"))];
  }
}
