import type { UsageGroup } from "../../tables/usage";
import type { Day } from "../../values/calendar";
import type { PastInvoice } from "../account/terms";
import type { Entry } from "../entry";

/** Usage that an invoice keeps for one month. `whole` usage takes the place of all before it at its end office. */
export interface KeptUsage {
  month: Day;
  basis: "whole" | "late";
  groups: UsageGroup[];
}

/** An invoice with all that it prints: an issued one, or a draft that is ready to be written down. */
export interface InvoiceRecord extends PastInvoice {
  customer: string;
  name: string;
  address: string;
  ban: string;
  billedBy: string;
  payTo: string;
  /** The filing that it is issued under. */
  terms: string;
  dueDate: Day | undefined;
  disputeBy: Day | undefined;
  /** Stands for the factors and rates that priced its usage. `""` if it has none. */
  pricing: string;
  entries(): Entry[];
  usage(): KeptUsage[];
}

/** A row of the closes: a month that was closed, or voided. */
export interface Close {
  entry: number;
  month: Day;
  action: "closed" | "voided";
  billDate: Day;
  tariff: string;
  note: string;
  invoices: InvoiceRecord[];
}
