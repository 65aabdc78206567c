import type { Decimal } from "./decimal";
import type { Fraction } from "./fraction";

/** A reading that we chose where a filing is unclear, with the one that we passed over. */
export interface Reading {
  chosen: string;
  other: string;
}

/** One step on the way to a figure. */
export interface Step {
  /** What the value is and how it was reached, in plain words. */
  label: string;
  /** A number, or text for a date or a word. */
  value?: Decimal | number | string;
  /** Where the rule is filed, as in `Spectrotel §2.20.4.C`. */
  section?: string;
  reading?: Reading;
}

/** A value with the steps that gave it. Wording them costs more than the arithmetic, so it waits until they are asked for. */
export interface Explained<T> {
  value: T;
  steps: () => Step[];
}

export const asDecimal = ({ value, steps }: Explained<Fraction>): Explained<Decimal> => ({
  value: value.toDecimal(),
  steps,
});
