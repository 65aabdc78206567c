import { warning, type Warning } from "../../warning";
import { rule } from "../doubts/rows";
import { Tally } from "../doubts/tally";
import type { Plan } from "../layout/plan";
import { HALF, isTimed } from "../layout/profile";
import { WHOLLY_COMPARED } from "../limits";
import type { RowPlace } from "../row";
import { By, Comparer } from "./comparer";
import type { History } from "./history";

/** Rows of totals may be alike by chance, but not this many in a row. */
const LEAST_RUN = 3;
const MOST_ROWS = 2 ** 31 - 1;

/** One of the tables that make a bill. */
export interface Part {
  name: string;
  history: History;
  /** True when it is known to be past `WHOLLY_COMPARED`. */
  isLarge: boolean;
}

/** Looks for calls that stand twice: by their ids, or by all that they hold. */
export class Repeats extends Comparer {
  private readonly ids = new Tally();
  private readonly calls = new Tally();
  private readonly rows = new Tally();
  private readonly earlier = new Map<Tally, number>();
  private readonly history: History;
  private readonly base: number;
  private readonly isTimed: boolean;
  private readonly skips: boolean;
  private run = 0;
  private longestRun = 0;

  constructor(
    private readonly plan: Plan,
    { history, name, isLarge }: Part,
  ) {
    super(plan);
    const { found, roles, options } = plan;
    this.history = history;
    this.base = history.open(name);
    this.isTimed = found.Time !== undefined || roles.profile(found.Date ?? -1).is(isTimed, HALF);
    this.skips = options.rulings["Repeated calls"] === "skip";
    this.left = this.skips ? MOST_ROWS : isLarge ? 0 : WHOLLY_COMPARED.rows;
  }

  /** True while a row's fate, or whether it is compared at all, depends on the rows above. */
  get needsOrder(): boolean {
    return this.left > 0;
  }

  compare(row: RowPlace, ticks: number, by: By, high: number, low: number): boolean {
    const { history, idIndex } = this;
    const place = (history.last = (this.base + row.number) | 0);
    const hasId = by === By.Id;
    const earlier = (hasId ? history.ids : history.contents).note(high, low, place);
    this.run = earlier === 0 ? 0 : this.run + 1;
    if (earlier === 0) return false;
    const tally = hasId ? this.ids : by === By.Call && this.isTimed ? this.calls : this.rows;
    if (tally === this.rows) this.longestRun = Math.max(this.longestRun, this.run);
    else if (this.skips) return true;
    if (tally.rows === 0) this.earlier.set(tally, earlier);
    tally.add(row, ticks, hasId ? idIndex : -1);
    return false;
  }

  warnings(billed: number): Warning[] {
    if (this.plan.options.rulings["Repeated calls"] === "bill") return [];
    const { ids, calls, rows } = this;
    const keep = rule("bill them all", "Repeated calls", "bill");
    const skip = rule("bill each call once", "Repeated calls", "skip");
    const said = (tally: Tally, what: string) => {
      const least = this.left === 0 && tally !== ids ? "At least " : "";
      const first = this.history.describe(this.earlier.get(tally) ?? 0, this.base);
      return `${least}${tally.text("repeats", "repeat")} ${what}, first that of ${first}. All are billed`;
    };
    const isCopied =
      this.longestRun >= LEAST_RUN || rows.rows === billed || (rows.rows > 1 && 2 * rows.rows === billed);
    return [
      ...(ids.rows > 0 ? [warning("duplicates", `${said(ids, "a call id")}.`, skip, keep)] : []),
      ...(calls.rows > 0
        ? [warning("duplicates", `${said(calls, "an earlier call in every field")}.`, skip, keep)]
        : []),
      ...(rows.rows > 0 && isCopied
        ? [
            warning(
              "duplicates",
              `${said(rows, "an earlier row in every field")}, so delete any that are copies.`,
              keep,
            ),
          ]
        : []),
    ];
  }
}
