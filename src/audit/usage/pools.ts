// Finds which lines of the two sides can have to do with each other, in time that grows with their number alone.
import { DIMENSIONS, type Dimension } from "../../tables/invoice/line";
import { groupBy } from "../../values/group-by";
import { keyOf, type Claim, type Due } from "./sides";

/** Claims, and the dues that they may be for. */
export interface Pool {
  claims: Claim[];
  dues: Due[];
}

type Reaching = Pick<Claim, "scope" | "measure" | "reach">;

/** The dues that a claim's scope takes in. */
export class Reach {
  private readonly indexes = new Map<string, Map<string, Due[]>>();
  private readonly found = new Map<string, Due[]>();
  private readonly sorted = new Map<string, Map<string | undefined, Due[]>>();

  /** An invoice that never names VoIP may have that share among its intrastate minutes or its interstate ones. */
  private readonly namesVoip: boolean;

  constructor(
    private readonly dues: readonly Due[],
    claims: readonly Claim[],
  ) {
    this.namesVoip = claims.some(({ scope }) => scope.jurisdiction === "intrastate VoIP");
  }

  of({ scope, measure, reach }: Reaching): Due[] {
    let found = this.found.get(reach);
    if (found) return found;
    const stated = DIMENSIONS.filter((dimension) => dimension !== "jurisdiction" && scope[dimension] !== undefined);
    const index = this.indexes.get(stated.join()) ?? groupBy(this.dues, (due) => keyOf(due.scope, stated));
    this.indexes.set(stated.join(), index);
    const wanted = scope.jurisdiction;
    const covers = ({ scope: { jurisdiction } }: Due) =>
      wanted === undefined ||
      wanted === jurisdiction ||
      jurisdiction === "unknown" ||
      (jurisdiction === "intrastate VoIP" && !this.namesVoip);
    found = (index.get(keyOf(scope, stated)) ?? []).filter(
      (due) => covers(due) && (measure ?? due.measure) === due.measure,
    );
    this.found.set(reach, found);
    return found;
  }

  /** Those of them that have this rate, element or name. */
  with(claim: Reaching, field: "rateKey" | "element" | "name", value: string | undefined): Due[] {
    const key = `${field}\r${claim.reach}`;
    const sorted = this.sorted.get(key) ?? groupBy(this.of(claim), (due) => due[field]);
    this.sorted.set(key, sorted);
    return sorted.get(value) ?? [];
  }
}

/**
 * Joins claims that share a due. Claims of one `tag` and reach have the same dues, so `duesOf` is asked once for them all.
 * A pool has no dues where its claims reach none.
 */
export function poolsOf(
  claims: Iterable<Claim>,
  tag: (claim: Claim) => string,
  duesOf: (claim: Claim) => Due[],
): Pool[] {
  const groups = [...groupBy(claims, (claim) => `${claim.reach}\r${tag(claim)}`).values()];
  const parents = [...groups.keys()];
  const root = (index: number): number => {
    let at = index;
    while (parents[at] !== at) at = parents[at] = parents[parents[at] as number] as number;
    return at;
  };
  const holders = new Map<Due, number>();
  groups.forEach((group, index) => {
    for (const due of duesOf(group[0] as Claim)) {
      const holder = holders.get(due);
      if (holder === undefined) holders.set(due, index);
      else parents[root(index)] = root(holder);
    }
  });
  const held = groupBy(holders, ([, holder]) => root(holder));
  return [...groupBy(groups.keys(), root)].map(([top, members]) => ({
    claims: members.flatMap((member) => groups[member] ?? []),
    dues: (held.get(top) ?? []).map(([due]) => due),
  }));
}

/** The ways in which an invoice sums our lines, by what it keeps apart, the finest first. */
const KEPT_APART: Dimension[][] = [
  [...DIMENSIONS],
  ["customer", "endOffice", "direction", "traffic"],
  ["customer", "endOffice", "direction", "jurisdiction"],
  ["customer", "endOffice", "direction"],
  ["customer", "endOffice"],
  ["customer", "direction", "traffic", "jurisdiction"],
  ["direction", "traffic", "jurisdiction"],
  ["direction", "traffic"],
  ["direction", "jurisdiction"],
  ["customer"],
  ["direction"],
  ["jurisdiction"],
  [],
];

/** How one side is told to be the other. */
export interface Sign {
  /** What else keeps dues apart, besides their scope. */
  apart(due: Due): string;
  /** A figure of each side. Two that are the same lie within 1 of each other. */
  ours(dues: readonly Due[]): number;
  theirs(claims: readonly Claim[]): number | undefined;
  isSame(pool: Pool): boolean;
  /** Claims that are alike in this are tried as one, before each is tried alone. */
  together: ((claim: Claim) => string)[];
}

const MOST_TRIED = 8;
export const breadth = ({ scope }: Claim) => DIMENSIONS.filter((dimension) => scope[dimension] === undefined).length;

function groupings(dues: readonly Due[], apart: Sign["apart"]): Due[][][] {
  const varying = DIMENSIONS.filter((dimension) =>
    dues.some(({ scope }) => scope[dimension] !== dues[0]?.scope[dimension]),
  );
  const ways = new Map(
    KEPT_APART.map((all) => all.filter((one) => varying.includes(one))).map((kept) => [kept.join(), kept]),
  );
  // Of two that are alike, one that a narrower line may need goes last, and so does one that may be part of a composite.
  const inOrder = [...dues].sort((a, b) => b.narrowest - a.narrowest || Number(b.isAlone) - Number(a.isAlone));
  const finest = groupBy(inOrder, (due) => `${due.strand}\r${apart(due)}`);
  const coarser = [...ways.values()].map((kept) =>
    groupBy(inOrder, (due) => `${keyOf(due.scope, kept)}\r${apart(due)}`),
  );
  return [finest, ...coarser.filter(({ size }) => size < finest.size)].map((groups) => [...groups.values()]);
}

/** The pairs of some claims, which all reach the same dues, with groups of those dues. */
function pairsAmong(claims: Claim[], ways: Due[][][], sign: Sign, isNamed: boolean, used: Set<Claim | Due>): Pool[] {
  const pairs: Pool[] = [];
  const isFree = (side: readonly (Claim | Due)[]) => side.every((one) => !used.has(one));
  const nameOf = (side: readonly (Claim | Due)[]) => (isNamed ? side[0]?.element : "");
  const tries = [...sign.together, ({ line }: Claim) => String(line.row)].flatMap((key) =>
    [...groupBy(claims, key).values()].flatMap((own) => {
      const figure = sign.theirs(own);
      // A line and its repeat may add up to the whole by chance, and would leave the true other half to be blamed.
      const hasRepeat =
        own.length < claims.length && new Set(own.map(({ name, amount }) => `${name} ${amount}`)).size < own.length;
      return figure === undefined || hasRepeat ? [] : { own, figure: Math.round(figure) };
    }),
  );
  for (const way of ways) {
    if (claims.every((claim) => used.has(claim))) break;
    // The last of a list is the cheapest to take, so each is kept in reverse.
    const index = groupBy(way.filter(isFree).reverse(), (dues) => `${nameOf(dues)} ${Math.round(sign.ours(dues))}`);
    for (const { own, figure } of tries) {
      for (const near of [figure, figure - 1, figure + 1]) {
        const list = index.get(`${nameOf(own)} ${near}`);
        if (!list || !isFree(own)) continue;
        const from = Math.max(list.length - MOST_TRIED, 0);
        const at = list.slice(from).findLastIndex((dues) => sign.isSame({ claims: own, dues }));
        const [dues] = at < 0 ? [] : list.splice(from + at, 1);
        if (!dues) continue;
        for (const side of [own, dues]) for (const one of side) used.add(one);
        pairs.push({ claims: own, dues });
      }
    }
  }
  return pairs;
}

/**
 * Takes from a pool the claims that are the same as some sum of its dues, and gives those pairs and the rest. Narrow
 * claims go first, and those that name the element, so that a line does not take another's partner.
 */
export function peel(
  { claims, dues }: Pool,
  duesOf: (claim: Claim) => Due[],
  sign: Sign,
): { pairs: Pool[]; rest: Pool } {
  const used = new Set<Claim | Due>();
  const inPool = new Set(dues);
  const groups = [...groupBy(claims, ({ reach }) => reach).values()]
    .sort((a, b) => breadth(a[0] as Claim) - breadth(b[0] as Claim))
    .map((own) => ({
      own,
      ways: groupings(
        duesOf(own[0] as Claim).filter((due) => inPool.has(due)),
        sign.apart,
      ),
    }));
  const isOneElement = dues.every(({ element }) => element === dues[0]?.element);
  const hasOneName = isOneElement && claims.every(({ element }) => element === claims[0]?.element);
  const pairs = (hasOneName ? [false] : [true, false]).flatMap((isNamed) =>
    groups.flatMap(({ own, ways }) =>
      pairsAmong(
        own.filter((claim) => !used.has(claim)),
        ways,
        sign,
        isNamed,
        used,
      ),
    ),
  );
  return {
    pairs,
    rest: { claims: claims.filter((one) => !used.has(one)), dues: dues.filter((one) => !used.has(one)) },
  };
}
