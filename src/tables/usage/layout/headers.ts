// What a header says its column is: by a known wording, or else by the words in it.
import { nameKey } from "../../../values/cell";
import { parseZone, type Zone } from "../../../values/time-zone";
import { headerWords } from "../../header";
import type { DurationUnit } from "../../reading-options";
import type { UsageColumn } from "../../usage";
import { HINTS, USAGE_WORDINGS } from "./wordings";

export const TIME_COLUMNS = ["Seconds", "Minutes", "Duration"] as const;
export const isTimeColumn = (column: UsageColumn | undefined) => TIME_COLUMNS.some((time) => time === column);

/** A header's claim to a role. The lowest rank wins. */
interface Claim {
  role: UsageColumn;
  rank: number;
}

/** From this rank on a claim rests on single words, and holds only if the values bear it out. */
export const GUESSED = 1000;
const WITH_REMARK = 100;

const WORDED = new Map<string, Claim[]>();
for (const [role, wordings] of Object.entries(USAGE_WORDINGS) as [UsageColumn, string[]][]) {
  [role, ...wordings].forEach((wording, rank) => {
    WORDED.set(nameKey(wording), [...(WORDED.get(nameKey(wording)) ?? []), { role, rank }]);
  });
}

/** A remark in a header, as in `Date (UTC)`, `Customer [CIC]` or `start_time_utc`. */
const REMARK = /\s*[([].*[)\]]\s*$|[\s_]+(utc|gmt|local|[ecmp][sd]?t)$/i;

const UNITS: readonly [RegExp, DurationUnit | "other"][] = [
  [/\bmm ss\b/, "time"],
  [/\b(h+ ?mm|h*m+ss+t?)\b/, "other"],
  [/\b(ms|\w*msecs?|millis?|milli ?sec\w*|1 1000)\b/, "milliseconds"],
  [/\b(cs|hundredths?|centisec\w*|1 100)\b(?!.*\bmin)/, "hundredths"],
  [/\b(ds|tenths?|decisec\w*|1 10)\b(?!.*\bmin)/, "tenths"],
  [
    /\b(\d+0 s|0+|x \d+|\d+ \d+|thousands?|millions?|k|us|\w*usec|micro\w*|nano\w*|tenths?|hundredths?|days?)\b/,
    "other",
  ],
  [/\b(ticks|increments|units|pulses|periods|\d+ sec\w*)\b/, "other"],
  [/\b(s|\w*secs?|seconds?)\b/, "seconds"],
  [/\b(m|mins?|minutes?|mous?)\b/, "minutes"],
  [/\b(h|hrs?|hours?)\b/, "hours"],
];

/** The unit that a header gives a length of time. `other` is one that is not known, as in `Minutes (000s)`. */
export function unitInHeader(header: string): DurationUnit | "other" | undefined {
  const words = headerWords(header);
  return UNITS.find(([pattern]) => pattern.test(words))?.[1];
}

/** The zone in a header such as `Start (UTC)` or `Time Pacific`. */
export function zoneInHeader(header: string): Zone | undefined {
  const offset = /(utc|gmt)\s*[+−-]\s*[\d:]+|[a-z]+\/[a-z_]{5,}/i.exec(header)?.[0];
  const named = /\b(utc|gmt|zulu|[ecmp][sd]t|[ecp]t|eastern|central|mountain|pacific)\b/.exec(headerWords(header));
  return parseZone(offset ?? "") ?? parseZone(named?.[0] ?? "");
}

/** The unit in a header decides which column of time it is. */
function timeClaim(header: string, rank: number): Claim[] {
  const unit = unitInHeader(header);
  if (unit === "other") return [];
  return [{ role: unit === "seconds" ? "Seconds" : unit === "minutes" ? "Minutes" : "Duration", rank }];
}

function remarkedClaims(header: string): Claim[] {
  const remark = REMARK.exec(header)?.[0] ?? "";
  return (WORDED.get(nameKey(header.replace(REMARK, ""))) ?? []).flatMap(({ role, rank }) => {
    // A remark on a figure may be its unit, and one that is not known must not pass as seconds.
    const isKnown = unitInHeader(remark) !== undefined || !/\d/.test(remark.replace(/8yy/i, ""));
    if (isTimeColumn(role)) return isKnown ? timeClaim(header, rank + WITH_REMARK) : [];
    const isScaled = role === "Queries" && (!isKnown || unitInHeader(remark) === "other");
    return isScaled || role === "Rejected" || role === "Warning" ? [] : { role, rank: rank + WITH_REMARK };
  });
}

const known = new Map<string, Claim[]>();
const MOST_KNOWN = 5000;

/** Every role that a header could name. */
export function claimsOf(header: string): Claim[] {
  let claims = known.get(header);
  if (claims) return claims;
  const words = headerWords(header);
  const worded = WORDED.get(nameKey(header)) ?? remarkedClaims(header);
  const guessed = HINTS.flatMap(([role, has, lacks], at) => {
    if (!has.test(words) || lacks?.test(words)) return [];
    return isTimeColumn(role) ? timeClaim(header, GUESSED + at) : { role, rank: GUESSED + at };
  });
  claims = [...worded, ...guessed];
  if (known.size < MOST_KNOWN) known.set(header, claims);
  return claims;
}

/** True for a header in one of the known wordings. */
export const isWorded = (header: string) => claimsOf(header).some(({ rank }) => rank < GUESSED);
