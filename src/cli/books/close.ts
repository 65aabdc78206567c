import type { Decision } from "../../books/account/terms";
import type { Books } from "../../books/books";
import { changeBooks, closing, voiding, type Plan } from "../../books/close";
import type { Close } from "../../books/issued/record";
import { changesOf } from "../../books/month/changes";
import { blockersOf, correctionText, draftMonth, usageByMonth, type MonthRequest } from "../../books/month/draft";
import { takeIn } from "../../books/month/earlier-usage";
import { byCustomer } from "../../books/tables";
import { invoiceSummary } from "../../reports/books-figures";
import { rowCounts } from "../../billing/bill-rows";
import { isoDate, isoMonth } from "../../values/calendar";
import { monthText, today } from "../../values/format";
import { readDay, readMonth } from "../../values/read";
import { counted } from "../../values/text";
import { DONE, NEEDS_ATTENTION, type ExitCode } from "../exit-codes";
import { FORMATS, type OutputOptionsOf } from "../formats";
import { heapGb } from "../io/heap";
import { openOutput } from "../io/output";
import { usageFrom } from "../io/read-files";
import { tell } from "../io/streams";
import { jsonText } from "../terminal/json";
import { closePage, type Outcome } from "./pages";
import { openBooks, requireBooks } from "./read";
import { lockedFolder } from "./store";

interface CloseOptions extends OutputOptionsOf<"close">, Pick<MonthRequest, "earlier"> {
  month: string;
  billDate: string;
  usage: string[];
  threads?: number;
  dryRun?: boolean;
  acceptWarnings?: boolean;
  adjust?: boolean;
  waive?: boolean;
}

const NOTHING = { closed: false, blockers: [], invoices: [], corrections: [], warnings: [], notes: [], flags: [] };

/** Closing again with the same bill date and usage is no fault. */
function closedAgain(books: Books, { billDate, invoices }: Close, request: MonthRequest): Outcome {
  const { month } = request;
  const fed = usageByMonth(books, request.usage).get(month) ?? [];
  const fedFor = byCustomer(fed);
  const isNew = (customer: string) => takeIn(books.invoicesOf(customer), month, fedFor(customer), {}).kept.length > 0;
  const other =
    billDate !== request.billDate
      ? `the bill date ${isoDate(billDate)}`
      : [...new Set(fed.map(({ customer }) => customer))].some(isNew) && "other usage";
  const cure = "Give late usage with the next month's, or use tariff books void to issue the latest month again.";
  const blockers = [
    ...books.issued.damage.map(({ text }) => text),
    ...(other ? [`${monthText(month)} was closed with ${other}. ${cure}`] : []),
  ];
  return { ...NOTHING, month, closed: blockers.length === 0, isRepeat: true, blockers, invoices };
}

async function planClose(
  books: Books,
  options: CloseOptions,
  dates: Pick<MonthRequest, "month" | "billDate">,
): Promise<Plan<Outcome>> {
  const { month, billDate } = dates;
  const { usage } = await usageFrom(options.usage, books.tariff, books.settingsOn(billDate), options.threads);
  const decision: Decision | undefined = options.adjust ? "adjust" : options.waive ? "waive" : undefined;
  const request = { ...dates, usage, earlier: options.earlier, decide: () => decision, heapGb: heapGb() };
  const issued = books.issued.months.find((one) => one.month === month);
  if (issued) return { result: closedAgain(books, issued, request) };

  const draft = draftMonth(books, request);
  const blockers = blockersOf(draft, options.acceptWarnings ?? false);
  const closed = blockers.length === 0 && !options.dryRun;
  const result: Outcome = {
    ...{ month, closed, blockers, invoices: draft.invoices },
    cures: [
      draft.corrections.some((one) => !one.decision) &&
        "Give --adjust to bill the corrections, or --waive to let them go.",
      !options.acceptWarnings && draft.warnings.length > 0 && "Settle the warnings, or give --accept-warnings.",
    ].filter((cure) => cure !== false),
    corrections: draft.corrections
      .filter((one) => one.decision)
      .map((one) => `${options.adjust ? "Billed" : "Waived"}. ${correctionText(one)}`),
    warnings: options.acceptWarnings ? draft.warnings.map(({ text }) => text) : [],
    notes: [`Usage: ${rowCounts(draft.bill)}`, ...draft.notes, ...draft.bill.assumptions],
    flags: options.dryRun ? (changesOf(books, draft.pricer, draft)?.flags ?? []) : [],
  };
  return { close: closed ? closing(books, draft) : undefined, result };
}

export async function close(folder: string, options: CloseOptions): Promise<ExitCode> {
  const dates = { month: readMonth("--month", options.month), billDate: readDay("--bill-date", options.billDate) };
  const output = openOutput(options, FORMATS.close, options.usage);
  requireBooks(folder);
  const plan = (books: Books) => planClose(books, options, dates);
  const store = options.dryRun ? undefined : await lockedFolder(folder);
  const outcome: Outcome = !store
    ? (await plan(await openBooks(folder))).result
    : "busy" in store
      ? { ...NOTHING, month: dates.month, blockers: [store.busy] }
      : await changeBooks(store, today(), plan);
  const { closed, blockers, invoices, corrections, warnings, notes, flags } = outcome;
  await output.write({
    table: (style) => closePage(outcome, style),
    json: () =>
      jsonText({
        month: isoMonth(dates.month),
        closed,
        blockers,
        invoices: invoices.map(invoiceSummary),
        corrections,
        warnings,
        notes,
        flags,
      }),
  });
  return blockers.length === 0 ? DONE : NEEDS_ATTENTION;
}

export async function voidMonth(folder: string, options: Record<"month" | "reason", string>): Promise<ExitCode> {
  const month = readMonth("--month", options.month);
  const store = await lockedFolder(folder);
  if ("busy" in store) {
    tell([store.busy]);
    return NEEDS_ATTENTION;
  }
  const { invoices } = await changeBooks(store, today(), async (books) => {
    const voided = voiding(books, month, options.reason);
    return { close: voided, result: voided };
  });
  tell([`Voided ${monthText(month)}, with ${counted(invoices.length, "invoice")}. It is the open month again.`]);
  return DONE;
}
