// What a line takes from the headings above it, and from a label that is written once for several lines.
import type { Day } from "../../values/calendar";
import { defined } from "../../values/defined";
import { periodIn, type Period } from "../../values/period-text";
import { customerKey } from "../customer";
import type { Names } from "../reading-options";
import { DIMENSIONS, type CarrierLine, type Scope } from "./line";
import type { Entry } from "./sums";
import { CLLI, scopeInWords, spelled } from "./words";

/** `part` marks a heading over a kind of charge, which ends the last such heading. */
type Facts = Partial<Scope> & { period?: Period | undefined; part?: true };

interface Heading {
  text: string;
  facts: Facts;
}

const OFFICE_LABEL =
  /^(?:end ?office|central office|office|wire center|switch|clli|eo)(?: clli| code| id)?\s*[:#]\s*(.+)/i;
const CUSTOMER_LABEL = /^(?:customer|carrier|cic|acna)(?: code| id)?\s*[:#]\s*(.+)/i;
const PART =
  /\b(usage|monthly|installation|other|tax(es)?|surcharge|fees|credits?|adjustment|prior|previous|late|facilities|summary)\b/;

/** Finds one of some names in a text, as all of it or as one of its words. */
export function nameFinder(names: readonly string[]): (text: string) => string | undefined {
  const byKey = new Map(names.map((name) => [customerKey(name), name]));
  return (text) => {
    const words = text.split(/[\s,:;()]+/).filter((word) => word.length > 3);
    return [text, ...text.split(/\s*[,:;()]\s*|\s+[-–—]\s+/), ...words]
      .map((one) => byKey.get(customerKey(one)))
      .find(Boolean);
  };
}

function factsReader(names: Names | undefined, near: Day | undefined) {
  const [officeIn, customerIn] = [nameFinder(names?.endOffices ?? []), nameFinder(names?.customers ?? [])];
  return (text: string, own: Partial<CarrierLine> = {}): Facts => {
    const unlabelled = text.replace(/^((sub ?-?)?totals?( for)?|(end )?office)\s+|\s+(sub ?-?)?totals?$/gi, "");
    const worded = scopeInWords(text);
    const facts = defined({
      customer: own.customer ?? CUSTOMER_LABEL.exec(text)?.[1] ?? customerIn(unlabelled),
      endOffice: own.endOffice ?? officeIn(unlabelled) ?? CLLI.exec(text)?.[0] ?? OFFICE_LABEL.exec(text)?.[1],
      direction: own.direction ?? worded.direction,
      traffic: own.traffic ?? worded.traffic,
      jurisdiction: own.jurisdiction ?? worded.jurisdiction,
      period: own.period ?? periodIn(text, near).period,
    });
    // Any text may stand in the first column, whatever its header.
    if (PART.test(spelled(text))) {
      if (own.endOffice && !officeIn(unlabelled) && !CLLI.test(text)) delete facts.endOffice;
      if (own.customer && !customerIn(unlabelled)) delete facts.customer;
      return { ...facts, part: true };
    }
    if (own.customer && facts.endOffice && !customerIn(unlabelled)) delete facts.customer;
    return facts;
  };
}

const keysOf = ({ facts }: Heading) =>
  Object.keys(facts).filter((key) => key !== "part" || Object.keys(facts).length === 1);

/** Where the headings end that a new one takes the place of: at the first that tells the same kind of thing. */
function endedBy(open: readonly Heading[], heading: Heading): number {
  const keys = Object.keys(heading.facts);
  const at = open.findIndex((one) =>
    keys.length === 0
      ? keysOf(one).length === 0
      : [...keysOf(one), ...(one.facts.period ? ["part"] : [])].some((key) => keys.includes(key)),
  );
  return at < 0 ? open.length : at;
}

/** Other charges, taxes and credits follow the last office's lines, and are not that office's. */
const standsApart = ({ text, facts }: Heading) =>
  facts.part && !/\busage\b/.test(spelled(text).replace(/(prior|previous).*/, ""));

function inherit(line: CarrierLine, facts: Facts): void {
  for (const dimension of DIMENSIONS) {
    if (line[dimension] !== undefined || facts[dimension] === undefined) continue;
    Object.assign(line, { [dimension]: facts[dimension] });
    line.inherited.push(dimension);
  }
}

/** Merged cells and outlines have a label on a group's first line alone. */
function fillLabels(entries: readonly Entry[]): void {
  const lines = entries.flatMap(({ line, role }) => (role === "line" ? line : []));
  for (const dimension of DIMENSIONS) {
    const labels = lines.map((line) => line[dimension]);
    const given = labels.flatMap((label, at) => (label === undefined ? [] : at));
    const withBlank = given.filter((at) => at + 1 < labels.length && labels[at + 1] === undefined);
    const repeats = given.some((at) => labels[at] === labels[at + 1]);
    if (given[0] !== 0 || given.length < 2 || repeats || withBlank.length * 2 < given.length) continue;
    let label: string | undefined;
    for (const { line, role } of entries) {
      if (role !== "line") label = undefined;
      else if (line[dimension] !== undefined) label = line[dimension];
      else inherit(line, { [dimension]: label });
    }
  }
}

/** Gives each line what its headings say. `above` are the texts over the header that hold for the whole invoice. */
export function applyHeadings(
  entries: readonly Entry[],
  above: readonly string[],
  names: Names | undefined,
  near: Day | undefined,
): void {
  fillLabels(entries);
  const factsOf = factsReader(names, near);
  const open: Heading[] = [];
  const add = (heading: Heading) => open.splice(endedBy(open, heading), Infinity, heading);
  for (const text of above) add({ text, facts: factsOf(text) });
  for (const { line, text, role } of entries) {
    if (role === "heading") add({ text, facts: factsOf(text, line) });
    else if (role === "total") {
      // A subtotal ends the heading that it names. One that names none may be of any group, so the headings stay.
      const named = Object.entries(factsOf(text)).filter(([key]) => key !== "period");
      const says = ({ facts }: Heading) =>
        named.length > 0 && named.every(([key, value]) => facts[key as keyof Facts] === value);
      const at = open.findLastIndex(says);
      if (at >= 0) open.length = at;
    } else {
      const facts: Facts = Object.assign(
        {},
        ...open.slice(Math.max(open.findLastIndex(standsApart), 0)).map((heading) => heading.facts),
      );
      inherit(line, facts);
      line.headings = open.map((heading) => heading.text);
      line.period ??= facts.period;
    }
  }
}
