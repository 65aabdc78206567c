// Tells usage from other tables, without reading it.
import { cellText, type Cell, type Grid } from "../../../values/cell";
import { NO_OPTIONS } from "../../reading-options";
import type { ColumnUse, UsageColumn } from "../../usage";
import { OPENING_ROWS } from "../limits";
import { hasFigures } from "../other-rows";
import { bestAttempt, fits } from "./find-plan";
import { claimsOf, GUESSED, isTimeColumn } from "./headers";
import { columnUses, type Plan } from "./plan";
import { isAmount, isDayOrMonth, isPhone } from "./profile";
import type { Start } from "./starts";

export interface Likeness extends Start {
  /** False when a date or a time had to be guessed, or is not found. */
  isSure: boolean;
  hasNumbers: boolean;
}

/** How a table starts, if it has a date, and a time or phone numbers. */
export function likeness(grid: Grid, options = NO_OPTIONS): Likeness | undefined {
  const tried = bestAttempt(grid.slice(0, OPENING_ROWS), options);
  if (tried?.found.Date === undefined) return undefined;
  const { found, layout, roles } = tried;
  const hasNumbers = [found.Calling, found.Called].some((index = -1) => roles.profile(index).distinct.some(isPhone));
  if (!fits(tried)) return hasNumbers ? { ...tried, isSure: false, hasNumbers } : undefined;
  const isGuess = layout === "no header" && !options.columns[tried.timing.column];
  if (isGuess && !hasNumbers && found.Direction === undefined) return undefined;
  return { ...tried, hasNumbers, isSure: hasNumbers || !(isGuess || roles.byValues.includes("Date")) };
}

export const isUsageTable = (grid: Grid) => likeness(grid)?.isSure === true;

/** True for rows that have no header, and whose first is a call in a plan's own columns. */
export function continues({ found, timing, layout }: Plan, [first = []]: Grid): boolean {
  const text = (column: UsageColumn) => cellText(first[found[column] ?? -1]);
  const time = first[found[timing.column] ?? -1];
  return layout === "header" && isDayOrMonth(text("Date")) && (isAmount(String(time)) || isDayOrMonth(String(time)));
}

/** True for a row of plain words that names a date and a time. */
export function isUsageHeader(cells: readonly Cell[]): boolean {
  const claims = hasFigures(cells) ? [] : cells.flatMap((cell) => claimsOf(cellText(cell)));
  const roles = claims.filter(({ rank }) => rank < GUESSED).map(({ role }) => role);
  return roles.includes("Date") && roles.some(isTimeColumn);
}

/** How the columns would be read, even of a table that cannot be billed yet. */
export function guessColumns(grid: Grid, options = NO_OPTIONS): ColumnUse[] {
  const tried = bestAttempt(grid.slice(0, OPENING_ROWS), options);
  return tried ? columnUses(tried) : [];
}
