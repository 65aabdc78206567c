import { readRates, type UserRates } from "../tables/rates";
import { readSettings, type Settings } from "../tables/settings";
import { interstateRates } from "../tables/tariff-rates";
import { OPENING_ROWS } from "../tables/usage/limits";
import { readUsage } from "../tables/usage/read";
import type { Usage } from "../tables/usage";
import type { Tariff } from "../tariffs/schema";
import { buildBill } from "../billing/bill";
import type { Room } from "../billing/room";
import type { Bill } from "../billing/types";
import type { Day } from "../values/calendar";
import type { Grid } from "../values/cell";
import { isRange, optionalTable, requiredTable, singleTariff } from "./arguments";
import type { Argument } from "./kinds";

export function settingsArgument(settings: Argument, billDate?: Day): Settings {
  return readSettings(optionalTable("settings", settings), billDate);
}

export function ratesArgument(rates: Argument): UserRates {
  const isTariff = !isRange(rates) && typeof rates === "object" && rates !== null;
  return readRates(isTariff ? interstateRates(singleTariff(rates)) : optionalTable("rates", rates));
}

export function usageArgument(tariff: Tariff, usage: Argument, settings: Settings): Usage {
  // A pass over a million rows just to check their shape would add a tenth to the bill. The reader checks the rest.
  const opensWell = isRange(usage) && optionalTable("usage", usage.slice(0, OPENING_ROWS)) !== undefined;
  return readUsage(opensWell ? (usage as Grid) : requiredTable("usage", usage), tariff, settings.reading);
}

export function billFrom(tariff: Tariff, usage: Argument, settings: Settings, rates: UserRates, room?: Room): Bill {
  return buildBill(tariff, usageArgument(tariff, usage, settings), settings, rates, { room });
}
