import type { Day } from "../../values/calendar";
import type { Decimal } from "../../values/decimal";
import type { Period } from "../../values/period-text";
import type { Direction, LineJurisdiction, Traffic, Unit } from "../../values/traffic";

/** Which usage a line charges for. `undefined` is a cell that is blank or says "all", or a column that is not there. */
export interface Scope {
  customer: string | undefined;
  endOffice: string | undefined;
  direction: Direction | undefined;
  traffic: Traffic | undefined;
  jurisdiction: LineJurisdiction | undefined;
}

export const DIMENSIONS = ["customer", "endOffice", "direction", "traffic", "jurisdiction"] as const;
export type Dimension = (typeof DIMENSIONS)[number];

/** One line of a carrier's invoice, as it stands there. What it is for is the audit's to decide. */
export interface CarrierLine extends Scope {
  row: number;
  /** Its description. */
  element: string;
  /** Its other cells of words: a category, or a direction or jurisdiction that is none of ours. */
  category: string;
  /** The headings that it stands under, the outermost first. */
  headings: string[];
  /** The parts of its scope that come from a heading or from the line above, and so are less sure. */
  inherited: Dimension[];
  /** From its own date cells, or else from a heading. One date is a period of a day. */
  period: Period | undefined;
  /** The circuit's id, or `""`. */
  circuit: string;
  quantity: Decimal | undefined;
  /** `other` is a unit that usage is not billed in, such as a month or a circuit. */
  unit: Unit | "other" | undefined;
  rate: Decimal | undefined;
  amount: Decimal | undefined;
  /** These three as printed. The quantity may or may not have been multiplied by them. */
  miles: Decimal | undefined;
  piu: Decimal | undefined;
  billingPercentage: Decimal | undefined;
}

/** What the invoice says of itself, outside its lines. Text that it does not give is `""`. */
export interface InvoiceDetails {
  /** The billing account number. */
  ban: string;
  number: string;
  billedTo: string;
  /** The customer's carrier code. */
  code: string;
  billDate: Day | undefined;
  /** The usage that it is for. */
  period: Period | undefined;
}
