// The open month: every customer's next invoice, and what stands in the way of closing.
import { forgetWorkings } from "../../billing/line";
import type { Bill } from "../../billing/types";
import { customerKey } from "../../tables/customer";
import { namesIn } from "../../tables/reading-options";
import type { Usage, UsageGroup } from "../../tables/usage";
import { warning, type Warning } from "../../tables/warning";
import { addMonths, endOfMonth, isoDate, startOfMonth, type Day } from "../../values/calendar";
import { differenceText, monthText } from "../../values/format";
import { groupBy } from "../../values/group-by";
import { counted, listed, someOf } from "../../values/text";
import { buildAccount } from "../account";
import { TOPICS, type AccountTerms, type Correction } from "../account/terms";
import type { Books } from "../books";
import { customerLabel, isMoney, ofKind, type Entry } from "../entry";
import { invoiceNumbers } from "../issued/numbers";
import type { InvoiceRecord } from "../issued/record";
import { byCustomer, customersOf, remarksOn } from "../tables";
import { officeEntries } from "../usage-entries";
import type { Feed } from "./earlier-usage";
import { invoiceRecord } from "./invoice";
import { Pricer, WINDOW_SETTINGS } from "./pricing";
import { reprice } from "./reprice";

export interface MonthRequest extends Feed, Pick<AccountTerms, "decide" | "standsAlone"> {
  /** Its first day. */
  month: Day;
  billDate: Day;
  usage: Usage;
  /** The most memory that the host allows, where it can tell. */
  heapGb?: number | undefined;
}

export interface DraftInvoice extends InvoiceRecord {
  /** Why its figures are not whole. */
  causes: string[];
}

export interface Draft {
  month: Day;
  billDate: Day;
  invoices: DraftInvoice[];
  corrections: Correction[];
  /** What is missing or wrong. `blockersOf` adds what is still to be decided or accepted. */
  gaps: string[];
  warnings: Warning[];
  notes: string[];
  /** The month's own usage. */
  bill: Bill;
  pricer: Pricer;
}

const rowsIn = (groups: readonly UsageGroup[]) =>
  counted(
    groups.reduce((count, { rows }) => count + rows, 0),
    "usage row",
  );

/** The usage by month, with the books' only customer on rows that name none. */
export function usageByMonth({ onlyCustomer }: Books, { groups }: Usage): Map<Day, UsageGroup[]> {
  const isUnnamed = onlyCustomer && groups.every(({ customer }) => !customer);
  const months = new Map<Day, Day>();
  return groupBy(
    isUnnamed ? groups.map((group) => ({ ...group, customer: onlyCustomer })) : groups,
    ({ day }) => months.get(day) ?? months.set(day, startOfMonth(day)).get(day) ?? day,
  );
}

function orderGaps({ issued, company }: Books, { month, billDate }: MonthRequest): string[] {
  const last = issued.months.at(-1);
  const next = last && addMonths(last.month, 1);
  const lacking = [!company.billedBy && "Billed by", !company.payTo && "Pay to"].filter((name) => name !== false);
  return [
    ...issued.damage.map(({ text }) => text),
    next !== undefined && next !== month && `Months close in order, and the open month is ${monthText(next)}.`,
    billDate < month && `The bill date, ${isoDate(billDate)}, is before ${monthText(month)}. Give a later one.`,
    last &&
      billDate <= last.billDate &&
      `The bill date is not after the last one, ${isoDate(last.billDate)}. Give a later one.`,
    lacking.length > 0 && `The books table has no ${listed(lacking)}, which every invoice prints. Fill it in.`,
  ].filter((gap) => typeof gap === "string");
}

function addressGaps(invoices: readonly InvoiceRecord[]): string[] {
  const lacking = invoices.filter(({ name, address }) => !name || !address).map(({ customer }) => customer);
  const named = lacking.filter(Boolean);
  return [
    named.length > 0 &&
      `The customers table lacks a name or an address for ${someOf(named, 20)}. Fill them in, or correct the code where it is mistyped.`,
    named.length < lacking.length && "Some usage or rows name no customer. Give them one that the customers table has.",
  ].filter((gap) => gap !== false);
}

function monthRemarks(books: Books, { month, billDate }: MonthRequest, usage: Map<Day, UsageGroup[]>, bill: Bill) {
  const [first, last] = [books.issued.months[0]?.month ?? month, books.issued.months.at(-1)];
  const dated = (test: (own: Day) => boolean) => [...usage].flatMap(([own, groups]) => (test(own) ? groups : []));
  const [early, later] = [dated((own) => own < first), dated((own) => own > month)];
  const hasWindow = WINDOW_SETTINGS.some((name) => bill.settings.rowsNamed(name).length > 0);
  return {
    warnings: [
      !usage.has(month) && `No usage is dated in ${monthText(month)}.`,
      early.length > 0 &&
        `${rowsIn(early)} from before the books' first month, ${monthText(first)}, will not be billed.`,
      billDate < (bill.period?.last ?? 0) && `The bill date, ${isoDate(billDate)}, is before the last of the usage.`,
      billDate > endOfMonth(addMonths(month, 6)) &&
        `The bill date, ${isoDate(billDate)}, is over six months after the usage.`,
      last &&
        last.tariff !== books.tariff.id &&
        `${monthText(last.month)} was billed under the tariff ${last.tariff}, and the books now name ${books.tariff.id}.`,
    ].filter((text) => typeof text === "string"),
    notes: [
      later.length > 0 &&
        `${rowsIn(later)} from after ${monthText(month)} will not be billed until that month is closed with them.`,
      hasWindow && `The settings ${listed(WINDOW_SETTINGS, "and")} are not used: the books go by calendar months.`,
    ].filter((text) => text !== false),
  };
}

/** A customer with nothing to bill, to show or to carry gets no invoice, and so no tax that is on every invoice. */
function needsInvoice(books: Books, customer: string, entries: readonly Entry[]): boolean {
  const hasOwnTax = books.rowsOf(customer).taxes.some((tax) => tax.customer && "amount" in tax);
  return entries.some((entry) => {
    if (entry.kind === "tax") return hasOwnTax && !entry.amount?.isZero();
    if (entry.kind === "previous balance") return !entry.amount?.isZero();
    return isMoney(entry) || ["factor", "deposit", "waived", "incomplete"].includes(entry.kind);
  });
}

export function draftMonth(books: Books, request: MonthRequest): Draft {
  const { tariff, issued, tables, company } = books;
  const { month, billDate, decide, standsAlone } = request;
  const usage = usageByMonth(books, request.usage);
  const own = usage.get(month) ?? [];
  const billed = issued.months.flatMap(({ invoices }) => invoices);
  const used = [month, ...issued.months.map((close) => close.month)].flatMap((one) => usage.get(one) ?? []);
  const names = namesIn(used);
  const named = [...names.customers, ...(used.some(({ customer }) => !customer) ? [""] : [])];
  const customers = customersOf(
    [...tables.customers.rows, ...billed, ...named.sort().map((customer) => ({ customer }))],
    tables,
  );
  const pricer = new Pricer(tariff, books.settingsOn(billDate), books.rates(), { ...names, customers }, request.heapGb);
  const bill = pricer.bill({ ...request.usage, groups: own }, () => billDate);
  const isWhole = issued.damage.length === 0;
  const earlier = reprice(books, pricer, isWhole ? customers : [], usage, request);

  const [linesOf, groupsOf] = [byCustomer(bill.lines), byCustomer(own)];
  const spelled = new Map(names.customers.map((name) => [customerKey(name), name]));
  const nextNumber = invoiceNumbers(month, issued.numbers);
  const firstMonth = issued.months[0]?.month ?? month;
  const accounts = customers.map((listedAs) => {
    const inUsage = spelled.get(customerKey(listedAs)) ?? "";
    const customer = inUsage.length > listedAs.length ? inUsage : listedAs;
    const { repriced = [], kept = [], records = [] } = earlier.revisions.get(listedAs) ?? {};
    const terms = {
      tariff,
      customer,
      month,
      firstMonth,
      billDate,
      rows: books.rowsOf(customer),
      past: books.pastOf(listedAs),
      decide,
      standsAlone,
    };
    const usageEntries = officeEntries(linesOf(customer));
    forgetWorkings(linesOf(customer));
    const account = buildAccount(terms, usageEntries, repriced);
    const causes = ofKind(account.entries, "incomplete");
    const gaps = causes.filter((entry) => !usageEntries.includes(entry)).map(({ description }) => description);
    if (!needsInvoice(books, customer, account.entries)) return { ...account, gaps };
    const groups = groupsOf(customer);
    const record = invoiceRecord(books, books.invoicesOf(customer), {
      ...{ customer, number: nextNumber(), month, billDate, entries: [...account.entries, ...records] },
      usage: [...(groups.length > 0 ? [{ month, basis: "whole" as const, groups }] : []), ...kept],
      pricing: groups.length > 0 ? pricer.fingerprint(customer, month, billDate) : "",
    });
    const rejected = request.usage.rejectedCount > 0 ? bill.incomplete.slice(0, 1) : [];
    return {
      ...account,
      gaps,
      invoice: { ...record, causes: [...rejected, ...causes.map(({ description }) => description)] },
    };
  });

  const invoices = accounts.flatMap((account) => ("invoice" in account ? account.invoice : []));
  const [remarks, ofMonth] = [remarksOn(tables), monthRemarks(books, request, usage, bill)];
  const doubts = [...ofMonth.warnings, ...earlier.warnings, ...accounts.flatMap(({ warnings }) => warnings)];
  return {
    month,
    billDate,
    invoices,
    corrections: accounts.flatMap(({ corrections }) => corrections),
    gaps: [
      ...new Set([
        ...orderGaps(books, request),
        ...bill.incomplete,
        ...earlier.blockers,
        ...accounts.flatMap(({ gaps }) => gaps),
      ]),
      ...addressGaps(invoices),
    ],
    warnings: [
      ...bill.warnings,
      ...company.warnings,
      ...remarks.warnings,
      ...doubts.map((text) => warning("row", text)),
    ],
    notes: [
      ...ofMonth.notes,
      ...new Set(
        accounts.flatMap(({ entries }) => ofKind(entries, "month note").map(({ description }) => description)),
      ),
      ...remarks.assumptions,
    ],
    bill,
    pricer,
  };
}

export function correctionText({ customer, topic, month, invoice, amount, why }: Correction): string {
  const what = `${TOPICS[topic].toLowerCase()} for ${monthText(month)}${invoice ? ` (invoice ${invoice})` : ""}`;
  return `${customerLabel(customer)}: ${what} would now change by ${differenceText(amount)}. ${why}`;
}

/** All that keeps a month from closing. */
export function blockersOf({ gaps, corrections, warnings }: Draft, acceptsWarnings: boolean): string[] {
  return [
    ...gaps,
    ...corrections
      .filter(({ decision }) => !decision)
      .map((one) => `A correction is neither billed nor waived. ${correctionText(one)}`),
    ...(acceptsWarnings ? [] : warnings.map(({ text }) => `A warning is not accepted. ${text}`)),
  ];
}
