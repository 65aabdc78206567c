/** The rows of a spilled table as objects keyed by its header. */
export function records([header, ...rows]) {
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

export const linesOf = (bill) =>
  records(bill).filter((row) => ["priced", "no price", "federal tariff"].includes(row.Status));
export const totalOf = (bill) => records(bill).find((row) => row.Status === "total").Amount;
export const notesOf = (bill, status) =>
  records(bill)
    .filter((row) => row.Status === status)
    .map((row) => row.Source);
export const sumOfCents = (lines, column = "Amount") =>
  lines.reduce((cents, line) => cents + Math.round(Number(line[column]) * 100), 0);

/** A table from objects. A key that a row lacks is a blank cell. */
export function table(...rows) {
  const header = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  return [header, ...rows.map((row) => header.map((name) => row[name] ?? null))];
}

/** Usage totals: by default, intrastate originating non-8YY minutes on 2023-08-01. */
export function totals(...rows) {
  return table(
    ...rows.map((row) => ({
      Date: "2023-08-01",
      Direction: "originating",
      Traffic: "non-8YY",
      Jurisdiction: "intrastate",
      ...row,
    })),
  );
}

export const settings = (...rows) => [
  ["Setting", "Value", "Customer", "From"],
  ...rows.map((row) => [...row, null, null].slice(0, 4)),
];

export const refusal = (code, words) => expect.objectContaining({ code, message: expect.stringMatching(words) });
