import type { Audit, Finding, Unverified } from "../../billing/audit/types";
import { TARIFFS } from "../../tariffs/catalogue";
import { isoDate } from "../../values/calendar";
import type { Cell, Grid } from "../../values/cell";
import { sum, type Decimal } from "../../values/decimal";
import { counted } from "../../values/text";
import type { Style } from "../../workbook/workbook";
import { SHEET_STYLE } from "../sheet-style";
import type { ValuesSheet } from "../state/write-once";
import type { AuditRun } from "./run";
import { largestFirst, REASON_TITLES, trafficText } from "./words";

/** These are not an invoice's headers, so that a dispute is never taken for an invoice. */
const HEADER = ["Reason", "Invoiced", "Expected", "Difference", "Invoice row", "Customer", "Line", "Why", "Section"];
const WIDTHS = [20, 14, 14, 14, 14, 12, 32, 50, 22];
const LINE_POINTS = 15;
const DATE: Style = { numberFormat: "yyyy-mm-dd" };

/** The rows of a sheet, gathered from the top, each with its styles. */
class Page {
  readonly rows: Grid = [];
  readonly styles: (Style & { at: string })[] = [];

  /** Each style goes to a span of columns, such as `A:C`, of the rows that are added. */
  add(rows: Grid, styles: Record<string, Style> = {}): void {
    const top = this.rows.length + 1;
    for (const row of rows) this.rows.push(row);
    for (const [span, style] of Object.entries(styles)) {
      const [left, right = left] = span.split(":");
      this.styles.push({ at: `${left}${top}:${right}${this.rows.length}`, ...style });
    }
  }

  heading(text: string): void {
    this.add([[], [text]], { A: { bold: true, fontSize: 12 } });
  }

  /** Excel does not fit a row to merged text, so its height is reckoned from its length. */
  paragraph(text: string, style: Style = {}): void {
    const lines = Math.ceil(text.length / WIDTHS.reduce((total, width) => total + width));
    this.add([[text]], {
      "A:I": { merge: true, wrap: true, verticalAlign: "top", rowHeight: lines * LINE_POINTS, ...style },
    });
  }

  fact(label: string, value: Cell, style: Style = {}, note: Cell = null): void {
    this.add([[label, value, note]], { A: { bold: true }, B: { align: "left", ...style }, C: SHEET_STYLE.note });
  }

  table(title: string, rows: Grid, total: Cell[]): void {
    if (rows.length === 0) return;
    this.heading(title);
    this.add([HEADER], { "A:I": SHEET_STYLE.header, "B:D": { align: "right" }, E: { align: "center" } });
    this.add(rows, { "A:I": { wrap: true, verticalAlign: "top" }, E: { align: "center" }, "B:D": SHEET_STYLE.money });
    this.add([["Total", ...total]], { "A:I": SHEET_STYLE.total, "B:D": SHEET_STYLE.money });
  }
}

const money = (amount: Decimal | undefined): Cell => amount?.toNumber() ?? null;
const totalOf = (findings: readonly Finding[]) => money(sum(findings.map(({ difference }) => difference)));
const lineText = (line: Finding | Unverified["line"]) => [line.element, trafficText(line)].filter(Boolean).join(": ");

function findingRow(finding: Finding): Cell[] {
  const { reason, rows, customer = null, billed, expected, difference, text, source } = finding;
  const where = rows.length > 1 ? rows.join(", ") : (rows[0] ?? null);
  const amounts = [billed.amount, expected.amount, difference].map(money);
  return [REASON_TITLES[reason], ...amounts, where, customer, lineText(finding), text, source];
}

function unverifiedRow({ line, why }: Unverified): Cell[] {
  return ["Unverified", money(line.amount), null, null, line.row, line.customer ?? null, lineText(line), why];
}

function addDeadline(page: Page, { disputeBy, bill }: Audit): void {
  const label = "Last day to dispute";
  if (!disputeBy) {
    page.fact(label, bill.tariff.dispute ? "Not known, because no bill date was given" : "The tariff sets none");
    return;
  }
  page.fact(label, disputeBy.value, { ...DATE, bold: true }, disputeBy.steps.at(-1)?.section);
  for (const { label, value, section } of disputeBy.steps.slice(0, -1))
    page.paragraph(`${label}, ${value} (${section}).`);
}

function addHead(page: Page, { audit, inputs }: AuditRun): void {
  const { tariff, period, usage, billDate } = audit.bill;
  page.add([["Dispute of access charges"]], { A: { ...SHEET_STYLE.title, rowHeight: 24 } });
  if (!audit.complete) {
    const rows = counted(usage.rejectedCount, "usage row was", "usage rows were");
    page.paragraph(`INCOMPLETE: ${rows} rejected, so the expected figures may be too low.`, {
      bold: true,
      color: "#B10E1C",
    });
  }
  for (const { text } of audit.warnings) page.paragraph(`Warning: ${text}`, { bold: true, color: "#B10E1C" });
  page.add([[]]);
  page.fact("Carrier", tariff.company ?? tariff.carrier);
  // An edited copy still bears the filing's name.
  page.fact(
    "Tariff",
    `${tariff.filing ?? tariff.id}${TARIFFS.includes(tariff) ? "" : " (as written in this workbook)"}`,
  );
  page.fact("Invoice", inputs.invoice.name);
  page.fact(
    "Usage",
    period ? `${inputs.usage.name}, ${isoDate(period.first)} to ${isoDate(period.last)}` : inputs.usage.name,
  );
  if (billDate !== undefined) page.fact("Bill date", billDate, DATE);
  addDeadline(page, audit);
}

/** The dispute as values, so that the carrier can read it without the add-in. */
export function disputeSheet(run: AuditRun): ValuesSheet {
  const { billed, expected, difference, unverified, assumptions } = run.audit;
  const findings = largestFirst(run.audit.findings);
  const [over, under] = [
    findings.filter((one) => one.difference.gt(0)),
    findings.filter((one) => one.difference.lt(0)),
  ];
  const page = new Page();
  addHead(page, run);
  page.add([[]]);
  page.fact(
    "Invoiced",
    money(billed),
    SHEET_STYLE.money,
    unverified.length > 0 ? "Without the unverified lines" : null,
  );
  page.fact("Expected", money(expected), SHEET_STYLE.money);
  page.fact("Difference", money(difference), { ...SHEET_STYLE.money, bold: true }, "Invoiced less expected");

  page.table("Charges in dispute", over.map(findingRow), [null, null, totalOf(over)]);
  page.table("Billed too little", under.map(findingRow), [null, null, totalOf(under)]);
  page.table("Lines that could not be verified", unverified.map(unverifiedRow), [
    money(sum(unverified.flatMap(({ line }) => line.amount ?? []))),
  ]);

  page.heading("Notes");
  const notes = [
    "A line with two faults is listed for each, with the part of its difference that the fault explains.",
    ...assumptions,
    "The figures follow our copy of the tariff, which may since have been revised. This is not legal advice.",
  ];
  for (const note of notes) page.paragraph(note, SHEET_STYLE.note);
  const { rows, styles } = page;
  return { name: "Dispute", rows, styles, widths: WIDTHS, gridlines: false, print: { orientation: "landscape" } };
}
