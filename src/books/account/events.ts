// What happens on a date and is shown once: payments and their return, credits from disputes, deposits, opening balances.
import { interest } from "../../rules/interest";
import { cite } from "../../tariffs/cite";
import { tariffOn } from "../../tariffs/revisions";
import { isoDate, type Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { sum, ZERO, type Decimal } from "../../values/decimal";
import { attempt } from "../../values/errors";
import { groupBy } from "../../values/group-by";
import { dollars } from "../../values/text";
import { customerLabel, incomplete, monthNote, sectionsOf, totalOf, type Entry } from "../entry";
import type { AccountTable, OwnRows } from "../tables";
import { withBases } from "./reconcile";
import type { Reckoning } from "./terms";

/** The keys of these entries, each with the table that it comes from. */
const EVENT_TABLES = {
  opening: "balances",
  payment: "payments",
  returned: "payments",
  dispute: "disputes",
  "advance payment": "deposits",
  "deposit received": "deposits",
  "deposit applied": "deposits",
  "deposit refunded": "deposits",
  "interest credited": "deposits",
  "interest paid": "deposits",
} as const satisfies Record<string, AccountTable>;
export type EventKey = keyof typeof EVENT_TABLES;

type Event = Entry & { key: EventKey; basis: string; amount: Decimal };

export const openingBalances = ({ balances }: OwnRows) => withBases(balances, ({ billDate }) => [[], [billDate]]);

function openingEvents({ rows, past }: Reckoning): Event[] {
  return openingBalances(rows).map(({ row: { billDate: date, unpaid, row, status, invoice }, basis }) => {
    const which = invoice ? `invoice ${invoice} of` : "the invoice of";
    const description = `${unpaid.lt(0) ? "Credit from" : "Unpaid on"} ${which} ${isoDate(date)}${status === "disputed" ? ", disputed" : ""}`;
    const kind = past.invoices.length === 0 ? "previous balance" : "adjustment";
    return { kind, key: "opening", basis, description, date, amount: unpaid, source: `Balances row ${row}` };
  });
}

function paymentEvents({ rows, billDate }: Reckoning): Event[] {
  return withBases(rows.payments, ({ date, amount }) => [[date], [amount]]).flatMap(({ row: payment, basis }) => {
    const { date, amount, reference, invoice, returned = Infinity, row } = payment;
    const text = `${isoDate(date)}${reference && `, ${reference}`}${invoice && `, for invoice ${invoice}`}`;
    const shared = { kind: "payment", basis, invoice, source: `Payments row ${row}` } as const;
    const events: Event[] = [
      { ...shared, key: "payment", description: `Received ${text}`, date, amount: amount.neg() },
    ];
    if (returned <= billDate) {
      const description = `Returned unpaid on ${isoDate(returned)}: the payment of ${text}`;
      events.push({ ...shared, key: "returned", description, date: returned, amount });
    }
    return date <= billDate ? events : [];
  });
}

function disputeEvents({ rows, billDate }: Reckoning): Event[] {
  return withBases(rows.disputes, ({ invoice, opened }) => [[nameKey(invoice)], [opened]]).flatMap(
    ({ row: { invoice, amount, credited, resolved: date = Infinity, row }, basis }): Event | [] => {
      if (date > billDate || credited.isZero()) return [];
      const description = `Credit on invoice ${invoice}, of ${dollars(amount)} in dispute, resolved ${isoDate(date)}`;
      const source = `Disputes row ${row}`;
      return { kind: "adjustment", key: "dispute", basis, description, date, invoice, amount: credited.neg(), source };
    },
  );
}

function depositEvents({ tariff, rows, billDate, firstMonth }: Reckoning, remarks: Entry[]): Event[] {
  return withBases(rows.deposits, ({ date, amount }) => [[date], [amount]]).flatMap(({ row: deposit, basis }) => {
    const { date: received, amount, applied, refunded, interestRate: rate, row } = deposit;
    const source = `Deposits row ${row}`;
    const event = (kind: Entry["kind"], key: EventKey, date: Day, description: string, sum: Decimal): Event[] =>
      date <= billDate ? [{ kind, key, basis, description, date, amount: sum, source }] : [];
    const of = `of ${isoDate(received)}`;
    if (deposit.kind === "advance payment")
      return event("payment", "advance payment", received, `Advance payment ${of}`, amount.neg());

    const held = received < firstMonth ? [] : event("deposit", "deposit received", received, `Deposit ${of}`, amount);
    const to = applied ?? refunded ?? Infinity;
    if (to > billDate || to < firstMonth) return held;
    const rules = tariffOn(tariff, to);
    const earns = rules.interest?.deposit || rate;
    const { value: earned, error } = attempt(
      () => earns && interest(rules, { kind: "deposit", amount, from: received, to, rate }),
    );
    if (error) remarks.push(incomplete(`${source}: ${error.replace("as rate", "under Interest rate")}`));
    const [kind, verb, key] =
      applied === undefined
        ? (["deposit", "refunded", "interest paid"] as const)
        : (["adjustment", "applied", "interest credited"] as const);
    return [
      ...held,
      ...event(
        kind === "deposit" ? kind : "payment",
        `deposit ${verb}`,
        to,
        `Deposit ${of}, ${verb} ${isoDate(to)}`,
        amount.neg(),
      ),
      ...(earned?.value.gt(0)
        ? event(kind, key, to, `Interest on the deposit: ${earned.steps().at(-2)?.label}`, earned.value.neg()).map(
            (one) => ({
              ...one,
              source: sectionsOf(earned.steps()),
            }),
          )
        : []),
    ];
  });
}

export const depositHeld = ({ deposits }: OwnRows, on: Day) =>
  sum(
    deposits.flatMap(({ kind, date, amount, applied, refunded }) =>
      kind === "deposit" && date <= on && on < (applied ?? refunded ?? Infinity) ? amount : [],
    ),
  );

/** What is due under one key, less what earlier invoices showed. A row that has changed since is put right, with a warning. */
function settle(
  { past, customer, warnings, billDate }: Reckoning,
  key: EventKey,
  events: Event[],
  isSure: boolean,
): Entry[] {
  const billed = groupBy(past.under(key), ({ basis = "" }) => basis);
  const fresh = events.filter(({ basis }) => totalOf(billed.get(basis) ?? []).isZero());
  const due = new Map(events.map((event) => [event.basis, event.amount]));
  const changed = [...billed].flatMap(([basis, [first, ...later]]): Entry[] => {
    const was = totalOf(first ? [first, ...later] : []);
    const now = due.get(basis) ?? ZERO;
    if (!first || !isSure || was.isZero() || now.eq(was)) return [];
    const amount = now.minus(was);
    const table = EVENT_TABLES[key] === "balances" ? "opening balances" : EVENT_TABLES[key];
    warnings.push(
      `${customerLabel(customer)}: invoice ${first.on.number} showed "${first.description}" at ${dollars(was)}, and that row of the ${table} has been edited or deleted. This invoice puts it right by ${dollars(amount)}. If that is not meant, put the row back.`,
    );
    const kind = first.kind === "previous balance" ? "adjustment" : first.kind;
    const description = `${due.has(basis) ? "Corrects" : "Reverses"} invoice ${first.on.number}'s line: ${first.description}`;
    return [{ kind, key, basis, description, amount, date: billDate, invoice: first.invoice }];
  });
  return [...changed, ...fresh];
}

/** The filed charge is the carrier's to make, so it is only offered. */
function returnedCheckOffers({ tariff, rows, customer, billDate }: Reckoning, entries: readonly Entry[]): Entry[] {
  const filed = tariffOn(tariff, billDate).charges?.find(({ name }) => name === "Returned check");
  return entries.flatMap(({ key, date, amount, source }) => {
    if (key !== "returned" || !filed?.rate || date === undefined || !amount?.gt(0)) return [];
    const isCharged = rows.charges.some(({ item }) => nameKey(item) === nameKey(filed.name));
    const filing = `${cite(tariff, filed.section)} allows ${dollars(ZERO.plus(filed.rate))} for a returned check`;
    const cure = `add a row to the charges for ${customerLabel(customer)}: Item ${filed.name}, Quantity 1${isCharged ? ", unless its row is for this one" : ""}`;
    return monthNote(`${source} came back on ${isoDate(date)}. ${filing}, which is not added. To bill it, ${cure}.`);
  });
}

export function eventEntries(reckoning: Reckoning): Entry[] {
  const { rows, billDate } = reckoning;
  const remarks: Entry[] = [];
  const all = [openingEvents, paymentEvents, disputeEvents, depositEvents].flatMap((of) => of(reckoning, remarks));
  const byKey = groupBy(all, ({ key }) => key);
  const entries = (Object.keys(EVENT_TABLES) as EventKey[]).flatMap((key) => {
    const isSure = remarks.length === 0 && !rows.faults.some(({ table }) => table === EVENT_TABLES[key]);
    return settle(reckoning, key, byKey.get(key) ?? [], isSure);
  });
  const dateOf = ({ key, date = 0 }: Entry) => (key === "opening" ? 0 : date);
  return [
    ...entries.sort((a, b) => dateOf(a) - dateOf(b)),
    ...remarks,
    ...returnedCheckOffers(reckoning, entries),
    ...rows.payments
      .filter(({ date }) => date > billDate)
      .map(({ row }) => monthNote(`Payments row ${row} is after the bill date, and waits for the next invoice.`)),
  ];
}
