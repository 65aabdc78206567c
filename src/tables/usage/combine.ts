// Several usage tables as one: the sheets of a workbook, or the files of a month.
import { customerKey } from "../customer";
import { MOST_LISTED_ROWS, type Usage, type UsageGroup } from "../usage";
import { noRemarks, placed, warning, type Remarks, type Warning } from "../warning";
import { rule } from "./doubts/rows";
import { minutesText, ticksOf } from "./doubts/tally";

export interface NamedUsage {
  name: string;
  usage: Usage;
}

/** Gives the longest of the spellings that share a key, as the reader does within one table. */
function spellingAmong(names: readonly string[]): (name: string) => string {
  const longest = new Map<string, string>();
  const distinct = [...new Set(names)];
  for (const name of distinct) {
    if (name.length > (longest.get(customerKey(name)) ?? "").length) longest.set(customerKey(name), name);
  }
  const spellings = new Map(distinct.map((name) => [name, longest.get(customerKey(name))]));
  return (name) => spellings.get(name) ?? name;
}

/** One table may write 0288 where another writes 288. Groups of one mileage share one Decimal, as within a table. */
export function oneSpelling(groups: readonly UsageGroup[]): (group: UsageGroup) => UsageGroup {
  const customer = spellingAmong(groups.map((group) => group.customer));
  const endOffice = spellingAmong(groups.map((group) => group.endOffice));
  const territory = spellingAmong(groups.map((group) => group.territory ?? ""));
  const mileages = [...new Set(groups.map((group) => group.miles))];
  const byValue = new Map(mileages.map((one) => [one?.toFixed(), one]));
  const miles = new Map(mileages.map((one) => [one, byValue.get(one?.toFixed())]));
  return (group) => ({
    ...group,
    customer: customer(group.customer),
    endOffice: endOffice(group.endOffice),
    territory: group.territory && territory(group.territory),
    miles: miles.get(group.miles),
  });
}

export const spelledAlike = (groups: readonly UsageGroup[]) => groups.map(oneSpelling(groups));

/** A copy in another form, or a summary, shares no row with its source, but has the same time. */
function doubtCopies(parts: readonly NamedUsage[]): Warning[] {
  const times = parts.map(({ usage }) => ticksOf(usage.groups));
  const all = times.reduce((sum, ticks) => sum + ticks, 0);
  return parts.flatMap(({ name, usage }, at) => {
    const ticks = times[at] ?? 0;
    const isSame = (other: number) => ticks > 0 && Math.abs(other - ticks) <= ticks * 1e-6;
    const twin = parts.find((_, other) => other < at && isSame(times[other] ?? 0))?.name;
    const source = twin ?? (parts.length > 2 && isSame(all - ticks) ? "the others together" : undefined);
    if (!source || usage.warnings.some(({ kind }) => kind === "duplicates")) return [];
    const problem = `${name} has the same time as ${source}, ${minutesText(ticks)}. All are billed, so leave it out if it is a copy or a summary.`;
    return warning("duplicates", problem, rule("bill them all", "Repeated calls", "bill"));
  });
}

/** Minutes are rounded up for each customer and end office, so a table that names none is billed apart. */
function doubtUnnamed(parts: readonly NamedUsage[]): Warning[] {
  return (["customer", "endOffice"] as const).flatMap((key) => {
    const unnamed = parts.filter(({ usage }) => usage.groups.length > 0 && usage.groups.every((group) => !group[key]));
    if (!parts.some(({ usage }) => usage.groups.some((group) => group[key]))) return [];
    const role = key === "customer" ? "Customer" : "End office";
    return unnamed.map(({ name, usage }) =>
      warning(
        "blank labels",
        `${name} has no ${role}, though the other usage does. Its ${minutesText(ticksOf(usage.groups))} are billed separately, under no name. Give it that column.`,
        rule("keep that", "Blank labels", "keep"),
      ),
    );
  });
}

function joinedRemarks(parts: readonly NamedUsage[], remarksOf: (usage: Usage) => Remarks): Remarks {
  const isShared = (text: string) => parts.every(({ usage }) => remarksOf(usage).assumptions.includes(text));
  const assumptions = parts.flatMap(({ name, usage }) =>
    remarksOf(usage).assumptions.map((text) => (isShared(text) ? text : `${name}: ${text}`)),
  );
  return {
    assumptions: [...new Set(assumptions)],
    warnings: parts.flatMap(({ name, usage }) => remarksOf(usage).warnings.map((one) => placed(name, one))),
  };
}

/** `rulings` are the settings' answers to warnings. Every note says which table it is about. */
export function combineUsage(parts: readonly NamedUsage[], rulings: Record<string, string | undefined>): Usage {
  const [first] = parts;
  if (first && parts.length === 1) return first.usage;
  const total = (count: (usage: Usage) => number) => parts.reduce((sum, { usage }) => sum + count(usage), 0);
  const rows = (list: "rejected" | "skipped") =>
    parts
      .flatMap(({ name, usage }) =>
        usage[list].map(({ row, reason }) => ({
          row,
          reason: list === "rejected" ? `${name}: ${reason}` : `${reason} in ${name}`,
        })),
      )
      .slice(0, MOST_LISTED_ROWS);
  const { assumptions, warnings } = joinedRemarks(parts, (usage) => usage);
  return {
    groups: spelledAlike(parts.flatMap(({ usage }) => usage.groups)),
    rowsRead: total(({ rowsRead }) => rowsRead),
    rowsBilled: total(({ rowsBilled }) => rowsBilled),
    rejected: rows("rejected"),
    rejectedCount: total(({ rejectedCount }) => rejectedCount),
    skipped: rows("skipped"),
    skippedCount: total(({ skippedCount }) => skippedCount),
    columns: first?.usage.columns ?? [],
    callRemarks: joinedRemarks(parts, ({ callRemarks = noRemarks() }) => callRemarks),
    assumptions,
    warnings: [
      ...warnings,
      ...(rulings["Repeated calls"] === "bill" ? [] : doubtCopies(parts)),
      ...(rulings["Blank labels"] === "keep" ? [] : doubtUnnamed(parts)),
    ],
  };
}
