import type { UserRates } from "../tables/rates";
import { namesIn } from "../tables/reading-options";
import type { Settings } from "../tables/settings";
import type { Usage, UsageGroup } from "../tables/usage";
import { noRemarks } from "../tables/warning";
import { tariffOn } from "../tariffs/revisions";
import type { Tariff } from "../tariffs/schema";
import { chargesByCall } from "../tariffs/scope";
import type { Day } from "../values/calendar";
import { sum } from "../values/decimal";
import { groupBy } from "../values/group-by";
import { once } from "../values/once";
import { compareText, counted } from "../values/text";
import { billAssumptions, type Account } from "./assumptions";
import { sumIntoBuckets } from "./buckets";
import { lacksPrice } from "./line-status";
import { officeLines } from "./lines";
import { measurePiu } from "./measure";
import { priceList, rateChanges } from "./pricing";
import { rateRemarks } from "./rate-warnings";
import { termsFor } from "./terms";
import type { Bill, BillLine } from "./types";
import { splitByPiuAtMost } from "./unidentified";
import { billWarnings } from "./warnings";

/** Names in natural order, so that OFFICE2 comes before OFFICE10. */
function inNameOrder<Item>(groups: Map<string, Item>): [string, Item][] {
  const padded = (name: string) =>
    `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"))}\0${name}`;
  return [...groups]
    .map((entry) => ({ entry, key: padded(entry[0]) }))
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ entry }) => entry);
}

/** Each customer's usage within the settings `Usage from` and `Usage to`, its first and last days, and the rows outside. */
function usageInWindow(usage: Usage, settings: Settings) {
  const byCustomer = new Map<string, UsageGroup[]>();
  const period = { first: Infinity, last: 0 };
  let rowsOutside = 0;
  for (const [customer, groups] of groupBy(usage.groups, (group) => group.customer)) {
    const from = settings.inForce("Usage from", customer)?.value ?? 0;
    const to = settings.inForce("Usage to", customer)?.value ?? Infinity;
    const inside: UsageGroup[] = [];
    for (const group of groups) {
      const { day, rows } = group;
      if (day < from || day > to) {
        rowsOutside += rows;
        continue;
      }
      inside.push(group);
      period.first = Math.min(period.first, day);
      period.last = Math.max(period.last, day);
    }
    if (inside.length > 0) byCustomer.set(customer, inside);
  }
  return { byCustomer, period: byCustomer.size > 0 ? period : undefined, rowsOutside };
}

function whyIncomplete(usage: Usage, lines: readonly BillLine[]): string[] {
  const [first] = usage.rejected;
  const rejected = first
    ? [
        `${counted(usage.rejectedCount, "usage row was", "usage rows were")} rejected. Row ${first.row}: ${first.reason}`,
      ]
    : [];
  const unpriced = [...groupBy(lines.filter(lacksPrice), ({ source }) => source)];
  return [
    ...rejected,
    ...unpriced.map(([source, alike]) => `${counted(alike.length, "line has", "lines have")} n${source.slice(1)}`),
  ];
}

function earliestBillDate(accounts: readonly Account[], settings: Settings): Day | undefined {
  const days = accounts.flatMap(({ customer }) => settings.billDateFor(customer) ?? []);
  return days.sort((a, b) => a - b)[0] ?? settings.billDateFor("");
}

/** Prices summed usage under a tariff. With `ratesOn`, that day's rates price all of it, whatever its dates. */
export function buildBill(tariff: Tariff, usage: Usage, given: Settings, own: UserRates, ratesOn?: Day): Bill {
  const names = namesIn(usage.groups);
  const settings = given.knowing(names);
  const rates = own.knowing(names, settings.reading.ignored);
  const hasOfficeRows = settings.reading.names.endOffices.length > 0;
  const { byCustomer, period, rowsOutside } = usageInWindow(usage, settings);
  const book = { tariff, rates: rates.rows };
  const pricesFor = priceList(book);
  const changes = rateChanges(
    book,
    settings.rowsNamed("Missing rates").some(({ value }) => value === "ceiling"),
  );
  const chargesCalls = chargesByCall(tariff, rates.rows);
  const rateDays = new Map<Day, Day>();
  const rateDayOf = (day: Day) => {
    const rateDay = ratesOn ?? rateDays.get(day);
    return rateDay ?? rateDays.set(day, changes.findLast((change) => change <= day) ?? 0).get(day) ?? 0;
  };

  const accounts = inNameOrder(byCustomer).map(([customer, groups]): Account => {
    const lastDay = period?.last ?? 0;
    const offices = inNameOrder(groupBy(groups, (group) => group.endOffice)).map(([, own]) =>
      sumIntoBuckets(own, rateDayOf),
    );
    const overBill = once((rules: Tariff) => ({
      tariff: rules,
      revised: tariff,
      terms: termsFor(rules, settings, customer, lastDay),
      measured: measurePiu(rules, offices.flat()),
      splittable: splitByPiuAtMost(rules, offices.flat()),
      chargesCalls,
      pricesFor,
    }));
    const lines = offices.flatMap((buckets) => {
      const officeUnder = once((rules: Tariff) => ({
        ...overBill(rules),
        ...(rules.piu?.measured?.over === "end office" && { measured: measurePiu(rules, buckets) }),
        ...(hasOfficeRows && { terms: termsFor(rules, settings, customer, lastDay, buckets[0]?.endOffice) }),
      }));
      return officeLines(tariff, buckets, ({ rateDay }) => officeUnder(tariffOn(tariff, rateDay)));
    });
    return { customer, terms: overBill(tariffOn(tariff, lastDay)).terms, lines };
  });

  const lines = accounts.flatMap((account) => account.lines);
  const onCalls = (chargesCalls && usage.callRemarks) || noRemarks();
  const onRates = rateRemarks(tariff, settings, lines);
  return {
    tariff,
    usage,
    lines,
    total: sum(lines.flatMap(({ amount }) => amount ?? [])),
    incomplete: whyIncomplete(usage, lines),
    warnings: [
      ...usage.warnings,
      ...onCalls.warnings,
      ...settings.warnings,
      ...rates.warnings,
      ...billWarnings({ tariff, names, settings, rates, lines, period, groups: [...byCustomer.values()] }),
      ...onRates.warnings,
    ],
    settings,
    assumptions: [
      ...usage.assumptions,
      ...onCalls.assumptions,
      ...(rowsOutside > 0
        ? [`${counted(rowsOutside, "row is", "rows are")} dated outside Usage from and Usage to, and not billed.`]
        : []),
      ...settings.assumptions,
      ...rates.assumptions,
      ...onRates.assumptions,
      ...billAssumptions(tariff, accounts, settings),
    ],
    period,
    billDate: earliestBillDate(accounts, settings),
    rowsOutside,
  };
}
