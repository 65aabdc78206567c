import { buildBill } from "../billing/bill";
import { totalSteps } from "../billing/bill-steps";
import type { Bill } from "../billing/types";
import { findTariff } from "../tariffs/catalogue";
import type { Tariff } from "../tariffs/schema";
import { isoDate, type Day } from "../values/calendar";
import { isBlankOrZero, isLeftOut, type Cell } from "../values/cell";
import { sum, type Decimal } from "../values/decimal";
import { readDay } from "../values/read";
import type { LineJurisdiction } from "../values/traffic";
import { tableAnswer, type Figure } from "./answer";
import { asGrid, checkedCell, ownTariff } from "./arguments";
import { ratesArgument, settingsArgument, usageArgument } from "./bill-inputs";
import type { Answer, Argument, DateArgument, TableArgument, TariffArgument } from "./kinds";

/** The amount of a bill's lines of one jurisdiction, or `undefined` when one of them has no price. */
function jurisdictionTotal({ lines }: Bill, jurisdiction: LineJurisdiction): Decimal | undefined {
  const amounts = lines.filter((line) => line.jurisdiction === jurisdiction).map(({ amount }) => amount);
  return amounts.every((amount) => amount !== undefined) ? sum(amounts) : undefined;
}

const HEADER = ["Tariff", "Rates of", "Interstate", "Intrastate", "Intrastate VoIP", "Total", "Status", "Note"];
const NO_PRICE = "no price";

function givenCells(name: string, argument: Argument): Cell[] {
  return asGrid(name, argument)
    .flat()
    .map((cell) => checkedCell(name, cell))
    .filter((cell) => !isBlankOrZero(cell) && !isLeftOut(cell));
}

function tariffsIn(argument: Argument): Tariff[] {
  const own = ownTariff(argument);
  if (own) return [own];
  const names = givenCells("tariff", argument);
  return (names.length > 0 ? names : [null]).map(findTariff);
}

const ratesOf = (day: Day | undefined) => (day === undefined ? "the usage dates" : isoDate(day));

function comparisonRow(bill: Bill, day: Day | undefined): Figure[] {
  const [cause] = bill.incomplete;
  const amounts = (["interstate", "intrastate", "intrastate VoIP"] as const).map(
    (jurisdiction) => jurisdictionTotal(bill, jurisdiction) ?? NO_PRICE,
  );
  return [
    bill.tariff.id,
    ratesOf(day),
    ...amounts,
    cause ? NO_PRICE : bill.total,
    cause ? "incomplete" : "complete",
    cause ?? (bill.warnings.map(({ text }) => `Warning: ${text}`).join(" ") || undefined),
  ];
}

/**
 * Prices one usage range under several tariffs or on several dates, with one row for each pair.
 * @customfunction
 * @param tariff One or more ids or carriers, or your own tariff as a range. Across states, give usage a Jurisdiction column.
 * @param usage Calls or totals with their header row.
 * @param settings The settings table, which applies to every row.
 * @param rates Your own rates, which apply to every row.
 * @param dates One or more dates. All the usage is priced at the rates of each, with the same factors. Without them, at the rates of its own dates.
 */
export function COMPARE(
  tariff: TariffArgument,
  usage: TableArgument,
  settings?: TableArgument,
  rates?: TableArgument,
  dates?: DateArgument,
): Answer<"table"> {
  const [terms, own] = [settingsArgument(settings), ratesArgument(rates)];
  const days = givenCells("dates", dates).map((cell) => readDay("dates", cell));
  // Many large bills would not fit in memory together, so each is made when it is needed, and not kept.
  const bills = tariffsIn(tariff).flatMap((chosen) => {
    const read = usageArgument(chosen, usage, terms);
    return (days.length > 0 ? days : [undefined]).map((day) => {
      const bill = () => buildBill(chosen, read, terms, own, { ratesOn: day });
      const heading = { label: `${chosen.id}, at the rates of ${ratesOf(day)}` };
      return { row: comparisonRow(bill(), day), steps: () => [heading, ...totalSteps(bill())] };
    });
  });
  return tableAnswer(
    HEADER,
    bills.map(({ row }) => row),
    () => bills.flatMap(({ steps }) => steps()),
  );
}
