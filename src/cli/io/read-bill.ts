import { buildBill } from "../../billing/bill";
import { Room } from "../../billing/room";
import type { Bill } from "../../billing/types";
import { noRemarks } from "../../tables/warning";
import type { Day } from "../../values/calendar";
import { collectGarbage, heapGb } from "./heap";
import { ratesFrom, settingsFrom, usageFrom } from "./read-files";
import { ratesFile, readTariff, tariffFile } from "./read-tariff";

export interface BillInputs {
  tariff: string;
  usage: readonly string[];
  settings?: string;
  rates?: string;
  strict?: boolean;
  threads?: number;
}

/** Reading this many, and then pricing them, each leave tens of megabytes behind. */
const MANY_GROUPS = 200_000;

export function billFiles({ tariff, usage, settings, rates }: BillInputs): (string | undefined)[] {
  return [tariffFile(tariff), ...usage, settings, ratesFile(rates)];
}

/** The usage is read last, so that a mistake in a small table is told at once. */
export async function readBill(inputs: BillInputs, billDate?: Day, ofFiles = noRemarks()): Promise<Bill> {
  const tariff = await readTariff(inputs.tariff);
  const settings = await settingsFrom(inputs.settings, ofFiles, billDate);
  const rates = await ratesFrom(inputs.rates, ofFiles);
  const { usage } = await usageFrom(inputs.usage, tariff, settings, inputs.threads);
  const isLarge = usage.groups.length > MANY_GROUPS;
  if (isLarge) collectGarbage();
  const bill = buildBill(tariff, usage, settings, rates, { room: new Room("bill", heapGb()) });
  if (isLarge) collectGarbage();
  return {
    ...bill,
    warnings: [...ofFiles.warnings, ...bill.warnings],
    assumptions: [...ofFiles.assumptions, ...bill.assumptions],
  };
}
