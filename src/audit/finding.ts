import type { Decimal } from "../values/decimal";
import { commonScope } from "./scope";
import type { Claim, Target } from "./sides";
import type { Figures, Finding, Reason } from "./types";

function figuresOf(side: Partial<Figures> = {}): Figures {
  return { quantity: side.quantity, rate: side.rate, amount: side.amount };
}

/** A finding about a claim, the bill's lines, or both. */
export function findingOf(
  reason: Reason,
  difference: Decimal,
  text: string,
  { claim, target }: { claim?: Pick<Claim, "lines" | "element"> & Figures; target?: Target },
): Finding {
  const lines = target?.lines ?? [];
  const theirs = commonScope(claim?.lines ?? []);
  const ours = commonScope(lines);
  return {
    reason,
    difference,
    text,
    rows: claim?.lines.map(({ row }) => row) ?? [],
    customer: ours.customer || theirs.customer,
    endOffice: ours.endOffice || theirs.endOffice,
    direction: ours.direction ?? theirs.direction,
    traffic: ours.traffic ?? theirs.traffic,
    jurisdiction: ours.jurisdiction ?? theirs.jurisdiction,
    element: claim?.element || (target?.element ?? ""),
    billed: figuresOf(claim),
    expected: figuresOf(target),
    source: [...new Set(lines.map(({ source }) => source))].join("; "),
    lines,
  };
}
