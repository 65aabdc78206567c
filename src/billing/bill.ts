import type { UserRates } from "../tables/rates";
import { namesIn } from "../tables/reading-options";
import type { Settings } from "../tables/settings";
import type { Usage, UsageGroup } from "../tables/usage";
import { noRemarks } from "../tables/warning";
import type { Tariff } from "../tariffs/schema";
import { chargesByCall } from "../tariffs/scope";
import type { Day } from "../values/calendar";
import { groupBy } from "../values/group-by";
import { counted } from "../values/text";
import { Account, inNameOrder, type Pricing } from "./accounts";
import { billAssumptions } from "./assumptions";
import { Grounds } from "./grounds";
import { lineMaker, totalOf } from "./line";
import { lacksPrice } from "./line-status";
import { priceList, rateChanges } from "./pricing";
import { rateRemarks } from "./rate-warnings";
import { Room } from "./room";
import type { Bill, BillLine } from "./types";
import { billWarnings } from "./warnings";

/** Each customer's usage within the settings `Usage from` and `Usage to`, its first and last days, and the rows outside. */
function usageInWindow(usage: Usage, settings: Settings) {
  const byCustomer = new Map<string, UsageGroup[]>();
  const period = { first: Infinity, last: 0 };
  let rowsOutside = 0;
  for (const [customer, groups] of groupBy(usage.groups, (group) => group.customer)) {
    const from = settings.inForce("Usage from", customer)?.value ?? 0;
    const to = settings.inForce("Usage to", customer)?.value ?? Infinity;
    let outside = 0;
    for (const { day, rows } of groups) {
      if (day < from || day > to) {
        outside++;
        rowsOutside += rows;
        continue;
      }
      period.first = Math.min(period.first, day);
      period.last = Math.max(period.last, day);
    }
    const inside = outside === 0 ? groups : groups.filter(({ day }) => from <= day && day <= to);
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

function earliestBillDate(customers: readonly string[], settings: Settings): Day | undefined {
  const days = customers.flatMap((customer) => settings.billDateFor(customer) ?? []);
  return days.sort((a, b) => a - b)[0] ?? settings.billDateFor("");
}

function priceAll(pricing: Pricing, byCustomer: Map<string, UsageGroup[]>, room: Room) {
  const lines: BillLine[] = [];
  const grounds = new Grounds(pricing.tariff);
  const lineOf = lineMaker();
  for (const groups of inNameOrder(byCustomer)) {
    const account = new Account(pricing, groups);
    for (const place of account.places()) {
      place.price().forEach((workings, index) => {
        const line = lineOf(place, index, workings);
        lines.push(line);
        grounds.noteLine(line, workings.parts);
      });
      room.require(lines.length);
    }
    grounds.noteCustomer(account.customer, account.terms);
    account.forget();
  }
  return { lines, grounds };
}

interface Options {
  /** That day's rates price all of the usage, whatever its dates. */
  ratesOn?: Day | undefined;
  room?: Room | undefined;
}

/** Prices summed usage under a tariff. */
export function buildBill(tariff: Tariff, usage: Usage, given: Settings, own: UserRates, options: Options = {}): Bill {
  const { ratesOn, room = new Room("bill") } = options;
  const names = namesIn(usage.groups);
  const settings = given.knowing(names);
  const rates = own.knowing(names, settings.reading.ignored);
  const { byCustomer, period, rowsOutside } = usageInWindow(usage, settings);
  const book = { tariff, rates: rates.rows };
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
  const pricing = { tariff, settings, prices: priceList(book), chargesCalls, lastDay: period?.last ?? 0, rateDayOf };
  const { lines, grounds } = priceAll(pricing, byCustomer, room);
  const { territories, customers } = grounds;

  const onCalls = (chargesCalls && usage.callRemarks) || noRemarks();
  const onRates = rateRemarks(tariff, settings, lines, grounds);
  return {
    tariff,
    usage,
    lines,
    total: totalOf(lines),
    incomplete: whyIncomplete(usage, lines),
    warnings: [
      ...usage.warnings,
      ...onCalls.warnings,
      ...settings.warnings,
      ...rates.warnings,
      ...billWarnings({ tariff, names, settings, rates, lines, territories, period, groups: [...byCustomer.values()] }),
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
      ...billAssumptions(tariff, lines, grounds, settings),
    ],
    period,
    billDate: earliestBillDate(customers, settings),
    rowsOutside,
  };
}
