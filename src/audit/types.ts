import type { Bill, BillLine } from "../billing/types";
import type { ChargeRow } from "../books/tables/charges";
import type { Rows } from "../books/tables/rows";
import type { CarrierInvoice, CarrierLine, InvoiceDetails, Scope } from "../tables/carrier-invoice";
import type { InvoicesPaid } from "../tables/invoices-paid";
import type { UserRates } from "../tables/rates";
import type { Settings } from "../tables/settings";
import type { Usage } from "../tables/usage";
import type { Warning } from "../tables/warning";
import type { Tariff } from "../tariffs/schema";
import type { Day } from "../values/calendar";
import type { Decimal } from "../values/decimal";
import type { Explained } from "../values/explained";

export const REASONS = ["rate", "quantity", "arithmetic", "duplicate", "not owed", "missing"] as const;
export type Reason = (typeof REASONS)[number];

/** One side of a finding. A figure that the side does not give is `undefined`. */
export interface Figures {
  quantity: Decimal | undefined;
  rate: Decimal | undefined;
  amount: Decimal | undefined;
}

export interface Finding extends Scope {
  reason: Reason;
  /** The dollars that this reason accounts for. Above zero, the customer was overcharged. */
  difference: Decimal;
  /** What is wrong, in a sentence or two. */
  text: string;
  /** The invoice's rows. Empty for a line that is missing. */
  rows: number[];
  element: string;
  billed: Figures;
  expected: Figures;
  /** Where the right rate is filed, or the rule behind the right quantity. Empty when no bill line is concerned. */
  source: string;
  /** The recomputed lines that the invoice was held against. */
  lines: BillLine[];
  /** For `rate`: the period in which the billed rate was the right one, if that was an earlier period. */
  earlierPeriod?: string | undefined;
  /** For `quantity`: the factor that would give the billed quantity, were the other one right. */
  impliedPiu?: Decimal | undefined;
  impliedPvu?: Decimal | undefined;
}

/** A rate that we cannot check, but that is above the most that the federal rules allow. */
interface AboveCeiling {
  /** The ceiling, for a minute or a query. */
  rate: Decimal;
  /** The line's amount, less its quantity at the ceiling. */
  excess: Decimal;
  /** What is above what, in a sentence or two. */
  text: string;
  /** `47 CFR 51.907(k), 51.911(e)`. */
  source: string;
}

/** An invoice line that we can show to be neither right nor wrong. It is outside all three sums. */
export interface Unverified {
  line: CarrierLine;
  why: string;
  aboveCeiling?: AboveCeiling | undefined;
}

export interface AuditInputs {
  tariff: Tariff;
  invoice: CarrierInvoice;
  usage: Usage;
  settings: Settings;
  rates: UserRates;
  /** The circuits in service, in the books' table of charges. */
  circuits?: Rows<ChargeRow> | undefined;
  payments?: InvoicesPaid | undefined;
  /** Checks the invoice against this customer's usage alone. */
  customer?: string | undefined;
  /** The most memory that the host allows, where it can tell. */
  heapGb?: number | undefined;
}

export interface Audit {
  /** The bill for the invoice's own period. Its date is the one given, or else the invoice's. */
  bill: Bill;
  details: InvoiceDetails;
  /** The sum of the invoice's lines, without the unverified ones. */
  billed: Decimal;
  /** What those lines should add up to. It follows the invoice's rounding, and has the other charges that were checked. */
  expected: Decimal;
  /** Billed less expected, which is the sum of the findings. */
  difference: Decimal;
  /** In the order of the invoice's rows, then the missing lines. */
  findings: Finding[];
  unverified: Unverified[];
  /** False when usage rows were rejected, so that the expected figures may be too low. */
  complete: boolean;
  /** Given a bill date, and a tariff that limits disputes. The last step holds the section. */
  disputeBy: Explained<Day> | undefined;
  /** The invoice's, then the bill's. */
  warnings: Warning[];
  /** What the audit had to decide, then the bill's own assumptions. */
  assumptions: string[];
}
