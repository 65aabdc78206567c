// The whole audit as sheets, for whoever audits. What goes to the carrier is in dispute.ts.
import { auditRows, verdict } from "../audit/rows";
import type { Audit } from "../audit/types";
import { rowsText } from "../audit/words";
import { linesSheets, notesSheet } from "./bill";
import { periodText, tariffTitle } from "./bill-summary";
import { columnsOf, Page, widened, type Looks } from "./page";
import type { FileSheet, ValuesSheet } from "./sheet";
import { FORMATS } from "./style";

const AMOUNT = [14, FORMATS.money] as const;
const words = (width: number) => [width, { wrap: true }] as const;

const LOOKS: Looks = {
  Reason: words(14),
  Billed: AMOUNT,
  Expected: AMOUNT,
  Difference: AMOUNT,
  "Invoice row": [14, { align: "center", wrap: true }],
  Customer: words(12),
  Element: words(30),
  Detail: words(70),
  Source: words(40),
};

/** The findings as AUDIT spills them. */
function findingsSheet(audit: Audit, renamed: Partial<Record<string, string>> = {}): ValuesSheet {
  const [header = [], ...rows] = auditRows(audit);
  // Thousands of row numbers are more than a cell can hold.
  const where = header.indexOf("Invoice row");
  audit.findings.forEach(
    (finding, at) => finding.rows.length > 1 && rows[at]?.splice(where, 1, rowsText(finding.rows)),
  );
  const columns = widened(columnsOf(header, LOOKS), rows);
  const page = new Page(columns.map(([name, ...look]) => [renamed[name] ?? name, ...look]));
  page.title(`Invoice audit: ${tariffTitle(audit.bill.tariff)}`);
  page.add([[periodText(audit.bill)], [verdict(audit)]]);
  page.table(rows, audit.findings.length);
  page.fitRows(rows.length);
  return page.sheet("Audit", { frozenRows: 4 });
}

/** The audit on one sheet of the user's workbook, under headers that are never taken for an invoice's. */
export const auditSheet = (audit: Audit) => findingsSheet(audit, { Billed: "Invoiced", Element: "Invoice line" });

/** The sheets of an audit's xlsx file: the findings, the recomputed bill, and the notes of both. */
export function auditReport(audit: Audit): FileSheet[] {
  const { bill, assumptions, warnings } = audit;
  return [
    findingsSheet({ ...audit, assumptions: [] }),
    ...linesSheets({ ...bill, warnings }),
    notesSheet({ ...bill, assumptions, warnings }),
  ];
}
