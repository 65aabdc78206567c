// Checks an invoice's monthly and one-time charges against the filing, and against the user's circuits.
import { customerKey } from "../../tables/customer";
import { scopeInWords, spelled } from "../../tables/invoice/words";
import { cite } from "../../tariffs/cite";
import { tariffOn } from "../../tariffs/revisions";
import type { Charge } from "../../tariffs/schema/charges";
import { homeOf } from "../../tariffs/scope";
import { addMonths, monthsBetween, type Day } from "../../values/calendar";
import { nameKey } from "../../values/cell";
import { sum, ZERO, type Decimal } from "../../values/decimal";
import { groupBy } from "../../values/group-by";
import { listed } from "../../values/text";
import { joinOutcomes, notVerified, type Outcome } from "../finding";
import type { Item } from "../kinds";
import type { AuditInputs } from "../types";
import { circuitOf, inService, type Billed, type Circuit, type InService } from "./circuits";
import { chargesNamed, plainest } from "./names";
import { atItsRate } from "./rates";

const isClear = ({ findings = [], unverified = [] }: Partial<Outcome>) => findings.length + unverified.length === 0;

/** Words that make a line another charge on the same facility, or one that a contract prices. */
const SPECIAL =
  /\b(expedit\w+|disconnect\w*|terminating liability|early|special|icb|contract|rearrange\w*|testing|repair)\b/;

/** The circuits by the charge that each is of, and whether every row could be placed. */
function circuitsBy({ circuits, customer }: AuditInputs, charges: readonly Charge[]) {
  const rows = (circuits?.rows ?? []).filter(
    (row) => !customer || !row.customer || customerKey(row.customer) === customerKey(customer),
  );
  const chargeOf = ({ item, billed }: Circuit) =>
    charges.find(({ name }) => nameKey(name) === nameKey(item)) ??
    plainest(chargesNamed(`${spelled(item)} ${billed === "once" ? "installation" : ""}`.trim(), charges));
  const byCharge = groupBy(rows, chargeOf);
  return { byCharge, strange: byCharge.get(undefined) ?? [] };
}

function repeatsIn(lines: readonly Billed[]): Map<Billed, Billed> {
  const key = ({ item: { line, period, words } }: Billed) =>
    `${nameKey(line.circuit)} ${words} ${line.amount} ${period?.first} ${period?.last}`;
  const twins = groupBy(
    lines.filter(({ item }) => item.line.circuit),
    key,
  );
  return new Map(
    [...twins.values()].flatMap(([first, ...again]) => again.map((one) => [one, first as Billed] as const)),
  );
}

/** `day` is in the invoice's own period. */
export function checkCharges(
  inputs: AuditInputs,
  items: readonly Item[],
  day: Day,
  billDate: Day | undefined,
): Outcome {
  const tariff = tariffOn(inputs.tariff, day);
  const charges = tariff.charges ?? [];
  const { byCharge, strange } = circuitsBy(inputs, charges);
  const isWholeList = inputs.circuits?.faults.length === 0 && strange.length === 0;
  const factors = (["PIU originating", "PIU terminating", "PIU 8YY"] as const).flatMap((name) =>
    inputs.settings.rowsNamed(name),
  );
  const pius = [
    ...factors.map(({ value }) => value as Decimal),
    ...(inputs.circuits?.rows ?? []).flatMap(({ piu }) => piu ?? []),
  ];
  const terms: InService = {
    tariff,
    day,
    pius: [...new Map(pius.map((piu) => [String(piu), piu])).values()],
    months: monthsBetween(day, addMonths(billDate ?? day, 1)),
  };
  const outcomes: Partial<Outcome>[] = [];
  const billed = new Map<Charge, Billed[]>();

  for (const item of items) {
    const { line, words } = item;
    const named = SPECIAL.test(words) ? [] : chargesNamed(words, charges);
    const jurisdiction =
      line.jurisdiction ??
      scopeInWords(line.element).jurisdiction ??
      scopeInWords(line.headings.join(" ")).jurisdiction;
    const check = (filed: Charge): Partial<Outcome> => {
      const rows = byCharge.get(filed) ?? [];
      const own = circuitOf(item, rows);
      const prices = (own ? [own] : rows).map(({ rate, miles, row }) => ({
        rate: rate?.abs(),
        miles,
        source: `Your rate, circuits row ${row}`,
      }));
      const distinct = [...new Map(prices.map((price) => [`${price.rate} ${price.miles}`, price])).values()];
      const tried = (distinct.length > 0 ? distinct : [undefined]).map((price) => atItsRate(item, filed, terms, price));
      // Among circuits at several prices, their sum decides.
      const unsummed = isWholeList
        ? {}
        : notVerified(
            [item],
            "The line has the price of none of the circuits, and they cannot be added up. Fix their table.",
          );
      return tried.find(isClear) ?? (tried.length > 1 ? unsummed : (tried[0] ?? {}));
    };
    const isOnce =
      /\binstallation\b/.test(spelled(line.headings.at(-1) ?? "")) &&
      !/\bmonthly\b/.test(spelled(line.headings.at(-1) ?? ""));
    const once = named.filter(({ billed }) => billed === "once");
    const filed = named.find((one) => isClear(check(one))) ?? plainest(isOnce && once.length > 0 ? once : named);
    if (named.length === 0) {
      outcomes.push(
        notVerified(
          [item],
          `This is not a charge for minutes or queries, and our copy of ${tariff.carrier}'s tariff has no charge of that name. Ask the carrier which section or contract sets it.`,
        ),
      );
    } else if (jurisdiction && jurisdiction !== "unknown" && jurisdiction !== homeOf(tariff)) {
      outcomes.push(
        notVerified([item], `This is the ${jurisdiction} share of a charge, whose rate is in another tariff.`),
      );
    } else if (!filed) {
      const names = listed(named.map(({ name }) => name));
      outcomes.push(
        notVerified(
          [item],
          `The line does not say whether it is for ${names} (${cite(tariff, named[0]?.section)}), and has the rate of none.`,
        ),
      );
    } else {
      const isLoose = item.isEarlier && !item.period;
      const found = check(filed);
      const outcome =
        isLoose && !isClear(found)
          ? notVerified(
              [item],
              "The line is for an earlier time, and does not say how long. Ask the carrier for its dates.",
            )
          : found;
      outcomes.push(outcome);
      const amount = (line.amount ?? ZERO).minus(
        sum(joinOutcomes([outcome]).findings.map(({ difference }) => difference)),
      );
      if (!outcome.unverified && !isLoose)
        (billed.get(filed) ?? billed.set(filed, []).get(filed))?.push({ item, amount });
    }
  }

  for (const [filed, all] of billed) {
    const repeats = repeatsIn(all);
    const rows = byCharge.get(filed) ?? [];
    const isCounted = isWholeList && (rows.length > 0 || filed.billed === "monthly");
    if (isCounted) outcomes.push(inService(all, rows, filed, terms));
    // A circuit has two ends, and may have a port or a cross-connect at each, so only its table can show a repeat.
    else
      for (const [{ item }, first] of repeats)
        if (!outcomes.some(({ findings }) => findings?.some(({ rows }) => rows[0] === item.line.row)))
          outcomes.push(
            notVerified(
              [item],
              `The line is at the filed rate, but repeats row ${first.item.line.row} for the same circuit. Give the circuits to check it.`,
            ),
          );
  }
  const unplaced = strange.map(({ row, item }) => `row ${row} (${item})`);
  const assumptions = [
    ...(billed.size > 0 && !inputs.circuits
      ? [
          "Monthly and one-time charges are checked against their rates alone. Give the circuits to check how many are in service.",
        ]
      : []),
    ...(billed.size > 0 && unplaced.length > 0
      ? [
          `No charge is counted against the circuits, since ${listed(unplaced.slice(0, 5), "and")} of them may be any of several filed charges, or none. Use a name from CHARGES.`,
        ]
      : []),
  ];
  return joinOutcomes([...outcomes, { assumptions }]);
}
