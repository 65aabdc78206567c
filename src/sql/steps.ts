// The steps from the user's table to one row for each of its rows, with all that the totals need.
import type { Tariff } from "../tariffs/schema";
import { SECONDS_PER_DAY } from "../values/calendar";
import * as amounts from "./amounts";
import { cellFields, fieldOf, isUnstated, textOf, textStages } from "./cells";
import type { Dialect } from "./dialects";
import type { Fate } from "./fates";
import { ENDS, kindStages } from "./kinds";
import { isNever, momentStages } from "./moments";
import { quotedTable } from "./names";
import type { QueryOptions, SqlColumn } from "./options";
import { areaCodes, areaOf, dialled, endsListed, international, isUnplaced, place } from "./places";
import { cases, select, selectList, type Fields, type Stage } from "./syntax";
import { wordStages } from "./words";

/** A common table expression. */
export interface Step {
  name: string;
  purpose: string;
  query: string;
}

export const CALLS = "tariff_calls";

const phoneColumns = ({ columns }: QueryOptions) =>
  [...ENDS, "Charge number" as const].filter((column) => columns[column] !== undefined);

function forEachPhone(options: QueryOptions, suffix: string, value: (field: string) => string): Fields {
  return Object.fromEntries(
    phoneColumns(options).map((column) => [`${fieldOf(column)}_${suffix}`, value(fieldOf(column))]),
  );
}

function phoneStages(sql: Dialect, options: QueryOptions): Stage[] {
  return [
    ["Phone numbers as dialled.", forEachPhone(options, "dialled", (end) => dialled(sql, `${end}_text`))],
    ["Which numbers may have a prefix.", forEachPhone(options, "listed", (end) => endsListed(sql, `${end}_dialled`))],
    [
      "Numbers with their country codes.",
      forEachPhone(options, "number", (end) => international(sql, `${end}_dialled`, `${end}_listed`)),
    ],
  ];
}

/** An end that the table lacks has no place. */
function places(sql: Dialect, options: QueryOptions): Fields {
  const none = `CAST(NULL AS ${sql.textType})`;
  return {
    calling_place: none,
    called_place: none,
    calling_unplaced: "FALSE",
    called_unplaced: "FALSE",
    ...forEachPhone(options, "place", (end) => place(sql, `${end}_number`, `${end}_area.place`)),
    ...forEachPhone(options, "unplaced", (end) => isUnplaced(sql, `${end}_text`, `${end}_dialled`, `${end}_number`)),
  };
}

function figures(sql: Dialect, { columns, timing }: QueryOptions): Fields {
  const has = (column: SqlColumn) => columns[column] !== undefined;
  const isSpan = timing.column === "End time";
  return {
    given_seconds: isSpan
      ? cases([["span_seconds >= 0", "span_seconds"]])
      : amounts.seconds(sql, textOf(timing.column), timing.unit),
    lacks_time: isSpan ? isNever(sql, textOf("Answer time")) : isUnstated(sql, textOf(timing.column)),
    queries: has("Queries") ? amounts.count(sql, textOf("Queries")) : "CASE WHEN is_toll_free THEN 1 ELSE 0 END",
    ...(has("Miles") ? { miles: amounts.miles(sql, textOf("Miles")) } : {}),
  };
}

/** True for one call, as its phone numbers show, of more than a day. Totals by exchange have six digits at each end. */
function isLong(sql: Dialect, { columns }: QueryOptions): string {
  const wholes = ENDS.filter((end) => columns[end] !== undefined).map((end) =>
    sql.matches(textOf(end), "([0-9][^0-9]*){7}"),
  );
  return cases([[`given_seconds > ${SECONDS_PER_DAY} AND has_numbers`, wholes.join(" OR ") || "FALSE"]], "FALSE");
}

/** Stages that do not use each other's fields share their steps, since each step slows the planners. */
function sideBySide(...chains: Stage[][]): Stage[] {
  const filled = chains.map((chain) => chain.filter(([, fields]) => Object.keys(fields).length > 0));
  return Array.from({ length: Math.max(...filled.map(({ length }) => length)) }, (_, at) => {
    const stages = filled.flatMap((chain) => chain.slice(at, at + 1));
    return [stages.map(([purpose]) => purpose).join(" "), Object.assign({}, ...stages.map(([, fields]) => fields))];
  });
}

/** The last step is `CALLS`, in which a row's `fate` is NULL when it is billed. */
export function callSteps(sql: Dialect, tariff: Tariff, options: QueryOptions, fates: readonly Fate[]): Step[] {
  const steps: Step[] = [{ name: "tariff_areas", purpose: "Geographic area codes.", query: areaCodes(sql) }];
  const push = (name: string, purpose: string, items: string[], from: string) =>
    steps.push({ name, purpose, query: [select(items, from), ...(sql.fence ? [sql.fence] : [])].join("\n") });
  const add = ([purpose, fields]: Stage, joins = "", name = `tariff_${steps.length}`) =>
    push(name, purpose, ["t.*", ...selectList(fields)], `${steps.at(-1)?.name} AS t${joins}`);

  const table = `${quotedTable(sql, options.table)} AS t`;
  push("tariff_cells", "Your table, as text. A WHERE clause goes here.", selectList(cellFields(sql, options)), table);
  const readings = [momentStages(sql, tariff, options), wordStages(sql, options), phoneStages(sql, options)];
  for (const stage of [...sideBySide(textStages(sql, options)), ...sideBySide(...readings)]) add(stage);
  const joins = phoneColumns(options)
    .map(fieldOf)
    .map((end) => `\nLEFT JOIN tariff_areas AS ${end}_area ON ${end}_area.code = ${areaOf(`${end}_number`)}`);
  add(["Where each end is.", places(sql, options)], joins.join(""));
  for (const stage of kindStages(sql, tariff, options)) add(stage);
  add(["Figures. What cannot be read is NULL.", figures(sql, options)]);
  add(["Long calls.", { is_long: isLong(sql, options), seconds: "COALESCE(given_seconds, 0)" }]);
  const fate = cases(fates.map(({ when, name }) => [when, sql.text(name)]));
  add(["Why a row is left out.", { fate }], "", CALLS);
  return steps;
}
