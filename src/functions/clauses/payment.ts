import { disputeBy, dueDate } from "../../rules/bill-dates";
import { lateFeeFraction } from "../../rules/late-fee";
import { ACCOUNT_STATUSES } from "../../tariffs/schema/late-fee";
import { oneOf, readAmountFraction, readDay } from "../../values/read";
import type { Answer, ChoiceArgument, DateArgument, MoneyArgument, TariffArgument } from "../kinds";
import { spill } from "../spill";
import { unlessZero } from "./readers";

/**
 * The last day on which payment of a bill is on time.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param billDate The date of the bill. For Spectrotel, the date it was mailed.
 * @example DUEDATE("conversent-ri", "2023-05-01") => 45077
 */
export function DUEDATE(tariff: TariffArgument, billDate: DateArgument): Answer<"date"> {
  return spill("Due date", { tariff, billDate }, (inputs) =>
    dueDate(inputs.revisedTariff(), inputs.required("billDate", readDay)),
  );
}

/**
 * The last day to dispute a bill. To withhold payment, a Conversent customer must dispute by the due date.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param billDate The date of the bill.
 * @example DISPUTEBY("broadview-de", "2024-02-05") => 45362
 */
export function DISPUTEBY(tariff: TariffArgument, billDate: DateArgument): Answer<"date"> {
  return spill("Dispute by", { tariff, billDate }, (inputs) =>
    disputeBy(inputs.revisedTariff(), inputs.required("billDate", readDay)),
  );
}

const readStatus = unlessZero(oneOf(ACCOUNT_STATUSES));

/**
 * The fee for paying a bill after its due date, to the cent.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param unpaid The sum that was not paid by the due date.
 * @param billDate The date of the bill. For Spectrotel, the date it was mailed.
 * @param paidDate The date that payment was received. Payment on the due date is on time.
 * @param localTaxes The part of unpaid that is local tax. Spectrotel charges no fee on it.
 * @param status disputed, government (a state agency that the filing names) or final. Where the tariff does not exempt a disputed sum, the fee is what is owed if the dispute is lost.
 * @example LATEFEE("xo-ma", 1000, "2023-01-01", "2023-03-01") => 15
 * @example LATEFEE("spectrotel-va", 1000, "2023-01-01", "2023-03-01", 60) => 14.1
 */
export function LATEFEE(
  tariff: TariffArgument,
  unpaid: MoneyArgument,
  billDate: DateArgument,
  paidDate: DateArgument,
  localTaxes?: MoneyArgument,
  status?: ChoiceArgument<"disputed" | "government" | "final">,
): Answer<"money"> {
  return spill("Late fee", { tariff, unpaid, billDate, paidDate, localTaxes, status }, (inputs) =>
    lateFeeFraction(inputs.revisedTariff(), {
      unpaid: inputs.required("unpaid", readAmountFraction),
      billDate: inputs.required("billDate", readDay),
      paidDate: inputs.required("paidDate", readDay),
      localTaxes: inputs.optional("localTaxes", readAmountFraction),
      status: inputs.optional("status", readStatus),
    }),
  );
}
