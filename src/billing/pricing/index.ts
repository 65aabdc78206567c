import { elementKey } from "../../rules/rate-choice";
import { fromIsoDate, type Day } from "../../values/calendar";
import { listed } from "../../values/text";
import { ROUTES } from "../../values/traffic";
import { milesChooseRates, pricesByJurisdiction, type RateBook } from "./by-jurisdiction";
import { noPrice, type Price, type Share } from "./price";

export type { RateBook };

/** The days on which some rate starts or stops, in order. Between two of them every price stays the same. */
export function rateChanges({ tariff, rates }: RateBook): Day[] {
  const filed = tariff.usage.rates.flatMap(({ periods }) =>
    periods.flatMap(({ from, to }) => [fromIsoDate(from), ...(to ? [fromIsoDate(to) + 1] : [])]),
  );
  const start = tariff.usage.from ? [fromIsoDate(tariff.usage.from)] : [];
  return [...new Set([...filed, ...start, ...rates.flatMap(({ from }) => from ?? [])])].sort((a, b) => a - b);
}

const priceKey = (price: Price) => `${elementKey(price)}\n${price.rate ?? price.source}`;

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

/** Prices a share under every territory and route that it might have, and keeps only what they agree on. */
function agreedPrices(book: RateBook, share: Share): Price[] {
  const territories = share.territory === undefined ? possibleTerritories(book) : [share.territory];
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
  const source = `No price: the rate${section ? ` in ${section}` : ""} depends on ${listed(missing, "and")}. Add ${missing.length > 1 ? "them as columns or settings" : "it as a column or a setting"}.`;
  return [
    ...agreed,
    noPrice(share.measure, source, { kind: "setting", setting }, elements.length === 1 ? elements[0] : undefined),
  ];
}

function withoutMiles({ element, source }: Price): Price {
  const reason = `No price: the rate is per minute-mile (${source}). Add Miles as a column or a setting.`;
  return noPrice("minutes", reason, { kind: "setting", setting: "Miles" }, element);
}

/** Gives the elements that a share pays, working each distinct share out once. */
export function priceList(book: RateBook): (share: Share) => Price[] {
  const known = new Map<string, Price[]>();
  return (share) => {
    const { day, direction, traffic, jurisdiction, measure, route, miles, territory } = share;
    const mileage = milesChooseRates(book, share) ? miles : miles !== undefined;
    const key = `${day} ${direction} ${traffic} ${jurisdiction} ${measure} ${route} ${mileage} ${territory === undefined ? "" : `in ${territory}`}`;
    let prices = known.get(key);
    if (!prices) {
      prices = agreedPrices(book, share).map((price) =>
        price.per === "minute-mile" && !miles ? withoutMiles(price) : price,
      );
      known.set(key, prices);
    }
    return prices;
  };
}
