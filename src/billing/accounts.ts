// A bill's usage by customer and end office, each with all that is needed to price it.
import type { Settings } from "../tables/settings";
import type { UsageGroup } from "../tables/usage";
import { tariffOn } from "../tariffs/revisions";
import type { Tariff } from "../tariffs/schema";
import type { Day } from "../values/calendar";
import { groupBy } from "../values/group-by";
import { once } from "../values/once";
import { compareText } from "../values/text";
import { sumIntoBuckets } from "./buckets";
import type { Place } from "./line";
import { officeWorkings, type Workings } from "./lines";
import { measurePiu } from "./measure";
import type { Office } from "./parts";
import type { PriceList } from "./pricing";
import { termsFor, type Terms } from "./terms";
import { splitByPiuAtMost } from "./unidentified";

/** What serves every customer of a bill. */
export interface Pricing {
  tariff: Tariff;
  settings: Settings;
  prices: PriceList;
  chargesCalls: boolean;
  lastDay: Day;
  rateDayOf: (day: Day) => Day;
}

/** Names in natural order, so that OFFICE2 comes before OFFICE10. */
export function inNameOrder<Item>(groups: Map<string, Item>): Item[] {
  if (groups.size === 1) return [...groups.values()];
  const padded = (name: string) =>
    `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${name}`;
  return Array.from(groups, ([name, item]) => ({ item, key: padded(name) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);
}

/** One customer's usage. */
export class Account {
  private offices: Map<Tariff, Office> | undefined;

  constructor(
    readonly pricing: Pricing,
    private readonly groups: readonly UsageGroup[],
  ) {}

  get customer(): string {
    return this.groups[0]?.customer ?? "";
  }

  /** Those of its last day, before any end office's own. */
  get terms(): Terms {
    return this.under(tariffOn(this.pricing.tariff, this.pricing.lastDay)).terms;
  }

  places(): OfficeUsage[] {
    return inNameOrder(groupBy(this.groups, (group) => group.endOffice)).map((own) => new OfficeUsage(this, own));
  }

  /** What all its end offices have in common under one wording of the rules. */
  under(rules: Tariff): Office {
    const { groups, customer } = this;
    const { tariff, settings, lastDay, chargesCalls, prices } = this.pricing;
    let office = this.offices?.get(rules);
    if (office) return office;
    office = {
      tariff: rules,
      revised: tariff,
      terms: termsFor(rules, settings, customer, lastDay),
      measured: measurePiu(rules, groups),
      splittable: splitByPiuAtMost(rules, groups),
      chargesCalls,
      prices,
      pius: {},
    };
    (this.offices ??= new Map()).set(rules, office);
    return office;
  }

  /** Lets go of what was worked out, once the account is priced. */
  forget(): void {
    this.offices = undefined;
  }
}

class OfficeUsage implements Place {
  private kept: Workings[] | undefined;

  constructor(
    private readonly account: Account,
    private readonly groups: readonly UsageGroup[],
  ) {}

  get customer(): string {
    return this.account.customer;
  }

  get endOffice(): string {
    return this.groups[0]?.endOffice ?? "";
  }

  /** Prices the usage, and keeps nothing. */
  price(): Workings[] {
    const { account, customer, endOffice } = this;
    const { tariff, settings, lastDay, rateDayOf } = account.pricing;
    const hasOfficeRows = settings.reading.names.endOffices.length > 0;
    const buckets = sumIntoBuckets(this.groups, rateDayOf);
    const officeUnder = once((rules: Tariff): Office => {
      const shared = account.under(rules);
      const isMeasuredHere = rules.piu?.measured?.over === "end office";
      if (!isMeasuredHere && !hasOfficeRows) return shared;
      return {
        ...shared,
        measured: isMeasuredHere ? measurePiu(rules, buckets) : shared.measured,
        terms: hasOfficeRows ? termsFor(rules, settings, customer, lastDay, endOffice) : shared.terms,
        pius: {},
      };
    });
    return officeWorkings(tariff, buckets, ({ rateDay }) => officeUnder(tariffOn(tariff, rateDay)));
  }

  workings(): Workings[] {
    return (this.kept ??= this.price());
  }

  forget(): void {
    this.kept = undefined;
    this.account.forget();
  }
}
