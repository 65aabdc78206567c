import { AREA_CODES, TOLL_FREE_CODES } from "./area-codes";
import { isBlankOrZero, isErrorValue, type Cell } from "./cell";
import { DIALLING_RULES, ROUNDED, WRAPPINGS } from "./dialling";
import { badInput } from "./errors";
import { DAMAGED, FIRST_PLACE, MISSING, NOWHERE, OVERSEAS, TOLL_FREE, UNPLACED, type Place } from "./places";
import { refuse } from "./read";
import type { Direction, Jurisdiction, Traffic } from "./traffic";

const PLACE_NAMES = Object.keys(AREA_CODES);
const PLACE_OF_AREA = new Uint8Array(1000).fill(NOWHERE);
Object.values(AREA_CODES).forEach((codes, index) => {
  for (const code of codes.split(" ")) PLACE_OF_AREA[Number(code)] = FIRST_PLACE + index;
});
for (const code of TOLL_FREE_CODES) PLACE_OF_AREA[code] = TOLL_FREE;

/** E.164 calling codes have three digits, but for these. */
export const COUNTRY_CODE = /^(7|2[07]|3[0-469]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|\d{3})/;

export const DAMAGED_CURE =
  "The number is damaged: a spreadsheet has cut off its last digits. Export the file again, with this column as text.";

/** The place of a ten-digit number, given as its area code and its other seven digits. */
export function placeOfDigits(area: number, rest: number): Place {
  if (rest === 0 && area >= 200 && area !== 999) return DAMAGED;
  const place = PLACE_OF_AREA[area] ?? NOWHERE;
  // No exchange starts with 0 or 1.
  return rest < 2_000_000 && place !== TOLL_FREE ? NOWHERE : place;
}

function placeOfInternational(digits: string): Place {
  if (digits.startsWith("1")) return digits.length === 11 ? placeOfNational(digits.slice(1)) : UNPLACED;
  if (!/^[2-9]\d{6,14}$/.test(digits)) return UNPLACED;
  return OVERSEAS + Number(COUNTRY_CODE.exec(digits)?.[0]);
}

function placeOfNational(digits: string): Place {
  return placeOfDigits(Number(digits.slice(0, 3)), Number(digits.slice(3)));
}

const RULES = DIALLING_RULES.map((rule) => ({ ...rule, pattern: new RegExp(rule.pattern) }));
const UNWRAP = WRAPPINGS.map(([pattern, keep]) => [new RegExp(pattern, "gs"), keep ? "$1" : ""] as const);
const IS_ROUNDED = new RegExp(ROUNDED);

function placeOfDialled(dialled: string): Place {
  // A word such as Anonymous, a row of zeros and a code such as 911 say that there is no number.
  if (/^(\D*|\+?0+|[2-9]11|988)$/.test(dialled)) return NOWHERE;
  if (IS_ROUNDED.test(dialled)) return DAMAGED;
  const lastTen = dialled.slice(-10);
  const isListed = PLACE_OF_AREA[Number(lastTen.slice(0, 3))] !== NOWHERE && lastTen.charAt(3) > "1";
  const read = RULES.find(({ pattern, ifListed }) => (isListed || !ifListed) && pattern.test(dialled))?.read;
  if (read === "last ten") return placeOfNational(lastTen);
  if (read === "exchange") return placeOfNational(`${dialled}0001`);
  return typeof read === "number" ? placeOfInternational(dialled.slice(read)) : UNPLACED;
}

/** The number alone, out of `"Name" <sip:+1-302-555-0151@host;user=phone>` or `(302) 555-0151 x12`. */
function dialledIn(text: string): string {
  const lower = text.toLowerCase().replace("%2b", "+").replace("%23", "#");
  return UNWRAP.reduce((left, [pattern, kept]) => left.replace(pattern, kept), lower);
}

/** Where a phone number is, in any of the ways that switches and spreadsheets write one. */
export function placeOf(cell: Cell): Place {
  if (isBlankOrZero(cell)) return MISSING;
  if (isErrorValue(cell)) return UNPLACED;
  const text = String(cell).trim();
  if (/^[2-9]\d{9}$/.test(text)) return placeOfNational(text);
  const scientific = /^\+?(\d)(?:[.,](\d*))?e\+?(\d{1,2})$/i.exec(text);
  if (!scientific) return placeOfDialled(dialledIn(text));
  const digits = `${scientific[1]}${scientific[2] ?? ""}`;
  const length = Number(scientific[3]) + 1;
  return digits.length < length ? DAMAGED : placeOfDialled(digits.slice(0, length));
}

/** True for a number that is in some state or country, or toll-free. */
export function isRealNumber(place: Place): boolean {
  return place >= TOLL_FREE;
}

/** True for a number that is in some state or country. */
export function isGeographic(place: Place): boolean {
  return place >= FIRST_PLACE;
}

/** The place of a state's postal code. One that has no area codes equals no number's place. */
export function placeOfState(state: string): Place {
  const index = PLACE_NAMES.indexOf(state);
  return index < 0 ? NOWHERE : FIRST_PLACE + index;
}

function placeName(place: Place): string {
  if (place >= OVERSEAS) return `country code ${place - OVERSEAS}`;
  if (place === TOLL_FREE) return "toll-free";
  return PLACE_NAMES[place - FIRST_PLACE] ?? "no known place";
}

/** `undefined` when both ends are in one other state or country. */
function jurisdictionBetween(calling: Place, called: Place, home: Place): Jurisdiction | undefined {
  if (calling < FIRST_PLACE || called < FIRST_PLACE) return "unknown";
  if (calling !== called) return "interstate";
  return calling === home ? "intrastate" : undefined;
}

/** Why a call with both ends in `place` cannot be billed under the tariff of `state`. */
export function governedElsewhere(place: Place, state: string): string {
  return `Calling and Called are both in ${placeName(place)}, so another tariff governs the call, not one for ${state}. Bill it under that tariff, or give its Jurisdiction.`;
}

interface Call {
  calling: Cell;
  called: Cell;
  direction: Direction;
}

interface CallClass {
  traffic: Traffic;
  jurisdiction: Jurisdiction;
  /** Where each end is, in words: `VA`, `Canada`, `toll-free`, `no known place`. */
  from: string;
  to: string;
}

/**
 * What the numbers show of one call, under a tariff for `state`. Throws `#VALUE!` for a damaged number, and for a call
 * that another tariff governs.
 */
export function classifyCall(call: Call, state: string, splitsAllTerminating: boolean): CallClass {
  const calling = placeOf(call.calling);
  const called = placeOf(call.called);
  const ends = { from: placeName(calling), to: placeName(called) };
  const originating = call.direction === "originating";
  if (!originating && splitsAllTerminating) return { traffic: "non-8YY", jurisdiction: "unknown", ...ends };
  if (calling === DAMAGED) throw refuse("calling", call.calling, DAMAGED_CURE);
  if (called === DAMAGED) throw refuse("called", call.called, DAMAGED_CURE);
  const jurisdiction = jurisdictionBetween(calling, called, placeOfState(state));
  if (!jurisdiction) throw badInput(governedElsewhere(calling, state));
  return { traffic: originating && called === TOLL_FREE ? "8YY" : "non-8YY", jurisdiction, ...ends };
}
