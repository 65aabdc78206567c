import { verdict } from "../../audit/rows";
import { REASONS, type Audit, type Finding, type Unverified } from "../../audit/types";
import { aboveCeilingLines, namedRows } from "../../audit/words";
import { periodText, tariffTitle } from "../../reports/bill-summary";
import type { Scope } from "../../tables/carrier-invoice";
import { sum } from "../../values/decimal";
import { dollars } from "../../values/text";
import { Page } from "../terminal/page";
import type { Style } from "../terminal/style";
import { addRowsLeftOut } from "./bill-page";

function lineName(line: Scope & { element: string }): string {
  const { customer, endOffice, direction, traffic, jurisdiction, element } = line;
  const traits = [direction, traffic, jurisdiction].filter(Boolean).join(" ");
  return [customer, endOffice, traits, element].filter(Boolean).join(" · ");
}

function addFinding(page: Page, finding: Finding, lead: string): void {
  const { reason, difference, rows, text, source } = finding;
  const where = rows.length === 0 ? "" : `, invoice ${namedRows(rows)}`;
  const side = difference.isZero() ? "" : difference.gt(0) ? " over" : " under";
  const under = " ".repeat(lead.length);
  page.gap().paragraph(`${reason}: ${dollars(difference.abs())}${side}${where}`, "warning", lead);
  page.paragraph(lineName(finding), undefined, under).paragraph(text, undefined, under);
  if (source) page.paragraph(source, "faint", under);
}

function addAboveCeiling(page: Page, lines: ReturnType<typeof aboveCeilingLines>, lead: (number: number) => string) {
  if (lines.length > 0) page.gap().paragraph("Above a federal ceiling, and outside the sums", "strong");
  for (const { number, line, excess, text, source } of lines) {
    const under = " ".repeat(lead(number).length);
    page.gap().paragraph(`at least ${dollars(excess)} over, invoice row ${line.row}`, "warning", lead(number));
    page.paragraph(lineName(line), undefined, under).paragraph(text, undefined, under);
    page.paragraph(source, "faint", under);
  }
}

function unverifiedText({ line, why }: Unverified): string {
  return `Row ${line.row}, ${lineName(line)}${line.amount ? `, ${dollars(line.amount)}` : ""}: ${why}`;
}

function addSums(page: Page, { findings, billed, expected, difference }: Audit): void {
  const byReason = REASONS.flatMap((reason) => {
    const own = findings.filter((finding) => finding.reason === reason).map((finding) => finding.difference);
    return own.length === 0 ? [] : { cells: [`  ${reason} (${own.length})`, dollars(sum(own))] };
  });
  page
    .gap()
    .table(
      [{ header: "Invoice" }, { header: "Amount", kind: "figure" }],
      [
        { cells: ["Billed", dollars(billed)] },
        { cells: ["Expected", dollars(expected)] },
        { cells: ["Billed less expected", dollars(difference)], tone: "strong" },
        ...byReason,
      ],
    );
}

/** The audit for reading. Its sums and its verdict come last, where a terminal leaves them in view. */
export function auditPage(audit: Audit, style: Style): string {
  const { bill, findings } = audit;
  const page = new Page(style).paragraph(`Invoice audit: ${tariffTitle(bill.tariff)}`, "strong");
  page.paragraph(periodText(bill));
  const above = aboveCeilingLines(audit);
  const digits = String(findings.length + above.length).length;
  const lead = (number: number) => `${String(number).padStart(digits)}. `;
  findings.forEach((finding, index) => addFinding(page, finding, lead(index + 1)));
  addAboveCeiling(page, above, lead);
  page.list("Unverified lines", audit.unverified.filter(({ aboveCeiling }) => !aboveCeiling).map(unverifiedText));
  page.list("Assumptions", audit.assumptions);
  addRowsLeftOut(page, bill);
  addSums(page, audit);
  page.list("Last day to dispute", deadlines(audit));
  page.list(
    "Warnings",
    audit.warnings.map(({ text }) => text),
    "warning",
  );
  const isClear = findings.length === 0 && audit.complete;
  return page
    .gap()
    .paragraph(verdict(audit), !isClear ? "bad" : audit.warnings.length > 0 ? "warning" : "good")
    .toString();
}

function deadlines({ disputeBy }: Audit): string[] {
  return (disputeBy?.steps() ?? []).map(
    ({ label, value, section }) =>
      `${label}${value === undefined ? "" : `: ${value}`}${section ? ` (${section})` : ""}`,
  );
}
