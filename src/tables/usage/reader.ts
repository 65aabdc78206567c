import type { Tariff } from "../../tariffs/schema";
import { chargesByCall } from "../../tariffs/scope";
import type { Grid } from "../../values/cell";
import type { ReadingOptions } from "../reading-options";
import type { Usage } from "../usage";
import type { Remarks } from "../warning";
import { openColumns } from "./columns";
import { doubtColumns } from "./doubts/columns";
import { doubtDurations } from "./doubts/durations";
import { Evidence } from "./doubts/evidence";
import { rowWarnings } from "./doubts/rows";
import { Sample } from "./doubts/sample";
import type { Tally } from "./doubts/tally";
import { doubtUnread } from "./doubts/unread";
import { Groups } from "./groups";
import { planUsage } from "./layout/find-plan";
import { columnUses, type Plan } from "./layout/plan";
import { Repeats, type Part } from "./repeats";
import type { Row } from "./row";
import { Rows } from "./rows";
import { settleGroups } from "./settle";
import { Subtotals } from "./subtotals";

/** Reads one usage table, a row at a time. A range, a text file and a sheet all come through here. */
export class UsageReader {
  readonly plan: Plan;
  readonly rows: Rows;
  readonly repeats: Repeats;
  readonly sample = new Sample();

  /** `opening` is the table's first rows, which `add` is then given again. */
  constructor(
    readonly opening: Grid,
    readonly tariff: Tariff,
    readonly options: ReadingOptions,
    part: Part,
  ) {
    const plan = (this.plan = planUsage(opening, options));
    const columns = openColumns(plan, tariff);
    this.repeats = new Repeats(plan, part);
    const { repeats, sample } = this;
    const inOrder = { groups: new Groups(), repeats, sample, subtotals: new Subtotals(plan) };
    this.rows = new Rows(plan, tariff, columns, inOrder, plan.rowsAbove);
  }

  get rowsRead(): number {
    const { calls, leftOut } = this.rows;
    return calls.billed + leftOut.rejected.count + leftOut.skipped.count;
  }

  get timeless(): Tally {
    return this.rows.calls.tallies.timeless;
  }

  add(row: Row): void {
    this.rows.add(row);
  }

  /** `semicolons` is true for a text file with that separator. */
  finish(semicolons = false): Usage {
    const { leftOut, calls, plan, columns, carried, outline } = this.rows;
    leftOut.skipRemarks("a trailer", calls.billed);
    const remarks: Remarks = { assumptions: [...plan.assumptions], warnings: [...carried, ...plan.warnings] };
    const groups = settleGroups(calls.groups, columns, plan, semicolons, remarks);
    const evidence = new Evidence(plan, this.tariff, this.sample.rows, groups, remarks);
    for (const doubt of [doubtDurations, doubtColumns, doubtUnread]) doubt(evidence);
    const callRemarks = calls.counts.settle(evidence, semicolons);
    const isPerCall = chargesByCall(this.tariff);
    if (isPerCall) {
      remarks.assumptions.push(...callRemarks.assumptions);
      remarks.warnings.push(...callRemarks.warnings);
    }
    outline.explain(remarks);
    remarks.warnings.push(
      ...rowWarnings(calls.tallies, plan, columns.nouns, calls.billed),
      ...calls.subtotals.doubtHeads(),
      ...this.repeats.warnings(calls.billed),
    );
    return {
      groups,
      rowsRead: this.rowsRead,
      rowsBilled: calls.billed,
      rejected: leftOut.rejected.listed,
      rejectedCount: leftOut.rejected.count,
      skipped: leftOut.skipped.listed.sort((a, b) => a.row - b.row),
      skippedCount: leftOut.skipped.count,
      columns: columnUses(plan),
      ...remarks,
      ...(isPerCall ? {} : { callRemarks }),
    };
  }
}
