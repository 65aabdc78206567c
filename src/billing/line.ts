import type { Decimal } from "../values/decimal";
import { fromCents, Fraction } from "../values/fraction";
import { QUANTITY_PLACES } from "./bill-record";
import { lineSteps } from "./line-steps";
import type { Workings } from "./lines";
import type { Price } from "./pricing/price";
import type { BillLine } from "./types";

/** What a line has in common with the lines of other customers and end offices. */
type Kind = Pick<BillLine, "direction" | "traffic" | "jurisdiction" | "source" | "isOtherTariffs"> & { price: Price };

/** One customer at one end office. */
export interface Place {
  customer: string;
  endOffice: string;
  /** Those of each of its lines, in order. */
  workings(): readonly Workings[];
  forget(): void;
}

/** A small whole number takes no memory of its own, and a bigint does. */
const packed = (whole: bigint) => (Number.isSafeInteger(Number(whole)) ? Number(whole) : whole);

/** A bill may have millions of lines, so each keeps only its printed figures. The rest is worked out again if it is asked for. */
class Line implements BillLine {
  constructor(
    readonly place: Place,
    private readonly index: number,
    private readonly kind: Kind,
    private readonly packedQuantity: number | bigint,
    private readonly packedCents: number | bigint | undefined,
  ) {}

  get customer() {
    return this.place.customer;
  }
  get endOffice() {
    return this.place.endOffice;
  }
  get direction() {
    return this.kind.direction;
  }
  get traffic() {
    return this.kind.traffic;
  }
  get jurisdiction() {
    return this.kind.jurisdiction;
  }
  get source() {
    return this.kind.source;
  }
  get isOtherTariffs() {
    return this.kind.isOtherTariffs;
  }
  get element() {
    return this.kind.price.element;
  }
  get unit() {
    return this.kind.price.per;
  }
  get rate() {
    return this.kind.price.rate;
  }
  get need() {
    return this.kind.price.need;
  }
  get isAtCeiling() {
    return this.kind.price.standsFor !== undefined;
  }
  get millionths() {
    return BigInt(this.packedQuantity);
  }
  get cents() {
    return this.packedCents === undefined ? undefined : BigInt(this.packedCents);
  }
  get parts() {
    return this.workings.parts;
  }

  get amount() {
    const { cents } = this;
    return cents === undefined ? undefined : fromCents(cents);
  }

  get quantity() {
    const { workings } = this;
    return (workings.asDecimal ??= workings.quantity.toDecimal());
  }

  steps() {
    return lineSteps(this, this.workings);
  }

  private get workings() {
    return this.place.workings()[this.index] as Workings;
  }
}

/** Makes the lines of one bill, which share their kinds. */
export function lineMaker(): (place: Place, index: number, workings: Workings) => BillLine {
  const kinds = new Map<Price, Map<string, Kind>>();
  return (place, index, { counted: [{ office, bucket, jurisdiction, price }], source, quantity, charge }) => {
    let bySource = kinds.get(price);
    if (!bySource) kinds.set(price, (bySource = new Map()));
    let kind = bySource.get(source);
    if (!kind) {
      const { direction, traffic } = bucket;
      const isOtherTariffs =
        jurisdiction === (office.tariff.jurisdiction === "interstate" ? "intrastate" : "interstate");
      bySource.set(source, (kind = { direction, traffic, jurisdiction, source, isOtherTariffs, price }));
    }
    return new Line(place, index, kind, packed(quantity.units(QUANTITY_PLACES)), charge && packed(charge.units(2)));
  };
}

/** Workings are kept once they have been asked for. Work that goes through a large bill lets go of those it is done with. */
export function forgetWorkings(lines: readonly BillLine[]): void {
  for (const line of lines) if (line instanceof Line) line.place.forget();
}

type Repricing = Pick<BillLine, "element" | "source" | "rate" | "amount"> & Partial<Pick<BillLine, "need" | "steps">>;

/** The same usage at another price. */
export function repriced(line: BillLine, price: Repricing): BillLine {
  const { customer, endOffice, direction, traffic, jurisdiction, unit, quantity, millionths } = line;
  const { need, isOtherTariffs, isAtCeiling, parts } = line;
  const cents = price.amount && Fraction.of(price.amount).units(2);
  const usage = { customer, endOffice, direction, traffic, jurisdiction, unit, quantity, millionths, parts };
  return { ...usage, need, isOtherTariffs, isAtCeiling, cents, steps: () => line.steps(), ...price };
}

/** The sum of the priced lines. */
export function totalOf(lines: readonly BillLine[]): Decimal {
  return fromCents(lines.reduce((total, { cents = 0n }) => total + cents, 0n));
}
