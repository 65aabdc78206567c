import { sourceKey, type Source } from "../../workbook/source";
import { findBill, type BillRecord } from "../bill/records";
import type { FoundTables, TableKind } from "../find-tables";
import type { TariffChoice } from "../tariff-choice";

/** What the user has picked for each table. `null` is None, and a table that is absent is still to be suggested. */
export type Picks = Partial<Record<TableKind, Source | null>>;

const only = (sources: readonly Source[]) => (sources.length === 1 ? sources[0] : undefined);

/**
 * The four tables: the user's pick, or else the one table of its kind. Settings and rates that a bill was made with
 * belong to that bill's tariff and usage, so they are suggested for no other.
 */
export function tablesFor(
  picks: Picks,
  found: FoundTables | undefined,
  bills: readonly BillRecord[],
  tariff: TariffChoice | undefined,
): Record<TableKind, Source | undefined> {
  const pick = (kind: TableKind, suggested: Source | undefined) =>
    picks[kind] === undefined ? suggested : (picks[kind] ?? undefined);
  const usage = pick("usage", only(found?.usage ?? []));
  const bill = tariff && usage && findBill(bills, tariff, usage);
  const terms = (kind: "settings" | "rates") => {
    const isFree = (source: Source) => !bills.some((other) => sourceKey(other[kind]) === sourceKey(source));
    return pick(kind, bill ? bill[kind] : only(found?.[kind].filter(isFree) ?? []));
  };
  return {
    invoice: pick("invoice", only(found?.invoice ?? [])),
    usage,
    settings: terms("settings"),
    rates: terms("rates"),
  };
}
