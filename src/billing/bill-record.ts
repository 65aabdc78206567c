import { warningRecords } from "../tables/warning";
import type { Decimal } from "../values/decimal";
import { unitsText } from "../values/fraction";
import { onceFor } from "../values/once";
import { mapped } from "../values/sequence";
import type { Bill, BillLine, BillRecord, LineRecord } from "./types";

/** The places to which a quantity is printed. Amounts come from the exact quantity. */
export const QUANTITY_PLACES = 6;

const rateDigits = onceFor((rate: Decimal) => rate.toFixed());

export function lineRecord(line: BillLine): LineRecord {
  const { customer, endOffice, direction, traffic, jurisdiction, element, unit, source } = line;
  const { rate, cents } = line;
  return {
    customer,
    endOffice,
    direction,
    traffic,
    jurisdiction,
    element,
    quantity: unitsText(line.millionths, QUANTITY_PLACES),
    unit,
    rate: rate ? rateDigits(rate) : null,
    amount: cents === undefined ? null : unitsText(cents, 2),
    source,
  };
}

/** The bill as plain data, with its figures as decimal strings. */
export function billRecord({ total, incomplete, lines, usage, assumptions, warnings }: Bill): BillRecord {
  const { rejected, rejectedCount, skipped } = usage;
  return {
    total: total.toFixed(2),
    complete: incomplete.length === 0,
    lines: mapped(lines, lineRecord),
    rejected,
    rejectedCount,
    skipped,
    assumptions,
    warnings: warningRecords(warnings),
  };
}
