// The doubts that show only when usage, settings and rates are held together.
import { customerKey, isAmong } from "../tables/customer";
import type { UserRates } from "../tables/rates";
import type { Names } from "../tables/reading-options";
import type { Settings } from "../tables/settings";
import type { UsageGroup } from "../tables/usage";
import { remedy, warning, type Warning } from "../tables/warning";
import type { Tariff } from "../tariffs/schema";
import { isoDate, type Day } from "../values/calendar";
import { nameKey, quote } from "../values/cell";
import { groupBy } from "../values/group-by";
import { counted, listed, someOf } from "../values/text";
import type { Bill, BillLine } from "./types";

interface Parts {
  tariff: Tariff;
  /** Those of the usage. */
  names: Names;
  settings: Settings;
  rates: UserRates;
  lines: readonly BillLine[];
  /** Those of the usage behind the lines. */
  territories: ReadonlySet<string | undefined>;
  /** The usage that is billed, by customer. */
  groups: readonly UsageGroup[][];
  period: Bill["period"];
}

const LONGEST_GAP = 400;

const ROLES = { customers: "Customer", endOffices: "End office" } as const;

const isCode = (name: string) => /^\d+$/.test(name);

/** `AT&T` and `AT & T`, `0288` and `CIC 0288`, or an office's 8 letters and its switch's 11. */
function resembles(a: string, b: string): boolean {
  const words = (name: string) => name.split(/[^\p{L}\p{N}]+/u).map(customerKey);
  const [short = "", long = ""] = [a, b].sort((x, y) => x.length - y.length);
  if (nameKey(a) === nameKey(b) || words(long).includes(customerKey(short))) return true;
  return short.length >= 4 && !/\d$/.test(short) && nameKey(long).startsWith(nameKey(short));
}

/** Rows for a name that the usage lacks are often for one that it writes another way. */
function doubtNames(table: "settings" | "rates", named: Names, { names, settings, lines }: Parts): Warning[] {
  return (Object.keys(ROLES) as (keyof Names)[]).flatMap((key) => {
    const role = ROLES[key];
    const [isUsed, isNamed] = [isAmong(names[key]), isAmong(named[key])];
    const absent = named[key].filter((name) => !isUsed(name));
    const unnamed = names[key].filter((name) => !isNamed(name));
    if (absent.length === 0 || lines.length === 0) return [];
    const unused = (list: readonly string[]) =>
      `The ${table} have rows for ${someOf(list.map(quote))}, which are not used`;
    const choice = settings.reading.columns[role];
    if (names[key].length === 0) {
      const problem = `${unused(absent)}, since the usage names no ${role}. Give the usage that column, or clear those cells.`;
      return choice ? [] : warning(table, problem, remedy("go without", { [`${role} column`]: "none" }));
    }
    const alike = absent.filter((name) => unnamed.some((other) => resembles(name, other)));
    const isOtherKind = (a: readonly string[], b: readonly string[]) => a.every(isCode) && !b.some(isCode);
    const others = names[key === "customers" ? "endOffices" : "customers"];
    const isApart =
      absent.length === named[key].length &&
      (isOtherKind(absent, unnamed) || isOtherKind(unnamed, absent) || absent.some(isAmong(others)));
    if (alike.length === 0 && !isApart) return [];
    const near = isApart ? unnamed : unnamed.filter((other) => alike.some((name) => resembles(name, other)));
    return warning(
      table,
      `${unused(isApart ? absent : alike)}, while the usage has the ${role} ${someOf(near.map(quote))}, with no rows. If they are the same, spell them the same way. If not, delete those rows or give the others rows too.`,
    );
  });
}

function doubtTerritories({ tariff, rates, territories }: Parts): Warning[] {
  const known = tariff.usage.territories ?? [];
  const odd = rates.rows.filter(
    ({ territory }) => territory && known.length > 0 && !known.some((one) => nameKey(one) === nameKey(territory)),
  );
  const isUsed = (territory = "") => [...territories].some((one = "") => nameKey(one) === nameKey(territory));
  return [...groupBy(odd, ({ territory }) => territory)].flatMap(([territory, rows]) =>
    isUsed(territory)
      ? []
      : warning(
          "rates",
          `The Territory ${quote(territory)} is not the tariff's, so the rates in row ${someOf(rows.map(({ row }) => String(row)))} price nothing. Write ${listed(known)}.`,
        ),
  );
}

/** Another tariff's line may go without a price. But here the user gave its rate, and so expects it in the total. */
function doubtInterstate({ lines }: Parts): Warning[] {
  const waiting = lines.filter(({ isOtherTariffs, need }) => isOtherTariffs && need && need.kind !== "rate");
  return [...groupBy(waiting, ({ source }) => source)].map(([source, alike]) =>
    warning(
      "rates",
      `${counted(alike.length, `${alike[0]?.jurisdiction} line is`, `${alike[0]?.jurisdiction} lines are`)} left out of the total, with n${source.slice(1)}`,
    ),
  );
}

/** A few rows more than a year from all the others are likely mistyped. They take other rates, and may choose the factors. */
function doubtStrayDates({ groups, period }: Parts): Warning[] {
  if (!period || period.last - period.first <= LONGEST_GAP) return [];
  const rowsOn = new Map<Day, number>();
  for (const own of groups) for (const { day, rows } of own) rowsOn.set(day, (rowsOn.get(day) ?? 0) + rows);
  const days = [...rowsOn.keys()].sort((a, b) => a - b);
  const rowsIn = (some: Day[]) => some.reduce((count, day) => count + (rowsOn.get(day) ?? 0), 0);
  const gap = days.findIndex((day, at) => day - (days[at - 1] ?? day) > LONGEST_GAP);
  const [few = []] = [days.slice(0, gap), days.slice(gap)].sort((a, b) => rowsIn(a) - rowsIn(b));
  if (gap < 0 || rowsIn(few) * 10 > rowsIn(days)) return [];
  const problem = `${counted(rowsIn(few), "row is", "rows are")} dated ${someOf(few.map(isoDate), 3)}, more than a year from the rest. Fix any date that is mistyped.`;
  return [warning("date", `${problem} Or say which dates to bill, with the settings Usage from and Usage to.`)];
}

export function billWarnings(parts: Parts): Warning[] {
  const inRates = (key: "customer" | "endOffice") => [...new Set(parts.rates.rows.flatMap((row) => row[key] ?? []))];
  return [
    ...doubtNames("settings", parts.settings.reading.names, parts),
    ...doubtNames("rates", { customers: inRates("customer"), endOffices: inRates("endOffice") }, parts),
    ...doubtTerritories(parts),
    ...doubtInterstate(parts),
    ...(parts.settings.inForce("Usage to", "") ? [] : doubtStrayDates(parts)),
  ];
}
