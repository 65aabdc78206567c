import { TARIFF } from "../../src/functions";

/** Objects as a table under the header that their keys make. `blank` is how a missing cell reaches a function. */
function table(rows, blank = null) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return rows.length === 0 ? null : [header, ...rows.map((row) => header.map((name) => row[name] ?? blank))];
}

const NO_USAGE = [["Date", "Direction", "Minutes"]];
const TABLES = ["charges", "outages", "payments", "balances", "taxes", "customers"];

/** LEDGER's arguments for July 2023, billed on 1 August. Every row is customer A's unless it says otherwise. */
export function monthArguments(tariff, { month = "2023-07-01", billDate = "2023-08-01", blank = null, ...given } = {}) {
  const rowsOf = (name) =>
    table(
      (given[name] ?? []).map((row) => ({ Customer: "A", ...row })),
      blank,
    );
  const settings = table([{ Setting: "Bill date", Value: billDate }, ...(given.settings ?? [])], blank);
  const bill = TARIFF.BILL(tariff, rowsOf("usage") ?? NO_USAGE, settings, table(given.rates ?? [], blank));
  const asSent = bill.map((row) => row.map((cell) => (cell === "" ? blank : cell)));
  return [tariff, month, asSent, settings, ...TABLES.map(rowsOf)];
}

export const ledgerOf = (tariff, given) => TARIFF.LEDGER(...monthArguments(tariff, given));

/** The rows of one kind in a ledger, as objects. */
export function entries([header, ...rows], kind) {
  return rows
    .map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])))
    .filter(({ Kind }) => Kind === kind);
}

export const amounts = (ledger, kind) => entries(ledger, kind).map(({ Amount }) => Amount);

export const texts = (ledger, kind) => entries(ledger, kind).map(({ Description }) => Description);

/** An invoice's summary, from INVOICE or from its sheet, as an object. */
export const summary = (rows) => Object.fromEntries(rows.map((row) => [row[0], row[5]]));
