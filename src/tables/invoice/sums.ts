// Tells an invoice's lines from its headings, subtotals and totals.
import { ZERO, type Decimal } from "../../values/decimal";
import { dollars } from "../../values/text";
import { warning, type Warning } from "../warning";
import type { CarrierLine } from "./line";
import { CLLI, spelled } from "./words";

/** A row under a header. */
export interface Entry {
  line: CarrierLine;
  /** All its cells of words. */
  text: string;
  role: "line" | "heading" | "total";
}

const TOTAL = /\b(sub ?)?(totals?|tot|ttl)\b|\b(amount|balance) due\b|\b(current|new) charge$|\bplease pay\b|^sum\b/;
const OF_AN_EARLIER_BILL = /\b(previous|prior|last|past)\b/;
const OF_USAGE = /\b(usage|access|minutes|switching|query|originating|terminating)\b/;

const centsOf = ({ line }: Entry) => Math.round(Number(line.amount ?? 0) * 100);
const isRated = ({ line }: Entry) => line.rate !== undefined;
const saysTotal = ({ text }: Entry) => TOTAL.test(spelled(text)) && !OF_AN_EARLIER_BILL.test(spelled(text));

/** Lines with rates, one after another. */
const NO_RUN = { cents: 0, lines: 0 };
type Run = typeof NO_RUN;
const longer = ({ cents, lines }: Run, entry: Entry) => ({ cents: cents + centsOf(entry), lines: lines + 1 });

/** A charge may come to the same as the lines under it by chance, so its words must allow it to be a heading. */
const heads = (entry: Entry, { cents, lines }: Run) =>
  cents === centsOf(entry) &&
  (saysTotal(entry) ||
    CLLI.test(entry.text) ||
    /office|usage/i.test(entry.text) ||
    (lines > 1 && !/fee|charge|tax|credit/i.test(entry.text)));

/** True for a row that a subtotal can follow. Where every line says "total", none of them is one. */
const follows = (entry: Entry | undefined) =>
  entry !== undefined && (entry.role === "total" || (entry.role === "line" && !saysTotal(entry)));

/** For each row, what the lines with rates right under it add up to. */
function sumsBelow(entries: readonly Entry[]): Run[] {
  const sums: Run[] = [];
  let run = NO_RUN;
  for (let at = entries.length - 1; at >= 0; at--) {
    const entry = entries[at] as Entry;
    sums[at] = run;
    if (entry.role === "line") run = isRated(entry) ? longer(run, entry) : NO_RUN;
  }
  return sums;
}

/**
 * Marks the rows that only add up others. A row says so, or shows it by standing above or under the lines that it sums.
 * `unlisted` is the most that a total has beyond its lines, which may be a line that our copy lacks.
 */
export function markSums(entries: readonly Entry[]): { warnings: Warning[]; unlisted: Decimal } {
  const below = sumsBelow(entries);
  const lastLine = entries.findLastIndex((entry) => entry.role === "line" && !saysTotal(entry));
  /** What the lines came to at each place where a sum may start. */
  const starts = new Set([0]);
  const wrong: { entry: Entry; added: number }[] = [];
  let [added, sinceTotal] = [0, 0];
  let run = NO_RUN;
  entries.forEach((entry, at) => {
    const cents = centsOf(entry);
    const addsUp = cents === 0 || starts.has(added - cents);
    const isBare = !isRated(entry) && cents !== 0;
    if (entry.role === "heading" && saysTotal(entry)) entry.role = "total";
    else if (entry.role === "line" && isBare && heads(entry, below[at] ?? NO_RUN)) entry.role = "heading";
    else if (entry.role === "line" && saysTotal(entry)) {
      const isFirst = added === sinceTotal && (at < lastLine || added === 0);
      // "Total originating minutes" is a line where it has nothing above it to add up, or has a rate and is no sum.
      const isLine = isRated(entry)
        ? !addsUp || cents === 0 || !follows(entries[at - 1])
        : !addsUp && isFirst && OF_USAGE.test(spelled(entry.text));
      if (!isLine) entry.role = "total";
      if (!isLine && !addsUp && !isFirst) wrong.push({ entry, added: at > lastLine ? added : added - sinceTotal });
    } else if (entry.role === "line" && isBare && (entry.line.element ? cents === run.cents && run.lines > 1 : addsUp))
      entry.role = "total";

    if (entry.role === "line") added += cents;
    if (entry.role === "total") sinceTotal = added;
    const goesOn = entry.role === "line" && isRated(entry);
    run = goesOn ? longer(run, entry) : NO_RUN;
    if (!goesOn) starts.add(added);
  });

  const money = (cents: number) => ZERO.plus(cents).div(100);
  const last = wrong.at(-1);
  const others = wrong.length > 1 ? ` Other totals disagree too, the first in row ${wrong[0]?.entry.line.row}.` : "";
  const problem =
    last &&
    `Invoice row ${last.entry.line.row} gives a total of ${dollars(money(centsOf(last.entry)))}, but the lines add up to ${dollars(money(last.added))}.${others} The audit uses the lines. Check that your copy has them all, or ask the carrier for the difference.`;
  return {
    warnings: problem ? [warning("invoice", problem)] : [],
    unlisted: money(wrong.reduce((most, one) => Math.max(most, centsOf(one.entry) - one.added), 0)),
  };
}
