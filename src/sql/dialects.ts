import type { DialectName } from "./options";

/** What differs between engines. Arguments named `value`, `column`, `clock` or `seconds` are SQL already. */
export interface Dialect {
  title: string;
  textType: string;
  name(identifier: string): string;
  text(text: string): string;
  /** Patterns keep to what RE2, Java and PostgreSQL read alike. */
  matches(value: string, pattern: string): string;
  /** Replaces each match with nothing, or with text in which `$1` is its first group. */
  replace(value: string, pattern: string, template?: string): string;
  /** The pattern for the edge of a word. */
  wordEdge: string;
  /** The name of a column's type. */
  typeOf(column: string): string;
  /** A column of any type as text, with all the digits that it holds. */
  printed(column: string): string;
  /** The same for a column of dates, in which an instant keeps its offset. */
  printedMoment(column: string): string;
  /** Where one type serves both for instants and for local times: the seconds since 1970 in a column of it, else NULL. */
  possibleInstant?(column: string): string;
  /** The type of a clock's reading, which has no zone. */
  clockType: string;
  /** What a clock in `zone` reads so many seconds after 1970 began in UTC. */
  clockAt(seconds: string, zone: string): string;
  /** The whole seconds on a clock since its 1970 began. */
  secondsOn(clock: string): string;
  /** Ends a step, where the planner would otherwise work out its columns again for each later use. */
  fence?: string;
  /** What the user must see to before running the query. */
  caution?: string;
}

const doubled = (mark: string) => (text: string) => mark + text.replaceAll(mark, mark + mark) + mark;
const standardName = doubled('"');
const standardText = doubled("'");

/** The E form means the same whatever `standard_conforming_strings` is set to. */
function postgresText(text: string): string {
  return text.includes("\\") ? `E${standardText(text.replaceAll("\\", "\\\\"))}` : standardText(text);
}

/** Spark reads two quotes as the end of one string and the start of the next, and `${…}` as a variable. */
function sparkText(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&").replaceAll("${", () => "$\\{")}'`;
}

function replaceWith(text: Dialect["text"], groupMark: string, flags = ""): Dialect["replace"] {
  return (value, pattern, template = "") =>
    `regexp_replace(${value}, ${text(pattern)}, ${text(template.replaceAll("$", () => groupMark))}${flags})`;
}

const castTo = (type: string) => (column: string) => `CAST(${column} AS ${type})`;
const typeOf = (column: string) => `typeof(${column})`;
const EPOCH = "'1970-01-01 00:00:00'";

/** DuckDB follows PostgreSQL in these. */
const LIKE_POSTGRESQL = {
  name: standardName,
  clockType: "TIMESTAMP",
  clockAt: (seconds: string, zone: string) => `(to_timestamp(${seconds}) AT TIME ZONE ${standardText(zone)})`,
  secondsOn: (clock: string) => `CAST(EXTRACT(EPOCH FROM ${clock}) AS BIGINT)`,
};

/** A cast would round a REAL to seven digits. */
const trinoPrinted = (column: string) =>
  `IF(${typeOf(column)} = 'real', format('%s', ${column}), CAST(${column} AS VARCHAR))`;

/** A cast gives `INTERVAL '0 00:03:25' DAY TO SECOND`, of which the part in quotes is a time. */
const sparkPrinted = (column: string) =>
  `IF(${typeOf(column)} LIKE 'interval % to second', split_part(CAST(${column} AS STRING), ${sparkText("'")}, 2), CAST(${column} AS STRING))`;

export const DIALECTS: Record<DialectName, Dialect> = {
  duckdb: {
    ...LIKE_POSTGRESQL,
    title: "DuckDB",
    textType: "VARCHAR",
    text: standardText,
    matches: (value, pattern) => `regexp_matches(${value}, ${standardText(pattern)})`,
    replace: replaceWith(standardText, "\\", ", 'g'"),
    wordEdge: "\\b",
    typeOf,
    printed: castTo("VARCHAR"),
    printedMoment: castTo("VARCHAR"),
  },
  postgresql: {
    ...LIKE_POSTGRESQL,
    title: "PostgreSQL",
    textType: "TEXT",
    text: postgresText,
    matches: (value, pattern) => `${value} ~ ${postgresText(pattern)}`,
    replace: replaceWith(postgresText, "\\", ", 'g'"),
    wordEdge: "\\y",
    // COALESCE gives a domain's base type.
    typeOf: (column) => `CAST(pg_typeof(COALESCE(${column}, NULL)) AS TEXT)`,
    printed: castTo("TEXT"),
    printedMoment: castTo("TEXT"),
    fence: "OFFSET 0",
    caution: "DateStyle must be ISO and extra_float_digits above 0, which are the defaults.",
  },
  spark: {
    title: "Spark",
    textType: "STRING",
    name: doubled("`"),
    text: sparkText,
    matches: (value, pattern) => `${value} RLIKE ${sparkText(pattern)}`,
    replace: replaceWith(sparkText, "$"),
    wordEdge: "\\b",
    typeOf,
    printed: sparkPrinted,
    printedMoment: (column) =>
      `IF(${typeOf(column)} = 'timestamp', date_format(CAST(${column} AS TIMESTAMP_LTZ), 'yyyy-MM-dd HH:mm:ss.SSSSSSXXX'), CAST(${column} AS STRING))`,
    possibleInstant: (column) =>
      `IF(${typeOf(column)} = 'timestamp', unix_seconds(CAST(${column} AS TIMESTAMP_LTZ)), NULL)`,
    clockType: "TIMESTAMP_NTZ",
    clockAt: (seconds, zone) =>
      `convert_timezone('UTC', ${sparkText(zone)}, TIMESTAMP_NTZ ${EPOCH} + (${seconds}) * INTERVAL '1' SECOND)`,
    secondsOn: (clock) => `CAST(${clock} - TIMESTAMP_NTZ ${EPOCH} AS BIGINT)`,
    caution: "Needs Spark 3.4. A TIMESTAMP is read as spark.sql.session.timeZone shows it: set that to the zone above.",
  },
  trino: {
    title: "Trino",
    textType: "VARCHAR",
    name: standardName,
    text: standardText,
    matches: (value, pattern) => `regexp_like(${value}, ${standardText(pattern)})`,
    replace: replaceWith(standardText, "$"),
    wordEdge: "\\b",
    typeOf,
    printed: trinoPrinted,
    // A cast would give the zone's name, which does not tell the two sides of a change of clocks apart.
    printedMoment: (column) =>
      `IF(${typeOf(column)} LIKE 'timestamp% with time zone' AND ${column} IS NOT NULL, format('%1$tF %1$tT.%1$tN%1$tz', ${column}), CAST(${column} AS VARCHAR))`,
    clockType: "TIMESTAMP",
    clockAt: (seconds, zone) => `CAST(from_unixtime(${seconds}, ${standardText(zone)}) AS TIMESTAMP)`,
    secondsOn: (clock) => `date_diff('second', TIMESTAMP ${EPOCH}, ${clock})`,
  },
};
