import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { OutageCause, Service } from "../tariffs/schema/outage";
import { isoDate, SECONDS_PER_DAY, type Day, type Moment } from "../values/calendar";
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

/** `credited` holds what the circuit has earned so far in each month, and is added to. */
function priceRow(
  tariff: Tariff,
  schedule: CreditSchedule,
  outage: Outage,
  spells: Spell<Outage>[],
  credited: Map<string, Decimal>,
): PricedOutage {
  const earnings = spells.map((spell) => ({ spell, ...timeEarned(tariff, schedule, spell.seconds) }));
  const earned = sum(earnings.map(({ value }) => value));
  const worth = creditFor(tariff, schedule, outage.monthlyCharge, earned);
  const steps = [...earnings.flatMap(({ spell, steps }) => [...spell.steps, ...steps]), ...worth.steps];
  if (earned.isZero()) return { ...withoutCredit(outage, earnings[0]?.steps.at(-1) ?? { label: "" }), steps };

  const month = isoDate(dayOfMoment(outage.start)).slice(0, 7);
  const before = credited.get(month) ?? ZERO;
  const credit = isCapped(schedule) ? heldToCharge(outage, worth.value, before) : worth.value;
  credited.set(month, before.plus(credit));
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

function priceCircuit(tariff: Tariff, schedule: CreditSchedule, outages: Outage[]): PricedOutage[] {
  const spells = spellsOf(tariff, schedule, outages);
  const leaders = new Map(spells.flatMap(({ rows }) => rows.map((row) => [row, rows[0]] as const)));
  const led = groupBy(spells, ({ rows }) => String(rows[0].row));
  const credited = new Map<string, Decimal>();
  return [...outages]
    .sort((a, b) => a.start - b.start || a.row - b.row)
    .map((outage) => {
      const own = led.get(String(outage.row));
      if (own) return priceRow(tariff, schedule, outage, own, credited);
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

function priceOrExplain(tariff: Tariff, outages: Outage[]): PricedOutage[] {
  try {
    return priceCircuit(tariff, scheduleFor(tariff, outages[0]?.service ?? "switched"), outages);
  } catch (error) {
    if (!(error instanceof TariffError) || error.code !== "#N/A") throw error;
    const { message } = error;
    return outages.map((outage) => ({ outage, status: "not on hand", source: message, steps: [{ label: message }] }));
  }
}

/** A log priced as a whole: one result for each outage, in the order of its rows. */
export function priceOutages(tariff: Tariff, outages: readonly Outage[]): PricedOutage[] {
  const excluded: PricedOutage[] = [];
  const eligible = outages.filter((outage) => {
    const step = exclusion(tariff, outage);
    if (step) excluded.push(withoutCredit(outage, step));
    return !step;
  });
  const circuits = groupBy(eligible, ({ circuitKey, service }) => `${service}\n${circuitKey}`);
  const priced = [...circuits.values()].flatMap((rows) => priceOrExplain(tariff, rows));
  return [...excluded, ...priced].sort((a, b) => a.outage.row - b.outage.row);
}
