// An invoice may charge the elements of some minutes as one, at the sum of their rates.
import { repriced } from "../../billing/line";
import { sum, ZERO } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { listed } from "../../values/text";
import { poolsOf, Reach } from "./pools";
import { quantityOf, type Claim, type Due } from "./sides";

/** Below this share of the minutes, the lines at the sum may be for a few offices, and the others billed by element. */
const MOST_OF_IT = 0.9;

function compositeOf(dues: readonly Due[]): Due {
  const [first] = dues as [Due];
  const lines = dues.map(({ line }) => line);
  const element = listed(
    lines.map((line) => line.element),
    "and",
  );
  const rate = sum(lines.map((line) => line.rate ?? ZERO));
  const source = [...new Set(lines.map((line) => line.source))].join("; ");
  const amount = sum(lines.map((line) => line.amount ?? ZERO));
  return {
    ...first,
    line: repriced(first.line, { element, rate, amount, source, steps: () => lines.flatMap((line) => line.steps()) }),
    element: "access",
    isAlone: true,
    name: element,
    elementKey: element,
    rateKey: rate.toFixed(),
    charge: sum(dues.map(({ charge }) => charge)),
  };
}

/** The dues, with those that the invoice bills at the sum of their rates joined into one. */
export function withComposites(claims: readonly Claim[], dues: readonly Due[]): Due[] {
  const byMinute = dues.filter(({ line, charge }) => line.unit === "minute" && !charge.isZero());
  const parts = new Map(
    [...groupBy(byMinute, ({ strand }) => strand).values()]
      .filter((own) => own.length > 1 && new Set(own.map(({ elementKey }) => elementKey)).size === own.length)
      .filter((own) => own.every(({ line }) => line.quantity.eq(own[0]?.line.quantity ?? 0)))
      .map((own) => [compositeOf(own), own]),
  );
  const reach = new Reach([...parts.keys()], claims);
  const pools = poolsOf(
    claims,
    ({ rateKey }) => rateKey,
    (claim) => reach.with(claim, "rateKey", claim.rateKey),
  );
  const joined = pools.flatMap((pool) => {
    const minutes = sum(pool.dues.map(({ line }) => line.quantity));
    return quantityOf(pool.claims)?.gte(minutes.times(MOST_OF_IT)) ? pool.dues : [];
  });
  const replaced = new Set(joined.flatMap((due) => parts.get(due) ?? []));
  return [...dues.filter((due) => !replaced.has(due)), ...joined];
}
