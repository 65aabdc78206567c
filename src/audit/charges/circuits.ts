// Holds the lines for one charge against the circuits that the user has in service.
import type { ChargeRow } from "../../books/tables/charges";
import type { AccountRow } from "../../books/tables/rows";
import { charge } from "../../rules/charge";
import { cite } from "../../tariffs/cite";
import type { Charge } from "../../tariffs/schema/charges";
import { monthsBetween, startOfMonth, type Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { sum, type Decimal } from "../../values/decimal";
import { attempt } from "../../values/errors";
import { groupBy } from "../../values/group-by";
import { periodName } from "../../values/period-text";
import { dollars } from "../../values/text";
import { findingOf, joinOutcomes, notVerified, type Outcome } from "../finding";
import type { Item } from "../kinds";
import type { Terms } from "./rates";

export type Circuit = ChargeRow & AccountRow;

export interface InService extends Terms {
  /** The months that an undated line may be for: the usage's, and those up to one that is billed in advance. */
  months: Day[];
}

/** A line, less what was already found to be too much on it. */
export interface Billed {
  item: Item;
  amount: Decimal;
}

/** The circuit that a line names, in its own cell or in its words. */
export function circuitOf({ line }: Item, circuits: readonly Circuit[]): Circuit | undefined {
  const [own, words] = [nameKey(line.circuit), nameKey(line.element)];
  return circuits.find(
    ({ circuit }) =>
      circuit && (own ? own === nameKey(circuit) : nameKey(circuit).length > 3 && words.includes(nameKey(circuit))),
  );
}

function dueIn(month: Day, row: Circuit, filed: Charge, { tariff }: Terms, isSplit: boolean): Decimal {
  const { quantity, miles, start, end } = row;
  const when = filed.billed === "monthly" ? { month, start, end } : {};
  return charge(tariff, {
    item: filed.name,
    quantity,
    miles,
    rate: row.rate?.abs(),
    piu: isSplit ? row.piu : undefined,
    ...when,
  }).value;
}

/** What the circuits come to on each reading of which months the lines are for. */
function readings(
  lines: readonly Billed[],
  circuits: readonly Circuit[],
  filed: Charge,
  terms: InService,
  isSplit: boolean,
): Decimal[] {
  const over = (months: readonly Day[], rows = circuits) =>
    sum(months.flatMap((month) => rows.map((row) => dueIn(month, row, filed, terms, isSplit))));
  if (filed.billed === "once") return [over([0])];
  const dated = [
    ...new Set(lines.flatMap(({ item: { period } }) => (period ? monthsBetween(period.first, period.last) : []))),
  ];
  // A line of one month that runs from the middle of one to the middle of the next is for one month's charge.
  const asDated = dated.length > 0 ? [over(dated), ...dated.map((month) => over([month]))] : [];
  if (lines.every(({ item }) => item.period)) return asDated;
  return [
    ...asDated,
    ...terms.months.flatMap((month) => {
      // A new circuit's first bill has the days since it started, beside the month in advance.
      const sinceStart = circuits.map((row) =>
        over(
          terms.months.filter((one) => one < month && startOfMonth(row.start ?? 0) >= (terms.months[0] ?? 0)),
          [row],
        ),
      );
      const earlier = over(dated.filter((one) => one !== month));
      return [over([month]), over([month]).plus(sum(sinceStart)), over([month]).plus(earlier)];
    }),
  ];
}

function against(
  lines: readonly Billed[],
  circuits: readonly Circuit[],
  filed: Charge,
  terms: InService,
): Partial<Outcome> {
  const items = lines.map(({ item }) => item);
  const billed = sum(lines.map(({ amount }) => amount));
  // The interstate share may be on the same line, unless the line says that it is the intrastate one.
  const isIntrastate = items.every(
    ({ line, words }) => line.jurisdiction === "intrastate" || /\bintrastate\b/.test(words),
  );
  const { value: sums, error } = attempt(() =>
    [true, isIntrastate].flatMap((isSplit) => readings(lines, circuits, filed, terms, isSplit)),
  );
  if (!sums) return notVerified(items, `The circuits cannot be priced: ${error}`);
  const most = sums.reduce((so, one) => (one.gt(so) ? one : so));
  if (billed.minus(most).lte(0.01 * (lines.length - 1))) return {};
  const period = items.find((item) => item.period)?.period;
  const when = period && filed.billed === "monthly" ? ` in ${periodName(period)}` : "";
  const count = sum(
    circuits.flatMap(({ quantity, end = Infinity }) => (end < (period?.first ?? terms.months[0] ?? 0) ? [] : quantity)),
  );
  const text = most.isZero()
    ? `Your circuits have no ${filed.name}${circuits[0]?.circuit ? ` ${circuits[0].circuit}` : ""} in service${when}.`
    : `Your circuits have ${count} of ${filed.name} in service${when}, which come to ${dollars(most)}${new Set(sums.map(String)).size > 1 ? " at most" : ""}, not ${dollars(billed)}.`;
  const sides = {
    theirs: items.map(({ line }) => line),
    expected: { amount: most },
    source: cite(terms.tariff, filed.section),
  };
  return { findings: [findingOf(most.isZero() ? "not owed" : "quantity", billed.minus(most), text, sides)] };
}

/** Lines that all name a circuit of the table are held against their own. Otherwise all are held against them all. */
export function inService(
  lines: readonly Billed[],
  circuits: readonly Circuit[],
  filed: Charge,
  terms: InService,
): Outcome {
  const named = groupBy(lines, ({ item }) => circuitOf(item, circuits)?.circuit);
  const own = groupBy(circuits, ({ circuit }) => circuit);
  const rest = circuits.filter(({ circuit }) => !named.has(circuit));
  // A line that names no circuit may be a part of any one's charge.
  const isWhole = named.get(undefined)?.some(({ item }) => !item.line.circuit);
  if (isWhole) return joinOutcomes([against(lines, circuits, filed, terms)]);
  return joinOutcomes(
    [...named].map(([circuit, some]) =>
      against(some, circuit === undefined ? rest : (own.get(circuit) ?? []), filed, terms),
    ),
  );
}
