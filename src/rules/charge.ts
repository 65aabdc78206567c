import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import type { Charge } from "../tariffs/schema/charges";
import { isoDate, startOfMonth, type Day } from "../values/calendar";
import { Decimal, ONE, toCents, ZERO } from "../values/decimal";
import { badInput, notAvailable } from "../values/errors";
import type { Explained } from "../values/explained";
import { percent } from "../values/text";
import { DAYS_PER_MONTH, named } from "./filed";
import { daysCharged } from "./proration";
import { queryRate } from "./query-rate";

/** A filed charge, or one of the two that stand for whatever the copy does not file. Those have no section. */
export type ChargeItem = Omit<Charge, "section"> & { section?: string };

export interface Order {
  item: string;
  /** Without it, one. */
  quantity?: Decimal | undefined;
  miles?: Decimal | undefined;
  piu?: Decimal | undefined;
  /** Any day of the month that is billed. Without it, a whole month or the one-time charge is due. */
  month?: Day | undefined;
  start?: Day | undefined;
  end?: Day | undefined;
  /** Supplies a rate that is not filed, or replaces one that is. */
  rate?: Decimal | undefined;
  /** How many of the quantity are also billed the item's `notBeside` charge. */
  alsoBilled?: Decimal | undefined;
}

const OTHER_ITEMS: ChargeItem[] = [
  { name: "Other monthly charge", billed: "monthly", per: "item", rateIs: "your own monthly rate" },
  { name: "Other one-time charge", billed: "once", per: "item", rateIs: "your own rate" },
];

const WHOLE_UNITS = {
  chosen: "Each unit of distance begun is charged in full, as the industry does.",
  other: "The filing does not say to round, so the exact distance could be charged.",
};

export function chargeItems(tariff: Tariff): ChargeItem[] {
  return [...(tariff.charges ?? []), ...OTHER_ITEMS];
}

/** An item with what ties its steps to the filing. */
interface Pricing {
  tariff: Tariff;
  item: ChargeItem;
  order: Order;
  section: string | undefined;
}

function baseRate({ tariff, item, order, section }: Pricing): Explained<Decimal> {
  const result = (value: Decimal, label: string) => ({
    value,
    steps: () => [{ label, value, section, reading: item.reading }],
  });
  if (order.rate) return result(order.rate, `Your rate for each ${item.per}`);
  if (item.rate !== undefined) return result(new Decimal(item.rate), `${item.name}, for each ${item.per}`);
  if (item.queryFeature) {
    const day = order.start ?? order.month;
    if (day === undefined) throw badInput(`month is missing. ${item.name} has dated rates: give a date in the month.`);
    return queryRate(tariff, day, item.queryFeature);
  }
  throw notAvailable(
    `${item.name} has no filed rate${section ? ` (${section})` : ""}. Give rate: ${item.rateIs ?? "yours"}.`,
  );
}

function unitPrice(pricing: Pricing): Explained<Decimal> {
  const { item, order, section } = pricing;
  const base = baseRate(pricing);
  const value = base.value.times(item.share ?? 1);
  const steps = () => [
    ...base.steps(),
    ...(item.share ? [{ label: `${percent(new Decimal(item.share))} of that`, value, section }] : []),
  ];
  if (!item.mileage) return { value, steps };

  const { per, rate: mileageRate } = item.mileage;
  if (!order.miles)
    throw notAvailable(`${item.name} is charged by the ${per} (${section}). Give miles, as from MILES.`);
  const exact = order.miles.times(per === "mile" ? 1 : 4);
  const units = exact.ceil();
  const withMileage = value.plus(units.times(mileageRate));
  return {
    value: withMileage,
    steps: () => [
      ...steps(),
      { label: `Distance in ${per}s`, value: units, section, reading: exact.isInteger() ? undefined : WHOLE_UNITS },
      { label: `With mileage: ${value} + ${units} × ${mileageRate}`, value: withMileage, section },
    ],
  };
}

function chargedQuantity({ tariff, item, order: { quantity = ONE, alsoBilled } }: Pricing): Explained<Decimal> {
  const given = { label: "Quantity", value: quantity };
  if (!item.notBeside) return { value: quantity, steps: () => [given] };
  const { name, section } = item.notBeside;
  const value = quantity.minus(Decimal.min(alsoBilled ?? 0, quantity));
  return {
    value,
    steps: () => [given, { label: `Quantity not also billed for ${name}`, value, section: cite(tariff, section) }],
  };
}

function intrastateShare({ tariff, item, order: { piu }, section }: Pricing): Explained<Decimal> {
  if (!piu) return { value: ONE, steps: () => [] };
  if (section && !item.piuSection) {
    return {
      value: ONE,
      steps: () => [{ label: "The filing does not split this charge, so the PIU is not used", section }],
    };
  }
  const value = ONE.minus(piu);
  return {
    value,
    steps: () => [
      {
        label: `Intrastate share at a PIU of ${percent(piu)}; the rest falls under the federal tariff`,
        value,
        section: item.piuSection && cite(tariff, item.piuSection),
      },
    ],
  };
}

/** In thirtieths, so that the division comes last. */
function partDue({ tariff, item, order: { month, start, end } }: Pricing): Explained<number> {
  const whole = { value: DAYS_PER_MONTH, steps: () => [] };
  if (item.billed === "monthly") {
    if (month !== undefined) return daysCharged(tariff, { month, start, end });
    if (start === undefined && end === undefined) return whole;
    throw badInput("month is missing. With start or end, give any date in the month to bill.");
  }
  if (month === undefined || start === undefined || startOfMonth(start) === startOfMonth(month)) return whole;
  return {
    value: 0,
    steps: () => [{ label: `A one-time charge of ${isoDate(start)} falls in another month`, value: 0 }],
  };
}

/** What a charge is the product of. `days` are thirtieths. */
type ChargeFactors = Record<"price" | "quantity" | "intrastate", Decimal> & { days: number };

/** One recurring, one-time or ancillary charge, rounded once to the cent. */
export function charge(tariff: Tariff, order: Order): Explained<Decimal> & { factors?: ChargeFactors } {
  const item = named(tariff, { entriesOf: chargeItems, argument: "item", lister: "CHARGES" }, order.item);
  const pricing = { tariff, item, order, section: item.section && cite(tariff, item.section) };
  const part = partDue(pricing);
  if (part.value === 0) return { value: ZERO, steps: part.steps };

  const factors = [unitPrice(pricing), chargedQuantity(pricing), intrastateShare(pricing)] as const;
  const whole = factors.reduce((product, { value }) => product.times(value), ONE);
  const value = toCents(whole.times(part.value).div(DAYS_PER_MONTH));
  const [{ value: price }, { value: quantity }, { value: intrastate }] = factors;
  const total = () => {
    const terms = factors.filter((factor, at) => at < 2 || !factor.value.eq(1)).map((factor) => String(factor.value));
    if (part.value !== DAYS_PER_MONTH) terms.push(`${part.value} / ${DAYS_PER_MONTH}`);
    const rounding = tariff.usage.rounding ? citing(tariff, tariff.usage.rounding) : {};
    return { label: `Charge: ${terms.join(" × ")}, to the cent`, value, ...rounding };
  };
  return {
    value,
    steps: () => [...factors.flatMap(({ steps }) => steps()), ...part.steps(), total()],
    factors: { price, quantity, intrastate, days: part.value },
  };
}

/** The day whose rules price a charge: the first of its service in that month. */
export function firstDayCharged(month: Day | undefined, start: Day | undefined): Day | undefined {
  return month === undefined ? start : Math.max(startOfMonth(month), start ?? 0);
}
