// Which of an invoice's rows are headers, and what each column under one is.
import { cellText, nameKey, type Cell, type Grid } from "../../values/cell";
import { parseNumberText } from "../../values/number-text";
import { columnChosen, headerWords, type HeaderMatch } from "../header";
import { HEADER_SEARCH_ROWS, withoutUnit } from "../small/header";

export const CARRIER_INVOICE_TABLE = {
  name: "invoice",
  columns: {
    Customer: ["CIC", "Carrier code", "Customer code", "Customer id", "Customer name", "Carrier", "Account"],
    "End office": ["CLLI", "End office CLLI", "Office", "EO", "Switch"],
    Direction: ["Dir", "Orig/Term", "O/T"],
    Traffic: ["Traffic type", "Call type"],
    Jurisdiction: ["Juris", "Jur"],
    Element: ["Rate element", "Element name", "Charge description", "Description", "Item", "Service", "Charge type"],
    Quantity: ["Qty", "Billed quantity", "MOU", "MOUs", "Minutes", "Minutes of use", "Usage", "Volume", "Units"],
    Unit: ["Per", "Unit of measure", "UOM", "Basis"],
    Miles: ["Mileage"],
    Rate: ["Unit rate", "Billed rate", "Unit price", "Price", "Rate USD", "Rate per minute"],
    Amount: ["Amount billed", "Billed amount", "Amount USD", "Line total", "Charge", "Charges", "Billed", "Total"],
    Status: [],
    Category: [],
    From: [],
    To: [],
    Period: [],
    Circuit: [],
    Queries: [],
    PIU: [],
    "Billing percentage": ["BP", "BIP"],
  },
  required: ["Element", "Amount"],
  dates: ["From", "To", "Period"],
  numbers: ["Quantity", "Queries", "Miles", "Rate", "Amount"],
  money: ["Rate", "Amount"],
} as const;

export type InvoiceColumn = keyof typeof CARRIER_INVOICE_TABLE.columns;
export const INVOICE_COLUMNS = Object.keys(CARRIER_INVOICE_TABLE.columns) as InvoiceColumn[];

/** From settings such as `Invoice Amount column`: a header, a column number from 1, or `none`. */
export type ColumnChoices = Partial<Record<InvoiceColumn, string>>;

export const invoiceColumnSetting = (column: InvoiceColumn) => `Invoice ${column} column`;

const IN_FULL: [RegExp, string][] = [
  [/\bam[n]?t\b/g, "amount"],
  [/\b(qty|quan|qnty)\b/g, "quantity"],
  [/\b(desc|descr|descrip)\b/g, "description"],
  [/\b(chgs?|chrgs?|charges)\b/g, "charge"],
  [/\b(ext|extd|extension)\b/g, "extended"],
  [/\b(rt|rte|rates)\b/g, "rate"],
  [/\b(elem|elmt|elements)\b/g, "element"],
  [/\b(mous?|mins?|minute)\b/g, "minutes"],
  [/\b(no|num|nbr)\b/g, "number"],
  [/\b(bld|blld)\b/g, "billed"],
  [/\b(svc|services)\b/g, "service"],
  [/\bcat\b/g, "category"],
  [/\bdt\b/g, "date"],
  [/\btot\b/g, "total"],
  [/\busg\b/g, "usage"],
];

const WHEN = "date|dates|from|to|thru|through|period|month|start|end|begin";

/** A header that is none of the wordings takes the first of these that it has a word of, and none that bars it. */
const BY_WORDS: [InvoiceColumn, has: string, bars?: string][] = [
  ["PIU", "piu", "minutes|amount|charge|quantity"],
  ["Billing percentage", "bp|bip|billing (percent|pct|percentage)"],
  ["Circuit", "circuit|ckt|ecckt", "quantity|count|charge|amount|type|description"],
  ["End office", "clli|end office|wire center|central office|exchange|office", "charge|amount|rate|minutes|tandem"],
  ["Jurisdiction", "jurisdiction|juris|jurisd|jur|inter intra|intra inter"],
  ["Direction", "direction|dir|orig term|term orig"],
  ["Customer", "cic|acna"],
  ["Miles", "miles|mileage|mi", "rate|charge|amount|minutes"],
  ["From", "from|start|begin|beginning", "to|thru|through|bill from"],
  ["To", "to|thru|through|end|ending|until|stop", "from|bill to|billed to|remit|office|user|to date|amount|charge"],
  [
    "Period",
    "period|month|dates?|from|bill cycle",
    "(bill|invoice|statement|due|post|posting) date|amount|charge|rate",
  ],
  ["Category", "category|type|class|section", "unit|units"],
  [
    "Element",
    "description|element|particulars|component|product|narrative|details?|item",
    `code|id|number|amount|total|${WHEN}`,
  ],
  ["Queries", "queries|query count|dips", "rate|charge|amount|minutes"],
  [
    "Rate",
    "rate|price|unit (cost|charge|amount)|per (unit|minutes)",
    "code|zone|band|center|id|plan|extended|total|tax",
  ],
  [
    "Amount",
    "amount|charge|extended|cost|dollars|revenue|net|usd",
    "code|id|number|name|minutes|quantity|tax|paid|previous|prior",
  ],
  ["Quantity", "quantity|minutes|units|volume|vol|count|usage|messages", "code|id|of measure"],
  ["Amount", "total|subtotal"],
];
const anyOf = (words: string) => new RegExp(`\\b(${words})\\b`);
const PATTERNS = BY_WORDS.map(([column, has, bars]) => ({ column, has: anyOf(has), bars: bars && anyOf(bars) }));
const LONGEST_HEADER = 6;

const WORDINGS = new Map(
  INVOICE_COLUMNS.flatMap((column) =>
    [column, ...CARRIER_INVOICE_TABLE.columns[column]].map(
      (wording, rank) => [nameKey(wording), { column, rank }] as const,
    ),
  ),
);
const BY_PATTERN = 100;

function meaningOf(header: string): { column: InvoiceColumn; rank: number } | undefined {
  if (/^(\$|usd)$/i.test(header)) return { column: "Amount", rank: BY_PATTERN };
  const words = IN_FULL.reduce(
    (so, [short, full]) => so.replace(short, full),
    headerWords(header.replace(/MOUs/, "MOU")),
  );
  const named = [header, withoutUnit(header), words].map((text) => WORDINGS.get(nameKey(text))).find(Boolean);
  if (named || words.split(" ").length > LONGEST_HEADER) return named;
  const at = PATTERNS.findIndex(({ has, bars }) => has.test(words) && !(bars && bars.test(words)));
  const column = PATTERNS[at]?.column;
  return column && { column, rank: BY_PATTERN + at };
}

type InvoiceMatch = HeaderMatch<InvoiceColumn>;

function matchOf(headers: readonly string[], chosen: ColumnChoices): InvoiceMatch {
  const match: InvoiceMatch = { found: {}, passedOver: {} };
  const settled = new Set<InvoiceColumn>();
  for (const column of INVOICE_COLUMNS) {
    const choice = chosen[column];
    const index = choice === undefined ? undefined : columnChosen(choice, headers);
    if (index !== undefined) match.found[column] = index;
    if (index !== undefined || nameKey(choice ?? "") === "none") settled.add(column);
  }
  const taken = Object.values(match.found);
  const meanings = headers
    .flatMap((header, index) => {
      const meaning = header && !taken.includes(index) && meaningOf(header);
      return meaning && !settled.has(meaning.column) ? { ...meaning, index } : [];
    })
    .sort((a, b) => a.rank - b.rank || a.index - b.index);
  for (const { column, index } of meanings) {
    if (match.found[column] === undefined) match.found[column] = index;
    else (match.passedOver[column] ??= []).push(index);
  }
  const { found, passedOver } = match;
  // Alone, a category is the description. A second description says more of the line, as a category does.
  if (found.Element === undefined && found.Category !== undefined && !settled.has("Element")) {
    const [first, ...rest] = [found.Category, ...(passedOver.Category ?? [])];
    const element = rest.find((index) => /rate|charge/i.test(headers[index] ?? "")) ?? first;
    found.Element = element;
    found.Category = [first, ...rest].find((index) => index !== element);
    delete passedOver.Category;
  } else if (!settled.has("Category")) found.Category ??= passedOver.Element?.shift();
  if (found.Category === undefined) delete found.Category;
  // Beside an amount, "Charge" says which charge it is.
  const charge = passedOver.Amount?.find((index) => nameKey(headers[index] ?? "") === "charge");
  if (found.Element === undefined && charge !== undefined && !settled.has("Element")) {
    found.Element = charge;
    passedOver.Amount = passedOver.Amount?.filter((index) => index !== charge);
  }
  return match;
}

export const isFigure = (cell: Cell | undefined) =>
  typeof cell === "number"
    ? cell !== 0
    : typeof cell === "string" && /\d/.test(cell) && !/[a-z]{4}/i.test(cell) && isNumber(cell);
const isNumber = (text: string) => parseNumberText(text) !== undefined || parseNumberText(text, ",") !== undefined;

/** A row of words alone, in two cells at least. */
const mayBeHeader = (row: readonly Cell[] | undefined): row is Cell[] =>
  row !== undefined && !row.some(isFigure) && row.filter((cell) => cellText(cell)).length > 1;

export interface Header extends InvoiceMatch {
  /** Its first row, and the row after its last. */
  index: number;
  end: number;
  headers: string[];
}

/** Lines that have a quantity and a rate can do without a description. */
export function lackingIn(match: InvoiceMatch | undefined): InvoiceColumn[] {
  const has = (column: InvoiceColumn) => match?.found[column] !== undefined;
  return CARRIER_INVOICE_TABLE.required.filter(
    (column) => !has(column) && !(column === "Element" && has("Quantity") && has("Rate")),
  );
}

const isWhole = (match: InvoiceMatch) => lackingIn(match).length === 0;
const breadth = ({ found }: InvoiceMatch) => Object.keys(found).length;

/** The row as a header, joined to the row under it where the two say more than either. */
function headerAt(grid: Grid, index: number, chosen: ColumnChoices): Header | undefined {
  const [row, next] = [grid[index], grid[index + 1]];
  if (!mayBeHeader(row)) return undefined;
  const of = (rows: Cell[][]): Header => {
    const width = Math.max(...rows.map((cells) => cells.length));
    const headers = Array.from({ length: width }, (_, at) =>
      rows
        .map((cells) => cellText(cells[at]))
        .join(" ")
        .trim(),
    );
    return { index, end: index + rows.length, headers, ...matchOf(headers, chosen) };
  };
  const alone = of([row]);
  if (!mayBeHeader(next) || row.some((cell) => cellText(cell).includes(":"))) return alone;
  const [joined, lower] = [of([row, next]), of([next])];
  const best = Math.max(...[alone, lower].map((one) => (isWhole(one) ? breadth(one) : 0)));
  const isLowerWords = breadth(lower) > 1 || !isWhole(alone);
  return isWhole(joined) && isLowerWords && breadth(joined) > best ? joined : alone;
}

/** With no header that we know, the fullest row of words that has figures under it. */
function likeliestRow(grid: Grid): number | undefined {
  const filled = (index: number) => (grid[index] ?? []).filter((cell) => cellText(cell)).length;
  const rows = [...grid.slice(0, HEADER_SEARCH_ROWS).keys()].filter(
    (index) => mayBeHeader(grid[index]) && grid.slice(index + 1, index + 5).some((row) => row.some(isFigure)),
  );
  return rows.sort((a, b) => filled(b) - filled(a))[0];
}

/**
 * Every header of the invoice, since a later part may have other columns. With none, the row that is likeliest to be
 * one, which may then lack what a header needs.
 */
export function headersOf(grid: Grid, chosen: ColumnChoices): Header[] {
  // A column's number fits any row of words, so it does not show a row to be a header.
  const byName = Object.fromEntries(Object.entries(chosen).filter(([, choice]) => !/^\d+$|^none$/i.test(choice)));
  const starts: number[] = [];
  for (let index = 0; index < grid.length && (starts.length > 0 || index < HEADER_SEARCH_ROWS); index++) {
    const header = headerAt(grid, index, byName);
    if (!header || !isWhole(header)) continue;
    starts.push(index);
    index = header.end - 1;
  }
  if (starts.length === 0) starts.push(likeliestRow(grid) ?? -1);
  return starts.flatMap((index) => headerAt(grid, index, chosen) ?? []);
}
