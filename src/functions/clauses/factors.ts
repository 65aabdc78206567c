import { splitByPiu } from "../../rules/piu";
import { pvuFraction } from "../../rules/pvu";
import { oneOf, readAmount, readFactor, readFactorFraction } from "../../values/read";
import { DIRECTIONS } from "../../values/traffic";
import type { Answer, ChoiceArgument, FactorArgument, NumberArgument, TariffArgument } from "../kinds";
import { spill } from "../spill";
import { unlessZero } from "./readers";

const readDirection = unlessZero(oneOf(DIRECTIONS));

/**
 * The percent VoIP usage: customer + company × (1 − customer), unrounded.
 * @customfunction
 * @param customer The customer's factor, such as 40%. Write none if it was not reported.
 * @param company The billing carrier's own factor, such as 10%.
 * @param tariff A tariff's id or carrier, or your own tariff as a range. Needed with stateDefault, and for a tariff with a formula, a rounding or a PVU of its own.
 * @param stateDefault The state's default percentage. Under Conversent, two factors that both equal it give it.
 * @param direction originating or terminating, for a tariff that fixes the PVU of one direction.
 * @example PVU(0.4, 0.1) => 0.46
 * @example PVU("none", "10%") => 0.1
 */
export function PVU(
  customer: FactorArgument,
  company: FactorArgument,
  tariff?: TariffArgument,
  stateDefault?: FactorArgument,
  direction?: ChoiceArgument<"originating" | "terminating">,
): Answer<"factor"> {
  return spill("PVU", { customer, company, tariff, stateDefault, direction }, (inputs) =>
    pvuFraction(
      {
        customer: inputs.optional("customer", readFactorFraction),
        company: inputs.required("company", readFactorFraction),
        stateDefault: inputs.optional("stateDefault", readFactorFraction),
        direction: inputs.optional("direction", readDirection),
      },
      inputs.optionalTariff(),
    ),
  );
}

const readPiuTraffic = oneOf(["originating", "terminating", "8YY", "700", "900"]);

/**
 * Splits a quantity by the percent interstate usage into two cells: interstate, then intrastate.
 * @customfunction
 * @param quantity Minutes, queries or dollars to split.
 * @param piu The reported PIU, such as 37%. Write none if it was not reported, because Excel can read a blank cell as 0%.
 * @param tariff The tariff whose default applies when no PIU was reported.
 * @param traffic originating (the default), terminating, 8YY, 700 or 900.
 * @param measuredPiu The interstate share measured from calls, for tariffs whose default uses it.
 * @example PIUSPLIT(1000, 0.37) => [[370, 630]]
 * @example PIUSPLIT(1000, "none", "conversent-ri", "8YY") => [[1000, 0]]
 */
export function PIUSPLIT(
  quantity: NumberArgument,
  piu?: FactorArgument,
  tariff?: TariffArgument,
  traffic?: ChoiceArgument<"originating" | "terminating" | "8YY" | "700" | "900">,
  measuredPiu?: FactorArgument,
): Answer<"number"> {
  return spill(["Interstate", "Intrastate"], { quantity, piu, tariff, traffic, measuredPiu }, (inputs) =>
    splitByPiu(inputs.required("quantity", readAmount), {
      piu: inputs.optional("piu", readFactor),
      tariff: inputs.optionalTariff(),
      traffic: inputs.optional("traffic", readPiuTraffic) ?? "originating",
      measured: inputs.optional("measuredPiu", readFactor),
    }),
  );
}
