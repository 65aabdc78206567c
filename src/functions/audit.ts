import { auditInvoice } from "../audit/audit";
import { auditRows, auditSteps } from "../audit/rows";
import { CIRCUITS_TABLE, readCharges } from "../books/tables/charges";
import { readCarrierInvoice } from "../tables/carrier-invoice";
import { readInvoicesPaid } from "../tables/invoices-paid";
import { optional, readCount, readDay } from "../values/read";
import { optionalTable, requiredTable, singleCell, singleTariff } from "./arguments";
import { ratesArgument, settingsArgument, usageArgument } from "./bill-inputs";
import type { Answer, DateArgument, TableArgument, TariffArgument } from "./kinds";

/**
 * Checks a carrier's invoice against the recomputed bill, and gives each difference with its dollars and its reason.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param invoice The invoice as the carrier lays it out, with its header row: a description and an amount at least.
 * @param usage Your own record of the calls, or their totals, with its header row.
 * @param settings The settings table, with the factors that you reported.
 * @param rates Your own rates. Without them, lines that the filing does not price are unverified.
 * @param billDate The invoice's date, which chooses the factors and sets the last day to dispute. Without it, the Bill date in the settings, or the date on the invoice.
 * @param circuits What you have in service: Item, Quantity, and any Circuit, Miles, Rate, PIU, Start and End. Without it, monthly charges are checked against their rates alone.
 * @param payments When you paid the earlier invoices: Bill date, Amount, Received. Without it, a late fee is unverified.
 */
export function AUDIT(
  tariff: TariffArgument,
  invoice: TableArgument,
  usage: TableArgument,
  settings?: TableArgument,
  rates?: TableArgument,
  billDate?: DateArgument,
  circuits?: TableArgument,
  payments?: TableArgument,
): Answer<"table"> {
  const chosen = singleTariff(tariff);
  const day = optional(readDay, "billDate", singleCell("billDate", billDate) || null);
  const terms = settingsArgument(settings, day);
  const [inService, paid] = [optionalTable("circuits", circuits), optionalTable("payments", payments)];
  const audit = auditInvoice({
    tariff: chosen,
    invoice: readCarrierInvoice(requiredTable("invoice", invoice), terms.reading),
    settings: terms,
    rates: ratesArgument(rates),
    circuits: inService && readCharges(inService, CIRCUITS_TABLE),
    payments: paid && readInvoicesPaid(paid),
    usage: usageArgument(chosen, usage, terms),
  });
  return { cells: auditRows(audit), steps: (line = null) => auditSteps(audit, optional(readCount, "line", line)) };
}
