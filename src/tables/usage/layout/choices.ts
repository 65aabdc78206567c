// The columns that the user's settings name.
import { nameKey, quote, type Grid } from "../../../values/cell";
import { badInput } from "../../../values/errors";
import { columnChosen, placesOf } from "../../header";
import type { ReadingOptions } from "../../reading-options";
import { USAGE_COLUMNS, type UsageColumn } from "../../usage";
import { isTimeColumn, TIME_COLUMNS } from "./headers";
import type { Found } from "./roles";

type Choices = ReadingOptions["columns"];

const isNone = (choice: string) => nameKey(choice) === "none";

const OWN_TOTALS =
  /^Date,Customer,End office,Direction,Traffic,Jurisdiction,(Territory,)?(Route,)?(Miles,)?Seconds,Queries(,Rejected)?(,Warning)?(,Calls)?(,Skipped,Reason,Warning)?,*$/;

const OWN_WORDS = /^(originating|terminating),(non-)?8YY,(interstate|intrastate|unknown)$/;

/** True for the totals that `totalsTable` or the SQL query writes: their header, and their very words in every dated row. */
export function isOwnTotals(headers: readonly string[], rows: Grid): boolean {
  return (
    OWN_TOTALS.test(headers.join()) && rows.every((cells) => !cells[0] || OWN_WORDS.test(cells.slice(3, 6).join()))
  );
}

/** Where the query's totals say why rows were left out. Alone, each of these headers could mean something else. */
export function reasonColumns(headers: readonly string[]): Found {
  const [Rejected, Skipped, Reason] = placesOf(headers, ["Rejected", "Skipped", "Reason"]);
  return Rejected === undefined || Skipped === undefined || Reason === undefined ? {} : { Rejected, Skipped, Reason };
}

const KEPT_OUT: readonly string[] = ["Customer", "End office", "Territory", "Route", "Miles"];

/** One settings table serves a switch's file and the totals that are made from it, whose layout is known. */
export function forOwnTotals(options: ReadingOptions, opening: Grid): ReadingOptions {
  const kept = Object.entries(options.columns).filter(
    ([column, choice]) => KEPT_OUT.includes(column) && isNone(choice),
  );
  const rulings = { "Blank labels": "keep", "Subtotal rows": "bill" } as const;
  // A spreadsheet may have saved the totals again with decimal commas.
  const decimalMark = opening.flat().some((cell) => /^\d+,\d+$/.test(String(cell))) ? options.decimalMark : undefined;
  return { ...options, decimalMark, zone: undefined, columns: Object.fromEntries(kept), ignored: [], rulings };
}

/** A layout's columns, with the user's choices put over them. A chosen column serves nothing else. */
export function withChoices(fixed: Found, headers: readonly string[], choices: Choices) {
  const decided = new Set(USAGE_COLUMNS.filter((column) => choices[column] !== undefined));
  const chosen: Found = {};
  for (const column of decided) {
    const choice = choices[column] ?? "none";
    if (!isNone(choice)) chosen[column] = columnChosen(choice, headers);
  }
  const isTimeChosen = TIME_COLUMNS.some((column) => column in chosen);
  const stays = ([column, index]: [string, number | undefined]) =>
    !decided.has(column as UsageColumn) &&
    !Object.values(chosen).includes(index ?? -1) &&
    !(isTimeChosen && isTimeColumn(column as UsageColumn));
  if (isTimeChosen) for (const column of TIME_COLUMNS) decided.add(column);
  return { found: { ...Object.fromEntries(Object.entries(fixed).filter(stays)), ...chosen } as Found, decided };
}

export function checkChoices(headers: readonly string[], choices: Choices): void {
  for (const [column, choice] of Object.entries(choices)) {
    if (isNone(choice) || columnChosen(choice, headers) !== undefined) continue;
    throw badInput(
      `The setting ${column} column is ${quote(choice)}, but the usage table has no such column. Give one of its headers, a column number from 1 to ${headers.length}, or none.`,
    );
  }
}
