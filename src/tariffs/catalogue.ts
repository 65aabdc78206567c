import { nameKey, type Cell } from "../values/cell";
import { refuse } from "../values/read";
import { listed } from "../values/text";
import broadview from "./data/broadview-de.json";
import conversent from "./data/conversent-ri.json";
import mettel from "./data/mettel-ny.json";
import spectrotel from "./data/spectrotel-va.json";
import xo from "./data/xo-ma.json";
import type { Tariff } from "./schema";

/** The tests check these files against the schema, so that no run pays for it at start-up. */
export const TARIFFS = [broadview, mettel, spectrotel, conversent, xo] as readonly unknown[] as readonly Tariff[];

const BY_NAME = new Map(
  TARIFFS.flatMap((tariff) =>
    [tariff.id, tariff.carrier].flatMap((name) => [name, nameKey(name)].map((key) => [key, tariff] as const)),
  ),
);

/** The built-in tariff with this id or carrier name, in any letter case. */
export function builtInTariff(name: string): Tariff | undefined {
  return BY_NAME.get(name) ?? BY_NAME.get(nameKey(name));
}

export function findTariff(cell: Cell): Tariff {
  const found = typeof cell === "string" ? builtInTariff(cell) : undefined;
  if (found) return found;
  throw refuse(
    "tariff",
    cell,
    `Write ${listed(TARIFFS.map(({ id }) => id))}, or give a range that starts with "Tariff format".`,
  );
}
