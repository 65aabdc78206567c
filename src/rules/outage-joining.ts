import { citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { Joining } from "../tariffs/schema/outage";
import { isoMoment, type Moment } from "../values/calendar";
import type { Step } from "../values/explained";
import { lengthText, SECONDS_PER_HOUR, timeEarned, type CreditSchedule } from "./outage-credit";

export interface Timed {
  row: number;
  start: Moment;
  seconds: number;
}

/** Time out of service that is credited as one outage. Its credit stands on the first of its rows. */
export interface Spell<Row> {
  rows: [Row, ...Row[]];
  start: Moment;
  seconds: number;
  steps: Step[];
}

const endOf = ({ start, seconds }: Pick<Timed, "start" | "seconds">) => start + seconds;

/** Rows that overlap or touch are one unbroken outage, so that no time is credited twice. */
function unbroken<Row extends Timed>(outages: readonly Row[]): Spell<Row>[] {
  const spells: Spell<Row>[] = [];
  for (const outage of [...outages].sort((a, b) => a.start - b.start || a.row - b.row)) {
    const last = spells.at(-1);
    if (last && outage.start <= endOf(last)) {
      last.seconds = Math.max(last.seconds, endOf(outage) - last.start);
      last.rows.push(outage);
      last.steps = [{ label: "Rows that overlap or touch are one outage", value: lengthText(last.seconds) }];
    } else spells.push({ rows: [outage], start: outage.start, seconds: outage.seconds, steps: [] });
  }
  return spells;
}

function joined<Row>(tariff: Tariff, rule: Joining & { kind: "join" }, spells: Spell<Row>[]): Spell<Row>[] {
  let open: Spell<Row> | undefined;
  return spells.filter((spell) => {
    if (spell.seconds < rule.leastMinutes * 60) return true;
    if (!open || spell.start >= open.start + rule.hours * SECONDS_PER_HOUR) return Boolean((open = spell));
    open.seconds += spell.seconds;
    open.rows.push(...spell.rows);
    const label = `With the outage of ${isoMoment(spell.start)}, begun within ${rule.hours} hours`;
    open.steps.push({ label, value: lengthText(open.seconds), ...citing(tariff, rule) });
    return false;
  });
}

/** Each window opens while service is out, and is kept if it earns a credit. The next opens no sooner than its close. */
function windows<Row>(tariff: Tariff, schedule: CreditSchedule, rule: Joining, spells: Spell<Row>[]): Spell<Row>[] {
  const length = rule.hours * SECONDS_PER_HOUR;
  const found: Spell<Row>[] = [];
  let closed = -Infinity;
  spells.forEach((spell, at) => {
    for (let start = Math.max(spell.start, closed); start < endOf(spell); start = closed) {
      const window: Spell<Row> = { rows: [...spell.rows], start, seconds: 0, steps: [] };
      for (let next = at, inside = spells[next]; inside && inside.start < start + length; inside = spells[++next]) {
        window.seconds += Math.min(endOf(inside), start + length) - Math.max(inside.start, start);
        if (next > at) window.rows.push(...inside.rows);
      }
      const earns = !timeEarned(tariff, schedule, window.seconds).value.isZero();
      if (!earns) window.rows = spell.rows;
      const label = `Time out in the ${rule.hours} hours from ${isoMoment(start)}`;
      window.steps.push({ label, value: lengthText(window.seconds), ...citing(tariff, rule) });
      if (earns || start === spell.start) found.push(window);
      if (!earns) break;
      closed = start + length;
    }
  });
  return found;
}

/** One circuit's outages as the tariff counts them, in order of time. */
export function spellsOf<Row extends Timed>(
  tariff: Tariff,
  schedule: CreditSchedule,
  outages: readonly Row[],
): Spell<Row>[] {
  const spells = unbroken(outages);
  const rule = schedule.kind === "bands" ? schedule.joining : undefined;
  if (!rule) return spells;
  return rule.kind === "join" ? joined(tariff, rule, spells) : windows(tariff, schedule, rule, spells);
}
