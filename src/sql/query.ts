import type { Tariff } from "../tariffs/schema";
import { textOf } from "./cells";
import { callCount, countFields } from "./counts";
import { DIALECTS, type Dialect } from "./dialects";
import { doubtsOf, type Doubt } from "./doubts";
import { EXAMPLE, fatesOf, type Fate } from "./fates";
import { writtenZone } from "./moments";
import type { QueryOptions, SqlColumn } from "./options";
import { CALLS, callSteps, type Step } from "./steps";
import { cases, indent, isOneOf, plainWords, select, selectList, type Fields } from "./syntax";

/** The columns that set one total apart from another, in the order of `totalsTable`, and the field that holds each. */
const KEYS: readonly (readonly [SqlColumn, string])[] = [
  ["Date", "usage_day"],
  ["Customer", textOf("Customer")],
  ["End office", textOf("End office")],
  ["Direction", "direction"],
  ["Traffic", "traffic"],
  ["Jurisdiction", "jurisdiction"],
  ["Territory", textOf("Territory")],
  ["Route", "route"],
  ["Miles", "miles"],
];
const LONGEST_EXAMPLE = 40;

type Keys = readonly { column: SqlColumn; field: string; value: string }[];

function keysOf(sql: Dialect, { columns }: QueryOptions): Keys {
  return KEYS.flatMap(([column, field]) => {
    if (columns[column] !== undefined) return { column, field, value: field };
    // A call type may give the route.
    if (column === "Territory" || column === "Miles" || (column === "Route" && !columns["Call type"])) return [];
    return { column, field, value: field === textOf(column) ? `CAST('' AS ${sql.textType})` : field };
  });
}

function heading({ title, caution }: Dialect, { id, timeZone }: Tariff, options: QueryOptions): string[] {
  return [
    `Usage totals by day under ${plainWords(id)}, for ${title}. Days are those of ${plainWords(timeZone)}.`,
    `A time that carries no zone is taken to be in ${plainWords(writtenZone(options)?.name ?? timeZone)}.`,
    "Save the result as CSV with a header, and give it to tariff bill with the same settings.",
    "No factor and no round-up is applied.",
    "The last rows count what was left out, by its Reason. Any that are Rejected keep the bill incomplete.",
    "Without --calls-column, Calls counts the rows that have time, and is blank unless they are plainly single calls.",
    ...(caution ? [caution] : []),
  ].map((line) => `-- ${line}`);
}

const ofDoubts = (doubts: readonly Doubt[], fields: (doubt: Doubt, name: string) => Fields): Fields =>
  Object.assign({}, ...doubts.map((doubt, at) => fields(doubt, `doubt_${at + 1}`)));

/** Rows that are left out lose every key, so that one pass over the table groups them by their fate. */
function rowStep(sql: Dialect, options: QueryOptions, keys: Keys, fates: Fate[], doubts: Doubt[]): Step {
  const kept = {
    ...Object.fromEntries(keys.map(({ field, value }) => [field, value])),
    seconds: "seconds",
    queries: "queries",
    ...countFields(sql, options),
  };
  const examples = fates.map(
    ({ name, example }) => example !== undefined && ([`fate = ${sql.text(name)}`, example] as const),
  );
  const items = [
    "fate",
    ...Object.entries(kept).map(([field, value]) => `CASE WHEN fate IS NULL THEN ${value} END AS ${field}`),
    ...selectList({
      example: `substr(${cases([["fate IS NULL", "NULL"], ...examples])}, 1, ${LONGEST_EXAMPLE})`,
      ...ofDoubts(doubts, ({ when }, name) => ({ [name]: `CASE WHEN ${when} THEN seconds END` })),
    }),
  ];
  const query = [select(items, `${CALLS} AS t`), ...(sql.fence ? [sql.fence] : [])].join("\n");
  return { name: "tariff_rows", purpose: "A row that is left out keeps only its fate.", query };
}

function totalStep(options: QueryOptions, keys: Keys, doubts: Doubt[]): Step {
  const groups = [...keys.map(({ field }) => `t.${field}`), "t.fate"];
  const sums = {
    seconds: "COALESCE(SUM(t.seconds), 0)",
    queries: "COALESCE(SUM(t.queries), 0)",
    calls: callCount(options),
    row_count: "COUNT(*)",
    example: "MIN(t.example)",
    billed_rows: "SUM(COUNT(t.seconds)) OVER ()",
    place: "ROW_NUMBER() OVER (ORDER BY t.fate)",
    ...ofDoubts(doubts, (_, name) => ({
      [`${name}_rows`]: `SUM(COUNT(t.${name})) OVER ()`,
      [`${name}_seconds`]: `SUM(SUM(t.${name})) OVER ()`,
    })),
  };
  const query = `${select([...groups, ...selectList(sums)], "tariff_rows AS t")}\nGROUP BY ${groups.join(", ")}`;
  return { name: "tariff_totals", purpose: "The totals, each with the counts of the whole table.", query };
}

function reasonText(sql: Dialect, fates: readonly Fate[]): string {
  // The user's own text is shown only in the characters that every engine writes to CSV alike.
  const shown = `${sql.text("'")} || ${sql.replace("t.example", "[^ !#-\\[\\]-~]", "?")} || ${sql.text("'")}`;
  const example = cases([["t.example = ''", "'a blank'"]], shown);
  const sentences = fates.map(
    ({ name, reason }) => reason !== undefined && ([`t.fate = ${sql.text(name)}`, sql.text(reason)] as const),
  );
  return `replace(${cases(sentences, "t.fate")}, ${sql.text(EXAMPLE)}, COALESCE(${example}, ''))`;
}

/** Each total is line 0 of itself. One of them is joined to a further line for each warning, so the table is read once. */
function result(sql: Dialect, keys: Keys, fates: readonly Fate[], doubts: readonly Doubt[]): string {
  const skips = new Set(fates.filter(({ reason }) => !reason).map(({ name }) => name));
  const isSkipped = isOneOf(sql, "t.fate", [...skips]);
  const ofTotal = (value: string, otherwise = "NULL") => `CASE WHEN n.line = 0 THEN ${value} ELSE ${otherwise} END`;
  const asText = (number: string) => `CAST(CAST(${number} AS DECIMAL(32, 0)) AS ${sql.textType})`;
  const warnings = doubts.map(({ text, unlessAll }, at) => {
    const [rows, seconds] = [`t.doubt_${at + 1}_rows`, `t.doubt_${at + 1}_seconds`];
    const stake = `${sql.text(`${text} Rows: `)} || ${asText(rows)} || '. Seconds: ' || ${asText(seconds)} || '.'`;
    const stands = `n.line = ${at + 1} AND ${rows} > 0${unlessAll ? ` AND ${rows} < t.billed_rows` : ""}`;
    return { stands, branch: [`n.line = ${at + 1}`, stake] as const };
  });
  const columns = {
    ...Object.fromEntries(keys.map(({ column, field }) => [column, ofTotal(`t.${field}`)])),
    Seconds: ofTotal("t.seconds", "0"),
    Queries: ofTotal("t.queries", "0"),
    Rejected: `CASE WHEN n.line = 0 AND NOT (${isSkipped}) THEN t.row_count ELSE 0 END`,
    Calls: ofTotal("t.calls", "0"),
    Skipped: `CASE WHEN n.line = 0 AND ${isSkipped} THEN t.row_count ELSE 0 END`,
    Reason: ofTotal(reasonText(sql, fates)),
    Warning: cases(
      warnings.map(({ branch }) => branch),
      `CAST(NULL AS ${sql.textType})`,
    ),
  };
  const items = Object.entries(columns).map(([column, value]) => `${value} AS ${sql.name(column)}`);
  const lines = `(VALUES ${[0, ...doubts].map((_, line) => `(${line})`).join(", ")}) AS n (line)`;
  const order = [...keys.map((_, at) => `${at + 1} NULLS LAST`), "n.line", "t.fate"];
  return [
    select(items, `tariff_totals AS t\nCROSS JOIN ${lines}`),
    `WHERE ${["n.line = 0", ...warnings.map(({ stands }) => `(t.place = 1 AND ${stands})`)].join("\n  OR ")}`,
    `ORDER BY ${order.join(", ")}\n`,
  ].join("\n");
}

/** The query that makes the table of `totalsTable` inside the user's engine. It has no semicolon, so COPY can wrap it. */
export function totalsQuery(tariff: Tariff, options: QueryOptions): string {
  const sql = DIALECTS[options.dialect];
  const [keys, fates, doubts] = [keysOf(sql, options), fatesOf(sql, tariff, options), doubtsOf(sql, tariff, options)];
  const steps = [
    ...callSteps(sql, tariff, options, fates),
    rowStep(sql, options, keys, fates, doubts),
    totalStep(options, keys, doubts),
  ].map(({ name, purpose, query }) => `-- ${purpose}\n${name} AS (\n${indent(query)}\n)`);
  return [...heading(sql, tariff, options), "WITH", steps.join(",\n"), result(sql, keys, fates, doubts)].join("\n");
}
