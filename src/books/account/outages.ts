// One customer's outage credits. An outage is credited in each month that it touches.
import { SECONDS_PER_HOUR, SECONDS_PER_MONTH } from "../../rules/outage-credit";
import { dayOfMoment, heldToCharge, priceOutages, type Outage, type PricedOutage } from "../../rules/outage-log";
import {
  addMonths,
  endOfMonth,
  isoMoment,
  monthsBetween,
  SECONDS_PER_DAY,
  startOfMonth,
  type Day,
} from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { Decimal, toCents, ZERO } from "../../values/decimal";
import { monthText } from "../../values/format";
import { incomplete, monthNote, type Entry, type Working } from "../entry";
import { shownQuantity } from "../working";
import { reconcile, withBases, type Due } from "./reconcile";
import type { Reckoning } from "./terms";

const HOURS_PER_MONTH = SECONDS_PER_MONTH / SECONDS_PER_HOUR;

/** The credit that falls to one month, and the seconds of service that earn it. */
interface Piece {
  month: Day;
  credit: Decimal;
  earned: Decimal;
}

const whole = ({ outage, credit = ZERO, earning }: PricedOutage): Piece => ({
  month: startOfMonth(dayOfMoment(outage.start)),
  credit,
  earned: earning?.seconds ?? ZERO,
});

/** Shares what an outage earns among months by the time out in each. `credited` is each circuit's sum so far. */
function piecesOf(priced: PricedOutage, credited: Map<string, Decimal>): Piece[] {
  const { outage, earning } = priced;
  const { month: first } = whole(priced);
  if (!earning) return [whole(priced)];
  const { rows, seconds, isCapped } = earning;
  const outBefore = (day: Day) =>
    rows.reduce((total, row) => total + Math.max(0, Math.min(row.seconds, day * SECONDS_PER_DAY - row.start)), 0);
  const earnedBefore = (day: Day) => seconds.times(outBefore(day)).div(outBefore(Infinity));
  const worth = (time: Decimal) => toCents(outage.monthlyCharge.times(time).div(SECONDS_PER_MONTH));
  const last = dayOfMoment(Math.max(...rows.map((row) => row.start + row.seconds - 1)));
  return monthsBetween(first, last).map((month) => {
    const [before, after] = [earnedBefore(month), earnedBefore(addMonths(month, 1))];
    const key = `${outage.service} ${month} ${outage.circuitKey}`;
    const given = credited.get(key) ?? ZERO;
    const share = worth(after).minus(worth(before));
    const own = isCapped ? heldToCharge(outage, share, given) : share;
    credited.set(key, given.plus(own));
    return { month, credit: own, earned: after.minus(before) };
  });
}

/** The hours that are credited. Where a cap or an earlier month's rounding has moved the credit, they follow it. */
function workingOf({ monthlyCharge }: Outage, { credit, earned }: Piece): Working | undefined {
  if (credit.isZero()) return undefined;
  const priceOf = (hours: Decimal) => hours.times(monthlyCharge).div(HOURS_PER_MONTH);
  const hours = earned.div(SECONDS_PER_HOUR);
  const exact = toCents(priceOf(hours)).eq(credit) ? hours : credit.times(HOURS_PER_MONTH).div(monthlyCharge);
  const quantity = shownQuantity(exact, credit, priceOf);
  return { quantity, unit: "hours", rate: monthlyCharge.neg(), share: `1/${HOURS_PER_MONTH}` };
}

function entriesOf(
  { outage, credit, source, steps }: PricedOutage,
  piece: Piece,
  isSplit: boolean,
): [Entry, ...Entry[]] {
  const out = `${outage.circuit || "Service"} out from ${isoMoment(outage.start).slice(0, 16)}`;
  const entry: Entry = {
    kind: "outage credit",
    description: isSplit ? `${out}, the part in ${monthText(piece.month)}` : out,
    date: dayOfMoment(outage.start),
    quantity: new Decimal(outage.seconds).div(SECONDS_PER_HOUR).toDecimalPlaces(4),
    unit: "hours",
    amount: credit && piece.credit.neg(),
    source,
    steps,
    working: workingOf(outage, piece),
  };
  if (credit?.isZero()) return [entry, { kind: "note", description: `${out}: ${source}.` }];
  const cure = "Delete the row, and enter the agreed credit among the charges, with a negative rate.";
  return credit ? [entry] : [entry, incomplete(`Outages row ${outage.row}: ${source} ${cure}`)];
}

export function outageEntries(reckoning: Reckoning): Entry[] {
  const { tariff, rows, month: open, firstMonth, standsAlone } = reckoning;
  const isLater = ({ start }: Outage) => dayOfMoment(start) > endOfMonth(open);
  const priced = withBases(
    priceOutages(
      tariff,
      rows.outages.filter((outage) => !isLater(outage)),
    ),
    ({ outage }) => [[nameKey(outage.circuit)], [outage.start]],
  );
  const credited = new Map<string, Decimal>();
  const pieces = new Map(
    priced
      .map(({ row }) => row)
      .sort((a, b) => a.outage.start - b.outage.start)
      .map((one) => [one, standsAlone ? [whole(one)] : piecesOf(one, credited)]),
  );
  const dues = priced.flatMap(({ row, basis }) => {
    const own = pieces.get(row) ?? [];
    return own.flatMap((piece, index): Due | [] => {
      if (piece.month > open) return [];
      return {
        topic: "outages",
        month: Math.max(piece.month, firstMonth),
        basis: piece.month < firstMonth ? `${basis}.${piece.month}` : basis,
        amount: piece.credit.neg(),
        isSilent: index > 0 && piece.credit.isZero(),
        entries: () => entriesOf(row, piece, own.length > 1),
      };
    });
  });
  return [
    ...reconcile(reckoning, ["outages"], dues, !rows.faults.some(({ table }) => table === "outages")),
    ...rows.outages.filter(isLater).map(({ row }) => monthNote(`Outages row ${row} waits for a later month.`)),
  ];
}
