import { categoryOf } from "../rules/category";
import { meets, type Conditions } from "../rules/rate-choice";
import { filedIn } from "../rules/references";
import { isAmong } from "../tables/customer";
import type { Settings } from "../tables/settings";
import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { isoDate } from "../values/calendar";
import type { Step } from "../values/explained";
import { groupBy } from "../values/group-by";
import { listed, percent, someOf } from "../values/text";
import { DIRECTIONS, measureOf, TRAFFIC_KINDS } from "../values/traffic";
import type { Part } from "./parts";
import type { Terms } from "./terms";
import type { BillLine } from "./types";

/** One customer's part of a bill. */
export interface Account {
  customer: string;
  terms: Terms;
  lines: BillLine[];
}

const someNames = (names: readonly string[]) => someOf(names, 8);

const partsOn = (lines: readonly BillLine[]): Part[] =>
  lines.flatMap(({ parts }) => parts).filter(({ share }) => !share.isZero());

function piuSentences(parts: Part[]): string[] {
  const unreported = parts.flatMap(({ piu }) =>
    piu && (piu.basis !== "reported" || piu.traffic !== piu.askedFor) ? [piu] : [],
  );
  return [...groupBy(unreported, ({ step }) => step.label)].map(([label, chosen]) => {
    const values = [...new Set(chosen.map(({ value }) => value))].sort((a, b) => a.comparedTo(b)).map(percent);
    const by = chosen[0]?.basis === "default" ? "date" : "end office";
    const value = values[0] === values.at(-1) ? values[0] : `${values[0]} to ${values.at(-1)} by ${by}`;
    return `${label}: ${value} (${chosen[0]?.step.section}).`;
  });
}

/** Each wording of the PVU that some parts were split by, once. */
function pvusOf(parts: Part[]) {
  return new Map(
    parts.flatMap(({ pvu, office, bucket }) =>
      pvu ? [[office.terms.pvu[bucket.direction], office.tariff] as const] : [],
    ),
  );
}

function accountSentences({ terms, lines }: Account): string[] {
  const parts = partsOn(lines);
  const sentences = piuSentences(parts);
  if (!terms.hasBillDate) {
    sentences.unshift(
      `There is no Bill date setting, so the factors are those in force on ${isoDate(terms.day)}, the latest usage date.`,
    );
  }
  for (const [{ unreported, value }, tariff] of pvusOf(parts)) {
    if (unreported.length === 0) continue;
    sentences.push(
      `No ${listed(unreported)} factor is in force, so the PVU is ${percent(value)} (${cite(tariff, tariff.pvu?.section)}).`,
    );
  }
  const floors = new Set(
    parts.flatMap(({ splittable, office }) => (splittable && office.splittable?.steps().at(-1)) || []),
  );
  for (const { label, section } of floors) sentences.push(`Terminating minutes: ${label.toLowerCase()} (${section}).`);
  return [...new Set(sentences)];
}

/** The readings of unclear clauses that this bill rests on. */
function readingSentences(tariff: Tariff, lines: readonly BillLine[]): string[] {
  const { usage } = tariff;
  const parts = partsOn(lines);
  const used = new Set<Pick<Step, "section" | "reading">>();
  for (const { piu, price } of parts) {
    if (piu) used.add(piu.step);
    for (const step of price.steps) used.add(step);
  }
  const steps = [...used];
  for (const [pvu, rules] of pvusOf(parts))
    steps.push(citing(rules, rules.pvu), ...(rules.pvu?.formula ? pvu.steps() : []));
  if (usage.roundUp && parts.some(({ price }) => measureOf(price.per) === "minutes"))
    steps.push(citing(tariff, usage.roundUp));
  if (parts.length > 0) steps.push({ reading: usage.fromReading });
  const byReading = groupBy(
    steps.filter(({ reading }) => reading),
    ({ reading }) => reading?.chosen ?? "",
  );
  return [...byReading].map(([chosen, [step]]) => `† ${step?.section ?? tariff.carrier}: ${chosen}`);
}

/** An entry that names no element stops at the first filed rate, though its author may have meant it for the rest. */
function overruledReferences(tariff: Tariff, lines: readonly BillLine[]): string[] {
  const { rates, byReference } = tariff.usage;
  if (byReference.some(({ element }) => element)) return [];
  const isEndOfficeAlone = (traffic: Conditions) => {
    const filed = rates.filter(
      (rate) => rate.per !== "query" && meets(traffic, { ...rate, route: undefined, territory: undefined }),
    );
    return filed.length > 0 && filed.every((rate) => categoryOf(rate) === "end office");
  };
  return DIRECTIONS.flatMap((direction) =>
    TRAFFIC_KINDS.flatMap((traffic) => {
      const kind = { direction, traffic };
      const reference = byReference.find((one) => (one.measure ?? "minutes") === "minutes" && meets(kind, one));
      if (!reference || !isEndOfficeAlone(kind)) return [];
      const isBilled = lines.some((line) => !line.isOtherTariffs && line.unit !== "query" && meets(line, kind));
      if (!isBilled) return [];
      return `Only the filed end office rates are charged on ${direction} ${traffic} minutes. If ${cite(tariff, reference.section)} adds elements from ${filedIn(tariff, reference)}, name each one in the tariff.`;
    }),
  );
}

/** Such an element may be for transport to another carrier's tandem, or its route may have been left out. */
function tandemElementsOnDirect({ usage }: Tariff, lines: readonly BillLine[]): string[] {
  const open = new Set(usage.rates.flatMap(({ element, route }) => (!route && /tandem/i.test(element) ? element : [])));
  if (open.size === 0) return [];
  const isDirect = ({ bucket, office, price }: Part) => !price.own && (bucket.route ?? office.terms.route) === "direct";
  const charged = lines.filter(
    ({ element, amount, parts }) => open.has(element) && amount?.gt(0) && parts.some(isDirect),
  );
  const names = [...new Set(charged.map(({ element }) => element))];
  return names.length === 0
    ? []
    : [
        `Direct routes pay ${someNames(names)} too, since the tariff gives no route there. If that is for tandem routes alone, say so in the tariff.`,
      ];
}

function unusedSettings(accounts: readonly Account[], { reading: { names } }: Settings): string[] {
  const billed = {
    customer: accounts.map(({ customer }) => customer),
    "end office": accounts.flatMap(({ lines }) => lines.map(({ endOffice }) => endOffice)),
  };
  return (["customer", "end office"] as const).flatMap((kind) => {
    const isBilled = isAmong([...new Set(billed[kind])]);
    const absent = (kind === "customer" ? names.customers : names.endOffices).filter((name) => !isBilled(name));
    return absent.length === 0
      ? []
      : `The settings have rows for ${someNames(absent)}, but the usage has no such ${kind}.`;
  });
}

/** What the bill took for granted: defaults, measured factors and readings. Customers that share one are named together. */
export function billAssumptions(tariff: Tariff, accounts: readonly Account[], settings: Settings): string[] {
  const said = accounts.flatMap((account) =>
    accountSentences(account).map((sentence) => ({ sentence, name: account.customer || "(no customer)" })),
  );
  const sentences = [...groupBy(said, ({ sentence }) => sentence)].map(([sentence, sayers]) =>
    sayers.length === accounts.length ? sentence : `For ${someNames(sayers.map(({ name }) => name))}: ${sentence}`,
  );
  const lines = accounts.flatMap((account) => account.lines);
  return [
    ...sentences,
    ...overruledReferences(tariff, lines),
    ...tandemElementsOnDirect(tariff, lines),
    ...unusedSettings(accounts, settings),
    ...readingSentences(tariff, lines),
  ];
}
