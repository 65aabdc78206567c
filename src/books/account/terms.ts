// What the parts of an account's month are handed.
import type { AccountStatus } from "../../tariffs/schema/late-fee";
import type { Tariff } from "../../tariffs/schema";
import { isoMonth, type Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { sum, type Decimal } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import type { Entry } from "../entry";
import type { OwnRows } from "../tables";

/** What later invoices need of an issued one. */
export interface PastInvoice {
  number: string;
  /** The numbers of voided invoices whose place it took. */
  replaces: string[];
  month: Day;
  billDate: Day;
  status: AccountStatus | undefined;
  totals: Totals;
  /** Its entries that have a key. */
  keyed: Entry[];
}

/** Signed as they add up to `amountDue`. `localTax` is a part of `taxes`. */
export type Totals = Record<
  | "previousBalance"
  | "payments"
  | "adjustments"
  | "lateFee"
  | "usage"
  | "otherCharges"
  | "outageCredits"
  | "taxes"
  | "amountDue"
  | "localTax",
  Decimal
>;

export const currentCharges = ({ usage, otherCharges, outageCredits, taxes }: Totals) =>
  sum([usage, otherCharges, outageCredits, taxes]);

/** Whatever the case and the punctuation. */
export const isNumbered = ({ number, replaces }: Pick<PastInvoice, "number" | "replaces">, written: string) =>
  [number, ...replaces].some((one) => one === written || nameKey(one) === nameKey(written)) && number !== "";

export type BilledEntry = Entry & { on: PastInvoice };

/** One customer's standing invoices, the earliest first. */
export class Past {
  private grouped: Map<string, BilledEntry[]> | undefined;

  constructor(readonly invoices: readonly PastInvoice[]) {}

  get byKey(): Map<string, BilledEntry[]> {
    return (this.grouped ??= groupBy(
      this.invoices.flatMap((on) => on.keyed.map((entry) => ({ on, ...entry }))),
      ({ key = "" }) => key,
    ));
  }

  under(key: string): BilledEntry[] {
    return this.byKey.get(key) ?? [];
  }

  of(month: Day): PastInvoice | undefined {
    return this.invoices.find((invoice) => invoice.month === month);
  }
}

/** What is reckoned month by month, each with its name on an invoice. */
export const TOPICS = {
  usage: "Usage",
  charges: "Charges",
  advance: "Charges in advance",
  outages: "Outage credits",
  taxes: "Taxes",
} as const;
export type Topic = keyof typeof TOPICS;

export const keyOf = (topic: Topic, month: Day) => `${topic} ${isoMonth(month)}`;

/** `undefined` for a key that is no month's, such as that of payments. */
export const topicOf = (key = "") => /^(\w+) \d{4}-\d\d$/.exec(key)?.[1] as Topic | undefined;

export const DECISIONS = ["adjust", "waive"] as const;
export type Decision = (typeof DECISIONS)[number];

/** A difference between what a closed month was billed and what today's tables give. */
export interface Correction {
  /** The same for as long as the difference is. */
  id: string;
  customer: string;
  topic: Topic;
  month: Day;
  /** The invoice that it corrects, if the customer had one. */
  invoice: string | undefined;
  /** Before the taxes that move with it. */
  amount: Decimal;
  why: string;
  decision: Decision | undefined;
}

export interface AccountTerms {
  tariff: Tariff;
  customer: string;
  /** The first days of the open month, and of the books' first. */
  month: Day;
  firstMonth: Day;
  billDate: Day;
  rows: OwnRows;
  past: Past;
  /** True when no month will follow, as in LEDGER, so that nothing can be left for a later invoice. */
  standsAlone?: boolean;
  decide?: ((correction: Omit<Correction, "decision">) => Decision | undefined) | undefined;
}

/** The terms, and what the work turns up besides entries. */
export interface Reckoning extends AccountTerms {
  corrections: Correction[];
  warnings: string[];
}
