import { isoDate, type Day } from "../values/calendar";
import type { Cell, Grid } from "../values/cell";
import { Decimal } from "../values/decimal";
import { compareText } from "../values/text";
import { TICKS_PER_SECOND } from "../values/traffic";
import { atOnce, inBatches, mapped, type Work } from "../values/work";
import { plusCalls, type Usage, type UsageGroup } from "./usage";
import { oneSpelling } from "./usage/combine";
import { warningCell } from "./warning";

type Total = Omit<UsageGroup, "rows">;

/** A cell's number keeps this many digits. */
const CELL_DIGITS = 15;

/** A number where a cell holds it exactly, else its digits as text. */
function exactCell(value: Decimal): Cell {
  return value.precision(true) <= CELL_DIGITS ? value.toNumber() : value.toFixed();
}

/** What sets a total apart from the others of its day. */
function keyCells(total: Total): string[] {
  return [
    total.customer,
    total.endOffice,
    total.direction,
    total.traffic,
    total.jurisdiction,
    total.territory ?? "",
    total.route ?? "",
    total.miles?.toFixed() ?? "",
  ];
}

function compareKeys(a: readonly string[], b: readonly string[]): number {
  const at = a.findIndex((text, index) => text !== b[index]);
  return at < 0 ? 0 : compareText(a[at] ?? "", b[at] ?? "");
}

function* merging(usages: readonly Usage[]): Work<Total[]> {
  const groups = usages.flatMap((usage) => usage.groups);
  const respell = oneSpelling(groups);
  const days = new Map<Day, Map<string, { key: string[]; total: Total }>>();
  yield* inBatches(groups.length, (start, end) => {
    for (const group of groups.slice(start, end).map(respell)) {
      const ofDay = days.get(group.day) ?? new Map<string, { key: string[]; total: Total }>();
      days.set(group.day, ofDay);
      const key = keyCells(group);
      const id = JSON.stringify(key);
      const known = ofDay.get(id)?.total;
      if (known) {
        known.ticks += group.ticks;
        known.queries += group.queries;
        known.calls = plusCalls(known.calls, group.calls);
      } else {
        ofDay.set(id, { key, total: group });
      }
    }
  });
  const totals: Total[] = [];
  for (const [, ofDay] of [...days].sort(([a], [b]) => a - b)) {
    yield;
    for (const { total } of [...ofDay.values()].sort((a, b) => compareKeys(a.key, b.key))) totals.push(total);
  }
  return totals;
}

interface Column {
  header: string;
  cell(total: Total): Cell;
  /** For a column that is left out when no total has a value for it. */
  given?(total: Total): unknown;
}

const COLUMNS: readonly Column[] = [
  { header: "Date", cell: ({ day }) => isoDate(day) },
  { header: "Customer", cell: ({ customer }) => customer },
  { header: "End office", cell: ({ endOffice }) => endOffice },
  { header: "Direction", cell: ({ direction }) => direction },
  { header: "Traffic", cell: ({ traffic }) => traffic },
  { header: "Jurisdiction", cell: ({ jurisdiction }) => jurisdiction },
  { header: "Territory", cell: ({ territory }) => territory ?? "", given: ({ territory }) => territory },
  { header: "Route", cell: ({ route }) => route ?? "", given: ({ route }) => route },
  // Desktop Excel would hand a blank to BILL as 0 miles.
  { header: "Miles", cell: ({ miles }) => (miles ? exactCell(miles) : "none"), given: ({ miles }) => miles },
  { header: "Seconds", cell: ({ ticks }) => exactCell(new Decimal(String(ticks)).div(TICKS_PER_SECOND)) },
  { header: "Queries", cell: ({ queries }) => exactCell(new Decimal(String(queries))) },
];

/** Blank where the count is not known. */
const callsCell = ({ calls }: Total): Cell => (calls === undefined ? "" : exactCell(new Decimal(String(calls))));

/** The header of totals that have every column. */
export const TOTALS_HEADER = [...COLUMNS.map(({ header }) => header), "Calls"];

/** The rows under that header. */
export const totalsRows = (usage: Usage): Grid =>
  atOnce(merging([usage])).map((total) => [...COLUMNS.map(({ cell }) => cell(total)), callsCell(total)]);

/**
 * Any number of usage tables as one table of totals by day, which bills to the same cent as their rows do. No factor
 * and no round-up is applied. If rows were rejected, a last row carries their count in a `Rejected` column, so that a
 * bill from the totals is as incomplete as a bill from the rows. Warnings go with them in the same way. Calls is the
 * last column, so that scripts find the others where they expect them, and is left out when no total has a count.
 */
export function* makingTotals(usages: readonly Usage[]): Work<Grid> {
  const totals = yield* merging(usages);
  const columns = COLUMNS.filter(({ given }) => !given || totals.some((total) => given(total) !== undefined));
  const header: Cell[] = columns.map((column) => column.header);
  const rejected = usages.reduce((count, usage) => count + usage.rejectedCount, 0);
  const warnings = usages.flatMap((usage) => usage.warnings.map(warningCell));
  const hasCalls = totals.some(({ calls }) => calls);
  const extra = (count: Cell, text: Cell, calls: Cell) => [
    ...(rejected > 0 ? [count] : []),
    ...(warnings.length > 0 ? [text] : []),
    ...(hasCalls ? [calls] : []),
  ];
  const noUsage = header.map((name) => (name === "Seconds" || name === "Queries" ? 0 : ""));
  return [
    [...header, ...extra("Rejected", "Warning", "Calls")],
    ...(yield* mapped(totals, (total) => [
      ...columns.map(({ cell }) => cell(total)),
      ...extra(0, "", callsCell(total)),
    ])),
    ...(rejected > 0 ? [[...noUsage, ...extra(rejected, "", 0)]] : []),
    ...warnings.map((text) => [...noUsage, ...extra(0, text, 0)]),
  ];
}

export const totalsTable = (usages: readonly Usage[]): Grid => atOnce(makingTotals(usages));
