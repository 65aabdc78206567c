import type { Day } from "../../values/calendar";
import { sum, type Decimal } from "../../values/decimal";
import { allocate } from "./allocate";
import { billedAgainOn, dueOf } from "./disputes";
import { depositHeld } from "./events";
import type { AccountTerms } from "./terms";

/** Each with its heading, and the most days past due that it holds. */
const BANDS = {
  current: ["Not yet due", 0],
  days1to30: ["1 to 30 days", 30],
  days31to60: ["31 to 60 days", 60],
  days61to90: ["61 to 90 days", 90],
  over90: ["Over 90 days", Infinity],
} as const;
type Band = keyof typeof BANDS;
const BAND_NAMES = Object.keys(BANDS) as Band[];

/** The figures of an aging, with their headings. The bands and the credit add up to the total. */
export const AGING_FIGURES = {
  ...(Object.fromEntries(BAND_NAMES.map((name) => [name, BANDS[name][0]])) as Record<Band, string>),
  credit: "Credit",
  total: "Total",
  disputed: "Of it, disputed",
  deposit: "Deposit held",
};
export type AgingFigure = keyof typeof AGING_FIGURES;
export const AGING_NAMES = Object.keys(AGING_FIGURES) as AgingFigure[];

export type Aging = Record<AgingFigure, Decimal> & {
  /** Of the oldest sum that is unpaid. */
  daysPastDue: number;
  doubts: string[];
};

/** What a customer owes on a date, by the days since each sum fell due. */
export function agingOf(terms: Pick<AccountTerms, "tariff" | "customer" | "rows" | "past">, on: Day): Aging {
  const { tariff, rows, past } = terms;
  const invoices = past.invoices.filter(({ billDate }) => billDate <= on);
  const { slices, credit, doubts } = allocate(terms, invoices, on);
  const open = slices
    .filter(({ left, item }) => !left.isZero() && item.billDate <= on)
    .map((slice) => {
      const again = billedAgainOn(past, slice) ?? Infinity;
      const days = on - dueOf(tariff, again <= on ? again : slice.item.billDate);
      return { ...slice, days, band: BAND_NAMES.find((name) => days <= BANDS[name][1]) };
    });
  const total = (some: typeof open) => sum(some.map(({ left }) => left));
  const bands = BAND_NAMES.map((name) => [name, total(open.filter(({ band }) => band === name))]);
  return {
    ...(Object.fromEntries(bands) as Record<Band, Decimal>),
    credit: credit.neg(),
    total: total(open).minus(credit),
    disputed: total(open.filter(({ standing }) => standing === "pending")),
    deposit: depositHeld(rows, on),
    daysPastDue: Math.max(0, ...open.map(({ days }) => days)),
    doubts: doubts.map(({ text }) => text),
  };
}
