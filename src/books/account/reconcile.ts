// Each invoice bills what is due by now, less what earlier invoices billed.
import { backBillingLimit } from "../../rules/deadline";
import { fromIsoDate, isoDate, type Day } from "../../values/calendar";
import { Decimal, sum } from "../../values/decimal";
import { differenceText, monthText } from "../../values/format";
import { dollars } from "../../values/text";
import { customerLabel, ofKind, totalOf, type Entry } from "../entry";
import { tagOf } from "../hash";
import { keyOf, topicOf, TOPICS, type BilledEntry, type Past, type Reckoning, type Topic } from "./terms";

/** What one row comes to for one month. */
export interface Due {
  topic: Topic;
  month: Day;
  basis: string;
  amount: Decimal;
  /** Its first day, if that is not the month's. */
  from?: Day | undefined;
  /** True for nothing that needs no line. */
  isSilent?: boolean;
  entries(): [Entry, ...Entry[]];
}

/**
 * Names each row by its cells, so that sorting changes nothing: first what it is for, then its terms. Equal rows are
 * numbered.
 */
export function withBases<Row>(rows: readonly Row[], cellsOf: (row: Row) => [what: unknown[], terms: unknown[]]) {
  const counts = new Map<string, number>();
  return rows.map((row) => {
    const [what, terms] = cellsOf(row);
    const tag = `${tagOf(...what)}.${tagOf(...terms)}`;
    const count = (counts.get(tag) ?? 0) + 1;
    counts.set(tag, count);
    return { row, basis: count === 1 ? tag : `${tag}.${count}` };
  });
}

/** Starts the basis of a correction, which lists all the rows that then stood. */
const ALL = "all";

const monthOfKey = (key: string) => fromIsoDate(`${key.slice(-7)}-01`);

function basesOf(entries: readonly Entry[]): Set<string> {
  let known = new Set<string>();
  for (const { basis = "" } of entries) {
    const [first = "", ...rest] = basis.split(" ");
    if (first === ALL) known = new Set(rest);
    else if (first) known.add(first);
  }
  return known;
}

/** For rows with no date: the month in which each was first billed, or in which the row that it was edited from was. */
export function firstMonths(past: Past, topics: readonly Topic[], present: readonly { basis: string }[]) {
  const isPresent = new Set(present.map(({ basis }) => basis));
  const [own, edited] = [new Map<string, Day>(), new Map<string, Day>()];
  const note = (months: Map<string, Day>, name: string, month: Day) =>
    months.set(name, Math.min(month, months.get(name) ?? month));
  // An edit leaves either what a row is for, or its terms.
  const halves = (basis: string) => basis.split(".").slice(0, 2);
  for (const [key, entries] of past.byKey) {
    if (!topics.some((topic) => key.startsWith(topic) && topicOf(key))) continue;
    const month = monthOfKey(key);
    for (const basis of basesOf(entries)) {
      if (isPresent.has(basis)) note(own, basis, month);
      else for (const half of halves(basis)) note(edited, half, month);
    }
  }
  return (basis: string): Day | undefined => {
    const months = [own.get(basis), ...halves(basis).map((half) => edited.get(half))];
    return months.filter((month) => month !== undefined).sort((a, b) => a - b)[0];
  };
}

/** A waiver covers the difference that it was given for. Should that shrink or turn, nothing is billed back. */
function outstanding(due: Decimal, billed: readonly Entry[]): Decimal {
  const waived = totalOf(ofKind(billed, "waived"));
  const difference = due.minus(totalOf(billed)).plus(waived);
  return difference.minus(waived.clamp(Decimal.min(difference, 0), Decimal.max(difference, 0)));
}

/** The same entry as a waiver, if it is a charge for a day before the filing's limit. */
function barred({ tariff, billDate, customer, warnings }: Reckoning, entry: Entry, from: Day): Entry | undefined {
  const limit = entry.amount?.gt(0) ? backBillingLimit(tariff, billDate) : undefined;
  if (!limit || !entry.amount || from >= limit.day) return undefined;
  const { day, source } = limit;
  warnings.push(
    `${customerLabel(customer)}: ${dollars(entry.amount)} is not billed, since ${source} allows nothing from before ${isoDate(day)}: ${entry.description}.`,
  );
  return { ...entry, kind: "waived", source };
}

interface Difference {
  topic: Topic;
  month: Day;
  /** What today's tables give for the whole month. */
  due: Decimal;
  /** What the month's own invoice billed outside its keyed entries. */
  billed?: Decimal | undefined;
  why: string;
  basis?: string;
}

/** Puts a closed month's difference to the user, and gives the entry that their decision makes. */
export function correct(reckoning: Reckoning, { topic, month, due, billed, why, basis }: Difference): Entry[] {
  const { customer, past, decide, corrections } = reckoning;
  const key = keyOf(topic, month);
  const before = past.under(key);
  const amount = outstanding(due.minus(billed ?? 0), before);
  if (amount.isZero())
    return basis ? [{ kind: "record", description: "Rows were edited, to the same sum", key, basis }] : [];
  const invoice = (topic === "usage" ? past.of(month) : before[0]?.on)?.number;
  const what = `${TOPICS[topic]} for ${monthText(month)}`;
  const was = totalOf(before.filter(({ kind }) => kind !== "waived")).plus(billed ?? 0);
  const rest = due.minus(was).minus(amount);
  const waived = rest.isZero() ? "" : ` and ${dollars(rest)} waived`;
  const description = invoice
    ? `Corrects invoice ${invoice}. ${what}: ${dollars(due)}, less ${dollars(was)} billed${waived}`
    : `${what}, not billed before`;
  const entry: Entry = { kind: "adjustment", description, amount, invoice, key, basis };
  const tooOld = barred(reckoning, entry, month);
  if (tooOld) return [tooOld];

  const id = `${customer} ${key} ${differenceText(amount)}`;
  const correction = { id, customer, topic, month, invoice, amount, why };
  const decision = decide?.(correction);
  corrections.push({ ...correction, decision });
  return decision ? [{ ...entry, kind: decision === "adjust" ? "adjustment" : "waived" }] : [];
}

/** What has moved on rows that were billed before, as when a circuit's End is filled in or a tax follows an adjustment. */
function remainders(topic: Topic, month: Day, dues: readonly Due[], billed: readonly BilledEntry[]): Entry[] {
  const less = (due: Due, description: string, amount: Decimal, was: Decimal): Entry[] => {
    if (amount.isZero()) return [];
    const [{ kind, source, isLocalTax }] = due.entries();
    const text = `${description}: ${dollars(was.plus(amount))}, less ${dollars(was)} on earlier invoices`;
    return [{ kind, description: text, amount, source, isLocalTax, basis: due.basis, invoice: billed[0]?.on.number }];
  };
  const [first] = dues;
  if (first && ofKind(billed, "adjustment", "waived", "record").length > 0) {
    const amount = outstanding(sum(dues.map((due) => due.amount)), billed);
    const was = totalOf(billed.filter(({ kind }) => kind !== "waived"));
    return less(first, `${TOPICS[topic]} for ${monthText(month)}`, amount, was);
  }
  return dues.flatMap((due) => {
    const was = totalOf(billed.filter(({ basis }) => basis === due.basis));
    return due.amount.eq(was) ? [] : less(due, due.entries()[0].description, due.amount.minus(was), was);
  });
}

const CURES: Partial<Record<Topic, string>> = {
  charges: "To change a charge from now on, put the old row back with an End, and add one with a Start.",
  taxes: "To change a tax from now on, put the old row back with a To, and add one with a From.",
};

function reconcileMonth(reckoning: Reckoning, key: string, dues: readonly Due[], isSure: boolean): Entry[] {
  const billed = reckoning.past.under(key);
  const known = basesOf(billed);
  const [topic = "charges", month] = [topicOf(key), dues[0]?.month ?? monthOfKey(key)];
  const standing = dues.filter(({ basis }) => known.has(basis));
  if (standing.length < known.size && isSure) {
    const cure = CURES[topic === "advance" ? "charges" : topic] ?? "";
    return correct(reckoning, {
      topic,
      month,
      due: sum(dues.map(({ amount }) => amount)),
      why: `A row that was billed has been edited or deleted. ${cure}`.trim(),
      basis: [ALL, ...dues.filter(({ isSilent }) => !isSilent).map(({ basis }) => basis)].join(" "),
    });
  }
  const fresh = dues.filter(({ basis, isSilent }) => !known.has(basis) && !isSilent);
  return [
    ...(isSure ? remainders(topic, month, standing, billed) : []).map(
      (entry) => barred(reckoning, { ...entry, key }, month) ?? { ...entry, key },
    ),
    ...fresh.flatMap((due) => {
      const [first, ...notes] = due.entries();
      const entry = { ...first, key, basis: due.basis };
      return [barred(reckoning, entry, due.from ?? month) ?? entry, ...notes];
    }),
  ];
}

/**
 * The entries that bring some topics up to date. A new row is billed in full, however late. An edited or deleted one is
 * a correction. While a row cannot be read, `isSure` is false, and nothing that was billed is taken back.
 */
export function reconcile(reckoning: Reckoning, topics: readonly Topic[], dues: readonly Due[], isSure: boolean) {
  const byKey = new Map<string, Due[]>();
  const keys = new Map<string, string>();
  for (const due of dues) {
    const id = due.topic + due.month;
    const key = keys.get(id) ?? keyOf(due.topic, due.month);
    keys.set(id, key);
    if (byKey.has(key)) byKey.get(key)?.push(due);
    else byKey.set(key, [due]);
  }
  for (const key of reckoning.past.byKey.keys()) {
    if (!byKey.has(key) && topics.some((topic) => topic === topicOf(key))) byKey.set(key, []);
  }
  return [...byKey].flatMap(([key, own]) => reconcileMonth(reckoning, key, own, isSure));
}
