import type { Tariff } from "../tariffs/schema";
import { SURE_DIGITS, type Decimal } from "../values/decimal";
import { Fraction } from "../values/fraction";
import { groupBy } from "../values/group-by";
import { DIRECTIONS, measureOf, TICKS_PER_MINUTE, TRAFFIC_KINDS } from "../values/traffic";
import type { Bucket } from "./buckets";
import { totalTicks } from "./measure";
import { baseOf, partsOf, type Office, type Part } from "./parts";
import { priceKey, type Price } from "./pricing/price";
import type { RoundUp } from "./types";

/** What is worked out on the way to a line. */
export interface Workings {
  parts: Part[];
  /** Those of the parts that add to the quantity. */
  counted: [Part, ...Part[]];
  roundUp: RoundUp | undefined;
  quantity: Fraction;
  /** The quantity, once it has been asked for as a decimal. */
  asDecimal: Decimal | undefined;
  /** Before it is rounded to the cent. */
  charge: Fraction | undefined;
  source: string;
  /** Orders the lines of one end office. */
  rank: number;
}

const MINUTE = BigInt(TICKS_PER_MINUTE);
const JURISDICTION_ORDER = ["interstate", "intrastate", "intrastate VoIP", "unknown"];

function roundUpOf(tariff: Tariff, buckets: readonly Bucket[]): RoundUp | undefined {
  const ticks = tariff.usage.roundUp ? totalTicks(buckets) : 0n;
  return ticks > 0n ? { ticks, minutes: (ticks + MINUTE - 1n) / MINUTE } : undefined;
}

function rankOf({ bucket, jurisdiction, price }: Part): number {
  const traffic = DIRECTIONS.indexOf(bucket.direction) * TRAFFIC_KINDS.length + TRAFFIC_KINDS.indexOf(bucket.traffic);
  return (
    (traffic * JURISDICTION_ORDER.length + JURISDICTION_ORDER.indexOf(jurisdiction)) * 2 + Number(price.per === "query")
  );
}

const counts = ({ share, billedMiles }: Part) => !share.isZero() && !billedMiles?.isZero();

/** A floor on unidentified minutes gives a share such as 1/3, which has been cut short. */
const sure = ({ splittable }: Office, figure: Fraction) =>
  splittable ? Fraction.of(figure.toDecimal().toSignificantDigits(SURE_DIGITS)) : figure;

function workingsOf(parts: Part[], officeRoundUp: RoundUp | undefined): Workings | undefined {
  const counted = parts.every(counts) ? parts : parts.filter(counts);
  const [first] = counted;
  if (!first) return undefined;
  const { office, price } = first;

  let quantity = Fraction.ZERO;
  for (const part of counted) {
    const share = baseOf(part).times(Fraction.ofShared(part.share));
    quantity = part === first ? share : quantity.plus(share);
  }
  const isTime = measureOf(price.per) === "minutes";
  const roundUp = isTime ? officeRoundUp : undefined;
  if (isTime) quantity = roundUp ? quantity.scaled(roundUp.minutes, roundUp.ticks) : quantity.scaled(1n, MINUTE);
  if (price.per === "100 minutes") quantity = quantity.scaled(1n, 100n);

  const isOneSource = counted.every((part) => part.price.source === price.source);
  return {
    parts,
    counted: counted as Workings["counted"],
    roundUp,
    quantity: sure(office, quantity),
    asDecimal: undefined,
    charge: price.rate && sure(office, quantity.times(Fraction.ofShared(price.rate))),
    source: isOneSource ? price.source : [...new Set(counted.map((part) => part.price.source))].join("; "),
    rank: rankOf(first),
  };
}

const lineKeys = new WeakMap<Price, string>();

/** A price is for one direction, traffic and jurisdiction, so it alone decides a part's line. */
function lineKey({ bucket, jurisdiction, price }: Part): string {
  let key = lineKeys.get(price);
  if (!key) lineKeys.set(price, (key = `${bucket.direction} ${bucket.traffic} ${jurisdiction} ${priceKey(price)}`));
  return key;
}

/** The lines of one customer at one end office: one for each direction, traffic, jurisdiction, element and rate. */
export function officeWorkings(
  tariff: Tariff,
  buckets: readonly Bucket[],
  officeFor: (bucket: Bucket) => Office,
): Workings[] {
  const roundUp = roundUpOf(tariff, buckets);
  const lines: Workings[] = [];
  for (const parts of groupBy(partsOf(buckets, officeFor), lineKey).values()) {
    const line = workingsOf(parts, roundUp);
    if (line) lines.push(line);
  }
  return lines.sort((a, b) => a.rank - b.rank);
}
