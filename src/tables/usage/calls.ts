import type { Tariff } from "../../tariffs/schema";
import { endOfMonth, LAST_DAY, startOfMonth } from "../../values/calendar";
import { cellText } from "../../values/cell";
import { isRealNumber } from "../../values/phone";
import { TOLL_FREE } from "../../values/places";
import { TICKS_PER_DAY, TICKS_PER_SECOND } from "../../values/traffic";
import type { Rulings } from "../reading-options";
import type { UsageColumn } from "../usage";
import { LOCAL, MESSAGE, NOUN, ORIGINATING, PRICED, RECIPROCAL, STRANGE } from "./cells/bits";
import { BAD, BLANK, HELD, TOTAL_LABEL } from "./cells/codes";
import { Label, type Columns } from "./columns";
import { readPlace } from "./columns/phones";
import { Counts } from "./counts";
import { RowTallies } from "./doubts/rows";
import type { Sampler } from "./doubts/sample";
import { Sum, type Groups } from "./groups";
import { Kinds } from "./kinds";
import type { Plan } from "./layout/plan";
import type { Comparer } from "./repeats/comparer";
import type { Row } from "./row";
import type { Subtotals } from "./subtotals";
import { TotalsRows } from "./totals-rows";

/** What a row is that is rightly left off the bill. */
export const SKIPS = [
  "a totals row",
  "a subtotal with no label",
  "a text message",
  "a local call",
  "an unanswered call",
  "a call longer than a day",
  "a repeated call",
] as const;

/** Why a row is rejected: the column that is wrong, two ends in one other state, local traffic, or a time that cannot be. */
export type Fault = UsageColumn | "elsewhere" | "reciprocal" | "longer than its month" | "longer than its whole";
type Outcome = Fault | (typeof SKIPS)[number] | undefined;

/** What depends on all the rows above. A piece of a file is read without them, and has stand-ins that take notes. */
export interface InOrder {
  groups: Groups;
  repeats: Comparer;
  sample: Sampler;
  subtotals: Subtotals;
}

/** The row loop: it adds each call, or each total that the user already has, to its group. */
export class Calls {
  readonly groups: Groups;
  readonly tallies = new RowTallies();
  readonly subtotals: Subtotals;
  readonly counts: Counts;
  billed = 0;
  private readonly repeats: Comparer;
  private readonly sample: Sampler;
  private readonly kinds: Kinds;
  private readonly totals: TotalsRows;
  private readonly rulings: Partial<Rulings>;
  private readonly hasStatus: boolean;
  /** A call up to this long needs no further look. */
  private readonly longestPlain: number;

  constructor(
    private readonly columns: Columns,
    tariff: Tariff,
    private readonly plan: Plan,
    { groups, repeats, sample, subtotals }: InOrder,
  ) {
    this.groups = groups;
    this.kinds = new Kinds(columns, tariff, plan, this.tallies);
    this.totals = new TotalsRows(plan);
    this.repeats = repeats;
    this.sample = sample;
    this.subtotals = subtotals;
    this.counts = new Counts(columns);
    this.rulings = plan.options.rulings;
    this.longestPlain = columns.gross.index < 0 ? TICKS_PER_DAY : 0;
    this.hasStatus = plan.found.Status !== undefined;
  }

  /** `undefined` when the row was added. */
  add(row: Row): Outcome {
    const { columns, groups, subtotals, counts } = this;
    const date = columns.date.read(row);
    if (date < 0) return date === BLANK && this.hasStatus ? this.withoutDate(row) : "Date";
    const labels = columns.labels.read(row);
    const customer = labels[Label.Customer] as number;
    const endOffice = labels[Label.EndOffice] as number;
    const territory = labels[Label.Territory] as number;
    if (customer === TOTAL_LABEL || endOffice === TOTAL_LABEL || territory === TOTAL_LABEL) return "a totals row";
    const calling = readPlace(row, columns.calling);
    const called = readPlace(row, columns.called);
    const hasNumbers = isRealNumber(calling) || isRealNumber(called);
    if (!hasNumbers && this.totals.hasLabel(row)) return "a totals row";

    let time = columns.time;
    let read = columns.span ? columns.span.read(row) : time.read(row);
    if ((read === 0 || read === BLANK) && columns.spareTime.index >= 0) {
      const spare = columns.spareTime.read(row);
      if (spare === BAD) return "Minutes";
      if (spare !== BLANK) {
        time = columns.spareTime;
        read = spare;
      }
    }
    const ticks = read === HELD ? time.lastHeld : read;
    const words = this.kinds.wordsOf(labels);
    const aside = typeof words === "number" && words > PRICED ? this.byWords(row, words, ticks) : undefined;
    if (aside) return aside;
    const queries = columns.queries.index < 0 ? BLANK : columns.queries.read(row);
    if (read === BAD || (read === BLANK && (queries === BLANK || queries === 0) && !this.mayLackTime(row))) {
      return this.plan.timing.column;
    }
    if (hasNumbers && ticks <= this.longestPlain) subtotals.ticks += ticks > 0 ? ticks : 0;
    else if (ticks > 0) {
      const unlikely = hasNumbers ? this.byLength(row, ticks, date) : this.bySum(row, ticks);
      if (unlikely) return unlikely;
    }
    if (queries === BAD) return "Queries";
    if (customer === BAD) return "Customer";
    if (endOffice === BAD) return "End office";
    if (territory === BAD) return "Territory";
    const miles = labels[Label.Miles] as number;
    if (miles === BAD) return "Miles";
    if (typeof words === "string") return words;
    const kind = this.kinds.kindOf(row, date, words, customer, calling, called, ticks);
    if (typeof kind === "string") return kind;
    if (this.hasStatus && ticks > 0 && (kind & ORIGINATING) === 0 && this.skipsUnanswered(row, ticks)) {
      return "an unanswered call";
    }
    if (this.repeats.isSkipped(row, ticks, hasNumbers)) return "a repeated call";

    const group = groups.find(date, customer, endOffice, territory, miles, kind);
    const { sums } = groups;
    sums.add(group, Sum.Rows, 1);
    if (read > 0) sums.add(group, Sum.Ticks, read);
    else if (read === HELD) time.hold(group);
    else if (row.cells?.[time.index] === 0 && (queries === BLANK || queries === 0) && !this.mayLackTime(row))
      this.tallies.timeless.add(row, 0);
    if (queries > 0) sums.add(group, Sum.Queries, queries);
    else if (queries === HELD) columns.queries.hold(group);
    sums.add(group, Sum.TollFreeCalls, Number(called === TOLL_FREE) & kind & ORIGINATING);
    const isOneCall = hasNumbers && ticks > 0 && queries <= 1 && queries !== HELD;
    if (!isOneCall || counts.hasColumn) counts.add(row, group, ticks, queries, hasNumbers);
    if ((customer | endOffice) < 0) this.tallyUnnamed(row, ticks, customer, endOffice);
    if (--this.sample.due === 0) this.sample.take(row, ticks, kind);
    subtotals.rows++;
    this.billed++;
    return undefined;
  }

  private tallyUnnamed(row: Row, ticks: number, customer: number, endOffice: number): void {
    if (customer === BLANK) this.tallies.noCustomer.add(row, ticks);
    if (endOffice === BLANK) this.tallies.noOffice.add(row, ticks);
  }

  private byWords(row: Row, words: number, ticks: number): Outcome {
    const { tallies, plan } = this;
    if (words & MESSAGE) return "a text message";
    if (words & RECIPROCAL && this.rulings["Local calls"] !== "skip") return "reciprocal";
    if (words & LOCAL && this.rulings["Local calls"] !== "bill") {
      tallies.local.add(row, ticks);
      return "a local call";
    }
    if (words & NOUN) tallies.nouns.add(row, ticks);
    if (words & STRANGE) tallies.strangeTypes.add(row, ticks, plan.found["Call type"]);
    return undefined;
  }

  private mayLackTime(row: Row): boolean {
    return this.columns.unanswered.read(row) === 1 || (this.columns.span !== undefined && !this.hasStatus);
  }

  private withoutDate(row: Row): Outcome {
    const { columns } = this;
    const time = (columns.span ?? columns.time).read(row);
    if (columns.unanswered.read(row) === 0 || (time !== BLANK && time !== 0)) return "Date";
    const isQuery = readPlace(row, columns.called) === TOLL_FREE && this.rulings["Unanswered calls"] !== "skip";
    if (isQuery) this.tallies.undatedTollFree.add(row, 0);
    return "an unanswered call";
  }

  private skipsUnanswered(row: Row, ticks: number): boolean {
    if (this.columns.unanswered.read(row) === 0) return false;
    const ruling = this.rulings["Unanswered calls"];
    if (!ruling) this.tallies.unanswered.add(row, ticks, this.plan.found.Status);
    return ruling === "skip";
  }

  /** For a row with a phone number, which is one call. */
  private byLength(row: Row, ticks: number, date: number): Outcome {
    const { gross } = this.columns;
    if (gross.index >= 0) {
      const whole = gross.read(row);
      if (whole >= 0 && ticks > whole + TICKS_PER_SECOND) return "longer than its whole";
    }
    const outcome = ticks > TICKS_PER_DAY ? this.longCall(row, ticks, date) : undefined;
    if (!outcome) this.subtotals.ticks += ticks;
    return outcome;
  }

  private longCall(row: Row, ticks: number, date: number): Outcome {
    const { calling, called } = this.columns;
    // Totals by area code and exchange have six digits where a call has its numbers.
    if ([calling, called].every((index) => cellText(row.cell(index)).replace(/\D/g, "").length <= 6)) return undefined;
    const ruling = this.rulings["Long calls"];
    if (ruling === "skip") return "a call longer than a day";
    if (ticks > TICKS_PER_DAY * (date > LAST_DAY ? 31 : endOfMonth(date) - startOfMonth(date) + 1))
      return "longer than its month";
    if (!ruling) this.tallies.long.add(row, ticks);
    return undefined;
  }

  /** For a row with no phone number, which may be the sum of others. */
  private bySum(row: Row, ticks: number): Outcome {
    const { subtotals, tallies } = this;
    if (subtotals.isGrandTotal(ticks) && this.billed > 1 && this.totals.saysTotal(row)) return "a totals row";
    const ruling = this.rulings["Subtotal rows"];
    const summed = ruling === "bill" ? 0 : subtotals.rowsSummedBy(row, ticks);
    if (summed === 0) return void (subtotals.ticks += ticks);
    const isAmongCalls = summed > 2 && this.totals.areCalls;
    if (!ruling) (isAmongCalls ? tallies.sumsSkipped : tallies.sumsBilled).add(row, ticks);
    if (ruling || isAmongCalls) return "a subtotal with no label";
    // It is billed, but is no part of the next run.
    subtotals.rows--;
    return undefined;
  }
}
