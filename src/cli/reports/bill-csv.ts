import { lineRecord } from "../../billing/bill-record";
import type { Bill, LineRecord } from "../../billing/types";
import { csvText } from "../../files/write/csv";

const FIELDS: readonly (keyof LineRecord)[] = [
  "customer",
  "endOffice",
  "direction",
  "traffic",
  "jurisdiction",
  "element",
  "quantity",
  "unit",
  "rate",
  "amount",
  "source",
];

/** The header and the lines only, with the fields of the JSON form. */
export function billCsv({ lines }: Bill): string {
  return csvText([FIELDS, ...lines.map(lineRecord).map((line) => FIELDS.map((field) => line[field]))]);
}
