import { citing } from "../tariffs/cite";
import { revisionSteps } from "../tariffs/revisions";
import { isoDate } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import type { Step } from "../values/explained";
import { sentenceCase } from "../values/format";
import { counted, listed, percent } from "../values/text";
import { measureOf, TICKS_PER_MINUTE } from "../values/traffic";
import { pluralUnit } from "./figure-text";
import type { Workings } from "./lines";
import { asMinutes } from "./measure";
import { baseOf, interstateShare, shareOf, type Office, type Part } from "./parts";
import { settingPlace } from "./terms";
import type { BillLine, RoundUp } from "./types";

/** Names a line in a few words. */
export function lineTitle(
  line: Pick<BillLine, "customer" | "endOffice" | "element"> &
    Record<"direction" | "traffic" | "jurisdiction", string | undefined>,
): string {
  const kind = [line.direction, line.traffic, line.jurisdiction].filter(Boolean).join(" ");
  return [line.customer, line.endOffice, kind, line.element].filter(Boolean).join(", ");
}

function factorSteps({ revised, terms, measured, splittable }: Office, parts: Part[]): Step[] {
  const steps: Step[] = [];
  const split = parts.find(({ piu }) => piu);
  if (split?.piu) {
    const { basis, step, traffic } = split.piu;
    const report = basis === "reported" ? terms.reportedPiu[traffic] : undefined;
    steps.push(...revisionSteps(revised, "piu", split.bucket.rateDay));
    if (basis === "measured") steps.push(...(measured?.steps() ?? []));
    steps.push(report ? { ...step, label: `${step.label} (${settingPlace(report)})` } : step);
  }
  if (parts.some((part) => part.splittable)) steps.push(...(splittable?.steps() ?? []));
  const voip = parts.find(({ pvu }) => pvu);
  if (voip)
    steps.push(...revisionSteps(revised, "pvu", voip.bucket.rateDay), ...terms.pvu[voip.bucket.direction].steps());
  return steps;
}

/** A share that is cut short, such as a third, is shown to this many places. */
const shown = (figure: Decimal) => figure.toDecimalPlaces(12);

function partSteps(part: Part): Step[] {
  const { office, bucket, jurisdiction, price, piu, splittable, pvu, miles, share } = part;
  const base = baseOf(part).toDecimal();
  const { tariff, terms } = office;
  const measure = measureOf(price.per);
  const amount = measure === "minutes" ? asMinutes(bucket.ticks) : base;
  const tidy = splittable ? shown : (figure: Decimal) => figure;
  const dates =
    bucket.day === bucket.lastDay ? isoDate(bucket.day) : `${isoDate(bucket.day)} to ${isoDate(bucket.lastDay)}`;
  const kind = [
    bucket.jurisdiction === "unknown" ? "of unknown jurisdiction" : bucket.jurisdiction,
    bucket.territory,
    bucket.route,
  ].filter(Boolean);
  const steps: Step[] = [
    {
      label: `${sentenceCase(measure)} in ${counted(bucket.rows, "row")}, ${dates}, ${kind.join(", ")}`,
      value: amount,
    },
  ];
  if (piu ?? splittable) {
    const fraction = shareOf(jurisdiction, interstateShare(piu?.value, splittable), undefined);
    const by = listed(
      [piu && "the PIU", splittable && "the floor on unidentified minutes"].flatMap((one) => one ?? []),
      "and",
    );
    const side = jurisdiction === "interstate" ? "interstate" : "intrastate";
    steps.push({
      label: `× ${percent(tidy(fraction))}, the ${side} share by ${by}`,
      value: tidy(amount.times(fraction)),
      section: (splittable ? office.splittable?.steps()[0] : piu?.step)?.section,
    });
  }
  if (pvu) {
    const side = jurisdiction === "intrastate VoIP" ? "VoIP" : "non-VoIP";
    steps.push({
      label: `× ${percent(shareOf(jurisdiction, undefined, pvu))}, the ${side} share by the PVU`,
      value: tidy(amount.times(share)),
      ...citing(tariff, tariff.pvu),
    });
  }
  if (miles) {
    const meetPoint = terms.billingPercentage;
    const portion = meetPoint ? ` × ${percent(meetPoint.value)} billing percentage (${settingPlace(meetPoint)})` : "";
    steps.push({ label: `× ${miles} miles${portion}`, value: tidy(base.times(share).div(TICKS_PER_MINUTE)) });
  }
  return steps;
}

function roundUpSteps({ tariff }: Office, roundUp: RoundUp | undefined): Step[] {
  if (!roundUp || !tariff.usage.roundUp) return [];
  const source = citing(tariff, tariff.usage.roundUp);
  return [
    {
      label: "All the customer's minutes at this end office",
      value: asMinutes(roundUp.ticks),
      section: source.section,
    },
    { label: "Rounded up to a whole minute; this line grows in proportion", value: Number(roundUp.minutes), ...source },
  ];
}

/** Traces a line from its usage rows through the factors and the rate to its amount. */
export function lineSteps(line: BillLine, { counted: parts, roundUp, charge }: Workings): Step[] {
  const [{ office }] = parts;
  const { tariff } = office;
  const priceSteps = new Map(parts.flatMap(({ price }) => price.steps).map((step) => [step.label, step]));
  const amountSteps: Step[] = charge
    ? [
        { label: "Quantity × rate", value: charge.toDecimal() },
        {
          label: "Amount, rounded half up to the cent",
          value: line.amount,
          ...(tariff.usage.rounding && citing(tariff, tariff.usage.rounding)),
        },
      ]
    : [{ label: line.source }];
  return [
    ...[...new Set(parts.map((part) => part.office))].flatMap((under) => {
      const own = parts.filter((part) => part.office === under);
      return [...factorSteps(under, own), ...own.flatMap(partSteps)];
    }),
    ...roundUpSteps(office, roundUp),
    { label: `Quantity, in ${pluralUnit(line.unit)}`, value: line.quantity },
    ...[...priceSteps.values()].map((step) => ({
      ...step,
      label: step.label.charAt(0).toUpperCase() + step.label.slice(1),
    })),
    ...amountSteps,
  ];
}
