import { cite } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { PiuOrder } from "../tariffs/schema/usage";
import { Decimal } from "../values/decimal";
import { badInput, notAvailable } from "../values/errors";
import type { Explained, Step } from "../values/explained";
import { percent } from "../values/text";

export type PiuTraffic = "originating" | "terminating" | "8YY" | "700" | "900";

interface PiuEvidence {
  reported: Partial<Record<PiuTraffic, Decimal | undefined>>;
  measured: Decimal | undefined;
}

/** A PIU, where it came from, and the step that says so. */
export interface ChosenPiu {
  value: Decimal;
  basis: "reported" | "measured" | "default";
  askedFor: PiuTraffic;
  /** Whose PIU it is: the traffic asked about, or originating when the tariff falls back on that. */
  traffic: PiuTraffic;
  step: Step;
}

const BASIS_WORDS = {
  reported: "as reported",
  measured: "as measured from the calls",
  default: "by the tariff's default",
};

/** Where a tariff has no rule for some traffic, the customer's report serves, and then the tariff's one default. */
export function orderFor({ piu = {} }: Tariff, traffic: PiuTraffic): PiuOrder {
  const { section, otherwise, reading } = piu;
  const isDirection = traffic === "originating" || traffic === "terminating";
  const own = isDirection ? piu[traffic] : traffic === "8YY" ? piu.tollFree : piu.special;
  if (own) return { section, otherwise, ...own };
  return { use: isDirection ? ["reported"] : ["reported", "originating"], otherwise, section, reading };
}

/** The first PIU that the tariff's order of sources yields, or `undefined` when none does and it has no default. */
export function choosePiu(tariff: Tariff, traffic: PiuTraffic, evidence: PiuEvidence): ChosenPiu | undefined {
  const order = orderFor(tariff, traffic);
  const chosen = (value: Decimal, basis: ChosenPiu["basis"], of = traffic, reading?: Step["reading"]): ChosenPiu => {
    const label = `PIU for ${traffic} traffic, ${of === traffic ? "" : `which takes the ${of} PIU `}${BASIS_WORDS[basis]}`;
    return {
      value,
      basis,
      askedFor: traffic,
      traffic: of,
      step: { label, value, section: cite(tariff, order.section), reading },
    };
  };
  for (const source of order.use) {
    const reported = evidence.reported[traffic];
    if (source === "reported" && reported) return chosen(reported, source);
    if (source === "measured" && evidence.measured) return chosen(evidence.measured, source);
    if (source === "originating" && traffic !== source) {
      const originating = choosePiu(tariff, source, evidence);
      if (originating) return chosen(originating.value, originating.basis, source, originating.step.reading);
    }
  }
  if (order.otherwise === undefined) return undefined;
  return chosen(new Decimal(order.otherwise), "default", traffic, order.reading);
}

/** Why `choosePiu` found nothing. */
export function noPiu(tariff: Tariff, traffic: PiuTraffic): string {
  return `${cite(tariff, orderFor(tariff, traffic).section)} has no default PIU for ${traffic} traffic`;
}

interface SplitTerms {
  piu: Decimal | undefined;
  tariff: Tariff | undefined;
  traffic: PiuTraffic;
  measured: Decimal | undefined;
}

function piuToSplitBy({ piu, tariff, traffic, measured }: SplitTerms): Pick<ChosenPiu, "value" | "step"> {
  if (piu)
    return {
      value: piu,
      step: { label: "PIU: as given", value: piu, section: tariff && cite(tariff, tariff.piu?.section) },
    };
  if (!tariff) throw badInput("piu is missing. Give a PIU such as 40%, or name a tariff to use its default.");
  const chosen = choosePiu(tariff, traffic, { reported: {}, measured });
  if (!chosen)
    throw notAvailable(`${noPiu(tariff, traffic)}. Give piu, or measuredPiu from calls of known jurisdiction.`);
  return chosen;
}

/** The interstate part of a quantity, then the rest. */
export function splitByPiu(quantity: Decimal, terms: SplitTerms): Explained<[Decimal, Decimal]> {
  const { value: piu, step } = piuToSplitBy(terms);
  const interstate = quantity.times(piu);
  const intrastate = quantity.minus(interstate);
  return {
    value: [interstate, intrastate],
    steps: () => [
      step,
      { label: `Interstate: ${quantity} × ${percent(piu)}`, value: interstate, section: step.section },
      { label: `Intrastate: ${quantity} − ${interstate}`, value: intrastate, section: step.section },
    ],
  };
}

/** The interstate share of time whose jurisdiction is known, rounded half up to a whole percent. */
export function measuredPiu(interstate: bigint, known: bigint): Decimal | undefined {
  return known === 0n ? undefined : new Decimal(interstate.toString()).div(known.toString()).toDecimalPlaces(2);
}
