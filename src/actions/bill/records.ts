import * as z from "zod/mini";
import { sourceKey, sourceSchema, type Source } from "../../workbook/source";
import { choiceKey, tariffChoiceSchema, type TariffChoice } from "../tariff-choice";

/** A bill that the pane wrote, and the tables that it reads. */
const billSchema = z.object({
  tariff: tariffChoiceSchema,
  usage: sourceSchema,
  settings: sourceSchema,
  rates: sourceSchema,
  /** The sheet of formulas, and the latest sheet of values. */
  sheet: z.optional(z.string()),
  values: z.optional(z.string()),
  /** True for the made-up month. */
  sample: z.optional(z.boolean()),
});
export type BillRecord = z.infer<typeof billSchema>;

/** The saved part `bills`, the latest last. */
export const billsSchema = z.array(billSchema);

const isFor = (bill: BillRecord, tariff: TariffChoice, usage: Source) =>
  choiceKey(bill.tariff) === choiceKey(tariff) && sourceKey(bill.usage) === sourceKey(usage);

/** Factors and rates belong to one tariff and one usage, so that the sample's never reach a real bill. */
export function findBill(bills: readonly BillRecord[], tariff: TariffChoice, usage: Source): BillRecord | undefined {
  return bills.findLast((bill) => isFor(bill, tariff, usage));
}

export function withBill(bills: readonly BillRecord[], bill: BillRecord): BillRecord[] {
  return [...bills.filter((other) => !isFor(other, bill.tariff, bill.usage)), bill];
}
