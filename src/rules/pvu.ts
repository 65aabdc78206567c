import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import { asDecimal, type Explained, type Step } from "../values/explained";
import { Fraction } from "../values/fraction";
import { percent } from "../values/text";
import type { Direction } from "../values/traffic";

interface PvuFactors<Figure> {
  customer: Figure | undefined;
  company: Figure;
  stateDefault?: Figure | undefined;
  /** Needed only where the filing fixes the PVU of one direction, or of each at another figure. */
  direction?: Direction | undefined;
}

const NOTHING_REPORTED = {
  chosen: "Where the PVU is the customer's factor less the company's share of it, no report gives a PVU of 0%.",
  other: "The company's factor could stand in, as it does under the usual formula.",
};

const { ZERO, ONE } = Fraction;

const shown = (factor: Fraction) => percent(factor.toDecimal());

const result = (value: Fraction, step: () => Step) => ({
  value,
  steps: () => [{ ...step(), value: value.toDecimal() }],
});

/** The PVU that the filing itself sets for a direction, if it does. */
export function fixedPvu(
  tariff: Tariff | undefined,
  direction: Direction | undefined,
): Explained<Fraction> | undefined {
  if (!tariff?.pvu?.fixed) return undefined;
  const { fixed, directions, section } = tariff.pvu;
  const figures = new Set((direction ? [direction] : directions).map((one) => fixed[one]));
  if (figures.size > 1) {
    throw badInput(
      `direction is missing, and ${cite(tariff, fixed.section ?? section)} sets the PVU by direction. Write originating or terminating.`,
    );
  }
  const [figure] = figures;
  if (figure === undefined) return undefined;
  return result(Fraction.of(new Decimal(figure)), () => ({
    label: "PVU: fixed by the filing",
    ...citing(tariff, { section, ...fixed }),
  }));
}

function byFormula({ customer, company, stateDefault }: PvuFactors<Fraction>, tariff?: Tariff): Explained<Fraction> {
  const section = tariff?.pvu && cite(tariff, tariff.pvu.section);
  const isLess = tariff?.pvu?.formula === "customer less company";
  if (!customer) {
    return isLess
      ? result(ZERO, () => ({ label: "PVU: the customer reported none", section, reading: NOTHING_REPORTED }))
      : result(company, () => ({ label: "PVU: the company's factor, since the customer reported none", section }));
  }
  if (tariff?.pvu?.stateDefault && stateDefault?.eq(customer) && stateDefault.eq(company)) {
    return result(stateDefault, () => ({
      label: "PVU: the state's default, which both factors equal",
      ...citing(tariff, tariff.pvu?.stateDefault),
    }));
  }
  if (isLess) {
    return result(customer.times(ONE.minus(company)), () => ({
      label: `PVU: ${shown(customer)} × (100% − ${shown(company)})`,
      section,
    }));
  }
  const rest = ONE.minus(customer);
  const added = company.times(rest);
  const value = customer.plus(added);
  return {
    value,
    steps: () => [
      {
        label: `Company's factor on what the customer's leaves: ${shown(company)} × ${shown(rest)}`,
        value: added.toDecimal(),
        section,
      },
      { label: `PVU: ${shown(customer)} + ${shown(added)}`, value: value.toDecimal(), section },
    ],
  };
}

/** The share of intrastate minutes that starts or ends in IP format, from the two carriers' factors. */
export function pvuFraction(factors: PvuFactors<Fraction>, tariff?: Tariff): Explained<Fraction> {
  const fixed = fixedPvu(tariff, factors.direction);
  if (fixed) return fixed;
  const exact = byFormula(factors, tariff);
  if (!tariff?.pvu?.wholePercent) return exact;
  const section = cite(tariff, tariff.pvu.section);
  const { value, steps } = result(exact.value.rounded(2), () => ({
    label: "Rounded half up to a whole percent",
    section,
  }));
  return { value, steps: () => [...exact.steps(), ...steps()] };
}

/** The same, in decimals. */
export function combinePvu(
  { customer, company, stateDefault, direction }: PvuFactors<Decimal>,
  tariff?: Tariff,
): Explained<Decimal> {
  const factors = {
    customer: customer && Fraction.of(customer),
    company: Fraction.of(company),
    stateDefault: stateDefault && Fraction.of(stateDefault),
    direction,
  };
  return asDecimal(pvuFraction(factors, tariff));
}
