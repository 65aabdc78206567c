// A thread's side: the reader's own rows, run on a piece of a file, and what they came to as plain data.
import { openColumns, type Columns } from "../columns";
import type { RowTallies } from "../doubts/rows";
import type { TallyData } from "../doubts/tally";
import { Groups } from "../groups";
import { planUsage } from "../layout/find-plan";
import type { Plan } from "../layout/plan";
import type { NotesData } from "../left-out";
import { Rows } from "../rows";
import { NoSubtotals, RepeatLog, SampleLog } from "./stand-ins";
import { amountColumns, optionsOf, signsOf, type PieceStart } from "./start";

export const nameColumns = ({ customers, endOffices, territories }: Columns) => [customers, endOffices, territories];

/** Reads pieces of one table in the order in which they stand, and remembers its spellings and groups from one to the next. */
export class PieceReader {
  private readonly plan: Plan;
  private readonly columns: Columns;
  private readonly groups = new Groups();
  private readonly sample = new SampleLog();
  private readonly repeats: RepeatLog;
  private readonly signs: string;

  constructor(private readonly start: PieceStart) {
    this.plan = planUsage(start.opening, optionsOf(start));
    this.columns = openColumns(this.plan, start.tariff);
    this.repeats = new RepeatLog(this.plan);
    signsOf(this.columns).forEach((seen, at) => Object.assign(seen, start.signs[at]));
    for (const column of amountColumns(this.columns)) column.noteMark();
    this.signs = JSON.stringify(signsOf(this.columns));
  }

  /**
   * `feed` adds the piece's rows, numbered from 1, and `room` is for the logs and the sums. The result is `undefined` when the rows
   * cannot be judged without those above.
   */
  read(feed: (rows: Rows) => void, room: Float64Array) {
    const { plan, columns, groups, sample, repeats, start } = this;
    const subtotals = new NoSubtotals(plan);
    const rows = new Rows(plan, start.tariff, columns, { groups, sample, repeats, subtotals }, 0);
    for (const title of start.titles) rows.strays.titles.add(title);
    const size = Math.floor(room.length / 3);
    const third = (at: number) => room.subarray(at * size, (at + 1) * size);
    sample.log.open(third(0));
    repeats.log.open(third(1));
    feed(rows);
    const { calls, leftOut, carried } = rows;
    const hasNewSign = JSON.stringify(signsOf(columns)) !== this.signs;
    if (hasNewSign || subtotals.needsOrder || carried.length > 0 || leftOut.hasOpenRemarks(calls.billed)) return;
    return {
      billed: calls.billed,
      groups: groups.release(third(2)),
      counts: calls.counts.data(),
      tallies: calls.tallies as Record<keyof RowTallies, TallyData>,
      rejected: leftOut.rejected as NotesData,
      skipped: leftOut.skipped as NotesData,
      ticks: subtotals.ticks,
      largestWithoutNumbers: subtotals.largest,
      billedLog: sample.log.written,
      comparedLog: repeats.log.written,
      amounts: amountColumns(columns).map((column) => column.release()),
      names: nameColumns(columns).map(({ shown, doubtful }) => ({ shown, doubtful })),
      mileages: columns.mileages.values.map((miles) => [miles["."].toString(), miles[","].toString()] as const),
      openDates: columns.date.open.all,
      splitDays: [...columns.splitDays.byCode.keys()],
    };
  }
}

export type Piece = NonNullable<ReturnType<PieceReader["read"]>>;
