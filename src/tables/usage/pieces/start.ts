// What a thread needs to read a piece from the middle of a file. All of it is plain data, which can be posted.
import type { Tariff } from "../../../tariffs/schema";
import type { Grid } from "../../../values/cell";
import { attempt, badInput } from "../../../values/errors";
import { parseZone, TimeZone } from "../../../values/time-zone";
import { customerKey } from "../../customer";
import type { ReadingOptions } from "../../reading-options";
import type { Columns } from "../columns";
import type { UsageReader } from "../reader";

function postable({ directionFor, zone, ...rest }: ReadingOptions) {
  const answer = (customer: string) => [customerKey(customer), attempt(() => directionFor(customer))] as const;
  return { ...rest, zone: zone?.name, directions: new Map(["", ...rest.names.customers].map(answer)) };
}

export function optionsOf({ options: { zone, directions, ...rest } }: PieceStart): ReadingOptions {
  return {
    ...rest,
    zone: zone === undefined ? undefined : (parseZone(zone) ?? new TimeZone(zone)),
    directionFor(customer) {
      const { value, error } = directions.get(customerKey(customer)) ?? directions.get("") ?? {};
      if (error !== undefined) throw badInput(error);
      return value;
    },
  };
}

export interface PieceStart {
  opening: Grid;
  tariff: Tariff;
  options: ReturnType<typeof postable>;
  titles: string[];
  signs: object[];
}

export function amountColumns({ time, spareTime, gross, queries, calls, rejected, skipped }: Columns) {
  return [time, spareTime, gross, queries, calls, rejected, skipped];
}

/** The first cell of each kind that shows how its column is written: a date's order, a decimal mark, an offset. */
export function signsOf(columns: Columns): object[] {
  const { date, mileages } = columns;
  const ofAmounts = amountColumns(columns).flatMap(({ seen, marks }) => [seen, marks.seen]);
  return [date.seen, date.open.seen, mileages.marks.seen, ...ofAmounts];
}

/** True once the rows to come can be read out of their order. */
export function canShare({ rows, repeats }: UsageReader): boolean {
  return rows.rowsAbove === 0 && rows.outline.columns.length === 0 && !repeats.needsOrder;
}

/** It holds until the reader itself reads another row. */
export function pieceStart({ opening, tariff, options, rows }: UsageReader): PieceStart {
  return {
    opening,
    tariff,
    options: postable(options),
    titles: [...rows.strays.titles],
    signs: signsOf(rows.columns),
  };
}
