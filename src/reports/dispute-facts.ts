// What a dispute letter says besides its items, and which of that a filing requires.
import type { Audit } from "../audit/types";
import { cite } from "../tariffs/cite";
import { tariffOn } from "../tariffs/revisions";
import type { NoticeFact } from "../tariffs/schema/dates";
import { LAST_DAY, type Day } from "../values/calendar";
import { defined } from "../values/defined";

/** What the sender did with the disputed sum. */
export const PAYMENTS = ["withheld", "paid"] as const;

/** Text that is not known is `""`. */
export interface LetterFacts {
  /** A name, and the lines of its address after semicolons. So is `to`. */
  from: string;
  to: string;
  /** Whom to reply to. */
  contact: string;
  ban: string;
  invoiceNumber: string;
  ticket: string;
  /** Without it, the letter does not say. */
  payment?: (typeof PAYMENTS)[number] | undefined;
  date: Day;
}

/** The clause in force on the bill date, or without one the latest. */
export const disputeRule = ({ bill }: Audit) => tariffOn(bill.tariff, bill.billDate ?? LAST_DAY).dispute;

/** `undefined` where the tariff has no clause on disputes, or does not say where it is. */
export function disputeSection(audit: Audit): string | undefined {
  const section = disputeRule(audit)?.section;
  return section && cite(audit.bill.tariff, section);
}

/** What the invoice and the tariff give, under what the user has typed. */
export function letterFacts({ details, bill }: Audit, typed: Partial<LetterFacts>, today: Day): LetterFacts {
  return {
    from: details.billedTo.replaceAll("\n", "; "),
    to: bill.tariff.company ?? bill.tariff.carrier,
    contact: "",
    ban: details.ban,
    invoiceNumber: details.number,
    ticket: "",
    date: today,
    ...defined(typed),
  };
}

export type NeededFact = NoticeFact | "sender" | "carrier";

/** What any letter needs, and what the filing requires of a notice, that this one lacks. */
export function missingFacts(audit: Audit, facts: LetterFacts): NeededFact[] {
  const isGiven = (text: string) => /[^\s;]/.test(text);
  const has: Record<NeededFact, boolean> = {
    sender: isGiven(facts.from),
    carrier: isGiven(facts.to),
    "account number": isGiven(facts.ban),
    "invoice number": isGiven(facts.invoiceNumber),
    "bill date": audit.bill.billDate !== undefined,
    "trouble ticket number": isGiven(facts.ticket),
  };
  return (["sender", "carrier", ...new Set(disputeRule(audit)?.noticeHolds)] as const).filter((fact) => !has[fact]);
}
