import { SECONDS_PER_HOUR } from "../rules/outage-credit";
import { dayOfMoment, priceOutages, type Outage } from "../rules/outage-log";
import { customerKey } from "../tables/customer";
import { matchHeader } from "../tables/header";
import { readOutages } from "../tables/outages";
import { noRemarks } from "../tables/warning";
import type { Tariff } from "../tariffs/schema";
import { endOfMonth, isoMoment, type Day } from "../values/calendar";
import { cellText, isBlankOrZero, nameKey, type Grid } from "../values/cell";
import { Decimal, sum } from "../values/decimal";
import { wholeMonth } from "./charges";
import { incomplete, type Entry } from "./entry";
import type { ChargeRow } from "./tables/charges";
import type { AccountRow, Rows } from "./tables/rows";

type Charges = readonly (ChargeRow & AccountRow)[];

/** Gives an outage with no monthly charge that of its circuit among the charges. */
function withMonthlyCharges(tariff: Tariff, [header = [], ...rows]: Grid, charges: Charges): Grid {
  const { found } = matchHeader(header, { Customer: [], Circuit: [], "Monthly charge": [] });
  const { Customer: customer = -1, Circuit: circuit = -1, "Monthly charge": column } = found;
  const filled = rows.map((row) => {
    const name = nameKey(cellText(row[circuit]));
    if (column === undefined || !name || !isBlankOrZero(row[column])) return row;
    const own = charges.filter(
      (one) => nameKey(one.circuit) === name && customerKey(one.customer) === customerKey(cellText(row[customer])),
    );
    const monthly = sum(own.flatMap((one) => wholeMonth(tariff, one) ?? []));
    return header.map((_, at) => (at === column ? monthly.toNumber() : (row[at] ?? null)));
  });
  return [header, ...filled];
}

export function readMonthOutages(tariff: Tariff, grid: Grid | undefined, charges: Charges): Rows<Outage> {
  if (!grid) return { rows: [], faults: [], ...noRemarks() };
  const { outages, rejected, ...remarks } = readOutages(withMonthlyCharges(tariff, grid, charges));
  return { rows: outages, faults: rejected, ...remarks };
}

export const beginsAfter = ({ start }: Outage, month: Day) => dayOfMoment(start) > endOfMonth(month);

/** One customer's credits. An outage of an earlier month counts, since it may have been reported late. */
export function outageEntries(tariff: Tariff, outages: readonly Outage[], month: Day): Entry[] {
  const priced = priceOutages(
    tariff,
    outages.filter((outage) => !beginsAfter(outage, month)),
  );
  const credits = priced.flatMap(({ outage, credit, source, steps }): Entry[] => {
    const entry: Entry = {
      kind: "outage credit",
      description: `${outage.circuit || "Service"} out from ${isoMoment(outage.start).slice(0, 16)}`,
      date: dayOfMoment(outage.start),
      quantity: new Decimal(outage.seconds).div(SECONDS_PER_HOUR).toDecimalPlaces(4),
      unit: "hours",
      amount: credit?.neg(),
      source,
      steps,
    };
    if (credit?.isZero()) return [entry, { kind: "note", description: `${entry.description}: ${source}.` }];
    const cure = "Delete the row, and enter the agreed credit among the charges, with a negative rate.";
    return credit ? [entry] : [entry, incomplete(`Outages row ${outage.row}: ${source} ${cure}`)];
  });
  const later = outages
    .filter((outage) => beginsAfter(outage, month))
    .map(({ row }): Entry => ({ kind: "month note", description: `Outages row ${row} waits for a later month.` }));
  return [...credits, ...later];
}
