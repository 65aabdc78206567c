import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { OutageBand, OutageSchedule, Service } from "../tariffs/schema/outage";
import { SECONDS_PER_DAY } from "../values/calendar";
import { Decimal, toCents, ZERO } from "../values/decimal";
import { badInput, notAvailable } from "../values/errors";
import type { Explained } from "../values/explained";
import { counted, dollars } from "../values/text";
import { DAYS_PER_MONTH, filed } from "./filed";

export const SECONDS_PER_HOUR = 3600;
export const SECONDS_PER_MONTH = DAYS_PER_MONTH * SECONDS_PER_DAY;

/** A schedule that can be worked out. */
export type CreditSchedule = Exclude<OutageSchedule, { kind: "not on hand" }>;

/** `36 h 1 min`. */
export function lengthText(seconds: number): string {
  const parts = [
    [Math.floor(seconds / SECONDS_PER_HOUR), "h"],
    [Math.floor(seconds / 60) % 60, "min"],
    [seconds % 60, "s"],
  ];
  return parts.flatMap(([size, unit]) => (size ? [`${size} ${unit}`] : [])).join(" ") || "0 min";
}

interface Bound {
  fromMinutes: number;
  over?: boolean | undefined;
}

const reaches = (seconds: number, { fromMinutes, over }: Bound) => seconds >= fromMinutes * 60 + (over ? 1 : 0);

/** `8 h or more`, or `over 12 h`. */
export function boundText({ fromMinutes, over }: Bound): string {
  return over ? `over ${lengthText(fromMinutes * 60)}` : `${lengthText(fromMinutes * 60)} or more`;
}

/** Hours as whole seconds, so that a difference of two Excel times lands on a boundary. */
export function wholeSeconds(hours: Decimal): number {
  const seconds = hours.times(SECONDS_PER_HOUR).round().toNumber();
  if (!Number.isSafeInteger(seconds))
    throw badInput(`hours is ${hours.toNumber()}. Give the outage's length in hours.`);
  return seconds;
}

export function scheduleFor(tariff: Tariff, service: Service): CreditSchedule {
  const outage = filed(tariff, tariff.outage, "credits for outages");
  const own = service === "dedicated" ? (outage.dedicated ?? outage.switched) : outage[service];
  const schedule = filed(tariff, own, `credits for outages of ${service} service`);
  if (schedule.kind === "not on hand") throw notAvailable(`${cite(tariff, schedule.section)}: ${schedule.why}`);
  return schedule;
}

function earnedIn(band: OutageBand, seconds: number, longestBefore: number): Explained<Decimal> {
  switch (band.kind) {
    case "fixed":
      return { value: new Decimal(band.days).times(SECONDS_PER_DAY), steps: () => [] };
    case "pro rata":
      return { value: new Decimal(seconds), steps: () => [] };
    case "whole periods": {
      const period = band.periodMinutes * 60;
      const [full, rest] = [Math.floor(seconds / period), seconds % period];
      const extra = band.rest && reaches(rest, band.rest) ? 1 : 0;
      const each = band.multiple === undefined ? "" : `, each earning ${band.multiple} times its length`;
      const steps = () => [
        { label: `Whole periods of ${lengthText(period)}${each}`, value: full },
        ...(band.rest
          ? [{ label: `One more if the rest, ${lengthText(rest)}, is ${boundText(band.rest)}`, value: extra }]
          : []),
      ];
      return { value: new Decimal(full + extra).times(period).times(band.multiple ?? 1), steps };
    }
    case "periods begun": {
      const period = band.periodMinutes * 60;
      const later = Math.max(Math.ceil(seconds / period) - 1, 0);
      const isRepeat = band.repeatFirstDays !== undefined && longestBefore >= period;
      const first = new Decimal((isRepeat && band.repeatFirstDays) || band.firstDays);
      const rest = new Decimal(band.laterDays).times(later);
      return {
        value: first.plus(rest).times(SECONDS_PER_DAY),
        steps: () => [
          {
            label: `Days for the first ${lengthText(period)}${isRepeat ? ", since the month already had such an outage" : ""}`,
            value: first,
          },
          { label: `Days for ${counted(later, "further period")} begun, at ${band.laterDays} each`, value: rest },
        ],
      };
    }
    case "days and steps": {
      const [full, rest] = [Math.floor(seconds / SECONDS_PER_DAY), seconds % SECONDS_PER_DAY];
      const begun = Math.ceil(rest / (band.stepMinutes * 60));
      const part = Decimal.min(new Decimal(band.stepDays).times(begun), 1);
      const stepText = () => `${counted(begun, "period")} of ${lengthText(band.stepMinutes * 60)} begun`;
      return {
        value: part.plus(full).times(SECONDS_PER_DAY),
        steps: () => [
          { label: "Whole days", value: full },
          {
            label: `Days for the rest, ${lengthText(rest)}: ${stepText()} × ${band.stepDays}, one day at most`,
            value: part,
          },
        ],
      };
    }
  }
}

/** The seconds of service that one outage earns, before any cap. `longestBefore` is the month's longest earlier outage. */
export function timeEarned(
  tariff: Tariff,
  schedule: CreditSchedule,
  seconds: number,
  longestBefore = 0,
): Explained<Decimal> {
  const source = citing(tariff, schedule);
  const none = (label: () => string) => ({ value: ZERO, steps: () => [{ label: label(), ...source }] });
  if (schedule.kind === "no credit") return none(() => "This kind of service earns no credit");
  const band = schedule.bands.findLast((candidate) => reaches(seconds, candidate));
  if (!band) {
    return none(
      () => `An outage earns credit only when it lasts ${schedule.bands.slice(0, 1).map(boundText).join("")}`,
    );
  }
  const { section } = source;
  const { value, steps } = earnedIn(band, seconds, longestBefore);
  const reading = seconds === band.fromMinutes * 60 ? band.boundaryReading : undefined;
  return {
    value,
    steps: () => [
      { label: `The rule for an outage of ${boundText(band)} applies`, section, ...(reading && { reading }) },
      ...steps().map((step) => ({ ...step, section })),
      { label: "Days of service earned", value: value.div(SECONDS_PER_DAY).toDecimalPlaces(10), ...source },
    ],
  };
}

export const isCapped = (schedule: CreditSchedule) => !(schedule.kind === "bands" && schedule.uncapped);

/** What `earned` seconds of service are worth, to the cent. */
export function creditFor(
  tariff: Tariff,
  schedule: CreditSchedule,
  monthlyCharge: Decimal,
  earned: Decimal,
): Explained<Decimal> {
  const credited = isCapped(schedule) ? Decimal.min(earned, SECONDS_PER_MONTH) : earned;
  const value = toCents(monthlyCharge.times(credited).div(SECONDS_PER_MONTH));
  const most = isCapped(schedule) ? `, and ${DAYS_PER_MONTH} days at most` : "";
  const basis = (schedule.kind === "bands" && schedule.basis) || "the monthly charge";
  const label = () => `Credit: 1/${DAYS_PER_MONTH} of ${basis}, ${dollars(monthlyCharge)}, for each day earned${most}`;
  return {
    value,
    steps: () => [{ label: earned.isZero() ? "Credit" : label(), value, section: cite(tariff, schedule.section) }],
  };
}

interface OneOutage {
  monthlyCharge: Decimal;
  hours: Decimal;
  service: Service;
  /** The longest earlier outage of the same circuit in that month. */
  earlierHours?: Decimal | undefined;
}

/** The credit for one outage. */
export function outageCredit(
  tariff: Tariff,
  { monthlyCharge, hours, service, earlierHours = ZERO }: OneOutage,
): Explained<Decimal> {
  const seconds = wholeSeconds(hours);
  const schedule = scheduleFor(tariff, service);
  const earned = timeEarned(tariff, schedule, seconds, wholeSeconds(earlierHours));
  const { value, steps } = creditFor(tariff, schedule, monthlyCharge, earned.value);
  return {
    value,
    steps: () => [
      { label: "Length of the outage, to the second", value: lengthText(seconds) },
      ...earned.steps(),
      ...steps(),
    ],
  };
}
