import type { Day } from "../values/calendar";
import { JURISDICTION_WORDS } from "../values/call-words";
import { isBlank, nameKey, quote, type Grid } from "../values/cell";
import type { Decimal } from "../values/decimal";
import { readAmount, refuse } from "../values/read";
import type { Direction, Route, Traffic, Unit } from "../values/traffic";
import { isAny, readDirection, readRoute, readTraffic, readUnit, wordReader } from "./conditions";
import { hasHeader, readTable, type TableRow } from "./table";

/** The word that marks a rate as still to be filled in. */
export const NEEDED = "needed";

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
}

export interface UserRates {
  rows: UserRate[];
  assumptions: string[];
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
    From: ["Effective", "Effective date", "Effective from", "From date", "Start", "Start date"],
  },
  required: ["Element", "Per", "Rate"],
  dates: ["From"],
  numbers: ["Rate"],
} as const;
type Row = TableRow<keyof typeof RATES_TABLE.columns>;

const readJurisdiction = wordReader({
  interstate: JURISDICTION_WORDS.interstate,
  intrastate: JURISDICTION_WORDS.intrastate,
});

/** Any other column may be meant as a condition, such as a customer or an end date, and the rate would apply without it. */
const REMARKS = /^(notes?|comments?|remarks?|source|section|ref(erence)?|id|no|)$/;

function readPrice(row: Row): Decimal | undefined {
  const cell = row.cell("Rate");
  if (isBlank(cell)) throw refuse(row.place("Rate"), cell, `Give the rate, or write ${NEEDED} until you have it.`);
  return typeof cell === "string" && nameKey(cell) === NEEDED ? undefined : row.required("Rate", readAmount);
}

function readRate(row: Row): UserRate {
  const given = (column: "Direction" | "Traffic" | "Route" | "Territory") => !isAny(row.cell(column));
  if (!row.text("Element")) throw refuse(row.place("Element"), null, "Name the rate element, such as Local switching.");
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
    from: row.day("From"),
  };
}

export const isRatesTable = (grid: Grid) => hasHeader(grid, RATES_TABLE);

/** Reads the user's own rates: those that a filing points to but does not hold, and contract rates. */
export function readRates(grid?: Grid): UserRates {
  if (!grid) return { rows: [], assumptions: [] };
  const table = readTable(grid, RATES_TABLE);
  const zeros = table.rows.filter((row) => row.cell("Rate") === 0);
  return {
    rows: table.rows.map(readRate),
    assumptions: [
      ...table.assumptions,
      ...table.unused
        .filter((header) => !REMARKS.test(nameKey(header)))
        .map((header) => `Rates: the column ${quote(header)} is not used, and does not limit where a rate applies.`),
      ...zeros.map(
        (row) =>
          `Rates row ${row.number}: the rate is 0, which may be a blank cell. If it is not known, write ${NEEDED}.`,
      ),
    ],
  };
}
