import { SECONDS_PER_DAY } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { TICKS_PER_SECOND } from "../../values/traffic";
import type { UsageGroup } from "../usage";
import type { Remarks } from "../warning";
import type { Columns } from "./columns";
import type { Marks } from "./columns/marks";
import { Sum, type Groups } from "./groups";
import { unpackKind } from "./kinds";
import type { Plan } from "./layout/plan";

function checkTime({ time }: Columns, { timing }: Plan, notes: string[]): void {
  const unitIsAssumed = timing.basis === "nothing";
  // Only a header such as `Duration (mm:ss)` says that the column's numbers are Excel times.
  const timeIsAssumed = timing.basis === "header" && timing.unit === "time";
  const { name } = time.marks;
  if (unitIsAssumed && time.largest > 0 && time.largest < TICKS_PER_SECOND) {
    throw badInput(
      `${name} is ambiguous: its numbers are all below 1, so they are likely Excel times, not seconds. Add the setting Duration unit, as time, seconds or minutes.`,
    );
  }
  if (timeIsAssumed && time.largest >= SECONDS_PER_DAY * TICKS_PER_SECOND) {
    throw badInput(
      `${name} is ambiguous: it has a plain number of 1 or more, which as an Excel time is a day or longer. Add the setting Duration unit, as time, seconds or minutes.`,
    );
  }
  if (unitIsAssumed && time.largest > 0) {
    notes.push(`${name} is read as seconds. If it is in minutes, add the setting Duration unit.`);
  }
  if (timing.basis === "header" && timing.column === "Duration" && !timeIsAssumed) {
    notes.push(`${name} is read as ${timing.unit}, as its header says.`);
  }
  const { twoPartClock } = time.seen;
  if (twoPartClock) notes.push(`${name}: a time such as ${twoPartClock} is read as minutes and seconds.`);
}

/** A call bears one query charge at most (FCC 20-143), so EMI's query records and its toll-free calls never both count. */
function queriesAreGiven(plan: Plan, columns: Columns, notes: string[]): boolean {
  if (plan.layout !== "EMI") return columns.queries.index >= 0;
  const hasRecords = columns.queries.largest > 0;
  if (hasRecords) notes.push("Queries are counted from the 110125 records alone, not from the toll-free calls.");
  return hasRecords;
}

/** The groups in words and exact figures, now that each whole column has shown how it is to be read. `Counts` gives their calls. */
export function settleGroups(
  groups: Groups,
  columns: Columns,
  plan: Plan,
  semicolons: boolean,
  remarks: Remarks,
): UsageGroup[] {
  const notes = remarks.assumptions;
  const { time, spareTime, queries, mileages } = columns;
  const dayOf = columns.date.settle(remarks);
  columns.splitDays.check(dayOf);
  const allMarks = [time.marks, spareTime.marks, mileages.marks, queries.marks];
  const markOf = (marks: Marks) => marks.settle(allMarks, semicolons, notes);
  const [timeMark, spareMark] = [markOf(time.marks), markOf(spareTime.marks)];
  const [queryMark, milesMark] = [markOf(queries.marks), markOf(mileages.marks)];
  checkTime(columns, plan, notes);
  const hasQueries = queriesAreGiven(plan, columns, notes);

  const { sums } = groups;
  const settled = Array.from({ length: groups.count }, (_, group): UsageGroup => {
    const key = groups.key(group);
    const { direction, traffic, jurisdiction, route } = unpackKind(key.kind);
    return {
      day: dayOf(key.date),
      customer: columns.customers.name(key.customer),
      endOffice: columns.endOffices.name(key.endOffice),
      direction,
      traffic,
      jurisdiction,
      territory: columns.territories.name(key.territory) || undefined,
      route,
      miles: key.miles < 0 ? undefined : mileages.values[key.miles]?.[milesMark],
      ticks: time.plusHeld(spareTime.plusHeld(sums.total(group, Sum.Ticks), group, spareMark), group, timeMark),
      queries: hasQueries
        ? queries.plusHeld(sums.total(group, Sum.Queries), group, queryMark)
        : sums.total(group, Sum.TollFreeCalls),
      calls: undefined,
      rows: sums.count(group, Sum.Rows) | 0,
    };
  });
  if (mileages.sawZeroCell && settled.some(({ miles, route }) => route !== "direct" && miles?.isZero())) {
    notes.push("Miles is 0 in some usage rows, which may be blank cells. Where the miles are not known, write none.");
  }
  return settled;
}
