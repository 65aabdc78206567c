// No setting about reading is passed over: it changes the query, or the query is refused. The engines' tests show
// that each change is the right one.
import { totalsQuery } from "../../src/sql/query";
import { queryOptions } from "../../src/sql/settings";
import { RULINGS } from "../../src/tables/reading-options";
import { readSettings } from "../../src/tables/settings";
import { READING_SETTINGS } from "../../src/tables/settings/names";
import { findTariff } from "../../src/tariffs/catalogue";

const TARIFF = findTariff("broadview-de");

function query(settings, request = {}) {
  const { reading } = readSettings([["Setting", "Value"], ...Object.entries(settings)]);
  const options = queryOptions(TARIFF, { dialect: "duckdb", table: "calls", columns: {}, ...request }, reading);
  return totalsQuery(TARIFF, options).replace(/^--.*\n/gm, "");
}

const VALUES = {
  ...RULINGS,
  "Duration unit": ["minutes"],
  "Date order": ["month first", "day first", "year first"],
  "Decimal mark": ["point", "comma"],
  "Time zone": ["UTC", "America/Chicago"],
  "Ignore column": ["Customer"],
};
/** What a setting needs beside it to make sense. */
const WITH = {
  "Local calls": { "Call type column": "type" },
  "Unanswered calls": { "Status column": "disposition" },
  "Direction words": { "Direction column": "type" },
  "Duration column": { "Duration unit": "tenths" },
  "Answer time column": { "Answer time column": "answered", "End time column": "ended" },
  "End time column": { "Answer time column": "answered", "End time column": "ended" },
};
const REFUSED = [
  "Usage sheet = other",
  "Repeated calls = skip",
  "Subtotal rows = skip",
  "Blank labels = fill",
  ...["Call id", "Time zone", "Rejected", "Warning", "Skipped", "Reason"].map((name) => `${name} column = other`),
];
/** These ask for what the query always does. */
const USUAL = ["Repeated calls = bill", "Subtotal rows = bill"];

const ALL = READING_SETTINGS.flatMap((name) =>
  (VALUES[name] ?? ["other"]).map((value) => ({ name, value, row: `${name} = ${value}` })),
);

test.each(ALL.filter(({ row }) => ![...REFUSED, ...USUAL].includes(row)))(
  "$row changes the query",
  ({ name, value }) => {
    expect(query({ ...WITH[name], [name]: value })).not.toBe(query(WITH[name] ?? {}));
  },
);

test.each(REFUSED)("%s is refused, with a cure", (row) => {
  const [name, value] = row.split(" = ");
  expect(() => query({ [name]: value })).toThrow(
    new RegExp(`^The query cannot follow the setting ${name}, which is "${value}"\\. .* out of the settings\\.$`),
  );
});

test.each([
  [{ "Seconds column": "4" }, {}, /knows a column only by its name/],
  [{ "Ignore column": "4" }, {}, /knows a column only by its name/],
  [{ "Seconds column": "billsec" }, { columns: { Seconds: "length" } }, /An option names "length".* Give only one/],
  [{ "Ignore column": "cic" }, { columns: { Customer: "CIC" } }, /An option names it as the Customer column/],
  [{ "Unanswered calls": "skip" }, {}, /marks such calls with --status-column/],
  [{ "Local calls": "skip" }, {}, /marks such calls with --call-type-column/],
  [{ Direction: "terminating" }, { direction: "originating" }, /--direction says originating/],
  [{ "Duration unit": "tenths" }, { columns: { Seconds: "billsec" } }, /Name the column with --duration-column/],
  [{ "Duration column": "length" }, {}, /Add the setting Duration unit/],
  [{ "End time column": "ended" }, {}, /Name both of them/],
  [{ "Seconds column": "a", "Minutes column": "b" }, {}, /not both/],
])("%j with the options %j is refused", (settings, request, message) => {
  expect(() => query(settings, request)).toThrow(message);
});

test("a table that is said to have no Status has no unanswered call to skip", () => {
  expect(query({ "Unanswered calls": "skip" }, { columns: { Status: "none" } })).toContain("FALSE AS is_unanswered");
});

test("the factors and the other settings that the bill applies leave the query alone", () => {
  const ofBill = { "PIU originating": "40%", "Bill date": "2023-08-01", "Usage to": "2023-07-31", Miles: 12 };
  expect(query(ofBill)).toBe(query({}));
});
