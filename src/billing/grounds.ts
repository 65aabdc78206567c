// What a bill's assumptions and warnings need to know of the parts behind its lines. It is noted as each line is priced,
// because the parts of a large bill are too many to keep.
import { ceilingFor, scheduledCeiling } from "../rules/federal-ceiling";
import type { ChosenPiu } from "../rules/piu";
import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { isoDate } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import type { Step } from "../values/explained";
import { listed, percent } from "../values/text";
import { measureOf, type Direction } from "../values/traffic";
import { callOf, type Office, type Part } from "./parts";
import type { Price } from "./pricing/price";
import type { Terms } from "./terms";
import type { BillLine } from "./types";

type Cited = Pick<Step, "section" | "reading">;

/** The readings of unclear clauses, each with the section of the first step that rests on it. */
type Readings = Map<string, string | undefined>;

export function noteReading(readings: Readings, { reading, section }: Cited): void {
  if (reading && !readings.has(reading.chosen)) readings.set(reading.chosen, section);
}

/** The factors that one customer did not report, and what stood in for them. */
class StandIns {
  private readonly pius = new Map<string, { first: ChosenPiu; least: Decimal; most: Decimal }>();
  private readonly pvus = new Set<string>();
  private readonly floors = new Set<string>();
  private readonly lastPvu: Partial<Record<Direction, unknown>> = {};
  private lastFloor: unknown;

  notePiu(piu: ChosenPiu): void {
    if (piu.basis === "reported" && piu.traffic === piu.askedFor) return;
    const { value } = piu;
    const range = this.pius.get(piu.step.label);
    if (!range) this.pius.set(piu.step.label, { first: piu, least: value, most: value });
    else if (value === range.least || value === range.most) return;
    else if (value.lt(range.least)) range.least = value;
    else if (value.gt(range.most)) range.most = value;
  }

  notePvu({ terms, tariff }: Office, direction: Direction, readings: Readings): void {
    const pvu = terms.pvu[direction];
    if (pvu === this.lastPvu[direction]) return;
    this.lastPvu[direction] = pvu;
    for (const step of [citing(tariff, tariff.pvu), ...(tariff.pvu?.formula ? pvu.steps() : [])])
      noteReading(readings, step);
    if (pvu.unreported.length === 0) return;
    this.pvus.add(
      `No ${listed(pvu.unreported)} factor is in force, so the PVU is ${percent(pvu.value)} (${cite(tariff, tariff.pvu?.section)}).`,
    );
  }

  noteFloor({ splittable }: Office): void {
    if (splittable === this.lastFloor) return;
    this.lastFloor = splittable;
    const step = splittable?.steps().at(-1);
    if (step) this.floors.add(`Terminating minutes: ${step.label.toLowerCase()} (${step.section}).`);
  }

  sentences({ hasBillDate, day }: Terms): string[] {
    const undated = `There is no Bill date setting, so the factors are those in force on ${isoDate(day)}, the latest usage date.`;
    const pius = Array.from(this.pius, ([label, { first, least, most }]) => {
      const [from, to] = [percent(least), percent(most)];
      const value = from === to ? from : `${from} to ${to} by ${first.basis === "default" ? "date" : "end office"}`;
      return `${label}: ${value} (${first.step.section}).`;
    });
    return [...(hasBillDate ? [] : [undated]), ...pius, ...this.pvus, ...this.floors];
  }
}

const isDirect = ({ bucket, office, price }: Part) => !price.own && (bucket.route ?? office.terms.route) === "direct";

/** True within the days after a July 1 cut for which a carrier may keep its earlier rate. */
function isEarly(tariff: Tariff, part: Part): boolean {
  const call = { ...callOf(part), day: part.bucket.day };
  return !ceilingFor(tariff, call)?.rate.eq(scheduledCeiling(tariff, call)?.rate ?? 0);
}

export class Grounds {
  readonly customers: string[] = [];
  readonly endOffices = new Set<string>();
  /** The customers of whom each sentence about factors is true. */
  readonly said = new Map<string, string[]>();
  /** For each set of prices that some usage pays together, its latest part. A ceiling only ever falls. */
  readonly latest = new Map<readonly Price[], Part>();
  readonly territories = new Set<string | undefined>();
  /** The filed elements that charge something on a direct route. */
  readonly onDirect = new Set<string>();
  readonly priceReadings: Readings = new Map();
  readonly pvuReadings: Readings = new Map();
  hasMinutes = false;
  hasEarlyCeiling = false;
  private standIns = new StandIns();

  constructor(private readonly tariff: Tariff) {}

  noteLine(line: BillLine, parts: readonly Part[]): void {
    if (line.cents && parts.some(isDirect)) this.onDirect.add(line.element);
    if (line.isAtCeiling) this.hasEarlyCeiling ||= parts.some((part) => isEarly(this.tariff, part));
    this.endOffices.add(line.endOffice);
    this.hasMinutes ||= measureOf(line.unit) === "minutes";
    for (const part of parts) {
      this.territories.add(part.bucket.territory);
      if (!part.share.isZero()) this.notePart(part);
    }
  }

  /** Ends the lines of one customer. */
  noteCustomer(customer: string, terms: Terms): void {
    this.customers.push(customer);
    for (const sentence of this.standIns.sentences(terms)) {
      const customers = this.said.get(sentence);
      if (customers) customers.push(customer);
      else this.said.set(sentence, [customer]);
    }
    this.standIns = new StandIns();
  }

  private notePart(part: Part): void {
    const { office, bucket, beside, price, piu } = part;
    if ((this.latest.get(beside)?.bucket.lastDay ?? 0) < bucket.lastDay) this.latest.set(beside, part);
    if (piu) {
      this.standIns.notePiu(piu);
      noteReading(this.priceReadings, piu.step);
    }
    for (const step of price.steps) noteReading(this.priceReadings, step);
    if (part.pvu) this.standIns.notePvu(office, bucket.direction, this.pvuReadings);
    if (part.splittable) this.standIns.noteFloor(office);
  }
}
