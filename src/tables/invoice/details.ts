// What an invoice says of itself, above its lines or in columns of their own.
import { cellText, type Cell, type Grid } from "../../values/cell";
import { attempt } from "../../values/errors";
import { tidyName } from "../../values/name-text";
import { periodIn, type Period } from "../../values/period-text";
import { readDay } from "../../values/read";
import { isoDate } from "../../values/calendar";
import type { InvoiceDetails } from "./line";

const NUMBER = String.raw`(?: ?(?:number|num|nbr|no|id)\b\.?| ?#)`;

/** A label that comes before a longer one that starts with it would hide that one. */
const LABELS = {
  other: String.raw`(?:payment )?due date|date due|page|remit to|(?:total )?amount due|account name`,
  billDate: String.raw`(?:bill|billing|invoice|inv\.?|statement) (?:date|dt)|date of (?:bill|invoice)|dated?`,
  from: String.raw`(?:usage|period|service) (?:from|start)`,
  to: String.raw`(?:usage|period|service) (?:to|thru|through|end)`,
  usagePeriod: String.raw`usage (?:billing )?(?:period|dates|month|cycle)`,
  period: String.raw`(?:(?:bill|billing|service|invoice) )?(?:period|cycle)(?: covered)?|(?:billing|service) (?:month|dates)`,
  ban: String.raw`(?:billing )?(?:account|acct\.?)${NUMBER}?(?: ?\(ban\))?|ban${NUMBER}?`,
  number: String.raw`(?:invoice|inv\.?)${NUMBER}?|(?:bill|statement)${NUMBER}`,
  code: String.raw`cic|acna|(?:carrier|customer) (?:code|id)`,
  billedTo: String.raw`(?:bill|billed|sold) to|customer(?: name)?`,
  place: String.raw`end office|clli|jurisdiction|direction`,
};
type Label = keyof typeof LABELS;

const LABEL = new RegExp(
  `(?:^|[\\s,;|])(?:${Object.entries(LABELS)
    .map(([name, words]) => `(?<${name}>${words})`)
    .join("|")})(?![a-z\\d])(?<colon> ?:)?`,
  "gi",
);

/** The labels in a cell, each with the text that follows it there. */
function labelsIn(cell: Cell | undefined): { label: Label; value: string }[] {
  const text = typeof cell === "string" ? tidyName(cell) : "";
  // In running words a label counts only before a colon or a figure: "Invoice 7", and not "invoice for access".
  const found = [...text.matchAll(LABEL)].filter(({ 0: all, index, groups }) => {
    const rest = text.slice(index + all.length);
    return groups?.colon ?? ((index === 0 && rest === "") || /^ ?#? ?(\S*\d|[a-z]{3,9}\.? \d)/i.test(rest));
  });
  return found.map(({ 0: all, index, groups = {} }, at) => ({
    label: (Object.keys(LABELS) as Label[]).find((name) => groups[name]) ?? "other",
    value: text.slice(index + all.length, found[at + 1]?.index).replace(/^[\s#]+|[\s,;|\-–—]+$/g, ""),
  }));
}

/** True for a row that only labels the invoice, as a page's head does. */
export const isDetailsRow = (row: readonly Cell[]) =>
  labelsIn(row.find((cell) => cellText(cell))).some(({ label }) => ["ban", "number", "billDate"].includes(label));

type Found = Partial<Record<Label, Cell[]>>;

/** A value follows its label in the same cell, in the cells to its right, or under it. */
function valuesIn(rows: Grid): Found {
  const found: Found = {};
  rows.forEach((row, at) =>
    row.forEach((cell, column) => {
      for (const { label, value } of labelsIn(cell)) {
        const right = row.slice(column + 1).filter((one) => cellText(one));
        const next = right.findIndex((one) => labelsIn(one).length > 0);
        const beside = next < 0 ? right : right.slice(0, next);
        const under = [rows[at + 1]?.[column] ?? null].filter((one) => cellText(one) && labelsIn(one).length === 0);
        const values = value ? [value] : beside.length > 0 ? beside : under;
        if (label === "place") (found.place ??= []).push(`${cellText(cell)} ${value ? "" : cellText(values[0])}`);
        else if (values.length > 0) found[label] ??= values;
      }
    }),
  );
  return found;
}

/** No serial before this, in 1982, is a date on an invoice. */
const LEAST_SERIAL = 30_000;
const MOST_SERIAL = 80_000;

/** The days that some cells name, as dates or in words. */
export function periodOfCells(cells: readonly Cell[], near: number | undefined): Period | undefined {
  const texts = cells.map((cell) => {
    const serial = Math.floor(Number(cell));
    return serial > LEAST_SERIAL && serial < MOST_SERIAL
      ? isoDate(serial)
      : cellText(cell).replace(/[ T]\d\d?:\d\d.*$/, "");
  });
  return periodIn(texts.filter(Boolean).join(" to "), near).period;
}

/**
 * `columns` are the headers of the invoice's columns over the one value that each holds, if it holds only one.
 * `places` are the texts above the header that name an office, a jurisdiction or a direction.
 */
export function detailsOf(above: Grid, columns: Grid): { details: InvoiceDetails; places: string[] } {
  const inColumns = valuesIn(columns);
  const found = { ...inColumns, ...valuesIn(above) };
  const text = (label: Label) => tidyName(found[label]?.[0] ?? null);
  const code = (label: Label) => (/\d/.test(text(label)) || label === "code" ? text(label) : "");
  const billDate = attempt(() => readDay("", found.billDate?.[0] ?? null)).value;
  const titles = above.flat().filter((cell) => /\busage\b/i.test(cellText(cell)) && labelsIn(cell).length === 0);
  const range = found.from && [...found.from.slice(0, 3), ...(found.to ?? []).slice(0, 1)];
  const period = [found.usagePeriod, range, found.period, titles]
    .map((cells) => cells && periodOfCells(cells.slice(0, 4), billDate))
    .find(Boolean);
  return {
    details: {
      ban: code("ban"),
      number: code("number"),
      billedTo: text("billedTo"),
      code: code("code"),
      billDate,
      period,
    },
    places: (found.place ?? []).map(cellText),
  };
}
