import { SECONDS_PER_HOUR } from "../rules/outage-credit";
import { dayOfMoment, type Outage } from "../rules/outage-log";
import { OUTAGE_CAUSES, SERVICES } from "../tariffs/schema/outage";
import { SECONDS_PER_DAY, type Moment } from "../values/calendar";
import { nameKey, type Grid } from "../values/cell";
import { badInput, TariffError } from "../values/errors";
import { tidyName } from "../values/name-text";
import { oneOf, readAmount, readHours, readMoment, refuse } from "../values/read";
import { CUSTOMER_WORDINGS, customerKey } from "./customer";
import { headerIn } from "./small/header";
import { readTable, type TableRow, type TableSpec } from "./table";
import type { Remarks } from "./warning";

const COLUMNS = {
  Customer: ["Account", ...CUSTOMER_WORDINGS],
  Circuit: ["Circuit id", "Facility"],
  Service: ["Service type"],
  "Monthly charge": ["MRC", "Monthly rate", "Monthly recurring charge"],
  Start: ["Start time", "Began", "From", "Down", "Date"],
  End: ["End time", "Ended", "Restored", "To"],
  Hours: ["Duration hours", "Outage hours"],
  Cause: [],
  Reported: ["Reported on", "Report date", "Date reported"],
};
type Column = keyof typeof COLUMNS;

export const OUTAGES_TABLE: TableSpec<Column> = {
  name: "outages",
  columns: COLUMNS,
  required: ["Start", "Monthly charge"],
  dates: ["Start", "End", "Reported"],
  numbers: ["Monthly charge", "Hours"],
  money: ["Monthly charge"],
  labels: ["Customer", "Circuit"],
  unreadMay: "change a credit",
  takesOwnColumns: true,
};

/** Anything longer is a mistyped year. */
const LONGEST_DAYS = 3660;

export interface RejectedOutage {
  row: number;
  customer: string;
  circuit: string;
  /** Known when that cell could be read. */
  start: Moment | undefined;
  reason: string;
}

interface OutageLog extends Remarks {
  outages: Outage[];
  rejected: RejectedOutage[];
}

/** Where the Hours column of a log stands, counted from 0. */
export const hoursColumn = (grid: Grid) => headerIn(grid, OUTAGES_TABLE)?.found.Hours;

function lengthOf(row: TableRow<Column>, start: Moment): number {
  const hours = row.word("Hours", readHours);
  const end = hours ? start + hours.times(SECONDS_PER_HOUR).round().toNumber() : row.word("End", readMoment);
  if (end === undefined) throw refuse(row.place("End"), null, "Give the time that service came back, or Hours.");
  if (end < start) throw badInput(`${row.place("End")} is before Start. Give each with its date and time.`);
  if (end - start > LONGEST_DAYS * SECONDS_PER_DAY) {
    throw badInput(`${row.place(hours ? "Hours" : "End")} makes the outage over ten years long. Check it.`);
  }
  return end - start;
}

function readOutage(row: TableRow<Column>, start: Moment): Outage {
  const [customer, circuit] = [row.text("Customer"), row.text("Circuit")];
  const monthlyCharge = row.word("Monthly charge", readAmount);
  if (!monthlyCharge) throw refuse(row.place("Monthly charge"), null, "Give the monthly charge for what was out.");
  const reported = row.day("Reported");
  if (reported !== undefined && reported < dayOfMoment(start)) {
    throw badInput(`${row.place("Reported")} is before Start. Give the day that the outage was reported.`);
  }
  return {
    row: row.number,
    customer,
    circuit,
    circuitKey: `${customerKey(customer)}\n${circuit ? nameKey(circuit) : `$${monthlyCharge}`}`,
    service: row.word("Service", oneOf(SERVICES)) ?? "switched",
    monthlyCharge,
    start,
    seconds: lengthOf(row, start),
    cause: row.word("Cause", oneOf(OUTAGE_CAUSES)) ?? "carrier",
    reported,
  };
}

/** Reads a log of outages. A row that cannot be read is rejected with its reason, and the rest are kept. */
export function readOutages(grid: Grid): OutageLog {
  const { rows, assumptions, warnings } = readTable(grid, OUTAGES_TABLE);
  const log: OutageLog = { outages: [], rejected: [], assumptions, warnings };
  for (const row of rows) {
    let start: Moment | undefined;
    try {
      start = row.required("Start", readMoment);
      log.outages.push(readOutage(row, start));
    } catch (error) {
      if (!(error instanceof TariffError)) throw error;
      const [customer, circuit] = [tidyName(row.cell("Customer")), tidyName(row.cell("Circuit"))];
      log.rejected.push({ row: row.number, customer, circuit, start, reason: error.message });
    }
  }
  return log;
}
