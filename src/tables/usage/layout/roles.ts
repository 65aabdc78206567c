// Gives each column its role. A header makes a claim, and the values beneath it bear the claim out or not.
import { DIRECTION_WORDS, JURISDICTION_WORDS, ROUTE_WORDS, TRAFFIC_WORDS, wordFor } from "../../../values/call-words";
import { nameKey } from "../../../values/cell";
import { isAmong } from "../../customer";
import { headerWords, isNoteHeader } from "../../header";
import type { Names } from "../../reading-options";
import type { UsageColumn } from "../../usage";
import { LOCAL, MESSAGE, PRICED } from "../cells/bits";
import { callType, isOutcome, MASKS, WORD_ROLES, wordsOf } from "../cells/meanings";
import { zoneOf } from "../cells/moments";
import { claimsOf, GUESSED, isTimeColumn } from "./headers";
import { HALF, isAmount, isClli, isClock, isDay, isDayOrMonth, isPhone, type Profile, type Test } from "./profile";
import { HARMLESS } from "./wordings";

/** Where each column that is used stands, counted from 0. */
export type Found = Partial<Record<UsageColumn, number>>;

/** A table's columns while their roles are being given out. */
export class Roles {
  /** For a role that several columns could serve, those that were not taken. */
  readonly rivals: Partial<Record<UsageColumn, number[]>> = {};
  /** The roles that values alone have shown. */
  readonly byValues: UsageColumn[] = [];

  constructor(
    readonly headers: readonly string[],
    readonly profile: (index: number) => Profile,
    readonly found: Found,
    /** The roles that a setting or a vendor's layout has decided, even if as none. */
    readonly decided: ReadonlySet<UsageColumn>,
    readonly ignored: readonly number[],
  ) {}

  isVacant(role: UsageColumn): boolean {
    return this.found[role] === undefined && !this.decided.has(role);
  }

  /** The columns that have no role. */
  get free(): number[] {
    // The moment of answer may date the call too.
    const found = this.isVacant("Date") ? { ...this.found, "Answer time": undefined } : this.found;
    const taken = [...Object.values(found), ...this.ignored];
    return [...this.headers.keys()].filter((index) => !taken.includes(index));
  }

  claims(index: number, role: UsageColumn): boolean {
    return claimsOf(this.headers[index] ?? "").some((claim) => claim.role === role);
  }

  /** True for a header that says nothing of its column. */
  isUnknown(index: number): boolean {
    const header = this.headers[index] ?? "";
    return !isNoteHeader(header) && !HARMLESS.test(headerWords(header));
  }

  takeByValues(role: UsageColumn, index: number | undefined): void {
    if (index === undefined) return;
    this.found[role] = index;
    this.byValues.push(role);
  }
}

const isWordOf = (role: keyof typeof MASKS): Test => {
  const read = wordsOf(role);
  return (text) => read(text) > 0;
};

/** In the order in which the roles are given out. */
const TESTS: Partial<Record<UsageColumn, Test>> = {
  Date: isDayOrMonth,
  Called: isPhone,
  Calling: isPhone,
  Direction: isWordOf("Direction"),
  Jurisdiction: isWordOf("Jurisdiction"),
  Traffic: isWordOf("Traffic"),
  Route: isWordOf("Route"),
  Customer: (text) => !isClli(text),
  "End office": () => true,
  Territory: () => true,
  Queries: isAmount,
  Miles: isAmount,
  "Call id": () => true,
  Rejected: (text) => /^\d/.test(text),
  Warning: () => true,
  Time: isClock,
  "Time zone": (text) => zoneOf(text, true) !== undefined,
  Status: isOutcome,
  "Charge number": isPhone,
};

/** These are read only where their values fit. Any other keeps its column, whose rows are then rejected or warned of. */
const OPTIONAL: readonly UsageColumn[] = ["Time", "Time zone", "Status", "Charge number"];

const [FITS, EMPTY, MISFITS] = [0, 1, 2];

/** The free columns that claim one of some roles, best first. */
export function claimants(roles: Roles, isWanted: (role: UsageColumn) => boolean, test: Test) {
  const all = roles.free.flatMap((index) => {
    const claim = claimsOf(roles.headers[index] ?? "").find(({ role }) => isWanted(role));
    if (!claim) return [];
    const profile = roles.profile(index);
    const isGreenwich = claim.role === "Time zone" && profile.hasZero;
    const fit = profile.values.length === 0 ? (isGreenwich ? FITS : EMPTY) : profile.is(test, HALF) ? FITS : MISFITS;
    return claim.rank >= GUESSED && fit !== FITS ? [] : { ...claim, index, fit, fits: fit === FITS };
  });
  return all.sort((a, b) => a.fit - b.fit || a.rank - b.rank);
}

/** True for a column that cannot keep a role for want of a better, because its values have a role of their own. */
function isOtherwise(role: UsageColumn, profile: Profile): boolean {
  if (role === "Calling" || role === "Called") return profile.is((text) => /\D/.test(text) && isDay(text));
  return role === "Rejected" ? profile.values.length > 0 : OPTIONAL.includes(role);
}

function byHeaders(roles: Roles): void {
  for (const [role, test] of Object.entries(TESTS) as [UsageColumn, Test][]) {
    if (!roles.isVacant(role)) continue;
    const [best, ...others] = claimants(roles, (one) => one === role, test).filter(
      ({ index, fits }) => fits || !isOtherwise(role, roles.profile(index)),
    );
    if (!best) continue;
    roles.found[role] = best.index;
    const rivals = others.filter(({ fits, rank }) => fits || rank < best.rank);
    if (rivals.length > 0) roles.rivals[role] = rivals.map(({ index }) => index);
  }
}

/** A column of the customers or end offices that the settings name is that column, whatever it is called. */
function byNames(roles: Roles, { customers, endOffices }: Names): void {
  const isOffice = isAmong(endOffices);
  const tests = { "End office": (text: string) => isOffice(text) || isClli(text), Customer: isAmong(customers) };
  for (const [role, test] of Object.entries(tests) as [UsageColumn, Test][]) {
    const held = roles.found[role];
    if (roles.decided.has(role) || (held !== undefined && roles.profile(held).distinct.some(test))) continue;
    const isNamed = (index: number) => {
      const profile = roles.profile(index);
      const isClaimed = roles.claims(index, role);
      if (held !== undefined) return isClaimed && profile.is(role === "Customer" ? test : isOffice, HALF);
      return (isClaimed || roles.isUnknown(index)) && profile.is(test, HALF);
    };
    const [only, ...others] = roles.free.filter(isNamed);
    if (only === undefined || others.length > 0) continue;
    if (held !== undefined) roles.rivals[role] = [held];
    roles.takeByValues(role, only);
  }
}

const WORDS = {
  Direction: DIRECTION_WORDS,
  Traffic: TRAFFIC_WORDS,
  Jurisdiction: JURISDICTION_WORDS,
  Route: ROUTE_WORDS,
};
const UNMISTAKABLE = /^(orig|termin|(in|out)(bound|coming|going)|int(er|ra)state|(non)?8yy|tollfree|tandem|direct$)/;

/** A column under a header such as Type is what its words are. Under an unknown header they must be plain ones. */
function byWords(roles: Roles): void {
  for (const index of roles.free) {
    const profile = roles.profile(index);
    const isVague = roles.claims(index, "Call type");
    if (!isVague && !(roles.isUnknown(index) && profile.is((text) => UNMISTAKABLE.test(nameKey(text)), HALF))) continue;
    const isOf = (role: keyof typeof WORDS) => (text: string) => wordFor<string>(text, WORDS[role]) !== undefined;
    const meanings = profile.distinct.reduce((bits, text) => bits | callType(text), 0);
    // Standard may be a rate plan, and must not undo a toll-free number.
    const isPlan = profile.is((text) => /^(standard|regular)$/i.test(text), 1);
    const role = WORD_ROLES.find(
      (one) => roles.isVacant(one) && profile.is(isOf(one), 0.51) && (meanings & PRICED & ~MASKS[one]) === 0,
    );
    const isMixed = meanings & (LOCAL | MESSAGE) || profile.is((text) => (callType(text) & PRICED) !== 0, HALF);
    if (isPlan) continue;
    if (role) roles.takeByValues(role, index);
    else if (isMixed && roles.isVacant("Call type")) roles.takeByValues("Call type", index);
  }
}

/** Gives out every role but those of time, and the phone numbers that no header names. */
export function giveRoles(roles: Roles, names: Names): void {
  byHeaders(roles);
  const { Date: date } = roles.found;
  const isDateless =
    date === undefined || (roles.profile(date).values.length > 0 && !roles.profile(date).is(isDayOrMonth, 0.1));
  if (isDateless && !roles.decided.has("Date")) {
    const isTime = (index: number) => claimsOf(roles.headers[index] ?? "").some(({ role }) => isTimeColumn(role));
    const dated = roles.free.filter((index) => !isTime(index) && roles.profile(index).is(isDay, 0.8));
    roles.takeByValues("Date", dated[0]);
    if (dated.length > 1) roles.rivals.Date = dated.slice(1);
    if (dated.length > 0 && date !== undefined && roles.profile(date).is(isClock, HALF)) roles.found.Time ??= date;
  }
  byNames(roles, names);
  byWords(roles);
}
