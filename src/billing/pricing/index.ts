import { noPiu, type PiuTraffic } from "../../rules/piu";
import { isAmong } from "../../tables/customer";
import { revisionDays, tariffOn, versionsOf } from "../../tariffs/revisions";
import type { Tariff } from "../../tariffs/schema";
import { fromIsoDate, type Day } from "../../values/calendar";
import { nameKey, quote } from "../../values/cell";
import { once } from "../../values/once";
import { listed } from "../../values/text";
import { ROUTES } from "../../values/traffic";
import { pricesByJurisdiction } from "./by-jurisdiction";
import { atCeiling, CEILING_CHANGES } from "./ceiling";
import { noPrice, priceKey, type Price, type RateBook, type Share } from "./price";

/** The days on which some rate or factor's rule starts or stops, in order. Between two of them every price stays the same. */
export function rateChanges({ tariff, rates }: RateBook, takesCeiling: boolean): Day[] {
  const filed = tariff.usage.rates.flatMap(({ periods }) =>
    periods.flatMap(({ from, to }) => [...(from ? [fromIsoDate(from)] : []), ...(to ? [fromIsoDate(to) + 1] : [])]),
  );
  const start = tariff.usage.from ? [fromIsoDate(tariff.usage.from)] : [];
  const own = rates.flatMap(({ from, to }) => [from ?? [], to === undefined ? [] : to + 1].flat());
  return [
    ...new Set([
      ...filed,
      ...start,
      ...own,
      ...revisionDays(tariff, "piu", "pvu"),
      ...(takesCeiling ? CEILING_CHANGES : []),
    ]),
  ].sort((a, b) => a - b);
}

/** A zero that is charged in one case and not in another changes no bill. */
const outcome = (prices: Price[]) =>
  prices
    .filter(({ rate }) => !rate?.isZero())
    .map(priceKey)
    .sort()
    .join("\n");

/** `undefined` stands for a territory that no rate names. */
function possibleTerritories({ tariff, rates }: RateBook): (string | undefined)[] {
  const named = [...tariff.usage.rates, ...rates].map(({ territory }) => territory);
  return tariff.usage.territories?.length ? tariff.usage.territories : [...new Set([...named, undefined])];
}

/** True for a territory that neither the tariff nor the user's rates have. */
function isStrange({ tariff, rates }: RateBook, territory: string | undefined): boolean {
  const filed = tariff.usage.territories ?? [];
  const named = [...filed, ...rates.flatMap((rate) => rate.territory ?? [])];
  return territory !== undefined && filed.length > 0 && !named.some((one) => nameKey(one) === nameKey(territory));
}

/** Prices a share under every territory and route that it might have, and keeps only what they agree on. */
function agreedPrices(book: RateBook, share: Share): Price[] {
  const strange = isStrange(book, share.territory);
  const territories = share.territory === undefined || strange ? possibleTerritories(book) : [share.territory];
  const routes = share.route === undefined ? ROUTES : [share.route];
  const cases = territories.map((territory) =>
    routes.map((route) => pricesByJurisdiction(book, { ...share, territory, route })),
  );
  const all = cases.flat();
  const agreed = (all[0] ?? []).filter((price) =>
    all.every((prices) => prices.some((other) => priceKey(other) === priceKey(price))),
  );

  const differ = (lists: (Price[] | undefined)[]) => new Set(lists.map((prices = []) => outcome(prices))).size > 1;
  const missing = [
    ...(routes.some((_, route) => differ(cases.map((byRoute) => byRoute[route]))) ? (["Territory"] as const) : []),
    ...(cases.some(differ) ? (["Route"] as const) : []),
  ];
  const [setting] = missing;
  if (!setting) return agreed.length > 0 ? agreed : (all[0] ?? []);

  const open = all
    .flat()
    .filter((price) => !price.rate?.isZero() && !agreed.some((other) => priceKey(other) === priceKey(price)));
  const elements = [...new Set(open.map(({ element }) => element))];
  const section = open.find((price) => price.section)?.section;
  const cure =
    strange && setting === "Territory"
      ? `, and the usage's ${quote(share.territory)} is not one of the tariff's. Write ${listed(book.tariff.usage.territories ?? [])}`
      : `. Add ${missing.length > 1 ? "them as columns or settings" : "it as a column or a setting"}`;
  const source = `No price: the rate${section ? ` in ${section}` : ""} depends on ${listed(missing, "and")}${cure}.`;
  return [
    ...agreed,
    noPrice(share.measure, source, { kind: "setting", setting }, elements.length === 1 ? elements[0] : undefined),
  ];
}

function withoutMiles({ element, source }: Price): Price {
  const reason = `No price: the rate is per minute-mile (${source}). Add Miles as a column or a setting.`;
  return noPrice("minutes", reason, { kind: "setting", setting: "Miles" }, element);
}

/** A rate by the call cannot price time, so the line shows the minutes that wait for a count. */
function uncounted({ element, source }: Price): Price {
  const why = `No price: the rate is per call (${source}), and the usage does not say how many calls there were. Add a Calls column.`;
  return noPrice("minutes", why, { kind: "calls" }, element);
}

type Unsplit = Pick<Share, "day" | "direction" | "traffic" | "measure">;
type Reported = Exclude<PiuTraffic, "700" | "900">;

function withoutPiu(tariff: Tariff, { day, measure }: Unsplit, whose: Reported): Price {
  const setting = `PIU ${whose}` as const;
  const source = `No price: ${noPiu(tariffOn(tariff, day), whose)}, and none was reported or could be measured. Add a ${setting} setting.`;
  return noPrice(measure, source, { kind: "setting", setting });
}

/** Each list of prices is worked out once, and serves one direction, traffic and jurisdiction. */
export interface PriceList {
  /** The elements that a share pays. */
  of(share: Share): Price[];
  /** What stands in for rates by the call, where the calls are not counted. */
  uncounted(prices: Price[]): Price[];
  /** The lack of a price for usage that no PIU splits. */
  withoutPiu(usage: Unsplit, whose: Reported): Price[];
}

export function priceList(book: RateBook): PriceList {
  const known = new Map<string, Price[]>();
  const hasBands = [...book.tariff.usage.rates, ...book.rates].some(({ miles }) => miles);
  const takesLower = versionsOf(book.tariff).some(({ tariff }) => tariff.pvu?.pricedAt === "lower");
  const isNamed = book.rates.some(({ customer, endOffice }) => customer ?? endOffice);
  /** All those whom no rate names pay alike. */
  const asNamed = (key: "customer" | "endOffice") => {
    const isAmongRates = isAmong(book.rates.flatMap((rate) => rate[key] ?? []));
    return once((name: string) => (isAmongRates(name) ? `=${name}` : ""));
  };
  const [customer, endOffice] = [asNamed("customer"), asNamed("endOffice")];
  return {
    of(share) {
      const whose = isNamed ? `${customer(share.customer)}\n${endOffice(share.endOffice)}\n` : "";
      const { day, direction, traffic, jurisdiction, measure, route, miles, routeMiles, territory, takesCeiling } =
        share;
      // Elsewhere the miles change a quantity, and never which rate applies.
      const milesChoose = hasBands || (takesLower && jurisdiction === "intrastate VoIP");
      const mileage = milesChoose ? `${miles}/${routeMiles}` : miles !== undefined;
      const key = `${whose}${day} ${direction} ${traffic} ${jurisdiction} ${measure} ${route} ${mileage} ${takesCeiling} ${territory === undefined ? "" : `in ${territory}`}`;
      let prices = known.get(key);
      if (!prices) {
        const agreed = agreedPrices({ ...book, tariff: tariffOn(book.tariff, day) }, share);
        prices = (takesCeiling ? atCeiling(book.tariff, share, agreed) : agreed).map((price) =>
          price.per === "minute-mile" && !miles ? withoutMiles(price) : price,
        );
        known.set(key, prices);
      }
      return prices;
    },
    uncounted: once((prices: Price[]) => prices.filter(({ rate }) => !rate?.isZero()).map(uncounted)),
    withoutPiu(usage, whose) {
      const key = `unsplit ${usage.day} ${usage.direction} ${usage.traffic} ${usage.measure}`;
      let prices = known.get(key);
      if (!prices) known.set(key, (prices = [withoutPiu(book.tariff, usage, whose)]));
      return prices;
    },
  };
}
