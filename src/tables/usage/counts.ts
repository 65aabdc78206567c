// Each group's count of calls: from the Calls column, or one for each row of a table of single calls.
import { attempt } from "../../values/errors";
import { counted } from "../../values/text";
import { TICKS_PER_DAY } from "../../values/traffic";
import { noRemarks, remedy, warning, type Remarks } from "../warning";
import { BAD, HELD } from "./cells/codes";
import type { Columns } from "./columns";
import type { Evidence } from "./doubts/evidence";
import { Tally, type TallyData } from "./doubts/tally";
import { countClaimants } from "./layout/counts";
import type { Row } from "./row";
import { signOfSingleCalls } from "./singles";

const FIRST_CAPACITY = 1024;

interface CountsData {
  sums: Float64Array;
  longest: number;
  bad: TallyData;
  timeless: TallyData;
}

export class Counts {
  readonly hasColumn: boolean;
  /** By group: the column's sum, or without a column 0 less the rows that are no calls. NaN once a part is unknown. */
  private sums = new Float64Array(FIRST_CAPACITY);
  private longest = 0;
  private readonly bad = new Tally();
  private readonly timeless = new Tally();

  constructor(private readonly columns: Columns) {
    this.hasColumn = columns.calls.index >= 0;
  }

  /** Without a column, the row loop need not give a row that has time, a phone number and one query at most. */
  add(row: Row, group: number, ticks: number, queries: number, hasNumbers: boolean): void {
    const count = this.hasColumn
      ? this.given(row, group, ticks, queries, hasNumbers)
      : this.offset(ticks, queries, hasNumbers);
    this.addTo(group, count);
  }

  data(): CountsData {
    const { sums, longest, bad, timeless } = this;
    return { sums, longest, bad, timeless };
  }

  /** `groups` gives our number for each of the piece's. */
  join({ sums, longest, bad, timeless }: CountsData, groups: readonly number[], linesAbove: number): void {
    for (let at = 0; at < Math.min(sums.length, groups.length); at++) {
      if (sums[at] !== 0) this.addTo(groups[at] as number, sums[at] as number);
    }
    this.longest = Math.max(this.longest, longest);
    this.bad.join(bad, linesAbove);
    this.timeless.join(timeless, linesAbove);
  }

  private addTo(group: number, count: number): void {
    while (group >= this.sums.length) this.grow();
    this.sums[group] = (this.sums[group] as number) + count;
  }

  private grow(): void {
    const larger = new Float64Array(2 * this.sums.length);
    larger.set(this.sums);
    this.sums = larger;
  }

  private given(row: Row, group: number, ticks: number, queries: number, hasNumbers: boolean): number {
    const { calls } = this.columns;
    const count = calls.read(row);
    if (ticks <= 0) {
      if ((count > 0 || count === HELD) && !hasNumbers && queries !== count) this.timeless.add(row, 0);
      return 0;
    }
    if (count === BAD) this.bad.add(row, ticks, calls.index);
    // Time takes a call, and desktop Excel hands a blank over as 0.
    if (count !== HELD) return count > 0 ? count : NaN;
    calls.hold(group);
    return 0;
  }

  private offset(ticks: number, queries: number, hasNumbers: boolean): number {
    if (ticks <= 0) return -1;
    if (!hasNumbers && ticks > this.longest) this.longest = ticks;
    // A call bears one query at most.
    return queries > 1 || queries === HELD || (!hasNumbers && ticks > TICKS_PER_DAY) ? NaN : 0;
  }

  /** Gives each of the evidence's groups its count, and returns what matters only to a rate for each call. */
  settle(evidence: Evidence, semicolons: boolean): Remarks {
    const remarks = noRemarks();
    const countOf = this.hasColumn ? this.byColumn(evidence, semicolons, remarks) : this.byRows(evidence, remarks);
    evidence.groups.forEach((group, at) => {
      const sum = this.sums[at] ?? 0;
      group.calls = group.ticks === 0n ? 0n : Number.isSafeInteger(sum) ? countOf?.(sum, at) : undefined;
    });
    return remarks;
  }

  private byRows(evidence: Evidence, { assumptions }: Remarks) {
    const { groups } = evidence;
    const sign = groups.some(({ ticks }) => ticks > 0n) ? signOfSingleCalls(evidence, this.longest) : undefined;
    if (!sign) return undefined;
    assumptions.push(
      `Each usage row that has time counts as one call, since ${sign}. If a row stands for several calls, add a Calls column.`,
    );
    return (sum: number, group: number) => BigInt(sum + (groups[group]?.rows ?? 0));
  }

  private byColumn(evidence: Evidence, semicolons: boolean, remarks: Remarks) {
    const { calls, time, spareTime } = this.columns;
    const others = [time.marks, spareTime.marks];
    const { value: mark, error } = attempt(() => calls.marks.settle(others, semicolons, remarks.assumptions));
    // Beside times with a decimal point, 12.345 is a fraction and not twelve thousand calls.
    if (!mark || others.some((other) => other.mark && other.mark !== mark)) {
      const problem = error ?? `${calls.marks.name} has fractions, or another decimal mark than the times have.`;
      remarks.warnings.push(warning("column", `${problem} Until that is fixed, the count of calls is not known.`));
      return undefined;
    }
    this.doubtColumn(evidence, remarks);
    return (sum: number, group: number) => calls.plusHeld(BigInt(sum), group, mark);
  }

  private doubtColumn(evidence: Evidence, { warnings }: Remarks): void {
    const { index } = this.columns.calls;
    const title = evidence.title(index);
    if (this.bad.rows > 0) {
      const problem = `${this.bad.text("has", "have")} no whole number under ${title}, so the count of calls is not known there. Fix the ${this.bad.rows === 1 ? "cell" : "cells"}.`;
      warnings.push(warning("column", problem));
    }
    if (evidence.isDecided("Calls")) return;
    const choose = (label: string, at: number) => remedy(label, { "Calls column": evidence.choice(at) });
    if (this.timeless.rows > 0) {
      const problem = `${title} has a count and no time beside it in ${counted(this.timeless.rows, "row")}, from row ${this.timeless.firstRow}. A call of no time is not counted. If those calls were answered, give their time.`;
      warnings.push(warning("column", problem, choose("keep that", index)));
    }
    for (const rival of countClaimants(evidence.plan.roles)) {
      const { values } = evidence.profile(rival);
      if (values.length === 0 || values.join() === evidence.profile(index).values.join()) continue;
      const problem = `Calls are counted from ${title}, but ${evidence.title(rival)} has other counts.`;
      warnings.push(
        warning("column", problem, choose("keep that", index), choose(`use ${evidence.title(rival)}`, rival)),
      );
    }
  }
}
