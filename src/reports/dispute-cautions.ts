// What the sender should know before a dispute letter goes. None of it is on the letter.
import { auditSteps } from "../audit/rows";
import type { Audit } from "../audit/types";
import { namedRows } from "../audit/words";
import { dueDay } from "../rules/bill-dates";
import type { Day } from "../values/calendar";
import { sum } from "../values/decimal";
import { dateText } from "../values/format";
import { groupBy } from "../values/group-by";
import { counted, dollars, listed } from "../values/text";
import { byInvoiceLine, type Overcharge } from "./dispute-charges";
import { disputeRule, disputeSection, missingFacts, type LetterFacts, type NeededFact } from "./dispute-facts";

interface Caution {
  text: string;
  /** True when the claim may fail for it: it is late, or rests on part of the usage. */
  isGrave?: boolean;
}

const placeOf = (charges: readonly Overcharge[]) => {
  const rows = charges.flatMap((charge) => charge.rows);
  return rows.length > 0 ? `invoice ${namedRows(rows)}` : (charges[0]?.element ?? "");
};

function timeCautions(audit: Audit, { payment, date }: LetterFacts, today: Day): Caution[] {
  const { bill, disputeBy } = audit;
  const rule = disputeRule(audit);
  if (!rule) return [];
  if (!disputeBy || bill.billDate === undefined)
    return [{ text: "With no bill date, the letter cannot give the last day to dispute, which may have passed." }];
  const section = disputeSection(audit);
  const cited = section ? ` (${section})` : "";
  const sent = Math.max(date, today);
  const due = dueDay(bill.tariff, bill.billDate);
  const cautions: Caution[] = [];
  if (sent > disputeBy.value) {
    const text = `The last day to dispute was ${dateText(disputeBy.value)}${cited}. The carrier may refuse the letter as late.`;
    cautions.push({ text, isGrave: true });
  }
  if (rule.withholdByDueDate && due !== undefined && payment !== "paid") {
    const isLate = sent > due;
    const text = isLate
      ? `To withhold payment, notice was needed by the due date, ${dateText(due)}${cited}. The disputed sum must be paid.`
      : `To withhold payment, the carrier must have the letter by the due date, ${dateText(due)}${cited}.`;
    cautions.push({ text, isGrave: isLate && payment === "withheld" });
  }
  if (rule.payUndisputed && payment !== "paid") {
    const when = due === undefined ? "on time" : `by ${dateText(due)}`;
    cautions.push({ text: `The rest of the invoice must be paid ${when}${cited}.` });
  }
  const reading = disputeBy.steps().find((step) => step.reading)?.reading;
  return reading ? [...cautions, { text: `The last day rests on a reading †: ${reading.chosen}` }] : cautions;
}

function auditCautions({ complete, warnings, bill }: Audit): Caution[] {
  const rejected = counted(bill.usage.rejectedCount, "usage row was", "usage rows were");
  const incomplete = `The audit is incomplete: ${rejected} rejected, so the letter may dispute what is owed.`;
  const doubted = `The audit has ${counted(warnings.length, "warning")}, which may change the figures.`;
  return [
    ...(complete ? [] : [{ text: incomplete, isGrave: true }]),
    ...(warnings.length > 0 ? [{ text: doubted }] : []),
  ];
}

/** Steps are costly to work out, and the pane asks again at each tick and each key. */
const knownDoubts = new WeakMap<Overcharge, string[]>();

function doubtsOf(charge: Overcharge, audit: Audit): string[] {
  let doubts = knownDoubts.get(charge);
  if (doubts) return doubts;
  const steps = charge.isFinding ? auditSteps(audit, charge.number) : [];
  doubts = steps.flatMap(({ reading, section }) =>
    reading ? `a reading of ${section ?? "the filing"} †: ${reading.chosen.replace(/\.?$/, ".")}` : [],
  );
  const words = charge.text + charge.source;
  if (doubts.length === 0 && words.includes("†")) doubts.push("a reading †, where the filing is unclear.");
  if (words.includes("‡")) doubts.push("a rule that is recalled ‡, and was not found in a source.");
  knownDoubts.set(charge, (doubts = [...new Set(doubts)]));
  return doubts;
}

function readingCautions(audit: Audit, charges: readonly Overcharge[]): Caution[] {
  const doubts = charges.flatMap((charge) => doubtsOf(charge, audit).map((doubt) => ({ doubt, charge })));
  return [...groupBy(doubts, ({ doubt }) => doubt)].map(([doubt, own]) => ({
    text: `The claim on ${placeOf(own.map(({ charge }) => charge))} rests on ${doubt}`,
  }));
}

function underbilled({ findings }: Audit): (charge: Overcharge) => boolean {
  const rows = new Set(findings.flatMap((finding) => (finding.difference.lt(0) ? finding.rows : [])));
  return (charge) => charge.rows.some((row) => rows.has(row));
}

export function letterCautions(
  audit: Audit,
  charges: readonly Overcharge[],
  facts: LetterFacts,
  today: Day,
): Caution[] {
  const twoWay = charges.filter(underbilled(audit));
  const isNamed = facts.ban.trim() || facts.invoiceNumber.trim();
  return [
    ...timeCautions(audit, facts, today),
    ...auditCautions(audit),
    ...(isNamed ? [] : [{ text: "With no BAN and no invoice number, the carrier may not find the invoice." }]),
    ...(twoWay.length > 0
      ? [
          {
            text: `The audit also found an undercharge on ${placeOf(twoWay)}. The letter leaves it out, but a review may find it.`,
          },
        ]
      : []),
    ...readingCautions(audit, charges),
  ];
}

/** Why no letter can be made, if none can. `cures` says where each fact is given: a field, or a flag. */
export function letterRefusal(
  audit: Audit,
  charges: readonly Overcharge[],
  facts: LetterFacts,
  cures: Record<NeededFact, string>,
): string | undefined {
  const missing = missingFacts(audit, facts);
  const named = (some: NeededFact[]) =>
    listed(
      some.map((fact) => `the ${fact}`),
      "and",
    );
  const parties = missing.filter((fact) => fact === "sender" || fact === "carrier");
  const required = missing.slice(parties.length);
  if (missing.length > 0) {
    return [
      ...(parties.length > 0 ? [`The letter must name ${named(parties)}.`] : []),
      ...(required.length > 0
        ? [`${disputeSection(audit) ?? "The tariff"} requires a notice to give ${named(required)}.`]
        : []),
      `Give ${listed(
        missing.map((fact) => cures[fact]),
        "and",
      )}.`,
    ].join(" ");
  }
  // Extra minutes count at the right rate, which can come to more than a line that was billed at too low a one.
  const isUnderbilled = underbilled(audit);
  for (const group of byInvoiceLine(charges)) {
    const [disputed, billed] = [sum(group.map(({ amount }) => amount)), group[0].billed.amount];
    if (billed && disputed.gt(billed) && group.some(isUnderbilled))
      return `The letter would dispute ${dollars(disputed)} on ${placeOf(group)}, where only ${dollars(billed)} was billed: another error there is in your favor. Leave that item out.`;
  }
  return undefined;
}
