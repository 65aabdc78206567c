import { categoryOf } from "../rules/category";
import { meets, type Conditions } from "../rules/rate-choice";
import { filedIn } from "../rules/references";
import { isAmong } from "../tables/customer";
import type { Settings } from "../tables/settings";
import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { someOf } from "../values/text";
import { DIRECTIONS, TRAFFIC_KINDS } from "../values/traffic";
import { noteReading, type Grounds } from "./grounds";
import type { BillLine } from "./types";

const someNames = (names: readonly string[]) => someOf(names, 8);

/** The readings of unclear clauses that this bill rests on. */
function readingSentences(tariff: Tariff, lines: readonly BillLine[], grounds: Grounds): string[] {
  const { roundUp, fromReading } = tariff.usage;
  const readings = new Map(grounds.priceReadings);
  for (const [chosen, section] of grounds.pvuReadings) if (!readings.has(chosen)) readings.set(chosen, section);
  if (roundUp && grounds.hasMinutes) noteReading(readings, citing(tariff, roundUp));
  if (lines.length > 0) noteReading(readings, { reading: fromReading });
  return Array.from(readings, ([chosen, section]) => `† ${section ?? tariff.carrier}: ${chosen}`);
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
function tandemElementsOnDirect({ usage }: Tariff, { onDirect }: Grounds): string[] {
  const open = new Set(usage.rates.flatMap(({ element, route }) => (!route && /tandem/i.test(element) ? element : [])));
  const names = [...onDirect].filter((element) => open.has(element));
  return names.length === 0
    ? []
    : [
        `Direct routes pay ${someNames(names)} too, since the tariff gives no route there. If that is for tandem routes alone, say so in the tariff.`,
      ];
}

function unusedSettings({ customers, endOffices }: Grounds, { reading: { names } }: Settings): string[] {
  const kinds = [
    ["customer", names.customers, customers],
    ["end office", names.endOffices, endOffices],
  ] as const;
  return kinds.flatMap(([kind, named, billed]) => {
    if (named.length === 0) return [];
    const isBilled = isAmong([...billed]);
    const absent = named.filter((name) => !isBilled(name));
    return absent.length === 0
      ? []
      : `The settings have rows for ${someNames(absent)}, but the usage has no such ${kind}.`;
  });
}

/** What the bill took for granted: defaults, measured factors and readings. Customers that share one are named together. */
export function billAssumptions(
  tariff: Tariff,
  lines: readonly BillLine[],
  grounds: Grounds,
  settings: Settings,
): string[] {
  const sentences = Array.from(grounds.said, ([sentence, customers]) =>
    customers.length === grounds.customers.length
      ? sentence
      : `For ${someNames(customers.map((name) => name || "(no customer)"))}: ${sentence}`,
  );
  return [
    ...sentences,
    ...overruledReferences(tariff, lines),
    ...tandemElementsOnDirect(tariff, grounds),
    ...unusedSettings(grounds, settings),
    ...readingSentences(tariff, lines, grounds),
  ];
}
