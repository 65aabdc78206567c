import type { PiuTraffic } from "../rules/piu";
import { combinePvu, fixedPvu } from "../rules/pvu";
import type { Setting, SettingName, Settings, SettingValues } from "../tables/settings";
import { cite } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { isoDate, type Day } from "../values/calendar";
import { nameKey } from "../values/cell";
import { ZERO, type Decimal } from "../values/decimal";
import { asDecimal, type Explained, type Step } from "../values/explained";
import { refuse } from "../values/read";
import { listed } from "../values/text";
import type { Direction, Route } from "../values/traffic";

interface Pvu extends Explained<Decimal> {
  /** The factors that the settings lack. */
  unreported: string[];
}

/** The one set of factors and settings that serves a customer's whole bill at one end office. */
export interface Terms {
  /** The date on which they are in force. */
  day: Day;
  hasBillDate: boolean;
  reportedPiu: Partial<Record<PiuTraffic, Setting<Decimal>>>;
  pvu: Record<Direction, Pvu>;
  takesCeiling: boolean;
  territory: string | undefined;
  route: Route | undefined;
  miles: Decimal | undefined;
  /** The billing carrier's share of the miles at a meet point. */
  billingPercentage: Setting<Decimal> | undefined;
}

/** `settings row 4, from 2023-05-16`. */
export function settingPlace({ row, from }: Setting<unknown>): string {
  return `settings row ${row}${from === undefined ? "" : `, from ${isoDate(from)}`}`;
}

function checkedTerritory({ usage }: Tariff, setting: Setting<string> | undefined): string | undefined {
  if (!setting || !usage.territories?.length) return setting?.value;
  const found = usage.territories.find((name) => nameKey(name) === nameKey(setting.value));
  if (!found)
    throw refuse(`Settings row ${setting.row}: Territory`, setting.value, `Write ${listed(usage.territories)}.`);
  return found;
}

type Get = <Name extends SettingName>(name: Name) => Setting<SettingValues[Name]> | undefined;

function pvuFor(tariff: Tariff, get: Get, direction: Direction): Pvu {
  const fixed = fixedPvu(tariff, direction);
  if (fixed) return { ...asDecimal(fixed), unreported: [] };
  const [customer, company] = (["PVU customer", "PVU company"] as const).map((general) => {
    const directed = `${general} ${direction}` as const;
    const [both, own] = [get(general), tariff.pvu?.eachDirection ? get(directed) : undefined];
    // A customer's own row wins over one for all customers, as elsewhere.
    return own && (own.customer || !both?.customer) ? { name: directed, factor: own } : { name: general, factor: both };
  });
  const { value, steps } = combinePvu(
    {
      customer: customer?.factor?.value,
      company: company?.factor?.value ?? ZERO,
      stateDefault: get("PVU state default")?.value,
      direction,
    },
    tariff,
  );
  const section = cite(tariff, tariff.pvu?.section);
  const parties = [customer, company].flatMap((party) => party ?? []);
  const reports = () =>
    parties.map(({ name, factor }): Step =>
      factor
        ? { label: `${name} (${settingPlace(factor)})`, value: factor.value, section }
        : { label: name, value: "not reported", section },
    );
  return {
    value,
    steps: () => [...reports(), ...steps()],
    unreported: parties.flatMap(({ name, factor }) => (factor ? [] : name)),
  };
}

/** The filings change factors on a bill date and do not prorate them, so one date chooses them all. */
export function termsFor(
  tariff: Tariff,
  settings: Settings,
  customer: string,
  lastUsageDay: Day,
  endOffice = "",
): Terms {
  const billDate = settings.billDateFor(customer);
  const day = billDate ?? lastUsageDay;
  const get: Get = (name) => settings.inForce(name, customer, day, endOffice);
  const originating = pvuFor(tariff, get, "originating");
  const isOnePvu = !tariff.pvu?.eachDirection && !tariff.pvu?.fixed;

  return {
    day,
    hasBillDate: billDate !== undefined,
    reportedPiu: { originating: get("PIU originating"), terminating: get("PIU terminating"), "8YY": get("PIU 8YY") },
    pvu: { originating, terminating: isOnePvu ? originating : pvuFor(tariff, get, "terminating") },
    takesCeiling: get("Missing rates")?.value === "ceiling",
    territory: checkedTerritory(tariff, get("Territory")),
    route: get("Route")?.value,
    miles: get("Miles")?.value,
    billingPercentage: get("Billing percentage"),
  };
}
