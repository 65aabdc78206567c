// Which dollars paid which invoice, and when. It is worked out afresh each time, from the invoices and today's tables.
import { isoDate, type Day } from "../../values/calendar";
import { quote } from "../../values/cell";
import { Decimal, sum, ZERO } from "../../values/decimal";
import { dollars } from "../../values/text";
import { customerLabel, ofKind, totalOf, type Entry } from "../entry";
import type { Balance } from "../tables/accounts";
import type { Dispute } from "../tables/disputes";
import { withBases } from "./reconcile";
import { openingBalances } from "./events";
import { isNumbered, topicOf, type AccountTerms, type PastInvoice } from "./terms";

/** An invoice's own new charges, or an opening balance. */
export interface Item extends Balance {
  id: string;
  replaces: string[];
  isOpening: boolean;
}

/** Some dollars that came on one day. */
export interface Receipt {
  date: Day;
  amount: Decimal;
  /** True for the credit that an invoice of that date ended in, which its own late fee cannot have known of. */
  isLeftOver?: boolean | undefined;
}

type Parts = Pick<Balance, "lateFees" | "localTax">;

/** A part of an item that has one fate. */
export interface Slice extends Parts {
  item: Item;
  amount: Decimal;
  standing: "undisputed" | "pending" | "lost" | "won";
  dispute?: (Pick<Dispute, "opened" | "resolved"> & { basis: string }) | undefined;
  /** In order of date. */
  paid: Receipt[];
  left: Decimal;
}

type Fund = Receipt & { item?: Item | undefined; first?: Slice | undefined };

interface Allocation {
  slices: Slice[];
  /** What is over when all is paid. */
  credit: Decimal;
  /** Rows that name an invoice which the customer does not have, or more than it billed. */
  doubts: { text: string; isFault: boolean }[];
}

/**
 * The parts of some of a sum's dollars that are late fees and local tax, where `after` more were paid later or not at
 * all. Charges are paid first and fees last, which leaves the least to bear a late fee.
 */
export function partsOf({ lateFees, localTax }: Parts, amount: Decimal, after: Decimal): Parts {
  if (lateFees.isZero() && localTax.isZero()) return { lateFees, localTax };
  const amongLast = (last: Decimal) => last.minus(after).clamp(0, amount);
  const fees = amongLast(lateFees);
  return { lateFees: fees, localTax: amongLast(lateFees.plus(localTax)).minus(fees) };
}

/** An adjustment in the customer's favour comes off the invoice that it corrects. */
const creditsIn = (entries: readonly Entry[]) =>
  ofKind(entries, "adjustment").filter(({ key, amount, invoice }) => topicOf(key) && invoice && amount?.lt(0));

const knownItems = new WeakMap<PastInvoice, Item>();

function itemOf(invoice: PastInvoice): Item {
  const { number, replaces, billDate, totals, keyed } = invoice;
  const elsewhere = ofKind(keyed, "adjustment").filter(({ key }) => key === "dispute" || key === "opening");
  const carried = sum([totals.previousBalance, totals.payments, totalOf([...elsewhere, ...creditsIn(keyed)])]);
  const unpaid = carried.isZero() ? totals.amountDue : totals.amountDue.minus(carried);
  const within = (part: Decimal, taken: Decimal) =>
    part.isZero() ? ZERO : part.clamp(0, Decimal.max(unpaid, 0).minus(taken));
  const lateFees = within(totals.lateFee, ZERO);
  const parts = { lateFees, localTax: within(totals.localTax, lateFees) };
  const facts = { feesThrough: undefined, status: undefined, isOpening: false };
  const item = { id: number, invoice: number, replaces, billDate, unpaid, ...parts, ...facts };
  knownItems.set(invoice, item);
  return item;
}

type Share = Pick<Slice, "amount" | "standing" | "dispute">;

/** The undisputed dollars come first, and hold the fees and the local tax as far as they reach. */
function slicesOf(item: Item, disputed: readonly Share[]): Slice[] {
  const { unpaid, lateFees, localTax, status } = item;
  if (disputed.length === 0 && status !== "disputed" && unpaid.gt(0))
    return [{ item, amount: unpaid, standing: "undisputed", lateFees, localTax, paid: [], left: unpaid }];
  const rest = item.unpaid.minus(sum(disputed.map(({ amount }) => amount)));
  const marked = { opened: -Infinity, resolved: undefined, basis: item.id };
  const first: Share =
    item.status === "disputed"
      ? { amount: rest, standing: "pending", dispute: marked }
      : { amount: rest, standing: "undisputed" };
  let before = ZERO;
  return [first, ...disputed].flatMap((share) => {
    if (!share.amount.gt(0)) return [];
    const parts = partsOf(item, share.amount, before);
    before = before.plus(share.amount);
    return { ...share, ...parts, item, paid: [], left: share.amount };
  });
}

/** Gives what is over. */
function pay(fund: Fund, open: readonly Slice[]): Decimal {
  const { date, isLeftOver } = fund;
  const rank = (slice: Slice) => {
    const { item, dispute, standing } = slice;
    if (slice === fund.first) return 0;
    if (item === fund.item) return 1;
    if (item.billDate > date && !item.isOpening) return 4;
    const isWithheld =
      dispute && dispute.opened <= date && (standing === "won" || date < (dispute.resolved ?? Infinity));
    return isWithheld ? 3 : 2;
  };
  let { amount: over } = fund;
  while (!over.isZero()) {
    let slice: Slice | undefined;
    for (const one of open) if (!one.left.isZero() && (!slice || rank(one) < rank(slice))) slice = one;
    if (!slice) break;
    const order = over.cmp(slice.left);
    slice.paid.push({ date, amount: order < 0 ? over : slice.left, isLeftOver });
    [slice.left, over] = [order < 0 ? slice.left.minus(over) : ZERO, order > 0 ? over.minus(slice.left) : ZERO];
  }
  return over;
}

/**
 * The account as it stands on a date. Money goes to the invoice that it names, then to the oldest, and last to sums in
 * dispute. `draft` holds entries that are dated that day and not yet issued.
 */
export function allocate(
  { rows, customer }: Pick<AccountTerms, "rows" | "customer">,
  invoices: readonly PastInvoice[],
  on: Day,
  draft: readonly Entry[] = [],
): Allocation {
  const items = [
    ...openingBalances(rows).map(({ row, basis }): Item => ({ ...row, id: basis, replaces: [], isOpening: true })),
    ...invoices.map((invoice) => knownItems.get(invoice) ?? itemOf(invoice)),
  ].sort((a, b) => a.billDate - b.billDate);
  const doubts: Allocation["doubts"] = [];
  const named = (written = "") =>
    written
      ? (items.find(({ invoice }) => invoice === written) ??
        items.find(({ invoice: number, replaces }) => isNumbered({ number, replaces }, written)))
      : undefined;
  const unknown = (place: string, invoice: string) =>
    `${place} names the invoice ${quote(invoice)}, which ${customerLabel(customer)} does not have.`;

  const shares = new Map<Item, Share[]>();
  const wins: (Fund & { basis: string })[] = [];
  for (const { row, basis } of withBases(rows.disputes, ({ invoice, opened }) => [[invoice], [opened]])) {
    if (row.opened > on) continue;
    const item = named(row.invoice);
    const place = `Disputes row ${row.row}`;
    const own = (item && shares.get(item)) ?? [];
    const room = Decimal.max(item?.unpaid.minus(sum(own.map(({ amount }) => amount))) ?? 0, 0);
    const amount = Decimal.min(row.amount, room);
    if (!item)
      doubts.push({ text: `${unknown(place, row.invoice)} Check the number and the customer.`, isFault: true });
    else if (amount.lt(row.amount) && (row.resolved ?? Infinity) > (invoices.at(-1)?.billDate ?? 0)) {
      const text = `${place} is for more than the ${dollars(room)} of new charges that can be disputed on the invoice of ${isoDate(item.billDate)}. Give the rest a row under the invoice that first billed it.`;
      doubts.push({ text, isFault: false });
    }
    const resolved = row.resolved !== undefined && row.resolved <= on ? row.resolved : undefined;
    const dispute = { opened: row.opened, resolved, basis };
    const won = Decimal.min(row.credited, amount);
    if (resolved === undefined) own.push({ amount, standing: "pending", dispute });
    else own.push({ amount: amount.minus(won), standing: "lost", dispute }, { amount: won, standing: "won", dispute });
    if (item) shares.set(item, own);
    if (resolved !== undefined && row.credited.gt(0)) wins.push({ date: resolved, amount: row.credited, item, basis });
  }
  const slices = items.flatMap((item) => slicesOf(item, shares.get(item) ?? []));

  const payments = rows.payments.filter(({ date, returned = Infinity }) => date <= on && returned > on);
  for (const { row, invoice, date } of payments) {
    if (invoice && !named(invoice) && date > (invoices.at(-1)?.billDate ?? 0))
      doubts.push({ text: `${unknown(`Payments row ${row}`, invoice)} It pays the oldest balance.`, isFault: false });
  }
  const corrected = (date: Day, entries: readonly Entry[]) =>
    creditsIn(entries).map(({ amount = ZERO, invoice }) => ({ date, amount: amount.neg(), item: named(invoice) }));
  const funds: Fund[] = [
    ...wins.map((win) => ({
      ...win,
      first: slices.find((one) => one.standing === "won" && one.dispute?.basis === win.basis),
    })),
    ...invoices.flatMap(({ billDate, keyed }) => corrected(billDate, keyed)),
    ...corrected(on, draft),
    // On one day, money that names its invoice goes first, so that the order of the rows changes nothing.
    ...payments
      .map(({ date, amount, invoice }) => ({ date, amount, item: named(invoice) }))
      .sort((a, b) => (b.item?.billDate ?? 0) - (a.item?.billDate ?? 0)),
    ...rows.deposits.flatMap(({ kind, date, amount, applied = Infinity }) => {
      const day = kind === "deposit" ? applied : date;
      return day <= on ? { date: day, amount } : [];
    }),
    ...items.flatMap(({ billDate: date, unpaid, isOpening }) =>
      unpaid.lt(0) ? { date, amount: unpaid.neg(), isLeftOver: !isOpening } : [],
    ),
  ];
  const credit = sum(funds.sort((a, b) => a.date - b.date).map((fund) => pay(fund, slices)));
  return { slices, credit, doubts };
}
