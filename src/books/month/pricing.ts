// Prices usage for the books, which go by calendar months and by each invoice's own bill date.
import { buildBill } from "../../billing/bill";
import { Room } from "../../billing/room";
import type { Bill } from "../../billing/types";
import { bandText } from "../../rules/rate-choice";
import { customerKey } from "../../tables/customer";
import type { UserRates } from "../../tables/rates";
import type { Names } from "../../tables/reading-options";
import { FACTOR_SETTINGS, type Settings } from "../../tables/settings";
import type { Usage, UsageGroup } from "../../tables/usage";
import { spelledAlike } from "../../tables/usage/combine";
import { noRemarks } from "../../tables/warning";
import type { Tariff } from "../../tariffs/schema";
import { addMonths, type Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { groupBy } from "../../values/group-by";
import { tagOf } from "../hash";

export const NO_USAGE: Usage = {
  groups: [],
  rowsRead: 0,
  rowsBilled: 0,
  rejected: [],
  rejectedCount: 0,
  skipped: [],
  skippedCount: 0,
  columns: [],
  ...noRemarks(),
};

export const WINDOW_SETTINGS = ["Usage from", "Usage to"] as const;
/** In the order that issued invoices' fingerprints have them. */
const RATE_TERMS = ["per", "rate", "direction", "traffic", "route", "territory", "jurisdiction", "endOffice"] as const;
const PRICE_SETTINGS = [...FACTOR_SETTINGS, "Territory", "Route", "Miles", "Missing rates"] as const;

/** A row that can change a price, and the days on which it can. */
interface Row {
  customer: string;
  tag: string;
  isInForce(month: Day, nextMonth: Day, billDate: Day): boolean;
}

type BillDateFor = (customer: string) => Day;

export class Pricer {
  private readonly settings: Settings;
  private readonly rates: UserRates;
  private readonly rows: Map<string, Row[]>;
  private readonly shared = new Map<string, string>();
  private readonly filed: string;

  constructor(
    private readonly tariff: Tariff,
    settings: Settings,
    rates: UserRates,
    names: Names,
    private readonly heapGb?: number,
  ) {
    this.settings = settings.knowing(names);
    this.rates = rates.knowing(names, this.settings.reading.ignored);
    const { usage, piu, pvu, revisions = [], jurisdiction } = tariff;
    const hasCeilings = this.settings.rowsNamed("Missing rates").length > 0;
    const more = [
      ...revisions.flatMap(({ from, piu, pvu }) => ((piu ?? pvu) ? [[from, piu, pvu]] : [])),
      ...(jurisdiction === "interstate" ? [jurisdiction] : []),
      ...(hasCeilings ? [tariff.regime] : []),
    ];
    this.filed = tagOf(JSON.stringify([usage, piu, pvu, ...more]));
    const rows = [
      ...PRICE_SETTINGS.flatMap((name) =>
        this.settings.rowsNamed(name).map(({ value, customer, endOffice, from = 0 }): Row => ({
          customer,
          tag: tagOf(name, value, customerKey(endOffice), from),
          isInForce: (_, __, billDate) => from <= billDate,
        })),
      ),
      ...this.rates.rows.map(({ customer = "", element, from = 0, to = Infinity, ...terms }): Row => ({
        customer,
        tag: tagOf(
          nameKey(element),
          ...RATE_TERMS.map((name) => terms[name]),
          from,
          to,
          ...(terms.miles ? [bandText(terms.miles)] : []),
        ),
        isInForce: (month, next) => from < next && month <= to,
      })),
    ];
    this.rows = groupBy(rows, ({ customer }) => customerKey(customer));
  }

  /** The same for as long as nothing changes that could price a customer's month. A month need not be priced again until then. */
  fingerprint(customer: string, month: Day, billDate: Day): string {
    const tagFor = (key: string) => {
      const next = addMonths(month, 1);
      const tags = (this.rows.get(key) ?? [])
        .filter((row) => row.isInForce(month, next, billDate))
        .map(({ tag }) => tag);
      return tagOf(...tags.sort());
    };
    const when = `${month} ${billDate}`;
    if (!this.shared.has(when)) this.shared.set(when, tagFor(""));
    return tagOf(this.filed, this.shared.get(when), tagFor(customerKey(customer)));
  }

  /** For usage that goes on invoices, line by line. */
  bill(usage: Usage, billDateFor: BillDateFor): Bill {
    return this.priced(usage, billDateFor, new Room("close", this.heapGb));
  }

  /** For groups that were kept, or that come from several places. With `ratesOn`, that day's rates price all of them. */
  billKept(groups: readonly UsageGroup[], billDateFor: BillDateFor, ratesOn?: Day): Bill {
    const usage = { ...NO_USAGE, groups: spelledAlike(groups) };
    return this.priced(usage, billDateFor, new Room("bill", this.heapGb), ratesOn);
  }

  private priced(usage: Usage, billDateFor: BillDateFor, room: Room, ratesOn?: Day): Bill {
    const settings: Settings = {
      ...this.settings,
      billDateFor,
      inForce: (name, ...rest) =>
        WINDOW_SETTINGS.some((one) => one === name) ? undefined : this.settings.inForce(name, ...rest),
      knowing: () => settings,
    };
    const rates: UserRates = { ...this.rates, knowing: () => rates };
    return buildBill(this.tariff, usage, settings, rates, { ratesOn, room });
  }
}
