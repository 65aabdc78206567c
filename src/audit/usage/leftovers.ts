// The last stage: claims that nothing is due for, and dues that nothing claims.
import { quantityText, rateText } from "../../billing/figure-text";
import type { Bill } from "../../billing/types";
import { DIMENSIONS } from "../../tables/invoice/line";
import { homeOf } from "../../tariffs/scope";
import { ZERO, type Decimal } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { once } from "../../values/once";
import { dollars } from "../../values/text";
import { findingOf } from "../finding";
import type { Finding, Reason } from "../types";
import type { Board } from "./board";
import { duplicateFinding, twinKey } from "./repeats";
import { sameQuantity } from "./precision";
import { whyStray } from "./pairs";
import { keyOf, targetOf, trafficOf, type Claim, type Due } from "./sides";
import { lawfulAmong, mayBeUnpriced, whyUnpriced } from "./unpriced";

/** Usage may be kept for one direction alone, or without what tells toll-free calls and queries. */
export function whatUsageTells({ usage, lines }: Bill) {
  const has = (role: string) => usage.columns.some((column) => column.role === role || column.role === "Called");
  const held = new Set<string>(
    lines.flatMap(({ direction, jurisdiction, traffic, unit }) => [direction, jurisdiction, traffic, unit]),
  );
  return {
    direction: (direction: string) => held.has(direction),
    // Every toll-free call has a query, so such minutes without any show that none were recorded.
    queries: held.has("query") || (has("Queries") && !held.has("8YY")),
    tollFree: held.has("8YY") || has("Traffic"),
    voip: held.has("intrastate VoIP"),
  };
}

/** Why a line for traffic that the usage lacks may be right all the same. */
function whyUnrecorded(
  { scope: { direction, jurisdiction, traffic }, measure }: Claim,
  tells: ReturnType<typeof whatUsageTells>,
  home: string,
) {
  const lacks = (what: string, cure: string) => `The usage has no ${what}, and may not record them. ${cure}`;
  if (jurisdiction === "intrastate VoIP" && !tells.voip)
    return "The settings give no VoIP share for this traffic. Add the PVU that the carrier uses.";
  if (jurisdiction === (home === "intrastate" ? "interstate" : "intrastate"))
    return lacks(`such ${jurisdiction} calls`, "They are under another tariff: give that usage and its rates.");
  if (direction && !tells.direction(direction)) return lacks(`${direction} calls at all`, "Give that usage.");
  if (measure === "queries" && !tells.queries) return lacks("queries at all", "Give them in a Queries column.");
  return traffic === "8YY" && !tells.tollFree ? lacks("toll-free calls at all", "Add a Traffic column.") : undefined;
}

/** True where the user's rates stand in for a tariff that we do not have, which may hold more elements than they do. */
const isFromOtherTariff =
  (home: string) =>
  ({ line: { parts } }: Due) =>
    parts.some(({ price: { own, section } }) => own && (own.jurisdiction !== home || section));

/** What the bill has within one reach. */
interface Around {
  priced: Due[];
  unpriced: Due[];
  byElement: Map<Due["element"], Due[]>;
  /** The minutes or queries of each kind of priced traffic there, and of them all. */
  quantities: Decimal[];
  /** The rates that its elements had before, unless they cost nothing now. */
  earlierRates: Set<string>;
  /** The traffic without a price that could lawfully have a claim's rate. */
  lawfulFor(claim: Claim): Due[];
  hasCharges: boolean;
  hasOwed: boolean;
  hasOwnRates: boolean;
  unrecorded: string | undefined;
}

/** Why a claim that nothing is due for may be right, if it may. */
function whyRight(claim: Claim, around: Around, board: Board, isSmall: boolean): string | undefined {
  const { element, quantity } = claim;
  const { priced } = around;
  const isAtOurRate = board.priced.with(claim, "rateKey", claim.rateKey).length > 0;
  const unpriced = isAtOurRate ? around.lawfulFor(claim) : around.unpriced;
  const isOurTraffic = around.quantities.some((ours) => sameQuantity([claim], [ours]));
  const stray = board.strayIn(claim);
  if (isSmall && unpriced.length > 0 && (element ?? quantity)) return whyUnpriced(unpriced);
  if (!element && !isAtOurRate)
    return "Its words and its figures do not show what it is for. Ask the carrier which section allows it.";
  if (priced.length + unpriced.length === 0 && around.unrecorded) return around.unrecorded;
  if (stray.length > 0) return whyStray(stray);
  if (around.earlierRates.has(claim.rateKey) && !isAtOurRate && !around.hasOwed)
    return "The line has an earlier period's rate, and other lines bill this period's usage. It may be back-billed: ask the carrier for its dates.";
  if (!quantity && priced.length > 0) return "The line shows no quantity or rate, and may sum up other lines.";
  if (around.hasOwed)
    return "The line may be for usage that no other line surely bills, but neither its element nor its figures are that usage's.";
  if (unpriced.length > 0 && !isOurTraffic)
    return `The line may include usage that we cannot price. ${whyUnpriced(unpriced)}`;
  if (element === "access" && !isAtOurRate && !isOurTraffic && around.hasCharges)
    return "Neither its quantity nor its rate is that of any usage. Ask the carrier what it is for.";
  if (around.hasOwnRates && !isAtOurRate && !around.byElement.has(element))
    return "Your rates have no such element for this traffic, and the tariff that they come from may have. Add its rate.";
  return undefined;
}

function extraFinding(claim: Claim, { priced, byElement }: Around, board: Board): Finding {
  const { line, amount, rate } = claim;
  const [atItsRate] = board.priced.with(claim, "rateKey", claim.rateKey);
  const alike = byElement.get(claim.element) ?? priced;
  const about = (reason: Reason, text: string, due: Due | undefined) =>
    findingOf(reason, amount, text, { theirs: [line], expected: { amount: ZERO }, source: due?.line.source ?? "" });
  if (priced.length === 0) return about("not owed", "The usage has no such traffic.", undefined);
  if (atItsRate && (claim.element === "access" || !claim.element || byElement.has(claim.element)))
    return about("quantity", "The other lines already bill all of this traffic that the usage has.", atItsRate);
  if (alike.every(({ charge }) => charge.isZero()))
    return about(
      "rate",
      `Billed at ${rate ? rateText(rate) : dollars(amount)}. On the usage dates the rate is $0.`,
      alike[0],
    );
  return about(
    "not owed",
    "Neither the tariff nor your rates give this charge for this traffic, beyond what the other lines bill.",
    alike[0],
  );
}

/** Judges the claims that are still open. Those that may be right are left in doubt. */
export function extraFindings(board: Board, bill: Bill): Finding[] {
  const paired = new Map<string, { claim: Claim; due: Due | undefined }>();
  const twinKeys = (claim: Claim) =>
    [claim.name, ...(claim.element && claim.stray.length === 0 ? [`\r${claim.element}`] : [])].map(
      (name) => `${twinKey(claim)} ${name}`,
    );
  for (const { claims, dues } of board.claims.size > 0 ? board.pairs : [])
    for (const claim of claims)
      for (const key of twinKeys(claim)) if (!paired.has(key)) paired.set(key, { claim, due: dues[0] });
  const [isSmall, tells, home] = [mayBeUnpriced(board), whatUsageTells(bill), homeOf(bill.tariff)];

  return [...groupBy(board.claims, ({ reach }) => reach).values()].flatMap((claims) => {
    const [first] = claims as [Claim];
    const [priced, unpriced] = [board.priced.of(first), board.unpriced.of(first)];
    const kinds = groupBy(priced, ({ scope, measure }) => `${keyOf(scope, ["direction", "traffic"])} ${measure}`);
    const around: Around = {
      priced,
      unpriced,
      byElement: groupBy(priced, ({ element }) => element),
      quantities: [priced, ...kinds.values()].map(trafficOf),
      earlierRates: new Set(
        priced
          .flatMap(({ line, charge }) => (charge.isZero() ? [] : (line.parts[0]?.price.otherRates ?? [])))
          .flatMap(({ rate, earlier }) => (earlier ? rate.toFixed() : [])),
      ),
      lawfulFor: once(
        (claim: Claim) => lawfulAmong(bill.tariff, [claim], unpriced),
        ({ rateKey }) => rateKey,
      ),
      hasCharges: priced.some(({ charge }) => !charge.isZero()),
      hasOwed: board.owed(first).length > 0 || priced.some((due) => board.unsure.has(due)),
      hasOwnRates: priced.some(isFromOtherTariff(home)),
      unrecorded: whyUnrecorded(first, tells, home),
    };
    const isUnsplit = unpriced.some(({ scope }) => scope.jurisdiction === "unknown");
    return claims.flatMap((claim) => {
      const twin = twinKeys(claim)
        .map((key) => paired.get(key))
        .find(Boolean);
      if (twin && !(isUnsplit && isSmall(claim)))
        return duplicateFinding(claim, twin.claim, twin.due?.line.source ?? "");
      const why = whyRight(claim, around, board, isSmall(claim));
      if (why) board.doubt([claim], { why });
      return why ? [] : extraFinding(claim, around, board);
    });
  });
}

/** The priced lines that the invoice lacks, summed as far as the invoice sums its own. */
export function missingFindings(board: Board, claims: readonly Claim[]): Finding[] {
  const stated = DIMENSIONS.filter(
    (dimension) => claims.length === 0 || claims.some(({ scope }) => scope[dimension] !== undefined),
  );
  const groups = groupBy(board.dues, (due) => `${keyOf(due.scope, stated)} ${due.elementKey} ${due.rateKey}`);
  return [...groups.values()].map((dues) => {
    const { quantity, amount } = targetOf(dues);
    const text = `The invoice has no line for ${quantityText(quantity, (dues[0] as Due).line.unit)}, which come to ${dollars(amount)}.`;
    return findingOf("missing", amount.negated(), text, { theirs: [], ours: dues.map(({ line }) => line) });
  });
}
