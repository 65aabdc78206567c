import { elementKey, meets, winners } from "../../rules/rate-choice";
import { customerKey } from "../../tables/customer";
import { NEEDED, type UserRate } from "../../tables/rates";
import { isoDate } from "../../values/calendar";
import { badInput } from "../../values/errors";
import { measureOf, noPrice, type Price, type Share } from "./price";

function ownPrice(row: UserRate, matching: readonly UserRate[]): Price {
  const { element, per, rate, jurisdiction, from } = row;
  if (!rate) {
    return noPrice(
      measureOf(per),
      `No price: row ${row.row} of your rates is marked ${NEEDED}. Fill it in.`,
      { kind: "rate", jurisdiction },
      element,
    );
  }
  const source = `Your ${jurisdiction} rate, row ${row.row}${from === undefined ? "" : `, from ${isoDate(from)}`}`;
  const otherRates = matching.flatMap((other) =>
    other.rate && other.from !== from && elementKey(other) === elementKey(row)
      ? [{ rate: other.rate, period: `row ${other.row} of your rates`, earlier: (other.from ?? 0) < (from ?? 0) }]
      : [],
  );
  return {
    element,
    per,
    rate,
    source,
    need: undefined,
    steps: [{ label: `${source}, per ${per}`, value: rate }],
    otherRates,
  };
}

/** The elements that the user's rates of one jurisdiction give a share. Empty when no row matches. */
export function ownPrices(rates: readonly UserRate[], jurisdiction: UserRate["jurisdiction"], share: Share): Price[] {
  const serves = (named: string | undefined, name: string) =>
    named === undefined || customerKey(named) === customerKey(name);
  const matching = rates.filter(
    (row) =>
      row.jurisdiction === jurisdiction &&
      measureOf(row.per) === share.measure &&
      meets(share, row) &&
      serves(row.customer, share.customer) &&
      serves(row.endOffice, share.endOffice),
  );
  const chosen = winners(
    matching.filter(({ from = 0, to = Infinity }) => from <= share.day && share.day <= to),
    (a, b) =>
      badInput(
        `Rates rows ${a.row} and ${b.row} tie: both price ${a.element} for ${share.direction} ${share.traffic} traffic. Delete one, or give it another From date or one more condition.`,
      ),
  );
  return chosen.map((row) => ownPrice(row, matching));
}
