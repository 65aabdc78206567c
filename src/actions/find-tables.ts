import { isCarrierInvoiceTable, mayBeCarrierInvoice } from "../tables/carrier-invoice";
import { isRatesTable } from "../tables/rates";
import { isSettingsTable } from "../tables/settings";
import { isUsageTable } from "../tables/usage/read";
import { isTariffRange } from "../tariffs/range-form";
import type { Area } from "../values/address";
import type { Grid } from "../values/cell";
import { isFormula } from "../values/formula";
import { mentionsTariff } from "../workbook/formula/tokens";
import { loadWritten, writtenOn } from "../workbook/results/written";
import { listSources, type Source } from "../workbook/source";
import type { Workbook } from "../workbook/workbook";
import { isBooksTable } from "./books/places";

/** An invoice has the columns of a rates table, and may have those of usage, so it is tried first. */
const TESTS = { invoice: isCarrierInvoiceTable, usage: isUsageTable, settings: isSettingsTable, rates: isRatesTable };

export type TableKind = keyof typeof TESTS;
export type FoundTables = Record<TableKind, Source[]>;

/** A header is looked for in this corner of a table or sheet. */
const HEAD = { height: 50, width: 100 };

function kindOf(head: Grid): TableKind | undefined {
  if (isTariffRange(head)) return undefined;
  const kind = (Object.keys(TESTS) as TableKind[]).find((one) => TESTS[one](head));
  return kind ?? (mayBeCarrierInvoice(head) ? "invoice" : undefined);
}

async function hasTariffFormula(workbook: Workbook, area: Area): Promise<boolean> {
  return (await workbook.readEntries(area)).flat().some((entry) => isFormula(entry) && mentionsTariff(entry.formula));
}

/** The workbook's tables, and then its sheets that have no table, sorted by what their headers show them to be. The books' own are left out. */
export async function findTables(workbook: Workbook): Promise<FoundTables> {
  const found: FoundTables = { invoice: [], usage: [], settings: [], rates: [] };
  const sources = await listSources(workbook);
  const withTables = new Set(sources.flatMap(({ kind, area }) => (kind === "table" ? area.sheet : [])));
  const written = await loadWritten(workbook);
  for (const { area, ...source } of sources) {
    if (source.kind === "sheet" && (withTables.has(area.sheet) || writtenOn(written, area.sheet))) continue;
    if (source.kind === "table" && isBooksTable(source.name)) continue;
    const corner = { ...area, height: Math.min(area.height, HEAD.height), width: Math.min(area.width, HEAD.width) };
    const kind = kindOf(await workbook.readValues(corner));
    // A bill or a list of filed rates that TARIFF has spilled has the right headers, but is not the user's own.
    const mayBeResult = source.kind === "sheet" && (kind === "invoice" || kind === "rates");
    if (kind && !(mayBeResult && (await hasTariffFormula(workbook, corner)))) found[kind].push(source);
  }
  return found;
}
