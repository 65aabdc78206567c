import fc from "fast-check";
import { TARIFF } from "../../src/functions";
import { findTariff } from "../../src/tariffs/catalogue";

export const IDS = ["broadview-de", "mettel-ny", "spectrotel-va", "conversent-ri", "xo-ma"];

/** Excel's serial for a date, worked out apart from the product. */
export const serial = (iso) => (Date.parse(iso) - Date.parse("1899-12-30")) / 86_400_000;

export const error = (code, words = "") => expect.objectContaining({ code, message: expect.stringContaining(words) });

/** A built-in tariff as a tariff file, after `change` has altered it. */
export function altered(id, change) {
  const tariff = JSON.parse(JSON.stringify(findTariff(id)));
  change(tariff);
  return tariff;
}

/** The rows of a spilled table, keyed by its header. */
export const records = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));

export const explained = (name, ...args) => records(TARIFF.EXPLAIN(name, ...args));

export const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 20230701, numRuns: 200 });
