import { cite, citing } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { ONE, type Decimal } from "../values/decimal";
import type { Explained, Step } from "../values/explained";
import { percent } from "../values/text";

interface PvuFactors {
  customer: Decimal | undefined;
  company: Decimal;
  stateDefault?: Decimal | undefined;
}

/** The share of intrastate minutes that starts or ends in IP format, from the two carriers' factors. */
export function combinePvu({ customer, company, stateDefault }: PvuFactors, tariff?: Tariff): Explained<Decimal> {
  const section = tariff && cite(tariff, tariff.pvu.section);
  const result = (value: Decimal, step: Step) => ({ value, steps: [{ ...step, value }] });
  if (!customer)
    return result(company, { label: "PVU: the company's factor, since the customer reported none", section });

  if (tariff?.pvu.stateDefault && stateDefault?.eq(customer) && stateDefault.eq(company)) {
    return result(stateDefault, {
      label: "PVU: the state's default, which both factors equal",
      ...citing(tariff, tariff.pvu.stateDefault),
    });
  }
  const rest = ONE.minus(customer);
  const added = company.times(rest);
  const value = customer.plus(added);
  return {
    value,
    steps: [
      {
        label: `Company's factor on what the customer's leaves: ${percent(company)} × ${percent(rest)}`,
        value: added,
        section,
      },
      { label: `PVU: ${percent(customer)} + ${percent(added)}`, value, section },
    ],
  };
}
