import type { CarrierLine, Scope } from "../tables/carrier-invoice";
import type { Dimension } from "../tables/invoice/line";
import { sum, type Decimal } from "../values/decimal";
import type { Figures, Finding, Reason, Unverified } from "./types";
import type { BillLine } from "../billing/types";

/** What one check makes of its lines. Those that it does not name are right. */
export interface Outcome {
  findings: Finding[];
  unverified: Unverified[];
  assumptions: string[];
}

export const joinOutcomes = (outcomes: readonly Partial<Outcome>[]): Outcome => ({
  findings: outcomes.flatMap(({ findings = [] }) => findings),
  unverified: outcomes.flatMap(({ unverified = [] }) => unverified),
  assumptions: outcomes.flatMap(({ assumptions = [] }) => assumptions),
});

/** The outcome for lines that cannot be judged. */
export const notVerified = (items: readonly { line: CarrierLine }[], why: string) => ({
  unverified: items.map(({ line }): Unverified => ({ line, why })),
});

/** What some lines have in common. */
function commonScope(lines: readonly Scope[]): Scope {
  const common = <Name extends Dimension>(name: Name) =>
    lines.every((line) => line[name] === lines[0]?.[name]) ? lines[0]?.[name] : undefined;
  return {
    customer: common("customer"),
    endOffice: common("endOffice"),
    direction: common("direction"),
    traffic: common("traffic"),
    jurisdiction: common("jurisdiction"),
  };
}

/** Some lines' figures together. They have a rate only if it is the same for all. */
export function figuresOf(lines: readonly Figures[]): Figures {
  const total = (figures: (Decimal | undefined)[]) =>
    figures.length > 0 && figures.every((one) => one !== undefined) ? sum(figures) : undefined;
  const rate = lines[0]?.rate;
  return {
    quantity: total(lines.map(({ quantity }) => quantity)),
    rate: rate && lines.every((line) => line.rate?.eq(rate)) ? rate : undefined,
    amount: total(lines.map(({ amount }) => amount)),
  };
}

interface Sides {
  theirs: readonly CarrierLine[];
  ours?: readonly BillLine[];
  /** These three where they are not simply those of the lines. */
  billed?: Figures;
  expected?: Partial<Figures>;
  source?: string;
}

/** A finding about some of the invoice's lines, the bill's, or both. */
export function findingOf(reason: Reason, difference: Decimal, text: string, sides: Sides): Finding {
  const { theirs, ours = [], billed = figuresOf(theirs), source } = sides;
  const [stated, own] = [commonScope(theirs), commonScope(ours)];
  const inOrder = [...theirs].sort((a, b) => a.row - b.row);
  return {
    reason,
    difference,
    text,
    rows: inOrder.map(({ row }) => row),
    customer: own.customer || stated.customer,
    endOffice: own.endOffice || stated.endOffice,
    direction: own.direction ?? stated.direction,
    traffic: own.traffic ?? stated.traffic,
    jurisdiction: own.jurisdiction ?? stated.jurisdiction,
    element: inOrder[0]?.element || (ours[0]?.element ?? ""),
    billed,
    expected: { ...figuresOf(ours), ...sides.expected },
    source: source ?? [...new Set(ours.map((line) => line.source))].join("; "),
    lines: [...ours],
  };
}
