// Holds one period's usage lines against the bill for that period.
import type { Bill } from "../../billing/types";
import type { Day } from "../../values/calendar";
import { quote } from "../../values/cell";
import { groupBy } from "../../values/group-by";
import { once } from "../../values/once";
import { someOf } from "../../values/text";
import type { Outcome } from "../finding";
import type { Item } from "../kinds";
import type { Places } from "../places";
import type { Unverified } from "../types";
import { Board } from "./board";
import { aboveCeiling, callOf, callsNamed } from "./ceiling";
import { withComposites } from "./composites";
import { differences } from "./differences";
import { pairExactly } from "./exact";
import { confirmedFactors } from "./implied";
import { extraFindings, missingFindings } from "./leftovers";
import { pairLoosely, withSiblings } from "./pairs";
import { withoutExplained } from "./shortfalls";
import { sidesOf, type Claim, type Due } from "./sides";
import { setApartUnpriced } from "./unpriced";

function pooledNames({ unknown: { theirs, ours } }: Places, what: string): string[] {
  if (theirs.length === 0) return [];
  const names = (list: string[]) => someOf(list.map(quote));
  return [
    `The usage has no ${what} ${names(theirs)}. Those lines are held together against the usage of ${names(ours)}.`,
  ];
}

/** The kinds of traffic among some dues. */
function trafficIn(dues: readonly Due[]) {
  const calls = new Map(dues.map(({ line }) => callOf(line)).map((call) => [JSON.stringify(call), call]));
  return { calls: [...calls.values()], isQuery: dues.length > 0 && dues.every(({ measure }) => measure === "queries") };
}

/** The claims in doubt, each held against the ceilings of all the traffic that it may be for. */
function unverifiedOn(board: Board, bill: Bill, firstDay: Day | undefined): Unverified[] {
  const byReach = <Value>(make: (claim: Claim) => Value) => once(make, ({ reach }) => reach);
  const owed = byReach(board.owed);
  const ofItsOwn = once(trafficIn);
  const ofOpen = byReach((claim) => trafficIn([...board.unpriced.of(claim), ...owed(claim)]));
  const ofAll = byReach((claim) => trafficIn([...board.unpriced.of(claim), ...board.priced.of(claim)]));
  const sharing = groupBy(board.doubts.values(), (doubt) => doubt);
  return [...board.doubts].map(([claim, doubt]) => {
    const { why, isFor, priced } = doubt;
    const isSure = isFor && (priced ? sharing.get(doubt)?.length === 1 : owed(claim).length === 0);
    const { calls, isQuery } = isSure ? ofItsOwn(isFor) : isFor && !priced ? ofOpen(claim) : ofAll(claim);
    const kinds = calls.length > 0 ? calls : callsNamed(claim, firstDay);
    const above = aboveCeiling(
      bill.tariff,
      claim,
      kinds,
      isQuery || claim.measure === "queries",
      isSure ? priced : undefined,
    );
    return { line: claim.line, why, aboveCeiling: above };
  });
}

/** `others` are the invoice's remaining lines, one of which may be what seems to be missing. */
export function checkUsage(
  items: readonly Item[],
  bill: Bill,
  others: readonly Item[],
  firstDay = bill.period?.first,
): Outcome {
  const sides = sidesOf(items, bill);
  const board = new Board(sides.claims, withComposites(sides.claims, sides.dues));
  pairExactly(board);
  const before = board.claims.size;
  setApartUnpriced(board, bill.tariff);
  if (board.claims.size < before) pairExactly(board);
  pairLoosely(board, bill.tariff);

  const pairs = withSiblings(board.pairs);
  const confirmedIn = once(confirmedFactors);
  const terms = { tariff: bill.tariff, confirmed: () => confirmedIn(pairs) };
  const found = [
    ...pairs.flatMap((pair) => differences(pair, terms)),
    ...extraFindings(board, bill),
    ...missingFindings(board, sides.claims),
  ];
  const { findings, assumptions } = withoutExplained(
    found.filter(({ difference }) => !difference.isZero()),
    board,
    sides,
    others,
    bill,
  );
  return {
    findings,
    unverified: unverifiedOn(board, bill, firstDay),
    assumptions: [
      ...pooledNames(sides.customers, "customer"),
      ...pooledNames(sides.offices, "end office"),
      ...assumptions,
    ],
  };
}
