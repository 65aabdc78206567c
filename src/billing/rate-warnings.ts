// The doubts that show when a bill's prices are held against the federal ceilings.
import { categoryOf } from "../rules/category";
import { ceilingFor, holdToCeiling } from "../rules/federal-ceiling";
import type { UserRate } from "../tables/rates";
import type { Settings } from "../tables/settings";
import { noRemarks, remedy, warning, type Remarks, type Warning } from "../tables/warning";
import type { Tariff } from "../tariffs/schema";
import { quote } from "../values/cell";
import { sum, type Decimal } from "../values/decimal";
import { counted, dollars, listed } from "../values/text";
import type { Grounds } from "./grounds";
import { totalOf } from "./line";
import { isAtCeiling, lacksPrice } from "./line-status";
import { callOf, type Part } from "./parts";
import { perUnitOfMeasure, type Price } from "./pricing/price";
import { tariffWarnings } from "./tariff-warnings";
import type { BillLine } from "./types";

interface Above {
  text: string;
  /**
   * True for a rate that is plainly meant for the capped traffic, by its element or its conditions. A rate for
   * transport, or of no known kind, that takes in all traffic may be for another carrier's tandem, which has no ceiling.
   */
  isPlain: boolean;
}

const mayBeTransport = (rate: Pick<Price, "element" | "per">) => (categoryOf(rate) ?? "transport") === "transport";

const isMeantForIt = (own: UserRate) =>
  own.direction === "terminating" || own.traffic === "8YY" || !mayBeTransport(own);

function ratesAbove(tariff: Tariff, part: Part): Above[] {
  const call = callOf(part);
  const prices = part.beside.filter((price) => call.route !== "direct" || !mayBeTransport(price));
  const own = prices.flatMap(({ own, rate }) => (own && rate?.gt(0) ? { ...own, value: rate } : []));
  const above = (rate: Decimal, words: string, rule: string) => `above $${rate}, ${words} (${rule})`;
  const single = own.flatMap((one) => {
    const { element, per, row, filedIn = `row ${row}`, value } = one;
    // Whatever an element pays for, it cannot be more than the ceiling for all of them.
    const held = holdToCeiling(tariff, { category: categoryOf(one) ?? "composite", per, value }, call);
    if (held?.verdict !== "above") return [];
    const { rate, words, rule } = held.ceiling;
    return {
      text: `${quote(element)} in ${filedIn} is $${value} per ${per}, ${above(rate, words, rule)}`,
      isPlain: isMeantForIt(one),
    };
  });
  const ceiling = single.length === 0 && own.length > 0 && ceilingFor(tariff, call);
  const together = sum(prices.flatMap((price) => perUnitOfMeasure(price, undefined) ?? []));
  if (!ceiling || together.lte(ceiling.rate)) return single;
  const rows = `${own.length > 1 ? "rows" : "row"} ${listed(
    own.map(({ row }) => String(row)),
    "and",
  )}`;
  const text = `with ${rows}, the rates come to $${together}, ${above(ceiling.rate, ceiling.words, ceiling.rule)}`;
  return [{ text, isPlain: own.some(isMeantForIt) }];
}

const MOST_NAMED = 5;

function doubtHighRates(tariff: Tariff, parts: Part[]): Remarks {
  const all = parts.flatMap((part) => ratesAbove(tariff, part));
  const sentence = (isPlain: boolean) => {
    const texts = [...new Set(all.flatMap((one) => (one.isPlain === isPlain ? one.text : [])))];
    const more = texts.length > MOST_NAMED ? `; and ${texts.length - MOST_NAMED} more` : "";
    return texts.length > 0
      ? [`Your rates are billed as given, but ${texts.slice(0, MOST_NAMED).join("; ")}${more}.`]
      : [];
  };
  const keep = remedy("keep them, as under a contract", { "Rates above ceiling": "keep" });
  return {
    warnings: sentence(true).map((text) =>
      warning("ceiling", `${text} Check the rate, its dates and the traffic that it is for.`, keep),
    ),
    assumptions: sentence(false).map(
      (text) => `${text} If a rate is not meant for that traffic, give it a Direction and a Traffic.`,
    ),
  };
}

function upperBound(lines: readonly BillLine[], isEarly: boolean): Warning[] {
  const capped = lines.filter(isAtCeiling);
  if (capped.length === 0) return [];
  const amount = dollars(totalOf(capped));
  const early = isEarly
    ? " A carrier may keep its earlier rate for some days after a July 1 cut, which this leaves out."
    : "";
  const problem = `${lines.some(lacksPrice) ? "Once every line has a price, the" : "The"} total is an upper bound: ${counted(capped.length, "line")}, of ${amount} in all, ${capped.length === 1 ? "is" : "are"} priced at the federal ceiling, and the carrier's own rates may be lower.${early} Add those rates to bill exactly.`;
  return [warning("upper bound", problem)];
}

export function rateRemarks(tariff: Tariff, settings: Settings, lines: readonly BillLine[], grounds: Grounds): Remarks {
  const parts = [...grounds.latest.values()];
  const high =
    settings.inForce("Rates above ceiling", "")?.value === "keep" ? noRemarks() : doubtHighRates(tariff, parts);
  return {
    warnings: [
      ...upperBound(lines, grounds.hasEarlyCeiling),
      ...high.warnings,
      ...tariffWarnings(tariff, settings, parts),
    ],
    assumptions: high.assumptions,
  };
}
