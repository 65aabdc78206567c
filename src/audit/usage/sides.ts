// The two sides of the match, put in the same terms: what the invoice claims, and what the recomputed bill says is due.
import type { Bill, BillLine } from "../../billing/types";
import { elementKey } from "../../rules/rate-choice";
import type { CarrierLine } from "../../tables/carrier-invoice";
import { nameFinder } from "../../tables/invoice/headings";
import { DIMENSIONS, type Dimension } from "../../tables/invoice/line";
import { scopeInWords, spelled } from "../../tables/invoice/words";
import { nameKey } from "../../values/cell";
import { ONE, sum, toCents, ZERO, type Decimal } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { measureOf, type Measure } from "../../values/traffic";
import { elementIn, strayWords, type ElementKind } from "../elements";
import type { Item } from "../kinds";
import { placesOf, type Places } from "../places";
import { printedFigures, type Printed } from "./precision";

/** A scope with one spelling for each name. A part that is `undefined` is summed over. */
export type Keys = Record<Dimension, string | undefined>;

/** An invoice line that may be for usage. */
export interface Claim extends Printed {
  item: Item;
  line: CarrierLine;
  scope: Keys;
  /** The scope that its own cells give, without what was read from words and headings. */
  stated: Keys;
  /** The same for claims that reach the same usage. */
  reach: string;
  measure: Measure | undefined;
  /** `undefined` where its words name none. */
  element: ElementKind | undefined;
  name: string;
  stray: string[];
}

/** A line of the recomputed bill. */
export interface Due {
  line: BillLine;
  scope: Keys;
  measure: Measure;
  element: ElementKind | undefined;
  name: string;
  /** The same for the lines of one element. */
  elementKey: string;
  /** The same for the lines that price the very same minutes or queries. */
  strand: string;
  /** True when no other line charges for those minutes or queries. */
  isAlone: boolean;
  /** How many parts of its scope the narrowest claim that reaches it sums over. */
  narrowest: number;
  /** `""` without a price. */
  rateKey: string;
  /** Before any rounding. */
  charge: Decimal;
}

export const keyOf = (scope: Keys, dimensions: readonly Dimension[] = DIMENSIONS) =>
  dimensions.map((dimension) => scope[dimension] ?? "\t").join("\r");

export const reachOf = (scope: Keys, measure: Measure | undefined) => `${keyOf(scope)}\r${measure}`;

function dueOf(line: BillLine, customers: Places, offices: Places): Due {
  const { direction, traffic, jurisdiction, element, unit, rate, quantity } = line;
  const scope = {
    customer: customers.ours(line.customer),
    endOffice: offices.ours(line.endOffice),
    direction,
    traffic,
    jurisdiction,
  };
  return {
    line,
    scope,
    measure: measureOf(unit),
    element: unit === "query" ? "query" : unit === "minute-mile" ? "mileage" : elementIn(spelled(element)),
    name: nameKey(element),
    elementKey: elementKey({ element, per: unit }),
    strand: [line.customer, line.endOffice, direction, traffic, jurisdiction, measureOf(unit)].join("\r"),
    isAlone: true,
    narrowest: DIMENSIONS.length,
    rateKey: rate?.toFixed() ?? "",
    charge: rate ? quantity.times(rate) : ZERO,
  };
}

function measureIn({ unit }: CarrierLine, words: string, element: ElementKind | undefined): Measure | undefined {
  if (element === "query") return "queries";
  // A carrier may call a query a call or a message.
  if (unit === "call") return undefined;
  if (unit && unit !== "other") return measureOf(unit);
  return (element && element !== "access" && element !== "set-up") || /\bminutes\b/.test(words) ? "minutes" : undefined;
}

export interface Sides {
  claims: Claim[];
  dues: Due[];
  customers: Places;
  offices: Places;
  /** Any line as a claim, to see which usage it could be for. */
  claimOf(item: Item): Claim;
}

export function sidesOf(items: readonly Item[], bill: Pick<Bill, "lines">): Sides {
  const officeNames = [...new Set(bill.lines.map(({ endOffice }) => endOffice))];
  const officeIn = nameFinder(officeNames.filter((name) => name.length > 3 && !elementIn(spelled(name))));
  const officeOf = ({ line }: Item) =>
    (line.inherited.includes("endOffice") ? undefined : line.endOffice) ?? officeIn(line.element) ?? line.endOffice;
  const customers = placesOf(
    bill.lines.map(({ customer }) => customer),
    items.map(({ line }) => line.customer),
  );
  const offices = placesOf(officeNames, items.map(officeOf));
  const dues = bill.lines.map((line) => dueOf(line, customers, offices));
  for (const own of groupBy(
    dues.filter(({ charge }) => !charge.isZero()),
    ({ strand }) => strand,
  ).values())
    for (const due of own) due.isAlone = own.length === 1;
  const ours = new Map(dues.map((due) => [due.name, due]));
  const rates = [...new Map(dues.flatMap(({ line: { rate }, rateKey }) => (rate ? [[rateKey, rate]] : []))).values()];
  const placeWords = new Set(officeNames.flatMap((name) => spelled(name).split(" ")));

  function claimOf(item: Item): Claim {
    const { line, words } = item;
    const name = nameKey(line.element);
    const own = ours.get(name);
    const element = own ? own.element : elementIn(words);
    const measure = own && !line.unit ? own.measure : measureIn(line, words, element);
    const given: Keys = {
      ...line,
      customer: customers.theirs(line.customer),
      endOffice: offices.theirs(line.endOffice),
    };
    const isStated = (dimension: Dimension) => !line.inherited.includes(dimension);
    // Our own names for elements say nothing of the traffic, and a query is a query whatever call it was made for.
    const worded: Partial<Keys> = {
      ...(own ? {} : scopeInWords(line.element)),
      endOffice: offices.theirs(officeOf(item)),
    };
    const keys = (value: (dimension: Dimension) => string | undefined) =>
      Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, value(dimension)])) as Keys;
    const stated = keys((dimension) => (isStated(dimension) ? given[dimension] : undefined));
    const scope = keys((dimension) => {
      const isIdle = measure === "queries" && (dimension === "traffic" || dimension === "direction");
      return stated[dimension] ?? (isIdle ? undefined : (worded[dimension] ?? given[dimension]));
    });
    if (stated.jurisdiction === "intrastate" && worded.jurisdiction === "intrastate VoIP")
      scope.jurisdiction = "intrastate VoIP";
    if (scope.jurisdiction === "unknown" && !dues.some((due) => due.scope.jurisdiction === "unknown"))
      scope.jurisdiction = undefined;
    const stray = own ? [] : strayWords(words).filter((word) => !placeWords.has(word));
    return {
      item,
      line,
      scope,
      stated,
      reach: reachOf(scope, measure),
      measure,
      element,
      name,
      stray,
      ...printedFigures(line, rates),
    };
  }
  return { claims: items.map(claimOf), dues, customers, offices, claimOf };
}

/** Some lines of the recomputed bill, summed. */
interface Target {
  /** The minutes or queries, each counted once however many elements price it. */
  quantity: Decimal;
  /** `undefined` when the lines have several rates. */
  rate: Decimal | undefined;
  /** The sum of the rounded lines. */
  amount: Decimal;
  /** Before any rounding. */
  charge: Decimal;
}

/** The minutes or queries behind some lines. */
export function trafficOf(dues: readonly Due[]): Decimal {
  if (dues.length === 1) return dues[0]?.line.quantity ?? ZERO;
  const isOneUnit = dues.every(({ line }) => line.unit === dues[0]?.line.unit);
  const plain = ({ line: { unit, quantity } }: Due) =>
    isOneUnit ? quantity : quantity.times(unit === "100 minutes" ? 100 : unit === "minute-mile" ? ZERO : ONE);
  return sum(
    [...groupBy(dues, ({ strand }) => strand).values()].map((strand) =>
      [...groupBy(strand, (due) => due.elementKey).values()]
        .map((element) => sum(element.map(plain)))
        .reduce((most, quantity) => (quantity.gt(most) ? quantity : most)),
    ),
  );
}

export function targetOf(dues: readonly Due[]): Target {
  const [first] = dues;
  const isOneRate = dues.every(({ rateKey }) => rateKey === first?.rateKey);
  return {
    // Two elements at one rate are billed as twice the minutes.
    quantity: isOneRate ? sum(dues.map(({ line }) => line.quantity)) : trafficOf(dues),
    rate: isOneRate ? first?.line.rate : undefined,
    amount: sum(dues.map(({ line }) => line.amount ?? ZERO)),
    charge: sum(dues.map(({ charge }) => charge)),
  };
}

/** True for the sum of our rounded lines, and for their exact sum rounded once. */
export const isRightAmount = (amount: Decimal, target: Target) =>
  amount.eq(target.amount) || amount.eq(toCents(target.charge));

export const amountOf = (claims: readonly Claim[]) => sum(claims.map(({ amount }) => amount));

/** `undefined` unless each has one. */
export const quantityOf = (claims: readonly Claim[]) =>
  claims.every(({ quantity }) => quantity) ? sum(claims.map(({ quantity = ZERO }) => quantity)) : undefined;
