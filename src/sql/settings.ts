// Joins the command's options to the settings. Each setting about reading is followed by the query or refused here.
import type { ReadingOptions, Rulings } from "../tables/reading-options";
import { TIME_COLUMNS, unitInHeader } from "../tables/usage/layout/headers";
import type { Tariff } from "../tariffs/schema";
import { nameKey, quote } from "../values/cell";
import { badInput } from "../values/errors";
import {
  FILES_ONLY,
  SQL_COLUMNS,
  type ColumnNames,
  type QueryOptions,
  type QueryRequest,
  type SqlColumn,
} from "./options";

const TIMING_COLUMNS = [...TIME_COLUMNS, "End time"] as const;

/** These go by the order of the rows, and a table in a database has none. */
const BY_ORDER: readonly (readonly [keyof Rulings, string, string])[] = [
  ["Repeated calls", "skip", "Keep one row for each call in a view."],
  ["Subtotal rows", "skip", "Leave the subtotals out in a view."],
  ["Blank labels", "fill", "Fill in the labels in the table."],
];

/** The reader finds the column that marks such rows, but the query would skip none until it is told of one. */
const BY_MARKS: readonly (readonly [keyof Rulings, readonly SqlColumn[], string])[] = [
  ["Unanswered calls", ["Status"], "--status-column"],
  ["Local calls", ["Call type", "Jurisdiction", "Traffic"], "--call-type-column or --jurisdiction-column"],
];

const isNone = (choice: string) => nameKey(choice) === "none";
const isNumber = (choice: string) => /^[1-9]\d*$/.test(choice);

function refusal(setting: string, value: string, cure: string) {
  return badInput(`The query cannot follow the setting ${setting}, which is ${quote(value)}. ${cure}`);
}

function refuseUnfollowed({ sheet, rulings, columns, ignored }: ReadingOptions): void {
  const remove = "Then take that row out of the settings.";
  if (sheet) throw refusal("Usage sheet", sheet, `A database has no sheets. Name the table with --table. ${remove}`);
  for (const [name, value, cure] of BY_ORDER) {
    if (rulings[name] === value) throw refusal(name, value, `A table's rows have no order. ${cure} ${remove}`);
  }
  const byName = "A query knows a column only by its name. Write that in place of the number.";
  for (const [column, choice] of Object.entries(columns)) {
    const cure = (FILES_ONLY as Record<string, string>)[column];
    if (cure && !isNone(choice)) throw refusal(`${column} column`, choice, `${cure} ${remove}`);
    if (isNumber(choice)) throw refusal(`${column} column`, choice, byName);
  }
  const numbered = ignored.find(isNumber);
  if (numbered) throw refusal("Ignore column", numbered, byName);
}

function refuseUnmarked(flags: ColumnNames, { rulings, columns }: ReadingOptions): void {
  for (const [name, marks, options] of BY_MARKS) {
    if (rulings[name] !== "skip" || marks.some((column) => (flags[column] ?? columns[column]) !== undefined)) continue;
    const cure = `Name the column that marks such calls with ${options}, or give none if the table has no such column.`;
    throw refusal(name, "skip", cure);
  }
}

/** A column that could change the bill is expected, so that its absence is an error and not another total. */
function expectedColumns({ usage: { rates, byReference } }: Tariff): SqlColumn[] {
  const columns: SqlColumn[] = ["Date", "Direction", "Customer", "End office", "Calling", "Called"];
  if (rates.some(({ territory }) => territory)) columns.push("Territory");
  if ([...rates, ...byReference].some(({ route }) => route)) columns.push("Route");
  if (rates.some(({ per, miles }) => per === "minute-mile" || miles)) columns.push("Miles");
  return columns;
}

function columnNames(tariff: Tariff, flags: ColumnNames, reading: ReadingOptions): ColumnNames {
  const named = (column: SqlColumn) => {
    const [flag, setting] = [flags[column], reading.columns[column]];
    if (flag !== undefined && setting !== undefined && nameKey(flag) !== nameKey(setting)) {
      throw refusal(`${column} column`, setting, `An option names ${quote(flag)} for that column. Give only one.`);
    }
    if (flag !== undefined && setting === undefined && reading.ignored.some((one) => nameKey(one) === nameKey(flag))) {
      throw refusal("Ignore column", flag, `An option names it as the ${column} column. Give only one.`);
    }
    return flag ?? (setting !== undefined && isNone(setting) ? "none" : setting);
  };
  const expected = expectedColumns(tariff);
  if (TIMING_COLUMNS.every((column) => (named(column) ?? "none") === "none")) {
    expected.push(reading.durationUnit ? "Duration" : "Seconds");
  }
  // As in a file, a column that a setting has chosen or ignored serves nothing else.
  const taken = [...Object.values(reading.columns), ...reading.ignored].map(nameKey);
  const columns: ColumnNames = {};
  for (const column of SQL_COLUMNS) {
    const name = named(column) ?? (expected.includes(column) && !taken.includes(nameKey(column)) ? column : "none");
    if (name !== "none") columns[column] = name;
  }
  return columns;
}

function timingOf(columns: ColumnNames, stated: ReadingOptions["durationUnit"]): QueryOptions["timing"] {
  const [column, other] = TIMING_COLUMNS.filter((one) => columns[one] !== undefined);
  if (!column) throw badInput("The query needs a column of time. Name it with --seconds-column or --minutes-column.");
  if (other) throw badInput(`The query needs one column of time. Name the ${column} or the ${other}, and not both.`);
  if ((column === "End time") !== (columns["Answer time"] !== undefined)) {
    throw badInput(
      "The query times a call from its Answer time column to its End time column. Name both of them, or neither.",
    );
  }
  if (column === "Duration") {
    const unit = stated ?? unitInHeader(columns.Duration ?? "");
    if (unit && unit !== "other" && (stated || unit !== "time")) return { column, unit };
    throw badInput("The query needs the unit of the Duration column. Add the setting Duration unit.");
  }
  const unit = column === "Minutes" ? "minutes" : "seconds";
  if (!stated || stated === unit) return { column, unit };
  throw refusal(
    "Duration unit",
    stated,
    `It is for a Duration column, and the time comes from the ${column} column. Name the column with --duration-column, or take that row out of the settings.`,
  );
}

function directionsOf(flag: QueryRequest["direction"], { directionFor, names }: ReadingOptions) {
  const general = directionFor("");
  if (flag && general && flag !== general) {
    throw refusal("Direction", general, `--direction says ${flag}. Give only one.`);
  }
  const direction = general ?? flag;
  const customerDirections = names.customers.flatMap((customer) => {
    const own = directionFor(customer);
    return own && own !== direction ? [[customer, own] as const] : [];
  });
  return { direction, customerDirections, hasDirection: direction !== undefined || customerDirections.length > 0 };
}

export function queryOptions(tariff: Tariff, request: QueryRequest, reading: ReadingOptions): QueryOptions {
  refuseUnfollowed(reading);
  refuseUnmarked(request.columns, reading);
  const columns = columnNames(tariff, request.columns, reading);
  if (columns.Date === undefined) throw badInput("The query needs dates. Name their column with --date-column.");
  const timing = timingOf(columns, reading.durationUnit);
  const directions = directionsOf(request.direction, reading);
  if ((columns.Direction ?? columns["Call type"]) === undefined && !directions.hasDirection) {
    throw badInput("The query needs each call's direction. Give --direction-column, or --direction for all calls.");
  }
  const { dateOrder, decimalMark, zone, rulings } = reading;
  return { ...request, ...directions, columns, timing, dateOrder, decimalMark, zone, rulings };
}
