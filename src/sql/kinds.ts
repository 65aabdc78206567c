// The SQL twin of tables/usage/kinds.ts: a call's traffic and jurisdiction, from its words and its phone numbers.
import { versionsOf } from "../tariffs/revisions";
import type { Tariff } from "../tariffs/schema";
import { isError, textOf } from "./cells";
import type { Dialect } from "./dialects";
import type { QueryOptions } from "./options";
import { DAMAGED, TOLL_FREE } from "./places";
import { cases, type Stage } from "./syntax";

export const ENDS = ["Calling", "Called"] as const;
export const ORIGINATING = "direction = 'originating'";

const isGeographic = (place: string) => `COALESCE(${place} NOT IN (${DAMAGED}, ${TOLL_FREE}), FALSE)`;

/** True on the days on which the PIU splits all terminating minutes. */
function isSplitDay(sql: Dialect, tariff: Tariff): string {
  const stretches = versionsOf(tariff).flatMap(({ from, tariff: { piu } }, at, all) => {
    const until = all[at + 1]?.from;
    const days = [from && `usage_day >= DATE ${sql.text(from)}`, until && `usage_day < DATE ${sql.text(until)}`];
    return piu?.splitsAllTerminating ? `(${days.filter(Boolean).join(" AND ") || "TRUE"})` : [];
  });
  return `(${stretches.join(" OR ") || "FALSE"})`;
}

/** The end, if any, at which a whole number could have changed the price. */
function unplacedEnd(sql: Dialect, { columns }: QueryOptions): string {
  const matters = (end: (typeof ENDS)[number], other: string) =>
    columns[end] !== undefined &&
    ([
      `${end.toLowerCase()}_unplaced AND (${isGeographic(`${other}_place`)} OR ${other}_unplaced OR ${isError(sql, textOf(end))})`,
      `'${end}'`,
    ] as const);
  return cases([
    [`called_unplaced AND ${ORIGINATING} AND given_traffic IS NULL`, "'Called'"],
    [`NOT by_numbers OR called_place = ${TOLL_FREE} OR (from_place IS NOT NULL AND called_place IS NOT NULL)`, "NULL"],
    matters("Called", "calling"),
    matters("Calling", "called"),
  ]);
}

/** The steps to `traffic`, `jurisdiction` and `unplaced_end`. The jurisdiction is NULL for two ends in one other state. */
export function kindStages(sql: Dialect, tariff: Tariff, options: QueryOptions): Stage[] {
  const isCharged = `calling_place IS NULL AND ${isGeographic("called_place")} AND ${isGeographic("charge_number_place")}`;
  const hasCharge = options.columns["Charge number"] !== undefined;
  const isTollFree = `COALESCE(${ORIGINATING} AND called_place = ${TOLL_FREE}, FALSE)`;
  const jurisdiction = cases([
    ["NOT by_numbers", "COALESCE(given_jurisdiction, 'unknown')"],
    [`NOT (${isGeographic("from_place")} AND ${isGeographic("called_place")})`, "'unknown'"],
    ["from_place <> called_place", "'interstate'"],
    [`from_place = ${sql.text(tariff.state)}`, "'intrastate'"],
  ]);
  return [
    [
      "A word in a column wins over the numbers.",
      {
        by_numbers: `(given_jurisdiction IS NULL AND NOT (direction = 'terminating' AND ${isSplitDay(sql, tariff)}))`,
        from_place: cases([hasCharge && [isCharged, "charge_number_place"]], "calling_place"),
        is_toll_free: isTollFree,
        has_numbers: "(calling_place IS NOT NULL OR called_place IS NOT NULL)",
      },
    ],
    [
      "Each call's kind. Two ends in one other state have no jurisdiction here.",
      {
        traffic: `COALESCE(given_traffic, CASE WHEN is_toll_free THEN '8YY' ELSE 'non-8YY' END)`,
        jurisdiction,
        unplaced_end: unplacedEnd(sql, options),
      },
    ],
  ];
}
