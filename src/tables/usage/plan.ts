import { cellText, nameKey, quote, type Cell, type Grid } from "../../values/cell";
import { badInput, type TariffError } from "../../values/errors";
import { counted, listed } from "../../values/text";
import type { ReadingOptions } from "../reading-options";
import { USAGE_COLUMNS, type ColumnUse, type UsageColumn } from "../usage";
import { EMI_FIELDS, isEmiRecord } from "./emi";
import { matchByValues, matchUsageHeader, TIME_COLUMNS, zoneNotes, type UsageMatch } from "./header-row";
import { MOST_COLUMNS, OPENING_ROWS } from "./limits";
import { filledCells, hasFigures } from "./other-rows";
import { switchLayoutOf } from "./switches";

/** How a table will be read, as its opening rows show. */
export interface Plan {
  layout: "header" | "switch" | "EMI";
  /** How many rows stand before the first call: titles, and the header if there is one. */
  rowsAbove: number;
  headers: string[];
  /** Where each column that is used stands, counted from 0. */
  found: Partial<Record<UsageColumn, number>>;
  notes: string[];
}

type Choices = ReadingOptions["columns"];
type Candidate = Omit<Plan, "found"> & { match: UsageMatch };

function positionOf(choice: string, headers: readonly string[]): number | undefined {
  const named = headers.findIndex((header) => header !== "" && nameKey(header) === nameKey(choice));
  if (named >= 0) return named;
  return /^[1-9]\d*$/.test(choice) && Number(choice) <= headers.length ? Number(choice) - 1 : undefined;
}

const isNone = (choice: string) => nameKey(choice) === "none";

/** The columns found, with the user's choices put over them. A chosen column serves nothing else. */
function withChoices({ match, headers }: Candidate, choices: Choices): Plan["found"] {
  const chosen = USAGE_COLUMNS.filter((column) => choices[column] !== undefined);
  const positions = chosen.map((column) =>
    isNone(choices[column] ?? "") ? undefined : positionOf(choices[column] ?? "", headers),
  );
  const timeIsChosen = TIME_COLUMNS.some((column) => !isNone(choices[column] ?? "none"));
  const found: Plan["found"] = {};
  for (const column of USAGE_COLUMNS) {
    const index = match.found[column];
    const isDisplaced = positions.includes(index) || (timeIsChosen && TIME_COLUMNS.some((time) => time === column));
    found[column] = chosen.includes(column) ? positions[chosen.indexOf(column)] : isDisplaced ? undefined : index;
  }
  return found;
}

function lacking(found: Plan["found"]): string[] {
  const hasTime = TIME_COLUMNS.some((column) => found[column] !== undefined);
  return [...(found.Date === undefined ? ["Date"] : []), ...(hasTime ? [] : ["Seconds or Minutes"])];
}

function candidateAt(opening: Grid, index: number): Candidate {
  const cells: Cell[] = opening[index] ?? [];
  if (isEmiRecord(cellText(cells[0]))) {
    const found = Object.fromEntries(EMI_FIELDS.map(([column], at) => [column, at]));
    const notes = ["Usage is read as EMI category 11 records. This reader has not been tested on real files."];
    const headers = EMI_FIELDS.map(([, field]) => field);
    return { layout: "EMI", rowsAbove: index, headers, match: { found, passedOver: {} }, notes };
  }
  const layout = switchLayoutOf(cells);
  if (layout) {
    const headers = cells.map((_, at) => layout.fields[at] ?? "");
    const roles = Object.entries(layout.roles).filter(([, field]) => headers.includes(field));
    const found = Object.fromEntries(roles.map(([column, field]) => [column, headers.indexOf(field)]));
    const notes = [`Usage is read as ${layout.name} records, and billsec is the time billed.`];
    return { layout: "switch", rowsAbove: index, headers, match: { found, passedOver: {} }, notes };
  }
  return {
    layout: "header",
    rowsAbove: index + 1,
    headers: cells.map(cellText),
    match: matchUsageHeader(cells),
    notes: [],
  };
}

function noHeader(candidates: Candidate[], choices: Choices): TariffError {
  const known = ({ match }: Candidate) => Object.values(match.found).filter((index) => index !== undefined).length;
  const [nearest] = candidates
    .filter(({ headers }) => headers.some(Boolean))
    .sort((a, b) => known(b) - known(a) || filledCells(b.headers).length - filledCells(a.headers).length);
  if (!nearest) return badInput("The usage table is empty. Give a header row, and a row for each call or total.");
  checkChoices(nearest, choices);
  const missing = lacking(withChoices(nearest, choices));
  const example = missing[0] === "Date" ? "Date" : "Seconds";
  return badInput(
    `The usage table has no ${missing.join(" column and no ")} column. Its header seems to be ${quote(filledCells(nearest.headers).join(", "))}. Give it a header row with these names, or name the column in a setting such as ${example} column.`,
  );
}

function checkChoices({ headers }: Candidate, choices: Choices): void {
  for (const [column, choice] of Object.entries(choices)) {
    if (isNone(choice) || positionOf(choice, headers) !== undefined) continue;
    throw badInput(
      `The setting ${column} column is ${quote(choice)}, but the usage table has no such column. Give one of its headers, a column number from 1 to ${headers.length}, or none.`,
    );
  }
}

/** Keeps the best column of time. Minutes stays beside Seconds, for rows that fill only one of the two. */
function chooseTime({ found }: Plan, passedOver: UsageMatch["passedOver"], options: ReadingOptions): void {
  const isPair = found.Seconds !== undefined && found.Minutes !== undefined;
  const [best, ...others] = TIME_COLUMNS.filter((column) => found[column] !== undefined);
  for (const column of others) {
    if (!best || (column === "Minutes" && isPair) || options.columns[column]) continue;
    passedOver[best] = [...(passedOver[best] ?? []), found[column] ?? 0];
    found[column] = undefined;
  }
}

function choiceNotes({ found, headers }: Plan, passedOver: UsageMatch["passedOver"], choices: Choices): string[] {
  const named = (index: number) => `${quote(headers[index])} (column ${index + 1})`;
  const notes = USAGE_COLUMNS.flatMap((column) => {
    const index = found[column];
    const others = (passedOver[column] ?? []).filter((other) => !Object.values(found).includes(other));
    if (index === undefined || others.length === 0 || choices[column]) return [];
    return `${column} is read from ${named(index)}, not from ${listed(others.map(named))}. To choose, add the setting ${column} column.`;
  });
  if (found.Seconds === undefined || found.Minutes === undefined) return notes;
  return [
    ...notes,
    `Time is read from ${named(found.Seconds)}, and from ${named(found.Minutes)} only in rows with no seconds. To choose, add the setting Seconds column or Minutes column.`,
  ];
}

/** With no header to mark the start, a damaged record above the first whole one must not pass as a title. */
function titleRows(above: Grid): number {
  const isRecord = (filled: string[]) => /\d{10}/.test(filled.join()) || (filled.length > 5 && hasFigures(filled));
  const first = above.findIndex((cells) => isRecord(filledCells(cells)));
  return first < 0 ? above.length : first;
}

/** Finds the header, or the switch's layout, among a table's opening rows. */
export function planUsage(opening: Grid, options: ReadingOptions): Plan {
  if (opening.some((row) => row.length > MOST_COLUMNS)) {
    throw badInput(
      `The usage table has more than ${counted(MOST_COLUMNS, "column")}. Give only the columns that are in use.`,
    );
  }
  const candidates: Candidate[] = [];
  const fits = (candidate: Candidate) => lacking(withChoices(candidate, options.columns)).length === 0;
  // A title such as `Period, July 2023, Total minutes, 900` has a header's words, but figures between them.
  const isPlain = (candidate: Candidate) => candidate.layout !== "header" || !hasFigures(candidate.headers);
  const best = opening.findIndex((_, index) => {
    const candidate = (candidates[index] = candidateAt(opening, index));
    return fits(candidate) && isPlain(candidate);
  });
  const candidate = candidates[best] ?? candidates.find(fits);
  if (!candidate) throw noHeader(candidates, options.columns);
  checkChoices(candidate, options.columns);

  const { match, ...rest } = candidate;
  if (rest.layout === "header") matchByValues(match, rest.headers, opening.slice(rest.rowsAbove));
  else rest.rowsAbove = titleRows(opening.slice(0, rest.rowsAbove));
  const plan = { ...rest, found: withChoices(candidate, options.columns) };
  chooseTime(plan, match.passedOver, options);
  plan.notes.push(...choiceNotes(plan, match.passedOver, options.columns), ...zoneNotes(plan.headers, plan.found));
  if (plan.found.Direction === undefined && !options.hasDirection) {
    throw badInput(
      "The usage table has no Direction column. Add one, or add the setting Direction, as originating or terminating.",
    );
  }
  return plan;
}

/** True when the opening rows hold a header with a date and a time, or a switch's records. */
export function isUsageTable(grid: Grid, choices: Choices = {}): boolean {
  const opening = grid.slice(0, OPENING_ROWS);
  return opening.some((_, index) => lacking(withChoices(candidateAt(opening, index), choices)).length === 0);
}

/** True for a row of plain words that names a date and a time. */
export function isUsageHeader(cells: readonly Cell[]): boolean {
  return !hasFigures(cells) && lacking(matchUsageHeader(cells).found).length === 0;
}

export function columnUses({ headers, found }: Plan): ColumnUse[] {
  return headers.map((header, index) => ({
    index,
    header,
    role: USAGE_COLUMNS.find((column) => found[column] === index),
  }));
}

/** A column as messages name it: `Seconds`, or `Seconds ("billsec")`. */
export function columnName({ headers, found }: Plan, column: UsageColumn): string {
  const header = headers[found[column] ?? -1];
  return !header || nameKey(header) === nameKey(column) ? column : `${column} (${quote(header)})`;
}
