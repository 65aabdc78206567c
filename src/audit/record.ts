import { QUANTITY_PLACES } from "../billing/bill-record";
import type { Scope } from "../tables/carrier-invoice";
import { warningRecords } from "../tables/warning";
import { isoDate } from "../values/calendar";
import type { Audit, Figures, Finding, Unverified } from "./types";

function scopeRecord({ customer, endOffice, direction, traffic, jurisdiction }: Scope) {
  return {
    customer: customer ?? null,
    endOffice: endOffice ?? null,
    direction: direction ?? null,
    traffic: traffic ?? null,
    jurisdiction: jurisdiction ?? null,
  };
}

function figuresRecord({ quantity, rate, amount }: Figures) {
  return {
    quantity: quantity?.toFixed(QUANTITY_PLACES) ?? null,
    rate: rate?.toFixed() ?? null,
    amount: amount?.toFixed(2) ?? null,
  };
}

function findingRecord(finding: Finding) {
  const { reason, text, rows, element, source } = finding;
  return {
    reason,
    difference: finding.difference.toFixed(2),
    text,
    rows,
    ...scopeRecord(finding),
    element,
    billed: figuresRecord(finding.billed),
    expected: figuresRecord(finding.expected),
    source,
    earlierPeriod: finding.earlierPeriod ?? null,
    impliedPiu: finding.impliedPiu?.toFixed() ?? null,
    impliedPvu: finding.impliedPvu?.toFixed() ?? null,
  };
}

function unverifiedRecord({ line, why, aboveCeiling: above }: Unverified) {
  const { quantity, rate, amount } = figuresRecord(line);
  return {
    row: line.row,
    ...scopeRecord(line),
    element: line.element,
    quantity,
    unit: line.unit ?? null,
    rate,
    amount,
    why,
    aboveCeiling: above
      ? { rate: above.rate.toFixed(), excess: above.excess.toFixed(2), text: above.text, source: above.source }
      : null,
  };
}

/** The audit as `tariff audit --format json` prints it, with its figures as decimal strings. */
export function auditRecord(audit: Audit) {
  return {
    billed: audit.billed.toFixed(2),
    expected: audit.expected.toFixed(2),
    difference: audit.difference.toFixed(2),
    findings: audit.findings.map(findingRecord),
    unverified: audit.unverified.map(unverifiedRecord),
    complete: audit.complete,
    disputeBy: audit.disputeBy ? isoDate(audit.disputeBy.value) : null,
    assumptions: audit.assumptions,
    warnings: warningRecords(audit.warnings),
  };
}
