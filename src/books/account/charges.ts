// One customer's recurring and one-time charges, month by month.
import type { ChargeItem } from "../../rules/charge";
import { DAYS_PER_MONTH } from "../../rules/filed";
import { minimumUse } from "../../rules/minimum-use";
import { cite } from "../../tariffs/cite";
import { tariffOn } from "../../tariffs/revisions";
import { addMonths, endOfMonth, isoDate, monthsBetween, startOfMonth, type Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { Decimal, sum, ZERO } from "../../values/decimal";
import { TariffError } from "../../values/errors";
import { monthText } from "../../values/format";
import { refuse } from "../../values/read";
import { compareText, dollars, percent } from "../../values/text";
import { incomplete, monthNote, sectionsOf, type Entry, type Working } from "../entry";
import { itemOf, MINIMUM_USE, priced, type Priced } from "../tables/charge-prices";
import type { ChargeRow } from "../tables/charges";
import type { AccountRow } from "../tables/rows";
import { firstMonths, reconcile, withBases, type Due } from "./reconcile";
import type { Reckoning } from "./terms";

interface Charge {
  row: ChargeRow & AccountRow;
  basis: string;
  /** The first day of its first month in these books. */
  first: Day;
}

function workingOf({ factors }: Priced, unit: string): Working | undefined {
  if (!factors) return undefined;
  const { price, quantity, intrastate, days } = factors;
  const shares = [days !== DAYS_PER_MONTH && `${days}/${DAYS_PER_MONTH}`, !intrastate.eq(1) && percent(intrastate)];
  return { quantity, unit, rate: price, share: shares.filter(Boolean).join(" × ") };
}

function entriesOf(
  { tariff }: Reckoning,
  { row }: Charge,
  item: ChargeItem,
  price: Priced,
  when: string,
): [Entry, ...Entry[]] {
  const share = row.piu && (item.piuSection || !item.section) ? `at a PIU of ${percent(row.piu)}` : "";
  const miles = item.mileage && row.miles ? `${row.miles} miles` : "";
  const unit = item.billed === "monthly" ? "monthly" : "once";
  const entry: Entry = {
    kind: "charge",
    description: [item.section ? item.name : row.item, row.circuit, miles, when, share].filter(Boolean).join(", "),
    quantity: row.quantity,
    unit,
    rate: item.mileage || item.share ? undefined : (row.rate ?? (item.rate ? ZERO.plus(item.rate) : undefined)),
    amount: price.value,
    source: item.section && !row.rate ? cite(tariff, item.section) : `Charges row ${row.row}`,
    steps: price.steps(),
    working: workingOf(price, unit),
  };
  if (!item.piuSection || row.piu) return [entry];
  const section = cite(tariff, item.piuSection);
  return [entry, monthNote(`Charges row ${row.row} has no PIU, so all of it is billed as intrastate (${section}).`)];
}

/** What invoices from before the books charged for a month, at today's rate. */
function billedAlready({ tariff }: Reckoning, row: ChargeRow, month: Day): Decimal {
  const { billedThrough, start, end } = row;
  if (row.billed !== "in advance" || billedThrough === undefined) return ZERO;
  if (billedThrough < Math.max(month, start ?? 0)) return ZERO;
  const wasEnding = billedThrough === end || billedThrough < endOfMonth(month);
  return priced(tariff, row, { month, start, end: wasEnding ? billedThrough : undefined }).value;
}

/** The months that a recurring row bears on. A service that has ended gets back all that was billed past its end. */
function monthsOf({ month }: Reckoning, { row, first }: Charge): Day[] {
  if (row.billed !== "in advance") return monthsBetween(first, month);
  const { end = Infinity, billedThrough = 0 } = row;
  const next = addMonths(month, 1);
  const isOverbilled = end < billedThrough && end <= endOfMonth(next);
  return isOverbilled ? monthsBetween(Math.min(first, end), Math.max(next, billedThrough)) : monthsBetween(first, next);
}

function monthlyDues(reckoning: Reckoning, charge: Charge, first: ChargeItem): Due[] {
  const { row, basis } = charge;
  const { start, end } = row;
  let whole: Priced | undefined;
  return monthsOf(reckoning, charge).map((month): Due => {
    const last = endOfMonth(month);
    const { tariff } = reckoning;
    const price = () => priced(tariff, row, { month, start, end });
    const item = tariff.revisions ? itemOf(tariffOn(tariff, Math.max(month, start ?? 0)), row) : first;
    const isWhole = (start ?? 0) <= month && last < (end ?? Infinity) && !item.queryFeature && !tariff.revisions;
    const found = isWhole ? (whole ??= price()) : price();
    const already = billedAlready(reckoning, row, month);
    const amount = found.value.minus(already);
    function entries() {
      const own = price();
      const ended = `ended ${isoDate(end ?? last)}`;
      if (!already.isZero()) {
        const steps = () => [
          ...own.steps(),
          { label: `Less what was billed in advance for ${monthText(month)}`, value: already },
        ];
        const when = `billed in advance for ${monthText(month)}${end === undefined ? "" : `, ${ended}`}`;
        return entriesOf(reckoning, charge, item, { value: amount, steps }, when);
      }
      const days = `${isoDate(Math.max(month, start ?? 0))} to ${isoDate(Math.min(last, end ?? last)).slice(5)}`;
      return entriesOf(reckoning, charge, item, own, (end ?? last) < month ? `${monthText(month)}, ${ended}` : days);
    }
    const topic = row.billed === "in advance" ? "advance" : "charges";
    return { topic, month, basis, amount, from: Math.max(month, start ?? 0), isSilent: amount.isZero(), entries };
  });
}

/** How much of a row is excused by another item of its month, where all the rows that could be excused share it. */
function excused({ row, basis, first }: Charge, { notBeside }: ChargeItem, all: readonly Charge[]): Decimal {
  if (!notBeside) return ZERO;
  const month = startOfMonth(row.start ?? first);
  const named = (name: string) =>
    all.filter((one) => nameKey(one.row.item) === nameKey(name) && startOfMonth(one.row.start ?? one.first) === month);
  const quantityOf = (charges: Charge[]) => sum(charges.map((one) => one.row.quantity));
  const before = named(row.item).filter((one) => compareText(one.basis, basis) < 0);
  return Decimal.max(quantityOf(named(notBeside.name)).minus(quantityOf(before)), 0);
}

function onceDues(reckoning: Reckoning, charge: Charge, item: ChargeItem, all: readonly Charge[]): Due[] {
  const { row, basis, first: month } = charge;
  if (month > reckoning.month) return [];
  const price = priced(reckoning.tariff, row, { start: row.start ?? month, alsoBilled: excused(charge, item, all) });
  const entries = () => entriesOf(reckoning, charge, item, price, row.start === undefined ? "" : isoDate(row.start));
  return [{ topic: "charges", month, basis, amount: price.value, from: row.start, entries }];
}

function minimumDues(reckoning: Reckoning, { row, basis, first }: Charge, usageIn: (month: Day) => Decimal): Due[] {
  if (!row.rate) throw refuse("Rate", null, "Give the least usage charge for a month that the contract guarantees.");
  return monthsBetween(first, reckoning.month).map((month): Due => {
    const { start, end } = row;
    const least = priced(reckoning.tariff, { ...row, billed: "monthly" }, { month, start, end }).value;
    const used = usageIn(month);
    const billed = minimumUse(tariffOn(reckoning.tariff, month), used, least);
    const [amount, steps] = [billed.value.minus(used), billed.steps()];
    const description = `${MINIMUM_USE}, ${monthText(month)}, ${dollars(least)} guaranteed and ${dollars(used)} used`;
    const entry: Entry = { kind: "charge", description, amount, source: sectionsOf(steps), steps };
    return { topic: "charges", month, basis, amount, isSilent: amount.isZero(), entries: () => [entry] };
  });
}

/** LEDGER has always taken a monthly row of this name, with its own rate, as a flat charge. */
const isMinimum = ({ tariff, month, standsAlone }: Reckoning, { item, billed }: ChargeRow) =>
  tariffOn(tariff, month).minimumUse &&
  nameKey(item) === nameKey(MINIMUM_USE) &&
  (!billed || (billed === "monthly" && !standsAlone));

/** `usageIn` gives what a month's usage has been billed at, with its adjustments. */
export function chargeEntries(reckoning: Reckoning, usageIn: (month: Day) => Decimal): Entry[] {
  const { tariff, rows, past, month, firstMonth } = reckoning;
  const named = withBases(rows.charges, ({ item, circuit, billed, quantity, miles, rate, piu, start }) => [
    [nameKey(item), nameKey(circuit)],
    [billed === "in advance", quantity, miles, rate, piu, start],
  ]);
  const firstOf = firstMonths(past, ["charges", "advance"], named);
  const charges = named.map(({ row, basis }): Charge => {
    const first = row.start === undefined ? (firstOf(basis) ?? month) : startOfMonth(row.start);
    return { row, basis, first: Math.max(first, firstMonth) };
  });

  const remarks: Entry[] = [];
  let isSure = !rows.faults.some(({ table }) => table === "charges");
  const dues = charges.flatMap((charge): Due[] => {
    const { row } = charge;
    try {
      if (isMinimum(reckoning, row)) return minimumDues(reckoning, charge, usageIn);
      const item = itemOf(tariffOn(tariff, Math.max(charge.first, row.start ?? 0)), row);
      const own = (item.billed === "monthly" ? monthlyDues : onceDues)(reckoning, charge, item, charges);
      if (own.every(({ isSilent }) => isSilent) && (past.invoices.length === 0 || charge.first >= month))
        remarks.push(monthNote(`Charges row ${row.row} adds nothing this month.`));
      return own;
    } catch (error) {
      if (!(error instanceof TariffError)) throw error;
      isSure = false;
      const source = `Charges row ${row.row}: ${error.message}`;
      remarks.push({ kind: "charge", description: row.item, quantity: row.quantity, source }, incomplete(source));
      return [];
    }
  });
  const place = new Map(charges.map(({ basis }, index) => [basis, index]));
  const placeOf = ({ basis = "" }: Entry) => place.get(basis) ?? place.size;
  const entries = reconcile(reckoning, ["charges", "advance"], dues, isSure);
  return [...entries.sort((a, b) => placeOf(a) - placeOf(b)), ...remarks];
}
