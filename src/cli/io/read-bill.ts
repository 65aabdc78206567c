import { buildBill } from "../../billing/bill";
import type { Bill } from "../../billing/types";
import type { Day } from "../../values/calendar";
import { ratesFrom, settingsFrom, usageFrom } from "./read-files";
import { readTariff, tariffFile } from "./read-tariff";

export interface BillInputs {
  tariff: string;
  usage: string;
  settings?: string;
  rates?: string;
}

export function billFiles({ tariff, usage, settings, rates }: BillInputs): (string | undefined)[] {
  return [tariffFile(tariff), usage, settings, rates];
}

/** The usage is read last, so that a mistake in a small table is told at once. */
export async function readBill(inputs: BillInputs, billDate?: Day): Promise<Bill> {
  const tariff = await readTariff(inputs.tariff);
  const settings = await settingsFrom(inputs.settings, billDate);
  const rates = await ratesFrom(inputs.rates);
  return buildBill(tariff, await usageFrom(inputs.usage, tariff, settings), settings, rates);
}
