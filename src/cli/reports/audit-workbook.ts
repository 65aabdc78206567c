import { auditRows, verdict } from "../../billing/audit/rows";
import type { Audit } from "../../billing/audit/types";
import { xlsxBytes } from "../../files/write/xlsx";
import { periodText, tariffTitle } from "./bill-summary";
import { linesSheet, notesSheet } from "./bill-workbook";
import { MONEY, tableSheet, title } from "./sheets";

/** The findings as AUDIT spills them, then the recomputed bill and the notes of both. */
export function auditWorkbook(audit: Audit): Promise<Uint8Array> {
  const { bill, assumptions, warnings } = audit;
  const head = [title(`Invoice audit: ${tariffTitle(bill.tariff)}`), [periodText(bill)], [verdict(audit)]];
  const rows = auditRows({ ...audit, assumptions: [] });
  const formats = { Difference: MONEY, Billed: MONEY, Expected: MONEY };
  return xlsxBytes([
    tableSheet("Audit", rows, { head, formats, totalRow: audit.findings.length }),
    linesSheet({ ...bill, warnings }),
    notesSheet({ ...bill, assumptions, warnings }),
  ]);
}
