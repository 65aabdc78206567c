import { warningSteps } from "../../billing/bill-steps";
import { SECONDS_PER_HOUR } from "../../rules/outage-credit";
import { dayOfMoment, priceOutages, type PricedOutage } from "../../rules/outage-log";
import { customerKey, isNameHeader } from "../../tables/customer";
import { readOutages, type RejectedOutage } from "../../tables/outages";
import { noRemarks, type Remarks } from "../../tables/warning";
import type { Tariff } from "../../tariffs/schema";
import { isoMoment, startOfMonth, type Day, type Moment } from "../../values/calendar";
import { cellText } from "../../values/cell";
import { Decimal, sum, ZERO } from "../../values/decimal";
import { notAvailable } from "../../values/errors";
import type { Step } from "../../values/explained";
import { optional, refuse, type Reader } from "../../values/read";
import { counted } from "../../values/text";
import { tableAnswer } from "../answer";
import { isRange, optionalTable, singleCell, singleTariff } from "../arguments";
import type { Answer, DateArgument, TableArgument, TariffArgument, TextArgument } from "../kinds";
import { spill } from "../spill";
import { readOptionalDay } from "./readers";

/** A row of the log, priced or rejected. */
interface Entry extends Omit<RejectedOutage, "reason">, Omit<PricedOutage, "outage" | "status"> {
  seconds?: number;
  status: PricedOutage["status"] | "rejected";
}

const readCustomer: Reader<string | undefined> = (_, cell) => cellText(cell) || undefined;
readCustomer.isHeader = isNameHeader;

/** The whole log is priced before any row is picked, because rows join across the end of a month. */
function pricedLog(tariff: Tariff, table: TableArgument): { entries: Entry[] } & Remarks {
  const grid = optionalTable("outages", table);
  const { outages, rejected, ...remarks } = grid ? readOutages(grid) : { outages: [], rejected: [], ...noRemarks() };
  const entries: Entry[] = [
    ...priceOutages(tariff, outages).map(({ outage, ...priced }) => ({ ...outage, ...priced })),
    ...rejected.map(({ reason, ...row }): Entry => ({
      ...row,
      status: "rejected",
      source: reason,
      steps: [{ label: reason }],
    })),
  ];
  return { entries: entries.sort((a, b) => a.row - b.row), ...remarks };
}

function picked(entries: Entry[], customer: string | undefined, month: Day | undefined): Entry[] {
  const inMonth = (start: Moment | undefined) =>
    month === undefined || start === undefined || startOfMonth(dayOfMoment(start)) === startOfMonth(month);
  const isTheirs = (name: string) => customer === undefined || customerKey(name) === customerKey(customer);
  return entries.filter((entry) => isTheirs(entry.customer) && inMonth(entry.start));
}

const totalOf = (entries: Entry[]) => sum(entries.map(({ credit }) => credit ?? ZERO));

function stepsOf(entries: Entry[], remarks: Remarks): Step[] {
  return [
    ...warningSteps(remarks),
    ...remarks.assumptions.map((label) => ({ label })),
    ...entries.flatMap(({ row, circuit, status, steps }) => [
      { label: [`Row ${row}`, circuit].filter(Boolean).join(", "), value: status },
      ...steps,
    ]),
    { label: "All credits", value: totalOf(entries) },
  ];
}

/**
 * Prices a log of outages as a whole, with the tariff's joining, monthly cap, time to report and excluded causes: a row for each outage, then the total.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param outages The log with its header: Start, End or Hours, and Monthly charge; optionally Customer, Circuit, Service, Cause and Reported.
 * @param customer Shows this customer's outages alone.
 * @param month Any date in a calendar month. Shows the outages that began in it.
 * @example OUTAGELOG("spectrotel-va", [["Start", "Hours", "Monthly charge"], ["2023-07-03 09:00", 10, 720]]) => [["Row", "Customer", "Circuit", "Start", "Hours", "Credit", "Status", "Source"]]
 */
export function OUTAGELOG(
  tariff: TariffArgument,
  outages: TableArgument,
  customer?: TextArgument,
  month?: DateArgument,
): Answer<"table"> {
  const log = pricedLog(singleTariff(tariff), outages);
  const entries = picked(
    log.entries,
    optional(readCustomer, "customer", singleCell("customer", customer)),
    optional(readOptionalDay, "month", singleCell("month", month)),
  );
  const lacking = entries.filter(({ credit }) => !credit).length;
  const outcome = lacking === 0 ? ["complete"] : ["incomplete", `It leaves out ${counted(lacking, "row")}.`];
  return tableAnswer(
    ["Row", "Customer", "Circuit", "Start", "Hours", "Credit", "Status", "Source"],
    [
      ...entries.map(({ row, customer, circuit, start, seconds, credit, status, source }) => [
        row,
        customer,
        circuit,
        start && isoMoment(start).replace(/:00$/, ""),
        seconds && new Decimal(seconds).div(SECONDS_PER_HOUR).toDecimalPlaces(4),
        credit,
        status,
        source,
      ]),
      ["Total", "", "", "", "", totalOf(entries), ...outcome],
      ...log.warnings.map(({ text }) => ["", "", "", "", "", "", "warning", text]),
      ...log.assumptions.map((text) => ["", "", "", "", "", "", "assumption", text]),
    ],
    () => stepsOf(entries, log),
  );
}

/**
 * The sum of the credits in a log of outages, as OUTAGELOG prices them, or #N/A if a row cannot be priced.
 * @customfunction
 * @param tariff A tariff's id or carrier, or your own tariff as a range.
 * @param outages The log with its header: Start, End or Hours, and Monthly charge; optionally Customer, Circuit, Service, Cause and Reported.
 * @param customer Counts this customer's outages alone.
 * @param month Any date in a calendar month. Counts the outages that began in it.
 * @example OUTAGETOTAL("broadview-de", [["Start", "Hours", "Monthly charge"], ["2023-07-03 09:00", 5, 300], ["2023-07-03 20:00", 3, 300]]) => 10
 */
export function OUTAGETOTAL(
  tariff: TariffArgument,
  outages: TableArgument,
  customer?: TextArgument,
  month?: DateArgument,
): Answer<"money"> {
  // In a list of customers a blank is past the data, and must not show everyone's total.
  const isList = isRange(customer) && customer.flat().length > 1;
  const logs = new Map<Tariff, ReturnType<typeof pricedLog>>();
  return spill("Outage credits", { tariff, customer, month }, (inputs) => {
    const chosen = inputs.revisedTariff();
    const log = logs.get(chosen) ?? pricedLog(chosen, outages);
    logs.set(chosen, log);
    const name = inputs.optional("customer", readCustomer);
    if (isList && name === undefined) throw refuse("customer", null, "Give a customer in each row of the range.");
    const entries = picked(log.entries, name, inputs.optional("month", readOptionalDay));
    const lacking = entries.find(({ credit }) => !credit);
    if (lacking) throw notAvailable(`The outage credits are incomplete. ${lacking.source}`);
    return { value: totalOf(entries), steps: () => stepsOf(entries, log) };
  });
}
