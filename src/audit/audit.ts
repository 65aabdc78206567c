// First decides what each line is and which period it is for. Then each kind has a check of its own, which reports a
// finding only where no innocent reading fits, and otherwise says why the line is unverified.
import { Room } from "../billing/room";
import type { Bill } from "../billing/types";
import { disputeBy } from "../rules/bill-dates";
import { customerKey } from "../tables/customer";
import { namesIn, type Names } from "../tables/reading-options";
import { warning } from "../tables/warning";
import { tariffOn } from "../tariffs/revisions";
import { isoDate } from "../values/calendar";
import { nameKey, quote } from "../values/cell";
import { sum } from "../values/decimal";
import { once } from "../values/once";
import { counted, dollars, someOf } from "../values/text";
import { datedBy } from "./bills";
import { checkByPeriod } from "./by-period";
import { checkCharges } from "./charges";
import { chargesNamed } from "./charges/names";
import { withCredits } from "./credits";
import { joinOutcomes, notVerified, type Outcome } from "./finding";
import { itemsOf, type Item, type Kind } from "./kinds";
import { checkLateFees } from "./late-fees";
import type { Audit, AuditInputs, Finding } from "./types";

const NOT_CHECKED: Partial<Record<Kind, string>> = {
  blank: "The line has no amount.",
  tax: "This is a tax, not a charge for minutes or queries. The tariff does not set its rate.",
  fee: "This is a surcharge or a fee, not a charge for minutes or queries. The tariff does not set its rate.",
  balance: "This is a balance or a payment, not a charge of this invoice.",
  "other service": "This is for a service other than switched access, which the usage and the tariff do not cover.",
};

/** The inputs, with what the invoice says of itself where the user has said nothing. */
function completed(inputs: AuditInputs, names: Names): AuditInputs {
  const invoice = inputs.invoice.knowing(names);
  const { code, billedTo, ban, billDate } = invoice.details;
  const stated = [code, billedTo, ban].filter(Boolean).map(customerKey);
  const isForOne = names.customers.length > 1 && invoice.lines.every(({ customer }) => customer === undefined);
  const named = isForOne ? names.customers.find((name) => stated.includes(customerKey(name))) : undefined;
  return { ...inputs, invoice, settings: datedBy(inputs.settings, billDate), customer: inputs.customer ?? named };
}

function itemsIn({ tariff, rates, invoice }: AuditInputs, day: number): Item[] {
  const { charges = [] } = tariffOn(tariff, day);
  const elements = [...tariff.usage.rates.filter(({ feature }) => !feature), ...rates.rows].map(({ element }) =>
    nameKey(element),
  );
  const filed = once((words: string) => chargesNamed(words, charges));
  const isFiled = (words: string, isByTheMinute: boolean) => {
    const named = filed(words);
    // A trunk port or multiplexing is also billed by the minute, and then it is usage.
    if (isByTheMinute)
      return named.some(
        ({ billed, rate, mileage }) =>
          (billed === "once" && Number(rate ?? 0) < 1) || (mileage && /\b(mileage|ds\d)\b/.test(words)),
      );
    return named.length > 0 && !/\b(common|usage|minutes)\b/.test(words);
  };
  return itemsOf(invoice.lines, { elements: new Set(elements), isFiled }, day);
}

function absentCustomers(findings: readonly Finding[], items: readonly Item[]): string[] {
  const invoiced = new Set(items.map(({ line }) => line.customer && customerKey(line.customer)));
  const absent = new Set(
    findings.flatMap(({ reason, customer }) =>
      reason === "missing" && customer && !invoiced.has(customerKey(customer)) ? customer : [],
    ),
  );
  if (absent.size === 0 || invoiced.has(undefined)) return [];
  return [
    `The invoice does not name ${someOf([...absent].map(quote))}, whose usage therefore counts as missing. To audit one customer's invoice, give that customer's usage alone, under the name that the invoice uses.`,
  ];
}

function rejectedRows({ usage: { rejected, rejectedCount } }: Bill): string[] {
  const [first] = rejected;
  if (!first) return [];
  const rows = counted(rejectedCount, "usage row was", "usage rows were");
  return [`${rows} rejected, so the expected figures may be too low. Row ${first.row}: ${first.reason}`];
}

/** A total above the lines may count a line that our copy of the invoice lacks. */
function withUnlisted(outcome: Outcome, { invoice: { unlisted } }: AuditInputs): Outcome {
  const missing = outcome.findings.filter(({ reason }) => reason === "missing");
  if (!unlisted.gt(0) || missing.length === 0) return outcome;
  const lacking = sum(missing.map(({ difference }) => difference.negated()));
  const note = `${dollars(lacking)} of the recomputed bill is not called missing, since the invoice's total is more than its lines.`;
  return joinOutcomes([
    { ...outcome, findings: outcome.findings.filter(({ reason }) => reason !== "missing") },
    { assumptions: [note] },
  ]);
}

function otherDate({ invoice: { details } }: AuditInputs, { billDate }: Bill) {
  if (details.billDate === undefined || billDate === undefined || details.billDate === billDate) return [];
  const problem = `The invoice is dated ${isoDate(details.billDate)}, but the bill date that you gave is ${isoDate(billDate)}. Yours chooses the factors and the last day to dispute. Change it or leave it out, unless the invoice is wrong.`;
  return [warning("invoice", problem)];
}

/** Checks a carrier's invoice against the recomputed bill, the filing, and any circuits and payments. */
export function auditInvoice(given: AuditInputs): Audit {
  new Room("audit", given.heapGb).require(given.invoice.lines.length, "invoice");
  const inputs = completed(given, namesIn(given.usage.groups));
  const { tariff, invoice, usage, settings, circuits, payments } = inputs;
  const lastDay = usage.groups.reduce((last, { day }) => Math.max(last, day), 0);
  const billDate = settings.billDateFor(inputs.customer ?? usage.groups[0]?.customer ?? "");
  const items = itemsIn(inputs, billDate ?? lastDay);

  const { bill, period, outcome: ofUsage } = checkByPeriod(inputs, items, billDate);
  const checked = joinOutcomes([
    withUnlisted(ofUsage, inputs),
    checkCharges(
      inputs,
      items.filter(({ kind }) => kind === "charge"),
      bill.period?.first ?? period?.first ?? billDate ?? lastDay,
      billDate,
    ),
    checkLateFees(inputs, items, billDate),
    ...items.map((item) => (NOT_CHECKED[item.kind] ? notVerified([item], NOT_CHECKED[item.kind] ?? "") : {})),
  ]);
  const outcome = withCredits(checked, items, period);

  const firstRow = ({ rows }: Finding) => rows[0] ?? Number.MAX_SAFE_INTEGER;
  const findings = outcome.findings
    .filter(({ difference }) => !difference.isZero())
    .sort((a, b) => firstRow(a) - firstRow(b));
  const apart = new Set(outcome.unverified.map(({ line }) => line));
  const billed = sum(invoice.lines.flatMap((line) => (apart.has(line) ? [] : (line.amount ?? []))));
  const difference = sum(findings.map((finding) => finding.difference));
  const expected = billed.minus(difference);
  const allowance = `The recomputed bill comes to ${dollars(bill.total)}. Expected is ${dollars(expected)}, since it accepts the invoice's rounding, adds the other charges that were checked, and leaves out what an unverified line covers.`;
  const faults = (circuits?.faults ?? []).map(({ reason }) =>
    warning("row", `${reason} Until then, no charge is counted against the circuits.`),
  );
  return {
    bill,
    details: invoice.details,
    billed,
    expected,
    difference,
    findings,
    unverified: outcome.unverified.sort((a, b) => a.line.row - b.line.row),
    complete: usage.rejectedCount === 0,
    disputeBy:
      bill.billDate !== undefined && tariffOn(tariff, bill.billDate).dispute
        ? disputeBy(tariff, bill.billDate)
        : undefined,
    warnings: [
      ...invoice.warnings,
      ...otherDate(inputs, bill),
      ...faults,
      ...(circuits?.warnings ?? []),
      ...(payments?.warnings ?? []),
      ...bill.warnings,
    ],
    assumptions: [
      ...rejectedRows(bill),
      ...absentCustomers(
        findings,
        items.filter(({ kind }) => kind === "usage"),
      ),
      ...(expected.eq(bill.total) ? [] : [allowance]),
      ...outcome.assumptions,
      ...[invoice, circuits, payments, bill].flatMap((table) => table?.assumptions ?? []),
    ],
  };
}
