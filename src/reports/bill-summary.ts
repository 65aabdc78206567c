import { rowCounts } from "../billing/bill-rows";
import { totalOf } from "../billing/line";
import type { Bill, BillLine } from "../billing/types";
import type { Tariff } from "../tariffs/schema";
import { isoDate } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import { groupBy } from "../values/group-by";
import { compareText, counted, dollars } from "../values/text";

export interface Subtotal {
  name: string;
  /** `undefined` when none of the lines has a price. */
  amount: Decimal | undefined;
  unpriced: number;
}

export function tariffTitle({ carrier, state, id }: Tariff): string {
  return `${carrier}, ${state} (${id})`;
}

export function periodText(bill: Bill): string {
  const { period } = bill;
  const dates = period ? `Usage from ${isoDate(period.first)} to ${isoDate(period.last)}.` : "No usage was billed.";
  return `${dates} ${rowCounts(bill)}`;
}

export function totalText({ total, incomplete, warnings }: Bill): string {
  const doubted = warnings.length > 0 ? `, with ${counted(warnings.length, "warning")}` : "";
  return incomplete.length === 0
    ? `Total ${dollars(total)}${doubted}`
    : `Total of the priced lines ${dollars(total)} (INCOMPLETE)${doubted}`;
}

export function subtotals(lines: readonly BillLine[], by: "customer" | "jurisdiction"): Subtotal[] {
  const groups = [...groupBy(lines, (line) => line[by])];
  if (by === "jurisdiction") groups.sort(([a], [b]) => compareText(a, b));
  return groups.map(([name, own]) => {
    const unpriced = own.filter(({ cents }) => cents === undefined).length;
    const amount = unpriced < own.length ? totalOf(own) : undefined;
    return { name: name || "(no customer)", amount, unpriced };
  });
}
