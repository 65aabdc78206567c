import type { SqlColumn } from "../sql/options";

const FILES = `
Files may be CSV, TSV or xlsx, gzipped or not, and their columns are found by
name and by what they hold. Usage may also be a switch's records: Asterisk,
FreeSWITCH, Sansay, BroadWorks or EMI. What may change a figure, where the
files do not tell, is a warning, which names the setting that settles it.
`;

/** Lines are kept within 80 columns. */
export const HELP = {
  description: "Bills, audits and checks under US switched-access tariffs, exact to the cent.",
  after: `
Examples:
  tariff list
  tariff bill calls.csv --tariff spectrotel-va --settings settings.csv
  tariff audit invoice.csv --usage calls.csv --tariff spectrotel-va
  tariff bill --help

Exit codes:
  0  done
  1  the bill is incomplete, the audit has findings, a dispute is late, a check
     failed or a month cannot close; with --strict, also when there is a warning
  2  could not run`,
  columns: "Your table's columns, in their exact letter case (none for one that it lacks):",
  letter: "The letter:",
  commands: {
    bill: {
      summary: "price calls or totals under a tariff",
      description:
        "Prices calls or totals under a tariff. Exits with 1 when the bill is incomplete: a row was rejected, or a line other than an interstate one has no price.",
      after: `${FILES}
Examples:
  tariff bill calls.csv --tariff spectrotel-va --settings settings.csv
  tariff bill calls.csv.gz --tariff xo --rates rates.csv --out bill.xlsx
  cat calls.csv | tariff bill - --tariff my-tariff.json --format json`,
    },
    audit: {
      summary: "check a carrier's invoice against the recomputed bill",
      description:
        "Checks a carrier's invoice against the recomputed bill, and gives each difference its dollars and its reason. A line that may be right is listed as unverified, with the reason. Exits with 1 when there are findings, or when usage rows were rejected.",
      after: `${FILES}
Examples:
  tariff audit invoice.csv --usage calls.csv --tariff spectrotel-va
  tariff audit invoice.xlsx --usage calls.csv --tariff broadview \\
    --settings settings.csv --bill-date 2023-08-05 --out audit.xlsx
  tariff audit invoice.csv --usage calls.csv --tariff conversent \\
    --circuits circuits.csv --payments paid.csv`,
    },
    dispute: {
      summary: "write the letter that disputes an invoice's overcharges",
      description:
        "Audits an invoice as tariff audit does, and writes a letter to the carrier that holds only the items you name. Makes no letter that lacks what the filing requires of a notice. What you should know before you send it goes to standard error. Exits with 1 when a deadline has passed, or usage rows were rejected.",
      after: `
Examples:
  tariff dispute invoice.csv --usage calls.csv --tariff spectrotel-va \\
    --items all --from "Example Long Distance" --out letter.pdf
  tariff dispute invoice.csv --usage calls.csv --tariff xo --items 1,3-5 \\
    --from "Example Long Distance; 1 Sample Way; Boston, MA 02110" \\
    --ban 617-555-0288 --ticket T-1042 --bill-date 2023-08-05 \\
    --payment withheld --out letter.xlsx`,
    },
    check: {
      summary: "recompute a filing's examples and test its rates",
      description:
        "Recomputes the examples that a filing prints, tests its dated rates for gaps and overlaps and against the federal ceilings, and lists its contradictions as notes. Tests your own rates too, with a tariff or without one. As xlsx or pdf it is a report to file. Exits with 1 when a check fails.",
      after: `
Examples:
  tariff check spectrotel-va
  tariff check my-tariff.json --out report.pdf
  tariff check mettel-ny --rates rates.csv --format json
  tariff check rates.csv --regime rate-of-return --carrier-kind incumbent`,
    },
    read: {
      summary: "work out a filing's examples and propose its figures",
      description:
        "Reads a filing on this machine, works out again the arithmetic that it prints, and proposes its rates and terms, each with its passage. A draft lists every part as unconfirmed, and cannot be used until that list is empty. Exits with 1 when an example fails.",
      after: `
Examples:
  tariff read filing.pdf
  tariff read filing.txt --format json
  tariff read filing.pdf --out draft.json`,
    },
    summarize: {
      summary: "turn usage files into one small table of totals",
      description:
        "Turns any number of usage files into one table of totals by day, which bills to the same cent. It applies no factor and no round-up. Rejected rows are listed on standard error, and make it exit with 1.",
      after: `${FILES}
Examples:
  tariff summarize july/*.csv.gz --tariff spectrotel-va --out totals.xlsx
  tariff summarize a.csv b.csv --tariff xo | tariff bill - --tariff xo`,
    },
    sql: {
      summary: "print the query that makes those totals in your database",
      description:
        "Prints the query that makes the table of tariff summarize inside your own SQL engine. Save its result as CSV with a header, and give that to tariff bill with the same settings. Rows that it cannot read are counted by reason, and keep the bill incomplete. A setting that a query cannot follow is refused.",
      after: `
Examples:
  tariff sql --tariff xo --dialect duckdb --table calls --out totals.sql
  tariff sql --tariff xo --dialect spark --table cdr --settings settings.csv
  tariff sql --tariff mettel --dialect postgresql --table billing.cdr \\
    --date-column calldate --seconds-column billsec --customer-column cic \\
    --calling-column src --called-column dst --end-office-column none \\
    --direction-column none --direction originating | psql --csv > totals.csv`,
    },
    list: {
      summary: "list the built-in tariffs",
      description: "Lists the built-in tariffs, and what the copy of each filing holds.",
      after: `
Examples:
  tariff list
  tariff list --format json`,
    },
    export: {
      summary: "write out a tariff, as the start of your own",
      description:
        "Writes out a tariff as JSON, or in the range form as CSV or xlsx. Edit the file, then give its path wherever a tariff's id goes.",
      after: `
Examples:
  tariff export spectrotel-va --out my-tariff.json
  tariff export my-tariff.json --out my-tariff.xlsx`,
    },
    schema: {
      summary: "print the JSON Schema of a tariff's file",
      description: "Prints the JSON Schema of a tariff's file, for an editor or a validator.",
      after: `
Example:
  tariff schema --out tariff.schema.json`,
    },
  },
} as const;

export const COLUMN_HELP: Record<SqlColumn, string> = {
  Date: "a date, a timestamp or Unix time (default: Date)",
  Direction: "originating or terminating (default: Direction)",
  Seconds: "the time in seconds (default: Seconds)",
  Minutes: "the time in minutes, in place of seconds",
  Duration: "the time, in the setting Duration unit",
  Customer: "who is billed (default: Customer)",
  "End office": "the switch (default: End office)",
  Calling: "the calling number (default: Calling)",
  Called: "the called number (default: Called)",
  Jurisdiction: "wins over the numbers",
  Traffic: "8YY or non-8YY; wins over the numbers",
  Queries: "without it, one for each toll-free call",
  Territory: "(default: Territory, if filed rates vary by it)",
  Route: "(default: Route, if filed rates vary by it)",
  Miles: "(default: Miles, if a filed rate is by the mile)",
  Time: "the time of day, where the date has none",
  "Answer time": "with the next, in place of seconds",
  "End time": "when the call was released",
  Status: "marks the calls that were not answered",
  "Call type": "a mix of words such as Inbound, Local or SMS",
  "Charge number": "stands in for a missing calling number",
  Calls: "without it, one for each row of single calls",
};
