import type { DialectName } from "./options";

/** What differs between engines. Arguments named `value` are SQL already; all others are quoted here. */
export interface Dialect {
  title: string;
  textType: string;
  name(identifier: string): string;
  text(text: string): string;
  /** Patterns keep to what RE2, Java and PostgreSQL read alike. */
  matches(value: string, pattern: string): string;
  /** Replaces each match with nothing, or with its first group. */
  strip(value: string, pattern: string, keep?: "first group"): string;
  /** The date in `zone` of text such as `2023-07-01 02:00:00+00:00`. */
  dateIn(value: string, zone: string): string;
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

/** Spark reads two quotes as the end of one string and the start of the next. */
function sparkText(text: string): string {
  return `'${text.replace(/[\\']/g, "\\$&")}'`;
}

function stripWith(text: Dialect["text"], firstGroup: string, flags = ""): Dialect["strip"] {
  return (value, pattern, keep) =>
    `regexp_replace(${value}, ${text(pattern)}, ${text(keep ? firstGroup : "")}${flags})`;
}

export const DIALECTS: Record<DialectName, Dialect> = {
  duckdb: {
    title: "DuckDB",
    textType: "VARCHAR",
    name: standardName,
    text: standardText,
    matches: (value, pattern) => `regexp_matches(${value}, ${standardText(pattern)})`,
    strip: stripWith(standardText, "\\1", ", 'g'"),
    dateIn: (value, zone) => `CAST(CAST(${value} AS TIMESTAMPTZ) AT TIME ZONE ${standardText(zone)} AS DATE)`,
  },
  postgresql: {
    title: "PostgreSQL",
    textType: "TEXT",
    name: standardName,
    text: postgresText,
    matches: (value, pattern) => `${value} ~ ${postgresText(pattern)}`,
    strip: stripWith(postgresText, "\\1", ", 'g'"),
    dateIn: (value, zone) => `CAST(CAST(${value} AS TIMESTAMPTZ) AT TIME ZONE ${postgresText(zone)} AS DATE)`,
    fence: "OFFSET 0",
    caution: "DateStyle must be ISO, which is the default.",
  },
  spark: {
    title: "Spark",
    textType: "STRING",
    name: doubled("`"),
    text: sparkText,
    matches: (value, pattern) => `${value} RLIKE ${sparkText(pattern)}`,
    strip: stripWith(sparkText, "$1"),
    dateIn: (value, zone) =>
      `CAST(convert_timezone(${sparkText(zone)}, CAST(CAST(${value} AS TIMESTAMP_LTZ) AS TIMESTAMP_NTZ)) AS DATE)`,
    caution: "Needs Spark 3.4. A TIMESTAMP column is read in spark.sql.session.timeZone: set that to the zone above.",
  },
  trino: {
    title: "Trino",
    textType: "VARCHAR",
    name: standardName,
    text: standardText,
    matches: (value, pattern) => `regexp_like(${value}, ${standardText(pattern)})`,
    strip: stripWith(standardText, "$1"),
    dateIn: (value, zone) =>
      `CAST(from_iso8601_timestamp(replace(${value}, ' ', 'T')) AT TIME ZONE ${standardText(zone)} AS DATE)`,
  },
};
