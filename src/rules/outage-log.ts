import { cite, citing } from "../tariffs/cite";
import { revisionDays, tariffOn } from "../tariffs/revisions";
import type { Tariff } from "../tariffs/schema";
import type { OutageCause, Service } from "../tariffs/schema/outage";
import { isoMonth, SECONDS_PER_DAY, type Day, type Moment } from "../values/calendar";
import { Decimal, sum, toCents, ZERO } from "../values/decimal";
import { TariffError } from "../values/errors";
import type { Step } from "../values/explained";
import { groupBy } from "../values/group-by";
import { counted } from "../values/text";
import { creditFor, isCapped, scheduleFor, SECONDS_PER_HOUR, timeEarned, type CreditSchedule } from "./outage-credit";
import { spellsOf, type Spell, type Timed } from "./outage-joining";

export interface Outage extends Timed {
  customer: string;
  circuit: string;
  /** Equal for the rows of one circuit, which alone can join or share a cap. */
  circuitKey: string;
  service: Service;
  monthlyCharge: Decimal;
  cause: OutageCause;
  /** Without it, the report is taken to be in time. */
  reported?: Day | undefined;
}

export interface PricedOutage {
  outage: Outage;
  status: "credited" | "no credit" | "joined" | "not on hand";
  /** Absent exactly when the status is `not on hand`. */
  credit?: Decimal;
  /** The reason for the status, with its section. */
  source: string;
  steps: Step[];
  /** The seconds of service that it earns before any cap, and the rows whose time out earns them. */
  earning?: { seconds: Decimal; rows: Outage[]; isCapped: boolean };
}

export const dayOfMoment = (moment: Moment): Day => Math.floor(moment / SECONDS_PER_DAY);

const MONTHLY_CAP = {
  chosen: "An outage counts in the calendar month in which it began, and a circuit earns one monthly charge at most.",
  other: "An outage that runs into the next month could be split, and earn a credit in each.",
};

function sourceText({ label, section, reading }: Step): string {
  return section ? `${label} (${section}${reading ? " †" : ""})` : label;
}

function withoutCredit(outage: Outage, step: Step, status: PricedOutage["status"] = "no credit"): PricedOutage {
  return { outage, status, credit: ZERO, source: sourceText(step), steps: [step] };
}

function exclusion(tariff: Tariff, { cause, seconds, start, reported }: Outage): Step | undefined {
  const { excluded, reportWithin } = tariff.outage ?? {};
  const rule = excluded?.find((entry) => entry.cause === cause);
  if (rule && seconds <= (rule.unlessOverHours ?? Infinity) * SECONDS_PER_HOUR) {
    const unless = rule.unlessOverHours ? `, unless it lasts over ${rule.unlessOverHours} hours` : "";
    return { label: `The cause "${cause}" earns nothing${unless}`, ...citing(tariff, rule) };
  }
  const days = reported === undefined ? 0 : reported - dayOfMoment(start);
  if (!reportWithin || days <= reportWithin.days) return undefined;
  const label = `Reported after ${counted(days, "day")}, and ${reportWithin.days} are allowed`;
  return { label, ...citing(tariff, reportWithin) };
}

/** As much of a credit as the monthly charge has room for, after what the circuit was `given` in that month. */
export const heldToCharge = ({ monthlyCharge }: Outage, credit: Decimal, given: Decimal) =>
  Decimal.min(credit, Decimal.max(toCents(monthlyCharge).minus(given), 0));

/** What one circuit has had in a month so far. */
interface SoFar {
  credited: Decimal;
  longestSeconds: number;
}

/** `months` holds that for each month, and is added to. */
function priceRow(
  tariff: Tariff,
  schedule: CreditSchedule,
  outage: Outage,
  spells: Spell<Outage>[],
  months: Map<string, SoFar>,
): PricedOutage {
  const month = isoMonth(dayOfMoment(outage.start));
  const soFar = months.get(month) ?? { credited: ZERO, longestSeconds: 0 };
  months.set(month, soFar);
  const earnings = spells.map((spell) => {
    const earning = timeEarned(tariff, schedule, spell.seconds, soFar.longestSeconds);
    soFar.longestSeconds = Math.max(soFar.longestSeconds, spell.seconds);
    return { spell, ...earning };
  });
  const earned = sum(earnings.map(({ value }) => value));
  const worth = creditFor(tariff, schedule, outage.monthlyCharge, earned);
  const steps = [...earnings.flatMap(({ spell, steps }) => [...spell.steps, ...steps()]), ...worth.steps()];
  if (earned.isZero()) return { ...withoutCredit(outage, earnings[0]?.steps().at(-1) ?? { label: "" }), steps };

  const credit = isCapped(schedule) ? heldToCharge(outage, worth.value, soFar.credited) : worth.value;
  soFar.credited = soFar.credited.plus(credit);
  const section = cite(tariff, schedule.section);
  const days = earned.div(SECONDS_PER_DAY).toDecimalPlaces(4).toNumber();
  let label = `Earns ${days} ${days === 1 ? "day" : "days"}`;
  if (credit.lt(worth.value) || (days > 30 && isCapped(schedule))) {
    label += `, held to the monthly charge for ${month}`;
    steps.push({ label: `Held to the monthly charge for ${month}`, value: credit, section, reading: MONTHLY_CAP });
  }
  const source = sourceText({ label, section, reading: steps.find((step) => step.reading)?.reading });
  const rows = [...new Set(spells.flatMap((spell) => spell.rows))];
  const earning = { seconds: earned, rows, isCapped: isCapped(schedule) };
  return { outage, status: credit.isZero() ? "no credit" : "credited", credit, source, steps, earning };
}

function priceCircuit(
  tariff: Tariff,
  schedule: CreditSchedule,
  outages: Outage[],
  months: Map<string, SoFar>,
): PricedOutage[] {
  const spells = spellsOf(tariff, schedule, outages);
  const leaders = new Map(spells.flatMap(({ rows }) => rows.map((row) => [row, rows[0]] as const)));
  const led = groupBy(spells, ({ rows }) => String(rows[0].row));
  return [...outages]
    .sort((a, b) => a.start - b.start || a.row - b.row)
    .map((outage) => {
      const own = led.get(String(outage.row));
      if (own) return priceRow(tariff, schedule, outage, own, months);
      const leader = leaders.get(outage);
      if (!leader) return withoutCredit(outage, { label: "No time was lost" });
      const rule = schedule.kind === "bands" ? schedule.joining : undefined;
      return withoutCredit(
        outage,
        { label: `Counted with row ${leader.row}`, ...(rule && citing(tariff, rule)) },
        "joined",
      );
    });
}

function priceOrExplain(tariff: Tariff, outages: Outage[], months: Map<string, SoFar>): PricedOutage[] {
  try {
    return priceCircuit(tariff, scheduleFor(tariff, outages[0]?.service ?? "switched"), outages, months);
  } catch (error) {
    if (!(error instanceof TariffError) || error.code !== "#N/A") throw error;
    const { message } = error;
    return outages.map((outage) => ({ outage, status: "not on hand", source: message, steps: [{ label: message }] }));
  }
}

/** A log priced as a whole: one result for each outage, in the order of its rows. Each goes by the rules of the day that it began. */
export function priceOutages(tariff: Tariff, outages: readonly Outage[]): PricedOutage[] {
  const changes = revisionDays(tariff, "outage");
  const rulesFor = ({ start }: Outage) => tariffOn(tariff, changes.findLast((day) => day <= dayOfMoment(start)) ?? 0);
  const excluded: PricedOutage[] = [];
  const eligible = outages.filter((outage) => {
    const step = exclusion(rulesFor(outage), outage);
    if (step) excluded.push(withoutCredit(outage, step));
    return !step;
  });
  const circuits = groupBy(eligible, ({ circuitKey, service }) => `${service}\n${circuitKey}`);
  const priced = [...circuits.values()].flatMap((rows) => {
    const months = new Map<string, SoFar>();
    const inOrder = changes.length > 0 ? [...rows].sort((a, b) => a.start - b.start) : rows;
    return [...groupBy(inOrder, rulesFor)].flatMap(([rules, own]) => priceOrExplain(rules, own, months));
  });
  return [...excluded, ...priced].sort((a, b) => a.outage.row - b.outage.row);
}
