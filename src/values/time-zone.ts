import { tzOffset } from "@date-fns/tz";
import { SECONDS_PER_DAY, UNIX_EPOCH, type Day, type Moment } from "./calendar";
import { badInput } from "./errors";

/** Clocks change on a quarter hour at the finest. */
const SLOT_SECONDS = 900;
const MOST_SLOTS = 100_000;

/** Moves instants to one IANA zone. It remembers the offsets, since asking for one takes microseconds. */
export class TimeZone {
  private readonly offsets = new Map<number, number>();

  constructor(readonly name: string) {}

  /** The local time of a clock reading that is `offset` minutes east of UTC. */
  local(day: Day, seconds: number, offset: number): Moment {
    const utc = day * SECONDS_PER_DAY + seconds - offset * 60;
    return utc + this.offsetAt(Math.floor(utc / SLOT_SECONDS));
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
