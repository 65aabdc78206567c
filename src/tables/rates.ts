import type { MileageBand } from "../rules/rate-choice";
import { builtInTariff } from "../tariffs/catalogue";
import { outOfScope } from "../tariffs/mistakes";
import { isTariffRange, tariffFromRange } from "../tariffs/range-form";
import type { Day } from "../values/calendar";
import {
  DIRECTION_WORDS,
  JURISDICTION_WORDS,
  ROUTE_WORDS,
  TRAFFIC_WORDS,
  wordFor,
  type Words,
} from "../values/call-words";
import { cellText, isBlank, isBlankOrZero, nameKey, quote, type Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { badInput } from "../values/errors";
import { readAmount, refuse } from "../values/read";
import { measureOf, MEASURES, type Direction, type Route, type Traffic, type Unit } from "../values/traffic";
import { isAny, readDirection, readRoute, readTraffic, readUnit, wordReader } from "./conditions";
import { CUSTOMER_WORDINGS, OFFICE_WORDINGS } from "./customer";
import { namesAsValues, type Names } from "./reading-options";
import { hasHeader, readTable, type TableRow } from "./table";
import { interstateRates, NEEDED } from "./tariff-rates";
import { noRemarks, type Remarks } from "./warning";

export { NEEDED };

/** One row of the user's own rates. A condition that is `undefined` matches all traffic. */
export interface UserRate {
  row: number;
  element: string;
  per: Unit;
  /** `undefined` for a rate marked as needed. */
  rate: Decimal | undefined;
  direction: Direction | undefined;
  traffic: Traffic | undefined;
  route: Route | undefined;
  territory: string | undefined;
  jurisdiction: "interstate" | "intrastate";
  from: Day | undefined;
  /** Its last day. */
  to: Day | undefined;
  customer: string | undefined;
  endOffice: string | undefined;
  miles: MileageBand | undefined;
  /** The tariff and section that it was taken from. */
  filedIn: string | undefined;
}

export interface UserRates extends Remarks {
  rows: UserRate[];
  /** The same rates, read beside the usage's names and the columns that the settings say to ignore. */
  knowing(names: Names, ignored: readonly string[]): UserRates;
}

export const RATES_TABLE = {
  name: "rates",
  columns: {
    Element: ["Rate element", "Element name", "Description", "Name", "Charge"],
    Per: ["Unit", "Units", "Basis", "Unit of measure"],
    Rate: ["Unit rate", "Price", "Unit price", "Rate USD"],
    Direction: ["Call direction", "Dir", "Orig/Term", "O/T"],
    Traffic: ["Traffic type", "Call type"],
    Route: ["Routing"],
    Territory: ["ILEC territory"],
    Jurisdiction: ["Call jurisdiction", "Juris", "Jur"],
    From: ["Effective", "Effective date", "Effective from", "From date", "Start", "Start date", "Valid from"],
    To: [
      "Through",
      "Until",
      "To date",
      "End",
      "End date",
      "Effective to",
      "Effective through",
      "Valid to",
      "Valid until",
      "Expires",
      "Expiry",
      "Expiration date",
    ],
    Customer: CUSTOMER_WORDINGS,
    "End office": OFFICE_WORDINGS,
    "Miles over": ["Over miles", "Over"],
    "Miles up to": ["Up to miles", "Up to"],
    "Filed in": [],
  },
  required: ["Element", "Per", "Rate"],
  dates: ["From", "To"],
  numbers: ["Rate", "Miles over", "Miles up to"],
  money: ["Rate"],
  labels: ["Direction", "Traffic", "Route", "Territory", "Jurisdiction", "Customer", "End office"],
  unreadMay: "limit where its rates apply",
} as const;
type Row = TableRow<keyof typeof RATES_TABLE.columns>;

const readJurisdiction = wordReader({
  interstate: JURISDICTION_WORDS.interstate,
  intrastate: JURISDICTION_WORDS.intrastate,
});

const isWordOf = (words: Words<string>) => (text: string) => text.length > 3 && wordFor(text, words) !== undefined;

/** The columns that their words give away, in rates and invoices alike. */
export const WORDS_AS_VALUES = {
  Direction: isWordOf(DIRECTION_WORDS),
  Jurisdiction: isWordOf(JURISDICTION_WORDS),
  Traffic: (text: string) => /8yy|toll/i.test(text) && wordFor(text, TRAFFIC_WORDS) !== undefined,
};

function readPrice(row: Row): Decimal | undefined {
  const cell = row.cell("Rate");
  if (isBlank(cell)) throw refuse(row.place("Rate"), cell, `Give the rate, or write ${NEEDED} until you have it.`);
  return typeof cell === "string" && nameKey(cell) === NEEDED ? undefined : row.required("Rate", readAmount);
}

/** A 0 is no limit, since Excel may send a blank cell as one. */
function readBand(row: Row): MileageBand | undefined {
  const [over, upTo] = (["Miles over", "Miles up to"] as const).map((column) =>
    row.cell(column) === 0 ? undefined : row.optional(column, readAmount),
  );
  if (over && upTo?.lte(over))
    throw badInput(`${row.place("Miles up to")} must be more than Miles over. Give the band's last mile.`);
  return (over ?? upTo) && { over: over?.toFixed(), upTo: upTo?.toFixed() };
}

function readRate(row: Row): UserRate {
  const given = (column: (typeof RATES_TABLE.labels)[number]) => !isAny(row.cell(column));
  if (!row.text("Element")) throw refuse(row.place("Element"), null, "Name the rate element, such as Local switching.");
  for (const column of ["Jurisdiction", "Traffic"] as const) {
    const refused = outOfScope(row.text(column));
    if (refused) throw badInput(`${row.place(column)} ${refused}.`);
  }
  const [from, to] = [row.day("From"), row.day("To")];
  if (to !== undefined && to < (from ?? 0))
    throw badInput(`${row.place("To")} is before From. Give the rate's last day.`);
  return {
    row: row.number,
    element: row.text("Element"),
    per: row.required("Per", readUnit),
    rate: readPrice(row),
    direction: given("Direction") ? row.required("Direction", readDirection) : undefined,
    traffic: given("Traffic") ? row.required("Traffic", readTraffic) : undefined,
    route: given("Route") ? row.required("Route", readRoute) : undefined,
    territory: given("Territory") ? row.text("Territory") : undefined,
    jurisdiction: row.word("Jurisdiction", readJurisdiction) ?? "interstate",
    from,
    to,
    customer: given("Customer") ? row.text("Customer") : undefined,
    endOffice: given("End office") ? row.text("End office") : undefined,
    miles: readBand(row),
    filedIn: (row.cell("Filed in") !== 0 && row.text("Filed in")) || undefined,
  };
}

/** True for a row that the pane wrote to ask for some traffic's rates, once a tariff's rows give them. */
export function isAnswered(row: UserRate, rows: readonly UserRate[]): boolean {
  const measure = measureOf(row.per);
  const answers = (other: UserRate) =>
    other.rate &&
    other.filedIn &&
    other.jurisdiction === row.jurisdiction &&
    measureOf(other.per) === measure &&
    (["direction", "traffic"] as const).every((name) => [undefined, other[name] ?? row[name]].includes(row[name]));
  return !row.rate && row.element === MEASURES[measure].element && rows.some(answers);
}

export const isRatesTable = (grid: Grid) => hasHeader(grid, RATES_TABLE);

/** A tariff that holds interstate rates, by its name or as a range, stands for a table of them. */
export function asRatesTable(grid: Grid): Grid {
  if (isTariffRange(grid)) return interstateRates(tariffFromRange(grid));
  const named = grid.length === 1 && grid[0]?.length === 1 && builtInTariff(cellText(grid[0][0]));
  return named ? interstateRates(named) : grid;
}

/** Reads the user's own rates: those that a filing points to but does not hold, and contract rates. */
export function readRates(given?: Grid, names?: Names, ignored: readonly string[] = []): UserRates {
  if (!given) return { rows: [], ...noRemarks(), knowing: () => readRates() };
  const grid = asRatesTable(given);
  const values = { ...WORDS_AS_VALUES, Route: isWordOf(ROUTE_WORDS), ...namesAsValues(names) };
  const table = readTable(grid, RATES_TABLE, { values, ignored });
  for (const { header, index } of table.unread) {
    const cells = table.rows.map(({ number }) => grid[number - 1]?.[index] ?? null);
    const refused = cells.some((cell) => !isBlankOrZero(cell) && !isAny(cell)) && outOfScope(header);
    if (refused) throw badInput(`Rates: the column ${quote(header)} ${refused}.`);
  }
  for (const row of table.rows.filter((one) => one.cell("Rate") === 0)) {
    table.noteZero(table, `Rates row ${row.number}: the rate is 0`, `If it is not known, write ${NEEDED}.`);
  }
  const rates: UserRates = {
    rows: table.rows.map(readRate),
    assumptions: table.assumptions,
    warnings: table.warnings,
    knowing: (known, toIgnore) => (table.unread.length > 0 ? readRates(grid, known, toIgnore) : rates),
  };
  return rates;
}
