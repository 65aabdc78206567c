import { warningCount } from "../billing/bill-rows";
import { warningSteps } from "../billing/bill-steps";
import { lineTitle } from "../billing/line-steps";
import type { Scope } from "../tables/carrier-invoice";
import type { Cell, Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import type { Step } from "../values/explained";
import { counted, dollars } from "../values/text";
import type { Audit, Finding, Unverified } from "./types";

const AUDIT_COLUMNS = [
  "Reason",
  "Difference",
  "Billed",
  "Expected",
  "Invoice row",
  "Customer",
  "End office",
  "Direction",
  "Traffic",
  "Jurisdiction",
  "Element",
  "Detail",
  "Source",
] as const;

const money = (amount: Decimal | undefined): Cell => amount?.toNumber() ?? "";

function scopeCells({ customer, endOffice, direction, traffic, jurisdiction }: Scope): Cell[] {
  return [customer, endOffice, direction, traffic, jurisdiction].map((value) => value ?? "");
}

function findingRow(finding: Finding): Cell[] {
  const { reason, difference, billed, expected, rows, element, text, source } = finding;
  const where = rows.length === 1 ? (rows[0] ?? "") : rows.join(", ");
  return [
    reason,
    money(difference),
    money(billed.amount),
    money(expected.amount),
    where,
    ...scopeCells(finding),
    element,
    text,
    source,
  ];
}

function unverifiedRow({ line, why, aboveCeiling: above }: Unverified): Cell[] {
  const detail = above ? `ABOVE A FEDERAL CEILING. ${above.text} At least ${dollars(above.excess)} over. ${why}` : why;
  return [
    "unverified",
    "",
    money(line.amount),
    "",
    line.row,
    ...scopeCells(line),
    line.element,
    detail,
    above?.source ?? "",
  ];
}

function footRow(kind: string, detail: string, source = "", sums: Cell[] = ["", "", ""]): Cell[] {
  return [kind, ...sums, "", "", "", "", "", "", "", detail, source];
}

/** The audit in a sentence or two. */
export function verdict({ findings, unverified, complete, warnings }: Audit): string {
  const above = unverified.filter(({ aboveCeiling }) => aboveCeiling).length;
  return [
    findings.length === 0 ? "No findings." : `${counted(findings.length, "finding")}.`,
    ...(unverified.length > 0
      ? [`${counted(unverified.length, "line is", "lines are")} unverified, and outside these sums.`]
      : []),
    ...(above > 0 ? [`${counted(above, "of them is", "of them are")} above a federal ceiling.`] : []),
    ...(complete ? [] : ["INCOMPLETE: usage rows were rejected."]),
    ...warningCount({ warnings }),
  ].join(" ");
}

/** The audit as cells: a header, the findings, the total, the warnings, the unverified lines, the deadline and the assumptions. */
export function auditRows(audit: Audit): Grid {
  const deadlines = audit.disputeBy?.steps() ?? [];
  return [
    [...AUDIT_COLUMNS],
    ...audit.findings.map(findingRow),
    footRow("total", verdict(audit), "", [audit.difference, audit.billed, audit.expected].map(money)),
    ...audit.warnings.map(({ text }) => footRow("warning", text)),
    ...audit.unverified.map(unverifiedRow),
    ...deadlines.map(({ label, value, section }) => footRow("deadline", `${value}. ${label}.`, section)),
    ...audit.assumptions.map((assumption) => footRow("assumption", assumption)),
  ];
}

const findingStep = ({ reason, text, difference, source }: Finding): Step => ({
  label: `${reason}: ${text}`,
  value: difference,
  ...(source && { section: source }),
});

/** The steps of one finding, counted from 1, back to the usage; or without one, of the three sums. */
export function auditSteps(audit: Audit, row?: number): Step[] {
  const finding = audit.findings[(row ?? 0) - 1];
  if (finding)
    return [...finding.lines.flatMap((line) => [{ label: lineTitle(line) }, ...line.steps()]), findingStep(finding)];
  return [
    ...warningSteps(audit),
    ...audit.assumptions.map((label) => ({ label })),
    { label: "Billed, without the unverified lines", value: audit.billed },
    ...audit.findings.map(findingStep),
    { label: "Expected", value: audit.expected },
    { label: `Billed less expected. ${verdict(audit)}`, value: audit.difference },
    ...(audit.disputeBy?.steps() ?? []),
  ];
}
