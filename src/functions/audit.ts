import { auditInvoice } from "../audit/audit";
import { auditRows, auditSteps } from "../audit/rows";
import { readCarrierInvoice } from "../tables/carrier-invoice";
import { optional, readCount, readDay } from "../values/read";
import { requiredTable, singleCell, singleTariff } from "./arguments";
import { ratesArgument, settingsArgument, usageArgument } from "./bill-inputs";
import type { Answer, DateArgument, TableArgument, TariffArgument } from "./kinds";

/**
 * Checks a carrier's invoice against the recomputed bill, and gives each difference with its dollars and its reason.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param invoice The invoice's lines with their header row: Element and Amount at least, and Quantity and Rate if it has them.
 * @param usage Your own record of the calls, or their totals, with its header row.
 * @param settings The settings table, with the factors that you reported.
 * @param rates Your own rates. Without them, lines that the filing does not price are unverified.
 * @param billDate The invoice's date, which chooses the factors and sets the last day to dispute. Without it, the Bill date in the settings.
 */
export function AUDIT(
  tariff: TariffArgument,
  invoice: TableArgument,
  usage: TableArgument,
  settings?: TableArgument,
  rates?: TableArgument,
  billDate?: DateArgument,
): Answer<"table"> {
  const chosen = singleTariff(tariff);
  const day = optional(readDay, "billDate", singleCell("billDate", billDate) || null);
  const terms = settingsArgument(settings, day);
  const audit = auditInvoice({
    tariff: chosen,
    invoice: readCarrierInvoice(requiredTable("invoice", invoice), terms.reading),
    settings: terms,
    rates: ratesArgument(rates),
    usage: usageArgument(chosen, usage, terms),
  });
  return { cells: auditRows(audit), steps: (line = null) => auditSteps(audit, optional(readCount, "line", line)) };
}
