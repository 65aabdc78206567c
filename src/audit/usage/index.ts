// Holds one period's usage lines against the bill for that period.
import type { Bill } from "../../billing/types";
import type { Day } from "../../values/calendar";
import { quote } from "../../values/cell";
import { someOf } from "../../values/text";
import type { Outcome } from "../finding";
import type { Item } from "../kinds";
import type { Places } from "../places";
import type { Unverified } from "../types";
import { Board } from "./board";
import { aboveCeiling, callOf, callsNamed, type Call } from "./ceiling";
import { withComposites } from "./composites";
import { differences } from "./differences";
import { pairExactly } from "./exact";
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

function unverifiedOn(board: Board, bill: Bill, firstDay: Day | undefined): Unverified[] {
  const known = new Map<unknown, { calls: Call[]; isQuery: boolean }>();
  const trafficIn = (key: unknown, dues: () => Due[]) => {
    let found = known.get(key);
    if (found) return found;
    const all = dues();
    const calls = new Map(all.map(({ line }) => callOf(line)).map((call) => [JSON.stringify(call), call]));
    known.set(
      key,
      (found = {
        calls: [...calls.values()],
        isQuery: all.length > 0 && all.every(({ measure }) => measure === "queries"),
      }),
    );
    return found;
  };
  const sizes = new Map<unknown, number>();
  for (const doubt of board.doubts.values()) sizes.set(doubt, (sizes.get(doubt) ?? 0) + 1);
  return [...board.doubts].map(([claim, doubt]) => {
    const { why, isFor, priced } = doubt;
    const isSure = isFor && (priced ? sizes.get(doubt) === 1 : board.owed(claim).length === 0);
    const mayBeFor = (one: Claim) => [
      ...board.unpriced.of(one),
      ...(isFor && !priced ? board.owed(one) : board.priced.of(one)),
    ];
    const { calls, isQuery } = isSure
      ? trafficIn(doubt, () => isFor)
      : trafficIn(`${claim.reach} ${isFor && !priced}`, () => mayBeFor(claim));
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

  const found = [
    ...withSiblings(board.pairs).flatMap((pair) => differences(pair, bill.tariff)),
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
