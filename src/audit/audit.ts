import { buildBill } from "../billing/bill";
import { isAtCeiling } from "../billing/line-status";
import type { Bill } from "../billing/types";
import { disputeBy } from "../rules/bill-dates";
import type { CarrierLine } from "../tables/carrier-invoice";
import { namesIn } from "../tables/reading-options";
import { tariffOn } from "../tariffs/revisions";
import { quote } from "../values/cell";
import { sum } from "../values/decimal";
import { badInput } from "../values/errors";
import { counted, dollars, listed } from "../values/text";
import { differences } from "./differences";
import { duplicateFinding, missingFindings, unmatchedFinding, whyOutsideUsage, whyUnpriced } from "./leftovers";
import { match, type Matching, type Pair } from "./match";
import { Precision } from "./precision";
import { placeLines, scopeKey, type Placed } from "./scope";
import type { Audit, AuditInputs, Finding } from "./types";

/** Usage that no PIU has split may belong to any line, so beside it a quantity cannot be called wrong. */
function isUndecided({ claim, target }: Pair, { unpricedFor }: Matching, precision: Precision): boolean {
  const hasUnsplit = unpricedFor(claim).some(({ jurisdiction }) => jurisdiction === "unknown");
  return hasUnsplit && !precision.sameQuantity(claim, target.lines);
}

function judge(bill: Bill, placed: Placed[], unverified: Map<CarrierLine, string>): Finding[] {
  const precision = new Precision(placed.map(({ line }) => line));
  const matching = match(placed, bill.lines, precision);
  const undecided = [...matching.undecided, ...matching.pairs.filter((pair) => isUndecided(pair, matching, precision))];
  for (const { claim } of undecided) {
    const why = `The line includes usage that we cannot price. ${matching.unpricedFor(claim)[0]?.source}`;
    claim.lines.forEach((line) => unverified.set(line, why));
  }
  const pairs = matching.pairs.filter((pair) => !undecided.includes(pair));
  const findings = pairs.flatMap((pair) => differences(pair, precision, bill.tariff));

  for (const one of matching.unmatched) {
    const why = whyUnpriced(one, matching);
    if (why) unverified.set(one.line, why);
    else findings.push(unmatchedFinding(one, pairs, matching.linesWithin(one.scope).length > 0));
  }
  for (const { line, first } of matching.repeats) {
    const why = unverified.get(first);
    if (why) unverified.set(line, `${why} It also repeats row ${first.row}.`);
    else
      findings.push(
        duplicateFinding(
          line,
          first.row,
          pairs.find(({ claim }) => claim.lines.includes(first)),
        ),
      );
  }
  return [...findings, ...missingFindings(matching.unclaimed, placed)];
}

function absentCustomers({ lines }: Bill, placed: readonly Placed[]): string[] {
  if (placed.some(({ scope }) => scope.customer === undefined)) return [];
  const invoiced = new Set(placed.map(({ scope }) => scopeKey(scope, ["customer"])));
  const absent = new Set(
    lines.filter((line) => !invoiced.has(scopeKey(line, ["customer"]))).map(({ customer }) => customer),
  );
  if (placed.length === 0 || absent.size === 0) return [];
  const names = listed(
    [...absent]
      .slice(0, 5)
      .map(quote)
      .concat(absent.size > 5 ? ["others"] : []),
  );
  return [
    `The invoice does not name ${names}, whose usage therefore counts as missing. To audit one customer's invoice, give that customer's usage alone, under the name that the invoice uses.`,
  ];
}

function rejectedRows({ usage: { rejected, rejectedCount } }: Bill): string[] {
  const [first] = rejected;
  if (!first) return [];
  const rows = counted(rejectedCount, "usage row was", "usage rows were");
  return [`${rows} rejected, so the expected figures may be too low. Row ${first.row}: ${first.reason}`];
}

/** A ceiling is no rate that the carrier must charge, so a line at one cannot show an invoice to be wrong. */
function withoutCeilings(bill: Bill): Bill {
  if (!bill.lines.some(isAtCeiling)) return bill;
  const lines = bill.lines.map((line) => {
    const { element, source, need } = line.parts[0]?.price.standsFor ?? line;
    return isAtCeiling(line) ? { ...line, element, source, need, rate: undefined, amount: undefined } : line;
  });
  const assumption = "The audit does not use Missing rates: a line with no rate of its own is unverified.";
  return {
    ...bill,
    lines,
    total: sum(lines.flatMap(({ amount }) => amount ?? [])),
    warnings: bill.warnings.filter(({ kind }) => kind !== "upper bound"),
    assumptions: [assumption, ...bill.assumptions],
  };
}

function billOf(bill: Bill, customer: string | undefined): Bill {
  if (customer === undefined) return bill;
  const lines = bill.lines.filter((line) => line.customer === customer);
  if (lines.length === 0) throw badInput(`The usage has nothing for ${customer}. Choose another customer.`);
  const assumptions = [`Only the usage of ${customer} is audited.`, ...bill.assumptions];
  return { ...bill, lines, assumptions, total: sum(lines.flatMap(({ amount }) => amount ?? [])) };
}

/** Some invoices print minutes and miles apart, and multiply them in the amount alone. */
function withMiles(line: CarrierLine): CarrierLine {
  const { quantity, rate, amount, miles } = line;
  if (!miles?.gt(0) || !quantity || !rate || !amount) return line;
  const gap = (charged: typeof rate) => charged.times(rate).minus(amount).abs();
  const minuteMiles = quantity.times(miles);
  return gap(minuteMiles).lt(gap(quantity)) ? { ...line, quantity: minuteMiles, unit: "minute-mile" } : line;
}

/** Checks a carrier's invoice against the recomputed bill. */
export function auditInvoice({ tariff, usage, settings, rates, customer, invoice: given }: AuditInputs): Audit {
  const bill = withoutCeilings(billOf(buildBill(tariff, usage, settings, rates), customer));
  const read = given.knowing(namesIn(usage.groups));
  const invoice = { ...read, lines: read.lines.map(withMiles) };
  const unverified = new Map<CarrierLine, string>();
  for (const line of invoice.lines) {
    const why = whyOutsideUsage(line);
    if (why) unverified.set(line, why);
  }
  const placed = placeLines(
    invoice.lines.filter((line) => !unverified.has(line)),
    bill.lines,
  );
  const firstRow = ({ rows }: Finding) => rows[0] ?? Number.MAX_SAFE_INTEGER;
  const findings = judge(bill, placed, unverified)
    .filter(({ difference }) => !difference.isZero())
    .sort((a, b) => firstRow(a) - firstRow(b));

  const billed = sum(invoice.lines.flatMap((line) => (unverified.has(line) ? [] : (line.amount ?? []))));
  const difference = sum(findings.map((finding) => finding.difference));
  const expected = billed.minus(difference);
  const allowance = `The recomputed bill comes to ${dollars(bill.total)}. Expected is ${dollars(expected)}, since it accepts the invoice's rounding and leaves out what an unverified line covers.`;
  return {
    bill,
    details: invoice.details,
    billed,
    expected,
    difference,
    findings,
    unverified: [...unverified].map(([line, why]) => ({ line, why })).sort((a, b) => a.line.row - b.line.row),
    complete: bill.usage.rejectedCount === 0,
    disputeBy:
      bill.billDate !== undefined && tariffOn(bill.tariff, bill.billDate).dispute
        ? disputeBy(bill.tariff, bill.billDate)
        : undefined,
    warnings: [...invoice.warnings, ...bill.warnings],
    assumptions: [
      ...rejectedRows(bill),
      ...absentCustomers(bill, placed),
      ...(expected.eq(bill.total) ? [] : [allowance]),
      ...invoice.assumptions,
      ...bill.assumptions,
    ],
  };
}
