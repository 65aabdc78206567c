import { tzOffset } from "@date-fns/tz";
import { SECONDS_PER_DAY, UNIX_EPOCH, type Day, type Moment } from "./calendar";
import { badInput } from "./errors";

/** Clocks change on a quarter hour at the finest. */
const SLOT_SECONDS = 900;
const MOST_SLOTS = 100_000;

/** The zone that some clock readings were taken in. */
export interface Zone {
  name: string;
  /** How many minutes east of UTC a reading is. */
  offsetOf(day: Day, seconds: number): number;
}

/** Moves instants to one IANA zone. It remembers the offsets, since asking for one takes microseconds. */
export class TimeZone implements Zone {
  private readonly offsets = new Map<number, number>();

  constructor(readonly name: string) {}

  /** The local time of a clock reading that is `offset` minutes east of UTC. */
  local(day: Day, seconds: number, offset: number): Moment {
    const utc = day * SECONDS_PER_DAY + seconds - offset * 60;
    return utc + this.offsetAt(Math.floor(utc / SLOT_SECONDS));
  }

  offsetOf(day: Day, seconds: number): number {
    const clock = day * SECONDS_PER_DAY + seconds;
    const nearby = this.offsetAt(Math.floor(clock / SLOT_SECONDS));
    return this.offsetAt(Math.floor((clock - nearby) / SLOT_SECONDS)) / 60;
  }

  localDay(day: Day, seconds: number, offset: number): Day {
    return Math.floor(this.local(day, seconds, offset) / SECONDS_PER_DAY);
  }

  private offsetAt(slot: number): number {
    const known = this.offsets.get(slot);
    if (known !== undefined) return known;
    const minutes = tzOffset(this.name, new Date((slot * SLOT_SECONDS - UNIX_EPOCH * SECONDS_PER_DAY) * 1000));
    if (Number.isNaN(minutes)) {
      throw badInput(`The tariff's time zone is "${this.name}". Give an IANA zone, such as America/New_York.`);
    }
    if (this.offsets.size >= MOST_SLOTS) this.offsets.clear();
    this.offsets.set(slot, Math.round(minutes * 60));
    return Math.round(minutes * 60);
  }
}

export const fixedZone = (name: string, minutesEast: number): Zone => ({ name, offsetOf: () => minutesEast });

export const UTC = fixedZone("UTC", 0);

/** People write EST for Eastern time all the year round. */
const US_ZONES: readonly [RegExp, string][] = [
  [/^(e[sd]?t|eastern)$/, "America/New_York"],
  [/^(c[sd]?t|central)$/, "America/Chicago"],
  [/^(m[sd]?t|mountain)$/, "America/Denver"],
  [/^(p[sd]?t|pacific)$/, "America/Los_Angeles"],
];

function ianaZone(name: string): Zone | undefined {
  try {
    return new TimeZone(new Intl.DateTimeFormat("en-US", { timeZone: name }).resolvedOptions().timeZone);
  } catch {
    return undefined;
  }
}

/** The zone in `UTC`, `GMT-5`, `-05:00`, `Central Time` or `America/Chicago`. */
export function parseZone(text: string): Zone | undefined {
  const name = text.trim();
  const word = name.toLowerCase().replace(/( (standard|daylight))?( time)?$/, "");
  if (/^(utc|gmt|z|zulu|etc\/utc)$/.test(word)) return UTC;
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt)? ?([+−-]) ?(0?\d|1[0-4])(?::?(00|30|45))?$/.exec(word) ?? [];
  if (sign) return fixedZone(name, (sign === "+" ? 1 : -1) * (Number(hours) * 60 + Number(minutes)));
  const region = US_ZONES.find(([words]) => words.test(word))?.[1];
  if (region) return new TimeZone(region);
  return /^[a-z]+\/[\w/+-]+$/.test(word) ? ianaZone(name) : undefined;
}
