import { billRows, footRows } from "../billing/bill-rows";
import { billRowSteps, totalSteps } from "../billing/bill-steps";
import { Room } from "../billing/room";
import type { Bill } from "../billing/types";
import { isLeftOut, type Cell } from "../values/cell";
import { notAvailable } from "../values/errors";
import type { Step } from "../values/explained";
import { readCount, refuse } from "../values/read";
import { singleTariff } from "./arguments";
import { billFrom, ratesArgument, settingsArgument } from "./bill-inputs";
import type { Answer, TableArgument, TariffArgument } from "./kinds";
import { spill } from "./spill";

function stepsOf(bill: Bill, line: Cell | undefined): Step[] {
  if (isLeftOut(line)) return totalSteps(bill);
  const row = readCount("line", line ?? null);
  const rows = bill.lines.length + footRows(bill).length;
  if (row < 1 || row > rows) throw refuse("line", row, `Give a line of the bill, from 1 to ${bill.lines.length}.`);
  return billRowSteps(bill, row);
}

/**
 * Bills usage under a tariff: the lines under a header, then the total, what makes it incomplete, the warnings and the assumptions.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param usage Calls or totals with their header row: Date, Direction, and Seconds or Minutes at least.
 * @param settings The table Setting, Value, Customer, From, End office: the PIU and PVU factors, the bill date and the like.
 * @param rates Your own rates, with Element, Per and Rate at least, for those that our copy of the filing lacks. A federal tariff serves too.
 */
export function BILL(
  tariff: TariffArgument,
  usage: TableArgument,
  settings?: TableArgument,
  rates?: TableArgument,
): Answer<"table"> {
  const bill = billFrom(
    singleTariff(tariff),
    usage,
    settingsArgument(settings),
    ratesArgument(rates),
    new Room("cells"),
  );
  return { cells: billRows(bill), steps: (line) => stepsOf(bill, line) };
}

function completeTotal({ incomplete: [first, ...others], total }: Bill) {
  if (!first) return total;
  throw notAvailable(
    `The bill is incomplete. ${first}${others.length > 0 ? " TARIFF.BILL lists the other causes." : ""}`,
  );
}

/**
 * The total of a bill, or #N/A with the cause when a row was rejected or a line that is not interstate has no price.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param usage Calls or totals with their header row: Date, Direction, and Seconds or Minutes at least.
 * @param settings The table Setting, Value, Customer, From, End office: the PIU and PVU factors, the bill date and the like.
 * @param rates Your own rates, with Element, Per and Rate at least, for those that our copy of the filing lacks.
 * @example BILLTOTAL("conversent-ri", [["Date", "Direction", "Jurisdiction", "Minutes"], ["2023-07-01", "originating", "intrastate", 1000]]) => 55
 */
export function BILLTOTAL(
  tariff: TariffArgument,
  usage: TableArgument,
  settings?: TableArgument,
  rates?: TableArgument,
): Answer<"money"> {
  const terms = settingsArgument(settings);
  const own = ratesArgument(rates);
  return spill("Bill total", { tariff }, (inputs) => {
    const bill = billFrom(inputs.revisedTariff(), usage, terms, own);
    return { value: completeTotal(bill), steps: () => totalSteps(bill) };
  });
}
