import type { Tariff } from "../tariffs/schema";
import type { Decimal } from "../values/decimal";
import type { Explained } from "../values/explained";
import { dollars } from "../values/text";
import { addedUp, addition, type Addend } from "./added-up";
import { filed } from "./filed";

function monthsOf(months: Decimal | string, what: string, monthly: Decimal): Addend {
  return {
    amount: monthly.times(months),
    step: () => ({ label: `${months} × ${dollars(monthly)} of monthly ${what}` }),
  };
}

interface DepositBasis {
  monthlyCharge: Decimal;
  minimumMonths?: Decimal | undefined;
  terminationCharge?: Decimal | undefined;
}

export function largestDeposit(tariff: Tariff, basis: DepositBasis): Explained<Decimal> {
  const rule = filed(tariff, tariff.deposit, "deposits");
  const longer = rule.longerMinimum && basis.minimumMonths?.gt(1) ? basis.minimumMonths : undefined;
  return addedUp(tariff, rule, "Largest deposit", [
    monthsOf(longer ?? rule.months, longer ? `${rule.of}, for the minimum period` : rule.of, basis.monthlyCharge),
    ...addition("the termination charge", basis.terminationCharge, longer !== undefined),
  ]);
}

interface AdvanceBasis {
  monthlyCharge: Decimal;
  oneTime?: Decimal | undefined;
  construction?: Decimal | undefined;
}

export function largestAdvance(tariff: Tariff, basis: AdvanceBasis): Explained<Decimal> {
  const rule = filed(tariff, tariff.advance, "advance payments");
  return addedUp(tariff, rule, "Largest advance payment", [
    monthsOf(rule.months, rule.of, basis.monthlyCharge),
    ...addition("one-time charges", basis.oneTime, rule.addsOneTime),
    ...addition("special construction", basis.construction, rule.addsConstruction),
  ]);
}
