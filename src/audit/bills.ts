// The recomputed bill for some days of the usage, as the audit needs it.
import { buildBill } from "../billing/bill";
import { repriced, totalOf } from "../billing/line";
import { isAtCeiling } from "../billing/line-status";
import { Room } from "../billing/room";
import type { Bill } from "../billing/types";
import type { Settings } from "../tables/settings";
import type { Day } from "../values/calendar";
import { badInput } from "../values/errors";
import type { AuditInputs } from "./types";

function altered(settings: Settings, change: (settings: Settings) => Partial<Settings>): Settings {
  return { ...settings, ...change(settings), knowing: (names) => altered(settings.knowing(names), change) };
}

/** The invoice's date serves where no other was given. */
export const datedBy = (settings: Settings, day: Day | undefined) =>
  altered(settings, ({ billDateFor }) => ({ billDateFor: (customer) => billDateFor(customer) ?? day }));

/** For an earlier period, which `Usage from` and `Usage to` are not about. With `day`, that day's factors serve. */
export const forEarlierPeriod = (settings: Settings, day?: Day) =>
  altered(settings, ({ inForce, billDateFor }) => ({
    inForce: (name, ...rest) => (name === "Usage from" || name === "Usage to" ? undefined : inForce(name, ...rest)),
    billDateFor: (customer) => day ?? billDateFor(customer),
  }));

const withLines = (bill: Bill, lines: Bill["lines"], assumption: string): Bill => ({
  ...bill,
  lines,
  total: totalOf(lines),
  assumptions: [assumption, ...bill.assumptions],
});

/** A ceiling is no rate that the carrier must charge, so a line at one cannot show an invoice to be wrong. */
function withoutCeilings(bill: Bill, audited: Bill["lines"]): Bill {
  if (!bill.lines.some(isAtCeiling)) return bill;
  const lines = audited.map((line) => {
    if (!isAtCeiling(line)) return line;
    const { element, source, need } = line.parts[0]?.price.standsFor ?? line;
    return repriced(line, { element, source, need, rate: undefined, amount: undefined });
  });
  const assumption = "The audit does not use Missing rates: a line with no rate of its own is unverified.";
  return {
    ...withLines(bill, lines, assumption),
    warnings: bill.warnings.filter(({ kind }) => kind !== "upper bound"),
  };
}

export function customersBill(bill: Bill, customer: string): Bill {
  const lines = bill.lines.filter((line) => line.customer === customer);
  return withLines(bill, lines, `Only the usage of ${customer} is audited.`);
}

export function billFor(
  { tariff, usage, settings, rates, customer, heapGb }: AuditInputs,
  isBilled: (day: Day) => boolean,
): Bill {
  if (customer !== undefined && !usage.groups.some((group) => group.customer === customer))
    throw badInput(`The usage has nothing for ${customer}. Choose another customer.`);
  const groups = usage.groups.filter(({ day }) => isBilled(day));
  // Other customers' lines are only priced, which takes far less memory than auditing them.
  const room = new Room(customer === undefined ? "audit" : "bill", heapGb);
  const whole = buildBill(tariff, { ...usage, groups }, settings, rates, { room });
  const audited = whole.lines.filter((line) => line.customer === (customer ?? line.customer));
  new Room("audit", heapGb).require(audited.length);
  const bill = withoutCeilings(whole, audited);
  return customer === undefined ? bill : customersBill(bill, customer);
}
