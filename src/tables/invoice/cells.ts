// One row of an invoice, read as a line.
import { endOfMonth, startOfMonth, type Day } from "../../values/calendar";
import { DIRECTION_WORDS, JURISDICTION_WORDS, TRAFFIC_WORDS, wordFor, type Words } from "../../values/call-words";
import { cellText, isErrorValue, type Cell } from "../../values/cell";
import { toCents, ZERO, type Decimal } from "../../values/decimal";
import { attempt } from "../../values/errors";
import { parseNumberText } from "../../values/number-text";
import type { Period } from "../../values/period-text";
import { readNumber } from "../../values/read";
import type { LineJurisdiction } from "../../values/traffic";
import { isAny, UNIT_WORDS } from "../conditions";
import type { TableRow } from "../table";
import type { InvoiceColumn } from "./columns";
import { periodOfCells } from "./details";
import type { CarrierLine } from "./line";
import { scopeInWords } from "./words";

type Row = TableRow<InvoiceColumn>;

const LINE_JURISDICTION_WORDS: Words<LineJurisdiction> = {
  ...JURISDICTION_WORDS,
  intrastate: [...JURISDICTION_WORDS.intrastate, "intrastatenonvoip", "nonvoip"],
  "intrastate VoIP": ["voip", "voippstn", "intravoip", "intrastatevoippstn", "tollvoippstn"],
};

/** A dash is how accounting formats print nothing, and our own bills leave an unpriced figure empty. */
const NOTHING = /^(\$?\s*[-–—]+|n\/?a|null|none)$/i;
const FREE = /^(n\/?c|no charge|free|incl(\.|uded)?|waived)$/i;
/** `100,000 MOU`, `$0.055/min`, `661.40-` and `12.00*`. */
const WITH_MORE = /^(.*?\d\)?)(-?)\s*(?:\*+|(?:\/|per )?\s*([a-z][a-z ./-]*))?$/i;

/** `undefined` for a cell that is empty, and `null` for one that holds no number. */
function figureIn(cell: Cell): { value: Decimal; unit?: string | undefined } | undefined | null {
  const text = String(cell ?? "").trim();
  if (text === "" || NOTHING.test(text)) return undefined;
  if (FREE.test(text)) return { value: ZERO };
  const plain = attempt(() => readNumber("", cell)).value;
  if (plain) return { value: plain };
  const [, digits = "", minus, unit] = WITH_MORE.exec(text) ?? [];
  const value = parseNumberText(digits);
  return value ? { value: minus ? value.negated() : value, unit } : null;
}

/** A bare number is a percentage, unless it is below 1. */
function shareIn(cell: Cell): Decimal | undefined {
  const text = cellText(cell);
  const value = figureIn(text.replace("%", ""))?.value;
  return value && (text.includes("%") || value.gt(1) ? value.div(100) : value);
}

/** Words that count something, without saying what. */
const NO_UNIT = /^(each|ea|units?|usage|qty|count|1|usd)$/i;

function unitIn(text: string): CarrierLine["unit"] {
  return isAny(text) || NO_UNIT.test(text) ? undefined : (wordFor(text, UNIT_WORDS) ?? "other");
}

/** A spreadsheet keeps a month as its first day. */
function periodOf(row: Row, near: Day | undefined): Period | undefined {
  const range = periodOfCells([row.cell("From"), row.cell("To")], near);
  const period = range ?? periodOfCells([row.cell("Period")], near);
  const isMonth = period && period.first === period.last && period.first === startOfMonth(period.first);
  return isMonth && !row.text("To") ? { first: period.first, last: endOfMonth(period.first) } : period;
}

/** `unread` is told of each cell that should hold a figure and does not. `near` dates a month that has no year. */
export function readLine(row: Row, near: Day | undefined, unread: (column: InvoiceColumn) => void): CarrierLine {
  const figure = (column: InvoiceColumn) => {
    const found = figureIn(row.cell(column));
    if (found === null && isErrorValue(row.cell(column))) row.required(column, readNumber);
    // A tax has a percentage for its rate.
    if (found === null && !row.text(column).endsWith("%")) unread(column);
    return found ?? undefined;
  };
  const billed = figure("Amount");
  const amount = billed && toCents(billed.value);
  // Beside a charge, a 0 can only be a blank cell that Excel has sent as 0.
  const factor = (column: InvoiceColumn) => (row.cell(column) === 0 && !amount?.isZero() ? undefined : figure(column));
  const [counted, queries, rate] = [factor("Quantity"), factor("Queries"), factor("Rate")];
  if (!billed && (counted ?? rate) && figureIn(row.cell("Amount")) === null) row.required("Amount", readNumber);
  const gap = (count: Decimal) =>
    count
      .times(rate?.value ?? 0)
      .minus(amount ?? 0)
      .abs();
  const isQueries = queries?.value.gt(0) && (!counted?.value.gt(0) || gap(queries.value).lt(gap(counted.value)));

  const stated = (column: InvoiceColumn) => (isAny(row.cell(column)) ? "" : row.text(column));
  const others = [stated("Category")];
  function word<Word extends string>(column: InvoiceColumn, words: Words<Word>): Word | undefined {
    const found = wordFor(stated(column), words);
    if (!found) others.push(stated(column));
    return found;
  }
  const own = {
    direction: word("Direction", DIRECTION_WORDS),
    traffic: word("Traffic", TRAFFIC_WORDS),
    jurisdiction: word("Jurisdiction", LINE_JURISDICTION_WORDS),
  };
  const category = others.filter(Boolean).join(", ");
  const worded = scopeInWords(category);
  return {
    row: row.number,
    customer: stated("Customer") || undefined,
    endOffice: stated("End office") || undefined,
    direction: own.direction ?? worded.direction,
    traffic: own.traffic ?? worded.traffic,
    jurisdiction: own.jurisdiction ?? worded.jurisdiction,
    element: row.text("Element") || stated("Category"),
    category,
    headings: [],
    inherited: [],
    period: periodOf(row, near),
    circuit: stated("Circuit"),
    quantity: (isQueries ? queries : counted)?.value,
    unit: isQueries ? "query" : unitIn(row.text("Unit") || (counted?.unit ?? rate?.unit ?? "")),
    rate: rate?.value,
    amount,
    miles: factor("Miles")?.value,
    piu: shareIn(row.cell("PIU")),
    billingPercentage: shareIn(row.cell("Billing percentage")),
  };
}
