// A credit lessens an overcharge only where it is plainly for that overcharge.
import { DIMENSIONS } from "../tables/invoice/line";
import { scopeInWords } from "../tables/invoice/words";
import { nameKey } from "../values/cell";
import { sum, ZERO } from "../values/decimal";
import { groupBy } from "../values/group-by";
import { periodName, type Period } from "../values/period-text";
import { dollars } from "../values/text";
import { joinOutcomes, notVerified, type Outcome } from "./finding";
import type { Item } from "./kinds";
import { overlap } from "./periods";
import type { Finding } from "./types";
import { namedRows } from "./words";

/** Words that give a credit a cause of its own. */
const OWN_CAUSE = /\b(outage|interruption|sla|goodwill|promo\w*|discount|deposit|refund|dispute|settlement|tax|late)\b/;
/** Unlike "adjustment", these say that the credit is for another time. */
const ANOTHER_TIME = /\b(prior|previous\w*|earlier|retro\w*|last|back ?bill\w*|out of period)\b/;

function isWithin({ line }: Item, finding: Finding): boolean {
  const worded: Partial<Record<string, string>> = scopeInWords(line.element);
  return DIMENSIONS.every((dimension) => {
    const [theirs, ours] = [line[dimension] ?? worded[dimension], finding[dimension]];
    return !theirs || !ours || nameKey(theirs).replace(/^0+/, "") === nameKey(ours).replace(/^0+/, "");
  });
}

const MOST_TRIED = 50;

/**
 * It must be for the same period and usage, and either take back the very sum or be at the rate of the line. `own` is
 * the period of the invoice.
 */
export function withCredits(outcome: Outcome, items: readonly Item[], own: Period | undefined): Outcome {
  const credits = items.filter(({ kind }) => kind === "credit");
  if (credits.length === 0) return outcome;
  const periods = new Map(items.map(({ line, period, kind }) => [line.row, kind === "usage" ? period : undefined]));
  const overcharges = [
    ...groupBy(
      outcome.findings.filter(({ rows }) => rows.length > 0),
      ({ rows }) => rows.join(),
    ).values(),
  ];
  const total = (findings: readonly Finding[]) => sum(findings.map(({ difference }) => difference));
  const bySum = groupBy(overcharges, (findings) => total(findings).toFixed(2));
  const byRate = groupBy(
    overcharges.filter(({ length }) => length === 1),
    ([finding]) => String(finding?.billed.rate),
  );
  const changed = new Map<Finding, Finding | undefined>();

  const results = credits.map((credit): Partial<Outcome> => {
    const { line, period, words } = credit;
    const amount = (line.amount ?? ZERO).negated();
    const hasCause =
      OWN_CAUSE.test(words) || (!period && ANOTHER_TIME.test(`${words} ${line.headings.join(" ").toLowerCase()}`));
    const isFor = (findings: Finding[]) =>
      findings.every((finding) => {
        const billed = periods.get(finding.rows[0] ?? 0) ?? own;
        return !changed.has(finding) && isWithin(credit, finding) && (!period || !billed || overlap(period, billed));
      }) && total(findings).gte(amount);
    const candidates = [
      bySum.get(amount.toFixed(2)),
      line.quantity && line.rate && byRate.get(String(line.rate.abs())),
    ];
    const found = hasCause ? undefined : candidates.flatMap((list) => list?.slice(0, MOST_TRIED) ?? []).find(isFor);
    const [first] = found ?? [];
    if (!found || !first) {
      const when = period && !(own && overlap(period, own)) ? ` for ${periodName(period)}` : "";
      return notVerified(
        [credit],
        `This is a credit${when}, which the usage cannot check. It is not set against any charge.`,
      );
    }
    const left = total(found).minus(amount);
    for (const finding of found) changed.set(finding, undefined);
    if (left.isZero())
      return {
        assumptions: [
          `The credit in invoice row ${line.row} takes back the ${dollars(amount)} too much in ${namedRows(first.rows)}.`,
        ],
      };
    changed.set(first, {
      ...first,
      difference: left,
      rows: [...first.rows, line.row].sort((a, b) => a - b),
      billed: {
        ...first.billed,
        quantity: first.billed.quantity?.minus(line.quantity?.abs() ?? 0),
        amount: first.billed.amount?.minus(amount),
      },
      text: `${first.text} Row ${line.row} credits ${dollars(amount)} of that.`,
    });
    return {};
  });
  const findings = outcome.findings.flatMap((finding) =>
    changed.has(finding) ? (changed.get(finding) ?? []) : finding,
  );
  return joinOutcomes([{ ...outcome, findings }, ...results]);
}
