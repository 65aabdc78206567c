import { charge, chargeItems, type ChargeItem, type Order } from "../rules/charge";
import { cite } from "../tariffs/cite";
import type { Tariff } from "../tariffs/schema";
import { addMonths, endOfMonth, isoDate, type Day } from "../values/calendar";
import { nameKey } from "../values/cell";
import { sum, ZERO, type Decimal } from "../values/decimal";
import { badInput, TariffError } from "../values/errors";
import type { Explained } from "../values/explained";
import { percent } from "../values/text";
import { incomplete, type Entry } from "./entry";
import type { ChargeRow } from "./tables/charges";
import type { AccountRow } from "./tables/rows";

type Row = ChargeRow & AccountRow;

/** The filed charge that a row names, or else the tariff's stand-in for one at the user's own rate. */
export function itemOf(tariff: Tariff, { item, billed, rate }: ChargeRow): ChargeItem {
  const items = chargeItems(tariff);
  const wanted = billed && (billed === "once" ? "once" : "monthly");
  const filed = items.find(({ name }) => nameKey(name) === nameKey(item));
  if (filed && wanted && filed.billed !== wanted) {
    throw badInput(`${filed.name} is billed ${filed.billed}. Clear the Billed cell, or name another item.`);
  }
  const found = filed ?? (rate && items.find(({ section, billed }) => !section && billed === wanted));
  if (found) return found;
  throw badInput(
    `"${item}" is not a charge that ${tariff.carrier} files. Use a filed name, or give its Rate and write monthly or once under Billed.`,
  );
}

function priced(tariff: Tariff, row: ChargeRow, order: Partial<Order>): Explained<Decimal> {
  const { quantity, miles, piu, rate } = row;
  const item = itemOf(tariff, row).name;
  const { value, steps } = charge(tariff, { item, quantity, miles, piu, rate: rate?.abs(), ...order });
  if (!rate?.lt(0)) return { value, steps };
  return { value: value.neg(), steps: [...steps, { label: "A negative rate is a credit", value: value.neg() }] };
}

/** What a row comes to in a whole month; `undefined` for a one-time charge, or one that cannot be priced. */
export function wholeMonth(tariff: Tariff, row: ChargeRow): Decimal | undefined {
  try {
    return itemOf(tariff, row).billed === "monthly" ? priced(tariff, row, {}).value : undefined;
  } catch (error) {
    if (error instanceof TariffError) return undefined;
    throw error;
  }
}

/** What earlier invoices charged for a month, at today's rate. */
function billedAlready(tariff: Tariff, row: ChargeRow, month: Day): Decimal {
  const { billedThrough, start, end } = row;
  if (row.billed !== "in advance" || billedThrough === undefined) return ZERO;
  if (billedThrough < Math.max(month, start ?? 0)) return ZERO;
  const wasEnding = billedThrough === end || billedThrough < endOfMonth(month);
  return priced(tariff, row, { month, start, end: wasEnding ? billedThrough : undefined }).value;
}

const shortDate = (day: Day) => isoDate(day).slice(5);

/** A month's amount for a row, and the words for the time that it covers. */
type Period = Explained<Decimal> & { when: string };

function monthlyPeriod(tariff: Tariff, row: ChargeRow, month: Day): Period {
  const { start, end } = row;
  const { value, steps } = priced(tariff, row, { month, start, end });
  const [first, last] = [Math.max(month, start ?? 0), Math.min(endOfMonth(month), end ?? Infinity)];
  const when = `${isoDate(first)} to ${shortDate(last)}`;
  const already = billedAlready(tariff, row, month);
  if (already.isZero()) return { value, steps, when };
  return {
    value: value.minus(already),
    steps: [...steps, { label: "Less what was billed in advance", value: already }],
    when: `billed in advance, ended ${isoDate(end ?? last)}`,
  };
}

function periodsOf(tariff: Tariff, row: Row, month: Day, rows: readonly Row[]): Period[] {
  const item = itemOf(tariff, row);
  if (item.billed === "monthly") {
    const months = row.billed === "in advance" ? [month, addMonths(month, 1)] : [month];
    return months.map((each) => monthlyPeriod(tariff, row, each)).filter(({ value }) => !value.isZero());
  }
  if ((row.start ?? month) > endOfMonth(month)) return [];
  const beside = rows.filter((other) => item.notBeside && nameKey(item.notBeside.name) === nameKey(other.item));
  const alsoBilled = sum(beside.map(({ quantity }) => quantity));
  const when = row.start === undefined ? "" : isoDate(row.start);
  return [{ ...priced(tariff, row, { start: row.start ?? month, alsoBilled }), when }];
}

function rowEntries(tariff: Tariff, row: Row, month: Day, rows: readonly Row[]): Entry[] {
  const item = itemOf(tariff, row);
  const name = item.section ? item.name : row.item;
  const periods = periodsOf(tariff, row, month, rows);
  if (periods.length === 0)
    return [{ kind: "month note", description: `Charges row ${row.row} adds nothing this month.` }];

  const share = row.piu && (item.piuSection || !item.section) ? `at a PIU of ${percent(row.piu)}` : "";
  const miles = item.mileage && row.miles ? `${row.miles} miles` : "";
  const entries = periods.map(({ value, steps, when }): Entry => {
    const description = [name, row.circuit, miles, when, share].filter(Boolean).join(", ");
    const source = item.section && !row.rate ? cite(tariff, item.section) : `Charges row ${row.row}`;
    const rate = item.mileage || item.share ? undefined : (row.rate ?? (item.rate ? ZERO.plus(item.rate) : undefined));
    const unit = item.billed === "monthly" ? "monthly" : "once";
    return { kind: "charge", description, quantity: row.quantity, unit, rate, amount: value, source, steps };
  });
  if (!item.piuSection || row.piu) return entries;
  const description = `Charges row ${row.row} has no PIU, so all of it is billed as intrastate (${cite(tariff, item.piuSection)}).`;
  return [...entries, { kind: "month note", description }];
}

/** One customer's recurring and one-time charges for the month that starts on `month`. */
export function chargeEntries(tariff: Tariff, rows: readonly Row[], month: Day): Entry[] {
  return rows.flatMap((row): Entry[] => {
    try {
      return rowEntries(tariff, row, month, rows);
    } catch (error) {
      if (!(error instanceof TariffError)) throw error;
      const source = `Charges row ${row.row}: ${error.message}`;
      return [{ kind: "charge", description: row.item, quantity: row.quantity, source }, incomplete(source)];
    }
  });
}
