// A bill's lines as an invoice's entries.
import { isAtCeiling, lacksPrice } from "../billing/line-status";
import type { Office } from "../billing/parts";
import type { BillLine } from "../billing/types";
import { versionsOf } from "../tariffs/revisions";
import type { Decimal } from "../values/decimal";
import { groupBy } from "../values/group-by";
import { counted, percent, someOf } from "../values/text";
import { incomplete, sectionIn, type Entry } from "./entry";
import { shownQuantity } from "./working";

export function lineName({ element, direction, traffic }: Record<"element" | "direction" | "traffic", string>): string {
  return `${element}, ${direction}${traffic === "8YY" && !element.includes("8YY") ? " 8YY" : ""}`;
}

/** Why some lines leave an invoice incomplete. */
export function unpricedEntries(lines: readonly Pick<BillLine, "rate" | "isOtherTariffs" | "source">[]): Entry[] {
  const unpriced = lines.filter(lacksPrice);
  return [...groupBy(unpriced, ({ source }) => source)].map(([source, same]) =>
    incomplete(`${counted(same.length, "usage line has", "usage lines have")} n${source.slice(1)}`),
  );
}

function placeOfRate(line: BillLine): string | undefined {
  if (isAtCeiling(line)) return "Federal ceiling";
  const own = line.parts.find(({ share }) => !share.isZero())?.price.own;
  return own ? `Rates row ${own.row}` : sectionIn(line.source);
}

/** Tells two wordings of the rules apart, where a revision falls within some lines' usage. */
function wordingOf(lines: readonly BillLine[]): (office: Office) => string {
  const revised = lines[0]?.parts[0]?.office.revised;
  if (!revised?.revisions) return () => "";
  const used = new Set(lines.flatMap(({ parts }) => parts.map(({ office }) => office.tariff)));
  const versions = versionsOf(revised).filter(({ tariff }) => used.has(tariff));
  return ({ tariff }) => {
    const at = versions.findIndex((version) => version.tariff === tariff);
    return versions.length < 2 ? "" : at === 0 ? `, before ${versions[1]?.from}` : `, from ${versions[at]?.from}`;
  };
}

function lineEntry(line: BillLine): Entry {
  const { jurisdiction, endOffice, quantity, unit, rate, amount } = line;
  const shown =
    rate && amount ? shownQuantity(quantity, amount, (one) => one.times(rate)) : quantity.toDecimalPlaces(2);
  return {
    kind: `${jurisdiction} usage`,
    description: lineName(line),
    endOffice,
    amount,
    source: amount && placeOfRate(line),
    working: { quantity: shown, unit, rate },
  };
}

const BASES = { reported: "as reported", measured: "as measured", default: "the tariff's default" };

/** The PIU and PVU that split some usage, each with its end offices if it was not used alike at all of them. */
function factorEntries(lines: readonly BillLine[]): Entry[] {
  const offices = new Map<string, Map<string, Set<string>>>();
  const texts = new Map<Decimal, string>();
  const note = (name: string, value: Decimal, basis: string, office: string) => {
    const shown = texts.get(value) ?? percent(value);
    texts.set(value, shown);
    const values = offices.get(name) ?? new Map<string, Set<string>>();
    offices.set(name, values.set(shown + basis, (values.get(shown + basis) ?? new Set()).add(office)));
  };
  const when = wordingOf(lines);
  for (const { parts, endOffice } of lines) {
    for (const { piu, pvu, splittable, office, bucket } of parts) {
      const byDirection = office.terms.pvu.originating !== office.terms.pvu.terminating;
      if (splittable)
        note(
          "PIU applied to unidentified terminating minutes" + when(office),
          splittable.toDecimalPlaces(6),
          " of them, and the rest are intrastate",
          endOffice,
        );
      if (piu) note(`PIU, ${piu.askedFor}${when(office)}`, piu.value, `, ${BASES[piu.basis]}`, endOffice);
      if (pvu) note(`PVU${byDirection ? `, ${bucket.direction}` : ""}${when(office)}`, pvu, "", endOffice);
    }
  }
  const used = [...offices].flatMap(([name, values]) =>
    [...values].map(([value, where]) => `${name}: ${value}${values.size > 1 ? `, at ${someOf([...where], 20)}` : ""}`),
  );
  const isSplit = used.some((text) => text.startsWith("PIU"));
  return [
    ...(isSplit || lines.length === 0 ? [] : ["PIU: none applied, since the jurisdiction of all usage is known"]),
    ...used.sort(),
  ].map((description) => ({ kind: "factor", description }));
}

/** A line's section is always the billing tariff's, so those of other tariffs are given apart. */
function otherTariffsNote(lines: readonly BillLine[]): Entry[] {
  const named = lines.flatMap(({ element, amount, parts }) => {
    const filedIn = amount?.gt(0) && parts[0]?.price.own?.filedIn;
    return filedIn ? `${element} (${filedIn})` : [];
  });
  const description = `Rates that are filed elsewhere: ${someOf([...new Set(named)], 20)}.`;
  return named.length > 0 ? [{ kind: "note", description }] : [];
}

/** One customer's lines by end office. Those at a rate of zero are folded into a note. */
export function officeEntries(lines: readonly BillLine[]): Entry[] {
  const free = lines.filter(({ rate }) => rate?.isZero());
  const names = [...new Set(free.map(({ element }) => element))];
  const folded = `${counted(free.length, "usage line")} at a rate of zero ${free.length === 1 ? "is" : "are"} not shown: ${someOf(names, 8)}.`;
  return [
    ...lines.filter(({ rate }) => !rate?.isZero()).map(lineEntry),
    ...factorEntries(lines),
    ...(free.length > 0 ? [{ kind: "note" as const, description: folded }] : []),
    ...otherTariffsNote(lines),
    ...unpricedEntries(lines),
  ];
}
