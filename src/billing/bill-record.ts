import { warningRecords } from "../tables/warning";
import type { Bill, BillLine, BillRecord, LineRecord } from "./types";

/** The places to which a quantity is printed. Amounts come from the exact quantity. */
export const QUANTITY_PLACES = 6;

export function lineRecord(line: BillLine): LineRecord {
  const { customer, endOffice, direction, traffic, jurisdiction, element, unit, source } = line;
  const quantity = line.quantity.toFixed(QUANTITY_PLACES);
  return {
    customer,
    endOffice,
    direction,
    traffic,
    jurisdiction,
    element,
    quantity,
    unit,
    rate: line.rate?.toFixed() ?? null,
    amount: line.amount?.toFixed(2) ?? null,
    source,
  };
}

/** The bill as plain data, with its figures as decimal strings. */
export function billRecord({ total, incomplete, lines, usage, assumptions, warnings }: Bill): BillRecord {
  const { rejected, rejectedCount, skipped } = usage;
  return {
    total: total.toFixed(2),
    complete: incomplete.length === 0,
    lines: lines.map(lineRecord),
    rejected,
    rejectedCount,
    skipped,
    assumptions,
    warnings: warningRecords(warnings),
  };
}
