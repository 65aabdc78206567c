// Usage that is dated in a closed month: records that came late, or the month over again.
import { customerKey } from "../../tables/customer";
import type { UsageGroup } from "../../tables/usage";
import { minutesText, ticksOf } from "../../tables/usage/doubts/tally";
import type { Day } from "../../values/calendar";
import { groupBy } from "../../values/group-by";
import { listed, someOf } from "../../values/text";
import type { InvoiceRecord, KeptUsage } from "../issued/record";
import { trafficCells } from "../issued/usage-rows";

/** What such usage can be taken for. */
export const EARLIER_USAGE = ["late", "whole"] as const;

export interface Feed {
  /** Without it, each end office's usage is judged by how much of the month it covers. */
  earlier?: (typeof EARLIER_USAGE)[number] | undefined;
  /** True for a table that stays from month to month, so that its late rows include those that were billed before. */
  isStanding?: boolean | undefined;
}

const officeOf = ({ endOffice }: UsageGroup) => customerKey(endOffice);
const groupKey = (group: UsageGroup) => `${group.day} ${trafficCells(group).map(customerKey).join("\n")}`;
const isNothing = ({ ticks, queries }: UsageGroup) => ticks === 0n && queries === 0n;

function summed(groups: readonly UsageGroup[]): Map<string, UsageGroup> {
  const sums = new Map<string, UsageGroup>();
  for (const group of groups) {
    const key = groupKey(group);
    const { ticks = 0n, queries = 0n } = sums.get(key) ?? {};
    sums.set(key, { ...group, ticks: ticks + group.ticks, queries: queries + group.queries });
  }
  return sums;
}

const isSame = (a: UsageGroup, b: UsageGroup | undefined) => a.ticks === b?.ticks && a.queries === b.queries;

/** What the books hold of one end office's month: the last whole usage, and what came late after it. */
type Held = Record<KeptUsage["basis"], UsageGroup[]>;

function hold(held: Map<string, Held>, kept: readonly KeptUsage[]): void {
  for (const basis of ["whole", "late"] as const) {
    const groups = kept.flatMap((one) => (one.basis === basis ? one.groups : []));
    for (const [office, own] of groupBy(groups, officeOf)) {
      const before = held.get(office) ?? { whole: [], late: [] };
      held.set(office, basis === "whole" ? { whole: own, late: [] } : { ...before, late: [...before.late, ...own] });
    }
  }
}

const allOf = ({ whole, late }: Held) => [...whole, ...late];

/** A month over again has most of its days, and a fair part of its time. */
function coversMonth(fed: readonly UsageGroup[], whole: readonly UsageGroup[]): boolean {
  const [days, before] = [new Set(fed.map(({ day }) => day)), new Set(whole.map(({ day }) => day))];
  const again = [...before].filter((day) => days.has(day)).length;
  return before.size > 0 && 2 * again >= before.size && 4 * ticksOf(fed) >= ticksOf(whole);
}

/** The late usage that is new. A day's total that is just what the books hold is the same records once more. */
function newlyLate(fed: Map<string, UsageGroup>, held: Held, { isStanding }: Feed): UsageGroup[] {
  const [whole, late, all] = [summed(held.whole), summed(held.late), summed(allOf(held))];
  return [...fed].flatMap(([key, group]) => {
    if ([whole, late, all].some((sums) => isSame(group, sums.get(key)))) return [];
    const { ticks = 0n, queries = 0n } = (isStanding && late.get(key)) || {};
    return { ...group, ticks: group.ticks - ticks, queries: group.queries - queries };
  });
}

/** One customer's usage of a closed month, once `fed` is taken in: all of it, what is to be kept anew, and how it was read. */
export function takeIn(invoices: readonly InvoiceRecord[], month: Day, fed: readonly UsageGroup[], feed: Feed) {
  const held = new Map<string, Held>();
  for (const invoice of invoices) {
    if (invoice.month >= month)
      hold(
        held,
        invoice.usage().filter((kept) => kept.month === month),
      );
  }
  const offices = groupBy(fed, officeOf);
  const added: Held = { whole: [], late: [] };
  let replaced = 0;
  for (const [office, groups] of offices) {
    const before = held.get(office) ?? { whole: [], late: [] };
    const sums = summed(groups.filter((group) => !isNothing(group)));
    const isWhole = feed.earlier ? feed.earlier === "whole" : coversMonth(groups, before.whole);
    const isRepeat = (old: UsageGroup[]) => {
      const known = summed(old.filter((group) => !isNothing(group)));
      return known.size === sums.size && [...sums].every(([key, group]) => isSame(group, known.get(key)));
    };
    if (isRepeat(allOf(before)) || (!feed.earlier && isRepeat(before.whole))) continue;
    if (!isWhole) added.late.push(...newlyLate(sums, before, feed));
    else {
      added.whole.push(...summed(groups).values());
      replaced += ticksOf(allOf(before));
    }
  }
  const absent = [...held].flatMap(([office, own]) => {
    const first = allOf(own).find((group) => !isNothing(group));
    return first && !offices.has(office) && fed.length > 0 ? { first, ticks: ticksOf(allOf(own)) } : [];
  });
  for (const { first, ticks } of feed.earlier === "whole" ? absent : []) {
    added.whole.push({ ...first, ticks: 0n, queries: 0n });
    replaced += ticks;
  }

  const kept = (["whole", "late"] as const).flatMap((basis) =>
    added[basis].length > 0 ? { month, basis, groups: added[basis] } : [],
  );
  hold(held, kept);
  const stay = absent.map(({ first }) => first.endOffice || "no end office");
  const readings = [
    added.whole.length > 0 &&
      `as the month over again, with ${minutesText(ticksOf(added.whole))} in place of ${minutesText(replaced)}`,
    added.late.length > 0 && `as late records, which add ${minutesText(ticksOf(added.late))}`,
  ].filter((text) => text !== false);
  const staying =
    added.whole.length > 0 && !feed.earlier && stay.length > 0 ? ` What was billed at ${someOf(stay)} stays.` : "";
  return {
    groups: [...held.values()].flatMap(allOf),
    kept,
    reading: readings.length > 0 ? `The usage for that month is read ${listed(readings, "and")}.${staying}` : "",
  };
}
