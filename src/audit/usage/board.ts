// The state of a match: what is still open on each side, and what has been decided.
import type { Decimal } from "../../values/decimal";
import { breadth, Reach, type Pool } from "./pools";
import type { Claim, Due } from "./sides";

/** Why a claim cannot be judged. */
export interface Doubt {
  why: string;
  /** Set when its quantity shows just which traffic without a price it is for. */
  isFor?: Due[];
  /** What the priced usage that it also holds comes to, and how much of that there is. */
  priced?: { amount: Decimal; quantity: Decimal } | undefined;
}

export class Board {
  readonly claims: Set<Claim>;
  /** The priced dues that no claim has taken. */
  readonly dues: Set<Due>;
  readonly priced: Reach;
  readonly unpriced: Reach;
  readonly pairs: Pool[] = [];
  readonly doubts = new Map<Claim, Doubt>();
  /** The dues that claims in doubt have taken, and may not hold all of. */
  readonly unsure = new Set<Due>();
  private readonly familiar = new Set<string>();

  constructor(claims: readonly Claim[], dues: readonly Due[]) {
    this.claims = new Set(claims);
    this.dues = new Set(dues.filter(({ rateKey }) => rateKey));
    this.priced = new Reach([...this.dues], claims);
    this.unpriced = new Reach(
      dues.filter(({ rateKey }) => !rateKey),
      claims,
    );
    for (const claim of new Map(claims.map((one) => [one.reach, one])).values())
      for (const due of this.priced.of(claim)) due.narrowest = Math.min(due.narrowest, breadth(claim));
  }

  open = (dues: readonly Due[]) => dues.filter((due) => this.dues.has(due));

  /** The open dues that cost something. An invoice need not list those that are filed at zero. */
  owed = (claim: Claim) => this.priced.of(claim).filter((due) => this.dues.has(due) && !due.charge.isZero());

  /** The traffic without a price that any of the claims may be for. */
  unpricedFor(claims: readonly Claim[]): Due[] {
    const kinds = new Map(claims.map((claim) => [claim.reach, claim]));
    return [...new Set([...kinds.values()].flatMap((claim) => this.unpriced.of(claim)))];
  }

  /** Its words that we do not know, and that no line which was matched has either. */
  strayIn = ({ stray }: Claim) => stray.filter((word) => !this.familiar.has(word));

  pair = (pool: Pool): void => {
    this.take(pool);
    this.pairs.push(pool);
    for (const { stray } of pool.claims) for (const word of stray) this.familiar.add(word);
  };

  doubt(claims: readonly Claim[], doubt: Doubt, dues: readonly Due[] = []): void {
    this.take({ claims, dues });
    for (const claim of claims) this.doubts.set(claim, doubt);
    if (!doubt.isFor) for (const due of dues) this.unsure.add(due);
  }

  private take({ claims, dues }: { claims: readonly Claim[]; dues: readonly Due[] }): void {
    for (const claim of claims) this.claims.delete(claim);
    for (const due of dues) this.dues.delete(due);
  }
}
